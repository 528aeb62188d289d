"""The order of the commissioning checks, and the guards that apply while they run."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.engine.interlocks import Interlock
from virtuallab.engine.lab import Lab, Step
from virtuallab.engine.method import Method
from virtuallab.methods.commissioning import pressure, sensors, sheet
from virtuallab.methods.commissioning.sheet import Checklist, CommissioningCheck

LIMIT_MPA, CEILING_MPA = 2.4, 4.5
"""The pressure limit and the ceiling during commissioning."""
PRESSURE_INTERLOCKS = ("overpressure", "pressure-rise", "stale-pressure", "invalid-pressure", "end-stop")


def with_low_limits(bench: Bench) -> Bench:
    """Return the bench with low pressure limits, so that the usual guards keep the pressure low."""
    limit_MPa, ceiling_MPa = (
        min(bench.limits.p_max_MPa, LIMIT_MPA),
        min(bench.limits.ceiling_MPa, CEILING_MPA),
    )
    limits = bench.limits.model_copy(update={"p_max_MPa": limit_MPa, "disc_MPa": 2 * ceiling_MPa - limit_MPa})
    return bench.model_copy(update={"limits": limits})


@dataclass(frozen=True)
class _OncePressurising:
    """An interlock that is armed only once commissioning starts to apply pressure.

    Until then, a gauge in the wrong unit should be reported, and should not trip the rig.
    """

    name: str
    interlock: Interlock

    def check(self, lab: Lab) -> str | None:
        return self.interlock.check(lab) if lab.part(Checklist).pressurising else None

    def acknowledge(self, lab: Lab) -> None:
        self.interlock.acknowledge(lab)


def for_commissioning(method: Method[Any]) -> Method[Any]:
    """Return the method without its plan checks and cross-checks, and with only its pressure interlocks.

    The commissioning checks take the place of the cross-checks. The piston's own cross-check still applies.
    """
    return replace(
        method,
        problems=lambda context: [],
        cross_checks=lambda lab: [],
        interlocks=lambda bench: [
            _OncePressurising(each.name, each)
            for each in method.interlocks(bench)
            if each.name in PRESSURE_INTERLOCKS
        ],
    )


def checks_of(method: Method[Any], bench: Bench) -> tuple[CommissioningCheck, ...]:
    """Return the commissioning checks that apply to this rig and bench, all still untried."""
    names = [sheet.IDENTITIES, sheet.CERTIFICATES, sheet.REPLY_TIMES]
    names += [sheet.ATMOSPHERE, sheet.UNITS] * ("gauge" in method.roles)
    names += [sheet.BATH, sheet.THERMOMETER, *[sheet.VACUUM] * ("vacuum" in method.roles)]
    if "piston" in method.roles:
        names += [sheet.DIRECTION, *[sheet.STIFFNESS] * (not bench.by_hand("piston"))]
    return tuple(map(CommissioningCheck, [*names, *[sheet.LEAK] * bool(method.commissioning.charge)]))


def steps_of(method: Method[Any]) -> list[Step]:
    """Return the steps of commissioning: reply times, open air, bath, vacuum, pressure and leak test.

    A rig gets only the steps that it has the parts for. A step does nothing unless the checks that it relies
    on have passed, so no pressure is applied with a gauge that has failed.
    """
    commissioning, has_vacuum = method.commissioning, "vacuum" in method.roles
    trusted = (sheet.ATMOSPHERE, *[sheet.VACUUM] * has_vacuum)

    def vent(lab: Lab) -> None:
        commissioning.vent(lab)
        sensors.in_open_air(lab)

    def pressurise(lab: Lab) -> None:
        assert commissioning.charge
        lab.part(Checklist).pressurising = True
        commissioning.charge(lab)
        if "piston" in method.roles:
            pressure.piston(lab)

    def release(lab: Lab) -> None:
        if lab.part(Checklist).pressurising:
            if "regulate" in lab.controls:
                lab.set("regulate", 0)
            commissioning.vent(lab)

    steps = [
        Step(translatable("Time the replies"), sensors.reply_times, 40),
        *[Step(translatable("Open the gauge to the air"), vent, 200)] * ("gauge" in method.roles),
        Step(translatable("Warm the bath a little"), sensors.temperature, 2000),
    ]
    if has_vacuum:
        steps.append(Step(translatable("Evacuate"), _after([sheet.ATMOSPHERE], sensors.evacuate), 1500))
    if commissioning.charge:
        pressed = (*trusted, *[sheet.DIRECTION] * ("piston" in method.roles))
        steps += [
            Step(translatable("Apply a little pressure"), _after(trusted, pressurise), 500),
            Step(translatable("Test for leaks"), _after(pressed, pressure.leak), 1050),
            Step(translatable("Lower the pressure"), release, 100),
        ]
    return steps


def _after(needed: tuple[str, ...] | list[str], run: Callable[[Lab], None]) -> Callable[[Lab], None]:
    """Return a function that calls `run` only if all the checks named in `needed` have passed."""
    return lambda lab: run(lab) if all(map(lab.part(Checklist).passed, needed)) else None
