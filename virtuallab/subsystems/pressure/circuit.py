"""Procedures for a liquid circuit with a screw piston: cleaning, filling, pressurising and recharging.

Liquid is drawn from a funnel through the fill valve into the evacuated circuit. The isolation valve lies
between the piston and the cell, and the gauge is on the cell's side. When the piston's stroke runs out, the
piston is *recharged*: the cell is isolated, and liquid is drawn from the funnel or pushed back into it.
"""

from collections.abc import Callable, Sequence
from functools import partial

from pydantic import Field

from physics.constants import ROOM_K
from physics.fluids.base import Fluid
from virtuallab.base.errors import InputError, RunError
from virtuallab.base.settings_files import Settings
from virtuallab.base.text import translatable
from virtuallab.engine.conditions import Below, Condition, Near, Quiet, Until
from virtuallab.engine.lab import Lab, Step
from virtuallab.engine.method import CommissioningActions
from virtuallab.engine.panel import CLOSED, OPEN
from virtuallab.engine.plan import State
from virtuallab.instruments.roles import Piston
from virtuallab.records.model import CHECK
from virtuallab.subsystems.constants import PistonConstants, RoomConstants
from virtuallab.subsystems.panel import DONE, task
from virtuallab.subsystems.plan_checks.phases import lowest_liquid_MPa, unfrozen_MPa
from virtuallab.subsystems.pressure import gauges
from virtuallab.subsystems.pressure.gauge_checks import OPEN_AIR_S
from virtuallab.subsystems.pressure.piston_travel import PistonTravel
from virtuallab.subsystems.pressure.pressure_control import PressureControl
from virtuallab.subsystems.temperature.thermostat import (
    SHORTER_SETTLING,
    TemperatureStability,
    bath_time_s,
    start_bath,
    temperature_conditions,
)
from virtuallab.subsystems.valves import isolated, pump_down, set_valve, under_pressure

MOST_RECHARGES = 12
"""The number of recharges in one wait after which the run fails."""
SUCTION_S = 60.0
"""The time for which the fill valve stays open to let liquid in."""
COOL_ENOUGH_K = 3.0
"""The cell is filled once it is no more than this above the filling temperature."""
HEATING_SLACK_MPA = 0.2
"""How much further the pressure may rise above its setpoint while the temperature changes."""
FILLING_ESTIMATE_S = 10_000.0


class Filling(Settings):
    """The keys of a plan's ``[filling]`` table: how the circuit is cleaned and filled."""

    rinse: bool = True
    """Whether to rinse the circuit after draining it."""
    recharge: bool = True
    """Whether a person is there to recharge the piston. If not, a plan that needs it is refused."""
    degas: bool = True
    """Whether to degas the sample. Reference liquids are always degassed."""
    vacuum_Pa: float = Field(default=2.5, ge=2.1)
    """The pressure to which the circuit is evacuated before it is filled."""
    piston_share: float = Field(default=0.15, ge=0, le=1)
    """The piston's position while filling, as a fraction of its stroke.

    The part of the stroke behind it is room for the liquid to expand.
    """


def move_piston(lab: Lab, share: float) -> None:
    """Move the piston to the fraction `share` of its stroke, and wait until it is there."""
    piston = lab.instrument("piston", Piston)
    lab.set("piston_cm3", share * piston.stroke_cm3)
    moving = Until(lambda: not lab.part(PistonTravel).active, translatable("The piston is moving"))
    lab.wait_until(
        moving, timeout_s=1800 + 5 * piston.stroke_cm3 / PistonConstants.of(lab.bench).piston_step_cm3
    )


def hold_pressure(lab: Lab, p_MPa: float) -> None:
    """Set the pressure setpoint and switch the regulator on, without waiting."""
    lab.set("pressure_MPa", p_MPa)
    if not lab.part(PressureControl).active:
        lab.set("regulate", 1)


def wait_regulating(
    lab: Lab, *conditions: Condition, timeout_s: float = 6 * 3600.0, quiet: Quiet | None = None
) -> None:
    """Wait until the conditions are met, and recharge the piston whenever its stroke runs out.

    Raises RunError after `MOST_RECHARGES` recharges.
    """
    control = lab.part(PressureControl)
    for _ in range(MOST_RECHARGES):
        if lab.wait_until(
            *conditions, timeout_s=timeout_s, unless=lambda: bool(control.blocked), quiet=quiet
        ):
            return
        _recharge(lab, control.blocked)
    raise RunError(
        translatable(
            "{p:g} MPa was not held after {n} recharges of the piston. "
            "Look for a leak, an open valve or an empty funnel.",
            p=control.target_MPa,
            n=MOST_RECHARGES,
        )
    )


def go_to_pressure(lab: Lab, p_MPa: float) -> None:
    """Regulate to a pressure, and wait until the gauge is within the regulator's dead band of it."""
    hold_pressure(lab, p_MPa)
    wait_regulating(lab, Near("p_MPa", p_MPa, lab.part(PressureControl).dead_band_MPa))


def go_to_temperature(lab: Lab, state: State, fluid: Fluid, stability: TemperatureStability) -> None:
    """Bring the filled circuit to the temperature of `state`, and wait until it is stable.

    The regulator is on meanwhile, because heating a shut circuit raises its pressure. It holds a pressure
    near that of `state` at which the fluid neither boils nor freezes on the way.
    """
    # A resumed run may have been cut off in the middle of a recharge.
    set_valve(lab, "fill_valve", CLOSED)
    set_valve(lab, "isolation_valve", OPEN)
    if lab.cross_checked and _below_atmosphere(lab):
        # It may also have cooled and left a void, which the piston would close with no response from the
        # gauge.
        _draw_in(lab)
    coldest_K, hottest_K = sorted([state.T_K, lab.latest["T_K"]])
    highest_MPa = unfrozen_MPa(fluid, coldest_K, min(state.p_MPa, 0.9 * lab.bench.limits.p_max_MPa))
    lowest_MPa = lowest_liquid_MPa(fluid, hottest_K, cautious=True) + 0.1
    go_to_pressure(lab, min(max(highest_MPa, lowest_MPa), lab.bench.limits.p_max_MPa))
    start_bath(lab, state.T_K)
    control = lab.part(PressureControl)
    control.slack_MPa = HEATING_SLACK_MPA
    try:
        wait_regulating(lab, *temperature_conditions(state.T_K, stability), quiet=Quiet())
    finally:
        control.slack_MPa = 0.0


def settle_temperature(lab: Lab) -> None:
    """Wait until the temperature is stable at the bath's present setpoint, in manual operation."""
    if not lab.settings.get("bath_on") or "bath_K" not in lab.settings:
        raise InputError(translatable("Give the bath a setpoint and switch it on first."))
    wait_regulating(lab, *temperature_conditions(lab.settings["bath_K"], lab.plan.stability))


def depressurise(lab: Lab) -> None:
    """Lower a high pressure, and switch the regulator off.

    A pressure above 10 MPa is lowered to 8 MPa, unless the cell is isolated. The rig is not vented.
    """
    if lab.latest["p_MPa"] > 10 and not isolated(lab):
        go_to_pressure(lab, 8.0)
    lab.set("regulate", 0)


def clean(lab: Lab, filling: Filling) -> None:
    """Bleed, drain, rinse and evacuate the circuit, with the bath set to room temperature.

    After draining, the gauge is compared with the atmosphere. The circuit is left with the vacuum valve open,
    and with the piston in its position for filling.
    """
    start_bath(lab, max(ROOM_K, lab.bench.limits.T_min_K))
    set_valve(lab, "isolation_valve", OPEN)
    set_valve(lab, "vacuum_valve", CLOSED)
    set_valve(lab, "fill_valve", CLOSED)
    depressurise(lab)
    if under_pressure(lab):
        lab.hand("bleed", DONE)
    lab.hand("drain", DONE)
    lab.wait(OPEN_AIR_S[1] + 1, translatable("Checking the gauge against the atmosphere"))
    if filling.rinse:
        lab.hand("rinse", DONE)
    move_piston(lab, filling.piston_share)
    set_valve(lab, "vacuum_pump", "on")
    lab.hand("vacuum_valve", OPEN)
    pump_down(lab, filling.vacuum_Pa, 8 * 3600)


def fill(lab: Lab, liquid: str, filling: Filling, *, degas: bool = True) -> None:
    """Fill the circuit with the named liquid by suction, once the cell is cool.

    The circuit is cleaned first, unless it is already under vacuum.
    """
    if lab.declared["vacuum_valve"] != OPEN or not lab.latest["vacuum_Pa"] <= filling.vacuum_Pa:
        clean(lab, filling)
    filling_K = max(ROOM_K, lab.bench.limits.T_min_K)
    start_bath(lab, filling_K)
    lab.wait_until(Below("T_K", filling_K + COOL_ENOUGH_K), quiet=Quiet())
    lab.hand("vacuum_valve", CLOSED)
    lab.hand("vacuum_pump", "off")
    lab.hand("pour", liquid)
    if degas:
        lab.hand("degas", DONE)
    _draw_in(lab)


def manual_point_flags(lab: Lab, name: str, fluid: Fluid) -> list[str]:
    """Return the flags for a point of this sample that is recorded now, in manual operation.

    The point is flagged if another liquid was poured last, or if the pressure lets the sample boil.
    """
    doubts: list[str] = (
        []
        if lab.declared.get("pour") == name
        else [translatable("The sample was not the last liquid poured")]
    )
    if lab.latest["p_MPa"] < lowest_liquid_MPa(fluid, lab.latest["T_K"]):
        doubts.append(translatable("The pressure is too low to keep the sample from boiling"))
    return doubts


def liquid_steps(
    fluid: Fluid,
    name: str,
    kind: str,
    grid: Sequence[Sequence[State]],
    fill_up: Callable[[Lab], None],
    measure: Callable[[Lab, State], None],
    stability: TemperatureStability,
    point_s: float,
    filling_spares: Sequence[str] = (),
) -> list[Step]:
    """Return the steps that fill the circuit with one liquid and measure it, one step for each isotherm.

    States that are already recorded are skipped, so that a run can be resumed.

    Parameters
    ----------
    fluid, name
        The liquid's properties, and its name for the titles of the steps.
    kind
        The start of the keys of the points.
    grid
        The states, as one sequence for each isotherm.
    fill_up
        Cleans the circuit and fills it with the liquid.
    measure
        Records one point, once its temperature and pressure are reached.
    stability
        The criteria of a stable temperature.
    point_s
        The estimated time for one point.
    filling_spares
        The roles that may be silent during the filling.
    """

    def isotherm(states: Sequence[State], lab: Lab) -> None:
        states = [state for state in states if not lab.has(state.key(kind))]
        go_to_temperature(lab, states[0], fluid, stability)
        for state in states:
            go_to_pressure(lab, state.p_MPa)
            measure(lab, state)

    keys = [state.key(kind) for states in grid for state in states]
    name = translatable("{liquid}, as a check", liquid=name) if kind == CHECK else name
    steps = [
        Step(
            translatable("Clean, and fill with {liquid}", liquid=name),
            fill_up,
            FILLING_ESTIMATE_S,
            keys,
            filling_spares,
        )
    ]
    previous_K = ROOM_K
    for states in grid:
        T_K = states[0].T_K
        estimate_s = bath_time_s(previous_K, T_K, stability) + point_s * len(states)
        title = translatable("Measure {liquid} at {T:g} K", liquid=name, T=T_K)
        steps.append(
            Step(title, partial(isotherm, states), estimate_s, [state.key(kind) for state in states])
        )
        previous_K = T_K
    return steps


def _vent(lab: Lab) -> None:
    """Drain the circuit and leave it open to the air, for commissioning."""
    lab.hand("isolation_valve", OPEN)
    lab.hand(
        "drain",
        DONE,
        translatable("Let any pressure down slowly. Then drain the circuit, and leave it open to the air"),
    )


def _charge(lab: Lab) -> None:
    """Fill the evacuated circuit with water, for commissioning.

    The piston is first moved to mid-stroke if it is a hand pump, or too near an end stop to be tested.
    """
    stroke_cm3 = lab.bench.stroke_cm3
    if lab.bench.by_hand("piston") or not 0.05 * stroke_cm3 < lab.latest["piston_cm3"] < 0.85 * stroke_cm3:
        move_piston(lab, 0.5)
    lab.hand("pour", "water")
    lab.hand("degas", DONE)
    _draw_in(lab)


COMMISSIONING = CommissioningActions(_vent, _charge, "water")
CLEAN = task("clean", lambda lab: clean(lab, lab.plan.filling))
SHORTCUTS = ({"filling.vacuum_Pa": 15.0}, SHORTER_SETTLING, {"pressure_order": "serpentine"})
RELEASE_PRESSURE = Step(translatable("Lower the pressure"), depressurise, 60.0)


def _draw_in(lab: Lab) -> None:
    """Open the fill valve until liquid has flowed in and the gauge shows the atmosphere, then close it."""
    lab.hand("fill_valve", OPEN)
    lab.wait(SUCTION_S, translatable("Liquid is flowing in"))
    if lab.cross_checked and not isolated(lab) and _below_atmosphere(lab):
        waiting = translatable(
            "The gauge reads less than the atmosphere. "
            "No liquid comes in, or the gauge is frozen or in the wrong unit"
        )
        lab.wait_until(Until(lambda: not _below_atmosphere(lab), waiting), timeout_s=600)
    lab.hand("fill_valve", CLOSED)


def _below_atmosphere(lab: Lab) -> bool:
    """Return whether the gauge reads less than the atmosphere, by more than its zero tolerance."""
    return lab.latest["p_MPa"] < RoomConstants.of(lab.bench).atmosphere_MPa - gauges.zero_tolerance_MPa(
        lab.bench
    )


def _recharge(lab: Lab, direction: int) -> None:
    """Isolate the cell, restore the piston's stroke, and go on regulating.

    With `direction` +1 the piston is at its front stop, and draws liquid from the funnel. With −1 it is at
    its rear stop, and pushes the excess back into the funnel.
    """
    lab.log(translatable("Recharging the piston"), "info", "recharge")
    lab.set("regulate", 0)
    lab.hand("isolation_valve", CLOSED)
    if direction > 0:
        move_piston(lab, 0.15)
        _draw_in(lab)
    else:
        lab.hand("bleed", DONE)
        lab.hand("fill_valve", OPEN)
        if lab.cross_checked:
            lab.hand(
                "fill_valve",
                OPEN,
                translatable("Make sure that the fill valve is open: no gauge sees the next push"),
            )
        move_piston(lab, 0.6)
        lab.hand("fill_valve", CLOSED)
    lab.hand("isolation_valve", OPEN)
    lab.set("regulate", 1)
