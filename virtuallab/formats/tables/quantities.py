"""The quantities that the reader recognises."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Quantity:
    """`symbols` and `words` are patterns for lower-case text without accents. The first unit is canonical."""

    key: str
    name: str
    symbols: str
    words: str
    units: tuple[str, ...]
    by_unit: bool = False
    """Its name is not enough: only a unit of its own shows that a column holds it."""


TEMPERATURE = Quantity("T_K", "temperature", "t|θ", r"temperatur[ea]|temp\.?", ("K", "°C", "°F"))
PRESSURE = Quantity(
    "p_MPa", "pressure", "p", r"pressure|presion|press?\.?", ("MPa", "bar", "kPa", "Pa", "psi", "atm")
)
DENSITY = Quantity("rho_kg_m3", "density", "rho|ρ", r"density|densidad|dens\.?", ("kg/m3", "g/cm3"))
VISCOSITY = Quantity(
    "eta_mPa_s", "viscosity", "eta|η|mu|μ", r"viscosity|viscosidad|visc\.?", ("mPa·s", "Pa·s", "µPa·s", "cP")
)
HEAT_CAPACITY = Quantity(
    "cp_kJ_kg_K",
    "heat capacity",
    "c_?p",
    "heat[ _]capacity(?:[ _]at[ _]constant[ _]pressure)?|specific[ _]heat(?:[ _]capacity)?"
    "|capacidad[ _]calorifica|calor[ _]especifico",
    ("kJ/(kg·K)", "J/(kg·K)", "cal/(g·K)"),
)
MOLE_FRACTION = Quantity(
    "y", "mole fraction", "y_?2|y", "solubility|solubilidad", ("mol/mol", "10^-3", "10^-6")
)

AMOUNT_DENSITY = Quantity(
    "rho_mol_m3",
    "amount density",
    DENSITY.symbols,
    f"(?:molar[ _]|amount[ _])?(?:{DENSITY.words})(?: molar)?",
    ("mol/m3", "mol/L"),
    by_unit=True,
)
MOLAR_VOLUME = Quantity(
    "Vm_cm3_mol", "molar volume", "v_?m|v", "(?:molar[ _])?volumen?(?: molar)?", ("cm3/mol", "m3/mol"), True
)
SPECIFIC_VOLUME = Quantity("v_m3_kg", "specific volume", "v", "volumen?(?: especifico)?", ("m3/kg",), True)
MOLAR_HEAT_CAPACITY = Quantity(
    "Cp_J_mol_K",
    "molar heat capacity",
    "c_?p(?:[,_]?m(?![a-z]))?",
    f"(?:molar[ _])?(?:{HEAT_CAPACITY.words})(?: molar)?",
    ("J/(mol·K)",),
    by_unit=True,
)
KINEMATIC_VISCOSITY = Quantity(
    "nu_mm2_s",
    "kinematic viscosity",
    f"nu|ν|v|{VISCOSITY.symbols}",
    rf"(?:kinematic[ _]|kin\.? ?)?(?:{VISCOSITY.words})(?: cinematica)?",
    ("mm2/s", "m2/s", "cSt"),
    by_unit=True,
)
EXCESS_VOLUME = Quantity(
    "VE_cm3_mol",
    "excess volume",
    r"v_?m?[_^]?e(?:_?m(?![a-z0-9]))?",
    "excess[ _](?:molar[ _])?volume|volumen(?: molar)? de exceso",
    ("cm3/mol", "m3/mol"),
    by_unit=True,
)
VISCOSITY_DEVIATION = Quantity(
    "deta_mPa_s",
    "viscosity deviation",
    r"(?:δ|delta|d)[ _]?(?:η|eta)|(?:η|eta)[_^]?e",
    "viscosity[ _]deviation|excess[ _]viscosity",
    VISCOSITY.units,
    by_unit=True,
)

RESULTS = (DENSITY, VISCOSITY, HEAT_CAPACITY, MOLE_FRACTION)
KIN = {
    DENSITY: (AMOUNT_DENSITY, MOLAR_VOLUME, SPECIFIC_VOLUME),
    VISCOSITY: (KINEMATIC_VISCOSITY,),
    HEAT_CAPACITY: (MOLAR_HEAT_CAPACITY,),
}
"""Other measures of the same thing."""
QUANTITIES = (
    EXCESS_VOLUME,
    VISCOSITY_DEVIATION,
    *(each for kin in KIN.values() for each in kin),
    TEMPERATURE,
    PRESSURE,
    *RESULTS,
)
BY_KEY = {
    prefix + quantity.key: quantity
    for prefix in ("", "U_")
    for quantity in sorted(QUANTITIES, key=lambda each: each.by_unit)
}
