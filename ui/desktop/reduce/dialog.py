"""The dialog that asks for a table of raw readings, and makes a run from it."""

from pathlib import Path

from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QDialog, QFormLayout, QLineEdit, QWidget

from ui.desktop.common import storage
from ui.desktop.common.navigator import Navigator
from ui.desktop.common.text import reason, tr, translated
from ui.desktop.common.widgets import Choice, FileField, busy, button, column, label, row
from virtuallab.base.errors import VirtualLabError
from virtuallab.formats.tables import NeedsAnswer, ReadOptions
from virtuallab.methods.register import RIGS, method_of


class ReduceDialog(QDialog):
    """A dialog that takes a rig and a table, and optionally a sample, a bench and a plan, and opens the run.

    If the table leaves something open, such as a unit, the dialog asks and then tries again.
    """

    def __init__(self, parent: QWidget, navigator: Navigator, rig: str = RIGS[0]) -> None:
        super().__init__(parent)
        self._navigator, self._options = navigator, ReadOptions()
        self._question: NeedsAnswer | None = None
        self.setWindowTitle(tr("Reduce raw readings"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.rig, self.answer = Choice("rig", tr("Rig")), Choice("answer", tr("Answer"))
        for each in RIGS:
            self.rig.addItem(translated(method_of(each).title), each)
        self.rig.setCurrentIndex(RIGS.index(rig))
        self.table = FileField("table", tr("Readings"), tr("A spreadsheet or a text table"))
        self.bench = FileField(
            "bench", tr("Bench"), tr("Your certificates and constants; else the shipped ones are assumed")
        )
        self.plan = FileField("plan", tr("Plan"), tr("Optional: says more of the sample"))
        self.sample = QLineEdit()
        self.sample.setPlaceholderText(tr("Optional: which fluid is the sample"))
        self._columns, self.problem = label(kind="muted", wrap=True), label(kind="error", wrap=True)
        self.answer.setPlaceholderText(tr("Choose…"))
        form = QFormLayout()
        form.addRow(tr("Rig"), self.rig)
        form.addRow(tr("Columns"), self._columns)
        form.addRow(tr("Readings"), self.table)
        form.addRow(tr("Sample"), self.sample)
        form.addRow(tr("Bench"), self.bench)
        form.addRow(tr("Plan"), self.plan)
        go = button(tr("Reduce"), self._reduce, "reduce", "primary")
        buttons = row(None, button(tr("Cancel"), self.reject, "cancel"), go)
        self.setLayout(column(form, self.problem, self.answer, None, buttons, margin=16, spacing=10))
        go.setDefault(True)
        self.resize(700, 380)
        self.rig.currentIndexChanged.connect(self._start_afresh)
        self.table.text.textChanged.connect(self._start_afresh)
        self.answer.activated.connect(self._answered)
        self._start_afresh()

    def _start_afresh(self) -> None:
        self._options = ReadOptions()
        self._columns.setText(method_of(self.rig.currentData()).raw_table.layout)
        self.problem.clear()
        self.answer.hide()

    def _answered(self, index: int) -> None:
        if self._question:
            self._options = self._options.answering(self._question, self._question.choices[index])
            self._reduce()

    def _reduce(self) -> None:
        from virtuallab.reports.reducing import reduce

        rig, table = self.rig.currentData(), self.table.path
        self.answer.hide()
        if table is None:
            self.problem.setText(tr("Choose the table of readings."))
            return
        try:
            with busy():
                run = reduce(
                    rig,
                    table,
                    storage.new_run_path(rig, Path(table).stem),
                    bench=self.bench.path,
                    sample=self.sample.text().strip() or None,
                    plan=self.plan.path,
                    options=self._options,
                )
        except NeedsAnswer as question:
            self._question = question
            self.problem.setText(translated(question.problem))
            self.answer.clear()
            self.answer.addItems(question.choices)
            self.answer.show()
        except VirtualLabError as error:
            self.problem.setText(reason(error))
        else:
            self.accept()
            self._navigator.attempt(lambda: self._navigator.open_run(run.path))
