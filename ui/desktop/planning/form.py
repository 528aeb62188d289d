"""A plan as fields. A rig's own settings come from its plan's model, named as in the file."""

from PyQt6.QtCore import Qt, pyqtSignal
from PyQt6.QtWidgets import QCompleter, QPlainTextEdit, QWidget

from ui.desktop.common.form import Form
from ui.desktop.common.levels import isotherms_as_text, levels_as_text, parse_isotherms, parse_levels
from ui.desktop.common.sample_picker import SamplePicker
from ui.desktop.common.widgets import button, column, label
from ui.desktop.common.words import reason, spoken, tr
from virtuallab.base.errors import InputError, VirtualLabError
from virtuallab.engine.plan import Plan
from virtuallab.methods.register import method_of
from virtuallab.planning.bench_editing import value_from_text
from virtuallab.planning.plan_editing import PlanDraft, Setting
from virtuallab.samples.catalogue import sample_names
from virtuallab.samples.descriptions import describe_plan


class PlanForm(QWidget):
    changed = pyqtSignal(arguments=[])
    outdated = pyqtSignal(arguments=[])
    """The draft has changed behind the fields."""

    def __init__(self, draft: PlanDraft) -> None:
        super().__init__()
        self.setProperty("kind", "clear")
        self._draft = draft
        self._forms = [self._sample(), self._states(), *self._rig_settings()]
        for form in self._forms:
            form.changed.connect(self.changed)
        self.setLayout(column(*self._forms, None, margin=8, spacing=14))

    def unreadable(self) -> list[str]:
        return [why for form in self._forms for why in form.unreadable.values()]

    def _sample(self) -> Form:
        form = Form(self._draft, tr("Sample"))
        form.text(tr("Title"), "title")
        sample = form.text(tr("Sample"), "sample")
        names = QCompleter((method_of(self._draft.rig).samples or sample_names)(), sample)
        names.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        names.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        sample.setCompleter(names)
        form.beside(sample, button(tr("Choose…"), self._choose_sample, "choose-sample"))
        self._meaning = label(kind="muted", wrap=True)
        form.rows.addRow("", self._meaning)
        form.changed.connect(self._explain_sample)
        self._explain_sample()
        form.number(tr("Amount / cm³"), "sample_cm3")
        form.file(tr("Own table"), "sample_table")
        form.file(tr("Calibration"), "calibration", tr("None: calibrate first"))
        return form

    def _explain_sample(self) -> None:
        try:
            self._meaning.setText(spoken(describe_plan(self._draft.sample_plan())))
        except VirtualLabError:
            self._meaning.clear()

    def _choose_sample(self) -> None:
        picker = SamplePicker(self.window() or self, self._draft)
        picker.accepted.connect(self.outdated)
        picker.open()

    def _states(self) -> Form:
        form = Form(self._draft, tr("States"))
        form.text(tr("Temperatures / K"), "temperatures_K", parse_levels, "293.15..353.15/20", levels_as_text)
        form.text(tr("Pressures / MPa"), "pressures_MPa", parse_levels, "1  5  10..140/10", levels_as_text)
        own, title = QPlainTextEdit(isotherms_as_text(self._draft.given(("isotherms",)))), tr("Own isotherms")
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
        form.rows.addRow(label(title), own)
        for name, key in (
            (tr("Temperature order"), "temperature_order"),
            (tr("Pressure order"), "pressure_order"),
            (tr("Repeats"), "repeats"),
        ):
            self._add(form, name, self._draft.settings[key,])
        return form

    def _rig_settings(self) -> list[Form]:
        method = method_of(self._draft.rig)
        weighs = method.quantity.key != "y" and not method.plan_type.GASEOUS
        forms: dict[tuple[str, ...], Form] = {}
        for keys, setting in self._draft.settings.items():
            if keys[0] not in Plan.model_fields or (keys[0] == "weighing" and weighs):
                if (table := keys[:-1]) not in forms:
                    heading = f"[{'.'.join(table)}]" if table else tr("Method")
                    forms[table] = Form(self._draft, heading, *table)
                self._add(forms[table], keys[-1], setting)
        return list(forms.values())

    def _add(self, form: Form, title: str, setting: Setting) -> None:
        key = setting.keys[-1]
        if setting.options:
            form.choice(title, key, [each for each in setting.options if each != setting.default], "—")
        elif key in self._draft.file_keys:
            form.file(title, key)
        elif setting.kind in (int, float):
            form.number(title, key)
        else:
            form.text(title, key, str if setting.kind is str else value_from_text)
