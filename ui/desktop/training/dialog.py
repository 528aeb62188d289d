"""The dialog that asks for the trainee's name, and suggests the next exercise."""

from dataclasses import replace
from pathlib import Path

from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QCheckBox, QDialog, QFileDialog, QFormLayout, QLineEdit, QPlainTextEdit, QWidget

from ui.desktop.common import storage
from ui.desktop.common.navigator import Navigator
from ui.desktop.common.text import reason, tr, translated
from ui.desktop.common.widgets import Choice, button, column, label, row
from virtuallab.base.errors import VirtualLabError
from virtuallab.base.text import translatable, translatable_literal
from virtuallab.training import assignment as assignments
from virtuallab.training.assignment import AssignedExercise, Assignment, ExerciseProgress
from virtuallab.training.exercise import LEVELS, load_exercise
from virtuallab.training.gradebook import Gradebook, Person

ABOUT_LEVELS = {
    "guided": translatable("Each action is pointed out, with its reason."),
    "practice": translatable("You lead, and may ask for hints."),
    "exam": translatable("No help. The marked steps are done by hand, and a diagnosis is given once."),
}


class TrainDialog(QDialog):
    """A dialog that lists the exercises of a course with the trainee's progress, and starts the chosen one.

    A `course` with a title is an instructor's assignment, which fixes each level. One without a title, such
    as a rig's own exercises, lets the trainee choose the level.
    """

    def __init__(self, parent: QWidget, navigator: Navigator, course: Assignment, trainee: str = "") -> None:
        super().__init__(parent)
        self._navigator, self.course, self._book = navigator, course, Gradebook(storage.runs_folder())
        self._offered: list[ExerciseProgress] = []
        self._suggested = (-1, 0)
        self.setWindowTitle(tr("Train"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        remembered = storage.preferences()
        self.trainee = QLineEdit(trainee or remembered.value("trainee", "", str))
        self.identity = QLineEdit(
            remembered.value("trainee_id", "", str)
            * (self.trainee.text() == remembered.value("trainee", "", str))
        )
        self.identity.setPlaceholderText(
            tr("Optional: the e-mail address or number by which your course knows you")
        )
        self.exercise, self.level = Choice("exercise", tr("Exercise")), Choice("level", tr("Level"))
        self.exercise.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        for key, name in LEVELS.items():
            self.level.addItem(translated(name), key)
        self.briefing = QPlainTextEdit()
        self.briefing.setReadOnly(True)
        self.briefing.setTabChangesFocus(True)
        self.briefing.setAccessibleName(tr("Briefing"))
        self.progress, self.supervised = (
            label(kind="now", wrap=True),
            QCheckBox(tr("With an instructor, in a window of their own")),
        )
        self._about, self.problem = label(kind="muted", wrap=True), label(kind="error", wrap=True)
        choosing = row(self.exercise, button(tr("Open a file…"), self._choose_file, "exercise-file"))
        choosing.setStretch(0, 1)
        form = QFormLayout()
        form.addRow(tr("Trainee's name"), self.trainee)
        form.addRow(tr("Identity"), self.identity)
        form.addRow(self.progress)
        form.addRow(tr("Exercise"), choosing)
        form.addRow(tr("Briefing"), self.briefing)
        form.addRow(tr("Level"), self.level)
        form.addRow("", self._about)
        form.addRow("", self.supervised)
        start = button(tr("Start"), self._start, "start", "primary")
        self.setLayout(
            column(
                form, self.problem, row(None, button(tr("Cancel"), self.reject, "cancel"), start), margin=16
            )
        )
        start.setDefault(True)
        self.resize(700, 460)
        for field in (self.trainee, self.identity):
            field.setMaxLength(80)
            field.textEdited.connect(lambda: self._offer(keep_choice=True))
        self.exercise.currentIndexChanged.connect(self._describe)
        self.level.currentIndexChanged.connect(self._describe)
        self._offer()

    def add_file(self, path: Path) -> None:
        """Offer the exercise or the assignment in a file, instead of the present course."""
        try:
            if path.suffix.lower() == assignments.ENDING:
                self.course = assignments.open_assignment(path)
            else:
                self.course = Assignment(
                    title="", exercises=[AssignedExercise(exercise=load_exercise(path), level="guided")]
                )
        except VirtualLabError as error:
            self.problem.setText(reason(error))
        else:
            self._offer()

    def _offer(self, *, keep_choice: bool = False) -> None:
        """List the exercises and select the next one, or with `keep_choice` the one that the user chose.

        A rig's own course lists each exercise once, because its level is free.
        """
        course, chosen = self.course, (self.exercise.currentIndex(), self.level.currentIndex())
        found = assignments.standings(course, self._book.person(self.trainee.text(), self.identity.text()))
        untouched = chosen == self._suggested
        self._offered = [each for each in found if course.title or each.task.level == "guided"]
        self.exercise.clear()
        self.exercise.addItems([f"{'✓' if each.passed else '○'}  {_title(each)}" for each in self._offered])
        following = assignments.next_of(found)
        done = tr("{passed} of {count} passed.", passed=sum(each.passed for each in found), count=len(found))
        advice = (
            tr("Next: {title}, {level}.", title=_title(following), level=LEVELS[following.task.level])
            if following
            else ""
        )
        self.progress.setText(" ".join(filter(None, [course.title and f"{course.title}:", done, advice])))
        first = following or found[0]
        same = [
            each is first if course.title else each.task.exercise == first.task.exercise
            for each in self._offered
        ]
        self._suggested = same.index(True), self.level.findData(first.task.level)
        index, level = chosen if keep_choice and not untouched else self._suggested
        self.exercise.setCurrentIndex(index)
        self.level.setCurrentIndex(level)
        self.level.setEnabled(not course.title)
        self.supervised.setVisible(not course.title)
        self._describe()

    def _describe(self) -> None:
        if self.exercise.currentIndex() < 0:
            return
        standing, attempts = self._offered[self.exercise.currentIndex()], ""
        if self.course.title:
            self.level.setCurrentIndex(self.level.findData(standing.task.level))
        if standing.task.attempts:
            attempts = tr(
                "Attempts made: {tried} of {count}.", tried=standing.tried, count=standing.task.attempts
            )
        self.problem.clear()
        self._about.setText(f"{translated(ABOUT_LEVELS[self.level.currentData()])} {attempts}")
        self.briefing.setPlainText(translated(translatable_literal(standing.task.exercise.briefing)))

    def _choose_file(self) -> None:
        kinds = tr("Exercises and assignments (*.toml *.vlassign)")
        if name := QFileDialog.getOpenFileName(self, tr("Open an exercise"), "", kinds)[0]:
            self.add_file(Path(name))

    def _start(self) -> None:
        name, identity = self.trainee.text().strip(), self.identity.text().strip()
        if self.course.title and not name:
            return self.problem.setText(tr("An assignment needs your name."))
        storage.preferences().setValue("trainee", name)
        storage.preferences().setValue("trainee_id", identity)
        try:
            lesson = assignments.lesson_of(
                self.course, self._offered[self.exercise.currentIndex()], Person(name, identity)
            )
            if not self.course.title:
                lesson = replace(
                    lesson, level=self.level.currentData(), supervised=self.supervised.isChecked()
                )
            self._navigator.start_lesson(lesson)
        except VirtualLabError as error:
            self.problem.setText(reason(error))
        else:
            self.accept()


def _title(standing: ExerciseProgress) -> str:
    return translated(translatable_literal(standing.task.exercise.title))
