"""Budget lines that a laboratory adds to every result, in its plan or its bench file."""

import math
from collections.abc import Sequence
from dataclasses import replace

from pydantic import Field

from virtuallab.base.settings_files import Settings
from virtuallab.records.model import BudgetLine, Result


class ExtraBudgetLine(Settings):
    """One ``[[budget]]`` table: a source of uncertainty that the rig's own budget does not have."""

    source: str = Field(min_length=1)
    u: float = Field(default=0.0, ge=0)
    """The standard uncertainty, in the unit of the result."""
    u_relative: float = Field(default=0.0, ge=0, lt=1)
    """The standard uncertainty as a share of the value. It is added to `u` in quadrature."""
    common: bool = True
    """Whether the error is the same at every point of the run."""
    dof: float | None = Field(default=None, ge=1)


def with_extra_lines(result: Result, own: Sequence[ExtraBudgetLine]) -> Result:
    """Return the result with these lines in its budget, largest first, and with U grown to match."""
    sizes = [(each, math.hypot(each.u, each.u_relative * result.value)) for each in own]
    added = [BudgetLine(each.source, u, "", u, each.common, each.dof) for each, u in sizes if u]
    if not added:
        return result
    lines = sorted([*result.budget, *added], key=lambda line: -abs(line.contribution))
    return replace(result, U=math.hypot(result.U, *(2 * line.u for line in added)), budget=tuple(lines))
