"""All text on its way to the screen. There is one translation context, shared with the engine's phrases."""

import math
from typing import Any

from PyQt6.QtCore import QCoreApplication

from virtuallab.base.text import Phrase, literal, say

CONTEXT = "virtuallab"
NO_VALUE = "—"
ROLES = {
    "pump": say("pump"),
    "changer": say("mass changer"),
    "generator": say("generator"),
    "bath": say("bath"),
    "vacuum": say("vacuum gauge"),
    "vent": say("vent valve"),
    "counter": say("counter"),
    "solenoid": say("solenoid"),
    "piston": say("piston"),
    "calibrator": say("calibration heater"),
    "gauge": say("gauge"),
    "heater": say("heater"),
    "peltier": say("Peltier supply"),
    "viscosity": say("viscometer"),
    "coupling": say("magnetic coupling"),
    "ohmmeter": say("ohmmeter"),
    "low_gauge": say("low-range gauge"),
    "hplc": say("chromatograph"),
    "balance": say("balance"),
    "valve": say("sampling valve"),
    "thermometer": say("thermometer"),
    "digitiser": say("digitiser"),
    "lift": say("lift"),
    "density": say("density cell"),
    "pump_thermometer": say("pump's thermometer"),
    "second_gauge": say("second gauge"),
}


def tr(template: str, /, **arguments: Any) -> str:
    """Translate a literal template and fill it in."""
    if isinstance(role := arguments.get("role"), str):
        arguments["role"] = ROLES.get(role, role)
    filled = {key: spoken(value) if isinstance(value, Phrase) else value for key, value in arguments.items()}
    try:
        return _translated(template).format(**filled)
    except (KeyError, IndexError, ValueError):
        # A slip in a translation must not hide an alarm.
        return template.format(**filled)


def spoken(text: str) -> str:
    """Text from the engine, in the user's language.

    A plain string, such as a label read back from a run file, is translated only if it equals a template
    that has no placeholders.
    """
    if not isinstance(text, Phrase):
        return text if "{" in text else _translated(text)
    return _translated(text.template) if text.arguments is None else tr(text.template, **text.arguments)


def is_technical(text: str) -> bool:
    return isinstance(text, Phrase) and text.technical


def in_full(text: str) -> str:
    """With the instrument's own words, where it has hidden them."""
    return f"{spoken(text)} [{text}]" if is_technical(text) else spoken(text)


def stored_words(text: str) -> str:
    """Text read back from a run file has lost its template, but may be a whole phrase."""
    return spoken(literal(text) if type(text) is str else text)


def _translated(source: str) -> str:
    # Qt takes a C string in UTF-8, which cannot hold every file name or instrument reply.
    key = source.encode(errors="replace")
    if b"\0" in key:
        return source
    found = QCoreApplication.translate(CONTEXT, key)  # type: ignore[arg-type]
    return source if found == key.decode() else found


def reason(error: BaseException) -> str:
    return spoken(error.args[0]) if error.args and isinstance(error.args[0], str) else str(error)


def fixed(value: float, decimals: int) -> str:
    return f"{value:z.{decimals}f}" if math.isfinite(value) else NO_VALUE


def shown_reading(value: float, decimals: int) -> str:
    """A gauge that spans decades, as a vacuum gauge does, has no tenths to show at the top of its range."""
    return fixed(value, 0 if decimals == 1 and abs(value) >= 10_000 else decimals)


def decimals_for(uncertainty: float) -> int:
    """The decimals that show an uncertainty to two significant figures."""
    return max(0, 1 - math.floor(math.log10(uncertainty))) if 0 < uncertainty < math.inf else 4


def clock(seconds: float) -> str:
    minutes, second = divmod(int(abs(seconds)), 60)
    return f"{'−' * (seconds <= -1)}{minutes // 60}:{minutes % 60:02}:{second:02}"


def duration(seconds: float) -> str:
    hours, minutes = divmod(math.ceil(seconds / 60), 60)
    if hours:
        return tr("{hours} h {minutes} min", hours=hours, minutes=minutes)
    return tr("{minutes} min", minutes=minutes)
