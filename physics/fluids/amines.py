"""The 24 aqueous amine solutions measured by Concepción Rodríguez (2016)."""

from functools import cache

from physics.fluids.shipped import shipped_table
from physics.fluids.tabulated import Rows, TabulatedLiquid

MOLAR_MASS_G = {"MDEA": 119.16, "DEA": 105.14, "MEA": 61.08, "TEA": 149.19, "DMAE": 89.14, "PZ": 86.14}
WATER_MOLAR_MASS_G = 18.015
TABLES = {"rho_kg_m3": "amine_density", "eta_mPa_s": "amine_viscosity", "cp_kJ_kg_K": "amine_heat_capacity"}


@cache
def amine_names() -> list[str]:
    return list(dict.fromkeys(row["sample"] for row in shipped_table("amine_density")))


def measured(sample: str, column: str) -> Rows:
    """The published rows of one sample; empty if that property was not measured."""
    rows = [row for row in shipped_table(TABLES[column]) if row["sample"] == sample]
    return [(float(row["T_K"]), float(row["p_MPa"]), float(row[column])) for row in rows]


@cache
def amine_solution(name: str) -> TabulatedLiquid:
    first = next(row for row in shipped_table("amine_density") if row["sample"] == name)
    fractions = {first[f"amine_{n}"]: float(first[f"w_{n}"]) for n in (1, 2) if first[f"amine_{n}"]}
    total = sum(fractions.values())
    water = (1 - total) / WATER_MOLAR_MASS_G
    amines = sum(w / MOLAR_MASS_G[amine] for amine, w in fractions.items())
    tables = {column: measured(name, column) for column in TABLES}
    solution = TabulatedLiquid(name, tables, water / (water + amines))
    if not tables["eta_mPa_s"]:
        stand_in = f"DEA{round(total * 10) * 10}"
        tables["eta_mPa_s"] = measured(stand_in, "eta_mPa_s")
        solution.estimated = frozenset({"viscosity"})
        solution.notes = {
            "viscosity": f"No viscosity was published for {name}; {stand_in}'s is an estimate of it."
        }
    if name == "TEA20":
        solution.notes = {
            "viscosity": "The published TEA20 viscosities disagree between isotherms by up to 8 %."
        }
    return solution
