"""The Stabinger viscometer, which gives a liquid's viscosity and density at atmospheric pressure.

The instrument works out both values itself, from a rotor that floats in a spinning tube and from a density
cell. This module assembles the rig's `Method` and `Rig` records. Start with `procedure`.
"""

from collections.abc import Iterator

from virtuallab.base.text import translatable
from virtuallab.engine.context import Context
from virtuallab.engine.interlocks import temperature_interlocks
from virtuallab.engine.lab import Lab
from virtuallab.engine.method import CommissioningActions, Method
from virtuallab.engine.panel import Caution, Channel, HandAction
from virtuallab.engine.rig import LazyImport, Rig, ThermoMLMethod
from virtuallab.instruments import roles
from virtuallab.methods.stabinger import equation, procedure
from virtuallab.methods.stabinger.checks import problems
from virtuallab.methods.stabinger.constants import StabingerConstants
from virtuallab.methods.stabinger.plan import StabingerPlan
from virtuallab.methods.stabinger.plan_texts import PLAN_TEXTS
from virtuallab.methods.stabinger.raw import RAW_RESULTS
from virtuallab.records.model import CalibrationSummary, Quantity
from virtuallab.samples.sample import samples_of
from virtuallab.subsystems import panel, record_checks
from virtuallab.subsystems.plan_checks.phases import boiling_MPa
from virtuallab.subsystems.sample_preparation import preparation
from virtuallab.subsystems.temperature import bath_checks, thermostat
from virtuallab.subsystems.uncertainty.sample_terms import VISCOSITY, literature

SCALDING_K = 328.15
"""Above this temperature, the window asks before the cell is rinsed or filled."""


def _hand_actions(context: Context[StabingerPlan]) -> list[HandAction]:
    liquids = [*(sample.name for sample in samples_of(context.plan)), *context.plan.known_fluids]
    injecting = {
        name: translatable("Inject {liquid} with a syringe, free of bubbles", liquid=name) for name in liquids
    }
    return [
        HandAction(
            "rinse",
            translatable("Rinse"),
            {panel.DONE: translatable("Empty the cell, rinse it and blow it dry")},
            takes_s=180,
        ),
        HandAction("pour", translatable("Inject"), injecting, takes_s=60),
        *preparation.hand_actions(context, StabingerConstants.of(context.bench).filling_cm3),
    ]


def _cautions(lab: Lab) -> Iterator[Caution]:
    if lab.latest["T_K"] > SCALDING_K:
        text = translatable(
            "The cell is at {T:.0f} K, and what comes out of it can scald. Cool it first.",
            T=lab.latest["T_K"],
        )
        yield from (Caution(key, text) for key in ("rinse", "pour"))


METHOD = Method(
    rig="stabinger",
    title=translatable("Stabinger viscometer"),
    summary=translatable(
        "Viscosity and density at atmospheric pressure, from a rotor that floats in a spinning tube."
    ),
    equation="η and ρ are the instrument's own, calibrated with its maker's liquids; ν = η/ρ.",
    quantity=Quantity("eta_mPa_s", translatable("Viscosity"), "η", "mPa·s"),
    plan_type=StabingerPlan,
    roles={
        "bath": roles.Bath,
        "thermometer": roles.Thermometer,
        "viscosity": roles.Viscometer,
        "density": roles.DensityMeter,
    },
    channels=[
        thermostat.TEMPERATURE,
        Channel(
            "eta_mPa_s",
            translatable("Viscosity"),
            "mPa·s",
            4,
            charted=True,
            span=(0.0, 20.0),
            occasional=True,
        ),
        Channel(
            "rho_kg_m3",
            translatable("Density"),
            "kg/m³",
            1,
            charted=True,
            span=(500.0, 1500.0),
            occasional=True,
        ),
        thermostat.BATH,
    ],
    controls=lambda context: thermostat.bath_controls(context.bench.limits, context.plan.states()[0].T_K),
    hand_actions=_hand_actions,
    tasks=[
        panel.task("fill_sample", procedure.fill_with_sample),
        panel.task("settle", procedure.settle),
        panel.task("record", procedure.record_sample),
    ],
    interlocks=temperature_interlocks,
    cross_checks=bath_checks.temperature_cross_checks,
    off_plan=record_checks.off_plan(0.0),
    safe_state=[thermostat.BATH_OFF],
    problems=problems,
    calibration_steps=lambda context: [],
    measurement_steps=procedure.measurement_steps,
    evaluate=equation.evaluate,
    evaluate_check=equation.evaluate_check,
    raw_table=RAW_RESULTS,
    describe_calibration=lambda context: CalibrationSummary(()),
    reference=literature(VISCOSITY),
    commissioning=CommissioningActions(),
    default_plan="stabinger-first",
    phase_boundary=boiling_MPa,
    shortcuts=[{"readings": 3}],
    needs_balance=preparation.needs_balance,
    cautions=_cautions,
    guarding_sensors={"bath": ["thermometer"]},
)

RIG = Rig(
    METHOD,
    StabingerConstants,
    twin=LazyImport("virtuallab.simulator.rigs.stabinger:TWIN"),
    drawing=LazyImport("ui.desktop.schematics.stabinger:DRAWING"),
    plan_texts=PLAN_TEXTS,
    thermoml_method=ThermoMLMethod("Stabinger viscometry"),
    instrument_names={"viscosity": translatable("viscometer"), "density": translatable("density cell")},
)
