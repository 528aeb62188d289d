"""Fills in the HTML templates of the folder ``templates``. Every inserted value is escaped."""

from functools import cache
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from pydantic import BaseModel

from virtuallab.reports.rounding import to_uncertainty


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("virtuallab.reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
    )
    environment.globals["rounded"] = to_uncertainty
    return environment


def render(template: str, **values: Any) -> bytes:
    """Return the template with this file name, filled in with the values, in UTF-8."""
    return _environment().get_template(template).render(**values).encode()


def plan_settings(plan: BaseModel) -> list[str]:
    """Return a plan's settings as "key = value" lines, without its rig, sample, title and any lists."""
    return _flattened(plan.model_dump(exclude_none=True, exclude={"rig", "sample", "title"}))


def _flattened(table: dict[str, Any], prefix: str = "") -> list[str]:
    """Return "dotted.key = value" for each single value.

    Lists are left out: the grid of states shows in the results, and copied tables are too long.
    """
    settings = []
    for key, value in table.items():
        if isinstance(value, dict):
            settings += _flattened(value, f"{prefix}{key}.")
        elif not isinstance(value, list):
            settings.append(f"{prefix}{key} = {value}")
    return settings
