"""Converts the temperatures and pressures of a plan to and from the text that the user types.

`1 5 10..140/10` means 1, 5, and 10 to 140 in steps of 10. `313.15: 1 10` is an isotherm with its pressures.
"""

import re
from typing import Any

from ui.desktop.common.form import plain_number
from ui.desktop.common.numbers import parse_numbers
from ui.desktop.common.text import tr
from virtuallab.base.errors import InputError

RANGE_KEYS = ("from", "to", "step")


def parse_levels(text: str) -> list[Any]:
    """Parse numbers and ranges into a plan's list, where a range is a dict of `from`, `to` and `step`."""
    levels: list[Any] = []
    for token in filter(None, re.split(r",?\s+|;|,$", text.strip())):
        if ".." not in token:
            levels += [plain_number(repr(number)) for number in parse_numbers(token)]
        elif match := re.fullmatch(r"(.+?)\.\.([^.].*)/(.+)", token):
            levels.append(dict(zip(RANGE_KEYS, map(plain_number, match.groups()), strict=True)))
        else:
            raise InputError(tr("“{text}” is not a range. Write it like 10..140/10.", text=token))
    return levels


def levels_as_text(levels: Any) -> str:
    """Return a plan's numbers and ranges as text that `parse_levels` can read."""
    return "  ".join(
        "{}..{}/{}".format(*(each.get(key, "") for key in RANGE_KEYS))
        if isinstance(each, dict)
        else str(each)
        for each in (levels if isinstance(levels, list) else [] if levels is None else [levels])
    )


def parse_isotherms(text: str) -> list[dict[str, Any]]:
    """Parse lines such as "313.15: 1 10 50" into a plan's isotherms, in K and MPa."""
    isotherms = []
    for line in filter(str.strip, text.splitlines()):
        temperature, colon, pressures = line.partition(":")
        if not colon:
            raise InputError(tr("“{text}” is not an isotherm. Write it like 313.15: 1 10 50.", text=line))
        isotherms.append({"T_K": plain_number(temperature), "pressures_MPa": parse_levels(pressures)})
    return isotherms


def isotherms_as_text(isotherms: Any) -> str:
    """Return a plan's isotherms as text that `parse_isotherms` can read."""
    return "\n".join(
        f"{each.get('T_K', '')}: {levels_as_text(each.get('pressures_MPa'))}"
        for each in (isotherms if isinstance(isotherms, list) else [])
        if isinstance(each, dict)
    )
