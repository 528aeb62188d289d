"""The samples that a plan measures: a single one, or one for each composition of a series."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from physics.fluids.base import Fluid
from physics.fluids.gases import CondensingGas, Gas, PureGas
from physics.fluids.partly_known import UnknownLiquid
from physics.fluids.pure import PureFluid
from virtuallab.base.errors import InputError
from virtuallab.base.settings_files import Settings
from virtuallab.engine.plan import Plan
from virtuallab.engine.sample_keys import Mixture, SampleData, SubstanceFacts
from virtuallab.records.model import SAMPLE, Observation
from virtuallab.samples.catalogue import unknown_name
from virtuallab.samples.recipes import (
    GAS_MIXTURES,
    LIQUID_MIXTURES,
    TERNARY,
    Recipe,
    measured_ternary,
    shipped_mixture,
)
from virtuallab.samples.substances import Substance, as_stated, substance_of


@dataclass(frozen=True, eq=False)
class Sample:
    """One filling of a rig: a substance, or a mixture at one composition.

    `fluid` holds the properties that are known. `stand_in` is the fluid that the twin simulates, which may
    borrow the properties of another fluid. Plan checks read it too.
    """

    name: str
    """The name under which the rig is filled with it. In a series, the name includes the composition."""
    substance: Substance
    """What the plan states about the sample as a whole, as opposed to its components."""
    gaseous: bool
    """Whether the rig measures it as a gas."""
    recipe: Recipe | None = None
    """The components and their fractions, or None if the sample is not a mixture."""
    filling: int = 0
    """Its position in a series, counted from 1, or 0 if there is no series."""
    is_new: bool = False
    """Whether the plan declares it with ``new_sample``."""

    @property
    def key(self) -> str:
        """The prefix of the keys of this sample's points."""
        return f"{SAMPLE} {self.filling}" if self.filling else SAMPLE

    @property
    def facts(self) -> SubstanceFacts:
        """The facts that the plan states about the whole sample."""
        return self.substance.facts

    @property
    def weighed(self) -> bool:
        """Whether it is a liquid mixture that the run prepares by weighing."""
        return bool(self.recipe and self.recipe.keys.weigh and not self.gaseous and len(self.components) > 1)

    @property
    def components(self) -> list[Substance]:
        """The substances that are present, which leaves out any whose fraction is zero."""
        if self.recipe is None:
            return [self.substance]
        return [
            each for each, share in zip(self.recipe.substances, self.recipe.fractions, strict=True) if share
        ]

    @property
    def has_gas(self) -> bool:
        """Whether it is a mixture with a component that is a gas at room conditions."""
        return self.recipe.has_gas and len(self.components) > 1 if self.recipe else False

    @cached_property
    def fluid(self) -> Fluid:
        """The model of the sample's known properties. It never uses a stand-in."""
        return self.at(self.recipe)

    @cached_property
    def stand_in(self) -> Fluid:
        """The fluid that a simulation uses for the sample."""
        return self.at(self.recipe, standing_in=True)

    def at(self, recipe: Recipe | None, *, standing_in: bool = False) -> Fluid:
        """Return the sample's model at the composition `recipe`, made of stand-ins if `standing_in`.

        A table or a stand-in for the whole sample does not depend on the composition.
        """
        whole = self.substance.stand_in if standing_in else self.substance.fluid
        if recipe is None or self.facts.table_data or (standing_in and self.facts.like):
            return _as_gas(self.name, whole) if self.gaseous else whole
        if self.gaseous:
            gas = recipe.gas(self.name, standing_in=standing_in)
            return _as_gas(self.name, whole) if type(gas) is Gas else gas
        if self.name.lower() in TERNARY:
            return measured_ternary(self.name.lower())
        return as_stated(recipe.liquid(self.name, standing_in=standing_in), self.facts)

    @property
    def lent(self) -> str:
        """The stand-ins or table that a simulation uses for the sample, in words, or "" if it uses none."""
        if self.facts.like or (self.is_new and self.facts.table_data):
            return self.facts.like or "its table"
        return ", ".join(f"{each.facts.like} for {each.name}" for each in self.components if each.facts.like)


def _as_gas(name: str, fluid: Fluid) -> Gas:
    """Return the fluid as a gas: with its equation if it has one, or else with only any known dew line."""
    if isinstance(fluid, PureFluid):
        return PureGas(name, fluid)
    return Gas(name) if "vapour_pressure" in fluid.estimated else CondensingGas(name, fluid)


class _Description(Settings):
    """The keys of a plan that decide what its samples are."""

    sample: str
    sample_data: SampleData | None
    new_sample: SubstanceFacts | None
    mixture: Mixture | None
    substances: dict[str, SubstanceFacts]


def samples_of(plan: Plan) -> Sequence[Sample]:
    """Return the plan's samples, one for each composition.

    Raises InputError if a name is unknown and not declared as new, or if the mixture is inconsistent.
    """
    return _samples(plan.model_dump_json(include=set(_Description.model_fields)), plan.GASEOUS)


def sample_named(plan: Plan, name: str | None) -> Sample | None:
    """Return the plan's sample of this name, or None if it has none."""
    return next((sample for sample in samples_of(plan) if sample.name == name), None)


def sample_of(plan: Plan, seen: Observation) -> Sample:
    """Return the sample on which the observation was made, or the plan's first if it names none of them."""
    return sample_named(plan, seen.declared.get("fluid")) or samples_of(plan)[0]


@lru_cache(maxsize=32)
def _samples(description: str, gaseous: bool) -> Sequence[Sample]:
    """Build the samples from a `_Description`, which is passed as JSON so that it can be the cache's key."""
    plan = _Description.model_validate_json(description)
    name, is_new = plan.sample, plan.new_sample is not None
    facts = plan.new_sample if is_new else plan.substances.get(name)
    if plan.sample_data:
        facts = (facts or SubstanceFacts()).model_copy(update={"table_data": plan.sample_data})
    mixture = plan.mixture or (None if plan.sample_data else shipped_mixture(name, gaseous=gaseous))
    whole = substance_of(name, facts)
    if mixture is None:
        if whole is None:
            remedy = "Say that it is new with new_sample = {}, describe a mixture, or give a sample_table."
            raise unknown_name(name, "sample", remedy, tuple(GAS_MIXTURES if gaseous else LIQUID_MIXTURES))
        return [Sample(name, whole, gaseous, is_new=is_new)]
    substances = tuple(_component(each, plan.substances.get(each), gaseous) for each in mixture.components)
    recipes = [Recipe(mixture, substances, tuple(fractions)) for fractions in mixture.compositions]
    _require_consistent(recipes, plan.sample_data is not None)
    whole = whole or Substance(name, SubstanceFacts(), UnknownLiquid(name))
    if len(recipes) == 1:
        return [Sample(name, whole, gaseous, recipes[0], is_new=is_new)]
    labels = [", ".join(f"{share:.10g}" for share in recipe.fractions[:-1]) for recipe in recipes]
    return [
        Sample(f"{name} ({mixture.basis} = {label})", whole, gaseous, recipe, number, is_new)
        for number, (recipe, label) in enumerate(zip(recipes, labels, strict=True), 1)
    ]


def _component(name: str, facts: SubstanceFacts | None, gaseous: bool) -> Substance:
    found = substance_of(name.lower() if gaseous else name, facts, component=True)
    if found is None:
        remedy = f'If it is new, say what you know of it under [substances."{name}"].'
        raise InputError(f"[mixture]: {unknown_name(name, 'component', remedy)}")
    return found


def _require_consistent(recipes: Sequence[Recipe], has_table: bool) -> None:
    """Raise InputError for a repeated component, one table for a series, or a missing molar mass."""
    first = recipes[0]
    numbers = [each.cas or each.name.casefold() for each in first.substances]
    if len(set(numbers)) < len(numbers):
        raise InputError("[mixture]: two components are the same substance. Name different ones.")
    if has_table and len(recipes) > 1:
        raise InputError(
            "[mixture]: one sample_table cannot describe a series. Give each component its table."
        )
    if not first.has_molar_masses and (first.keys.basis == "x" or any(first.keys.excesses.values())):
        raise InputError(
            "[mixture]: mole fractions and excesses need every component's molar mass. "
            "State molar_mass_g_mol under [substances.NAME]."
        )
