"""The static-analytic solubility cell, which measures the solubility of a solid in supercritical CO₂.

The solid dissolves in stirred CO₂, and a valve sends small samples to an HPLC. This module assembles the
rig's `Method` and `Rig` records, with its controls, hand actions and cautions. Start with `procedure` and
`equation`.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from physics.fluids.solutes import SOLUTE_NAMES
from virtuallab.base.text import translatable
from virtuallab.engine.context import Context
from virtuallab.engine.lab import Control, Effect, Lab, Task
from virtuallab.engine.method import CommissioningActions, Method
from virtuallab.engine.panel import CLOSED, OPEN, Caution, Channel, HandAction
from virtuallab.engine.rig import LazyImport, Rig, ThermoMLMethod
from virtuallab.instruments import roles
from virtuallab.methods.solubility import equation, guards, injections, procedure, solutes
from virtuallab.methods.solubility.checks import LOWEST_MPA, problems
from virtuallab.methods.solubility.constants import SolubilityConstants
from virtuallab.methods.solubility.plan import SolubilityPlan
from virtuallab.methods.solubility.plan_texts import PLAN_TEXTS
from virtuallab.methods.solubility.raw import RAW_AREAS
from virtuallab.records.model import Quantity
from virtuallab.subsystems import panel, record_checks
from virtuallab.subsystems.pressure import cautions
from virtuallab.subsystems.sensor_calibration import with_sensor_calibration
from virtuallab.subsystems.temperature import thermostat
from virtuallab.subsystems.valves import vent_through


def _set_pump_pressure(lab: Lab, p_MPa: float) -> None:
    """Send a new pressure setpoint to the syringe pump, if it is running."""
    if lab.settings.get("pump_on"):
        lab.instrument("pump", roles.SyringePump).hold_pressure_MPa(p_MPa)


def _run_pump(lab: Lab, on: float) -> None:
    pump = lab.instrument("pump", roles.SyringePump)
    if on:
        pump.hold_pressure_MPa(lab.settings.setdefault("pressure_MPa", LOWEST_MPA))
    else:
        pump.stop()


def _turn_valve(lab: Lab, on: float) -> None:
    lab.instrument("valve", roles.Switch).set_on(bool(on))


def _controls(context: Context[SolubilityPlan]) -> list[Control]:
    first, limits = context.plan.states()[0], context.bench.limits
    setpoint, switch = thermostat.bath_controls(limits, first.T_K)
    return [
        replace(setpoint, label=translatable("Oven setpoint")),
        replace(switch, label=translatable("Oven")),
        Control(
            "pressure_MPa",
            translatable("Pump pressure"),
            _set_pump_pressure,
            "MPa",
            7.0,
            limits.p_max_MPa,
            2,
            first.p_MPa,
        ),
        Control("pump_on", translatable("Syringe pump"), _run_pump, effect=Effect.PUMPS),
        Control("inject", translatable("Valve to inject"), _turn_valve),
        Control("peak_start_s", translatable("Peak starts"), lambda lab, time_s: None, "s", 0, 36_000, 1),
        Control("peak_end_s", translatable("Peak ends"), lambda lab, time_s: None, "s", 0, 36_000, 1),
    ]


def _hand_actions(context: Context[SolubilityPlan]) -> list[HandAction]:
    plan = context.plan
    grams = solutes.solid_g(plan)
    loading = {
        f"{grams:g}": translatable(
            "Open the cell, clean it, and load {g:g} g of {solid}", g=grams, solid=plan.sample
        )
    }
    standards = {
        f"{c:g}": translatable("Inject the standard of {c:g} mg/L", c=c) for c in solutes.standards_mg_L(plan)
    }
    return [
        panel.valve("bottle_valve", translatable("Bottle valve")),
        panel.valve("feed_valve", translatable("Feed valve")),
        panel.valve("vent_valve", translatable("Vent valve")),
        panel.VACUUM_VALVE,
        panel.VACUUM_PUMP,
        panel.STIRRER,
        HandAction("load", translatable("Load the solid"), loading, takes_s=600),
        HandAction("standard", translatable("Inject a standard"), standards, takes_s=60),
    ]


def _idle(lab: Lab) -> list[str]:
    """Return the roles that are not needed now: a vacuum gauge or a resting pump behind closed valves."""
    shut = {name: lab.declared[f"{name}_valve"] == CLOSED for name in ("vacuum", "feed", "bottle")}
    pump_rests = shut["feed"] and shut["bottle"] and not lab.settings.get("pump_on")
    return ["vacuum"] * shut["vacuum"] + ["pump"] * pump_rests


def _cautions(lab: Lab) -> Iterator[Caution]:
    """Yield the cautions against opening or heating the cell under pressure, and against a dry pump."""
    yield from cautions.opening(lab, "load", "vacuum_valve", above_MPa=1.0)
    feeding, running = lab.declared["feed_valve"] == OPEN, lab.settings.get("pump_on")
    if lab.latest["p_MPa"] > 7 and (feeding or lab.declared["bottle_valve"] == OPEN):
        text = translatable(
            "With both valves open the cell empties into the bottle, which is not made for its pressure."
        )
        yield Caution("bottle_valve" if feeding else "feed_valve", text, OPEN)
    if lab.latest["pump_cm3"] < 1:
        yield Caution("pump_on", cautions.RUNS_DRY, above=0.0)
    if lab.latest["p_MPa"] > 7 and not (feeding and running):
        yield from cautions.heating(lab)


METHOD = with_sensor_calibration(
    Method(
        rig="solubility",
        title=translatable("Solubility cell"),
        summary=translatable(
            "Solubility of a solid in supercritical CO₂, by sampling into an HPLC, up to 25 MPa."
        ),
        equation="y/(1 − y) = c·V_standard·M_CO₂/(M_solute·V_loop·ρ_CO₂), "
        "with c from the line of the standards.",
        quantity=Quantity("y", translatable("Solubility"), "y", "mol/mol"),
        plan_type=SolubilityPlan,
        roles={
            "bath": roles.Bath,
            "thermometer": roles.Thermometer,
            "gauge": roles.Gauge,
            "pump": roles.SyringePump,
            "valve": roles.Switch,
            "vacuum": roles.VacuumGauge,
            "hplc": roles.Chromatograph,
        },
        channels=[
            thermostat.TEMPERATURE,
            replace(panel.PRESSURE, decimals=3),
            replace(thermostat.BATH, label=translatable("Oven")),
            replace(panel.PUMP_PRESSURE, every_s=0.0),
            Channel(
                "pump_cm3",
                translatable("Left in the pump"),
                "cm³",
                2,
                "pump",
                lambda pump: pump.volume_cm3(),
                10,
                odd=5.0,
                full_scale=103.0,
            ),
            panel.VACUUM,
            Channel("area", translatable("Last area"), "mAU·s", 1, span=(0.0, 5000.0), occasional=True),
        ],
        controls=_controls,
        hand_actions=_hand_actions,
        tasks=[
            Task("fill_sample", translatable("Load and evacuate"), procedure.load),
            Task("refill", translatable("Refill the pump"), procedure.refill),
            Task("leak_test", translatable("Test for leaks"), procedure.leak_test),
            Task("settle", translatable("Wait for saturation"), procedure.saturate),
            Task(
                "record",
                translatable("Sample, and record a point"),
                lambda lab: lab.record(injections.sample_cell(lab)),
            ),
        ],
        interlocks=guards.interlocks,
        cross_checks=guards.cross_checks,
        off_plan=record_checks.off_plan(0.05),
        idle_roles=_idle,
        safe_state=[
            (translatable("stop the pump"), lambda lab: lab.set("pump_on", 0)),
            (translatable("switch the oven off"), thermostat.switch_bath_off),
            (translatable("turn the valve to load"), lambda lab: lab.set("inject", 0)),
        ],
        problems=problems,
        calibration_steps=procedure.calibration_steps,
        measurement_steps=procedure.measurement_steps,
        evaluate=equation.evaluate,
        evaluate_check=equation.evaluate_check,
        raw_table=RAW_AREAS,
        describe_calibration=equation.describe_calibration,
        reference=solutes.reference_y,
        # The bottle's 6 MPa is too much for commissioning. Every run has its own leak test instead.
        commissioning=CommissioningActions(partial(vent_through, "vent_valve"), None),
        default_plan="solubility-first",
        poll_s=5.0,
        shortcuts=[{"stability.saturation_h": 20.5}],
        cautions=_cautions,
        guarding_sensors={"pump": ["gauge"], "bath": ["thermometer", "gauge"], "valve": ["gauge"]},
        samples=lambda: SOLUTE_NAMES,
    )
)

RIG = Rig(
    METHOD,
    SolubilityConstants,
    twin=LazyImport("virtuallab.simulator.rigs.solubility:TWIN"),
    drawing=LazyImport("ui.desktop.schematics.solubility:DRAWING"),
    plan_texts=PLAN_TEXTS,
    thermoml_method=ThermoMLMethod("Chromatography", listed=True),
    instrument_names={"valve": translatable("sampling valve"), "hplc": translatable("chromatograph")},
)
