"""Fills the HTML templates. Everything that goes in is escaped."""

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
    return _environment().get_template(template).render(**values).encode()


def plan_settings(plan: BaseModel) -> list[str]:
    return _flattened(plan.model_dump(exclude_none=True, exclude={"rig", "sample", "title"}))


def _flattened(table: dict[str, Any], prefix: str = "") -> list[str]:
    """The plan's single settings. Its grid shows in the results, and copied tables are too long."""
    settings = []
    for key, value in table.items():
        if isinstance(value, dict):
            settings += _flattened(value, f"{prefix}{key}.")
        elif not isinstance(value, list):
            settings.append(f"{prefix}{key} = {value}")
    return settings
