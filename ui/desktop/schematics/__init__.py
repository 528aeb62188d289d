"""One module a rig, named after it, whose `DRAWING` is all that the window knows of that rig alone."""

from ui.desktop.schematics.drawing import Drawing
from virtuallab.methods.register import rig_of


def drawing_of(rig: str) -> Drawing:
    """Return the drawing of the rig with this name."""
    return rig_of(rig).drawing.load(Drawing)
