"""The form that edits a plan. The fields for a rig's own settings are made from its plan model."""

from collections.abc import Iterator
from contextlib import contextmanager

from PyQt6.QtCore import Qt, pyqtSignal
from PyQt6.QtWidgets import QCheckBox, QCompleter, QPlainTextEdit, QWidget

from ui.desktop.common.form import Form
from ui.desktop.common.levels import isotherms_as_text, levels_as_text, parse_isotherms, parse_levels
from ui.desktop.common.sample_picker import SamplePicker
from ui.desktop.common.text import reason, tr, translated
from ui.desktop.common.widgets import button, column, label
from ui.desktop.planning.field_texts import field_title, plan_texts
from virtuallab.base.errors import InputError, VirtualLabError
from virtuallab.engine.plan import Plan
from virtuallab.methods.register import method_of
from virtuallab.planning.bench_editing import value_as_text, value_from_text
from virtuallab.planning.plan_editing import PlanDraft
from virtuallab.samples.catalogue import sample_names
from virtuallab.samples.descriptions import describe_plan


class PlanForm(QWidget):
    """The fields for a plan draft's sample, states and rig settings. It emits `changed` after each edit."""

    changed = pyqtSignal(arguments=[])
    outdated = pyqtSignal(arguments=[])
    """Emitted when the draft was changed outside the fields, so that the form must be built again."""

    def __init__(self, draft: PlanDraft) -> None:
        super().__init__()
        self.setProperty("kind", "clear")
        self._draft, self._texts = draft, plan_texts(draft.rig)
        self._rare: list[tuple[Form, range, bool]] = []
        self._forms = [self._sample(), self._states(), *self._rig_settings()]
        for form in self._forms:
            form.changed.connect(self.changed)
        self.unfolded = QCheckBox(tr("Show the settings that are seldom changed"))
        self.unfolded.setObjectName("unfold")
        self.unfolded.toggled.connect(self._fold)
        self.setLayout(column(*self._forms, self.unfolded, None, margin=8, spacing=14))
        self._fold(False)

    def unreadable(self) -> list[str]:
        """Return the message for each field whose text cannot be parsed."""
        return [why for form in self._forms for why in form.unreadable.values()]

    def _fold(self, unfolded: bool) -> None:
        """Show or hide the settings that are seldom changed.

        One that the plan already gave when the form was built stays visible.
        """
        hidden = dict.fromkeys(self._forms, 0)
        for form, rows, given in self._rare:
            hidden[form] += 0 if unfolded or given else len(rows)
            for each in rows:
                form.rows.setRowVisible(each, unfolded or given)
        for form, count in hidden.items():
            form.setVisible(form.rows.rowCount() - count > 1)

    @contextmanager
    def _field(self, form: Form, *keys: str) -> Iterator[str]:
        """Yield the title for one field, and put the field's help under it when the block ends."""
        texts, first = self._texts.fields[".".join(keys)], form.rows.rowCount()
        yield field_title(texts)
        about = label(translated(texts.help), "muted", wrap=True)
        about.setToolTip(".".join(keys))
        form.rows.addRow("", about)
        if texts.rare:
            self._rare.append((form, range(first, form.rows.rowCount()), self._draft.given(keys) is not None))

    def _sample(self) -> Form:
        form = Form(self._draft, tr("Sample"))
        self._add(form, "title")
        with self._field(form, "sample") as title:
            sample = form.text(title, "sample")
            form.beside(sample, button(tr("Choose…"), self._choose_sample, "choose-sample"))
        names = QCompleter((method_of(self._draft.rig).samples or sample_names)(), sample)
        names.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        names.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        sample.setCompleter(names)
        self._meaning = label(kind="muted", wrap=True)
        form.rows.addRow("", self._meaning)
        form.changed.connect(self._explain_sample)
        self._explain_sample()
        self._add(form, "sample_cm3")
        self._add(form, "sample_table")
        with self._field(form, "calibration") as title:
            form.file(title, "calibration", tr("None: calibrate first"))
        return form

    def _explain_sample(self) -> None:
        try:
            self._meaning.setText(translated(describe_plan(self._draft.sample_plan())))
        except VirtualLabError:
            self._meaning.clear()

    def _choose_sample(self) -> None:
        picker = SamplePicker(self.window() or self, self._draft)
        picker.accepted.connect(self.outdated)
        picker.open()

    def _states(self) -> Form:
        form = Form(self._draft, tr("States"))
        for key, hint in (("temperatures_K", "293.15..353.15/20"), ("pressures_MPa", "1  5  10..140/10")):
            with self._field(form, key) as title:
                form.text(title, key, parse_levels, hint, levels_as_text)
        with self._field(form, "isotherms") as title:
            form.rows.addRow(label(title), self._own_isotherms(form, title))
        for key in ("temperature_order", "pressure_order", "repeats"):
            self._add(form, key)
        return form

    def _own_isotherms(self, form: Form, title: str) -> QPlainTextEdit:
        own = QPlainTextEdit(isotherms_as_text(self._draft.given(("isotherms",))))
        own.setObjectName("isotherms")
        own.setAccessibleName(title)
        own.setPlaceholderText("313.15: 1  10..50/20")
        own.setTabChangesFocus(True)
        own.setStyleSheet(
            "QPlainTextEdit { border: 1px solid palette(placeholder-text); border-radius: 4px; }"
        )
        own.setFixedHeight(4 * self.fontMetrics().height())

        def edited() -> None:
            form.unreadable.pop("isotherms", None)
            try:
                self._draft.set_isotherms(parse_isotherms(own.toPlainText()))
            except InputError as error:
                form.unreadable["isotherms"] = f"{title}: {reason(error)}"
            self.changed.emit()

        own.textChanged.connect(edited)
        return own

    def _rig_settings(self) -> list[Form]:
        method = method_of(self._draft.rig)
        weighs = method.quantity.key != "y" and not method.plan_type.GASEOUS
        common = ("closing_check", "check_fluid", *["weighing"] * weighs)
        forms: dict[tuple[str, ...], Form] = {(): Form(self._draft, translated(self._texts.headings[""]))}
        for keys in sorted(self._draft.settings, key=lambda keys: keys[0] in common):
            if keys[0] not in Plan.model_fields or keys[0] in common:
                if (table := keys[:-1]) not in forms:
                    forms[table] = Form(self._draft, translated(self._texts.headings[table[0]]), *table)
                self._add(forms[table], *keys)
        return list(forms.values())

    def _add(self, form: Form, *keys: str) -> None:
        """Add the kind of field that suits a setting: a list, a file name, a number or a text."""
        setting, key = self._draft.settings[keys], keys[-1]
        with self._field(form, *keys) as title:
            if setting.options:
                others = [each for each in setting.options if each != setting.default]
                form.choice(
                    title,
                    key,
                    others,
                    "—",
                    lambda value: translated(self._texts.choices.get(str(value)) or value_as_text(value)),
                )
            elif key in self._draft.file_keys:
                form.file(title, key)
            elif setting.kind in (int, float):
                form.number(title, key)
            else:
                form.text(title, key, str if setting.kind is str else value_from_text)
