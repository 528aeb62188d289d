"""A substance: what ships about it, overlaid with what the plan states."""

import math
import unicodedata
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from physics.constants import ATMOSPHERE_PA, MPA, ROOM_K
from physics.fluids.amines import MOLAR_MASS_G
from physics.fluids.base import Fluid, PropertyUnavailable
from physics.fluids.partly_known import Boiling, Melting, Typical, Unknown
from physics.fluids.pure import PureFluid
from virtuallab.engine.sample_keys import Facts
from virtuallab.samples.catalogue import built_in, unknown_name
from virtuallab.samples.own import own_liquid, own_sample_data

WATER_CAS, CO2_CAS, DECANE_CAS, ACID_CAS = "7732-18-5", "124-38-9", "124-18-5", "1260-17-9"


class Bottle(NamedTuple):
    """A chemical that has no equation of its own."""

    name: str
    formula: str
    cas: str
    molar_mass_g: float
    density_kg_m3: float
    """Roughly, for the buoyancy of the air."""
    least_purity: float = 1.0
    most_water: float = 0.0
    """The limits on the labels of the published work."""


AMINES = {
    "MDEA": Bottle("N-methyldiethanolamine", "C5H13NO2", "105-59-9", MOLAR_MASS_G["MDEA"], 1040, 0.99),
    "DEA": Bottle("diethanolamine", "C4H11NO2", "111-42-2", MOLAR_MASS_G["DEA"], 1095, 0.99, 2e-5),
    "MEA": Bottle("monoethanolamine", "C2H7NO", "141-43-5", MOLAR_MASS_G["MEA"], 1015, 0.99, 0.003),
    "TEA": Bottle("triethanolamine", "C6H15NO3", "102-71-6", MOLAR_MASS_G["TEA"], 1125, 0.99, 6e-5),
    "DMAE": Bottle(
        "2-(dimethylamino)ethanol", "C4H11NO", "108-01-0", MOLAR_MASS_G["DMAE"], 885, 0.995, 0.001
    ),
    "PZ": Bottle("piperazine", "C4H10N2", "110-85-0", MOLAR_MASS_G["PZ"], 1100, 0.99),
}
SOLIDS = {
    "carminic acid": Bottle("carminic acid", "C22H20O13", ACID_CAS, 492.40, 1600),
    "naphthalene": Bottle("naphthalene", "C10H8", "91-20-3", 128.17, 1140),
}
OTHER_CAS = {"squalane": "111-01-3"}
UNKNOWN_DENSITY_KG_M3 = (1100.0, 250.0)


class Assay(NamedTuple):
    value: float
    u: float


@dataclass(frozen=True, eq=False)
class Substance:
    name: str
    facts: Facts
    fluid: Fluid
    """All that is known of it."""
    bottle: Bottle | None = None

    @cached_property
    def stand_in(self) -> Fluid:
        """What a simulation pours."""
        if (like := self.facts.like) is None:
            return self.fluid
        rows = own_sample_data(like)
        if not (found := own_liquid(like, rows) if rows else built_in(like)):
            raise unknown_name(like, "stand-in", "Name one of them after like.")
        return found

    @property
    def molar_mass_g(self) -> float:
        """NaN if it is unknown."""
        return self.facts.molar_mass_g_mol or (
            self.bottle.molar_mass_g if self.bottle else 1000 * self.fluid.molar_mass
        )

    @cached_property
    def cas(self) -> str:
        if self.facts.cas or self.bottle:
            return self.facts.cas or (self.bottle.cas if self.bottle else "")
        known = built_in(self.name)
        return known.cas if isinstance(known, PureFluid) else OTHER_CAS.get(self.name.casefold(), "")

    @property
    def amine(self) -> str | None:
        return next((key for key, bottle in AMINES.items() if bottle is self.bottle), None)

    @property
    def purity(self) -> Assay:
        lacking = _impurity(
            None if self.facts.purity is None else 1 - self.facts.purity,
            self.facts.purity_u,
            1 - self.bottle.least_purity if self.bottle else 0.0,
        )
        return Assay(1 - lacking.value, lacking.u)

    @property
    def water(self) -> Assay:
        return _impurity(self.facts.water, self.facts.water_u, self.bottle.most_water if self.bottle else 0.0)

    @property
    def room_density(self) -> Assay:
        """For the buoyancy of the air."""
        try:
            rough = self.facts.density_kg_m3 or (self.bottle and self.bottle.density_kg_m3)
            density = rough or self.fluid.as_liquid("density", ROOM_K, ATMOSPHERE_PA)
        except PropertyUnavailable:
            return Assay(*UNKNOWN_DENSITY_KG_M3)
        return Assay(density, 0.01 * density)


def _impurity(stated: float | None, u: float | None, limit: float) -> Assay:
    """A stated share is doubted by as much again. A label's limit gives the middle of what it allows."""
    value = limit / 2 if stated is None else stated
    return Assay(value, value / math.sqrt(3) if u is None else u)


def bottle_of(name: str) -> Bottle | None:
    plain = unicodedata.normalize("NFKC", name).replace("-", " ").strip().casefold()
    for key, bottle in (AMINES | SOLIDS).items():
        if plain in (key.casefold(), bottle.name.replace("-", " ").casefold()):
            return bottle
    return None


def substance_of(name: str, facts: Facts | None, *, component: bool = False) -> Substance | None:
    """None if nothing ships about it, and the plan does not describe it."""
    fluid = own_liquid(name, facts.table_data) if facts and facts.table_data else built_in(name)
    bottle = bottle_of(name) if component or facts else None
    if not (fluid or bottle or facts):
        return None
    facts = facts or Facts()
    solid = bottle if bottle in SOLIDS.values() else None
    if fluid is None and component and (density := facts.density_kg_m3 or (solid and solid.density_kg_m3)):
        fluid = Typical(name, density, facts.viscosity_mPa_s and facts.viscosity_mPa_s / 1000)
        fluid = Boiling(fluid, 0.0) if solid else fluid
    return Substance(name, facts, as_stated(fluid or Unknown(name), facts), bottle)


def as_stated(fluid: Fluid, facts: Facts) -> Fluid:
    """With the user's word on where it boils and melts."""
    stated: Any = 0.0 if facts.boils is False else facts.vapour_pressure_MPa
    if stated is not None:
        fluid = Boiling(
            fluid, [(T, p * MPA) for T, p in stated] if isinstance(stated, list) else stated * MPA
        )
    return Melting(fluid, facts.melting_K) if facts.melting_K else fluid
