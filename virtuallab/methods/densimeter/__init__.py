"""The vibrating-tube densimeter, which finds a liquid's density from the period of a U-tube.

This module assembles the rig's `Method` and `Rig` records. Start with `procedure`. The working equation is in
`virtuallab.subsystems.tube`, because the PvT cell uses it too.
"""

from virtuallab.base.text import translatable
from virtuallab.engine.context import Context
from virtuallab.engine.method import Method
from virtuallab.engine.panel import HandAction
from virtuallab.engine.rig import LazyImport, Rig, ThermoMLMethod
from virtuallab.instruments.roles import Bath, Counter, Gauge, Piston, Thermometer, VacuumGauge
from virtuallab.methods.densimeter import procedure
from virtuallab.methods.densimeter.checks import problems
from virtuallab.methods.densimeter.constants import DensimeterConstants
from virtuallab.methods.densimeter.plan import DensimeterPlan
from virtuallab.methods.densimeter.plan_texts import PLAN_TEXTS
from virtuallab.records.model import Observation, Quantity, Result
from virtuallab.samples.sample import samples_of
from virtuallab.subsystems import panel, record_checks
from virtuallab.subsystems.plan_checks.phases import boiling_MPa
from virtuallab.subsystems.pressure import cautions, circuit, circuit_panel, gauge_checks
from virtuallab.subsystems.sample_preparation import preparation
from virtuallab.subsystems.temperature import thermostat
from virtuallab.subsystems.tube import period_checks, tube_readings
from virtuallab.subsystems.tube.raw_periods import raw_periods
from virtuallab.subsystems.tube.tube_calibration import describe_tube
from virtuallab.subsystems.tube.vibrating_tube import evaluate_tube
from virtuallab.subsystems.uncertainty.sample_terms import DENSITY, literature


def _hand_actions(context: Context[DensimeterPlan]) -> list[HandAction]:
    liquids = [*(sample.name for sample in samples_of(context.plan)), "water", *context.plan.known_fluids]
    weighing = preparation.hand_actions(context, DensimeterConstants.of(context.bench).filling_cm3)
    return [*circuit_panel.circuit_hand_actions(liquids), *weighing]


def _evaluate(observation: Observation, context: Context[DensimeterPlan]) -> Result:
    return evaluate_tube(observation, context, DENSITY, two_fluid=context.plan.two_fluid, empty_kg_m3=50.0)


METHOD = Method(
    rig="densimeter",
    title=translatable("Vibrating-tube densimeter"),
    summary=translatable("Density from the period of a U-tube, 283 to 393 K and up to 140 MPa."),
    equation="ρ = A·τ² − B, with A and B from a reference liquid and either the vacuum or a second fluid.",
    quantity=Quantity("rho_kg_m3", translatable("Density"), "ρ", "kg/m³"),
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
        panel.PRESSURE,
        tube_readings.PERIOD,
        thermostat.BATH,
        circuit_panel.PISTON,
        panel.VACUUM,
    ],
    controls=circuit_panel.circuit_controls,
    hand_actions=_hand_actions,
    tasks=[
        circuit.CLEAN,
        panel.task("fill_water", lambda lab: circuit.fill(lab, "water", lab.plan.filling)),
        panel.task("fill_sample", procedure.fill_with_sample),
        panel.task("settle", tube_readings.settle),
        panel.task("record_reference", procedure.record_reference),
        panel.task("record", procedure.record_sample),
    ],
    interlocks=circuit_panel.piston_interlocks,
    cross_checks=lambda lab: [*gauge_checks.circuit_cross_checks(lab), *period_checks.tube_cross_checks(lab)],
    off_plan=record_checks.off_plan(0.005),
    idle_roles=circuit_panel.idle,
    safe_state=circuit_panel.SAFE_STATE,
    problems=problems,
    calibration_steps=procedure.calibration_steps,
    measurement_steps=procedure.measurement_steps,
    evaluate=_evaluate,
    evaluate_check=procedure.evaluate_check,
    raw_table=raw_periods(two_fluid_only=False),
    describe_calibration=lambda context: describe_tube(context, context.plan.two_fluid),
    reference=literature(DENSITY),
    commissioning=circuit.COMMISSIONING,
    default_plan="densimeter-first",
    phase_boundary=boiling_MPa,
    shortcuts=circuit.SHORTCUTS,
    needs_balance=preparation.needs_balance,
    cautions=cautions.circuit_cautions,
    guarding_sensors=circuit_panel.GUARDS,
)

RIG = Rig(
    METHOD,
    DensimeterConstants,
    twin=LazyImport("virtuallab.simulator.rigs.densimeter:TWIN"),
    drawing=LazyImport("ui.desktop.schematics.densimeter:DRAWING"),
    plan_texts=PLAN_TEXTS,
    thermoml_method=ThermoMLMethod("Vibrating tube method", listed=True),
)
