"""The marks that are drawn over a part that is in alarm or has had an accident.

They differ in shape as well as in colour.
"""

import math

from PyQt6.QtCore import QRectF

from ui.desktop.schematics.canvas import Canvas

RAYS = 20


def mark_alarm(canvas: Canvas, area: QRectF, *, trip: bool) -> None:
    """Draw a frame around `area`, with a square badge for a trip or a triangle for a warning."""
    colours, around = canvas.colours, area.adjusted(-3, -3, 3, 3)
    ink, x, y = colours.alarm if trip else colours.warning, around.right(), around.top() + 3
    corners = [
        around.topLeft(),
        around.topRight(),
        around.bottomRight(),
        around.bottomLeft(),
        around.topLeft(),
    ]
    canvas.line([(each.x(), each.y()) for each in corners], ink, 2.4)
    if trip:
        canvas.box((x - 8, y - 8, 16, 16), ink, None, 1)
    else:
        canvas.polygon([(x, y - 11), (x + 10, y + 8), (x - 10, y + 8)], ink, None)
    canvas.text((x, y + 1), "!", colours.panel, 12, bold=True)


def mark_accident(canvas: Canvas, area: QRectF) -> None:
    """Draw rays around `area`, and leave the part itself readable."""
    x, y = area.center().x(), area.center().y()
    for n in range(RAYS):
        dx, dy = math.cos(math.tau * n / RAYS), math.sin(math.tau * n / RAYS)
        edge = 7 + min(area.width() / 2 / max(abs(dx), 1e-6), area.height() / 2 / max(abs(dy), 1e-6))
        reach = edge + (20 if n % 2 else 11)
        canvas.line(
            [(x + edge * dx, y + edge * dy), (x + reach * dx, y + reach * dy)], canvas.colours.alarm, 2.6
        )
