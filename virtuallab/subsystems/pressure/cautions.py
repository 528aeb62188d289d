"""Cautions that several rigs share: actions that the present readings show to be dangerous.

In manual operation, the window asks the operator to confirm such an action.
"""

from collections.abc import Iterator

from virtuallab.base.text import translatable
from virtuallab.engine.lab import Lab
from virtuallab.engine.panel import OPEN, Caution
from virtuallab.subsystems import valves

JET_MPA, BLEEDING_MPA, WARMER_K = 2.0, 15.0, 5.0
"""The pressures above which opening and bleeding are dangerous, and the rise that counts as heating."""
RUNS_DRY = translatable("The pump has nothing to draw, and would run dry.")


def opening(lab: Lab, *keys: str, above_MPa: float = JET_MPA) -> Iterator[Caution]:
    """Yield a caution for each of the hand actions `keys`, if the pressure is above `above_MPa`."""
    if lab.latest["p_MPa"] > above_MPa:
        text = translatable(
            "The rig is at {p:.3g} MPa, which this lets out at once. Lower the pressure first.",
            p=lab.latest["p_MPa"],
        )
        yield from (Caution(key, text, OPEN if key.endswith("_valve") else None) for key in keys)


def heating(lab: Lab) -> Iterator[Caution]:
    """Yield a caution against heating a shut-in cell by more than `WARMER_K`.

    It applies to raising the setpoint of a running bath, or to starting a bath whose setpoint is that high.
    """
    text, T_K = (
        translatable("The cell is shut in, so heating it raises its pressure with nothing to relieve it."),
        lab.latest["T_K"],
    )
    if lab.settings.get("bath_on"):
        yield Caution("bath_K", text, above=T_K + WARMER_K)
    elif lab.settings.get("bath_K", 0.0) > T_K + WARMER_K:
        yield Caution("bath_on", text, above=0.0)


def circuit_cautions(lab: Lab) -> Iterator[Caution]:
    """Yield the cautions of a liquid circuit: opening it under pressure, evacuating or heating it full."""
    yield from opening(lab, "drain", "rinse")
    if not valves.isolated(lab):
        yield from opening(lab, "fill_valve")
        yield from opening(lab, "bleed", above_MPa=BLEEDING_MPA)
    elif lab.declared["fill_valve"] == OPEN:
        yield from opening(lab, "isolation_valve")
    if valves.filled(lab):
        yield Caution(
            "vacuum_valve",
            translatable("The circuit holds liquid, which would flood the trap and the pump."),
            OPEN,
        )
        if valves.isolated(lab) or (valves.shut(lab) and not lab.settings.get("regulate")):
            yield from heating(lab)
