"""The single-sinker densimeter, which finds the density of a gas from the buoyancy of a sinker.

A magnetic coupling hangs the sinker from a balance outside the cell. This module assembles the rig's `Method`
and `Rig` records, with its controls, hand actions and cautions. Start with `weighing` and `equation`.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from virtuallab.base.text import translatable
from virtuallab.engine.context import Context
from virtuallab.engine.lab import Control, Lab, Task
from virtuallab.engine.method import CommissioningActions, Method
from virtuallab.engine.panel import CLOSED, OPEN, Caution, Channel, HandAction
from virtuallab.engine.rig import LazyImport, Rig, ThermoMLMethod
from virtuallab.instruments import roles
from virtuallab.methods.sinker import equation, gases, guards, procedure
from virtuallab.methods.sinker.checks import problems
from virtuallab.methods.sinker.constants import SinkerConstants
from virtuallab.methods.sinker.plan import SinkerPlan
from virtuallab.methods.sinker.plan_texts import PLAN_TEXTS
from virtuallab.methods.sinker.raw import RAW_WEIGHINGS
from virtuallab.methods.sinker.weighing import LOW_RANGE_MPA, weigh
from virtuallab.records.model import Quantity
from virtuallab.samples.sample import samples_of
from virtuallab.subsystems import panel, record_checks
from virtuallab.subsystems.pressure import cautions
from virtuallab.subsystems.temperature import thermostat
from virtuallab.subsystems.uncertainty.sample_terms import DENSITY, literature
from virtuallab.subsystems.valves import vent_through

BEHIND_VALVES = {"vacuum": "vacuum_valve", "low_gauge": "low_valve"}
"""The sensors that are not needed while a valve is closed, each with that valve."""
SWITCHES = {
    "vent": translatable("Vent valve"),
    "coupling": translatable("Coupling"),
    "lift": translatable("Measuring position"),
    "changer": translatable("Tantalum on the pan"),
}
"""The roles that are simple switches, with the labels of their controls."""


def _switch(role: str, lab: Lab, on: float) -> None:
    lab.instrument(role, roles.Switch).set_on(bool(on))


def _controls(context: Context[SinkerPlan]) -> list[Control]:
    return [
        *thermostat.bath_controls(context.bench.limits, context.plan.states()[0].T_K),
        *(Control(role, label, partial(_switch, role)) for role, label in SWITCHES.items()),
    ]


def _hand_actions(context: Context[SinkerPlan]) -> list[HandAction]:
    highest = context.bench.limits.p_max_MPa
    pressures = {state.p_MPa for state in context.plan.states()} | {
        p for p in (1, 2, 5, 10, 15, 20) if p <= highest
    }
    filling = {
        f"{p:g}": translatable("Fill to {p:g} MPa from the bottle, then with the hand pump", p=p)
        for p in sorted(pressures)
    }
    names = [*(each.name for each in samples_of(context.plan)), *context.plan.known_fluids]
    bottles = {
        name: translatable("Connect the bottle of {gas}, and purge its line", gas=name) for name in names
    }
    return [
        HandAction("bottle", translatable("Connect"), bottles, takes_s=300),
        panel.valve("low_valve", translatable("Low gauge's valve")),
        panel.valve("drain_valve", translatable("Drain valve")),
        panel.VACUUM_VALVE,
        panel.VACUUM_PUMP,
        HandAction("fill", translatable("Fill to (MPa)"), filling),
    ]


def _cautions(lab: Lab) -> Iterator[Caution]:
    """Yield the cautions that protect the low-range gauge and the vacuum pump from the gas's pressure."""
    text = translatable(
        "The low gauge takes {p:g} MPa and no more. Keep its valve shut above that.", p=LOW_RANGE_MPA
    )
    if lab.latest["p_MPa"] > 1.1 * LOW_RANGE_MPA:
        yield Caution("low_valve", text, OPEN)
    if lab.declared["low_valve"] == OPEN:
        yield Caution("fill", text, above=LOW_RANGE_MPA)
    if lab.declared["vacuum_valve"] == OPEN:
        yield Caution("fill", translatable("The vacuum valve is open, so the gas would go into the pump."))
    yield from cautions.opening(lab, "vacuum_valve", above_MPa=1.0)


METHOD = Method(
    rig="sinker",
    title=translatable("Single-sinker densimeter"),
    summary=translatable(
        "Density of a gas from the buoyancy of a magnetically suspended sinker, up to 20 MPa."
    ),
    equation="ρ = (m_vacuum − m_fluid)/V(T, p), with m = (m_Ta − m_Ti)·[1 + (W − W_zero)/(W_Ta − W_Ti)].",
    quantity=Quantity("rho_kg_m3", translatable("Density"), "ρ", "kg/m³"),
    plan_type=SinkerPlan,
    roles={
        "bath": roles.Bath,
        "thermometer": roles.Thermometer,
        "gauge": roles.Gauge,
        "low_gauge": roles.Gauge,
        "balance": roles.Balance,
        "vacuum": roles.VacuumGauge,
        **dict.fromkeys(SWITCHES, roles.Switch),
    },
    channels=[
        thermostat.TEMPERATURE,
        replace(panel.PRESSURE, decimals=4, odd=0.002),
        Channel(
            "low_MPa",
            translatable("Low gauge"),
            "MPa",
            5,
            "low_gauge",
            lambda gauge: gauge.pressure_MPa(),
            odd=0.002,
        ),
        Channel(
            "balance_g",
            translatable("Balance"),
            "g",
            5,
            "balance",
            lambda balance: balance.mass_g(),
            odd=2e-4,
            span=(-70.0, 70.0),
        ),
        thermostat.BATH,
        panel.VACUUM,
    ],
    controls=_controls,
    hand_actions=_hand_actions,
    tasks=[
        Task("evacuate", translatable("Evacuate"), procedure.evacuate),
        Task("fill_sample", translatable("Evacuate and fill"), procedure.fill_sample),
        panel.task("settle", procedure.settle),
        Task("record", translatable("Weigh, and record a point"), lambda lab: lab.record(weigh(lab))),
    ],
    interlocks=guards.interlocks,
    cross_checks=guards.cross_checks,
    off_plan=record_checks.off_plan(0.03),
    idle_roles=lambda lab: [role for role, valve in BEHIND_VALVES.items() if lab.declared[valve] == CLOSED],
    safe_state=[
        thermostat.BATH_OFF,
        (translatable("close the vent valve"), lambda lab: lab.set("vent", 0)),
        (translatable("set the sinker down"), lambda lab: lab.set("lift", 0)),
        (translatable("switch the coupling off"), lambda lab: lab.set("coupling", 0)),
        (translatable("switch the mass changer off"), lambda lab: lab.set("changer", 0)),
    ],
    problems=problems,
    calibration_steps=procedure.calibration_steps,
    measurement_steps=procedure.measurement_steps,
    evaluate=equation.evaluate,
    evaluate_check=equation.evaluate_check,
    raw_table=RAW_WEIGHINGS,
    describe_calibration=equation.describe_calibration,
    reference=literature(DENSITY),
    commissioning=CommissioningActions(
        partial(vent_through, "drain_valve"), lambda lab: lab.hand("fill", "2")
    ),
    default_plan="sinker-first",
    samples=lambda: gases.NAMES,
    phase_boundary=gases.lowest_dew_MPa,
    poll_s=2.0,
    shortcuts=[thermostat.SHORTER_SETTLING, {"stability.balance_s": 15.0}],
    cautions=_cautions,
    guarding_sensors={"bath": ["thermometer", "gauge"], "vent": ["gauge"]},
)

RIG = Rig(
    METHOD,
    SinkerConstants,
    twin=LazyImport("virtuallab.simulator.rigs.sinker:TWIN"),
    drawing=LazyImport("ui.desktop.schematics.sinker:DRAWING"),
    plan_texts=PLAN_TEXTS,
    thermoml_method=ThermoMLMethod(
        "Buoyancy - hydrostatic balance with magnetic suspension - one sinker", listed=True
    ),
    instrument_names={
        "low_gauge": translatable("low-range gauge"),
        "vent": translatable("vent valve"),
        "coupling": translatable("magnetic coupling"),
        "lift": translatable("lift"),
        "changer": translatable("mass changer"),
    },
)
