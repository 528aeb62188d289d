"""The PC-SAFT tab, which fits k_ij to the selected data set and to ticked sets of the same pair."""

import numpy as np
import pyqtgraph as pg
from PyQt6.QtWidgets import QLineEdit, QPlainTextEdit

from ui.desktop.analysis.plots import MOST_NAMED
from ui.desktop.analysis.study import AnalysisPanel
from ui.desktop.charts.plot import Plot
from ui.desktop.common import theme
from ui.desktop.common.text import reason, tr, translated
from ui.desktop.common.widgets import Choice, TextTable, busy, column, label, row
from virtuallab.analysis.curves import isotherm_groups
from virtuallab.analysis.dataset import Dataset
from virtuallab.analysis.deviations import combine
from virtuallab.analysis.pcsaft import MixtureFit, compare_sets, fit_mixture, parse_component
from virtuallab.base.errors import VirtualLabError


class PcSaftPanel(AnalysisPanel):
    """Fits k_ij, and shows it for all data, by group or by published parameter set, with the deviations."""

    def __init__(self) -> None:
        super().__init__()
        self.fit: MixtureFit | None = None
        self.rows, self.against = (
            Choice("pcsaft-rows", tr("Table")),
            Choice("pcsaft-plot", tr("Compare with")),
        )
        self.rows.addItem(tr("All data"), "all")
        self.rows.addItem(tr("By isotherm"), "isotherm")
        self.rows.addItem(tr("By isotherm and composition"), "isotherm-composition")
        self.rows.addItem(tr("Published parameter sets"), "sets")
        self.against.addItems(["PC-SAFT", tr("The multi-fluid model")])
        self.own = QLineEdit()
        self.own.setAccessibleName(tr("Your own components"))
        self.own.setPlaceholderText(tr("Your own components: name=M,m,σ,ε/k; …"))
        self.summary, self.problem = label(kind="now", wrap=True), label(kind="error", wrap=True)
        headings = [tr("Fit"), tr("Points"), "kᵢⱼ", "u", tr("AAD") + " / %", tr("Worst") + " / %"]
        self.table, self.plot = (
            TextTable("pcsaft-table", headings, [0]),
            Plot(tr("Measured less calculated / %")),
        )
        self.notes = QPlainTextEdit()
        self.notes.setReadOnly(True)
        self.notes.setTabChangesFocus(True)
        self.notes.setAccessibleName(tr("Notes"))
        self.notes.setFixedHeight(110)
        self.rows.currentIndexChanged.connect(self.restyle)
        self.against.currentIndexChanged.connect(self._draw_deviations)
        self.own.returnPressed.connect(self.restyle)
        choices = row(label(tr("Table")), self.rows, self.own, label(tr("Compare with")), self.against)
        both = row(self.table, self.plot)
        both.setStretch(0, 1)
        both.setStretch(1, 1)
        layout = column(choices, self.summary, self.problem, both, self.notes, margin=6)
        layout.setStretchFactor(both, 1)
        self.setLayout(layout)

    def draw(self) -> None:
        self.fit, problem = None, ""
        self.table.fill([])
        self.notes.clear()
        self.summary.clear()
        try:
            with busy():
                self._refit()
        except VirtualLabError as error:
            problem = reason(error)
        self.problem.setText(problem)
        self.problem.setVisible(bool(problem))
        self._draw_deviations()

    def _refit(self) -> None:
        if (current := self.study.current) is None:
            return
        pair = current.dataset.fractions.keys()
        sources = [each for each in self.study.shown if each.dataset.fractions.keys() == pair]
        data, rows = combine([each.dataset for each in sources]), self.rows.currentData()
        own = [parse_component(text) for text in self.own.text().split(";") if text.strip()]
        by = "all" if rows == "sets" else rows
        self.fit = fit = fit_mixture(data, by=by, weighted=self.study.weighted, components=own)
        names = ", ".join(each.name for each in sources)
        self.summary.setText(f"kᵢⱼ = {fit.k_ij.value:.5f}, u = {fit.k_ij.u:.2g}   ({names})")
        self.notes.setPlainText("\n".join(_notes(fit, data)))
        if rows == "sets":
            fits = [(translated(name), each) for name, each in compare_sets(fit).items()]
        else:
            fits = [(tr("All data"), fit), *((_state(each.T_K, each.x), each) for each in fit.groups)]
        self.table.fill([[name, *_figures(each)] for name, each in fits])

    def _draw_deviations(self) -> None:
        self.plot.clear()
        self.plot.name_axes("p / MPa")
        self.plot.note.clear()
        if (fit := self.fit) is None:
            return
        percent = fit.reference_percent if self.against.currentIndex() else fit.deviations_percent
        if percent is None:
            self.plot.note.setText(tr("No model for this pair"))
            return
        groups = isotherm_groups(fit.dataset)
        for index, (T_K, rows) in enumerate(groups):
            shown, name = rows[np.isfinite(percent[rows])], f"{T_K:.2f} K" * (len(groups) <= MOST_NAMED)
            self.plot.add_curve(index, name, fit.dataset.p_MPa[shown], percent[shown])
        self.plot.item.addItem(pg.InfiniteLine(0, angle=0, pen=theme.current().metal))
        self.plot.item.enableAutoRange()


def _state(T_K: float, x: float | None) -> str:
    return f"{T_K:.2f} K" + ("" if x is None else f", x = {x:.4f}")


def _figures(fit: MixtureFit) -> list[str]:
    """Return the cells of a fit's row: points, k_ij, u, AAD and worst deviation."""
    k = fit.k_ij
    return [str(fit.n), f"{k.value:.4f}", f"{k.u:.2g}", f"{fit.aad_percent:.3f}", f"{fit.worst_percent:.3f}"]


def _notes(fit: MixtureFit, data: Dataset) -> list[str]:
    lines = [f"⚠ {translated(text)}" for text in fit.warnings]
    lines += [
        f"{c.name}: M = {c.molar_mass_g:g} g/mol, m = {c.m:g}, σ = {c.sigma_angstrom:g} Å, "
        f"ε/k = {c.epsilon_K:g} K"
        for c in fit.components
    ]
    first = fit.components[0].name
    lines.append(tr("x is the mole fraction of {name}. u is the standard uncertainty.", name=first))
    for number, why in fit.left_out:
        at = data.numbers.index(number)
        state = f"{data.p_MPa[at]:.4g} MPa, {_state(data.T_K[at], data.fractions[first][at])}"
        lines.append(tr("Left out, {state}: {why}", state=state, why=translated(why)))
    return lines
