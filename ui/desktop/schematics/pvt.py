"""The schematic of the static-synthetic PvT cell, with its raw signal and its steps for manual operation."""

from ui.desktop.schematics.drawing import ChartSignal, Drawing, Scene
from ui.desktop.schematics.parts import (
    CONTENTS,
    BathSymbol,
    Caption,
    Junction,
    Pipe,
    PistonSymbol,
    RuptureDisc,
    Tag,
    ThinLine,
    Vessel,
)
from ui.desktop.schematics.porthole import Porthole
from virtuallab.base.text import translatable


def sample(scene: Scene) -> str:
    """Return what the pipes on the sample's side hold."""
    return scene.seen("contents")


def nitrogen(scene: Scene) -> str:
    """Return what the nitrogen drive holds, which is always gas."""
    return "gas"


def in_tube(scene: Scene) -> str:
    """Return the caption that says what the vibrating tube holds."""
    return (
        translatable("two phases")
        if sample(scene) == "boiling"
        else scene.seen("fluid") or CONTENTS.get(sample(scene), "")
    )


DRAWING = Drawing(
    size=(760, 320),
    parts=(
        ThinLine([(560, 50), (560, 106)]),
        ThinLine([(690, 50), (690, 106)]),
        ThinLine([(430, 50), (430, 140)], dashed=False),
        ThinLine([(612, 200), (612, 240)], dashed=False),
        ThinLine([(668, 200), (668, 240)], dashed=False),
        ThinLine([(560, 274), (590, 274)]),
        Vessel((236, 76, 136, 150)),
        Vessel((530, 104, 220, 100)),
        Pipe([(170, 140), (262, 140)], nitrogen),
        Pipe([(470, 140), (470, 172)], sample),
        Pipe([(340, 140), (728, 140), (728, 166), (560, 166)], sample, bend=13),
        Junction((470, 140)),
        PistonSymbol((54, 122, 120, 36), "piston_cm3", nitrogen),
        Porthole((304, 140)),
        RuptureDisc((470, 178), "disc"),
        BathSymbol((586, 240, 108, 68), "bath_on", translatable("Bath")),
        Caption((114, 108), translatable("Nitrogen drive")),
        Caption((304, 86), translatable("Loading cell")),
        Caption(
            (304, 204),
            lambda scene: (
                translatable("Stirring") if scene.seen("stirrer") == "on" else translatable("Not stirring")
            ),
        ),
        Caption((640, 120), translatable("Vibrating tube")),
        Caption((640, 187), in_tube, strong=True),
        Tag((110, 186), "piston_cm3", 130),
        Tag((304, 274), "mass_g"),
        Tag((430, 30), "p_MPa"),
        Tag((560, 30), "T_K"),
        Tag((690, 30), "period_us"),
        Tag((504, 274), "bath_K"),
    ),
    signals=(ChartSignal(translatable("Period against pressure")),),
    by_hand=(
        translatable("Calibrate, with the button above."),
        translatable("Weigh in and mix the sample."),
        translatable("Set a calibrated temperature and pressure; switch on bath and regulator."),
        translatable("Wait for a steady period, then record."),
        translatable("For a mixture with gas, find the bubble point."),
    ),
)
