"""The texts with which the window's form presents the keys of a plan."""

from collections.abc import Mapping
from typing import NamedTuple


class FieldText(NamedTuple):
    """The texts of one field. A `rare` field is hidden until the user asks for it, or the plan gives it."""

    label: str
    unit: str
    help: str
    rare: bool = False


def rare_field(label: str, unit: str, text: str) -> FieldText:
    """Return the texts of a field that is seldom changed."""
    return FieldText(label, unit, text, rare=True)


class PlanTexts(NamedTuple):
    """The texts for a set of plan keys."""

    fields: Mapping[str, FieldText] = {}
    """By dotted key, such as ``falls.count``."""
    headings: Mapping[str, str] = {}
    """By the name of a TOML table."""
    choices: Mapping[str, str] = {}
    """What a drop-down list shows for each value."""
