"""The sample's density, which the viscometer does not measure."""

from pathlib import Path

from pydantic import Field

from physics.constants import MPA
from physics.fluids.base import Fluid
from physics.fluids.pure import pure_fluid
from virtuallab.engine.plan import SampleData
from virtuallab.errors import InputError
from virtuallab.methods.samples import find_fluid, read_sample_table
from virtuallab.records.run import Run
from virtuallab.settings_files import Settings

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
