"""The sample's density, for the rigs that need it and do not measure it."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any, ClassVar, Self

from pydantic import Field, model_validator

from physics.constants import MPA
from physics.fluids.base import Fluid, PropertyUnavailable
from physics.fluids.pure import pure_fluid
from virtuallab.base.errors import InputError
from virtuallab.base.settings_files import Settings
from virtuallab.base.text import say
from virtuallab.engine.context import Context, NotEvaluable, Problem
from virtuallab.engine.plan import Plan, SampleData, State
from virtuallab.methods.common import checks
from virtuallab.records.run import Run
from virtuallab.samples.catalogue import find_fluid, read_sample_table

COLUMN = "rho_kg_m3"
ASSUMED_U_KG_M3 = 1.0
"""Standard uncertainty of a table or an equation that states none."""
REACH_K, REACH_MPA = 1.0, 1.0


class Density(Settings):
    """Rows of [T_K, p_MPa, value] to fit, or else the name of a built-in fluid."""

    source: str
    name: str
    rows: list[list[float]] | None = None
    u_kg_m3: float = Field(default=ASSUMED_U_KG_M3, ge=0)
    simulated: bool = False

    def fluid(self) -> Fluid:
        return find_fluid(self.name, None if self.rows is None else {COLUMN: self.rows})

    def at(self, T_K: float, p_MPa: float) -> float:
        try:
            return self.fluid().density(T_K, p_MPa * MPA)
        except PropertyUnavailable as error:
            raise NotEvaluable(
                say("The sample's density is unknown here: {cause}.", cause=str(error))
            ) from None

    def covers(self, T_K: float, p_MPa: float) -> bool:
        span = self.fluid().span("density")
        return bool(
            span.T_min - REACH_K <= T_K <= span.T_max + REACH_K
            and span.p_min / MPA - REACH_MPA <= p_MPa <= span.p_max / MPA + REACH_MPA
        )


def from_run(path: str, sample: str) -> Density:
    run = Run(path)
    if run.quantity.key != COLUMN or run.sample.casefold() != sample.casefold():
        raise InputError(
            f"{path}: holds the {run.quantity.label.lower()} of {run.sample}, not the density of {sample}. "
            "Give density_run a densimeter run of this sample."
        )
    sound = [(point, point.result) for point in run.points if point.result and not point.flags]
    if not sound:
        raise InputError(f"{path}: holds no unflagged density. Measure some, or use density_table.")
    density = Density(
        source=f"Tait fit of the run {Path(path).name}",
        name=sample,
        rows=[[point.T_K, point.p_MPa, result.value] for point, result in sound],
        u_kg_m3=max(result.U for _, result in sound) / 2,
        simulated=run.simulated,
    )
    try:
        density.fluid()
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return density


def from_table(path: str, sample: str) -> Density:
    rows = read_sample_table(Path(path), sample).get(COLUMN)
    if not rows:
        raise InputError(f"{path}: has no column {COLUMN}. Give density_table a table of densities.")
    return Density(source=f"Tait fit of the table {Path(path).name}", name=sample, rows=rows)


def from_equation(name: str) -> Density:
    try:
        pure_fluid(name)
    except KeyError:
        raise InputError(
            f"density_equation: {name!r} has no reference equation. Name a pure fluid that CoolProp knows."
        ) from None
    return Density(source=f"reference equation of {name}", name=name)


def from_sample(sample: str, data: SampleData | None) -> Density:
    if data is None:
        return Density(source=f"published table or equation of {sample}", name=sample)
    return Density(source=f"Tait fit of your table of {sample}", name=sample, rows=data.get(COLUMN, []))


class PlanWithDensity(Plan):
    FILE_KEYS: ClassVar[tuple[str, ...]] = (*Plan.FILE_KEYS, "density_run", "density_table")

    density_run: str | None = None
    density_table: str | None = None
    density_equation: str | None = None
    density_u_kg_m3: float | None = Field(default=None, ge=0)
    density_data: Density | None = None
    """What those keys led to, which makes a stored plan self-contained."""

    @model_validator(mode="after")
    def _has_one_density(self) -> Self:
        if [self.density_run, self.density_table, self.density_equation].count(None) < 2:
            raise ValueError("give only one of density_run, density_table and density_equation.")
        return self

    def with_files_read(self, read: Callable[[str, str | None], SampleData | None]) -> Self:
        plan = super().with_files_read(read)
        return plan.model_copy(update={"density_data": plan.sample_density()})

    def sample_density(self) -> Density:
        if self.density_data is not None:
            found = self.density_data
        elif self.density_run is not None:
            found = from_run(self.density_run, self.sample)
        elif self.density_table is not None:
            found = from_table(self.density_table, self.sample)
        elif self.density_equation is not None:
            found = from_equation(self.density_equation)
        else:
            found = from_sample(self.sample, self.sample_data)
        if self.density_u_kg_m3 is None:
            return found
        return found.model_copy(update={"u_kg_m3": self.density_u_kg_m3})


def density_problems(context: Context[Any], states: Sequence[State]) -> Iterator[Problem]:
    source, remedy = context.plan.sample_density(), "Give a density_run, density_table or density_equation"
    try:
        beyond = [state for state in states if not source.covers(state.T_K, state.p_MPa)]
    except (PropertyUnavailable, InputError) as error:
        yield Problem("no-density", f"{str(error).rstrip('.')}.", f"{remedy}.")
        return
    if context.plan.density_equation:
        yield from checks.stays_liquid(source.fluid(), states)
    if source.simulated and context.bench.live:
        yield Problem(
            "no-density", "A simulated density says nothing about a real sample.", f"{remedy} of it."
        )
    if beyond:
        message = f"The {source.source} is extrapolated at {checks.listed(beyond)}."
        yield Problem("density-span", message, f"{remedy} that covers them.", "warning")
