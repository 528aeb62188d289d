"""Asks for an exercise, a level and the trainee's name."""

from pathlib import Path

from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QDialog, QFileDialog, QFormLayout, QLineEdit, QPlainTextEdit, QWidget

from ui.desktop.common.navigator import Navigator
from ui.desktop.common.widgets import Choice, button, column, label, row
from ui.desktop.common.words import reason, spoken, tr
from virtuallab.base.errors import VirtualLabError
from virtuallab.base.text import literal, say
from virtuallab.training.exercise import LEVELS, Exercise, load_exercise, shipped_exercises
from virtuallab.training.lesson import Lesson

ABOUT_LEVELS = {
    "guided": say("Each action is pointed out, with its reason."),
    "practice": say("You lead. There are hints, saved states and an instructor's panel."),
    "exam": say("No hints and no saved states."),
}


class TrainDialog(QDialog):
    def __init__(self, parent: QWidget, navigator: Navigator, rig: str) -> None:
        super().__init__(parent)
        self._navigator = navigator
        self.setWindowTitle(tr("Train"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._exercises: list[Exercise] = []
        self.exercise, self.level = Choice("exercise", tr("Exercise")), Choice("level", tr("Level"))
        self.exercise.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        for exercise in shipped_exercises(rig).values():
            self._offer(exercise)
        for key, name in LEVELS.items():
            self.level.addItem(spoken(name), key)
        self.trainee, self.briefing = QLineEdit(), QPlainTextEdit()
        self.trainee.setMaxLength(80)
        self.briefing.setReadOnly(True)
        self.briefing.setAccessibleName(tr("Briefing"))
        self._about, self.problem = label(kind="muted", wrap=True), label(kind="error", wrap=True)
        choosing = row(self.exercise, button(tr("Exercise file…"), self._choose_file, "exercise-file"))
        choosing.setStretch(0, 1)
        form = QFormLayout()
        form.addRow(tr("Exercise"), choosing)
        form.addRow(tr("Briefing"), self.briefing)
        form.addRow(tr("Level"), self.level)
        form.addRow("", self._about)
        form.addRow(tr("Trainee's name"), self.trainee)
        start = button(tr("Start"), self._start, "start", "primary")
        buttons = row(None, button(tr("Cancel"), self.reject, "cancel"), start)
        self.setLayout(column(form, self.problem, buttons, margin=16))
        start.setDefault(True)
        self.resize(640, 380)
        self.exercise.currentIndexChanged.connect(self._describe)
        self.level.currentIndexChanged.connect(self._describe)
        self._describe()

    def add_file(self, path: Path) -> None:
        try:
            self._offer(load_exercise(path))
        except VirtualLabError as error:
            self.problem.setText(reason(error))
        else:
            self.exercise.setCurrentIndex(len(self._exercises) - 1)

    def _offer(self, exercise: Exercise) -> None:
        self._exercises.append(exercise)
        self.exercise.addItem(spoken(literal(exercise.title)))

    def _describe(self) -> None:
        self.problem.clear()
        self._about.setText(spoken(ABOUT_LEVELS[self.level.currentData()]))
        if self._exercises:
            self.briefing.setPlainText(
                spoken(literal(self._exercises[self.exercise.currentIndex()].briefing))
            )

    def _choose_file(self) -> None:
        name, _ = QFileDialog.getOpenFileName(self, tr("Open an exercise"), "", tr("Exercises (*.toml)"))
        if name:
            self.add_file(Path(name))

    def _start(self) -> None:
        if not self._exercises:
            self._choose_file()
            return
        exercise = self._exercises[self.exercise.currentIndex()]
        try:
            self._navigator.start_lesson(
                Lesson(exercise, self.level.currentData(), None, self.trainee.text().strip())
            )
        except VirtualLabError as error:
            self.problem.setText(reason(error))
        else:
            self.accept()
