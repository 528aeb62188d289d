"""The page that summarises a folder of attempts by trainee and skill."""

from functools import partial
from pathlib import Path

from PyQt6.QtCore import Qt

from ui.desktop.common.exporting import choose_file
from ui.desktop.common.navigator import Navigator
from ui.desktop.common.page import Page
from ui.desktop.common.storage import splitter
from ui.desktop.common.text import NO_VALUE, tr, translated, translated_stored
from ui.desktop.common.widgets import TextTable, button, column, holder, label, row
from virtuallab.base.errors import InputError
from virtuallab.training.gradebook import ATTEMPT_COLUMNS, Gradebook, Person, cells_of
from virtuallab.training.scoring import SKILLS


class GradebookPage(Page):
    """A table of trainees above the selected trainee's attempts, with exports as CSV and HTML."""

    exports = True

    def __init__(self, navigator: Navigator, folder: Path) -> None:
        super().__init__()
        self.title, self._book, self._navigator = tr("Gradebook"), Gradebook(folder), navigator
        if not self._book.entries:
            raise InputError(tr("{folder} holds no attempt at an exercise.", folder=str(folder)))
        self.people = TextTable(
            "people", [tr("Trainee"), tr("Passed"), *(f"{translated(each)} / %" for each in SKILLS)], [0]
        ).wrap()
        self.people.fill([_summary(person) for person in self._book.people])
        self.attempts = TextTable(
            "attempts", [translated(each) for each in ATTEMPT_COLUMNS], [0, 2, 3, 7]
        ).wrap()
        bar = row(
            button(tr("‹ Start"), navigator.go_home, "home"),
            label(f"{self.title} · {folder.name}", "title"),
            None,
            button(tr("Every attempt as CSV…"), navigator.export, "export"),
            button(tr("CSV for Moodle…"), partial(navigator.attempt, self._for_moodle), "moodle"),
            button(tr("Printable record…"), partial(navigator.attempt, self._record), "record"),
            spacing=10,
        )
        unread = tr("Files left out: {count}", count=len(self._book.unread)) * bool(self._book.unread)
        about = tr(
            "Skills are those of the last unaided attempt at each exercise. "
            "Double-click an attempt for its debrief."
        )
        upper = holder(column(self.people, label(f"{about} {unread}", "muted", wrap=True), margin=6), "panel")
        lower = holder(column(self.attempts, margin=6), "panel")
        layout = column(
            bar, splitter("gradebook", Qt.Orientation.Vertical, (upper, 300), (lower, 360)), margin=8
        )
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.people.currentCellChanged.connect(self._show_person)
        self.attempts.cellActivated.connect(self._open)
        self.people.setCurrentCell(0, 0)

    @property
    def _person(self) -> Person:
        return self._book.people[self.people.currentRow()]

    def export(self) -> None:
        if out := choose_file(self, self._book.folder / "attempts.csv", tr("CSV table")):
            self._book.write_attempts(out, overwrite=True)

    def _for_moodle(self) -> None:
        if out := choose_file(self, self._book.folder / "grades.csv", tr("CSV table")):
            self._book.write_for_moodle(out, overwrite=True)

    def _record(self) -> None:
        if out := choose_file(self, self._book.folder / "record.html", tr("Report")):
            self._book.write_record([self._person], out, translate=translated_stored, overwrite=True)

    def _show_person(self) -> None:
        self.attempts.fill([cells_of(entry, translated_stored) for entry in self._person.entries])

    def _open(self, index: int) -> None:
        self._navigator.attempt(partial(self._navigator.open_debrief, self._person.entries[index].path))


def _summary(person: Person) -> list[str]:
    """Return a trainee's row: the name, the exercises passed of those tried, and each skill in %.

    Retries and attempts with an instructor are not counted.
    """
    items = {entry.item for entry in person.entries if entry.counts}
    passed = {entry.item for entry in person.entries if entry.counts and entry.debrief.passed}
    skills = [NO_VALUE if (share := person.skill(each)) is None else f"{share:.0f}" for each in SKILLS]
    return [person.name or person.identity or tr("(no name)"), f"{len(passed)}/{len(items)}", *skills]
