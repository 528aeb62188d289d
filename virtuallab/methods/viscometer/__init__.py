"""The falling-body viscometer."""

from virtuallab.engine.method import Channel, Context, Control, HandAction, Method, Task
from virtuallab.instruments.roles import (
    Bath,
    Digitiser,
    Gauge,
    Generator,
    Piston,
    Switch,
    Thermometer,
    VacuumGauge,
)
from virtuallab.methods.common import circuit, circuit_panel, thermostat
from virtuallab.methods.common.checks import boiling_MPa
from virtuallab.methods.viscometer import procedure
from virtuallab.methods.viscometer.checks import problems, published_mPas
from virtuallab.methods.viscometer.equation import describe_line, evaluate
from virtuallab.methods.viscometer.falls import set_excitation, set_inverted
from virtuallab.methods.viscometer.plan import ViscometerPlan
from virtuallab.records.model import Quantity
from virtuallab.text import say


def _controls(context: Context[ViscometerPlan]) -> list[Control]:
    first = context.plan.states()[0]
    return [
        *thermostat.bath_controls(context.bench.limits, first.T_K),
        *circuit_panel.piston_controls(context.bench, first.p_MPa),
        Control("excitation", say("Coil excitation"), set_excitation),
        Control("inverted", say("Turn the cell over"), set_inverted),
    ]


def _hand_actions(context: Context[ViscometerPlan]) -> list[HandAction]:
    return circuit_panel.circuit_hand_actions([context.plan.sample, *context.plan.line.liquids])


METHOD = Method(
    rig="viscometer",
    title=say("Falling-body viscometer"),
    summary=say("Viscosity from the time a steel body takes to sink, 293 to 393 K and up to 120 MPa."),
    equation="η = a + b·(ρ_s − ρ)·Δt, with one line through the reference liquids for all T and p.",
    quantity=Quantity("eta_mPa_s", say("Viscosity"), "η", "mPa·s"),
    plan_type=ViscometerPlan,
    roles={
        "bath": Bath,
        "thermometer": Thermometer,
        "gauge": Gauge,
        "generator": Generator,
        "digitiser": Digitiser,
        "solenoid": Switch,
        "piston": Piston,
        "vacuum": VacuumGauge,
    },
    channels=[
        thermostat.TEMPERATURE,
        circuit_panel.PRESSURE,
        Channel("fall_s", say("Fall time"), "s", 3, charted=True),
        thermostat.BATH,
        circuit_panel.PISTON,
        circuit_panel.VACUUM,
    ],
    controls=_controls,
    hand_actions=_hand_actions,
    tasks=[
        Task("clean", say("Clean and evacuate"), lambda lab: circuit.clean(lab, lab.plan.filling)),
        Task("fill_sample", say("Fill with the sample"), procedure.fill_with_sample),
        Task("settle", say("Wait until stable"), procedure.settle),
        Task("fall", say("Time one fall"), procedure.trial_fall),
        Task("record_reference", say("Record a calibration point"), procedure.record_reference),
        Task("record", say("Record a point"), procedure.record_sample),
    ],
    interlocks=circuit_panel.piston_interlocks,
    safe_state=[
        circuit_panel.PISTON_STOPPED,
        thermostat.BATH_OFF,
        (say("turn the cell upright"), lambda lab: set_inverted(lab, 0)),
        (say("switch the coils off"), lambda lab: set_excitation(lab, 0)),
    ],
    problems=problems,
    calibration_steps=procedure.calibration_steps,
    measurement_steps=procedure.measurement_steps,
    evaluate=evaluate,
    describe_calibration=describe_line,
    reference=published_mPas,
    default_plan="viscometer-first",
    phase_boundary=boiling_MPa,
    shortcuts=[
        {"filling.vacuum_Pa": 15.0},
        {"stability.temperature_span_s": 150.0},
        {"pressure_order": "serpentine"},
        {"falls.count": 3},
    ],
    guards={"piston": ["gauge"], "bath": ["thermometer", "gauge"]},
)
