"""What every rig's plan has in common."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, ClassVar, Self

from pydantic import Field, model_validator

from virtuallab.settings_files import Settings

SampleData = dict[str, list[list[float]]]
Positive = Annotated[float, Field(gt=0)]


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
    pressures_MPa: list[Positive] = Field(min_length=1)


class Plan(Settings):
    FILE_KEYS: ClassVar[tuple[str, ...]] = ("calibration", "sample_table")
    """Keys that name a file, relative to the plan's own."""

    rig: str
    sample: str = Field(min_length=1)
    title: str = ""
    temperatures_K: list[Positive] = Field(default_factory=list)
    pressures_MPa: list[Positive] = Field(default_factory=list)
    isotherms: list[Isotherm] = Field(default_factory=list)
    """Isotherms with pressures of their own. They replace or follow those in `temperatures_K`."""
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

    def grid(self) -> list[list[State]]:
        """The states in the order of measurement, an isotherm at a time."""
        own = {isotherm.T_K: isotherm.pressures_MPa for isotherm in self.isotherms}
        seen: dict[tuple[float, float], int] = {}
        grid = []
        for T_K in self.temperatures_K + [T for T in own if T not in self.temperatures_K]:
            states = []
            for p_MPa in own.get(T_K, self.pressures_MPa):
                for _ in range(self.repeats):
                    seen[T_K, p_MPa] = seen.get((T_K, p_MPa), -1) + 1
                    states.append(State(float(T_K), float(p_MPa), seen[T_K, p_MPa]))
            grid.append(states)
        return grid

    def states(self) -> list[State]:
        return [state for isotherm in self.grid() for state in isotherm]
