"""The schematics of the rigs. Start at `drawing`, and then read `parts` and `view`.

Each rig has a module with its name, whose `DRAWING` declares its schematic, raw signals and manual steps.
"""

from ui.desktop.schematics.drawing import Drawing
from virtuallab.methods.register import rig_of


def drawing_of(rig: str) -> Drawing:
    """Return the drawing of the rig with this name."""
    return rig_of(rig).drawing.load(Drawing)
