"""A form whose fields each edit one key of a bench file or a plan file."""

from collections.abc import Callable, Sequence
from typing import Any

from PyQt6.QtCore import pyqtSignal
from PyQt6.QtWidgets import QCheckBox, QFormLayout, QLineEdit, QWidget

from ui.desktop.common.numbers import parse_number, parse_numbers
from ui.desktop.common.text import reason, tr
from ui.desktop.common.widgets import Choice, browse_button, label, row
from virtuallab.base.errors import InputError
from virtuallab.planning.bench_editing import Draft, Keys, value_as_text


class Form(QWidget):
    """A group of fields under a heading, which edit one TOML table of a draft as the user types.

    `table` holds the keys that lead to that table. An empty field leaves its key at the default. Each field's
    Qt object name is its dotted key. `unreadable` holds, by key, the message for each field that cannot be
    parsed.
    """

    changed = pyqtSignal(arguments=[])

    def __init__(self, draft: Draft, heading: str, *table: str) -> None:
        super().__init__()
        self._draft, self._table = draft, table
        self.unreadable: dict[str, str] = {}
        self.rows = QFormLayout(self)
        self.rows.setContentsMargins(0, 0, 0, 0)
        self.rows.setVerticalSpacing(4)
        self.rows.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.rows.addRow(label(heading, "heading"))

    def text(
        self,
        title: str,
        key: str,
        parse: Callable[[str], Any] = str,
        hint: str = "",
        show: Callable[[Any], str] = value_as_text,
    ) -> QLineEdit:
        """Add a text field and return it. `parse` turns text into the value, and `show` does the reverse."""
        keys = (*self._table, key)
        given = self._draft.given(keys)
        listed = parse is parse_numbers and isinstance(given, list)
        field = QLineEdit("  ".join(map(str, given)) if listed else show(given))
        field.setCursorPosition(0)
        field.setPlaceholderText(hint)
        if key not in ("resource", "name") and (inherited := self._draft.inherited(keys)) is not None:
            field.setPlaceholderText(value_as_text(inherited))

        def edited(text: str) -> None:
            self.unreadable.pop(key, None)
            try:
                self._draft.set(keys, parse(text.strip()) if text.strip() else None)
            except InputError as error:
                self.unreadable[key] = f"{' '.join(self._table[1:2])} {title}: {reason(error)}".strip()
            field.setProperty("refused", key in self.unreadable)
            if style := field.style():
                style.polish(field)
            self.changed.emit()

        field.textChanged.connect(edited)
        self._add(title, keys, field)
        return field

    def file(self, title: str, key: str, hint: str = "") -> None:
        """Add a field for a file name, with a Browse button."""
        field = self.text(title, key, hint=hint)
        self.beside(field, browse_button(field, title, f"browse-{key}"))

    def beside(self, field: QWidget, other: QWidget) -> None:
        """Put the widget `other` next to `field`, which must be the field that was added last."""
        self.rows.removeWidget(field)
        self.rows.setLayout(self.rows.rowCount() - 1, self.rows.ItemRole.FieldRole, row(field, other))

    def number(self, title: str, key: str, hint: str = "") -> None:
        """Add a field for one number."""
        self.text(title, key, plain_number, hint)

    def choice(
        self,
        title: str,
        key: str,
        options: Sequence[Any],
        default: str = "",
        show: Callable[[Any], str] = value_as_text,
    ) -> None:
        """Add a drop-down list of `options`. Its first entry leaves the key at its default.

        That entry shows the inherited value, or the text `default` if there is none.
        """
        keys, field = (*self._table, key), Choice(key, title)
        field.addItem(show(self._draft.inherited(keys)) or default or tr("As the driver has it"))
        values, given = [None, *options], self._draft.given(keys)
        if given not in values:
            values.append(given)
        field.addItems([show(each) for each in values[1:]])
        field.setCurrentIndex(values.index(given))
        field.currentIndexChanged.connect(lambda index: self._set(keys, values[index]))
        self._add(title, keys, field)

    def tick(self, title: str, key: str, on: Any = True, off: Any = None) -> None:
        """Add a check box that sets the key to `on` or `off`. A value of None removes the key."""
        keys, field = (*self._table, key), QCheckBox(title)
        field.setObjectName(".".join(keys))
        field.setChecked(self._draft.value(keys) == on)
        field.toggled.connect(lambda ticked: self._set(keys, on if ticked else off))
        self.rows.addRow(field)

    def _set(self, keys: Keys, value: Any) -> None:
        self._draft.set(keys, value)
        self.changed.emit()

    def _add(self, title: str, keys: Keys, field: QWidget) -> None:
        field.setObjectName(".".join(keys))
        field.setAccessibleName(title)
        self.rows.addRow(label(title), field)


def plain_number(text: str) -> float:
    """Parse a number, and return a whole number as an int so that the file shows no ".0"."""
    value = parse_number(text)
    return int(value) if value.is_integer() and abs(value) < 1e15 else value


def such_as(example: str) -> str:
    """Return the placeholder "e.g. <example>", which the user cannot mistake for a default value."""
    return tr("e.g. {example}", example=example)
