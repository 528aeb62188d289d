"""The vibrating-tube densimeter."""

from virtuallab.engine.method import Context, Control, HandAction, Method, Task
from virtuallab.instruments.roles import Bath, Counter, Gauge, Piston, Thermometer, VacuumGauge
from virtuallab.methods.common import circuit, circuit_panel, thermostat, tube_readings
from virtuallab.methods.common.checks import boiling_MPa
from virtuallab.methods.common.tube_calibration import describe_tube
from virtuallab.methods.densimeter import procedure
from virtuallab.methods.densimeter.checks import problems
from virtuallab.methods.densimeter.equation import evaluate
from virtuallab.methods.densimeter.plan import DensimeterPlan
from virtuallab.methods.samples import literature
from virtuallab.records.model import Quantity
from virtuallab.text import say


def _controls(context: Context[DensimeterPlan]) -> list[Control]:
    first = context.plan.states()[0]
    return [
        *thermostat.bath_controls(context.bench.limits, first.T_K),
        *circuit_panel.piston_controls(context.bench, first.p_MPa),
    ]


def _hand_actions(context: Context[DensimeterPlan]) -> list[HandAction]:
    plan = context.plan
    return circuit_panel.circuit_hand_actions([plan.sample, "water", *[plan.second_fluid] * plan.two_fluid])


METHOD = Method(
    rig="densimeter",
    title=say("Vibrating-tube densimeter"),
    summary=say("Density from the period of a U-tube, 283 to 393 K and up to 140 MPa."),
    equation="ρ = A·τ² − B, with A and B from water and either the vacuum or a second fluid.",
    quantity=Quantity("rho_kg_m3", say("Density"), "ρ", "kg/m³"),
    plan_type=DensimeterPlan,
    roles={
        "bath": Bath,
        "thermometer": Thermometer,
        "gauge": Gauge,
        "counter": Counter,
        "piston": Piston,
        "vacuum": VacuumGauge,
    },
    channels=[
        thermostat.TEMPERATURE,
        circuit_panel.PRESSURE,
        tube_readings.PERIOD,
        thermostat.BATH,
        circuit_panel.PISTON,
        circuit_panel.VACUUM,
    ],
    controls=_controls,
    hand_actions=_hand_actions,
    tasks=[
        Task("clean", say("Clean and evacuate"), lambda lab: circuit.clean(lab, lab.plan.filling)),
        Task("fill_water", say("Fill with water"), lambda lab: circuit.fill(lab, "water", lab.plan.filling)),
        Task("fill_sample", say("Fill with the sample"), procedure.fill_with_sample),
        Task("settle", say("Wait until stable"), tube_readings.settle),
        Task("record_reference", say("Record a calibration point"), procedure.record_reference),
        Task("record", say("Record a point"), procedure.record_sample),
    ],
    interlocks=circuit_panel.piston_interlocks,
    safe_state=[circuit_panel.PISTON_STOPPED, thermostat.BATH_OFF],
    problems=problems,
    calibration_steps=procedure.calibration_steps,
    measurement_steps=procedure.measurement_steps,
    evaluate=evaluate,
    describe_calibration=lambda context: describe_tube(context, context.plan.two_fluid),
    reference=literature("density", 1.0),
    default_plan="densimeter-first",
    phase_boundary=boiling_MPa,
    shortcuts=[
        {"filling.vacuum_Pa": 15.0},
        {"stability.temperature_span_s": 150.0},
        {"pressure_order": "serpentine"},
    ],
    guards={"piston": ["gauge"], "bath": ["thermometer", "gauge"]},
)
