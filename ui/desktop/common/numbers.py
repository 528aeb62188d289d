"""Parses the numbers that the user types, and provides the field for a setpoint.

Text that could be misread is refused. A typed value is never clipped or rounded.
"""

import math
import re

from PyQt6.QtCore import QLocale, Qt, pyqtSignal
from PyQt6.QtGui import QKeyEvent
from PyQt6.QtWidgets import QLineEdit

from ui.desktop.common.text import reason, tr
from virtuallab.base.errors import InputError

NUMBER = re.compile(r"[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?[0-9]+)?")


def _comma_is_decimal() -> bool:
    return QLocale().decimalPoint() == ","


def parse_number(text: str) -> float:
    """Parse one finite number, with a decimal point or a decimal comma.

    Thousands separators are not accepted. Raises `InputError` for text that is not a number, and for
    ambiguous text such as "1,000" unless the locale uses a decimal comma.
    """
    text = text.strip().replace("−", "-")
    if not NUMBER.fullmatch(text) or not math.isfinite(value := float(text.replace(",", "."))):
        raise InputError(tr("“{text}” is not a number. Write it like 12.5.", text=text))
    if re.fullmatch(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}", text) and not _comma_is_decimal():
        raise InputError(tr("“{text}” can be read in two ways. Use a point, or no separator.", text=text))
    return value


def parse_numbers(text: str) -> list[float]:
    """Parse numbers that are separated by spaces, by semicolons, or by a comma and a space.

    A comma inside a number raises `InputError`, unless the locale uses a decimal comma.
    """
    tokens = [token for token in re.split(r",?\s+|;|,$", text.strip()) if token]
    for token in tokens:
        if "," in token and not _comma_is_decimal():
            raise InputError(
                tr("“{text}”: put spaces between numbers, and a point for decimals.", text=token)
            )
    return [parse_number(token) for token in tokens]


class NumberField(QLineEdit):
    """A field for a setpoint between `low` and `high`.

    Enter emits `entered` with the value, or `refused` with the reason. Escape restores the current setpoint.
    """

    entered = pyqtSignal(float, arguments=["value"])
    refused = pyqtSignal(str, arguments=["reason"])

    def __init__(self, name: str, low: float, high: float, unit: str, decimals: int = 6) -> None:
        super().__init__()
        self._decimals = decimals
        self._name, self._low, self._high, self._unit = name, low, high, unit
        self._in_force = math.nan
        self.setAccessibleName(name)
        self.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.setToolTip(tr("{low:g} to {high:g} {unit}", low=low, high=high, unit=unit))
        self.returnPressed.connect(self.send)

    def follow(self, value: float) -> None:
        """Show the current setpoint, unless the user is typing another."""
        self._in_force = value
        if not self.isModified() and self.text() != (
            text := "" if math.isnan(value) else self._rounded(value)
        ):
            self.setText(text)

    def suggest(self, value: float) -> None:
        """Show a default value in grey. It is sent if the field is empty and there is no setpoint yet."""
        self.setPlaceholderText(self._rounded(value))

    def send(self) -> None:
        """Check the typed value, and emit `entered` or `refused`."""
        try:
            value = parse_number(self.text() or self._suggestion())
            if not self._low <= value <= self._high:
                raise InputError(
                    tr(
                        "{name} of {value:g} is refused: it must lie between {low:g} and {high:g} {unit}.",
                        name=self._name,
                        value=value,
                        low=self._low,
                        high=self._high,
                        unit=self._unit,
                    )
                )
        except InputError as error:
            self._mark(refused=True)
            self.refused.emit(reason(error))
        else:
            self._mark(refused=False)
            self.setModified(False)
            self.entered.emit(value)

    def keyPressEvent(self, a0: QKeyEvent | None) -> None:
        if a0 and a0.key() == Qt.Key.Key_Escape:
            self._mark(refused=False)
            self.setModified(False)
            self.follow(self._in_force)
        else:
            super().keyPressEvent(a0)

    def _rounded(self, value: float) -> str:
        return f"{round(value, self._decimals):.10g}"

    def _suggestion(self) -> str:
        return self.placeholderText() if math.isnan(self._in_force) else ""

    def _mark(self, *, refused: bool) -> None:
        self.setProperty("refused", refused)
        if style := self.style():
            style.polish(self)
