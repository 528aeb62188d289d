"""The schematic of the static-analytic solubility cell, with its raw signal and its manual steps."""

import math
from dataclasses import dataclass

from ui.desktop.schematics.canvas import XY, Canvas
from ui.desktop.schematics.drawing import ChromatogramSignal, Drawing, Scene, SchematicPart
from ui.desktop.schematics.parts import (
    Caption,
    Junction,
    Pipe,
    PistonSymbol,
    Pump,
    Tag,
    ThinLine,
    Valve,
    Vessel,
)
from ui.desktop.schematics.porthole import Porthole
from virtuallab.base.text import translatable


@dataclass(frozen=True)
class SixPortValve(SchematicPart):
    """The sampling valve. Its rotor joins neighbouring ports in pairs, and turns by one port to inject."""

    at: XY

    def paint(self, canvas: Canvas, scene: Scene) -> None:
        colours, (x, y), turn = canvas.colours, self.at, int(scene.settings.get("inject", 0))
        ports = [(x + 19 * math.cos(n * math.pi / 3), y + 19 * math.sin(n * math.pi / 3)) for n in range(6)]
        canvas.circle(self.at, 28, colours.raised, colours.metal)
        for n in range(turn, 6, 2):
            canvas.line([ports[n], ports[(n + 1) % 6]], colours.liquid, 4)
        for port in ports:
            canvas.circle(port, 3.5, colours.text, None)


def cell(scene: Scene) -> str:
    """Return what the equilibrium cell holds."""
    return scene.seen("contents")


def co2(scene: Scene) -> str:
    """Return "liquid", for the pipes and the pump that are always drawn full."""
    return "liquid"


def vacuum_line(scene: Scene) -> str:
    """Return "vacuum" if the vacuum gauge reads below 1000 Pa, and otherwise "air"."""
    return "vacuum" if scene.value("vacuum_Pa") < 1000 else "air"


DRAWING = Drawing(
    size=(760, 320),
    parts=(
        Vessel((372, 142, 136, 150)),
        ThinLine([(440, 50), (440, 170)]),
        ThinLine([(560, 50), (560, 76), (470, 76), (470, 180)]),
        Pipe([(30, 170), (30, 186), (180, 186), (180, 260), (160, 260)], co2),
        Pipe([(180, 200), (250, 200)], co2),
        Pipe([(250, 200), (400, 200)], cell),
        Pipe([(330, 200), (330, 84), (250, 84)], cell),
        Pipe([(330, 200), (330, 264), (300, 264)], cell),
        Pipe([(250, 84), (170, 84)], vacuum_line),
        Pipe([(480, 200), (560, 200)], cell),
        Pipe([(600, 200), (664, 200)], co2),
        Junction((180, 200)),
        Junction((330, 200)),
        Vessel((12, 100, 36, 72), lambda scene: 0.7),
        Vessel((660, 168, 92, 64)),
        PistonSymbol((56, 246, 104, 30), "pump_cm3", co2, remaining=True),
        Porthole((440, 200)),
        SixPortValve((580, 200)),
        Valve((110, 186), "bottle_valve", translatable("Bottle valve")),
        Valve((250, 200), "feed_valve", translatable("Feed valve")),
        Valve((250, 84), "vacuum_valve", translatable("Vacuum valve")),
        Valve((296, 264), "vent_valve", translatable("Vent valve")),
        Pump((160, 84), "vacuum_pump", translatable("Pump")),
        Caption((30, 88), "CO₂"),
        Caption((398, 154), translatable("Oven")),
        Caption(
            (440, 262),
            lambda scene: (
                translatable("Stirring") if scene.seen("stirrer") == "on" else translatable("Not stirring")
            ),
        ),
        Caption(
            (440, 278),
            lambda scene: translatable("DISC BURST") if scene.seen("disc") == "burst" else "",
            strong=True,
        ),
        Caption((580, 242), translatable("Six-port valve")),
        Caption(
            (580, 257),
            lambda scene: translatable("inject") if scene.settings.get("inject") else translatable("load"),
            strong=True,
        ),
        Caption((706, 192), "HPLC"),
        Caption(
            (706, 209),
            lambda scene: translatable("running") if scene.seen("hplc") == "running" else "",
            strong=True,
        ),
        Tag((160, 30), "vacuum_Pa"),
        Tag((430, 30), "T_K"),
        Tag((560, 30), "p_MPa"),
        Tag((690, 130), "area", 126),
        Tag((108, 300), "pump_cm3", 130),
    ),
    signals=(ChromatogramSignal(translatable("Chromatogram")),),
    by_hand=(
        translatable("Calibrate, with the button above."),
        translatable("Load and evacuate; refill the pump."),
        translatable("Set a pressure, start the pump, and open the feed valve."),
        translatable("Set the oven, switch it on, and start the stirrer."),
        translatable("Once the temperature is steady, close the feed valve."),
        translatable("Wait a day for saturation, then sample."),
    ),
)
