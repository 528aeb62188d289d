"""The Stabinger's procedure: rinse the cell, inject a liquid, and read the instrument at each temperature.

There are no calibration steps. The instrument is calibrated with its maker's liquids, outside this program.
"""

from collections import defaultdict
from collections.abc import Callable
from functools import partial
from statistics import fmean
from typing import Any

from physics.constants import ROOM_K
from virtuallab.base.text import translatable
from virtuallab.engine.conditions import Until
from virtuallab.engine.context import Context
from virtuallab.engine.lab import Lab, Step
from virtuallab.engine.plan import State
from virtuallab.instruments.roles import DensityMeter, Viscometer
from virtuallab.methods.stabinger.constants import StabingerConstants
from virtuallab.methods.stabinger.equation import evaluate_check
from virtuallab.methods.stabinger.plan import StabingerPlan
from virtuallab.records.model import CHECK, SAMPLE, Chart, Curve, Observation
from virtuallab.samples.references import declaration
from virtuallab.samples.sample import Sample, samples_of
from virtuallab.subsystems.panel import DONE
from virtuallab.subsystems.sample_preparation import preparation
from virtuallab.subsystems.temperature.thermostat import reach_temperature, temperature_conditions
from virtuallab.subsystems.uncertainty import closing_checks

BETWEEN_READINGS_S, FILLING_S = 10.0, 300.0
FILLING_K = ROOM_K + 15
"""The cell is cooled before it is rinsed or filled, if it is warmer than this."""
STEADY_K = 0.05
"""A point is flagged if the temperature changes by more than this between its readings."""


def measurement_steps(context: Context[StabingerPlan]) -> list[Step]:
    """Return the steps that inject and measure each sample, the closing check, and a last rinse."""
    plan, steps, previous_K = context.plan, [], ROOM_K
    for sample in samples_of(plan):
        keys = [state.key(sample.key) for state in plan.states()]
        steps += preparation.steps(sample, keys, _prepare)
        steps.append(
            Step(
                translatable("Fill with {liquid}", liquid=sample.name),
                partial(_fill, sample.name),
                FILLING_S,
                keys,
            )
        )
        for state in plan.states():
            title = translatable("Measure {liquid} at {T:g} K", liquid=sample.name, T=state.T_K)
            steps.append(
                Step(
                    title,
                    partial(_measure, sample, state),
                    _time_s(plan, previous_K, state.T_K),
                    [state.key(sample.key)],
                )
            )
            previous_K = state.T_K
    if plan.closing_check:
        state = closing_state(plan)
        title = translatable("Check with {liquid}", liquid=plan.checked_with)
        steps.append(
            Step(title, _check, FILLING_S + _time_s(plan, previous_K, state.T_K), [state.key(CHECK)])
        )
    return [*steps, Step(translatable("Cool and rinse the cell"), _empty, FILLING_S)]


def closing_state(plan: StabingerPlan) -> State:
    """Return the state of the closing check: the planned temperature nearest to the room's."""
    return closing_checks.check_states(plan.grid())[0]


def fill_with_sample(lab: Lab) -> None:
    """Prepare the next sample, rinse the cell and have the sample injected, in manual operation."""
    sample = preparation.next_unmeasured_sample(lab)
    _prepare(sample, lab)
    _fill(sample.name, lab)


def settle(lab: Lab) -> None:
    """Wait until the temperature is stable at the present setpoint, in manual operation."""
    lab.wait_until(*temperature_conditions(lab.settings.get("bath_K", lab.latest["T_K"]), lab.plan.stability))


def record_sample(lab: Lab) -> None:
    """Read the instrument and record a point of the sample that was injected last, in manual operation."""
    lab.record(_observe(lab, SAMPLE, preparation.declaration(lab, preparation.current_sample(lab))))


def _time_s(plan: StabingerPlan, from_K: float, to_K: float) -> float:
    """Return the estimated time to change the temperature and measure one point."""
    return (
        13 * abs(to_K - from_K) + 200 + plan.stability.temperature_span_s + BETWEEN_READINGS_S * plan.readings
    )


def _prepare(sample: Sample, lab: Lab) -> None:
    preparation.prepare(lab, sample, StabingerConstants.of(lab.bench).filling_cm3)


def _empty(lab: Lab) -> None:
    """Cool the cell if it is hot, and have the operator empty and rinse it."""
    if lab.latest["T_K"] > FILLING_K:
        reach_temperature(lab, min(max(ROOM_K, lab.bench.limits.T_min_K), lab.bench.limits.T_max_K))
    lab.hand("rinse", DONE)


def _fill(name: str, lab: Lab) -> None:
    _empty(lab)
    lab.hand("pour", name)


def _measure(sample: Sample, state: State, lab: Lab) -> None:
    reach_temperature(lab, state.T_K)
    lab.record(_observe(lab, SAMPLE, preparation.declaration(lab, sample)), state.key(sample.key), state)


def _check(lab: Lab) -> None:
    """Fill the cell with the check fluid, and measure it as the closing check."""
    name, state = lab.plan.checked_with, closing_state(lab.plan)
    _fill(name, lab)
    reach_temperature(lab, state.T_K)
    closing_checks.record(
        lab, _observe(lab, CHECK, declaration(lab.plan, name)), evaluate_check, "", state.key(CHECK), state
    )


def _observe(lab: Lab, kind: str, declared: dict[str, Any]) -> Observation:
    """Take the readings of one point, and flag it if they disagree or the temperature drifts."""
    readers = {
        "eta_mPa_s": lab.instrument("viscosity", Viscometer).viscosity_mPa_s,
        "rho_kg_m3": lab.instrument("density", DensityMeter).density_kg_m3,
    }
    readings: defaultdict[str, list[float]] = defaultdict(list)
    for number in range(1, 1 + (1 if lab.bench.by_hand("viscosity", "density") else lab.plan.readings)):
        lab.wait(BETWEEN_READINGS_S, translatable("Reading {n}", n=number))
        for key, read in readers.items():
            readings[key].append(_result(lab, read))
            lab.publish(key, readings[key][-1])
        readings["T_K"].append(lab.latest["T_K"])
        curve = Curve("", list(range(1, number + 1)), list(readings["eta_mPa_s"]))
        lab.show(Chart(translatable("Viscosity readings"), translatable("Reading"), "η / mPa·s", (curve,)))
    flags, etas = list[str](), readings["eta_mPa_s"]
    if max(abs(eta - fmean(etas)) for eta in etas) > lab.plan.agreement * abs(fmean(etas)):
        flags.append(
            translatable("The readings never agreed within ±{percent:g} %", percent=100 * lab.plan.agreement)
        )
    if max(readings["T_K"]) - min(readings["T_K"]) > STEADY_K:
        flags.append(translatable("The temperature drifted between the readings"))
    return Observation(
        kind,
        {**readings, "p_MPa": [StabingerConstants.of(lab.bench).atmosphere_MPa]},
        declared,
        flags=tuple(flags),
    )


def _result(lab: Lab, read: Callable[[], float | None]) -> float:
    """Call `read` after each poll until it gives a value, and return that value."""
    found: list[float] = []

    def has_come() -> bool:
        found.extend(each for each in [read()] if each is not None)
        return bool(found)

    lab.wait_until(
        Until(has_come, translatable("Waiting for the instrument's result")), timeout_s=float("inf")
    )
    return found[0]
