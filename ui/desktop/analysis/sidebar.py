"""The sidebar of the analysis page: the loaded data sets, the equation and the options of the fit."""

from dataclasses import replace
from itertools import count
from pathlib import Path

from PyQt6.QtCore import Qt, pyqtSignal
from PyQt6.QtWidgets import QCheckBox, QFrame, QLineEdit, QListWidget, QListWidgetItem, QPushButton

from ui.desktop.analysis.study import LoadedDataset, Study
from ui.desktop.common.text import reason, tr, translated
from ui.desktop.common.widgets import Choice, column, label, row, tip
from virtuallab.analysis.deviations import combine
from virtuallab.analysis.fitting import fit_dataset
from virtuallab.analysis.models import CRITICAL_KEYS, FUSION_KEYS, SUBLIMATION_KEYS, models_for
from virtuallab.base.errors import VirtualLabError
from virtuallab.formats.tables.options import constants_in


class Sidebar(QFrame):
    """The list of data sets with the choice of equation. It emits `changed` when a new fit is needed."""

    changed = pyqtSignal(arguments=[])

    def __init__(self, add: QPushButton, remove: QPushButton, recompute: QPushButton) -> None:
        super().__init__()
        self.setProperty("kind", "panel")
        self.sources: list[LoadedDataset] = []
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
        self.absolute, self.solute = QCheckBox(tr("Fit η itself, not ln η")), QLineEdit()
        self.absolute.setObjectName("absolute")
        self.solute.setAccessibleName(tr("Constants of the solute"))
        self.solute.setPlaceholderText("melting_K=353.4; fusion_kJ_mol=19")
        self.solute.setToolTip(tip(", ".join((*FUSION_KEYS, *CRITICAL_KEYS, *SUBLIMATION_KEYS))))
        self.solute.editingFinished.connect(self.changed)
        self.absolute.toggled.connect(self.changed)
        self._offered: list[str] = []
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
        fit = (
            label(tr("Equation"), "heading"),
            self.model,
            self.solute,
            self.absolute,
            self.weighted,
            self.together,
        )
        self.absolute.hide()
        self.solute.hide()
        self.setLayout(column(*sets, *fit, margin=10, spacing=8))

    def add(self, source: LoadedDataset) -> None:
        """Number a data set, add it to the list ticked, and select it."""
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

    def select(self, source: LoadedDataset) -> None:
        """Make a data set the current one."""
        self.list.setCurrentRow(self.sources.index(source))

    def remove(self, source: LoadedDataset) -> None:
        """Remove a data set from the list."""
        self.list.blockSignals(True)
        self.list.takeItem(self.sources.index(source))
        self.sources.remove(source)
        self.list.blockSignals(False)
        self.changed.emit()

    def study(self) -> Study:
        """Fit the chosen equation to the chosen sets. If that fails, the study's `problem` says why."""
        if not self.sources:
            return Study()
        current = self.sources[max(0, self.list.currentRow())]
        quantity = current.dataset.quantity.key
        others = tuple(s for s in self.sources if s is not current and s.dataset.quantity.key == quantity)
        shown = (current, *filter(self._ticked, others))
        fitted = shown if self.together.isChecked() else (current,)
        self._offer_models(quantity)
        subject, fit, problem = current.dataset, None, ""
        try:
            subject = combine([source.dataset for source in fitted])
            if len(subject.parts()) > 1:
                problem = tr(
                    "One equation cannot fit several compositions. Add the file again to choose one."
                )
            elif self.model.count():
                subject = replace(subject, solute=self._solute())
                weighted, absolute = (
                    self.weighted.isChecked(),
                    self.absolute.isChecked() and "vft" in self._offered,
                )
                fit = fit_dataset(self.model.currentData(), subject, weighted=weighted, absolute=absolute)
        except VirtualLabError as error:
            problem = reason(error)
        return Study(current, shown, others, fitted, subject, fit, problem, self.weighted.isChecked())

    def _solute(self) -> dict[str, float]:
        typed = "" if self.solute.isHidden() else self.solute.text()
        return constants_in([text for text in typed.split(";") if text.strip()])

    def _ticked(self, source: LoadedDataset) -> bool:
        item = self.list.item(self.sources.index(source))
        return item is not None and item.checkState() == Qt.CheckState.Checked

    def _offer_models(self, quantity: str) -> None:
        suitable = {model.key: model for model in models_for(quantity)}
        self.absolute.setVisible("vft" in suitable)
        self.solute.setVisible(quantity == "y")
        if self._offered != list(suitable):
            self._offered = list(suitable)
            self.model.blockSignals(True)
            self.model.clear()
            for key, model in suitable.items():
                self.model.addItem(translated(model.title), key)
            self.model.blockSignals(False)
