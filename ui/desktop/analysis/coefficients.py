"""The panel with the fitted equation, its coefficients and the statistics of the fit."""

from bisect import bisect_left
from itertools import accumulate

from PyQt6.QtWidgets import QApplication, QPlainTextEdit

from ui.desktop.analysis.study import AnalysisPanel
from ui.desktop.common.text import tr, translated
from ui.desktop.common.widgets import TextTable, button, column, label, row
from virtuallab.analysis.fitting import Fit


class CoefficientsPanel(AnalysisPanel):
    """Shows the formula, coefficients, statistics and warnings of the fit, and copies them on request."""

    def __init__(self) -> None:
        super().__init__()
        self.formula = label(kind="now", wrap=True)
        self.table = TextTable("coefficients", [tr("Coefficient"), tr("Value"), tr("Standard u")], [0])
        self.statistics = QPlainTextEdit()
        self.statistics.setReadOnly(True)
        self.statistics.setTabChangesFocus(True)
        self.statistics.setAccessibleName(tr("Statistics and warnings"))
        self._copy = button(tr("Copy, with the covariance"), self._to_clipboard, "copy")
        self.setLayout(column(self.formula, self.table, self.statistics, row(None, self._copy)))

    def draw(self) -> None:
        fit = self.study.fit
        self._copy.setEnabled(fit is not None)
        formula = [*fit.formula.split(", "), "T / K, p / MPa"] if fit else [tr("No fit")]
        self.formula.setText("\n".join(formula))
        self.table.fill(_coefficients(fit) if fit else [])
        self.table.setFixedHeight((self.table.rowCount() + 1) * (self.fontMetrics().height() + 8) + 6)
        lines = [f"{name}: {value}" for name, value in self._statistics(fit)] if fit else []
        warnings = [f"\n⚠ {translated(text)}" for text in fit.warnings] if fit else []
        self.statistics.setPlainText("\n".join(lines + warnings))

    def _statistics(self, fit: Fit) -> list[list[str]]:
        return [
            [tr("Points"), str(fit.n)],
            [tr("Standard deviation σ"), f"{fit.sigma:.3g} {fit.dataset.quantity.unit}"],
            [tr("AAD"), f"{fit.aad_percent:.3g} %"],
            [tr("Bias"), f"{fit.bias_percent:+.2g} %"],
            [tr("Worst"), f"{fit.worst_percent:.3g} % ({self._worst_point(fit)})"],
        ]

    def _worst_point(self, fit: Fit) -> str:
        sources = self.study.fitted
        if len(sources) == 1:
            return tr("point {number}", number=fit.worst_number)
        # A joint fit renumbers its points, but the user knows them by their numbers in their own sets.
        numbers = [source.dataset.included().numbers for source in sources]
        ends = list(accumulate(map(len, numbers)))
        which = bisect_left(ends, fit.worst_number)
        number = numbers[which][fit.worst_number - ends[which] - 1]
        return tr("point {number} of {name}", number=number, name=sources[which].name)

    def _to_clipboard(self) -> None:
        if (fit := self.study.fit) and (clipboard := QApplication.clipboard()):
            rows = [[tr("SIMULATED")]] if fit.dataset.simulated else []
            rows += [[translated(fit.model.title), fit.formula, "T / K, p / MPa"]]
            rows += [[tr("Coefficient"), tr("Value"), tr("Standard u")], *_coefficients(fit)]
            rows += [*self._statistics(fit), [tr("Covariance"), *fit.parameters]]
            for name, line in zip(fit.parameters, fit.covariance.tolist(), strict=True):
                rows.append([name, *map(repr, line)])
            rows += [[translated(text)] for text in fit.warnings]
            clipboard.setText(
                "\n".join("\t".join(" ".join(cell.split()) for cell in cells) for cells in rows)
            )


def _coefficients(fit: Fit) -> list[list[str]]:
    texts = fit.formatted()
    return [
        [name, texts[name], f"{each.u:.2g}" if each.u else tr("held")]
        for name, each in fit.parameters.items()
    ]
