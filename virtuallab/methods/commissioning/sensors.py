"""The commissioning checks that need no pressure: certificates, reply times, units, bath and vacuum.

Each function enters its outcomes in the checklist.
"""

import math
from contextlib import suppress
from statistics import fmean

from physics.constants import ROOM_K
from virtuallab.base.text import translatable
from virtuallab.engine.bench import SECOND_MPA
from virtuallab.engine.conditions import Near, Settled
from virtuallab.engine.cross_checks import formatted_reading
from virtuallab.engine.lab import Lab, WaitTimedOut
from virtuallab.engine.panel import CLOSED, OPEN
from virtuallab.engine.polling import GRACE_S
from virtuallab.methods.commissioning import sheet
from virtuallab.methods.commissioning.sheet import Checklist
from virtuallab.subsystems import valves
from virtuallab.subsystems.constants import RoomConstants
from virtuallab.subsystems.pressure import gauges
from virtuallab.subsystems.temperature import bath_checks
from virtuallab.subsystems.temperature.thermostat import start_bath, switch_bath_off

TIMINGS = 5
"""The number of readings that are timed on each channel, and that are averaged for a gauge in open air."""
PLAUSIBLE = {"period_us": (100.0, 20_000.0), "thermistor_ohm": (100.0, 1e6), "pump_K": (273.0, 320.0)}
"""The usual range of each of these channels. A reading outside it suggests a wrong unit."""
UNIT_RATIOS = (0.001, 0.01, 0.1, 10.0, 14.5, 100.0, 145.0, 1000.0)
"""The ratios that arise when MPa, bar, kPa, mbar and psi are mistaken for one another."""
WARMER_K, OVERSHOOT_K, LONGEST_S = 6.0, 10.0, 3 * 3600.0
"""The bath test's rise above the room, the overshoot that ends it, and the longest wait."""
IN_AIR_PA, EVACUATED_PA = (3e4, 3e5), 30.0
"""The vacuum gauge's plausible range in open air, and the vacuum that must be reached."""


def certificates(lab: Lab) -> None:
    """Check that no instrument's certificate has expired, and name those that have no due date."""
    stated = {role: spec.certificate for role, spec in lab.bench.instruments.items()}
    expired: list[str] = [
        translatable(
            "The {role}'s certificate has expired: it was due on {due}.", role=role, due=str(each.due)
        )
        for role, each in stated.items()
        if each.expired
    ]
    undated = [role for role, each in stated.items() if (each.U or each.U_relative) and not each.due]
    if undated:
        passed_text = translatable(
            "None is overdue. These have no due date in the bench: {roles}.", roles=", ".join(undated)
        )
    else:
        passed_text = translatable("None is overdue.")
    lab.part(Checklist).enter_faults(sheet.CERTIFICATES, expired, passed_text)


def reply_times(lab: Lab) -> None:
    """Time five readings of each polled channel, and check that none takes longer than the guards wait."""
    slowest: dict[str, float] = {}
    for channel in lab.channels.values():
        if channel.read and channel.role and not lab.bench.by_hand(channel.role):
            for _ in range(TIMINGS):
                lab.tick()
                asked_s = lab.now()
                lab.read(channel.key)
                slowest[channel.role] = max(slowest.get(channel.role, 0.0), lab.now() - asked_s)
    slow: list[str] = [
        translatable(
            "The {role} takes up to {seconds:.1f} s for a reading, and the guards wait {limit:.0f} s. "
            "Shorten its measuring time, or raise its baud rate.",
            role=role,
            seconds=seconds,
            limit=GRACE_S,
        )
        for role, seconds in slowest.items()
        if seconds > GRACE_S
    ]
    times = ", ".join(f"{role} {seconds:.2f} s" for role, seconds in slowest.items())
    lab.part(Checklist).enter_faults(
        sheet.REPLY_TIMES, slow, translatable("The slowest of five: {times}.", times=times)
    )


def in_open_air(lab: Lab) -> None:
    """Check that the gauges show the atmosphere, and that the other readings are in their usual ranges.

    The gauge must just have been opened to the air.
    """
    lab.wait(10 * lab.poll_s, translatable("Checking the gauge against the atmosphere"))
    faults = [_against_atmosphere(lab, key) for key in ("p_MPa", SECOND_MPA) if key in lab.channels]
    passed_text = translatable("It reads {value}.", value=formatted_reading(lab, "p_MPa"))
    lab.part(Checklist).enter_faults(sheet.ATMOSPHERE, list(filter(None, faults)), passed_text)
    spans = {key: span for key, span in PLAUSIBLE.items() if key in lab.channels}
    if "vacuum_Pa" in lab.channels and not valves.under_pressure(lab):
        lab.hand("vacuum_pump", "off")
        lab.hand("vacuum_valve", OPEN)
        lab.wait(30, translatable("The vacuum gauge is open to the air"))
        spans["vacuum_Pa"] = IN_AIR_PA
    odd: list[str] = [
        translatable(
            "{name} reads {value}, where {low:g} to {high:g} is usual. Check its unit.",
            name=lab.channels[key].label,
            value=formatted_reading(lab, key),
            low=low,
            high=high,
        )
        for key, (low, high) in spans.items()
        if not low <= lab.latest[key] <= high
    ]
    values = ", ".join(formatted_reading(lab, key) for key in spans)
    lab.part(Checklist).enter_faults(
        sheet.UNITS, odd, translatable("The other readings are as usual: {values}.", values=values)
    )


def temperature(lab: Lab) -> None:
    """Check that the bath reaches its setpoint, and that the thermometer agrees with the bath.

    The setpoint is a few kelvin above the room, so that a frozen thermometer shows.
    """
    limits, checks = lab.bench.limits, lab.part(Checklist)
    T_K = min(max(ROOM_K + WARMER_K, limits.T_min_K), limits.T_max_K)
    tolerance_K = bath_checks.temperature_tolerance_K(lab.bench, T_K)
    highest_K = max(T_K, lab.latest["bath_K"]) + OVERSHOOT_K
    if lab.latest["bath_K"] > T_K + OVERSHOOT_K and bath_checks.in_fahrenheit(
        lab.latest["bath_K"], lab.latest["T_K"]
    ):
        return checks.enter(
            sheet.BATH,
            False,
            translatable(
                "The bath reads {value}. It seems to be in °F.", value=formatted_reading(lab, "bath_K")
            ),
        )
    start_bath(lab, T_K)
    with suppress(WaitTimedOut):
        lab.wait_until(
            Settled("bath_K", 0.3, 300.0),
            timeout_s=LONGEST_S,
            unless=lambda: lab.latest["bath_K"] > highest_K,
        )
    if not Near("bath_K", T_K, tolerance_K).met(lab):
        switch_bath_off(lab)
        return checks.enter(sheet.BATH, False, bath_checks.bath_alarm_text(lab, T_K))
    checks.enter(
        sheet.BATH,
        True,
        translatable("It holds {value}, set to {T:.2f} K.", value=formatted_reading(lab, "bath_K"), T=T_K),
    )
    lab.wait_until(Settled("T_K", 0.03, 600.0), timeout_s=LONGEST_S)
    if abs(gap_K := lab.latest["T_K"] - lab.latest["bath_K"]) > tolerance_K:
        return checks.enter(
            sheet.THERMOMETER, False, bath_checks.thermometer_alarm_text(lab, lab.latest["bath_K"])
        )
    detail = translatable(
        "It reads {value}, {gap:+.2f} K from the bath.", value=formatted_reading(lab, "T_K"), gap=gap_K
    )
    return checks.enter(sheet.THERMOMETER, True, detail)


def evacuate(lab: Lab) -> None:
    """Evacuate the rig, and check that the vacuum is reached and that the pressure gauge then reads zero."""
    checks = lab.part(Checklist)
    valves.set_valve(lab, "vacuum_valve", OPEN)
    lab.hand("vacuum_pump", "on")
    try:
        valves.pump_down(lab, EVACUATED_PA, LONGEST_S)
    except WaitTimedOut as error:
        checks.enter(
            sheet.VACUUM,
            False,
            translatable("{reason} Look for a leak or liquid in the lines.", reason=error.args[0]),
        )
    else:
        empty = abs(lab.latest["p_MPa"]) <= gauges.zero_tolerance_MPa(lab.bench)
        detail = translatable(
            "At {vacuum} the gauge reads {value}.",
            vacuum=formatted_reading(lab, "vacuum_Pa"),
            value=formatted_reading(lab, "p_MPa"),
        )
        frozen = translatable(
            "{reason} It is frozen or shut off, or the vacuum gauge is wrong.", reason=detail
        )
        checks.enter(sheet.VACUUM, empty, detail if empty else frozen)
    lab.hand("vacuum_valve", CLOSED)
    lab.hand("vacuum_pump", "off")


def _against_atmosphere(lab: Lab, key: str) -> str | None:
    """Return the likely fault if this gauge's channel does not show the atmosphere, or else None."""
    channel, usual_MPa = lab.channels[key], RoomConstants.of(lab.bench).atmosphere_MPa
    found_MPa = fmean(lab.recent(key, 1 if lab.bench.by_hand(channel.role or "") else TIMINGS))
    if abs(found_MPa - usual_MPa) <= gauges.zero_tolerance_MPa(lab.bench, channel.role or ""):
        return None
    ratio = found_MPa / usual_MPa
    if ratio < 0.2:
        cause = translatable("It is in the wrong unit, or it is not absolute.")
    elif any(abs(math.log(ratio / each)) < 0.15 for each in UNIT_RATIOS):
        cause = translatable("That is {ratio:.3g} times too much: it is in the wrong unit.", ratio=ratio)
    else:
        cause = translatable("Check its unit, its zero and its certificate's polynomial.")
    return translatable(
        "In open air the {role} reads {found:.4g} MPa, not {usual:g}. {cause}",
        role=channel.role,
        found=found_MPa,
        usual=usual_MPa,
        cause=cause,
    )
