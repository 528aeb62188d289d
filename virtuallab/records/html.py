"""Fills the HTML templates. Everything that goes in is escaped."""

from functools import cache
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from virtuallab.records.rounding import to_uncertainty


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("virtuallab.records"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
    )
    environment.globals["rounded"] = to_uncertainty
    return environment


def render(template: str, **values: Any) -> bytes:
    return _environment().get_template(template).render(**values).encode()
