"""Reads the balance on which samples are prepared, and checks it with a standard mass."""

import math
from collections.abc import Mapping
from statistics import fmean, stdev
from typing import Any

from virtuallab.base.errors import RunError
from virtuallab.base.text import translatable
from virtuallab.engine.bench import BALANCE, USUAL_BALANCE, Bench
from virtuallab.engine.conditions import Until
from virtuallab.engine.lab import Lab
from virtuallab.engine.panel import HandAction
from virtuallab.engine.plan import Plan
from virtuallab.instruments.roles import Balance
from virtuallab.records.model import Observation
from virtuallab.subsystems.constants import RoomConstants, WeighingConstants

CHECK, ON, OFF = "balance check", "on", "off"
CHECK_WEIGHINGS = 10
CHECK_S = 300.0
"""The estimated duration of the balance check."""


def standard_mass(plan: Plan) -> HandAction:
    """Return the hand action that puts the plan's standard mass on the pan, or clears the pan."""
    grams = plan.weighing.standard_g
    choices = {
        ON: translatable("Put the standard mass of {g:g} g on the pan, afresh", g=grams),
        OFF: translatable("Clear the balance's pan"),
    }
    return HandAction(
        "standard_mass", translatable("Standard mass"), choices, takes_s=20, details={ON: repr(grams)}
    )


def stated_u_g(bench: Bench) -> float:
    """Return the standard uncertainty of one weighing, from the bench's constant or else the certificate."""
    if constants := WeighingConstants.if_present(bench):
        return constants.weighing_u_g
    certificate = bench.instruments[BALANCE].certificate
    return math.hypot(
        (certificate.U or USUAL_BALANCE.certificate.U) / 2, certificate.resolution / math.sqrt(12)
    )


def weighing_u_g(lab: Lab) -> float:
    """Return the standard uncertainty of one weighing in this run.

    It is the stated one, unless the scatter in the run's balance check was more than 1.5 times as large.
    """
    check = latest(lab, CHECK)
    shown = stdev(check["weighed_g"]) if check else 0.0
    # Ten weighings give a standard deviation only to about 25 %.
    return shown if shown > 1.5 * stated_u_g(lab.bench) else stated_u_g(lab.bench)


def latest(lab: Lab, kind: str, sample: str | None = None) -> Mapping[str, Any] | None:
    """Return the declared values of the run's last observation of this kind and sample, or None.

    Observations that came with a reused calibration do not count.
    """
    observations = [point.observation for point in lab.context.run_results.of_kind(kind) if point.time_s]
    return next(
        (each.declared for each in reversed(observations) if each.declared.get("sample", sample) == sample),
        None,
    )


def weigh(lab: Lab, count: int) -> list[float]:
    """Wait for `count` stable readings of the balance, or one typed reading, and return them in g."""
    balance, grams = lab.instrument(BALANCE, Balance), list[float]()
    count = 1 if lab.bench.by_hand(BALANCE) else count

    def enough() -> bool:
        if (shown := balance.mass_g()) is not None:
            grams.append(shown)
            if "mass_g" in lab.channels:
                lab.publish("mass_g", shown)
        return len(grams) >= count

    lab.wait_until(
        Until(enough, translatable("Weighing")), timeout_s=math.inf if lab.bench.by_hand(BALANCE) else 1800
    )
    return grams


def record(lab: Lab, kind: str, readings: Mapping[str, list[float]], **declared: Any) -> None:
    """Record weighings as an observation of this kind, with the rig's present temperature and pressure."""
    # A rig without a gauge is open to the room.
    p_MPa = (
        lab.recent("p_MPa", 1) if "p_MPa" in lab.channels else [RoomConstants.of(lab.bench).atmosphere_MPa]
    )
    lab.record(Observation(kind, {**readings, "T_K": lab.recent("T_K", 1), "p_MPa": p_MPa}, declared))


def check(lab: Lab) -> None:
    """Weigh the standard mass ten times, and record the result.

    Raises RunError if the mean is off by more than five combined standard uncertainties, or if the scatter is
    more than four times the stated uncertainty of a weighing.
    """
    weighing, u_g = lab.plan.weighing, stated_u_g(lab.bench)
    lab.hand("standard_mass", OFF)
    zero_g, weighed_g = fmean(weigh(lab, weighing.readings)), []
    for _ in range(CHECK_WEIGHINGS):
        lab.hand("standard_mass", ON)
        weighed_g.append(weigh(lab, 1)[0] - zero_g)
    lab.hand("standard_mass", OFF)
    error_g, s_g = fmean(weighed_g) - weighing.standard_g, stdev(weighed_g)
    scale_g = lab.bench.instruments[BALANCE].certificate.U_relative / 2 * weighing.standard_g
    text = translatable(
        "The balance shows the standard mass {error:+.4f} g off, with a scatter of {s:.4f} g in ten "
        "weighings.",
        error=error_g,
        s=s_g,
    )
    if abs(error_g) > 5 * math.hypot(u_g, scale_g, weighing.standard_u_g) or s_g > 4 * u_g:
        advice = translatable(
            "Level and adjust it, check its unit and weighing.standard_g, or state its true certificate."
        )
        raise RunError(translatable("{finding} {advice}", finding=text, advice=advice))
    record(lab, CHECK, {"standard_g": weighed_g}, weighed_g=weighed_g)
    lab.log(text, "info", "balance-check")
