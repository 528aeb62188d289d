"""The isobaric flow calorimeter, which measures the heat capacity of a liquid.

The liquid enters a copper block, the *cell*, at the bath's temperature and leaves it 0.5 K colder. A Peltier
cools the cell at constant power, and a control heater holds its temperature. The heat that the liquid gives
up is therefore the drop in the heater's power. Start with `procedure` and `equation`.
"""

from virtuallab.base.text import translatable
from virtuallab.engine.lab import Task
from virtuallab.engine.method import Method
from virtuallab.engine.panel import Caution
from virtuallab.engine.rig import LazyImport, Rig, ThermoMLMethod
from virtuallab.instruments import roles
from virtuallab.methods.calorimeter import equation, guards, panel, procedure
from virtuallab.methods.calorimeter.checks import problems
from virtuallab.methods.calorimeter.constants import CalorimeterConstants
from virtuallab.methods.calorimeter.plan import CalorimeterPlan
from virtuallab.methods.calorimeter.plan_texts import PLAN_TEXTS
from virtuallab.methods.calorimeter.raw import RAW_POWERS
from virtuallab.records.model import Quantity
from virtuallab.subsystems import record_checks
from virtuallab.subsystems.panel import task
from virtuallab.subsystems.plan_checks.phases import boiling_MPa
from virtuallab.subsystems.pressure import cautions, circuit_panel
from virtuallab.subsystems.sample_preparation import sample_density
from virtuallab.subsystems.uncertainty.sample_terms import HEAT_CAPACITY, literature

METHOD = Method(
    rig="calorimeter",
    title=translatable("Flow calorimeter"),
    summary=translatable(
        "Heat capacity from the power that a flowing liquid gives up, 313 to 353 K and up to 25 MPa."
    ),
    equation="cₚ = (Q_net − (1 − αT)·Q_friction)/(V̇·ρ·ΔT), "
    "with Q_net = a + b·(Q_base − Q) calibrated electrically.",
    quantity=Quantity("cp_kJ_kg_K", translatable("Heat capacity"), "cₚ", "kJ/(kg·K)"),
    plan_type=CalorimeterPlan,
    roles={
        "bath": roles.Bath,
        "thermometer": roles.Thermometer,
        "ohmmeter": roles.Ohmmeter,
        "heater": roles.Generator,
        "peltier": roles.Supply,
        "calibrator": roles.Supply,
        "pump": roles.MeteringPump,
        "pump_thermometer": roles.Thermometer,
        "gauge": roles.Gauge,
        "piston": roles.Piston,
    },
    channels=panel.CHANNELS,
    controls=panel.controls,
    hand_actions=panel.hand_actions,
    tasks=[
        Task("fill_sample", translatable("Flush with the sample"), procedure.fill_with_sample),
        task("settle", procedure.settle),
        Task("record", translatable("Record a point at this flow"), procedure.record_sample),
    ],
    interlocks=guards.interlocks,
    cross_checks=guards.cross_checks,
    off_plan=record_checks.off_plan(0.005),
    idle_roles=lambda lab: [] if lab.settings.get("pump_on") else ["pump_thermometer"],
    safe_state=panel.SAFE_STATE,
    problems=problems,
    calibration_steps=procedure.calibration_steps,
    measurement_steps=procedure.measurement_steps,
    evaluate=equation.evaluate,
    evaluate_check=equation.evaluate_check,
    raw_table=RAW_POWERS,
    describe_calibration=equation.describe_calibration,
    reference=literature(HEAT_CAPACITY),
    commissioning=circuit_panel.GAS_COMMISSIONING,
    default_plan="calorimeter-first",
    phase_boundary=boiling_MPa,
    shortcuts=[
        {"electrical.ramps": 1, "electrical.step_mW": 10.0},
        {"flows_mL_min": [1.5, 1.75, 2.0]},
        {"flows_mL_min": [2.0]},
    ],
    needs_balance=sample_density.needs_balance,
    cautions=lambda lab: [Caution("pump_on", cautions.RUNS_DRY, above=0.0)] * ("pour" not in lab.declared),
    guarding_sensors={
        "piston": ["gauge"],
        "pump": ["gauge"],
        "bath": ["thermometer"],
        "heater": ["ohmmeter"],
        "peltier": ["ohmmeter"],
        "calibrator": ["ohmmeter"],
    },
)

RIG = Rig(
    METHOD,
    CalorimeterConstants,
    twin=LazyImport("virtuallab.simulator.rigs.calorimeter:TWIN"),
    drawing=LazyImport("ui.desktop.schematics.calorimeter:DRAWING"),
    plan_texts=PLAN_TEXTS,
    thermoml_method=ThermoMLMethod("Flow calorimetry", listed=True),
    instrument_names={
        "ohmmeter": translatable("ohmmeter"),
        "heater": translatable("heater"),
        "peltier": translatable("Peltier supply"),
        "calibrator": translatable("calibration heater"),
        "pump_thermometer": translatable("pump's thermometer"),
    },
)
