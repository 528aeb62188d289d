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
    "heat[ _]capacity|specific[ _]heat(?:[ _]capacity)?|capacidad[ _]calorifica|calor[ _]especifico",
    ("kJ/(kg·K)", "J/(kg·K)", "cal/(g·K)"),
)
MOLE_FRACTION = Quantity(
    "y", "mole fraction", "y_?2|y", "solubility|solubilidad", ("mol/mol", "10^-3", "10^-6")
)

RESULTS = (DENSITY, VISCOSITY, HEAT_CAPACITY, MOLE_FRACTION)
QUANTITIES = (TEMPERATURE, PRESSURE, *RESULTS)
BY_KEY = {prefix + quantity.key: quantity for prefix in ("", "U_") for quantity in QUANTITIES}
