"""Lines that a laboratory adds to every budget, in its plan or its bench."""

import math
from collections.abc import Sequence
from dataclasses import replace

from pydantic import Field

from virtuallab.base.settings_files import Settings
from virtuallab.records.model import BudgetLine, Result


class ExtraBudgetLine(Settings):
    source: str = Field(min_length=1)
    u: float = Field(default=0.0, ge=0)
    """In the unit of the result."""
    u_relative: float = Field(default=0.0, ge=0, lt=1)
    common: bool = True
    dof: float | None = Field(default=None, ge=1)


def with_extra_lines(result: Result, own: Sequence[ExtraBudgetLine]) -> Result:
    sizes = [(each, math.hypot(each.u, each.u_relative * result.value)) for each in own]
    added = [BudgetLine(each.source, u, "", u, each.common, each.dof) for each, u in sizes if u]
    if not added:
        return result
    lines = sorted([*result.budget, *added], key=lambda line: -abs(line.contribution))
    return replace(result, U=math.hypot(result.U, *(2 * line.u for line in added)), budget=tuple(lines))
