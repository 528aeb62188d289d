"""A substance: the built-in data about it, combined with the facts that the plan states."""

import math
import unicodedata
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from physics.constants import ATMOSPHERE_PA, MPA, ROOM_K
from physics.fluids.amines import MOLAR_MASS_G
from physics.fluids.base import Fluid, PropertyUnavailable
from physics.fluids.partly_known import TypicalLiquid, UnknownLiquid, WithMeltingPoint, WithVapourPressure
from physics.fluids.pure import PureFluid
from virtuallab.engine.sample_keys import SubstanceFacts
from virtuallab.samples.catalogue import built_in, unknown_name
from virtuallab.samples.own import own_liquid, own_sample_data

WATER_CAS, CO2_CAS, DECANE_CAS, ACID_CAS = "7732-18-5", "124-38-9", "124-18-5", "1260-17-9"


class ChemicalLabel(NamedTuple):
    """The label data of a chemical that has no equation of state. The molar mass is in g/mol."""

    name: str
    formula: str
    cas: str
    molar_mass_g: float
    density_kg_m3: float
    """A rough density, for the air buoyancy of a weighing and, for a solid, for its volume in a mixture."""
    least_purity: float = 1.0
    """The lowest mass fraction of the chemical that the label in the published work allows."""
    most_water: float = 0.0
    """The highest mass fraction of water that the label allows."""


AMINES = {
    "MDEA": ChemicalLabel("N-methyldiethanolamine", "C5H13NO2", "105-59-9", MOLAR_MASS_G["MDEA"], 1040, 0.99),
    "DEA": ChemicalLabel("diethanolamine", "C4H11NO2", "111-42-2", MOLAR_MASS_G["DEA"], 1095, 0.99, 2e-5),
    "MEA": ChemicalLabel("monoethanolamine", "C2H7NO", "141-43-5", MOLAR_MASS_G["MEA"], 1015, 0.99, 0.003),
    "TEA": ChemicalLabel("triethanolamine", "C6H15NO3", "102-71-6", MOLAR_MASS_G["TEA"], 1125, 0.99, 6e-5),
    "DMAE": ChemicalLabel(
        "2-(dimethylamino)ethanol", "C4H11NO", "108-01-0", MOLAR_MASS_G["DMAE"], 885, 0.995, 0.001
    ),
    "PZ": ChemicalLabel("piperazine", "C4H10N2", "110-85-0", MOLAR_MASS_G["PZ"], 1100, 0.99),
}
SOLIDS = {
    "carminic acid": ChemicalLabel("carminic acid", "C22H20O13", ACID_CAS, 492.40, 1600),
    "naphthalene": ChemicalLabel("naphthalene", "C10H8", "91-20-3", 128.17, 1140),
}
OTHER_CAS = {"squalane": "111-01-3"}
UNKNOWN_DENSITY_KG_M3 = (1100.0, 250.0)
"""The density assumed for air buoyancy if none is known, and its standard uncertainty."""


class Assay(NamedTuple):
    """A value with its standard uncertainty `u`, in the same unit."""

    value: float
    u: float


@dataclass(frozen=True, eq=False)
class Substance:
    """A sample or one of its components, with the `facts` that the plan states about it."""

    name: str
    facts: SubstanceFacts
    fluid: Fluid
    """The model of its known properties."""
    bottle: ChemicalLabel | None = None

    @cached_property
    def stand_in(self) -> Fluid:
        """The fluid that a simulation uses: the one that the plan names with ``like``, or else `fluid`."""
        if (like := self.facts.like) is None:
            return self.fluid
        rows = own_sample_data(like)
        if not (found := own_liquid(like, rows) if rows else built_in(like)):
            raise unknown_name(like, "stand-in", "Name one of them after like.")
        return found

    @property
    def molar_mass_g(self) -> float:
        """The molar mass in g/mol, or NaN if it is unknown."""
        return self.facts.molar_mass_g_mol or (
            self.bottle.molar_mass_g if self.bottle else 1000 * self.fluid.molar_mass
        )

    @cached_property
    def cas(self) -> str:
        """The CAS registry number, or "" if it is unknown."""
        if self.facts.cas or self.bottle:
            return self.facts.cas or (self.bottle.cas if self.bottle else "")
        known = built_in(self.name)
        return known.cas if isinstance(known, PureFluid) else OTHER_CAS.get(self.name.casefold(), "")

    @property
    def amine(self) -> str | None:
        """The abbreviation of the built-in amine that it is, such as ``MDEA``, or None."""
        return next((key for key, bottle in AMINES.items() if bottle is self.bottle), None)

    @property
    def purity(self) -> Assay:
        """The mass fraction of the substance in its bottle, as the plan states it or the label implies."""
        impurity = _impurity(
            None if self.facts.purity is None else 1 - self.facts.purity,
            self.facts.purity_u,
            1 - self.bottle.least_purity if self.bottle else 0.0,
        )
        return Assay(1 - impurity.value, impurity.u)

    @property
    def water(self) -> Assay:
        """The mass fraction of water in its bottle, as the plan states it or the label implies."""
        return _impurity(self.facts.water, self.facts.water_u, self.bottle.most_water if self.bottle else 0.0)

    @property
    def room_density(self) -> Assay:
        """The approximate density in kg/m³ at room conditions, for the air buoyancy correction."""
        try:
            rough = self.facts.density_kg_m3 or (self.bottle and self.bottle.density_kg_m3)
            density = rough or self.fluid.as_liquid("density", ROOM_K, ATMOSPHERE_PA)
        except PropertyUnavailable:
            return Assay(*UNKNOWN_DENSITY_KG_M3)
        return Assay(density, 0.01 * density)


def _impurity(stated: float | None, u: float | None, limit: float) -> Assay:
    """Return the mass fraction of an impurity: the `stated` one, or else half of the label's `limit`.

    Unless `u` is given, the uncertainty is that of a rectangular distribution from zero to twice the value.
    """
    value = limit / 2 if stated is None else stated
    return Assay(value, value / math.sqrt(3) if u is None else u)


def bottle_of(name: str) -> ChemicalLabel | None:
    """Return the label data of the built-in amine or solid with this name or abbreviation, or None."""
    plain = unicodedata.normalize("NFKC", name).replace("-", " ").strip().casefold()
    for key, bottle in (AMINES | SOLIDS).items():
        if plain in (key.casefold(), bottle.name.replace("-", " ").casefold()):
            return bottle
    return None


def substance_of(name: str, facts: SubstanceFacts | None, *, component: bool = False) -> Substance | None:
    """Return the substance of this name, or None if it is not built in and there are no `facts`.

    A `component` of a mixture may also be a chemical with only label data or a stated density.
    """
    fluid = own_liquid(name, facts.table_data) if facts and facts.table_data else built_in(name)
    bottle = bottle_of(name) if component or facts else None
    if not (fluid or bottle or facts):
        return None
    facts = facts or SubstanceFacts()
    solid = bottle if bottle in SOLIDS.values() else None
    if fluid is None and component and (density := facts.density_kg_m3 or (solid and solid.density_kg_m3)):
        fluid = TypicalLiquid(name, density, facts.viscosity_mPa_s and facts.viscosity_mPa_s / 1000)
        fluid = WithVapourPressure(fluid, 0.0) if solid else fluid
    return Substance(name, facts, as_stated(fluid or UnknownLiquid(name), facts), bottle)


def as_stated(fluid: Fluid, facts: SubstanceFacts) -> Fluid:
    """Return the fluid with the vapour pressure and the melting point that the user states, if any."""
    stated: Any = 0.0 if facts.boils is False else facts.vapour_pressure_MPa
    if stated is not None:
        fluid = WithVapourPressure(
            fluid, [(T, p * MPA) for T, p in stated] if isinstance(stated, list) else stated * MPA
        )
    return WithMeltingPoint(fluid, facts.melting_K) if facts.melting_K else fluid
