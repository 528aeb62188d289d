"""The static-synthetic PvT cell."""

from dataclasses import replace
from functools import partial

from physics.constants import MPA
from physics.fluids.base import PropertyUnavailable
from physics.fluids.loaded import MIXTURE_NAMES
from virtuallab.engine.method import Channel, Context, Control, HandAction, Method, Task
from virtuallab.instruments import roles
from virtuallab.methods.common import circuit_panel, thermostat, tube_readings
from virtuallab.methods.common.circuit_panel import DONE
from virtuallab.methods.common.sensor_calibration import with_sensor_calibration
from virtuallab.methods.common.tube_calibration import describe_tube
from virtuallab.methods.pvt import procedure, samples
from virtuallab.methods.pvt.checks import problems
from virtuallab.methods.pvt.equation import evaluate
from virtuallab.methods.pvt.plan import PvtPlan
from virtuallab.records.model import Quantity
from virtuallab.text import say


def _controls(context: Context[PvtPlan]) -> list[Control]:
    first = context.plan.states()[0]
    return [
        *thermostat.bath_controls(context.bench.limits, first.T_K),
        *circuit_panel.piston_controls(context.bench, first.p_MPa),
    ]


def _hand_actions(context: Context[PvtPlan]) -> list[HandAction]:
    adding = {
        each.component: say(
            "Add about {g:.4f} g of {name}, and put the cell back on the balance",
            g=each.grams,
            name=each.component,
        )
        for each in samples.charges_of(context.plan)
    }
    filling = {name: say("Fill the tube with {liquid}", liquid=name) for name in procedure.REFERENCES}
    emptying = say("Empty, clean and evacuate tube and cell, and put the cell on the balance")
    return [
        HandAction("empty", say("Empty and clean"), {DONE: emptying}, takes_s=1800),
        HandAction("reference", say("Fill with a reference"), filling, takes_s=300),
        HandAction("add", say("Add"), adding, takes_s=300),
        HandAction(
            "mount",
            say("Mount the cell"),
            {DONE: say("Mount the cell, and open it to the tube")},
            takes_s=600,
        ),
        circuit_panel.stirrer(),
    ]


def _published(plan: PvtPlan, T_K: float, p_MPa: float) -> float | None:
    try:
        return samples.fluid_of(plan).density(T_K, p_MPa * MPA)
    except PropertyUnavailable:
        return None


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
            replace(circuit_panel.PRESSURE, decimals=3),
            tube_readings.PERIOD,
            thermostat.BATH,
            circuit_panel.PISTON,
            Channel("mass_g", say("Balance"), "g", 4),
        ],
        controls=_controls,
        hand_actions=_hand_actions,
        tasks=[
            Task("fill_water", say("Fill with water"), partial(procedure.fill, "water")),
            Task("fill_sample", say("Weigh in and mix the sample"), procedure.load),
            Task("settle", say("Wait until stable"), tube_readings.settle),
            Task("record_reference", say("Record a calibration point"), procedure.record_reference),
            Task("record", say("Record a point"), procedure.record_sample),
            Task("bubble_point", say("Find the bubble point"), procedure.find_bubble_point),
        ],
        interlocks=circuit_panel.piston_interlocks,
        safe_state=[circuit_panel.PISTON_STOPPED, thermostat.BATH_OFF],
        problems=problems,
        calibration_steps=procedure.calibration_steps,
        measurement_steps=procedure.measurement_steps,
        evaluate=evaluate,
        describe_calibration=lambda context: describe_tube(context, True),
        reference=_published,
        default_plan="pvt-first",
        samples=lambda: [*MIXTURE_NAMES, "water", "toluene"],
        phase_boundary=samples.bubble_MPa,
        shortcuts=[{"stability.temperature_span_s": 150.0}, {"stability.mixing_h": 3.0}],
        guards={"piston": ["gauge"], "bath": ["thermometer", "gauge"]},
    )
)
