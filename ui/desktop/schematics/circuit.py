"""The drawing of the pressure circuit that the densimeter and the falling-body viscometer share.

It has the funnel, the vacuum line, the piston and the valves, and lies to the left of x = 560.
"""

from collections.abc import Sequence

from ui.desktop.schematics.canvas import XY
from ui.desktop.schematics.drawing import Scene, SchematicPart
from ui.desktop.schematics.parts import (
    CONTENTS,
    Caption,
    Junction,
    Outlet,
    Pipe,
    PistonSymbol,
    Pump,
    RuptureDisc,
    Tag,
    ThinLine,
    Valve,
    Vessel,
)
from virtuallab.base.text import translatable

FUNNEL_CM3, PUMPED_DOWN_PA = 250.0, 1000.0

FILLING_BY_HAND = (
    translatable("Calibrate, with the button above."),
    translatable("Bleed, drain, then rinse."),
    translatable("Click the pump on, open the vacuum valve, and wait for a few Pa."),
    translatable("Close the vacuum valve."),
    translatable("Pour the sample and degas it."),
    translatable("Open the fill valve; close it once the tube is full."),
)


def circuit(scene: Scene) -> str:
    """Return what the pressure circuit holds, such as "liquid" or "vacuum"."""
    return scene.seen("contents")


def funnel_level(scene: Scene) -> float:
    """Return the height of the liquid in the funnel, as a share of the funnel's height."""
    # The level in a cone goes with the cube root of the volume.
    return 0.9 * float((max(float(scene.visible.get("funnel_cm3", 0)), 0) / FUNNEL_CM3) ** (1 / 3))


def funnel_line(scene: Scene) -> str:
    """Return what the pipe under the funnel holds, or "" if that cannot be seen."""
    return "liquid" if funnel_level(scene) else "air" if scene.visible else ""


def vacuum_line(scene: Scene) -> str:
    """Return "vacuum" if the vacuum gauge reads below `PUMPED_DOWN_PA`, and otherwise "air"."""
    return "vacuum" if scene.value("vacuum_Pa") < PUMPED_DOWN_PA else "air"


def flooded(scene: Scene) -> bool:
    """Return whether liquid has flooded the cold trap."""
    return scene.seen("trap") == "flooded"


def in_tube(scene: Scene) -> str:
    """Return the caption that says what the measuring cell holds."""
    if circuit(scene) == "boiling":
        return translatable("{fluid}, boiling", fluid=scene.seen("fluid"))
    return scene.seen("fluid") if circuit(scene) == "liquid" else CONTENTS.get(circuit(scene), "")


def circuit_parts(to_cell: Sequence[XY]) -> list[SchematicPart]:
    """Return the circuit's parts. The main pipe runs along y = 140, and then through the points `to_cell`."""
    return [
        ThinLine([(468, 100), (468, 140)], dashed=False),
        ThinLine([(92, 100), (92, 140)], dashed=False),
        Pipe([(310, 50), (310, 90)], funnel_line),
        Pipe([(40, 140), (236, 140)], vacuum_line),
        Pipe([(520, 140), (520, 172)], circuit),
        ThinLine([(310, 240), (310, 284)], dashed=False),
        Outlet((310, 290), "drain", translatable("Outlet")),
        Pipe([(310, 90), (310, 248), (280, 248)], circuit),
        Pipe([(236, 140), *to_cell], circuit, bend=13),
        Junction((310, 140)),
        Junction((520, 140)),
        Vessel((276, 8, 68, 46), funnel_level, funnel=True),
        Vessel((138, 114, 36, 56), lambda scene: 0.7 * flooded(scene)),
        PistonSymbol((150, 230, 130, 36), "piston_cm3", circuit),
        Valve((310, 90), "fill_valve", translatable("Fill valve"), upright=True),
        Valve((236, 140), "vacuum_valve", translatable("Vacuum valve")),
        Valve((400, 140), "isolation_valve", translatable("Isolation valve")),
        Pump((40, 140), "vacuum_pump", translatable("Pump")),
        RuptureDisc((520, 178), "disc"),
        Caption((240, 22), translatable("Funnel")),
        Caption((424, 22), lambda scene: scene.seen("funnel"), strong=True, width=156),
        Caption((150, 183), translatable("Cold trap")),
        Caption((150, 198), lambda scene: translatable("FLOODED") if flooded(scene) else "", strong=True),
        Tag((92, 80), "vacuum_Pa"),
        Tag((468, 80), "p_MPa"),
        Tag((215, 292), "piston_cm3", 130),
    ]
