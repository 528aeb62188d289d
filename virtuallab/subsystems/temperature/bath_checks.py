"""Cross-checks of the bath and the thermometer. Typed readings are not cross-checked."""

from functools import partial

from physics.constants import ROOM_K, ZERO_CELSIUS_K
from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.engine.cross_checks import ApproachesGoal, formatted_reading
from virtuallab.engine.interlocks import CrossCheck
from virtuallab.engine.lab import Lab
from virtuallab.subsystems.constants import ThermostatConstants
from virtuallab.subsystems.temperature.heating import Heating

LOSS_SHARE = 0.05
"""Heat loss may keep a cell from its bath's temperature by this fraction of its distance from the room's."""


def temperature_tolerance_K(bench: Bench, T_K: float) -> float:
    """Return how far the thermometer may be from the bath, or the bath from its setpoint, at `T_K`."""
    return ThermostatConstants.of(bench).bath_gap_K + LOSS_SHARE * abs(T_K - ROOM_K)


def in_fahrenheit(doubted_K: float, other_K: float) -> bool:
    """Return whether `doubted_K` would be much closer to `other_K` if it came from °F mistaken for °C."""
    as_fahrenheit_K = (doubted_K - ZERO_CELSIUS_K - 32) / 1.8 + ZERO_CELSIUS_K
    return abs(as_fahrenheit_K - other_K) < abs(doubted_K - other_K) / 2.5


def temperature_cross_checks(lab: Lab) -> list[CrossCheck]:
    """Return the cross-checks ``bath`` and ``thermometer``, which apply while the bath is on.

    The first compares the bath with its setpoint, and the second the thermometer with the bath. Each trips if
    the gap is beyond the tolerance and the reading has not come 0.1 K closer in 5 min.
    """
    tolerance_K, found = partial(temperature_tolerance_K, lab.bench), list[CrossCheck]()
    if not lab.bench.by_hand("bath", "thermometer"):
        found.append(ApproachesGoal("bath", "bath_K", _setpoint_K, tolerance_K, bath_alarm_text))
        found.append(ApproachesGoal("thermometer", "T_K", _bath_K, tolerance_K, thermometer_alarm_text))
    return found


def _setpoint_K(lab: Lab) -> float | None:
    return lab.part(Heating).sent_K if lab.settings.get("bath_on") else None


def _bath_K(lab: Lab) -> float | None:
    return lab.latest["bath_K"] if lab.settings.get("bath_on") else None


def bath_alarm_text(lab: Lab, setpoint_K: float) -> str:
    """Return the alarm's text for a bath that does not approach its setpoint."""
    return translatable(
        "The bath reads {value} and comes no closer to its setpoint of {T:.2f} K. "
        "It has cut out, its sensor is at fault, or it cannot reach that temperature.",
        value=formatted_reading(lab, "bath_K"),
        T=setpoint_K,
    )


def thermometer_alarm_text(lab: Lab, bath_K: float) -> str:
    """Return the alarm's text for a thermometer that does not approach the bath, with the likely cause."""
    if in_fahrenheit(lab.latest["T_K"], bath_K):
        cause = translatable("The thermometer seems to be in °F.")
    elif in_fahrenheit(bath_K, lab.latest["T_K"]):
        cause = translatable("The bath seems to be in °F.")
    else:
        cause = translatable("The thermometer is frozen or out of its well, or the bath does not circulate.")
    return translatable(
        "The thermometer reads {value} and comes no closer to the bath's {bath:.2f} K. {cause}",
        value=formatted_reading(lab, "T_K"),
        bath=bath_K,
        cause=cause,
    )
