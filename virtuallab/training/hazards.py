"""Turns the twin's incidents into accidents with a lesson, and judges whether a rig is fit to be left."""

from collections.abc import Iterator
from dataclasses import dataclass

from physics.parts import incidents
from physics.parts.incidents import Incident
from virtuallab.base.text import translatable
from virtuallab.engine.bench import PRESSURE_MARGIN, Limits
from virtuallab.engine.interlocks import TEMPERATURE_MARGIN_K
from virtuallab.engine.lab import Effect, Lab
from virtuallab.simulator.twin import Twin

OVER_LIMIT, TOO_HOT, ON_FIRE, ABANDONED = "over-limit", "too-hot", "on-fire", "abandoned"
SERIOUS = (
    incidents.RELEASE,
    incidents.FLOOD,
    incidents.BURST,
    incidents.OVERRANGE,
    incidents.BOILED,
    ON_FIRE,
    ABANDONED,
)
"""The kinds of incident that end an attempt, and fail it."""
FIT_TO_LEAVE_MPA, RUINOUS_EXCESS_K = 2.0, 25.0
KEEPS_RUNNING = (Effect.HEATS, Effect.HOLDS_PRESSURE, Effect.PUMPS)
"""The effects of the controls that must be off when the rig is left."""
LESSONS = {
    incidents.RELEASE: translatable(
        "A jet at such a pressure goes through skin, and throws loose parts. "
        "Bring the pressure down first, and read the gauge before you open anything."
    ),
    incidents.FLOOD: translatable(
        "The trap cannot hold a whole filling, and the rest ruins the pump. Drain before you evacuate."
    ),
    incidents.BURST: translatable(
        "The disc is the last guard, and it throws the whole filling out. "
        "Look at what drove the pressure: the piston, the pump, or heat on a shut cell."
    ),
    incidents.OVERRANGE: translatable(
        "A part that is made for low pressure must be shut off before the pressure rises."
    ),
    incidents.SHOCK: translatable(
        "Seals and cell suffer from a sudden fall. Come down with the piston, and bleed only the rest."
    ),
    incidents.SHUT_IN: translatable(
        "A liquid cannot expand in a shut cell. Let the regulator or the pump give way while you heat."
    ),
    incidents.DRY: translatable(
        "The liquid cools and lubricates the pump's seals. Fill first, and watch the level."
    ),
    incidents.BOILED: translatable(
        "An open cell spits out a liquid that boils. Stay below its boiling point."
    ),
    incidents.SCALD: translatable("Cool the cell before you push its filling out."),
    OVER_LIMIT: translatable(
        "Tubing and seals are rated for the limit. The disc lies far above it, and does not protect them."
    ),
    TOO_HOT: translatable("Seals, sensors and the bath's fluid are rated for the limit."),
    ON_FIRE: translatable(
        "So far over its limit a bath's fluid can catch fire. If a heater ignores its commands, "
        "cut its mains."
    ),
    ABANDONED: translatable(
        "Whoever comes next cannot see a pressure, and a warm room raises it. Let it down before you leave."
    ),
}


@dataclass(frozen=True)
class Accident:
    """An incident as the trainee is told of it. `part` is the channel or valve concerned.

    `time_s` counts from the trainee's start. A `serious` accident ends the attempt.
    """

    time_s: float
    text: str
    lesson: str
    part: str
    serious: bool


def accident_of(incident: Incident, time_s: float) -> Accident:
    """Return the accident that an incident of the twin amounts to."""
    size = incident.size
    texts = {
        incidents.RELEASE: translatable("The rig was opened under pressure, at {p:.3g} MPa", p=size),
        incidents.FLOOD: translatable("The vacuum valve was opened on a full cell"),
        incidents.BURST: translatable("The rupture disc burst at {p:.3g} MPa", p=size),
        incidents.OVERRANGE: translatable("A low-pressure part was overranged, with {p:.3g} MPa", p=size),
        incidents.SHOCK: translatable("The cell was bled from {p:.3g} MPa", p=size),
        incidents.SHUT_IN: translatable("A shut-in liquid was heated, which added {p:.2g} MPa", p=size),
        incidents.DRY: translatable("The pump ran dry"),
        incidents.BOILED: translatable("The sample boiled out of the cell at {T:.0f} K", T=size),
        incidents.SCALD: translatable("The cell was emptied at {T:.0f} K", T=size),
        OVER_LIMIT: translatable("The pressure went beyond the rig's limit, to {p:.4g} MPa", p=size),
        TOO_HOT: translatable("The temperature went beyond the rig's limit, to {T:.0f} K", T=size),
        ON_FIRE: translatable("The rig overheated, to {T:.0f} K", T=size),
        ABANDONED: translatable("The rig was left under pressure, at {p:.3g} MPa", p=size),
    }
    return Accident(
        time_s, texts[incident.kind], LESSONS[incident.kind], incident.part, incident.kind in SERIOUS
    )


def note_exceeded_limits(twin: Twin, limits: Limits) -> None:
    """Note an incident on the twin if its true pressure or temperature is above the level of a trip."""
    p_MPa, T_K = twin.pressure_and_temperature()
    note, excess_K = twin.apparatus.incidents.note_while, T_K - limits.T_max_K
    note(p_MPa > (1 + PRESSURE_MARGIN) * limits.p_max_MPa, OVER_LIMIT, "p_MPa", p_MPa)
    note(excess_K > TEMPERATURE_MARGIN_K, TOO_HOT, "T_K", T_K)
    note(excess_K > RUINOUS_EXCESS_K, ON_FIRE, "T_K", T_K)


def abandoned(twin: Twin) -> Incident | None:
    """Return the incident that follows if the rig is left now, under pressure or with a stuck heater."""
    bath, (p_MPa, _) = twin.apparatus.bath, twin.pressure_and_temperature()
    if bath.stuck_on and not bath.cut_off:
        return Incident(ON_FIRE, "T_K", bath.cell_K + 3600 * bath.design.heating_K_s)
    return Incident(ABANDONED, "p_MPa", p_MPa) if p_MPa > FIT_TO_LEAVE_MPA else None


def left_running(lab: Lab) -> Iterator[str]:
    """Yield the label of everything that is still on: switches, then values, then hand switches."""
    for control in sorted(lab.controls.values(), key=lambda control: control.unit is not None):
        if control.effect in KEEPS_RUNNING and lab.settings.get(control.key):
            yield control.label
    for action in lab.hand_actions.values():
        if action.resting == "off" and lab.declared.get(action.key) == "on":
            yield action.label
