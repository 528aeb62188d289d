"""The calorimeter's channels, controls, hand actions and safe state."""

from dataclasses import replace
from functools import partial

from virtuallab.base.errors import InputError
from virtuallab.base.text import translatable
from virtuallab.engine.context import Context, NotEvaluable
from virtuallab.engine.lab import Control, Effect, Lab
from virtuallab.engine.panel import Channel, HandAction
from virtuallab.instruments.roles import MeteringPump, Supply
from virtuallab.methods.calorimeter.cell_control import CellControl
from virtuallab.methods.calorimeter.constants import CalorimeterConstants
from virtuallab.methods.calorimeter.equation import THERMISTOR, calibration_at
from virtuallab.methods.calorimeter.plan import COOLING_K, CalorimeterPlan
from virtuallab.methods.calorimeter.procedure import needed_cm3
from virtuallab.samples.sample import samples_of
from virtuallab.subsystems import panel
from virtuallab.subsystems.pressure import circuit_panel
from virtuallab.subsystems.sample_preparation import preparation
from virtuallab.subsystems.temperature import thermostat

CHANNELS = [
    replace(
        thermostat.TEMPERATURE, label=translatable("Inlet temperature"), decimals=4, charted=False, odd=0.05
    ),
    replace(panel.PRESSURE, label=translatable("Back pressure"), decimals=3, charted=False),
    Channel(
        "thermistor_ohm",
        translatable("Thermistor"),
        "Ω",
        3,
        "ohmmeter",
        lambda meter: meter.resistance_ohm(),
        odd=15.0,
        span=(2000.0, 20_000.0),
    ),
    Channel("heater_mW", translatable("Heater power"), "mW", 3, charted=True, span=(0.0, 90.0)),
    Channel("cell_mK", translatable("Cell from target"), "mK", 2, charted=True, span=(-50.0, 50.0)),
    Channel(
        "flow_mL_min",
        translatable("Flow"),
        "mL/min",
        3,
        "pump",
        lambda pump: pump.flow_mL_min(),
        10,
        odd=0.0005,
        setpoint="flow_mL_min",
        span=(0.0, 10.0),
    ),
    panel.PUMP_PRESSURE,
    Channel(
        "pump_K",
        translatable("Pump head"),
        "K",
        2,
        "pump_thermometer",
        lambda probe: probe.temperature_K(),
        10,
        odd=0.05,
        span=(283.15, 323.15),
    ),
    Channel(
        "peltier_W",
        translatable("Peltier"),
        "W",
        4,
        "peltier",
        lambda supply: supply.power_W(),
        30,
        span=(0.0, 2.0),
    ),
    Channel(
        "calibrator_mW",
        translatable("Calibration heater"),
        "mW",
        3,
        "calibrator",
        lambda supply: 1e3 * supply.power_W(),
        30,
        odd=0.02,
        setpoint="calibrator_mW",
        span=(0.0, 100.0),
    ),
    thermostat.BATH,
    replace(circuit_panel.PISTON, charted=False),
]


def controls(context: Context[CalorimeterPlan]) -> list[Control]:
    """Return the controls of the bath, back pressure, pump, Peltier, calibration heater and cell controller.

    The bath's range is 0.25 K wider than the bench's at each end, because a planned temperature lies midway
    between inlet and outlet.
    """
    plan, bench, first = context.plan, context.bench, context.plan.states()[0]
    limits = bench.limits.model_copy(
        update={
            "T_min_K": bench.limits.T_min_K - COOLING_K / 2,
            "T_max_K": bench.limits.T_max_K + COOLING_K / 2,
        }
    )
    return [
        *thermostat.bath_controls(limits, first.T_K + COOLING_K / 2),
        *circuit_panel.piston_controls(bench, first.p_MPa)[:2],
        Control("flow_mL_min", translatable("Flow"), _set_flow, "mL/min", 0.001, 10, 3, plan.flows_mL_min[0]),
        Control("pump_on", translatable("Pump"), _run_pump, effect=Effect.PUMPS),
        Control(
            "peltier_V",
            translatable("Peltier"),
            partial(_set_supply_voltage, "peltier"),
            "V",
            0,
            2,
            3,
            CalorimeterConstants.of(bench).peltier_V,
            effect=Effect.HEATS,
        ),
        Control(
            "calibrator_mW",
            translatable("Calibration heater"),
            _set_calibration_power,
            "mW",
            0,
            100,
            1,
            effect=Effect.HEATS,
        ),
        Control("cell_control", translatable("Cell controller"), _control_cell, effect=Effect.HEATS),
        Control("kp", translatable("Proportional gain"), partial(_tune, "kp"), "K⁻¹", 0, 200, 2, plan.pid.kp),
        Control("ki", translatable("Integral gain"), partial(_tune, "ki"), "K⁻¹s⁻¹", 0, 20, 3, plan.pid.ki),
        Control("kd", translatable("Derivative gain"), partial(_tune, "kd"), "s·K⁻¹", 0, 200, 1, plan.pid.kd),
    ]


def hand_actions(context: Context[CalorimeterPlan]) -> list[HandAction]:
    """Return the hand actions: filling the pump's reservoir, and any weighings that the plan needs."""
    plan = context.plan
    names = [*(each.name for each in samples_of(plan)), *plan.known_fluids]
    pouring = {name: translatable("Fill the reservoir with degassed {liquid}", liquid=name) for name in names}
    weighing = preparation.hand_actions(context, needed_cm3(plan), plan.flasks())
    return [HandAction("pour", translatable("Fill the reservoir"), pouring, takes_s=120), *weighing]


def _set_flow(lab: Lab, flow_mL_min: float) -> None:
    lab.instrument("pump", MeteringPump).set_flow_mL_min(flow_mL_min)


def _run_pump(lab: Lab, on: float) -> None:
    lab.instrument("pump", MeteringPump).set_running(bool(on))
    lab.settings["pump_on"] = on


def _set_supply_voltage(role: str, lab: Lab, voltage_V: float) -> None:
    """Set the voltage of the supply with this role. A voltage of 0 switches its output off."""
    supply = lab.instrument(role, Supply)
    if voltage_V:
        supply.set_voltage_V(voltage_V)
    supply.set_output(bool(voltage_V))


def _set_calibration_power(lab: Lab, power_mW: float) -> None:
    """Set the calibration heater to a power, by the voltage √(P·R)."""
    _set_supply_voltage(
        "calibrator", lab, (power_mW / 1000 * CalorimeterConstants.of(lab.bench).calibration_ohm) ** 0.5
    )


def _control_cell(lab: Lab, on: float) -> None:
    """Switch the cell controller off, or on with its target 0.5 K below the bath's setpoint.

    Raises InputError if the thermistor has not been calibrated at that temperature.
    """
    if not on:
        lab.part(CellControl).release()
        return
    try:
        point = calibration_at(lab.context.calibration, THERMISTOR, lab.settings.get("bath_K", 0) - COOLING_K)
    except NotEvaluable as error:
        raise InputError(
            translatable(
                "{reason} Set the bath 0.25 K above a calibrated temperature first.", reason=error.args[0]
            )
        ) from None
    lab.part(CellControl).engage(point.mean("thermistor_ohm"), point.T_K)


def _tune(gain: str, lab: Lab, value: float) -> None:
    lab.part(CellControl).gains[gain] = value


SAFE_STATE = [
    (translatable("stop the pump"), lambda lab: _run_pump(lab, 0.0)),
    (translatable("switch the control heater off"), lambda lab: lab.part(CellControl).release()),
    (translatable("switch the calibration heater off"), lambda lab: lab.set("calibrator_mW", 0)),
    (translatable("switch the Peltier off"), lambda lab: lab.set("peltier_V", 0)),
    circuit_panel.PISTON_STOPPED,
    thermostat.BATH_OFF,
]
