"""The loaded data sets, and the choice of fit."""

from itertools import count
from pathlib import Path

from PyQt6.QtCore import Qt, pyqtSignal
from PyQt6.QtWidgets import QCheckBox, QFrame, QListWidget, QListWidgetItem, QPushButton

from ui.desktop.analysis.study import Source, Study
from ui.desktop.common.widgets import Choice, column, label, row, tip
from ui.desktop.common.words import reason, spoken, tr
from virtuallab.analysis.deviations import combine
from virtuallab.analysis.fitting import MODELS, fit_dataset
from virtuallab.base.errors import VirtualLabError


class Sidebar(QFrame):
    changed = pyqtSignal(arguments=[])

    def __init__(self, add: QPushButton, remove: QPushButton, recompute: QPushButton) -> None:
        super().__init__()
        self.setProperty("kind", "panel")
        self.sources: list[Source] = []
        self._numbers = count(1)
        self.list = QListWidget()
        self.list.setAccessibleName(tr("Data sets"))
        self.list.setSpacing(2)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.model = Choice("model", tr("Equation"))
        self.weighted, self.together = (
            QCheckBox(tr("Weight by 1/u²")),
            QCheckBox(tr("Fit the ticked sets together")),
        )
        self.weighted.setObjectName("weighted")
        self.together.setObjectName("together")
        for signal in (self.list.currentRowChanged, self.list.itemChanged, self.model.currentIndexChanged):
            signal.connect(self.changed)
        self.weighted.toggled.connect(self.changed)
        self.together.toggled.connect(self.changed)
        hint = label(
            tr("The selected set is fitted. Ticked sets of the same quantity are overlaid."),
            "muted",
            wrap=True,
        )
        sets = label(tr("Data sets"), "heading"), self.list, hint, row(add, remove), recompute
        fit = label(tr("Equation"), "heading"), self.model, self.weighted, self.together
        self.setLayout(column(*sets, *fit, margin=10, spacing=8))

    def add(self, source: Source) -> None:
        data = source.dataset
        source.name = f"#{next(self._numbers)} {data.sample:.60}"
        kind = tr("SIMULATED") if data.simulated else tr("Live run") if source.run else tr("Imported")
        facts = tr("{kind} · {symbol} · {n} points", kind=kind, symbol=data.quantity.symbol, n=len(data))
        item = QListWidgetItem(f"{source.name}\n{facts}\n{Path(data.source).name}")
        item.setCheckState(Qt.CheckState.Checked)
        item.setToolTip(tip(f"{data.sample}: {data.source}"))
        self.sources.append(source)
        self.list.addItem(item)
        self.select(source)

    def select(self, source: Source) -> None:
        self.list.setCurrentRow(self.sources.index(source))

    def remove(self, source: Source) -> None:
        self.list.blockSignals(True)
        self.list.takeItem(self.sources.index(source))
        self.sources.remove(source)
        self.list.blockSignals(False)
        self.changed.emit()

    def study(self) -> Study:
        """Fit what is chosen."""
        if not self.sources:
            return Study()
        current = self.sources[max(0, self.list.currentRow())]
        quantity = current.dataset.quantity.key
        others = tuple(s for s in self.sources if s is not current and s.dataset.quantity.key == quantity)
        shown = (current, *filter(self._ticked, others))
        fitted = shown if self.together.isChecked() else (current,)
        self._offer_models(quantity)
        subject, fit, problem = combine([source.dataset for source in fitted]), None, ""
        try:
            fit = fit_dataset(self.model.currentData(), subject, weighted=self.weighted.isChecked())
        except VirtualLabError as error:
            problem = reason(error)
        return Study(current, shown, others, fitted, subject, fit, problem, self.weighted.isChecked())

    def _ticked(self, source: Source) -> bool:
        item = self.list.item(self.sources.index(source))
        return item is not None and item.checkState() == Qt.CheckState.Checked

    def _offer_models(self, quantity: str) -> None:
        suitable = {key: model for key, model in MODELS.items() if model.quantity == quantity}
        if self.model.currentData() not in suitable:
            self.model.blockSignals(True)
            self.model.clear()
            for key, model in suitable.items():
                self.model.addItem(spoken(model.title), key)
            self.model.blockSignals(False)
