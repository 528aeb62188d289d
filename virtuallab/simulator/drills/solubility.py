"""What can go wrong on the solubility cell."""

from physics.constants import MPA
from virtuallab.base.text import translatable
from virtuallab.simulator.drills import RESULT, Fault, common, setting
from virtuallab.simulator.twin import Twin

LEFT_OF_SATURATION = 0.5
FRESH_SOLID_KG = 0.75e-3


def _use_up(twin: Twin, severity: float) -> None:
    rig, on = twin.apparatus, bool(severity)
    left_kg = (
        LEFT_OF_SATURATION
        * rig.solute.concentration(rig.bath.cell_K, max(rig.pressure, 8 * MPA))
        * rig.volume
    )
    if on:
        rig.dissolved_kg = min(rig.dissolved_kg, left_kg)
    rig.solid_kg = left_kg - rig.dissolved_kg if on else max(FRESH_SOLID_KG, 6 * left_kg)


def _dirty_injector(twin: Twin, severity: float) -> None:
    hplc = twin.apparatus.hplc
    hplc.carry_over = min(0.3 * severity, 0.9) or hplc.design.carry_over


FAULTS = {
    "leak": common.falling_leak(setting("", "leak_per_h", 0.002)),
    "precipitation": Fault(
        translatable("Precipitation in the line"),
        setting("", "line_loss", 0.3),
        translatable("Record a point. Are its areas low and erratic?"),
        translatable("The solute falls out in a cold line, and a different share of it each time."),
        ["area"],
    ),
    "carry_over": Fault(
        translatable("Carry-over in the injector"),
        _dirty_injector,
        translatable("Do the areas agree, and give a solubility far above the literature?"),
        translatable("A part of each injection stays behind, and is counted again with the next."),
        [RESULT, "area"],
    ),
    "stopped_stirrer": Fault(
        translatable("Stopped stirrer"),
        setting("", "stirrer_jammed", True),
        translatable("Sample again half a day later. Has the low result risen?"),
        translatable("Unstirred, the solid needs days to saturate the cell."),
        [RESULT, "area"],
        gradual=False,
    ),
    "solid_used_up": Fault(
        translatable("Solid used up"),
        _use_up,
        translatable("Has the low result stayed as it was?"),
        translatable(
            "All of the solid has dissolved, so the result is what was loaded and not what would dissolve."
        ),
        [RESULT, "area"],
        gradual=False,
    ),
}
EMERGENCIES = common.EMERGENCIES | {
    "blown_fitting": Fault(
        translatable("Blown fitting"),
        setting("", "leak_per_h", 3.0),
        translatable("Does the pump empty while the pressure stands still?"),
        translatable(
            "The pump holds the pressure by feeding the leak, until it is empty. "
            "CO₂ gathers in the room meanwhile."
        ),
        ["pump_cm3", "p_MPa"],
    )
}


def true_state(twin: Twin) -> dict[str, float]:
    return {"T_K": twin.apparatus.bath.cell_K, "p_MPa": twin.apparatus.pressure / MPA}
