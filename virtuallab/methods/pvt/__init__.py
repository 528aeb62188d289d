"""The static-synthetic PvT cell."""

from dataclasses import replace
from functools import partial

from virtuallab.base.text import say
from virtuallab.engine.context import Context
from virtuallab.engine.lab import Task
from virtuallab.engine.method import Method
from virtuallab.engine.panel import Channel, HandAction
from virtuallab.instruments import roles
from virtuallab.methods.common import (
    balance,
    cautions,
    circuit_panel,
    panel,
    preparation,
    thermostat,
    tube_readings,
    witnesses,
)
from virtuallab.methods.common.panel import DONE
from virtuallab.methods.common.phases import boiling_MPa
from virtuallab.methods.common.raw_periods import raw_periods
from virtuallab.methods.common.sample_terms import DENSITY, literature
from virtuallab.methods.common.sensor_calibration import with_sensor_calibration
from virtuallab.methods.common.tube_calibration import describe_tube
from virtuallab.methods.pvt import procedure
from virtuallab.methods.pvt.checks import problems
from virtuallab.methods.pvt.equation import evaluate, judge
from virtuallab.methods.pvt.plan import PvtPlan
from virtuallab.records.model import Quantity
from virtuallab.samples.recipes import LIQUID_MIXTURES


def _hand_actions(context: Context[PvtPlan]) -> list[HandAction]:
    filling = {
        name: say("Fill the tube with {liquid}", liquid=name)
        for name in (*procedure.REFERENCES, *context.plan.known_fluids)
    }
    emptying = say("Empty, clean and evacuate tube and cell, and put the cell on the balance")
    return [
        HandAction("empty", say("Empty and clean"), {DONE: emptying}, takes_s=1800),
        HandAction("reference", say("Fill with a reference"), filling, takes_s=300),
        preparation.adding(context.plan, None),
        HandAction(
            "mount",
            say("Mount the cell"),
            {DONE: say("Mount the cell, and open it to the tube")},
            takes_s=600,
        ),
        panel.STIRRER,
        balance.standard_mass(context.plan),
    ]


METHOD = with_sensor_calibration(
    Method(
        rig="pvt",
        title=say("PvT cell"),
        summary=say("Density and bubble points of a mixture that is weighed in, to 363 K and 20 MPa."),
        equation="ρ = ρ_w + (τ² − τ_w²)·(ρ_w − ρ_N)/(τ_w² − τ_N²), from water and nitrogen at each state.",
        quantity=Quantity("rho_kg_m3", say("Density"), "ρ", "kg/m³"),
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
            Channel("mass_g", say("Balance"), "g", 4, span=(0.0, 220.0), occasional=True),
        ],
        controls=circuit_panel.circuit_controls,
        hand_actions=_hand_actions,
        tasks=[
            panel.task("fill_water", partial(procedure.fill, "water")),
            Task("fill_sample", say("Weigh in and mix the sample"), procedure.load_by_hand),
            panel.task("settle", tube_readings.settle),
            panel.task("record_reference", procedure.record_reference),
            panel.task("record", procedure.record_sample),
            Task("bubble_point", say("Find the bubble point"), procedure.find_bubble_point),
            preparation.CHECK_BALANCE,
        ],
        interlocks=circuit_panel.piston_interlocks,
        witnesses=lambda lab: [*witnesses.with_piston(lab), *witnesses.of_the_tube(lab)],
        off_plan=witnesses.off_plan(0.005),
        safe_state=circuit_panel.SAFE_STATE,
        problems=problems,
        calibration_steps=procedure.calibration_steps,
        measurement_steps=procedure.measurement_steps,
        evaluate=evaluate,
        judge_check=judge,
        raw=raw_periods(two_fluid_only=True),
        describe_calibration=lambda context: describe_tube(context, True),
        reference=literature(DENSITY),
        proving=circuit_panel.GAS_PROVING,
        default_plan="pvt-first",
        samples=lambda: [*LIQUID_MIXTURES, "water", "toluene"],
        phase_boundary=boiling_MPa,
        shortcuts=[thermostat.SHORTER_SETTLING, {"stability.mixing_h": 3.0}],
        cautions=lambda lab: cautions.opening(lab, "empty", "reference", "mount", above_MPa=3.0),
        guards=circuit_panel.GUARDS,
    )
)
