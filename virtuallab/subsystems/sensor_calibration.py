"""Calibrates a rig's thermometer against a reference, or its gauge against a dead-weight tester.

A plan with `calibrate_sensor` runs this procedure instead of measuring. Each series goes up and down again,
so that hysteresis shows. `virtuallab certify` fits a certificate to the recorded points.
"""

from dataclasses import replace
from functools import partial
from typing import Any, Literal

from physics.constants import MPA
from physics.correlations.dead_weight import DeadWeightTester
from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.engine.context import Context, Problem
from virtuallab.engine.lab import Lab, Step
from virtuallab.engine.method import Method
from virtuallab.engine.panel import HandAction
from virtuallab.engine.plan import Plan
from virtuallab.instruments.roles import Thermometer
from virtuallab.records.model import Observation
from virtuallab.subsystems.constants import StandardsConstants
from virtuallab.subsystems.plan_checks import plan_limits
from virtuallab.subsystems.temperature.bath_checks import temperature_cross_checks
from virtuallab.subsystems.temperature.thermostat import start_bath, temperature_conditions

OFF = "off"
MASSES_KG = (1.0, 2.5, 4.0, 6.0, 8.0, 10.0, 12.0, 14.0, 16.0, 18.0)
"""The loads of the dead-weight tester. Only those within the bench's pressure limit are used."""
READINGS = 25
"""The number of readings in a calibration point."""
KINDS = {"thermometer": "thermometer calibration", "gauge": "gauge calibration"}
"""The kind of observation that is recorded for each sensor's role."""


class PlanWithSensors(Plan):
    """A plan for a rig that can calibrate its own thermometer and gauge."""

    calibrate_sensor: Literal["thermometer", "gauge"] | None = None
    """The sensor to calibrate at the plan's temperatures, instead of measuring."""


def with_sensor_calibration(method: Method[Any]) -> Method[Any]:
    """Return the method, extended to calibrate a sensor whenever a plan sets `calibrate_sensor`."""

    def either(usual: Any, special: Any) -> Any:
        return lambda context: (special if context.plan.calibrate_sensor else usual)(context)

    return replace(
        method,
        problems=either(method.problems, _problems),
        hand_actions=either(
            method.hand_actions, lambda context: [*method.hand_actions(context), _loading(context.bench)]
        ),
        # A gauge on the tester does not read the rig's pressure, so it cannot be cross-checked.
        cross_checks=lambda lab: (
            temperature_cross_checks(lab) if lab.plan.calibrate_sensor else method.cross_checks(lab)
        ),
        calibration_steps=either(method.calibration_steps, _steps),
        measurement_steps=either(method.measurement_steps, lambda context: []),
    )


def tester_MPa(bench: Bench, mass_kg: float) -> float:
    """Return the absolute pressure of the dead-weight tester under a load: its own, plus the barometer's."""
    constants = StandardsConstants.of(bench)
    tester = DeadWeightTester(constants.tester_area_m2, constants.gravity_m_s2)
    return (tester.gauge_pressure(mass_kg, constants.tester_C) + constants.barometer_Pa) / MPA


def _masses(bench: Bench) -> list[float]:
    return [kg for kg in MASSES_KG if tester_MPa(bench, kg) <= bench.limits.p_max_MPa]


def _loading(bench: Bench) -> HandAction:
    """Return the hand action that loads or unloads the dead-weight tester."""
    choices = {
        f"{kg:g}": translatable("Float {kg:g} kg on the dead-weight tester", kg=kg) for kg in _masses(bench)
    }
    off = translatable("Unload the tester, and put the transducer back on the rig")
    return HandAction("dead_weight", translatable("Dead weights"), {**choices, OFF: off}, takes_s=60)


def _problems(context: Context[Any]) -> list[Problem]:
    plan, bench = context.plan, context.bench
    found = list(plan_limits.within_limits(plan.states(), bench.limits))
    if plan.calibration:
        found.append(
            Problem("sensor", "A sensor's calibration reuses no other.", "Remove the calibration key.")
        )
    if plan.calibrate_sensor == "gauge" and len(_masses(bench)) < 4:
        found.append(Problem("sensor", "The pressure limit leaves fewer than four masses.", "Raise it."))
    if plan.calibrate_sensor == "thermometer":
        if len(plan.grid()) < 3:
            found.append(Problem("sensor", "A quadratic needs three temperatures.", "Add to temperatures_K."))
        if "reference_channel" not in bench.instruments["thermometer"].settings:
            found.append(
                Problem("sensor", "The bench has no reference thermometer.", "Give its reference_channel.")
            )
    return found


def _steps(context: Context[Any]) -> list[Step]:
    role, temperatures = context.plan.calibrate_sensor, [states[0].T_K for states in context.plan.grid()]
    if role == "thermometer":
        temperatures += temperatures[-2::-1]
    steps = []
    for n, T_K in enumerate(temperatures):
        if role == "thermometer":
            keys, run, title = [f"{role}/{n}"], _compare, translatable("Thermometer at {T:g} K", T=T_K)
        else:
            keys = [f"{role}/{n}/{index}" for index in range(2 * len(_masses(context.bench)) - 1)]
            run, title = _load_tester, translatable("Transducer at {T:g} K", T=T_K)
        steps.append(Step(title, partial(run, T_K, keys), 3000 + 150 * len(keys), keys))
    return steps


def _settle(lab: Lab, T_K: float) -> None:
    start_bath(lab, T_K)
    lab.wait_until(*temperature_conditions(T_K, lab.plan.stability), timeout_s=12 * 3600)


def _compare(T_K: float, keys: list[str], lab: Lab) -> None:
    """Settle at a temperature, and record the thermometer together with the reference thermometer."""
    _settle(lab, T_K)
    thermometer, reference = lab.instrument("thermometer", Thermometer), []
    for _ in range(READINGS):
        lab.tick()
        reference.append(thermometer.reference_K())
    lab.record(Observation(KINDS["thermometer"], _readings(lab) | {"reference": reference}), keys[0])


def _load_tester(T_K: float, keys: list[str], lab: Lab) -> None:
    """Settle at a temperature, and record the gauge at each load of the tester, up and then down."""
    _settle(lab, T_K)
    masses = _masses(lab.bench)
    for key, kg in zip(keys, masses + masses[-2::-1], strict=True):
        lab.hand("dead_weight", f"{kg:g}")
        lab.wait((READINGS + 5) * lab.poll_s, translatable("Reading the transducer"))
        if not lab.has(key):
            readings = _readings(lab) | {"reference": [tester_MPa(lab.bench, kg)]}
            lab.record(Observation(KINDS["gauge"], readings, {"mass_kg": kg}), key)
    lab.hand("dead_weight", OFF)


def _readings(lab: Lab) -> dict[str, list[float]]:
    return {key: lab.recent(key, READINGS) for key in ("T_K", "p_MPa")}
