"""Cross-checks of the pressure gauge, against other sensors and against known pressures.

The lists that are returned here leave out a gauge whose readings are typed. The tolerances are in `gauges`.
"""

import math
from collections.abc import Callable
from functools import partial

from virtuallab.base.text import translatable
from virtuallab.engine.bench import SECOND_MPA
from virtuallab.engine.cross_checks import (
    KnownValue,
    SensorsAgree,
    UnexplainedJump,
)
from virtuallab.engine.interlocks import CrossCheck
from virtuallab.engine.lab import Lab
from virtuallab.engine.panel import OPEN
from virtuallab.subsystems import valves
from virtuallab.subsystems.constants import RoomConstants
from virtuallab.subsystems.pressure import gauges
from virtuallab.subsystems.pressure.piston_check import PistonCrossCheck
from virtuallab.subsystems.temperature.bath_checks import temperature_cross_checks

OPEN_AIR_S = (2.0, 6.0)
"""The start and end of the time after draining in which the gauge must show the atmosphere."""
EVACUATED_PA = 100.0
"""Below this reading of the vacuum gauge, the pressure gauge must show zero."""
HAND_STEP_MPA = 1.0
"""With a hand pump, a sudden fall of less than this is always plausible."""


def basic_cross_checks(lab: Lab) -> list[CrossCheck]:
    """Return the temperature cross-checks, and ``second-gauge`` if the bench reads a second gauge."""
    found = temperature_cross_checks(lab)
    if lab.bench.reads_second_gauge and not lab.bench.by_hand("gauge"):
        found.append(
            gauge_pair(lab, "second-gauge", SECOND_MPA, translatable("One of the two gauges is at fault."))
        )
    return found


def gauge_pair(
    lab: Lab, name: str, other: str, advice: str, joined: Callable[[Lab], bool] = lambda lab: True
) -> SensorsAgree:
    """Return a cross-check that trips when the gauge and the channel `other` disagree.

    The tolerance follows from their certificates. They are compared only while `joined` says that both are
    open to the same pressure. `name` is the alarm's name, and `advice` ends its text.
    """
    tolerance = partial(gauges.pair_tolerance_MPa, lab.bench, lab.channels[other].role or "")
    return SensorsAgree(name, "p_MPa", other, tolerance, advice, joined=joined)


def piston_cross_checks(lab: Lab) -> list[CrossCheck]:
    """Return the basic cross-checks and ``pressure-jump``, for a rig with a piston.

    `PistonCrossCheck` is not in this list, because `PistonDrive` calls it at every step.
    """
    if lab.bench.by_hand("gauge"):
        return basic_cross_checks(lab)
    by_hand = lab.bench.by_hand("piston")
    return [
        *basic_cross_checks(lab),
        pressure_jump(lab, _plausible_by_hand) if by_hand else lab.part(PistonCrossCheck).jump,
    ]


def _plausible_by_hand(lab: Lab, since_s: float, step_MPa: float) -> bool:
    """Return whether a person at the hand pump could have caused this step in pressure.

    Someone who is holding a pressure does not release most of it at once. Such a fall suggests that the
    gauge has changed its unit.
    """
    p_MPa = lab.latest["p_MPa"]
    wanted = not lab.settings.get("regulate") or 3 * p_MPa > lab.settings.get("pressure_MPa", 0.0)
    return wanted or -step_MPa < max(2 * p_MPa, HAND_STEP_MPA)


def circuit_cross_checks(lab: Lab) -> list[CrossCheck]:
    """Return the cross-checks of a liquid circuit: those of a piston, ``atmosphere`` and ``isolated``."""
    return [*piston_cross_checks(lab), *known_pressure(lab), IsolatedRegulatorCheck()]


def known_pressure(lab: Lab) -> list[CrossCheck]:
    """Return the ``atmosphere`` cross-check, or nothing if the gauge's readings are typed.

    It trips when the gauge does not show the atmosphere after draining, or zero under vacuum.
    """
    if lab.bench.by_hand("gauge"):
        return []
    return [KnownValue("atmosphere", "p_MPa", gauges.zero_tolerance_MPa(lab.bench), _known_MPa)]


def pressure_jump(lab: Lab, explained: Callable[[Lab, float, float], bool]) -> UnexplainedJump:
    """Return the ``pressure-jump`` cross-check, for a rig that has no piston that reports its travel.

    It trips on a sudden step between two readings, unless `explained` finds a cause. That function is given
    the lab, the time of the earlier reading in s, and the step in MPa.
    """
    return UnexplainedJump(
        "pressure-jump",
        "p_MPa",
        partial(gauges.jump_MPa, lab.bench),
        gauges.JUMP_MPA_S,
        explained,
        gauges.JUMP_ADVICE,
    )


class IsolatedRegulatorCheck:
    """The ``isolated`` cross-check, which trips if the regulator is on while the isolation valve is shut.

    The gauge is then cut off from the piston, and cannot see the pressure that it makes.
    """

    name, channel, trusted_s = "isolated", "isolation_valve", math.inf

    def check(self, lab: Lab) -> str | None:
        """Return the alarm's text if the cross-check trips, or else None."""
        if lab.settings.get("regulate") and valves.isolated(lab):
            return translatable(
                "The isolation valve is shut while the regulator is on, so the gauge cannot see what the "
                "piston does."
            )
        return None

    def acknowledge(self, lab: Lab) -> None:
        """Do nothing, as this cross-check has no state to reset."""


def _known_MPa(lab: Lab) -> tuple[float, str] | None:
    """Return the pressure that the gauge must show now, with advice for the alarm, or None if unknown."""
    if lab.declared["vacuum_valve"] == OPEN:
        settled = lab.read_at_s["vacuum_Pa"] > lab.changed_at_s.get("vacuum_valve", 0.0) + 20
        if settled and lab.latest["vacuum_Pa"] < EVACUATED_PA and not valves.isolated(lab):
            return 0.0, IN_VACUUM
    elif OPEN_AIR_S[0] <= lab.read_at_s["p_MPa"] - lab.changed_at_s.get("drain", -math.inf) <= OPEN_AIR_S[1]:
        return (RoomConstants.of(lab.bench).atmosphere_MPa, IN_OPEN_AIR) if valves.shut(lab) else None
    return None


IN_OPEN_AIR = translatable(
    "The circuit is open to the air. "
    "Check the gauge's unit, its zero and its certificate, and that it is absolute."
)
IN_VACUUM = translatable(
    "The vacuum gauge shows a vacuum. "
    "Check that the valves on the way are open, and both gauges' units and zeros."
)
