"""The schematic of the vibrating-tube densimeter, with its raw signal and its steps for manual operation."""

from ui.desktop.schematics.circuit import FILLING_BY_HAND, circuit_parts, in_tube
from ui.desktop.schematics.drawing import Drawing, StabilitySignal
from ui.desktop.schematics.parts import BathSymbol, Caption, Tag, ThinLine, Vessel
from virtuallab.base.text import translatable

DRAWING = Drawing(
    size=(760, 320),
    parts=(
        ThinLine([(632, 190), (632, 240)], dashed=False),
        ThinLine([(688, 190), (688, 240)], dashed=False),
        ThinLine([(590, 50), (590, 106)]),
        ThinLine([(698, 50), (698, 106)]),
        ThinLine([(580, 274), (610, 274)]),
        Vessel((570, 104, 180, 100)),
        *circuit_parts([(728, 140), (728, 166), (590, 166)]),
        BathSymbol((606, 240, 108, 68), "bath_on", translatable("Oil bath")),
        Caption((660, 120), translatable("Vibrating tube")),
        Caption((660, 187), in_tube, strong=True),
        Tag((570, 30), "T_K"),
        Tag((696, 30), "period_us"),
        Tag((524, 274), "bath_K"),
    ),
    signals=(
        StabilitySignal(
            "period_us", lambda plan: plan.stability.readings, lambda plan: plan.stability.period_s_us
        ),
    ),
    by_hand=(
        *FILLING_BY_HAND,
        translatable("Set a calibrated temperature and pressure; switch on bath and regulator."),
        translatable("Wait for a steady period, then record."),
    ),
)
