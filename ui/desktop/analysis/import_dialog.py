"""The dialog that imports a table: it shows how the file was understood, and asks about what is unclear."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from PyQt6.QtCore import Qt, pyqtSignal
from PyQt6.QtWidgets import QDialog, QPlainTextEdit, QWidget

from ui.desktop.common.text import NO_VALUE, reason, tr, translated
from ui.desktop.common.widgets import Choice, TextTable, button, column, holder, label, row
from virtuallab.analysis.dataset import QUANTITIES, Dataset
from virtuallab.analysis.loading import from_table, load_tables, quantities_in
from virtuallab.base.errors import VirtualLabError
from virtuallab.formats import tables
from virtuallab.formats.tables.options import NUMBERS
from virtuallab.formats.tables.splitting import mixed_columns

PREVIEW_ROWS = 200
T = TypeVar("T")


class _Unanswered(Exception):
    """Reading stops at a question that the user has yet to answer."""


class ImportDialog(QDialog):
    """A dialog that previews a table or a ThermoML file, and emits `imported` with its `Dataset`.

    Whenever the file leaves something open, such as a unit, a question appears. After each answer the file is
    interpreted again from the start, with all the answers so far.
    """

    imported = pyqtSignal(object, arguments=["dataset"])

    def __init__(self, parent: QWidget, path: Path) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Import {name}", name=path.name))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._path = path
        self.dataset: Dataset | None = None
        self.questions: list[Choice] = []
        self._rows: list[QWidget] = []
        self._asked, self._options = 0, tables.ReadOptions()
        self._read_before: dict[str, list[tables.Table] | tables.NeedsAnswer] = {}
        self._form = column()
        self.columns = TextTable("columns", [tr("In the file"), tr("Unit there"), tr("Read as")], [0, 1, 2])
        self.preview = TextTable("preview", [tr("No."), "T / K", "p / MPa", tr("Value"), "U"], [0])
        self.notes, self.problem = QPlainTextEdit(), label(kind="error", wrap=True)
        self.notes.setPlaceholderText(tr("No notes"))
        self.notes.setReadOnly(True)
        self.notes.setTabChangesFocus(True)
        self.notes.setAccessibleName(tr("Notes"))
        self.notes.setFixedHeight(76)
        self.summary = label(kind="muted")
        self._import = button(tr("Import"), self._hand_over, "import", "primary")
        self._import.setDefault(True)
        buttons = row(self.summary, None, button(tr("Cancel"), self.reject, "cancel-import"), self._import)
        both = row(self.columns, self.preview, spacing=10)
        layout = column(self._form, self.problem, both, self.notes, buttons, margin=14, spacing=10)
        layout.setStretchFactor(both, 1)
        self.setLayout(layout)
        self.resize(900, 560)
        self._update()

    def _update(self) -> None:
        """Interpret the file with the current answers, and show the points or the problem."""
        self.dataset, self._asked, problem = None, 0, ""
        self.columns.fill([])
        self.notes.clear()
        try:
            self.dataset = self._understand()
        except _Unanswered:
            pass
        except VirtualLabError as error:
            problem = reason(error)
        self.problem.setText(problem)
        self.problem.setVisible(bool(problem))
        self._import.setEnabled(self.dataset is not None)
        self._show_points(self.dataset)

    def _understand(self) -> Dataset:
        """Return the file's data set. Raise `_Unanswered` at the first question that has no answer yet."""
        self._options = tables.ReadOptions()
        table = self._answering(self._chosen_table)
        self.columns.fill([[each.header, each.unit or NO_VALUE, each.key] for each in table.understood])
        self.notes.setPlainText("\n".join(map(translated, table.notes)))
        keys = quantities_in(table)
        names = [translated(QUANTITIES[key].label) for key in keys]
        quantity = keys[self._ask(tr("Which quantity?"), names) if len(keys) > 1 else 0] if keys else None
        if quantity:
            table = self._answering(lambda: table.at_stated(self._options).require("T_K", "p_MPa"))
            table = table.require(quantity) if quantity in table.columns else table
        chosen, every = [], False
        while quantity and (mixed := mixed_columns(table)):
            name, values = next(iter(mixed.items()))
            whole = (
                []
                if mixed_columns(table, compositions=True)
                else [tr("All, with the composition as a variable")]
            )
            answer = self._ask(
                tr("The table holds several samples. Which {name}?", name=name), values + whole
            )
            if every := answer == len(values):
                break
            value = values[answer]
            table = table.where(name, value)
            chosen += [f"{name} = {value}"] if name in table.columns else []
        dataset = self._answering(
            lambda: from_table(table, quantity, compositions=every, options=self._options)
        )
        self.notes.setPlainText("\n".join(map(translated, dataset.notes)))
        return replace(dataset, sample=", ".join([dataset.sample, *chosen]))

    def _chosen_table(self) -> tables.Table:
        if (key := repr(self._options)) not in self._read_before:
            try:
                self._read_before[key] = load_tables(self._path, self._options)
            except tables.NeedsAnswer as question:
                self._read_before[key] = question
        if not isinstance(sets := self._read_before[key], list):
            raise sets
        names = [f"{number}: {table.notes[0] if table.notes else ''}" for number, table in enumerate(sets, 1)]
        return sets[self._ask(tr("Which data set?"), names) if len(sets) > 1 else 0]

    def _answering(self, attempt: Callable[[], T]) -> T:
        """Call `attempt` until it succeeds, and put each `NeedsAnswer` that it raises to the user."""
        while True:
            try:
                return attempt()
            except tables.NeedsAnswer as found:
                question = translated(found.problem).replace(str(self._path), self._path.name)
                typed = found.option in NUMBERS
                at = self._ask(question, found.choices, typed=typed)
                answer = self.questions[self._asked - 1].itemText(at) if typed else found.choices[at]
                self._options = self._options.answering(found, answer)

    def _ask(self, question: str, choices: Sequence[str], *, typed: bool = False) -> int:
        """Return the index of the answer to the next question, and show the question if it is new.

        No answer is preselected. Raises `_Unanswered` until the user has chosen one.
        """
        position, self._asked = self._asked, self._asked + 1
        if position == len(self.questions):
            choice = Choice(f"answer:{position}", question)
            choice.setPlaceholderText(tr("Choose…"))
            choice.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            choice.addItems([text or tr("(blank)") for text in choices])
            choice.setEditable(typed)
            if field := choice.lineEdit():
                choice.setCurrentIndex(-1)
                field.setPlaceholderText(tr("Choose, or type a number and press Enter"))
            choice.currentIndexChanged.connect(lambda: self._answered(position))
            line = column(label(question, wrap=True), choice, margin=8)
            self.questions.append(choice)
            self._rows.append(holder(line, "prompt"))
            self._form.addWidget(self._rows[-1])
        if self.questions[position].currentIndex() < 0:
            raise _Unanswered
        return self.questions[position].currentIndex()

    def _answered(self, position: int) -> None:
        """Remove the later questions, which may depend on this answer, and interpret the file again."""
        for later in self._rows[position + 1 :]:
            later.hide()
            later.deleteLater()
        del self.questions[position + 1 :], self._rows[position + 1 :]
        self._update()

    def _show_points(self, data: Dataset | None) -> None:
        self.preview.fill([])
        self.summary.setText(
            tr("{n} points of {sample:.60}", n=len(data), sample=data.sample) if data else ""
        )
        if data is None:
            return
        if heading := self.preview.horizontalHeaderItem(3):
            heading.setText(f"{data.quantity.symbol} / {data.quantity.unit}")
        for at, number in enumerate(data.numbers[:PREVIEW_ROWS]):
            figures = [f"{each[at]:.8g}" for each in (data.T_K, data.p_MPa, data.values)]
            self.preview.put(
                at, [str(number), *figures, NO_VALUE if data.u is None else f"{2 * data.u[at]:.3g}"]
            )

    def _hand_over(self) -> None:
        self.accept()
        self.imported.emit(self.dataset)
