"""What a rig's module in `rigs` is given, and what it returns."""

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
STIFFNESS_MARGIN = 1.5
"""By so much a bench's `stiffest_MPa_cm3` is above that of a piston that pushes on a gas."""
MUST_BE_POSITIVE = ("_s", "_cm3", "period_us", "density_kg_m3")


@dataclass(frozen=True)
class TwinConfiguration:
    bench: Bench
    plan: Any
    seeds: Seeds
    clock: SimulatedClock
    inbox: Path
    """A folder for instruments that deliver files."""

    def certificate(self, role: str) -> Certificate:
        return hidden_certificate(self.bench, role)

    def design(self, default: D, **uncertainties: float) -> D:
        """The rig's design, with ``[simulation]``: ``bath_lag_s`` reaches ``default.bath.lag_s``.

        `uncertainties` are the standard uncertainties of the parameters that the bench only thinks it knows.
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
    def __call__(self, T_K: float, p_MPa: float, point: Point | None = None) -> float:
        """The true property, in the unit of the rig's result, of the first sample or of a point's."""


@dataclass(frozen=True)
class Twin:
    apparatus: Any
    devices: Mapping[str, Device]
    """By role."""
    hands: Mapping[str, Callable[[str], None]]
    """By hand action; each takes the action's value."""
    look: Callable[[], VisibleState]
    truth: Truth
    strain: Callable[[], tuple[float, float]]
    """The highest pressure anywhere in the rig in MPa, and the cell's temperature in K."""
    used: Callable[[], Mapping[str, float]] = dict
    """Sample and consumables so far, each named with its unit."""
    unwired: Mapping[str, Device] = field(default_factory=dict)
    """Instruments that have no cable, by role."""

    def truth_at(self, point: Point) -> float:
        """At the state and the composition that the point reports."""
        return self.truth(point.T_K, point.p_MPa, point)


def hidden_certificate(bench: Bench, role: str) -> Certificate:
    """What a simulated sensor's errors are drawn from. With none stated, they are the shipped sensor's."""
    stated = bench.instruments[role].certificate
    if stated.simulated_rig is None and role not in bench.uncertified:
        return stated
    usual = usual_instrument(bench.rig, role).certificate
    if stated.simulated_rig is not None:
        # This certificate measured the rig's errors. It must not replace them.
        return stated.simulated_sensor or usual
    return stated.model_copy(update={"U": usual.U, "U_relative": usual.U_relative})


def parameters(design: Any, prefix: str = "") -> dict[str, float]:
    """A design's numbers, by the names that a bench file gives them."""
    found: dict[str, float] = {}
    for each in fields(design):
        value = getattr(design, each.name)
        name = prefix + each.name
        found |= parameters(value, f"{name}_") if is_dataclass(value) else {name: value}
    return found


def _with_changes(design: Any, changes: Mapping[str, Any], prefix: str) -> Any:
    values = {}
    for each in fields(design):
        value, name = getattr(design, each.name), prefix + each.name
        values[each.name] = (
            _with_changes(value, changes, f"{name}_") if is_dataclass(value) else changes.get(name, value)
        )
    return replace(design, **values)
