"""The twin of a rig, and the configuration from which a module in `rigs` builds it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields, is_dataclass, replace
from pathlib import Path
from typing import Any, Protocol, TypeVar

from physics.seeds import Seeds
from virtuallab.base.errors import InputError
from virtuallab.base.settings_files import did_you_mean
from virtuallab.engine.bench import Bench
from virtuallab.engine.site import VisibleState
from virtuallab.instruments.spec import Certificate
from virtuallab.planning.benches import usual_instrument
from virtuallab.records.model import Point
from virtuallab.simulator.clock import SimulatedClock
from virtuallab.simulator.device import Device

D = TypeVar("D")

NOT_IN_DESIGN = ("residue", "line_faults")
"""The keys of a bench's ``[simulation]`` table that are not parameters of the rig's design."""
STIFFNESS_MARGIN = 1.5
"""The ratio of a bench's `stiffest_MPa_cm3` to the true stiffness of a piston that pushes on a gas."""
MUST_BE_POSITIVE = ("_s", "_cm3", "period_us", "density_kg_m3")


@dataclass(frozen=True)
class TwinConfiguration:
    """Everything that is needed to build a twin: the bench, the plan, the seeds and the clock."""

    bench: Bench
    plan: Any
    seeds: Seeds
    clock: SimulatedClock
    inbox: Path
    """The folder into which simulated instruments deliver files."""

    def certificate(self, role: str) -> Certificate:
        """Return the certificate from which the errors of a role's simulated sensor are drawn."""
        return hidden_certificate(self.bench, role)

    def design(self, default: D, **uncertainties: float) -> D:
        """Return the true design of this twin: `default`, with hidden errors and the bench's overrides.

        `uncertainties` gives the standard uncertainty of each parameter that the bench knows only
        approximately. Its error is drawn from the seed. A value in the bench's ``[simulation]`` table
        replaces both: for example, ``bath_lag_s`` sets ``default.bath.lag_s``. An unknown key or an invalid
        value raises `InputError`.
        """
        changes = {key: value for key, value in self.bench.simulation.items() if key not in NOT_IN_DESIGN}
        known = parameters(default)
        for key, value in changes.items():
            if key not in known:
                advice = did_you_mean(key, list(known)) or f" It has {', '.join(known)}."
                raise InputError(f"[simulation]: the simulated rig has no parameter {key!r}.{advice}")
            if isinstance(value, str) or (key.endswith(MUST_BE_POSITIVE) and value <= 0 < known[key]):
                raise InputError(f"[simulation]: {key} must be a positive number, not {value!r}.")
        drawn = {key: known[key] + u * self.seeds.bounded_flaw(key) for key, u in uncertainties.items()}
        changed: D = _with_changes(default, drawn | changes, "")
        return changed


class Truth(Protocol):
    """A function that gives the true value of the property that a rig measures."""

    def __call__(self, T_K: float, p_MPa: float, point: Point | None = None) -> float:
        """Return the value in the unit of the rig's result, for the point's sample or else the first."""


@dataclass(frozen=True)
class Twin:
    """A simulated rig: its apparatus, its instruments, and access to its true state."""

    apparatus: Any
    """The rig's physics, from `physics.apparatus`."""
    devices: Mapping[str, Device]
    """The simulated instruments, by role."""
    hand_handlers: Mapping[str, Callable[[str], None]]
    """The function that carries out each hand action, by its key. It takes the action's value."""
    look: Callable[[], VisibleState]
    """Returns what a person at the rig would see, such as a burst rupture disc."""
    truth: Truth
    """Returns the true value of the measured property at a temperature and pressure."""
    pressure_and_temperature: Callable[[], tuple[float, float]]
    """Returns the true pressure in MPa and the cell's true temperature in K.

    On a rig with a high-pressure circuit, the pressure is the higher of the cell's and the piston's.
    """
    used: Callable[[], Mapping[str, float]] = dict
    """Returns the amounts of sample and consumables used so far, keyed by a label that has the unit."""
    unwired: Mapping[str, Device] = field(default_factory=dict)
    """The simulated instruments that have no cable, such as the HPLC's software, by role."""

    def truth_at(self, point: Point) -> float:
        """Return the true value of the property at the state and composition that a point reports."""
        return self.truth(point.T_K, point.p_MPa, point)


def hidden_certificate(bench: Bench, role: str) -> Certificate:
    """Return the certificate from which the errors of a role's simulated sensor are drawn.

    This is normally the bench's certificate. If the bench states no uncertainty, the shipped sensor's is
    used. If the certificate was itself measured on a simulated rig, that rig's original one is used.
    """
    stated = bench.instruments[role].certificate
    if stated.simulated_rig is None and role not in bench.uncertified:
        return stated
    usual = usual_instrument(bench.rig, role).certificate
    if stated.simulated_rig is not None:
        # This certificate measured the rig's errors. It must not replace them.
        return stated.simulated_sensor or usual
    return stated.model_copy(update={"U": usual.U, "U_relative": usual.U_relative})


def parameters(design: Any, prefix: str = "") -> dict[str, float]:
    """Return a design's numbers as a flat dictionary, keyed as in a bench's ``[simulation]`` table."""
    found: dict[str, float] = {}
    for each in fields(design):
        value = getattr(design, each.name)
        name = prefix + each.name
        found |= parameters(value, f"{name}_") if is_dataclass(value) else {name: value}
    return found


def _with_changes(design: Any, changes: Mapping[str, Any], prefix: str) -> Any:
    """Return a copy of a nested design, with the changes that are keyed as in `parameters`."""
    values = {}
    for each in fields(design):
        value, name = getattr(design, each.name), prefix + each.name
        values[each.name] = (
            _with_changes(value, changes, f"{name}_") if is_dataclass(value) else changes.get(name, value)
        )
    return replace(design, **values)
