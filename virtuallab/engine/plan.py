"""The keys that every rig's plan has, and the grid of states that they describe.

Each rig's plan is a subclass of `Plan`. Plan files are read in `virtuallab.planning`.
"""

from collections.abc import Callable, Iterator, MutableMapping
from dataclasses import dataclass
from pathlib import PurePath
from typing import Any, ClassVar, Literal, Self

from pydantic import Field, model_validator

from virtuallab.base.settings_files import Settings
from virtuallab.engine.extra_budget_lines import ExtraBudgetLine
from virtuallab.engine.levels import Levels, Positive
from virtuallab.engine.sample_keys import Mixture, SampleData, SubstanceFacts, Weighing, Where

TableReader = Callable[[str, str | None, Where | None], SampleData | None]
"""Reads a substance's table, given its name, the table's file and the rows to choose."""


def _ordered(values: list[float], order: str) -> list[float]:
    return values if order == "as-written" else sorted(values, reverse=order == "down")


@dataclass(frozen=True)
class State:
    """The temperature and pressure of a planned point. `repeat` counts its earlier occurrences."""

    T_K: float
    p_MPa: float
    repeat: int = 0

    def key(self, kind: str) -> str:
        """Return the key of a point of this kind at this state, so that none is measured twice."""
        return f"{kind}/{self.T_K!r}/{self.p_MPa!r}/{self.repeat}"


class Isotherm(Settings):
    """One ``[[isotherms]]`` table of a plan: a temperature with pressures of its own."""

    T_K: Positive
    pressures_MPa: Levels = Field(min_length=1)


class Plan(Settings):
    """What to measure: the rig, the sample, and the temperatures and pressures."""

    FILE_KEYS: ClassVar[tuple[str, ...]] = ("calibration", "sample_table")
    """The keys that name a file, relative to the folder of the plan."""
    GASEOUS: ClassVar[bool] = False
    """Whether the rig's sample is a gas."""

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
    """The volume of sample that is available. For a mixture it is that of each composition."""
    repeats: int = Field(default=1, ge=1, le=100)
    calibration: str | None = None
    """A run file whose calibration to reuse."""
    sample_table: str | None = None
    """The user's own table of the sample's properties."""
    sample_where: Where | None = None
    """Chooses rows of that table, by the value in each named column."""
    sample_data: SampleData | None = None
    """A copy of those rows, which makes a stored plan self-contained."""
    new_sample: SubstanceFacts | None = None
    mixture: Mixture | None = None
    substances: dict[str, SubstanceFacts] = Field(default_factory=dict)
    """What is known of components and reference liquids, by name."""
    weighing: Weighing = Field(default_factory=Weighing)
    closing_check: bool = True
    """Whether to end by measuring something known. The budget allows for the deviation found."""
    check_fluid: str | None = None
    budget: list[ExtraBudgetLine] = Field(default_factory=list)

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

    @classmethod
    def file_places(cls, data: MutableMapping[str, Any]) -> Iterator[tuple[MutableMapping[str, Any], str]]:
        """Yield each table and key, in the raw data of a plan file, whose value names another file."""
        described = data.get("substances")
        tables = [data.get("new_sample"), *(described.values() if isinstance(described, dict) else ())]
        places = [(data, key) for key in cls.FILE_KEYS] + [
            (each, "table") for each in tables if isinstance(each, dict)
        ]
        return ((table, key) for table, key in places if isinstance(table.get(key), str | PurePath))

    @property
    def references(self) -> list[str]:
        """The names of the fluids that calibrate the rig."""
        return []

    @property
    def checked_with(self) -> str:
        """The name of the fluid of the closing check."""
        return self.check_fluid or (self.references[0] if self.references else "water")

    @property
    def known_fluids(self) -> list[str]:
        """The names of the reference fluids and of the closing check's fluid, each once."""
        return list(dict.fromkeys([*self.references, *[self.checked_with] * self.closing_check]))

    def with_files_read(self, read: TableReader) -> Self:
        """Return the plan with a copy of each table that it names, or that is kept for its substances."""
        copies: dict[str, Any] = {}
        if self.sample_data is None:
            own = self.new_sample or self.substances.get(self.sample) or SubstanceFacts()
            table, where = self.sample_table or own.table, self.sample_where or own.where
            copies["sample_data"] = read(self.sample, table, where)
        names = [*self.substances, *self.known_fluids, *(self.mixture.components if self.mixture else ())]
        for name in dict.fromkeys(names):
            facts = self.substances.get(name, SubstanceFacts())
            if facts.table_data is None and (rows := read(name, facts.table, facts.where)):
                copies.setdefault("substances", dict(self.substances))[name] = facts.model_copy(
                    update={"table_data": rows}
                )
        return self.model_copy(update=copies)

    @property
    def size(self) -> int:
        """The number of sample points, counted without building the grid."""
        own = {isotherm.T_K: len(isotherm.pressures_MPa) for isotherm in self.isotherms}
        listed = sum(own.get(T_K, len(self.pressures_MPa)) for T_K in self.temperatures_K)
        each = self.repeats * (listed + sum(own[T_K] for T_K in own.keys() - set(self.temperatures_K)))
        return each * (len(self.mixture.compositions) if self.mixture else 1)

    def grid(self) -> list[list[State]]:
        """Return the states in the order of measurement, as one list for each isotherm."""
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
        """Return all the states in the order of measurement."""
        return [state for isotherm in self.grid() for state in isotherm]
