"""The physical quantities that the table reader recognises, with their names and units."""

from dataclasses import dataclass


@dataclass(frozen=True)
class TableQuantity:
    """A quantity that a column may hold, and how to recognise its header."""

    key: str
    """The name of its column in a `Table`, which includes the canonical unit."""
    name: str
    symbols: str
    """A regular expression for its symbols, in lower case and without accents."""
    words: str
    """A regular expression for its English and Spanish names, likewise."""
    units: tuple[str, ...]
    """The units to offer to the user. The first is the canonical one."""
    by_unit: bool = False
    """Whether a header must also have a fitting unit to be recognised, because the name is not enough."""


TEMPERATURE = TableQuantity("T_K", "temperature", "t|θ", r"temperatur[ea]|temp\.?", ("K", "°C", "°F"))
PRESSURE = TableQuantity(
    "p_MPa", "pressure", "p", r"pressure|presion|press?\.?", ("MPa", "bar", "kPa", "Pa", "psi", "atm")
)
DENSITY = TableQuantity("rho_kg_m3", "density", "rho|ρ", r"density|densidad|dens\.?", ("kg/m3", "g/cm3"))
VISCOSITY = TableQuantity(
    "eta_mPa_s", "viscosity", "eta|η|mu|μ", r"viscosity|viscosidad|visc\.?", ("mPa·s", "Pa·s", "µPa·s", "cP")
)
HEAT_CAPACITY = TableQuantity(
    "cp_kJ_kg_K",
    "heat capacity",
    "c_?p",
    "heat[ _]capacity(?:[ _]at[ _]constant[ _]pressure)?|specific[ _]heat(?:[ _]capacity)?"
    "|capacidad[ _]calorifica|calor[ _]especifico",
    ("kJ/(kg·K)", "J/(kg·K)", "cal/(g·K)"),
)
MOLE_FRACTION = TableQuantity(
    "y", "mole fraction", "y_?2|y", "solubility|solubilidad", ("mol/mol", "10^-3", "10^-6")
)

AMOUNT_DENSITY = TableQuantity(
    "rho_mol_m3",
    "amount density",
    DENSITY.symbols,
    f"(?:molar[ _]|amount[ _])?(?:{DENSITY.words})(?: molar)?",
    ("mol/m3", "mol/L"),
    by_unit=True,
)
MOLAR_VOLUME = TableQuantity(
    "Vm_cm3_mol", "molar volume", "v_?m|v", "(?:molar[ _])?volumen?(?: molar)?", ("cm3/mol", "m3/mol"), True
)
SPECIFIC_VOLUME = TableQuantity(
    "v_m3_kg", "specific volume", "v", "volumen?(?: especifico)?", ("m3/kg",), True
)
MOLAR_HEAT_CAPACITY = TableQuantity(
    "Cp_J_mol_K",
    "molar heat capacity",
    "c_?p(?:[,_]?m(?![a-z]))?",
    f"(?:molar[ _])?(?:{HEAT_CAPACITY.words})(?: molar)?",
    ("J/(mol·K)",),
    by_unit=True,
)
KINEMATIC_VISCOSITY = TableQuantity(
    "nu_mm2_s",
    "kinematic viscosity",
    f"nu|ν|v|{VISCOSITY.symbols}",
    rf"(?:kinematic[ _]|kin\.? ?)?(?:{VISCOSITY.words})(?: cinematica)?",
    ("mm2/s", "m2/s", "cSt"),
    by_unit=True,
)
EXCESS_VOLUME = TableQuantity(
    "VE_cm3_mol",
    "excess volume",
    r"v_?m?[_^]?e(?:_?m(?![a-z0-9]))?",
    "excess[ _](?:molar[ _])?volume|volumen(?: molar)? de exceso",
    ("cm3/mol", "m3/mol"),
    by_unit=True,
)
VISCOSITY_DEVIATION = TableQuantity(
    "deta_mPa_s",
    "viscosity deviation",
    r"(?:δ|delta|d)[ _]?(?:η|eta)|(?:η|eta)[_^]?e",
    "viscosity[ _]deviation|excess[ _]viscosity",
    VISCOSITY.units,
    by_unit=True,
)

RESULTS = (DENSITY, VISCOSITY, HEAT_CAPACITY, MOLE_FRACTION)
"""The main measured properties, which the cells of a grid may hold."""
KIN = {
    DENSITY: (AMOUNT_DENSITY, MOLAR_VOLUME, SPECIFIC_VOLUME),
    VISCOSITY: (KINEMATIC_VISCOSITY,),
    HEAT_CAPACITY: (MOLAR_HEAT_CAPACITY,),
}
"""For each property, the other quantities from which it can be calculated."""
QUANTITIES = (
    EXCESS_VOLUME,
    VISCOSITY_DEVIATION,
    *(each for kin in KIN.values() for each in kin),
    TEMPERATURE,
    PRESSURE,
    *RESULTS,
)
"""All quantities, in the order in which a header is tried against them."""
BY_KEY = {
    prefix + quantity.key: quantity
    for prefix in ("", "U_")
    for quantity in sorted(QUANTITIES, key=lambda each: each.by_unit)
}
"""Each quantity by its key, and by the key of its expanded uncertainty, which begins with ``U_``."""
