"""The schematic of the single-sinker densimeter, with its raw signal and its steps for manual operation."""

from dataclasses import dataclass

from ui.desktop.schematics.canvas import XY, Canvas
from ui.desktop.schematics.drawing import Drawing, Scene, SchematicPart, StabilitySignal
from ui.desktop.schematics.parts import (
    BathSymbol,
    Caption,
    Junction,
    Pipe,
    Pump,
    Tag,
    ThinLine,
    Valve,
    Vessel,
)
from virtuallab.base.text import translatable


@dataclass(frozen=True)
class Suspension(SchematicPart):
    """The magnetic suspension: the mass on the balance pan, the two magnets and the sinker.

    The sinker is drawn raised while it is weighed.
    """

    at: XY

    def paint(self, canvas: Canvas, scene: Scene) -> None:
        colours, (x, y) = canvas.colours, self.at
        on = bool(scene.settings.get("coupling"))
        rise = 8 * on + 8 * (on and bool(scene.settings.get("lift")))
        canvas.box((x - 44, y, 88, 22), colours.raised, colours.metal, 4)
        canvas.box((x - 16, y - 20, 32, 20), colours.panel, colours.metal, 2)
        canvas.text((x, y - 10), scene.seen("pan") or ("Ta" if scene.settings.get("changer") else "Ti"))
        canvas.line([(x, y + 22), (x, y + 44)], colours.metal, 2)
        canvas.box((x - 12, y + 44, 24, 12), colours.text if on else colours.muted, colours.metal, 2)
        canvas.box((x - 12, y + 96 - rise, 24, 10), colours.muted, colours.metal, 2)
        canvas.line([(x, y + 106 - rise), (x, y + 150)], colours.metal, 2)
        fill = colours.liquid if scene.seen("dew") == "wet" else colours.muted
        canvas.box((x - 16, y + 136 - 14 * (rise > 8), 32, 50), fill, colours.text, 4)


@dataclass(frozen=True)
class VentValve(SchematicPart):
    """The vent valve. The program operates it, so it cannot be clicked."""

    at: XY

    def paint(self, canvas: Canvas, scene: Scene) -> None:
        colours, (x, y), is_open = canvas.colours, self.at, bool(scene.settings.get("vent"))
        edge = colours.muted if is_open else colours.text
        body = [(x - 14, y - 10), (x + 14, y + 10), (x + 14, y - 10), (x - 14, y + 10)]
        canvas.polygon(body, colours.panel if is_open else colours.muted, edge)
        canvas.line([(x, y), (x, y - 14)], edge, 1.5)
        canvas.box((x - 8, y - 22, 16, 8), colours.raised, edge, 3)


def cell(scene: Scene) -> str:
    """Return what the measuring cell holds."""
    return scene.seen("contents")


def low_line(scene: Scene) -> str:
    """Return "gas" if the low-range gauge reads above 1 kPa, and otherwise "vacuum"."""
    return "gas" if scene.value("low_MPa") > 0.001 else "vacuum"


def vacuum_line(scene: Scene) -> str:
    """Return "vacuum" if the vacuum gauge reads below 1000 Pa, and otherwise "air"."""
    return "vacuum" if scene.value("vacuum_Pa") < 1000 else "air"


def position(scene: Scene) -> str:
    """Return the caption under the cell: the position of the coupling, or that the disc has burst."""
    if scene.seen("disc") == "burst":
        return translatable("DISC BURST")
    if not scene.settings.get("coupling"):
        return translatable("Coupling off")
    return translatable("Measuring position") if scene.settings.get("lift") else translatable("Tare position")


DRAWING = Drawing(
    size=(760, 320),
    parts=(
        ThinLine([(570, 230), (640, 230)], dashed=False),
        ThinLine([(570, 254), (640, 254)], dashed=False),
        Vessel((450, 126, 120, 156)),
        Vessel((476, 134, 68, 132)),
        ThinLine([(640, 150), (556, 150)]),
        ThinLine([(640, 70), (554, 70)]),
        Pipe([(30, 170), (30, 200), (170, 200)], lambda scene: "gas"),
        Pipe([(170, 200), (476, 200)], cell),
        Pipe([(290, 200), (290, 110), (220, 110)], cell),
        Pipe([(220, 110), (130, 110)], vacuum_line),
        Pipe([(290, 200), (290, 266), (190, 266)], cell),
        Pipe([(290, 200), (290, 266), (390, 266)], cell),
        Pipe([(390, 200), (390, 110)], cell),
        Pipe([(290, 130), (290, 40), (220, 40)], cell),
        Pipe([(220, 40), (160, 40)], low_line),
        Junction((290, 200)),
        Junction((390, 200)),
        Vessel((12, 110, 36, 66)),
        Vessel((91, 186, 108, 28)),
        Suspension((510, 60)),
        BathSymbol((640, 212, 104, 60), "bath_on", translatable("Bath")),
        Valve((230, 110), "vacuum_valve", translatable("Vacuum valve")),
        Valve((220, 40), "low_valve", translatable("Low gauge's valve")),
        Valve((220, 266), "drain_valve", translatable("Drain valve")),
        VentValve((356, 266)),
        Pump((130, 110), "vacuum_pump", translatable("Pump")),
        Caption((356, 290), translatable("Vent valve")),
        Caption((30, 98), translatable("Gas")),
        Caption((145, 200), translatable("Hand pump")),
        Caption((510, 296), position, strong=True),
        Tag((104, 34), "low_MPa", 124),
        Tag((384, 100), "p_MPa", 120),
        Tag((680, 70), "balance_g", 130),
        Tag((680, 150), "T_K", 130),
        Tag((76, 266), "vacuum_Pa", 124),
    ),
    signals=(StabilitySignal("T_K", lambda plan: 30, lambda plan: plan.stability.temperature_band_K),),
    by_hand=(
        translatable("Calibrate, with the button above: it weighs the sinker in vacuum."),
        translatable("Set the bath, switch it on, and wait until stable."),
        translatable("Close the low gauge's valve before going above 2 MPa."),
        translatable("Fill, staying below the dew line."),
        translatable("Wait until stable, then weigh."),
        translatable("Vent to the next pressure."),
    ),
)
