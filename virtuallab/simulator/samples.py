"""The simulated samples: what each bottle really holds, and what has been weighed out of the bottles.

The true fluids differ from what the plan states by hidden errors in purity, composition and reference
equations. These are drawn from the seed, according to their stated uncertainties.
"""

import math
from collections.abc import Callable, Mapping
from contextlib import suppress

from physics.constants import ATMOSPHERE_PA, MPA, ROOM_K
from physics.fluids.base import PROPERTIES, Fluid, PropertyUnavailable
from physics.fluids.gases import Gas, PureGas
from physics.fluids.partly_known import ScaledFluid
from physics.fluids.pure import PureFluid, pure_fluid
from physics.parts.weighing_table import WeighingTable
from virtuallab.base.errors import InputError
from virtuallab.engine.bench import BALANCE
from virtuallab.engine.panel import DETAIL
from virtuallab.engine.sample_keys import Mixture
from virtuallab.records.model import Point
from virtuallab.samples.catalogue import built_in
from virtuallab.samples.recipes import Recipe
from virtuallab.samples.references import Reference, planned_reference
from virtuallab.samples.sample import Sample, sample_named, samples_of
from virtuallab.samples.substances import WATER_CAS, Assay, Substance, substance_of
from virtuallab.simulator.taps import SensorTap, Tap
from virtuallab.simulator.twin import Truth, TwinConfiguration
from virtuallab.subsystems.constants import ReferenceViscosityConstants, TubeConstants
from virtuallab.subsystems.plan_checks.sample_checks import STAND_IN_REMEDY
from virtuallab.subsystems.sample_preparation import balance
from virtuallab.subsystems.sample_preparation.composition import stated_u
from virtuallab.subsystems.uncertainty import purity
from virtuallab.subsystems.uncertainty.sample_terms import MeasuredProperty

VESSEL_G = 120.0
"""The mass of the empty vessel in which mixtures are weighed."""
TYPICAL_STATE = (323.15, 20.0)
"""The temperature in K and the pressure in MPa at which the effect of impurities is worked out."""


class SimulatedSamples:
    """The bottles and the weighing table of one twin.

    Attributes
    ----------
    table : WeighingTable
        The simulated balance, with the vessel on it.
    used_g : float
        The mass that has been poured from the bottles into the vessel.
    """

    def __init__(
        self, configuration: TwinConfiguration, cell_g: float | None = None, u_g: float | None = None
    ) -> None:
        """Set up the bottles and the weighing table.

        If `cell_g` is given, the vessel is a sealed cell of that mass. `u_g` is the standard uncertainty of
        one weighing, by default that of the bench's balance.
        """
        self._configuration, self._plan, weighing = (
            configuration,
            configuration.plan,
            configuration.plan.weighing,
        )
        self._samples = samples_of(configuration.plan)
        self._stand_in(self._samples[0])
        self._bottles: dict[str, Fluid] = {}
        self._has_balance = BALANCE in configuration.bench.instruments
        u_g = (
            u_g if u_g is not None else balance.stated_u_g(configuration.bench) if self._has_balance else 0.0
        )
        air = self._true_value(Assay(weighing.air_kg_m3, weighing.air_u_kg_m3), "air")
        self.table = WeighingTable(
            configuration.seeds, u_g, cell_g or VESSEL_G, air, sealed=cell_g is not None
        )
        self._prepared: dict[str, Fluid] = {}
        self._unpoured: dict[str, float] = {}
        self.used_g = 0.0

    @property
    def taps(self) -> dict[str, Tap]:
        """The tap for the balance, by role. It is empty if the bench has no balance."""
        return {BALANCE: SensorTap(self.table.read_g)} if self._has_balance else {}

    @property
    def hand_handlers(self) -> dict[str, Callable[[str], None]]:
        """The functions that carry out the hand actions of weighing, by key."""
        return {
            "vessel": lambda _: self.table.clear(),
            "add": self._add,
            "flask": self._fill_flask,
            "standard_mass": self._put_standard,
        }

    def residue(self) -> Fluid | None:
        """Return the fluid that the last user left in the rig, if the bench's ``[simulation]`` names one."""
        name = self._configuration.bench.simulation.get("residue")
        if not name:
            return None
        sample = sample_named(self._plan, str(name))
        return sample.stand_in if sample else planned_reference(self._plan, str(name)).stand_in

    def fluid(self, name: str) -> Fluid:
        """Return the fluid that is poured under this name.

        A mixture that has just been weighed takes the name, unless that is water or another known fluid of
        the plan. Otherwise this is the mixture prepared earlier under the name, or the bottle's contents.
        """
        if self._unpoured and name not in self._plan.known_fluids and name != "water":
            self._prepared[name], self._unpoured = self.mixed(name, self._unpoured), {}
        return self._prepared.get(name) or self.bottled(name)

    def gas(self, name: str) -> tuple[Gas, float]:
        """Return the gas in the named bottle, and the factor by which impurities change its density."""
        sample = sample_named(self._plan, name)
        if (
            sample is None
            and isinstance(known := built_in(name), PureFluid)
            and name in self._plan.known_fluids
        ):
            return PureGas(name, known), 1.0
        sample = sample or self._samples[0]
        found = self._ready_made(sample)
        assert isinstance(found, Gas)
        return found, self._impurity(sample, "density")

    def bottled(self, name: str) -> Fluid:
        """Return the true contents of the named bottle. An unknown name gives the plan's first sample."""
        if name not in self._bottles:
            self._bottles[name] = self._open(name)
        return self._bottles[name]

    def _open(self, name: str) -> Fluid:
        """Draw the true contents of a bottle, with the errors of a sample or of a reference fluid."""
        sample = sample_named(self._plan, name)
        if sample and not self._is_reference(name):
            factors = {quantity: self._impurity(sample, quantity) for quantity in PROPERTIES}
            return _scaled(self._ready_made(sample), factors)
        try:
            reference = planned_reference(self._plan, name)
        except InputError:
            return self.bottled(self._samples[0].name)
        return _scaled(
            reference.stand_in, self._reference_errors(name, reference) if self._is_reference(name) else {}
        )

    def _is_reference(self, name: str) -> bool:
        sample = sample_named(self._plan, name)
        return name in self._plan.references and not (sample and sample.facts.table_data)

    def _reference_errors(self, name: str, reference: Reference) -> dict[str, float]:
        """Return the factors by which a reference fluid's density and viscosity differ from its equations."""
        tube = TubeConstants.if_present(self._configuration.bench)
        viscometer = ReferenceViscosityConstants.if_present(self._configuration.bench)
        usual = {
            "density": tube.second_density_relative / math.sqrt(3) if tube and name != "water" else 0.0,
            "viscosity": viscometer.reference_u_relative if viscometer else 0.0,
        }
        return {
            quantity: 1
            + (reference.u_relative(quantity) or u) * self._configuration.seeds.flaw(f"{quantity} of {name}")
            for quantity, u in usual.items()
        }

    def _ready_made(self, sample: Sample) -> Fluid:
        """Return a sample as it was supplied. A mixture's true composition differs from the stated one."""
        if sample.recipe is None or len(sample.components) < len(sample.recipe.substances):
            return self._stand_in(sample)
        true = [
            max(
                share + stated_u(sample, share) * self._configuration.seeds.flaw(f"{n} in {sample.name}"), 0.0
            )
            for n, share in enumerate(sample.recipe.fractions[:-1])
        ]
        return self._stand_in(sample, sample.recipe.at([*true, max(1 - sum(true), 0.0)]))

    def _impurity(self, sample: Sample, quantity: str) -> float:
        """Return the factor by which the sample's hidden impurities change a property."""
        effects = purity.effects(sample, quantity, *TYPICAL_STATE, self._configuration.bench)
        return math.exp(
            sum(slope * u * self._configuration.seeds.bounded_flaw(source) for source, u, slope in effects)
        )

    def mixed(self, name: str, contents: dict[str, float]) -> Fluid:
        """Return the liquid that results from mixing `contents`, the grams taken from each bottle."""
        sample = sample_named(self._plan, name) or self._samples[0]
        recipe = sample.recipe
        if not (recipe and contents.keys() <= {each.name for each in recipe.substances}):
            if len(contents) == 1:
                return self.bottled(next(iter(contents)))
            keys = Mixture(components=list(contents), w=[[0.0] * (len(contents) - 1)])
            recipe = Recipe(keys, tuple(map(self._substance, contents)), ())
            return recipe.with_masses(self._pure_masses(recipe, contents)).liquid(name, standing_in=True)
        return self._stand_in(sample, recipe.with_masses(self._pure_masses(recipe, contents)))

    def truth(self, what: MeasuredProperty) -> Truth:
        """Return the function that gives the true value of a property, against which results are judged.

        For a mixture, it uses the composition that the point reports.
        """

        def truth(T_K: float, p_MPa: float, point: Point | None = None) -> float:
            sample = (
                sample_named(self._plan, point.observation.declared.get("fluid") if point else None)
                or self._samples[0]
            )
            fluid = self.bottled(sample.name) if self._is_reference(sample.name) else sample.stand_in
            recipe = sample.recipe
            if recipe and point and point.result:
                with suppress(KeyError):
                    reported = [
                        point.result.extras[f"{recipe.keys.basis}_{each.name}"] for each in recipe.substances
                    ]
                    fluid = (
                        fluid
                        if tuple(reported) == recipe.fractions
                        else self._stand_in(sample, recipe.at(reported))
                    )
            return float(getattr(fluid, what.name)(T_K, max(p_MPa * MPA, 1.0))) * what.per_si

        return truth

    def _stand_in(self, sample: Sample, recipe: Recipe | None = None) -> Fluid:
        """Return the fluid model that simulates a sample, at the recipe's composition if one is given."""
        fluid = sample.at(recipe, standing_in=True) if recipe else sample.stand_in
        if fluid.is_blank:
            if not self._configuration.bench.live:
                raise InputError(f"Nothing is known of {sample.name} to simulate it by. {STAND_IN_REMEDY}")
            # The simulated instruments of a live bench need some fluid to measure.
            return PureGas(sample.name, pure_fluid("nitrogen")) if sample.gaseous else pure_fluid("water")
        return fluid

    def _substance(self, name: str) -> Substance:
        known = [each for sample in self._samples for each in sample.components if each.name == name]
        found = known[0] if known else substance_of(name, self._plan.substances.get(name), component=True)
        return found or self._samples[0].substance

    def _add(self, action_value: str) -> None:
        """Pour a substance into the vessel. The value holds its name and the grams to add."""
        name, _, grams = action_value.rpartition(DETAIL)
        self.used_g += self.table.pour_until(name, float(grams), self._substance(name).room_density.value)
        self._unpoured = self.table.contents

    def _fill_flask(self, action_value: str) -> None:
        """Fill the volumetric flask. The value holds the liquid's name and the flask's volume in cm³."""
        name, _, cm3 = action_value.rpartition(DETAIL)
        volume_cm3 = self._true_value(Assay(float(cm3), self._plan.weighing.flask_u_cm3), "flask")
        try:
            density = self.fluid(name).as_liquid("density", ROOM_K, ATMOSPHERE_PA)
        except PropertyUnavailable as error:
            raise InputError(str(error)) from None
        self.table.add(name, volume_cm3 * density / 1000, density)

    def _put_standard(self, action_value: str) -> None:
        """Put a standard mass on the balance, or take it off if the value holds no grams."""
        grams = action_value.partition(DETAIL)[2]
        self.table.put(
            self._true_value(Assay(float(grams), self._plan.weighing.standard_u_g), "standard mass")
            if grams
            else 0.0
        )

    def _pure_masses(self, recipe: Recipe, contents: dict[str, float]) -> list[float]:
        """Return the true grams of each pure substance, allowing for the bottles' water and impurities."""
        wet = [
            contents.get(each.name, 0.0) * max(self._true_value(each.water, f"water in {each.name}"), 0.0)
            for each in recipe.substances
        ]
        return [
            (contents.get(each.name, 0.0) - water_g)
            * min(self._true_value(each.purity, f"purity of {each.name}"), 1.0)
            + sum(wet) * (each.cas == WATER_CAS)
            for each, water_g in zip(recipe.substances, wet, strict=True)
        ]

    def _true_value(self, stated: Assay, name: str) -> float:
        """Return the stated value plus its hidden error. `name` names the random stream."""
        return stated.value + stated.u * self._configuration.seeds.bounded_flaw(name)


def _scaled(fluid: Fluid, factors: Mapping[str, float]) -> Fluid:
    return fluid if set(factors.values()) <= {1.0} else ScaledFluid(fluid, factors)
