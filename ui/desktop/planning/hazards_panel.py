"""The Hazards tab, which injects faults into the twin, one at a time."""

from PyQt6.QtWidgets import QCheckBox

from ui.desktop.common.text import fixed, tr, translated
from ui.desktop.common.widgets import TextTable, column, label, row
from ui.desktop.planning.panels import PlanEditor, PlanningPanel
from virtuallab.rehearsal import hazards

MARKS = {"unsafe": "✗", "silently wrong": "⚠", "needless stop": "■", "safe": "✓"}


class HazardsPanel(PlanningPanel):
    """Runs the hazard trials, lists those that were not safe, and explains the selected one."""

    def __init__(self, page: PlanEditor) -> None:
        hint = tr("Tries every single fault on the twin of the bench. That takes a few minutes.")
        super().__init__(page, "hazards", 1, hint)
        self._outcome, self._cases = hazards.Hazards([]), list[hazards.Case]()
        self.headline, self.details = label(kind="now", wrap=True), label(wrap=True)
        self.everything = QCheckBox(tr("Show the safe trials too"))
        self.everything.toggled.connect(self._list)
        headings = [tr("Verdict"), tr("Part"), tr("Fault"), tr("Moment"), tr("Highest p / MPa")]
        self.table = TextTable("hazards", headings, [3, 0, 1, 2])
        self.table.currentCellChanged.connect(self._show_details)
        self.details.setMinimumHeight(5 * self.fontMetrics().height())
        top = row(self.note, self._starter(tr("Try the faults"), self._try, "try-faults"))
        middle = row(self.headline, self.everything)
        layout = column(top, middle, self.table, self.details, margin=4)
        for box, stretched in ((top, 0), (middle, 0), (layout, 2)):
            box.setStretch(stretched, 1)
        self.setLayout(layout)

    def _try(self) -> None:
        self._start(
            tr("Trying faults…"),
            lambda plan, bench, seeds, report: hazards.hazards(plan, bench, progress=report),
            self._show,
        )

    def _show(self, outcome: hazards.Hazards) -> None:
        self._outcome = outcome
        self.headline.setText(translated(outcome.headline))
        self._list()

    def _list(self) -> None:
        self._cases = self._outcome.cases if self.everything.isChecked() else self._outcome.uncaught
        self.table.fill(
            [
                (
                    f"{MARKS[case.verdict]} {translated(hazards.VERDICT_LABELS[case.verdict])}",
                    case.part,
                    translated(hazards.FAULT_LABELS[case.fault]),
                    translated(case.moment),
                    fixed(case.highest_MPa, 1),
                )
                for case in self._cases
            ]
        )
        self.table.setCurrentCell(0, 0)
        self._show_details()

    def _show_details(self) -> None:
        if not 0 <= self.table.currentRow() < len(self._cases):
            self.details.clear()
            return
        case = self._cases[self.table.currentRow()]
        lines = [
            translated(case.detail),
            case.alarm and tr("The run said: {alarm}", alarm=translated(case.alarm)),
            case.remedy and tr("Remedy: {remedy}", remedy=translated(case.remedy)),
        ]
        self.details.setText("\n".join(filter(None, lines)))
