"""The dialog that asks what to measure, and on which bench."""

from pathlib import Path
from typing import Any

from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QBoxLayout, QCheckBox, QDialog, QFileDialog, QFormLayout, QLineEdit, QWidget

from ui.desktop.common.navigator import Navigator
from ui.desktop.common.numbers import parse_numbers
from ui.desktop.common.sample_picker import SamplePicker
from ui.desktop.common.text import reason, tr, translated
from ui.desktop.common.widgets import Choice, button, column, label, row, tip
from virtuallab.base.errors import InputError, VirtualLabError
from virtuallab.base.settings_files import parse_toml, read_text, shipped
from virtuallab.engine.method import Method
from virtuallab.planning.plan_editing import PlanDraft
from virtuallab.planning.plans import PlanSource, load_plan
from virtuallab.samples.catalogue import sample_names
from virtuallab.samples.descriptions import describe, describe_plan

GRID, FILE = "grid", "file"


class PlanDialog(QDialog):
    """A dialog that starts a run from a sample and a grid of states, a plan file, or a shipped plan."""

    def __init__(
        self,
        parent: QWidget,
        navigator: Navigator,
        method: Method[Any],
        bench: Path | None = None,
        *,
        live: bool = False,
    ) -> None:
        super().__init__(parent)
        self._navigator, self._rig = navigator, method.rig
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Measure: {rig}", rig=translated(method.title)))
        self.setMinimumWidth(600)
        self.source = Choice("source", tr("Plan"))
        self.source.addItem(tr("A sample and a grid of states"), GRID)
        self.source.addItem(tr("A plan file"), FILE)
        for name, path in shipped("plans").items():
            plan = parse_toml(read_text(path), name)
            if plan.get("rig") == method.rig:
                self.source.addItem(": ".join(filter(None, [name, translated(plan.get("title", ""))])), path)
        example = load_plan(shipped("plans")[method.default_plan])
        self.sample = Choice("sample", tr("Sample"))
        self.sample.setEditable(True)
        for index, name in enumerate((method.samples or sample_names)()):
            self.sample.addItem(name)
            self.sample.setItemData(index, tip(translated(describe(name))), Qt.ItemDataRole.ToolTipRole)
        self._draft, self.meaning = PlanDraft(method.rig), label(kind="muted", wrap=True)
        self._draft.replace_text(f'rig = "{method.rig}"\n')
        self.sample.currentTextChanged.connect(self._named)
        self.sample.setCurrentText(example.sample)
        self._named(example.sample)
        isotherm = example.grid()[0]
        self.temperatures = QLineEdit(f"{isotherm[0].T_K:g}")
        self.pressures = QLineEdit("  ".join(f"{state.p_MPa:g}" for state in isotherm[:4]))
        self.plan_file, self.bench_file = QLineEdit(), QLineEdit()
        self.bench_file.setPlaceholderText(tr("None: the simulated rig"))
        self.manual = QCheckBox(tr("Operate by hand, with this plan's sample and calibration grid"))
        self.bench_file.setText(str(bench or ""))
        self.log_traffic = QCheckBox(tr("Log every byte to and from the instruments"))
        self.problem = label(kind="error", wrap=True)

        self._lay_out(live=live)
        self.source.currentIndexChanged.connect(self._show_fields)
        self._show_fields()

    def _lay_out(self, *, live: bool) -> None:
        self._form = QFormLayout()
        self._form.addRow(tr("&Plan"), self.source)
        self._sample_row = row(self.sample, button(tr("Choose…"), self._choose_sample, "choose-sample"))
        self._sample_row.setStretch(0, 1)
        self._form.addRow(tr("Sample"), self._sample_row)
        self._form.addRow("", self.meaning)
        self._form.addRow(tr("&Temperatures / K"), self.temperatures)
        self._form.addRow(tr("P&ressures / MPa"), self.pressures)
        self._file_row = self._with_browser(self.plan_file, "browse-plan")
        self._form.addRow(tr("Plan file"), self._file_row)
        self._form.addRow(tr("Bench file"), self._with_browser(self.bench_file, "browse-bench"))
        self._form.addRow("", self.manual)
        self._form.addRow("", self.log_traffic)
        start = button(tr("Go live…") if live else tr("Start"), self._start, "start", "primary")
        actions = row(None, button(tr("Cancel"), self.reject, "cancel"), start)
        self.setLayout(column(self._form, self.problem, None, actions, margin=16, spacing=10))
        start.setDefault(True)

    def _with_browser(self, field: QLineEdit, name: str) -> QBoxLayout:
        def browse() -> None:
            chosen, _ = QFileDialog.getOpenFileName(self, "", field.text(), tr("TOML files (*.toml)"))
            field.setText(chosen or field.text())

        return row(field, button(tr("Browse…"), browse, name))

    def _named(self, name: str) -> None:
        """Describe the sample of this name. A new name discards the previous mixture or new substance."""
        if name.strip() != self._draft.given(("sample",)):
            self._draft.apply({"sample": name.strip(), "mixture": None, "new_sample": None})
        try:
            self.meaning.setText(translated(describe_plan(self._draft.sample_plan())))
        except VirtualLabError:
            self.meaning.setText(tr("Not a known name. “Choose…” describes a new sample or a mixture."))

    def _choose_sample(self) -> None:
        def chosen() -> None:
            self.sample.setEditText(name := self._draft.given(("sample",)))
            self._named(name)

        picker = SamplePicker(self, self._draft)
        picker.accepted.connect(chosen)
        picker.open()

    def _show_fields(self) -> None:
        self._form.setRowVisible(self._sample_row, self.source.currentData() == GRID)
        for field in (self.meaning, self.temperatures, self.pressures):
            self._form.setRowVisible(field, self.source.currentData() == GRID)
        self._form.setRowVisible(self._file_row, self.source.currentData() == FILE)

    def _plan(self) -> PlanSource:
        source = self.source.currentData()
        if source == GRID:
            return {
                "rig": self._rig,
                **self._draft.sample_keys(),
                "temperatures_K": parse_numbers(self.temperatures.text()),
                "pressures_MPa": parse_numbers(self.pressures.text()),
            }
        if source == FILE and not self.plan_file.text().strip():
            raise InputError(tr("Choose a plan file."))
        return Path(self.plan_file.text().strip() if source == FILE else source)

    def _start(self) -> None:
        try:
            bench = self.bench_file.text().strip() or None
            started = self._navigator.start_run(
                self._plan(), bench, manual=self.manual.isChecked(), log_traffic=self.log_traffic.isChecked()
            )
        except VirtualLabError as error:
            self.problem.setText(reason(error))
        else:
            if started:
                self.accept()
