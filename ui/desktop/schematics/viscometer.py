"""The schematic of the falling-body viscometer, with its raw signal and its steps for manual operation."""

import math
from dataclasses import dataclass

from ui.desktop.schematics.canvas import XY, Canvas
from ui.desktop.schematics.circuit import FILLING_BY_HAND, circuit, circuit_parts, in_tube
from ui.desktop.schematics.drawing import Drawing, Scene, SchematicPart, TraceSignal
from ui.desktop.schematics.parts import BathSymbol, Caption, Tag, ThinLine
from virtuallab.base.text import translatable

HALF_TRAVEL = 84
COIL_SHARES = (0.605, 0.868)


@dataclass(frozen=True)
class FallTube(SchematicPart):
    """The cell with its coils, which turns about `at`. The falling body is shown only on a simulated rig."""

    at: XY

    def paint(self, canvas: Canvas, scene: Scene) -> None:
        colours, (x, y) = canvas.colours, self.at
        angle = math.radians(float(scene.visible.get("turned_deg", 180 * scene.settings.get("inverted", 0))))
        cos, sin = math.cos(angle), math.sin(angle)

        def placed(*points: XY) -> list[XY]:
            return [(x + a * cos - b * sin, y + a * sin + b * cos) for a, b in points]

        def slab(half_width: float, middle: float, half_length: float) -> list[XY]:
            top, bottom = middle - half_length, middle + half_length
            return placed((-half_width, top), (half_width, top), (half_width, bottom), (-half_width, bottom))

        def along(share: float) -> float:
            return HALF_TRAVEL * (2 * share - 1)

        canvas.polygon(slab(26, 0, HALF_TRAVEL + 18), colours.raised, colours.metal)
        driven = scene.settings.get("excitation")
        for share in COIL_SHARES:
            canvas.polygon(slab(20, along(share), 6), colours.text if driven else None, colours.metal)
        wet = circuit(scene) in ("liquid", "boiling")
        canvas.polygon(slab(9, 0, HALF_TRAVEL + 12), colours.liquid if wet else colours.panel, colours.metal)
        if "body_share" in scene.visible:
            at = along(float(scene.visible["body_share"]))
            outline = [(-7, -11), (7, -11), (7, 6), (4, 10), (0, 11), (-4, 10), (-7, 6)]
            canvas.polygon(placed(*[(a, at + b) for a, b in outline]), colours.text, colours.panel)


def attitude(scene: Scene) -> str:
    """Return the caption that says whether the cell is upright or turned over."""
    return (
        translatable("Cell turned over") if scene.settings.get("inverted") else translatable("Cell upright")
    )


DRAWING = Drawing(
    size=(850, 320),
    parts=(
        ThinLine([(670, 134), (762, 134), (762, 240)], dashed=False),
        ThinLine([(670, 146), (750, 146), (750, 240)], dashed=False),
        ThinLine([(730, 40), (706, 40), (706, 116), (670, 116)]),
        ThinLine([(786, 110), (786, 176), (670, 176)]),
        ThinLine([(690, 286), (740, 286)]),
        *circuit_parts([(650, 140)]),
        FallTube((650, 140)),
        BathSymbol((732, 240, 108, 68), "bath_on", translatable("Oil bath")),
        Caption((650, 10), attitude),
        Caption((650, 26), in_tube, strong=True),
        Caption((596, 196), translatable("Coils")),
        Tag((786, 40), "T_K"),
        Tag((786, 92), "fall_s"),
        Tag((650, 286), "bath_K"),
    ),
    signals=(TraceSignal(translatable("Coil signal")),),
    by_hand=(
        *FILLING_BY_HAND,
        translatable("Set a temperature and a pressure; switch on bath and regulator."),
        translatable("Wait until stable, then record: that times the falls."),
    ),
)
