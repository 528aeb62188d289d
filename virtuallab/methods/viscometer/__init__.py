"""The falling-body viscometer, which finds a liquid's viscosity from the time a steel body takes to sink.

The body is timed between two coils, and the cell is turned over to bring it back. This module assembles the
rig's `Method` and `Rig` records. Start with `procedure` and `equation`.
"""

from virtuallab.base.text import translatable
from virtuallab.engine.context import Context
from virtuallab.engine.lab import Control, Task
from virtuallab.engine.method import Method
from virtuallab.engine.panel import Channel, HandAction
from virtuallab.engine.rig import LazyImport, Rig, ThermoMLMethod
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
from virtuallab.methods.viscometer import procedure
from virtuallab.methods.viscometer.checks import problems
from virtuallab.methods.viscometer.constants import ViscometerConstants
from virtuallab.methods.viscometer.equation import describe_calibration, evaluate, evaluate_check
from virtuallab.methods.viscometer.falls import set_excitation, set_inverted
from virtuallab.methods.viscometer.plan import ViscometerPlan
from virtuallab.methods.viscometer.plan_texts import PLAN_TEXTS
from virtuallab.methods.viscometer.raw import RAW_FALLS
from virtuallab.records.model import Quantity
from virtuallab.samples.sample import samples_of
from virtuallab.subsystems import panel, record_checks
from virtuallab.subsystems.plan_checks.phases import boiling_MPa
from virtuallab.subsystems.pressure import cautions, circuit, circuit_panel, gauge_checks
from virtuallab.subsystems.sample_preparation import preparation, sample_density
from virtuallab.subsystems.temperature import thermostat
from virtuallab.subsystems.uncertainty.sample_terms import VISCOSITY, literature


def _controls(context: Context[ViscometerPlan]) -> list[Control]:
    return [
        *circuit_panel.circuit_controls(context),
        Control("excitation", translatable("Coil excitation"), set_excitation),
        Control("inverted", translatable("Turn the cell over"), set_inverted),
    ]


def _hand_actions(context: Context[ViscometerPlan]) -> list[HandAction]:
    plan = context.plan
    liquids = [*(sample.name for sample in samples_of(plan)), *plan.known_fluids]
    weighing = preparation.hand_actions(
        context, ViscometerConstants.of(context.bench).filling_cm3, plan.flasks()
    )
    return [*circuit_panel.circuit_hand_actions(liquids), *weighing]


METHOD = Method(
    rig="viscometer",
    title=translatable("Falling-body viscometer"),
    summary=translatable(
        "Viscosity from the time a steel body takes to sink, 293 to 393 K and up to 120 MPa."
    ),
    equation="η = a + b·(ρ_s − ρ)·Δt, with one line through the reference liquids for all T and p.",
    quantity=Quantity("eta_mPa_s", translatable("Viscosity"), "η", "mPa·s"),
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
        panel.PRESSURE,
        Channel("fall_s", translatable("Fall time"), "s", 3, charted=True, span=(0.0, 60.0), occasional=True),
        thermostat.BATH,
        circuit_panel.PISTON,
        panel.VACUUM,
    ],
    controls=_controls,
    hand_actions=_hand_actions,
    tasks=[
        circuit.CLEAN,
        panel.task("fill_sample", procedure.fill_with_sample),
        panel.task("settle", procedure.settle),
        Task("fall", translatable("Time one fall"), procedure.trial_fall),
        panel.task("record_reference", procedure.record_reference),
        panel.task("record", procedure.record_sample),
    ],
    interlocks=circuit_panel.piston_interlocks,
    cross_checks=gauge_checks.circuit_cross_checks,
    off_plan=record_checks.off_plan(0.005),
    idle_roles=circuit_panel.idle,
    safe_state=[
        *circuit_panel.SAFE_STATE,
        (translatable("turn the cell upright"), lambda lab: set_inverted(lab, 0)),
        (translatable("switch the coils off"), lambda lab: set_excitation(lab, 0)),
    ],
    problems=problems,
    calibration_steps=procedure.calibration_steps,
    measurement_steps=procedure.measurement_steps,
    evaluate=evaluate,
    evaluate_check=evaluate_check,
    raw_table=RAW_FALLS,
    describe_calibration=describe_calibration,
    reference=literature(VISCOSITY),
    commissioning=circuit.COMMISSIONING,
    default_plan="viscometer-first",
    phase_boundary=boiling_MPa,
    shortcuts=[
        *circuit.SHORTCUTS,
        {"falls.count": 3},
    ],
    needs_balance=sample_density.needs_balance,
    cautions=cautions.circuit_cautions,
    guarding_sensors=circuit_panel.GUARDS,
)

RIG = Rig(
    METHOD,
    ViscometerConstants,
    twin=LazyImport("virtuallab.simulator.rigs.viscometer:TWIN"),
    drawing=LazyImport("ui.desktop.schematics.viscometer:DRAWING"),
    plan_texts=PLAN_TEXTS,
    thermoml_method=ThermoMLMethod("Falling-body viscometry"),
    instrument_names={
        "generator": translatable("generator"),
        "digitiser": translatable("digitiser"),
        "solenoid": translatable("solenoid"),
    },
)
