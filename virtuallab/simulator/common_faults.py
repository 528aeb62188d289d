"""The training faults that several rigs share, such as a leak, an air bubble or a drifting thermometer.

Where the physics differs between rigs, a function makes the fault from the rig's own `switch`.
"""

from physics.constants import ATMOSPHERE_PA, MPA
from physics.parts.sensor import Sensor
from virtuallab.base.text import translatable
from virtuallab.simulator.training_faults import LOG, RESULT, SeveritySetter, TrainingFault, attribute_setter
from virtuallab.simulator.twin import Twin

DRIFT_K_S, MOST_DRIFT_K = 1e-4, 0.5
BUBBLE_SHARE = 0.05


def _probes(twin: Twin) -> list[Sensor]:
    return list(getattr(twin.apparatus, "thermometers", None) or [twin.apparatus.thermometer])


def _drift(twin: Twin, dt: float) -> None:
    """Make the thermometers read higher as time passes, up to a limit."""
    for probe in _probes(twin):
        probe.drift = min(probe.drift + DRIFT_K_S * dt, MOST_DRIFT_K)


def _replace_probes(twin: Twin, severity: float) -> None:
    """Remove the thermometers' drift when the fault is cleared."""
    for probe in () if severity else _probes(twin):
        probe.drift = 0.0


def _bubble(twin: Twin, severity: float) -> None:
    """Put air in the cell. At severity 1 it would fill `BUBBLE_SHARE` of it at atmospheric pressure."""
    cell = twin.apparatus.circuit.cell
    cell.air = severity * BUBBLE_SHARE * ATMOSPHERE_PA * cell.volume


def _block(twin: Twin, severity: float) -> None:
    """Block or unblock the tubing between the piston and the cell."""
    twin.apparatus.circuit.blocked = bool(severity)
    twin.apparatus.circuit.set_isolation(False)


def creeping_leak(switch: SeveritySetter) -> TrainingFault:
    """Return a leak for a rig that regulates its pressure, where it shows as a creeping piston."""
    return TrainingFault(
        translatable("Leak"),
        switch,
        translatable("Does the piston creep in while the pressure stands still?"),
        translatable(
            "The regulator makes up for what is lost, so the gauge shows nothing. "
            "Only the piston's travel does."
        ),
        ["piston_cm3"],
    )


def falling_leak(switch: SeveritySetter) -> TrainingFault:
    """Return a leak for a rig with a closed cell, where it shows as a falling pressure."""
    return TrainingFault(
        translatable("Leak"),
        switch,
        translatable("Does the pressure of the shut cell fall at a steady temperature?"),
        translatable("A shut cell at a steady temperature can lose pressure only by losing what it holds."),
        ["p_MPa"],
    )


def air_bubble(switch: SeveritySetter) -> TrainingFault:
    """Return the fault of an air bubble in a vibrating tube, which matters most at low pressure."""
    return TrainingFault(
        translatable("Air bubble"),
        switch,
        translatable(
            "Record a point at a high and at a low pressure. Is the second much further below the literature?"
        ),
        translatable("Air is light, and pressure squeezes it, so its effect fades as the pressure rises."),
        [RESULT],
        gradual=False,
    )


def residue(switch: SeveritySetter) -> TrainingFault:
    """Return the fault of another liquid in the sample, which shifts the results equally at all pressures."""
    return TrainingFault(
        translatable("Residue in the tube"),
        switch,
        translatable("Are the points off the literature by the same amount at every pressure?"),
        translatable(
            "Another liquid has mixed into the sample. Unlike a bubble, it cannot be squeezed away."
        ),
        [RESULT],
        gradual=False,
    )


DRIFTING_THERMOMETER = TrainingFault(
    translatable("Drifting thermometer"),
    _replace_probes,
    translatable("Does the thermometer walk away from the bath's own reading?"),
    translatable(
        "The bath holds its temperature by a sensor of its own, "
        "so a steady gap is normal and a growing one is not."
    ),
    ["T_K", "bath_K"],
    _drift,
)
BATH_LOCAL = TrainingFault(
    translatable("Bath in local mode"),
    lambda twin, severity: setattr(twin.devices["bath"], "remote", not severity),
    translatable("Give the bath a slightly different setpoint. Does it refuse?"),
    translatable("Someone has taken the bath over at its panel. It goes on as it was, and obeys no command."),
    [LOG, "bath_K"],
    gradual=False,
)
CIRCUIT_LEAK = creeping_leak(attribute_setter("circuit", "leak_cm3_s_MPa", 5e-6))
AIR_BUBBLE = air_bubble(_bubble)
BLOCKED_LINE = TrainingFault(
    translatable("Blocked line"),
    _block,
    translatable("Ask for another pressure. Does the piston move while the gauge stands still?"),
    translatable(
        "The gauge is cut off from the piston, which could raise its own side to any pressure unseen."
    ),
    ["p_MPa", "piston_cm3", LOG],
    gradual=False,
)
EMERGENCIES = {
    "runaway_heater": TrainingFault(
        translatable("Runaway heater"),
        attribute_setter("bath", "stuck_on", True),
        translatable("Does the bath go on heating past its setpoint?"),
        translatable(
            "The heater's relay has welded. No command can switch it off: only cutting its mains does."
        ),
        ["bath_K", "T_K"],
        gradual=False,
    )
}


def circuit_state(twin: Twin) -> dict[str, float]:
    """Return the true temperature and pressure in the cell of a rig with a high-pressure circuit."""
    circuit = twin.apparatus.circuit
    return {"T_K": circuit.sample_K, "p_MPa": circuit.cell.pressure / MPA}
