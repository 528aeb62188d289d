"""Interprets a table of the calorimeter's heater powers that was recorded elsewhere."""

from dataclasses import replace

from virtuallab.base.errors import InputError
from virtuallab.formats.raw_readings import Interpretation, RawColumn, RawReadings, RawTable
from virtuallab.methods.calorimeter.equation import ELECTRICAL
from virtuallab.methods.calorimeter.plan import COOLING_K
from virtuallab.records.model import CHECK, SAMPLE, Observation
from virtuallab.subsystems.raw_rows import choose_sample, fluid_of, has_equation, marked

POWER = {"mw": 1.0, "w": 1e3, "uw": 1e-3}
FEWEST_STEPS = 4
"""The smallest number of rows in an electrical calibration."""


def _interpret(rows: RawReadings, chosen: str | None) -> Interpretation:
    """Sort the rows into an electrical calibration for each temperature, sample points and checks."""
    sample = choose_sample(rows, [name for name in rows.fluids if name.lower() != ELECTRICAL], chosen)
    steps: dict[int, list[Observation]] = {}
    found = []
    for observation in rows.observations:
        if fluid_of(observation).lower() == ELECTRICAL:
            rows.require(observation, "T_K", "calibrator_mW", "heater_mW")
            steps.setdefault(round(observation.T_K), []).append(observation)
        elif fluid_of(observation) in (sample, "") or has_equation(fluid_of(observation)):
            found.append(_flowing(rows, observation, sample))
    return Interpretation([*(_electrical(rows, each) for each in steps.values()), *found], {"sample": sample})


def _flowing(rows: RawReadings, observation: Observation, sample: str) -> Observation:
    """Return a row with flow as a sample point or a check. Its cooling is 0.5 K unless the table gives it."""
    each_flow = ("flow_mL_min", "baseline_mW", "flowing_mW")
    rows.require(observation, "T_K", "p_MPa", "pump_K", *each_flow)
    count = len(observation.readings["flow_mL_min"])
    observation = replace(observation, readings={"cooling_K": [COOLING_K] * count, **observation.readings})
    if any(len(observation.readings[key]) != count for key in (*each_flow, "cooling_K")):
        raise InputError(
            f"{rows.source}, row {observation.declared['row']}: each flow of a point needs both its powers."
        )
    if fluid_of(observation) not in (sample, "") or observation.kind == CHECK:
        return marked(observation, CHECK)
    return marked(
        observation,
        SAMPLE,
        sample,
        **({"density_kg_m3": observation.mean("rho_kg_m3")} if "rho_kg_m3" in observation.readings else {}),
    )


def _electrical(rows: RawReadings, steps: list[Observation]) -> Observation:
    """Join the electrical rows of one temperature into one calibration point."""
    readings = {
        key: [value for observation in steps for value in observation.readings[key]]
        for key in ("calibrator_mW", "heater_mW")
    }
    powers = readings["calibrator_mW"]
    if (
        len(powers) < FEWEST_STEPS
        or 0 not in powers
        or not any(powers)
        or len(powers) != len(readings["heater_mW"])
    ):
        raise InputError(
            f"{rows.source}: the electrical calibration at {steps[0].T_K:g} K needs {FEWEST_STEPS} rows, "
            "with calibrator_mW at 0 in some and not in others."
        )
    return Observation(
        ELECTRICAL, readings | {"T_K": [steps[0].T_K + COOLING_K / 2], "p_MPa": [0.1]}, {"fluid": ""}
    )


RAW_POWERS = RawTable(
    [
        *(RawColumn(f"{name}_mW", name, POWER) for name in ("baseline", "flowing", "calibrator", "heater")),
        RawColumn(
            "flow_mL_min", "flow|caudal", {"ml/min": 1.0, "ml_min": 1.0, "cm3/min": 1.0, "ml/h": 1 / 60}
        ),
        RawColumn("pump_K", "pump", {"k": 1.0}),
        RawColumn("cooling_K", "cooling|δt|dt", {"k": 1.0, "mk": 1e-3}),
    ],
    "fluid, T_K, p_MPa, flow_mL_min, baseline_mW, flowing_mW, pump_K, and if need be cooling_K and "
    "rho_kg_m3; and for the fluid electrical, T_K, calibrator_mW, heater_mW",
    _interpret,
)
