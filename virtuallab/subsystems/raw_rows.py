"""Helpers with which the rigs interpret a table of raw readings that was recorded elsewhere.

Each row arrives as an `Observation` that declares a fluid's name. A rig's `raw` module decides which rows are
calibration points, sample points and checks.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from virtuallab.base.errors import InputError
from virtuallab.formats.raw_readings import RawReadings
from virtuallab.formats.tables.table import listed
from virtuallab.records.model import CHECK, SAMPLE, Observation
from virtuallab.samples.catalogue import built_in
from virtuallab.samples.references import reference_of

VACUUM_NAMES = ("vacuum", "vacío", "vacio", "empty")
SAME_K, SAME_MPA = 0.1, 0.1
"""Two rows are at the same state if they differ by no more than this."""


def fluid_of(observation: Observation) -> str:
    """Return the name of the row's fluid, which is empty if the table gives none."""
    return str(observation.declared["fluid"])


def is_vacuum(observation: Observation) -> bool:
    """Return whether the row's fluid is one of the names for a vacuum."""
    return fluid_of(observation).casefold() in VACUUM_NAMES


def is_water(name: str) -> bool:
    """Return whether the name means water, in English or Spanish."""
    return name.casefold() == "agua" or getattr(built_in(name), "coolprop_name", "") == "Water"


def has_equation(name: str) -> bool:
    """Return whether the named fluid can be a reference: it has an equation, or data of known uncertainty."""
    try:
        found = reference_of(name, None)
    except InputError:
        return False
    return found.has_equation or bool(found.fluid.u_relative)


def choose_sample(rows: RawReadings, names: Sequence[str], chosen: str | None) -> str:
    """Return the name of the fluid that is the table's sample.

    This is `chosen` if the user gave one. Otherwise it is the fluid of the rows that are marked as samples,
    or the one of `names` that cannot be a reference, or else the last of `names`. Raises InputError if that
    does not single out one fluid of the table.
    """
    marked = list(
        dict.fromkeys(
            fluid_of(observation) for observation in rows.observations if observation.kind == SAMPLE
        )
    )
    if chosen and (chosen in rows.fluids or names in ([], [""])):
        return chosen
    unknown = marked or [name for name in names if not has_equation(name)]
    if chosen or len(unknown) > 1 or not (names or marked):
        raise InputError(
            f"{rows.source}: say which fluid is the sample with --sample, from: {listed(rows.fluids)}."
        )
    return (unknown or names)[-1] or "sample"


def marked(observation: Observation, kind: str, fluid: str | None = None, **declared: Any) -> Observation:
    """Return a copy of the observation with this kind, and with a new fluid and further facts if given."""
    return replace(
        observation,
        kind=kind,
        declared={
            **observation.declared,
            "fluid": fluid_of(observation) if fluid is None else fluid,
            **declared,
        },
    )


def with_checks(observations: Sequence[Observation]) -> list[Observation]:
    """Return the observations, where a calibration point that is repeated after a sample becomes a check."""
    found: list[Observation] = []
    for observation in observations:
        after_sample = observation.kind != SAMPLE and any(each.kind == SAMPLE for each in found)
        again = after_sample and any(_repeats(observation, each) for each in found)
        found.append(marked(observation, CHECK) if again else observation)
    return found


def _repeats(observation: Observation, earlier: Observation) -> bool:
    """Return whether two observations have the same kind, fluid and state."""
    if (earlier.kind, fluid_of(earlier)) != (observation.kind, fluid_of(observation)):
        return False
    same_pressure = not fluid_of(observation) or abs(earlier.p_MPa - observation.p_MPa) <= SAME_MPA
    return same_pressure and abs(earlier.T_K - observation.T_K) <= SAME_K
