"""The drawing of a stirred cell with a window, which the PvT and solubility schematics share."""

import math
from dataclasses import dataclass

from ui.desktop.schematics.canvas import XY, Canvas
from ui.desktop.schematics.drawing import Scene, SchematicPart


@dataclass(frozen=True)
class Porthole(SchematicPart):
    """A cell seen through its sapphire window: the fluid, any heap of solid, and the stirrer's whirl."""

    at: XY

    def paint(self, canvas: Canvas, scene: Scene) -> None:
        colours, (x, y) = canvas.colours, self.at
        canvas.circle(self.at, 44, colours.raised, colours.metal)
        canvas.circle(
            self.at,
            33,
            colours.liquid if scene.seen("contents") == "liquid" else colours.panel,
            colours.metal,
        )
        if heap := min(float(scene.visible.get("solid_g", 0)), 1.0) ** (1 / 3):
            canvas.polygon(
                [(x - 17 * heap, y + 27), (x, y + 27 - 16 * heap), (x + 17 * heap, y + 27)],
                colours.text,
                None,
            )
        if scene.seen("stirrer") == "on":
            whirl = [(x + 0.45 * n * math.cos(n / 3), y - 8 + 0.3 * n * math.sin(n / 3)) for n in range(48)]
            canvas.line(whirl, colours.text, 1.4)
