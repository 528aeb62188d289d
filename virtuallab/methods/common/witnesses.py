"""The witnesses that the rigs share. docs/safety.md says what each catches.

A reading that the operator types stands for minutes, and so bears no witness.
"""

import math
from collections.abc import Callable
from functools import partial
from itertools import islice, pairwise
from typing import Any

import numpy as np

from physics.constants import ROOM_K, ZERO_CELSIUS_K
from virtuallab.base.text import say
from virtuallab.engine.bench import SECOND_MPA, Bench
from virtuallab.engine.context import Context
from virtuallab.engine.interlocks import Witness
from virtuallab.engine.lab import Lab
from virtuallab.engine.panel import OPEN
from virtuallab.engine.plan import State
from virtuallab.engine.witnesses import Agree, Approach, Frozen, Jump, Known, shown
from virtuallab.methods.common import gauges, valves
from virtuallab.methods.common.heating import Heating
from virtuallab.methods.common.piston_witness import PistonWitness
from virtuallab.records.model import Observation, Trace

LOSS_SHARE = 0.05
"""Of its distance from room temperature, by which a cell may stay behind its bath."""
OPEN_AIR_S = (2.0, 6.0)
"""The time after draining during which the gauge must show the atmosphere."""
EVACUATED_PA = 100.0
HAND_STEP_MPA = 1.0
MOST_US_CM3 = 500.0
"""What the piston can do to the period, however soft the fluid in the tube."""


def temperature_tolerance_K(bench: Bench, T_K: float) -> float:
    return bench.constants["bath_gap_K"] + LOSS_SHARE * abs(T_K - ROOM_K)


def in_fahrenheit(doubted_K: float, other_K: float) -> bool:
    """Whether the two would be much closer if the first had been in °F."""
    as_fahrenheit_K = (doubted_K - ZERO_CELSIUS_K - 32) / 1.8 + ZERO_CELSIUS_K
    return abs(as_fahrenheit_K - other_K) < abs(doubted_K - other_K) / 2.5


def of_temperature(lab: Lab) -> list[Witness]:
    """The bath against its setpoint, and the thermometer against the bath."""
    tolerance_K, found = partial(temperature_tolerance_K, lab.bench), list[Witness]()
    if not lab.bench.by_hand("bath", "thermometer"):
        found.append(Approach("bath", "bath_K", _setpoint_K, tolerance_K, bath_astray))
        found.append(Approach("thermometer", "T_K", _bath_K, tolerance_K, thermometer_astray))
    return found


def usual(lab: Lab) -> list[Witness]:
    found = of_temperature(lab)
    if lab.bench.reads_second_gauge and not lab.bench.by_hand("gauge"):
        found.append(gauge_pair(lab, "second-gauge", SECOND_MPA, say("One of the two gauges is at fault.")))
    return found


def gauge_pair(
    lab: Lab, name: str, other: str, advice: str, joined: Callable[[Lab], bool] = lambda lab: True
) -> Agree:
    tolerance = partial(gauges.pair_tolerance_MPa, lab.bench, lab.channels[other].role or "")
    return Agree(name, "p_MPa", other, tolerance, advice, joined=joined)


def with_piston(lab: Lab) -> list[Witness]:
    """The piston's own witness is asked at every step as well."""
    if lab.bench.by_hand("gauge"):
        return usual(lab)
    by_hand = lab.bench.by_hand("piston")
    return [*usual(lab), pressure_jump(lab, _within_an_arm) if by_hand else lab.part(PistonWitness).jump]


def _within_an_arm(lab: Lab, since_s: float, step_MPa: float) -> bool:
    """Nobody who is to hold a pressure takes most of it off at once. A change of unit does."""
    p_MPa = lab.latest["p_MPa"]
    wanted = not lab.settings.get("regulate") or 3 * p_MPa > lab.settings.get("pressure_MPa", 0.0)
    return wanted or -step_MPa < max(2 * p_MPa, HAND_STEP_MPA)


def with_circuit(lab: Lab) -> list[Witness]:
    return [*with_piston(lab), *known_pressure(lab), BlindRegulator()]


def known_pressure(lab: Lab) -> list[Witness]:
    if lab.bench.by_hand("gauge"):
        return []
    return [Known("atmosphere", "p_MPa", gauges.zero_tolerance_MPa(lab.bench), _known_MPa)]


def pressure_jump(lab: Lab, explained: Callable[[Lab, float, float], bool]) -> Jump:
    """For a rig without a piston that tells its travel."""
    return Jump(
        "pressure-jump",
        "p_MPa",
        partial(gauges.jump_MPa, lab.bench),
        gauges.JUMP_MPA_S,
        explained,
        gauges.JUMP_ADVICE,
    )


def of_the_tube(lab: Lab) -> list[Witness]:
    def explained(lab: Lab, since_s: float, step: float) -> bool:
        piston = lab.part(PistonWitness)
        most_us = MOST_US_CM3 * piston.travel_since_cm3(since_s - 3)
        pushed = since_s - 3 < piston.still_since_s and abs(step) < most_us
        # Near its critical point a sample changes fast with the temperature, and ever faster.
        last = pairwise(islice(lab.newest_first("period_us"), 3))
        rates = [(new - old) / max(new_s - old_s, 0.1) for (new_s, new), (old_s, old) in last]
        gathering = len(rates) == 2 and rates[0] * rates[1] > rates[0] ** 2 / 4
        return pushed or gathering or not lab.settings.get("regulate")

    advice = say("The counter is at fault, or a bubble or a particle has entered the tube.")
    if lab.bench.by_hand("counter"):
        return []
    frozen = Frozen("frozen-counter", "period_us", {"T_K": 0.2, "p_MPa": 0.5})
    jump = Jump("period-jump", "period_us", lambda period_us: 0.1, 0.05, explained, advice)
    return [frozen] if lab.bench.by_hand("piston") else [frozen, jump]


def off_plan(pressure_share: float) -> Callable[[Observation, State, Context[Any]], str | None]:
    """A method's `off_plan`. A state with no pressure is judged by its temperature alone."""

    def judge(seen: Observation, planned: State, context: Context[Any]) -> str | None:
        near_K = abs(seen.T_K - planned.T_K) <= 2 * context.plan.stability.temperature_tolerance_K + 0.05
        dead_band_MPa = context.bench.constants.get("dead_band_MPa", 0.02)
        near_MPa = abs(seen.p_MPa - planned.p_MPa) <= 5 * dead_band_MPa + pressure_share * planned.p_MPa
        if not near_K:
            return say(
                "Taken at {T:.2f} K, where {planned:g} K was planned. Check the bath and the thermometer.",
                T=seen.T_K,
                planned=planned.T_K,
            )
        if planned.p_MPa and not near_MPa:
            return say(
                "Taken at {p:.2f} MPa, where {planned:g} MPa was planned. "
                "Look for a leak, and check the gauge.",
                p=seen.p_MPa,
                planned=planned.p_MPa,
            )
        return None

    return judge


class BlindRegulator:
    name, channel, trusted_s = "isolated", "isolation_valve", math.inf

    def check(self, lab: Lab) -> str | None:
        if lab.settings.get("regulate") and valves.isolated(lab):
            return say(
                "The isolation valve is shut while the regulator is on, so the gauge cannot see what the "
                "piston does."
            )
        return None

    def acknowledge(self, lab: Lab) -> None:
        """It keeps nothing."""


def _setpoint_K(lab: Lab) -> float | None:
    return lab.part(Heating).sent_K if lab.settings.get("bath_on") else None


def _bath_K(lab: Lab) -> float | None:
    return lab.latest["bath_K"] if lab.settings.get("bath_on") else None


def bath_astray(lab: Lab, setpoint_K: float) -> str:
    return say(
        "The bath reads {value} and comes no closer to its setpoint of {T:.2f} K. "
        "It has cut out, its sensor is at fault, or it cannot reach that temperature.",
        value=shown(lab, "bath_K"),
        T=setpoint_K,
    )


def thermometer_astray(lab: Lab, bath_K: float) -> str:
    if in_fahrenheit(lab.latest["T_K"], bath_K):
        cause = say("The thermometer seems to be in °F.")
    elif in_fahrenheit(bath_K, lab.latest["T_K"]):
        cause = say("The bath seems to be in °F.")
    else:
        cause = say("The thermometer is frozen or out of its well, or the bath does not circulate.")
    return say(
        "The thermometer reads {value} and comes no closer to the bath's {bath:.2f} K. {cause}",
        value=shown(lab, "T_K"),
        bath=bath_K,
        cause=cause,
    )


def _known_MPa(lab: Lab) -> tuple[float, str] | None:
    if lab.declared["vacuum_valve"] == OPEN:
        settled = lab.read_at_s["vacuum_Pa"] > lab.changed_at_s.get("vacuum_valve", 0.0) + 20
        if settled and lab.latest["vacuum_Pa"] < EVACUATED_PA and not valves.isolated(lab):
            return 0.0, IN_VACUUM
    elif OPEN_AIR_S[0] <= lab.read_at_s["p_MPa"] - lab.changed_at_s.get("drain", -math.inf) <= OPEN_AIR_S[1]:
        return (lab.bench.constants["atmosphere_MPa"], IN_OPEN_AIR) if valves.shut(lab) else None
    return None


IN_OPEN_AIR = say(
    "The circuit is open to the air. "
    "Check the gauge's unit, its zero and its certificate, and that it is absolute."
)
IN_VACUUM = say(
    "The vacuum gauge shows a vacuum. "
    "Check that the valves on the way are open, and both gauges' units and zeros."
)


class Originals:
    """No two records of a real signal are the same."""

    def __init__(self, lab: Lab) -> None:
        self._lab, self._last = lab, b""

    def require_new(self, role: str, trace: Trace) -> None:
        last, self._last = self._last, trace.values.tobytes()
        if self._lab.witnessed and last == self._last and np.ptp(trace.values):
            raise self._lab.trip(
                f"frozen-{role}", say("The {role} gave the very same record twice. It is frozen.", role=role)
            )
