"""Reads the attempts in a folder, groups them by person, and writes grades and training records."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from statistics import fmean

from virtuallab.base.errors import InputError
from virtuallab.base.files import write_whole
from virtuallab.base.text import translatable
from virtuallab.records.run import DAMAGE, Run
from virtuallab.reports.csv_file import csv_rows
from virtuallab.training.debrief import Debrief, Mistake, stored_debrief
from virtuallab.training.exercise import LEVELS
from virtuallab.training.scoring import SKILLS

Row = list[float | str | None]


@dataclass(frozen=True)
class StoredAttempt:
    """One attempt in the gradebook: its run file, the time of its start in ISO form, and its debrief."""

    path: Path
    started: str
    debrief: Debrief

    @property
    def counts(self) -> bool:
        """Whether it counts for a grade: it was made without an instructor, and is no retry."""
        return not (self.debrief.retried or self.debrief.supervised)

    @property
    def item(self) -> str:
        """The name of its exercise and level, which heads a column of grades."""
        return f"{self.debrief.rig}: {self.debrief.title} ({self.debrief.level})"


@dataclass
class Person:
    """A trainee with their attempts, oldest first. `identity` is the id by which a course knows them."""

    name: str
    identity: str
    entries: list[StoredAttempt] = field(default_factory=list)

    def skill(self, name: str) -> float | None:
        """Return the mean per cent for one skill, over the last attempt at each exercise and level."""
        last = {entry.item: entry.debrief for entry in self.entries if entry.counts}
        shares = [
            part.earned / part.possible for each in last.values() for part in each.parts if part.name == name
        ]
        return 100 * fmean(shares) if shares else None

    def grade(self, item: str) -> float | None:
        """Return the best passing score in this item, or else the best score, or None if untried."""
        own = [entry.debrief for entry in self.entries if entry.counts and entry.item == item]
        return max(own, key=lambda each: (each.passed, each.score)).score if own else None


class Gradebook:
    """The attempts in a folder and its subfolders. A file that was handed in twice counts once.

    `entries` has the attempts, oldest first. `unread` has the name of each unreadable file, with the reason.
    """

    def __init__(self, folder: str | Path) -> None:
        """Read every run file in the folder and its subfolders."""
        self.folder, self.unread = Path(folder), list[tuple[str, str]]()
        found: dict[object, StoredAttempt] = {}
        for path in sorted(self.folder.rglob("*.vlab")):
            try:
                if debrief := _debrief_of(run := Run(path)):
                    key = (
                        run.meta["started"],
                        debrief.seed,
                        debrief.trainee,
                        debrief.retries,
                        debrief.duration_s,
                    )
                    found.setdefault(key, StoredAttempt(path, run.meta["started"], debrief))
            except (InputError, *DAMAGE) as error:
                self.unread.append((path.name, str(error)))
        self.entries = sorted(found.values(), key=lambda entry: entry.started)
        people: dict[str, Person] = {}
        for entry in self.entries:
            name, identity = entry.debrief.trainee, entry.debrief.trainee_id
            people.setdefault(_key(name, identity), Person(name, identity)).entries.append(entry)
        self._people = people

    @property
    def people(self) -> list[Person]:
        """Everyone who has made an attempt, sorted by name."""
        return sorted(self._people.values(), key=lambda person: person.name.casefold())

    def person(self, name: str, identity: str = "") -> Person:
        """Return the person with this identity, or else this name. An unknown one has no attempts."""
        return self._people.get(_key(name, identity)) or Person(name, identity)

    def write_attempts(self, out: str | Path, *, overwrite: bool = False) -> None:
        """Write a CSV file with one row for each attempt, and one for each unreadable file."""
        names = list(dict.fromkeys(part.name for entry in self.entries for part in entry.debrief.parts))
        header = [
            "file",
            "trainee",
            "started",
            "rig",
            "exercise",
            "level",
            "retried",
            "score",
            "passed",
            "lab_time_h",
        ]
        rows: list[Row] = [
            [*header, *names, "mistakes", "id", "assignment", "fault", "hints", "retries", "supervised"]
        ]
        for entry in self.entries:
            each = entry.debrief
            earned = {part.name: round(part.earned, 1) for part in each.parts}
            about = [entry.path.name, each.trainee, entry.started, each.rig, each.title, each.level]
            marks: Row = [
                _yes(each.retried),
                round(each.score, 1),
                _yes(each.passed),
                round(each.duration_s / 3600, 2),
            ]
            more: Row = [
                each.trainee_id,
                each.assignment,
                " | ".join(each.faults),
                each.hints,
                each.retries,
                _yes(each.supervised),
            ]
            rows.append(
                [*about, *marks, *map(earned.get, names), " | ".join(m.text for m in each.mistakes), *more]
            )
        rows += [[name, f"unreadable: {why}"] for name, why in self.unread]
        self._write(rows, out, "utf-8-sig", overwrite)

    def write_for_moodle(self, out: str | Path, *, overwrite: bool = False) -> None:
        """Write a CSV file of grades for Moodle, with a row for each person and a column for each item.

        An item that was not passed is graded 0, whatever it scored.
        """
        items = list(dict.fromkeys(entry.item for entry in self.entries if entry.counts))
        rows: list[Row] = [["Identity", "Name", *items]]
        for person in self.people:
            passed = {entry.item for entry in person.entries if entry.counts and entry.debrief.passed}
            grades = [(person.grade(item), item in passed) for item in items]
            rows.append(
                [
                    person.identity or person.name,
                    person.name,
                    *(None if grade is None else round(grade * good, 1) for grade, good in grades),
                ]
            )
        self._write(rows, out, "utf-8", overwrite)

    def write_record(
        self,
        people: Iterable[Person],
        out: str | Path,
        *,
        translate: Callable[[str], str] = str,
        overwrite: bool = False,
    ) -> None:
        """Write the training record of these people as an HTML page, for the instructor to sign."""
        from virtuallab.reports.html import render

        words = {
            "title": translatable("Training record"),
            "simulated": translatable(
                "All on simulated rigs. Whether that clears anyone for a real one is the instructor's to say."
            ),
            "columns": ATTEMPT_COLUMNS,
            "signed": translatable("Instructor, date and signature"),
        }
        page = render(
            "record.html",
            people=list(people),
            skills=SKILLS,
            words=words,
            cells=cells_of,
            translate=translate,
        )
        write_whole(Path(out), page, overwrite=overwrite)

    def _write(self, rows: Sequence[Row], out: str | Path, encoding: str, overwrite: bool) -> None:
        if not self.entries:
            raise InputError(f"{self.folder}: holds no finished attempt at an exercise.")
        write_whole(Path(out), csv_rows(rows).encode(encoding), overwrite=overwrite)


ATTEMPT_COLUMNS = (
    translatable("Exercise"),
    translatable("Date"),
    translatable("Level"),
    translatable("Fault"),
    translatable("Hints"),
    translatable("Retries"),
    translatable("Score"),
    translatable("Outcome"),
)


def cells_of(entry: StoredAttempt, translate: Callable[[str], str]) -> list[str]:
    """Return the texts of an attempt's row in a table with the headings `ATTEMPT_COLUMNS`."""
    each = entry.debrief
    outcome = (
        translatable("Accident")
        if each.breach
        else translatable("Passed")
        if each.passed
        else translatable("Not passed")
    )
    return [
        f"{each.rig}: {translate(each.title)}",
        entry.started[:10],
        translate(translatable("Supervised") if each.supervised else LEVELS.get(each.level, each.level)),
        ", ".join(map(translate, each.faults)),
        *(f"{number:.0f}" for number in (each.hints, each.retries or each.retried, each.score)),
        translate(outcome),
    ]


def _debrief_of(run: Run) -> Debrief | None:
    """Return the debrief of an attempt, or None for another kind of run. An unfinished attempt has failed."""
    if (found := stored_debrief(run)) or not (entry := run.meta.get("attempt")):
        return found
    lost = Mistake(0.0, translatable("The attempt was never finished"), 100.0)
    return Debrief(
        **entry,
        rig=run.rig,
        seed=run.meta["seed"],
        score=0.0,
        passed=False,
        breach="",
        duration_s=0.0,
        retried=bool(entry["retries"]),
        parts=[],
        mistakes=[lost],
        facts=[],
        timeline=[],
    )


def _key(name: str, identity: str) -> str:
    return " ".join((identity or name).casefold().split())


def _yes(holds: bool) -> str:
    return "yes" if holds else "no"
