"""The form in which a trainee names a fault and its evidence, and the questions that guide them to it."""

from PyQt6.QtCore import pyqtSignal
from PyQt6.QtWidgets import QWidget

from ui.desktop.common.text import tr, translated
from ui.desktop.common.widgets import Choice, button, column, holder, label, row
from virtuallab.simulator.training_faults import RESULT
from virtuallab.training.attempt import Attempt
from virtuallab.training.exercise import NOTHING


class GuidedDiagnosis(QWidget):
    """Asks one yes-or-no question for each possible fault, until the answer is yes.

    It emits `look_at` with the channels that would show each fault, and `concluded` with the fault and its
    evidence. If every answer is no, it concludes that nothing is wrong.
    """

    look_at = pyqtSignal(list, arguments=["channels"])
    concluded = pyqtSignal(str, str, arguments=["fault", "evidence"])

    def __init__(self, attempt: Attempt) -> None:
        super().__init__()
        self._faults, self._index = list(attempt.faults.items()), -1
        self.question = label(wrap=True)
        self._answers = holder(row(button(tr("Yes"), self._yes, "yes"), button(tr("No"), self._next, "no")))
        self._again = button(tr("Go through the questions again"), self.begin, "ask-again")
        self.setLayout(column(self.question, self._answers, self._again))

    @property
    def asking(self) -> bool:
        """Whether a question is waiting for its answer."""
        return not self._answers.isHidden()

    def begin(self) -> None:
        """Start from the first question."""
        self._index = -1
        self._next()

    def _next(self) -> None:
        self._index += 1
        if self._index == len(self._faults):
            return self._conclude(NOTHING, RESULT, tr("No symptom shows, so the rig seems sound."))
        fault = self._faults[self._index][1]
        self._show(f"{self._index + 1}/{len(self._faults)}. {translated(fault.question)}", asking=True)
        self.look_at.emit(list(fault.shows_in))

    def _yes(self) -> None:
        name, fault = self._faults[self._index]
        self._conclude(name, fault.shows_in[0], f"{translated(fault.label)}. {translated(fault.cause)}")

    def _conclude(self, name: str, evidence: str, why: str) -> None:
        self._show(why, asking=False)
        self.concluded.emit(name, evidence)

    def _show(self, text: str, *, asking: bool) -> None:
        self.question.setText(text)
        self._answers.setVisible(asking)
        self._again.setVisible(not asking)


class DiagnosisForm(QWidget):
    """Two lists, for the fault and for its evidence, and a button that emits `given` with their keys."""

    given = pyqtSignal(str, str, arguments=["fault", "evidence"])

    def __init__(self, attempt: Attempt) -> None:
        super().__init__()
        self._fault, self._evidence = Choice("fault", tr("Fault")), Choice("evidence", tr("Evidence"))
        self._give = button(tr("Diagnose"), self._hand_in, "diagnose")
        for choice, hint, options in (
            (self._fault, tr("What is wrong?"), attempt.diagnoses),
            (self._evidence, tr("What shows it?"), attempt.evidence),
        ):
            choice.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            choice.setPlaceholderText(hint)
            for key, text in options.items():
                choice.addItem(translated(text), key)
            if view := choice.view():
                view.setMinimumWidth(view.sizeHintForColumn(0) + 24)
            choice.currentIndexChanged.connect(self._check)
        last = row(self._evidence, self._give)
        last.setStretch(0, 1)
        self.setLayout(column(self._fault, last, spacing=4))
        self._check()

    def fill(self, fault: str, evidence: str) -> None:
        """Select a fault and its evidence by their keys. Empty keys clear the lists."""
        for choice, key in ((self._fault, fault), (self._evidence, evidence)):
            choice.setCurrentIndex(choice.findData(key))

    def _check(self) -> None:
        self._give.setEnabled(min(self._fault.currentIndex(), self._evidence.currentIndex()) >= 0)

    def _hand_in(self) -> None:
        self.given.emit(self._fault.currentData(), self._evidence.currentData())
