"""Finds the sample's density, for the rigs that need it and do not measure it.

The first of these that exists is used: a density in a table of raw readings; the run, table or equation that
the plan names; the sample's own table or equation; a figure stated for room conditions; an estimate, for a
gas; and a volumetric flask that is weighed during the run.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, ClassVar, Self

from pydantic import Field, model_validator

from physics.constants import MPA, ROOM_K
from physics.fluids.base import Fluid, PropertyUnavailable
from physics.fluids.mixing import is_gas
from physics.fluids.partly_known import ConstantDensityLiquid, TypicalLiquid
from virtuallab.base.errors import InputError
from virtuallab.base.settings_files import Settings
from virtuallab.base.text import translatable
from virtuallab.engine.bench import BALANCE
from virtuallab.engine.context import Context, NotEvaluable, Problem
from virtuallab.engine.plan import Plan, State, TableReader
from virtuallab.records.run import Run
from virtuallab.samples.catalogue import built_in, find_fluid
from virtuallab.samples.own import read_sample_table
from virtuallab.samples.sample import Sample, samples_of
from virtuallab.subsystems.constants import SampleDensityConstants
from virtuallab.subsystems.plan_checks import plan_limits
from virtuallab.subsystems.plan_checks.phases import stays_liquid
from virtuallab.subsystems.sample_preparation import preparation
from virtuallab.subsystems.sample_preparation.composition import WEIGHTS_KG_M3

COLUMN = "rho_kg_m3"
REACH_K, REACH_MPA = 1.0, 1.0
"""How far beyond the range of its data a density may be used before it counts as extrapolated."""
ESTIMATE_U = 0.02
"""The standard uncertainty in g/cm³ of an estimated density, for a sample that no flask can hold."""


@dataclass(frozen=True)
class DensitySource:
    """A sample's density as a function of the state, with its uncertainty and its origin."""

    source: str
    """The origin in words, for messages."""
    fluid: Fluid
    u_kg_m3: float | None
    """The standard uncertainty, or None if the source states none."""
    simulated: bool = False
    """Whether the densities come from a simulated run."""

    def at(self, T_K: float, p_MPa: float) -> float:
        """Return the density in kg/m³. Raises NotEvaluable if the source has none at this state."""
        try:
            return self.fluid.density(T_K, p_MPa * MPA)
        except PropertyUnavailable as error:
            raise NotEvaluable(
                translatable("The sample's density is unknown here: {cause}.", cause=str(error))
            ) from None

    def u_at(self, T_K: float, p_MPa: float) -> float:
        """Return the standard uncertainty of the density in kg/m³.

        If the density is known only at room conditions, this includes the extrapolation to the state.
        """
        return math.hypot(
            self.u_kg_m3 or 0.0,
            self.fluid.density_u(T_K, p_MPa * MPA) if isinstance(self.fluid, TypicalLiquid) else 0.0,
        )

    def covers(self, T_K: float, p_MPa: float) -> bool:
        """Return whether the state is within the range of the source's data, or close to it."""
        span = self.fluid.span("density")
        return bool(
            span.T_min - REACH_K <= T_K <= span.T_max + REACH_K
            and span.p_min / MPA - REACH_MPA <= p_MPa <= span.p_max / MPA + REACH_MPA
        )


class StoredDensity(Settings):
    """Density data as a plan stores them: rows of [T_K, p_MPa, kg/m³] to fit, or a built-in fluid's name."""

    source: str
    name: str
    rows: list[list[float]] | None = None
    u_kg_m3: float | None = Field(default=None, ge=0)
    simulated: bool = False

    def opened(self) -> DensitySource:
        """Return these data as a `DensitySource`, with a Tait fit if they are rows."""
        fluid = find_fluid(self.name, None if self.rows is None else {COLUMN: self.rows})
        return DensitySource(self.source, fluid, self.u_kg_m3, self.simulated)


def from_run(path: str, plan: Plan, sample: Sample) -> StoredDensity:
    """Return the unflagged densities of this sample in a run file, with the largest of their uncertainties.

    Raises InputError if the run has no such densities, or if they cannot be fitted.
    """
    run = Run(path)
    if run.quantity.key != COLUMN or run.sample.casefold() != plan.sample.casefold():
        raise InputError(
            f"{path}: holds the {run.quantity.label.lower()} of {run.sample}, not the density of "
            f"{plan.sample}. Give density_run a densimeter run of this sample."
        )
    unflagged = [
        (p, p.result)
        for p in run.points
        if p.result and not p.doubts and _same_mixture(sample, p.result.extras)
    ]
    if not unflagged:
        raise InputError(
            f"{path}: holds no unflagged density of {sample.name}. Measure some, or use density_table."
        )
    density = StoredDensity(
        source=f"Tait fit of the run {Path(path).name}",
        name=sample.name,
        rows=[[point.T_K, point.p_MPa, result.value] for point, result in unflagged],
        u_kg_m3=max(result.U for _, result in unflagged) / 2,
        simulated=run.simulated,
    )
    try:
        density.opened()
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return density


def _same_mixture(sample: Sample, extras: Mapping[str, float]) -> bool:
    """Return whether the point with these extra columns has the sample's composition."""
    if sample.recipe is None:
        return "filling" not in extras
    return all(
        abs(extras.get(f"w_{each.name}", w) - w) <= min(0.002, 0.2 * w + 1e-9)
        for each, w in zip(sample.recipe.substances, sample.recipe.w, strict=True)
    )


def from_table(path: str, plan: Plan) -> StoredDensity:
    """Return the densities of the plan's sample in a table file. Raises InputError if it has none."""
    rows = read_sample_table(Path(path), plan.sample, where=plan.sample_where).get(COLUMN)
    if not rows:
        raise InputError(f"{path}: has no column {COLUMN}. Give density_table a table of densities.")
    return StoredDensity(source=f"Tait fit of the table {Path(path).name}", name=plan.sample, rows=rows)


def from_equation(name: str) -> StoredDensity:
    """Return the density data of a built-in fluid. Raises InputError if the name is unknown."""
    if built_in(name) is None:
        raise InputError(
            f"density_equation: {name!r} has no reference equation. Name a pure fluid that CoolProp knows."
        )
    return StoredDensity(source=f"reference equation of {name}", name=name)


class PlanWithDensity(Plan):
    """A plan for a rig that needs the sample's density.

    At most one of `density_run`, `density_table` and `density_equation` says where it comes from.
    `density_u_kg_m3` replaces the standard uncertainty of that source.
    """

    FILE_KEYS: ClassVar[tuple[str, ...]] = (*Plan.FILE_KEYS, "density_run", "density_table")

    density_run: str | None = None
    density_table: str | None = None
    density_equation: str | None = None
    density_u_kg_m3: float | None = Field(default=None, ge=0)
    density_data: StoredDensity | list[StoredDensity] | None = None
    """The data that those keys gave, one for each composition. A stored plan then needs no files."""

    @model_validator(mode="after")
    def _has_one_density(self) -> Self:
        if [self.density_run, self.density_table, self.density_equation].count(None) < 2:
            raise ValueError("give only one of density_run, density_table and density_equation.")
        if (
            (self.density_table or self.density_equation)
            and self.mixture
            and len(self.mixture.compositions) > 1
        ):
            raise ValueError(
                "one table or equation cannot give the densities of a series. Use density_run, or none."
            )
        return self

    def with_files_read(self, read: TableReader) -> Self:
        plan = super().with_files_read(read)
        found: StoredDensity | list[StoredDensity] | None = plan.density_data
        if found is None and plan.density_run is not None:
            found = [from_run(plan.density_run, plan, sample) for sample in samples_of(plan)]
        elif found is None and plan.density_table is not None:
            found = from_table(plan.density_table, plan)
        elif found is None and plan.density_equation is not None:
            found = from_equation(plan.density_equation)
        return plan.model_copy(
            update={"density_data": found[0] if isinstance(found, list) and len(found) == 1 else found}
        )

    def known_density(self, sample: Sample) -> DensitySource | None:
        """Return the source of the sample's density, or None if a flask of it has to be weighed."""
        stored, facts, fluid = self.density_data, sample.facts, sample.fluid
        if stored is not None:
            found = (stored[sample.filling - 1] if isinstance(stored, list) else stored).opened()
        elif fluid.knows("density", ROOM_K, 10 * MPA):
            origin = "Tait fit of your table" if facts.table_data else "published table or equation"
            found = DensitySource(f"{origin} of {sample.name}", fluid, None)
        elif facts.density_kg_m3 and not sample.filling:
            u = facts.density_u_kg_m3
            found = DensitySource(
                "figure stated for the room", TypicalLiquid(sample.name, facts.density_kg_m3), u
            )
        elif is_gas(fluid):
            found = DensitySource(f"estimate of {sample.name}", fluid, ESTIMATE_U * 1000)
        else:
            return None
        return found if self.density_u_kg_m3 is None else replace(found, u_kg_m3=self.density_u_kg_m3)

    def flasks(self) -> list[Sample]:
        """Return the samples whose density has to be found by weighing a flask."""
        return [sample for sample in samples_of(self) if self.known_density(sample) is None]


def needs_balance(plan: PlanWithDensity) -> bool:
    """Return whether the plan needs the balance, for a mixture or for a flask."""
    return preparation.needs_balance(plan) or bool(plan.flasks())


def density_of(context: Context[Any], sample: Sample, declared: Mapping[str, Any]) -> DensitySource:
    """Return the source of the sample's density for a point that declares these facts.

    A flask of volume V whose reading gains m gives ρ = (m/V)·(1 − ρ_air/8000) + ρ_air at room conditions.
    Raises NotEvaluable if the density is unknown and no flask was weighed.
    """
    known: DensitySource | None = context.plan.known_density(sample)
    if "density_kg_m3" in declared:
        known = DensitySource(
            "table of readings",
            ConstantDensityLiquid(sample.name, declared["density_kg_m3"]),
            context.plan.density_u_kg_m3,
        )
    if known is not None:
        usual = SampleDensityConstants.of(context.bench).sample_density_u_kg_m3
        return replace(known, u_kg_m3=usual) if known.u_kg_m3 is None else known
    if "flask_g" not in declared:
        raise NotEvaluable(translatable("The sample's density is unknown, and no flask of it was weighed."))
    weighing, grams = context.plan.weighing, declared["flask_g"]
    room = 1000 * grams * (1 - weighing.air_kg_m3 / WEIGHTS_KG_M3) / weighing.flask_cm3 + weighing.air_kg_m3
    share = math.hypot(
        weighing.flask_u_cm3 / weighing.flask_cm3,
        math.sqrt(2) * declared["weighing_u_g"] / grams,
        context.bench.instruments[BALANCE].certificate.U_relative / 2,
    )
    return DensitySource(
        "weighed flask", TypicalLiquid(sample.name, room), math.hypot(share * room, weighing.air_u_kg_m3)
    )


def density_problems(context: Context[Any], sample: Sample, states: Sequence[State]) -> Iterator[Problem]:
    """Yield a problem if the sample's density is unknown or extrapolated at these states.

    A density from a simulated run is an error on a live bench.
    """
    remedy = "Give a density_run, density_table or density_equation"
    try:
        if (source := context.plan.known_density(sample)) is None:
            message = (
                f"The density of {context.plan.sample} is unknown, "
                "so a flask of it will be weighed in the room."
            )
            yield Problem(
                "no-density", message, f"{remedy} for a smaller U, or new_sample.density_kg_m3.", "warning"
            )
            return
        beyond = [
            state
            for state in states
            if source.at(state.T_K, state.p_MPa) and not source.covers(state.T_K, state.p_MPa)
        ]
    except (PropertyUnavailable, InputError, NotEvaluable) as error:
        yield Problem("no-density", f"{str(error).rstrip('.')}.", f"{remedy}.")
        return
    if context.plan.density_equation:
        yield from stays_liquid(source.fluid, states)
    if source.simulated and context.bench.live:
        yield Problem(
            "no-density", "A simulated density says nothing about a real sample.", f"{remedy} of it."
        )
    if beyond:
        message = f"The {source.source} is extrapolated at {plan_limits.listed(beyond)}."
        yield Problem(
            "density-span",
            f"{message} {source.fluid.notes.get('density', '')}".strip(),
            f"{remedy} that covers them.",
            "warning",
        )
