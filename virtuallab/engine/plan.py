"""What every rig's plan has in common."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from virtuallab.base.settings_files import Settings

MOST_IN_A_RANGE = 1000

SampleData = dict[str, list[list[float]]]
Positive = Annotated[float, Field(gt=0)]


def _spread(given: Any) -> Any:
    """Write out each range ``{ from, to, step }``."""
    if not isinstance(given, list | dict):
        return given
    values = []
    for item in given if isinstance(given, list) else [given]:
        if not isinstance(item, dict):
            values.append(item)
            continue
        numbers: list[Any] = [item.get(key) for key in ("from", "to", "step")]
        if (
            len(item) != 3
            or not all(type(n) in (int, float) and math.isfinite(n) for n in numbers)
            or not item["step"]
        ):
            raise ValueError("a range is { from = 10, to = 140, step = 10 }, with finite numbers and a step.")
        first, span = item["from"], item["to"] - item["from"]
        if (steps := abs(span / item["step"]) + 1e-9) > MOST_IN_A_RANGE:
            raise ValueError(f"a range may have {MOST_IN_A_RANGE} steps at most.")
        values += [round(first + n * math.copysign(item["step"], span), 9) for n in range(int(steps) + 1)]
    return values


Levels = Annotated[list[Positive], BeforeValidator(_spread)]


def _ordered(values: list[float], order: str) -> list[float]:
    return values if order == "as-written" else sorted(values, reverse=order == "down")


@dataclass(frozen=True)
class State:
    """A planned point. `repeat` counts its earlier occurrences in the plan."""

    T_K: float
    p_MPa: float
    repeat: int = 0

    def key(self, kind: str) -> str:
        """Names the point in the run file, so that none is measured twice."""
        return f"{kind}/{self.T_K!r}/{self.p_MPa!r}/{self.repeat}"


class Isotherm(Settings):
    T_K: Positive
    pressures_MPa: Levels = Field(min_length=1)


class Plan(Settings):
    FILE_KEYS: ClassVar[tuple[str, ...]] = ("calibration", "sample_table")
    """Keys that name a file, relative to the plan's own."""

    rig: str
    sample: str = Field(min_length=1)
    title: str = ""
    temperatures_K: Levels = Field(default_factory=list)
    pressures_MPa: Levels = Field(default_factory=list)
    isotherms: list[Isotherm] = Field(default_factory=list)
    """Isotherms with pressures of their own. They replace or follow those in `temperatures_K`."""
    temperature_order: Literal["as-written", "up", "down"] = "as-written"
    pressure_order: Literal["as-written", "up", "down", "serpentine"] = "as-written"
    sample_cm3: Positive | None = None
    """How much sample there is."""
    repeats: int = Field(default=1, ge=1, le=100)
    calibration: str | None = None
    """A run file whose calibration to reuse."""
    sample_table: str | None = None
    """The user's own table of the sample's properties."""
    sample_data: SampleData | None = None
    """That table as [T_K, p_MPa, value] rows for each quantity, which makes a stored plan self-contained."""

    @model_validator(mode="after")
    def _has_states(self) -> Self:
        if not self.temperatures_K and not self.isotherms:
            raise ValueError("give temperatures_K and pressures_MPa, or [[isotherms]].")
        own = {isotherm.T_K for isotherm in self.isotherms}
        if len(own) < len(self.isotherms):
            raise ValueError("two [[isotherms]] have the same T_K; join their pressures.")
        if not self.pressures_MPa and not own.issuperset(self.temperatures_K):
            raise ValueError("give pressures_MPa, with at least one pressure.")
        return self

    def with_files_read(self, read: Callable[[str, str | None], SampleData | None]) -> Self:
        """The plan with the tables that it names copied in. `read` takes a sample's name and table."""
        if self.sample_data is not None:
            return self
        return self.model_copy(update={"sample_data": read(self.sample, self.sample_table)})

    @property
    def size(self) -> int:
        """How many states there are, without making them."""
        own = {isotherm.T_K: len(isotherm.pressures_MPa) for isotherm in self.isotherms}
        listed = sum(own.get(T_K, len(self.pressures_MPa)) for T_K in self.temperatures_K)
        return self.repeats * (listed + sum(own[T_K] for T_K in own.keys() - set(self.temperatures_K)))

    def grid(self) -> list[list[State]]:
        """The states in the order of measurement, an isotherm at a time."""
        own = {isotherm.T_K: isotherm.pressures_MPa for isotherm in self.isotherms}
        seen: dict[tuple[float, float], int] = {}
        grid = []
        temperatures = self.temperatures_K + [T for T in own if T not in self.temperatures_K]
        for index, T_K in enumerate(_ordered(temperatures, self.temperature_order)):
            states = []
            order = ("up", "down")[index % 2] if self.pressure_order == "serpentine" else self.pressure_order
            for p_MPa in _ordered(own.get(T_K, self.pressures_MPa), order):
                for _ in range(self.repeats):
                    seen[T_K, p_MPa] = seen.get((T_K, p_MPa), -1) + 1
                    states.append(State(float(T_K), float(p_MPa), seen[T_K, p_MPa]))
            grid.append(states)
        return grid

    def states(self) -> list[State]:
        return [state for isotherm in self.grid() for state in isotherm]
