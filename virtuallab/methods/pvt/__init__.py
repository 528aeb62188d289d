"""The static-synthetic PvT cell, which measures densities and bubble points of a mixture that is weighed in.

The stirred cell is joined to a vibrating tube, and a piston sets the pressure through nitrogen. This module
assembles the rig's `Method` and `Rig` records. Start with `procedure`.
"""

from dataclasses import replace
from functools import partial

from virtuallab.base.text import translatable
from virtuallab.engine.context import Context
from virtuallab.engine.lab import Task
from virtuallab.engine.method import Method
from virtuallab.engine.panel import Channel, HandAction
from virtuallab.engine.rig import LazyImport, Rig, ThermoMLMethod
from virtuallab.instruments import roles
from virtuallab.methods.pvt import procedure
from virtuallab.methods.pvt.checks import problems
from virtuallab.methods.pvt.constants import PvtConstants
from virtuallab.methods.pvt.equation import evaluate, evaluate_check
from virtuallab.methods.pvt.plan import PvtPlan
from virtuallab.methods.pvt.plan_texts import PLAN_TEXTS
from virtuallab.records.model import Quantity
from virtuallab.samples.recipes import LIQUID_MIXTURES
from virtuallab.subsystems import panel, record_checks
from virtuallab.subsystems.panel import DONE
from virtuallab.subsystems.plan_checks.phases import boiling_MPa
from virtuallab.subsystems.pressure import cautions, circuit_panel, gauge_checks
from virtuallab.subsystems.sample_preparation import balance, preparation
from virtuallab.subsystems.sensor_calibration import with_sensor_calibration
from virtuallab.subsystems.temperature import thermostat
from virtuallab.subsystems.tube import period_checks, tube_readings
from virtuallab.subsystems.tube.raw_periods import raw_periods
from virtuallab.subsystems.tube.tube_calibration import describe_tube
from virtuallab.subsystems.uncertainty.sample_terms import DENSITY, literature


def _hand_actions(context: Context[PvtPlan]) -> list[HandAction]:
    filling = {
        name: translatable("Fill the tube with {liquid}", liquid=name)
        for name in (*procedure.REFERENCES, *context.plan.known_fluids)
    }
    emptying = translatable("Empty, clean and evacuate tube and cell, and put the cell on the balance")
    return [
        HandAction("empty", translatable("Empty and clean"), {DONE: emptying}, takes_s=1800),
        HandAction("reference", translatable("Fill with a reference"), filling, takes_s=300),
        preparation.adding(context.plan, None),
        HandAction(
            "mount",
            translatable("Mount the cell"),
            {DONE: translatable("Mount the cell, and open it to the tube")},
            takes_s=600,
        ),
        panel.STIRRER,
        balance.standard_mass(context.plan),
    ]


METHOD = with_sensor_calibration(
    Method(
        rig="pvt",
        title=translatable("PvT cell"),
        summary=translatable(
            "Density and bubble points of a mixture that is weighed in, to 363 K and 20 MPa."
        ),
        equation="ρ = ρ_w + (τ² − τ_w²)·(ρ_w − ρ_N)/(τ_w² − τ_N²), from water and nitrogen at each state.",
        quantity=Quantity("rho_kg_m3", translatable("Density"), "ρ", "kg/m³"),
        plan_type=PvtPlan,
        roles={
            "bath": roles.Bath,
            "thermometer": roles.Thermometer,
            "gauge": roles.Gauge,
            "counter": roles.Counter,
            "piston": roles.Piston,
            "balance": roles.Balance,
        },
        channels=[
            thermostat.TEMPERATURE,
            replace(panel.PRESSURE, decimals=3),
            tube_readings.PERIOD,
            thermostat.BATH,
            circuit_panel.PISTON,
            Channel("mass_g", translatable("Balance"), "g", 4, span=(0.0, 220.0), occasional=True),
        ],
        controls=circuit_panel.circuit_controls,
        hand_actions=_hand_actions,
        tasks=[
            panel.task("fill_water", partial(procedure.fill, "water")),
            Task("fill_sample", translatable("Weigh in and mix the sample"), procedure.load_by_hand),
            panel.task("settle", tube_readings.settle),
            panel.task("record_reference", procedure.record_reference),
            panel.task("record", procedure.record_sample),
            Task("bubble_point", translatable("Find the bubble point"), procedure.find_bubble_point),
            preparation.CHECK_BALANCE,
        ],
        interlocks=circuit_panel.piston_interlocks,
        cross_checks=lambda lab: [
            *gauge_checks.piston_cross_checks(lab),
            *period_checks.tube_cross_checks(lab),
        ],
        off_plan=record_checks.off_plan(0.005),
        safe_state=circuit_panel.SAFE_STATE,
        problems=problems,
        calibration_steps=procedure.calibration_steps,
        measurement_steps=procedure.measurement_steps,
        evaluate=evaluate,
        evaluate_check=evaluate_check,
        raw_table=raw_periods(two_fluid_only=True),
        describe_calibration=lambda context: describe_tube(context, True),
        reference=literature(DENSITY),
        commissioning=circuit_panel.GAS_COMMISSIONING,
        default_plan="pvt-first",
        samples=lambda: [*LIQUID_MIXTURES, "water", "toluene"],
        phase_boundary=boiling_MPa,
        shortcuts=[thermostat.SHORTER_SETTLING, {"stability.mixing_h": 3.0}],
        cautions=lambda lab: cautions.opening(lab, "empty", "reference", "mount", above_MPa=3.0),
        guarding_sensors=circuit_panel.GUARDS,
    )
)

RIG = Rig(
    METHOD,
    PvtConstants,
    twin=LazyImport("virtuallab.simulator.rigs.pvt:TWIN"),
    drawing=LazyImport("ui.desktop.schematics.pvt:DRAWING"),
    plan_texts=PLAN_TEXTS,
    thermoml_method=ThermoMLMethod("Other PVT measurement", listed=True),
)
