"""The schematic of the flow calorimeter, with its raw signal and its steps for manual operation."""

from ui.desktop.schematics.drawing import ChartSignal, Drawing, Scene
from ui.desktop.schematics.parts import (
    BathSymbol,
    Caption,
    Junction,
    Pipe,
    PistonSymbol,
    Pump,
    Tag,
    ThinLine,
    Vessel,
)
from virtuallab.base.text import translatable

RESERVOIR_CM3 = 1000.0


def line(scene: Scene) -> str:
    """Return what the flow line holds."""
    return scene.seen("contents")


def loaded(scene: Scene) -> str:
    """Return what the line that loads the back-pressure regulator holds, which is always liquid."""
    return "liquid"


def level(scene: Scene) -> float:
    """Return the level in the reservoir, from 0 to 1."""
    return float(scene.visible.get("reservoir_cm3", 0)) / RESERVOIR_CM3


COIL = [(300, 150), (330, 150), (330, 122), (360, 122), (360, 178), (390, 178), (390, 122), (420, 122)]

DRAWING = Drawing(
    size=(760, 320),
    parts=(
        ThinLine([(150, 50), (150, 130)]),
        ThinLine([(136, 164), (110, 190), (110, 255)]),
        ThinLine([(270, 50), (270, 150)]),
        ThinLine([(400, 50), (400, 108)]),
        ThinLine([(530, 50), (530, 80), (440, 80), (440, 108)]),
        ThinLine([(340, 192), (340, 250)]),
        ThinLine([(440, 192), (440, 226), (470, 226), (470, 250)]),
        ThinLine([(240, 204), (240, 240)], dashed=False),
        ThinLine([(690, 200), (640, 200)], dashed=False),
        Vessel((226, 96, 270, 112)),
        Vessel((314, 108, 150, 84)),
        Pipe([(44, 170), (44, 112), (96, 112), (96, 150), (150, 150)], line),
        Pipe([(150, 150), *COIL, (420, 178), (450, 178), (450, 150), (640, 150)], line),
        Pipe([(640, 150), (724, 150), (724, 120)], line),
        Pipe([(640, 160), (640, 236), (730, 236), (730, 280), (700, 280)], loaded),
        PistonSymbol((590, 262, 110, 36), "piston_cm3", loaded),
        Junction((640, 200)),
        Vessel((16, 130, 56, 74), level),
        Vessel((620, 132, 40, 36)),
        Pump((150, 150), "pump_on", translatable("Pump")),
        BathSymbol((170, 240, 90, 68), "bath_on", translatable("Bath")),
        Caption((44, 218), translatable("Reservoir")),
        Caption((44, 234), lambda scene: scene.seen("fluid"), strong=True),
        Caption((270, 186), translatable("Cell")),
        Caption((640, 106), translatable("Back-pressure\nregulator")),
        Caption((724, 106), translatable("Waste")),
        Tag((90, 274), "flow_mL_min", 134),
        Tag((150, 30), "pump_MPa", 110),
        Tag((272, 30), "T_K"),
        Tag((400, 30), "thermistor_ohm"),
        Tag((530, 30), "cell_mK"),
        Tag((336, 270), "heater_mW"),
        Tag((466, 270), "peltier_W", 110),
        Tag((700, 200), "p_MPa", 104),
    ),
    signals=(ChartSignal(translatable("Heat capacity against flow")),),
    by_hand=(
        translatable("Calibrate, with the button above."),
        translatable("Flush with the sample."),
        translatable("Set the bath 0.25 K above a calibrated temperature, and switch it on."),
        translatable("Set the Peltier to 1 V, and switch on the cell controller."),
        translatable("Set a pressure, switch on its regulator, and set a flow."),
        translatable("Wait until stable, then record: baseline, flow, baseline."),
    ),
)
