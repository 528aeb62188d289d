"""Translates text and formats numbers for the screen.

The window's own texts and the engine's `TranslatableText` share one Qt translation context.
"""

import math
from functools import cache
from typing import Any

from PyQt6.QtCore import QCoreApplication

from virtuallab.base.text import TranslatableText, translatable, translatable_literal

CONTEXT = "virtuallab"
NO_VALUE = "—"
ROLES = {
    "pump": translatable("pump"),
    "bath": translatable("bath"),
    "vacuum": translatable("vacuum gauge"),
    "counter": translatable("counter"),
    "piston": translatable("piston"),
    "gauge": translatable("gauge"),
    "balance": translatable("balance"),
    "thermometer": translatable("thermometer"),
    "second_gauge": translatable("second gauge"),
}
"""The names that users see for the common roles. A rig declares the names of its own instruments."""


def tr(template: str, /, **arguments: Any) -> str:
    """Translate a template, which must be a literal string, and fill in its placeholders.

    Arguments that are `TranslatableText` are translated too, and so is an argument named `role`.
    """
    if isinstance(role := arguments.get("role"), str):
        arguments["role"] = ROLES.get(role) or _instrument_names().get(role, role)
    filled = {
        key: translated(value) if isinstance(value, TranslatableText) else value
        for key, value in arguments.items()
    }
    try:
        return _look_up(template).format(**filled)
    except (KeyError, IndexError, ValueError):
        # A mistake in a translation must not hide an alarm.
        return template.format(**filled)


def translated(text: str) -> str:
    """Return a text from the engine in the user's language.

    A plain string, such as a label read back from a run file, is translated only if it equals a template that
    has no placeholders.
    """
    if not isinstance(text, TranslatableText):
        return text if "{" in text else _look_up(text)
    return _look_up(text.template) if text.arguments is None else tr(text.template, **text.arguments)


def is_technical(text: str) -> bool:
    """Return whether a text has technical detail, such as an instrument's reply, that `translated` omits."""
    return isinstance(text, TranslatableText) and text.technical


def translated_with_detail(text: str) -> str:
    """Translate a text, and add its technical form in brackets if it has one."""
    return f"{translated(text)} [{text}]" if is_technical(text) else translated(text)


def translated_stored(text: str) -> str:
    """Translate a text that was read from a run file.

    Such a text has lost its template, so it is translated only if the whole of it is in the catalogue.
    """
    return translated(translatable_literal(text) if type(text) is str else text)


@cache
def _instrument_names() -> dict[str, str]:
    """The names of the instruments that only one rig has, by role."""
    from virtuallab.methods.register import RIGS, rig_of

    return {role: name for rig in RIGS for role, name in rig_of(rig).instrument_names.items()}


def _look_up(source: str) -> str:
    # Qt takes a C string in UTF-8, which cannot hold every file name or instrument reply.
    key = source.encode(errors="replace")
    if b"\0" in key:
        return source
    found = QCoreApplication.translate(CONTEXT, key)  # type: ignore[arg-type]
    return source if found == key.decode() else found


def reason(error: BaseException) -> str:
    """Return the message of an error in the user's language."""
    return translated(error.args[0]) if error.args and isinstance(error.args[0], str) else str(error)


def fixed(value: float, decimals: int) -> str:
    """Format a number with a fixed number of decimals. NaN and infinity become a dash."""
    return f"{value:z.{decimals}f}" if math.isfinite(value) else NO_VALUE


def shown_reading(value: float, decimals: int) -> str:
    """Format a reading with its channel's decimals.

    A channel with one decimal drops it from 10 000 up: a gauge that spans decades, such as a vacuum gauge,
    cannot resolve tenths there.
    """
    return fixed(value, 0 if decimals == 1 and abs(value) >= 10_000 else decimals)


def decimals_for(uncertainty: float) -> int:
    """Return the number of decimals that shows an uncertainty to two significant figures."""
    return max(0, 1 - math.floor(math.log10(uncertainty))) if 0 < uncertainty < math.inf else 4


def clock(seconds: float) -> str:
    """Format a time in seconds as h:mm:ss."""
    minutes, second = divmod(int(abs(seconds)), 60)
    return f"{'−' * (seconds <= -1)}{minutes // 60}:{minutes % 60:02}:{second:02}"


def duration(seconds: float) -> str:
    """Format a time in seconds as hours and minutes, rounded up to a whole minute."""
    hours, minutes = divmod(math.ceil(seconds / 60), 60)
    if hours:
        return tr("{hours} h {minutes} min", hours=hours, minutes=minutes)
    return tr("{minutes} min", minutes=minutes)
