"""One module a rig, named after it, whose `DRAWING` is all that the window knows of that rig alone."""

from importlib import import_module

from ui.desktop.schematics.drawing import Drawing


def drawing_of(rig: str) -> Drawing:
    drawing: Drawing = import_module(f"{__name__}.{rig}").DRAWING
    return drawing
