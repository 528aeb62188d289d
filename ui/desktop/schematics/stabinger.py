"""The schematic of the Stabinger viscometer, with its raw signal and its steps for manual operation."""

from ui.desktop.schematics.drawing import ChartSignal, Drawing, Scene
from ui.desktop.schematics.parts import BathSymbol, Caption, Pipe, Tag, ThinLine, Vessel
from virtuallab.base.text import translatable


def line(scene: Scene) -> str:
    """Return what the pipe through the measuring cells holds."""
    return scene.seen("contents")


def full(scene: Scene) -> float:
    """Return the level in the syringe and the spinning tube: 1 with liquid in them, and otherwise 0."""
    return float(line(scene) in ("liquid", "boiling"))


U_TUBE = [(470, 150), (470, 128), (570, 128), (570, 172), (490, 172), (490, 190), (690, 190), (690, 220)]

DRAWING = Drawing(
    size=(760, 320),
    parts=(
        ThinLine([(200, 50), (200, 96)]),
        ThinLine([(330, 50), (330, 126)]),
        ThinLine([(520, 50), (520, 126)]),
        ThinLine([(330, 210), (330, 240)], dashed=False),
        ThinLine([(375, 274), (420, 274)]),
        Vessel((180, 88, 430, 122)),
        Pipe([(100, 150), *U_TUBE], line),
        Vessel((30, 136, 76, 28), full),
        Vessel((240, 126, 180, 48), full),
        Vessel((275, 138, 110, 24)),
        Vessel((664, 220, 52, 50)),
        BathSymbol((275, 240, 110, 68), "bath_on", translatable("Peltier block")),
        Caption((68, 122), translatable("Syringe")),
        Caption((68, 182), lambda scene: scene.seen("fluid"), strong=True, width=130),
        Caption((330, 150), translatable("Rotor")),
        Caption((330, 190), translatable("Spinning tube")),
        Caption((520, 150), translatable("U-tube")),
        Caption((690, 284), translatable("Waste")),
        Tag((190, 30), "T_K"),
        Tag((330, 30), "eta_mPa_s", 140),
        Tag((520, 30), "rho_kg_m3", 140),
        Tag((480, 274), "bath_K"),
    ),
    signals=(ChartSignal(translatable("Viscosity readings")),),
    by_hand=(
        translatable("Fill with the sample."),
        translatable("Set the bath, and switch it on."),
        translatable("Wait until stable, then record a point."),
    ),
)
