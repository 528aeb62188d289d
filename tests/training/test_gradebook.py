import csv
import shutil

import pytest

from tests.training.operators import play
from ui.cli.main import main
from virtuallab import InputError
from virtuallab.training import assignment as assignments
from virtuallab.training.attempt import Attempt
from virtuallab.training.gradebook import Gradebook

WRITTEN = """title = "Week 3"
[[exercises]]
exercise = "stabinger-start-up"
attempts = 2
pass_mark = 95
[[exercises]]
exercise = "stabinger-doubtful-reading"
level = "practice"
"""


@pytest.fixture
def sealed(tmp_path):
    (tmp_path / "week.toml").write_text(WRITTEN)
    assert main(["assign", str(tmp_path / "week.toml"), "--out", str(tmp_path / "week.vlassign")]) == 0
    return tmp_path / "week.vlassign"


def take(assignment, folder, name, script):
    person = Gradebook(folder).person(name, f"{name}@example.org")
    lesson = assignments.lesson_of(
        assignment, assignments.next_of(assignments.standings(assignment, person)), person
    )
    out = folder / f"{len(list(folder.iterdir()))}.vlab"
    if script is None:
        return Attempt(lesson, out)._locks.close()
    options = {key: getattr(lesson, key) for key in ("level", "trainee", "trainee_id", "assignment")}
    return play(lesson.exercise, out, script, seed=len(list(folder.iterdir())), **options)[0]


def test_an_assignment_hides_its_answers_counts_every_attempt_and_is_graded(sealed, tmp_path):
    assert "rotor" not in sealed.read_text()
    sealed.write_bytes(sealed.read_bytes().replace(b"\n", b"\r\n"))
    assignment = assignments.open_assignment(sealed)
    take(assignment, tmp_path, "a", lambda me: me.wait(10))
    take(assignment, tmp_path, "a", None)
    good = take(assignment, tmp_path, "=b<i>", lambda me: me.follow(me.attempt.exercise.steps))
    shutil.copy(good.path, tmp_path / "handed in twice.vlab")

    book = Gradebook(tmp_path)
    used_up, _ = found = assignments.standings(assignment, book.person("A", "a@example.org"))
    assert (used_up.tried, used_up.passed, assignments.next_of(found).task.level) == (2, False, "practice")
    with pytest.raises(InputError, match="all 2 attempts"):
        assignments.lesson_of(assignment, used_up, book.people[0])
    assert [person.skill("Order of steps") for person in book.people] == [100, None]

    assert main(["attempts", str(tmp_path), "--moodle", "--out", str(tmp_path / "grades.csv")]) == 0
    rows = list(csv.reader((tmp_path / "grades.csv").read_text("utf-8").splitlines()))
    assert rows == [
        ["Identity", "Name", "stabinger: Starting up (exam)"],
        ["'=b<i>@example.org", "'=b<i>", "100"],
        ["a@example.org", "a", "0"],
    ]
    assert main(["attempts", str(tmp_path), "--out", str(tmp_path / "record.html")]) == 0
    assert "=b&lt;i&gt;" in (tmp_path / "record.html").read_text("utf-8")


def test_a_damaged_or_faulty_assignment_is_refused_with_its_cause(sealed, tmp_path):
    sealed.write_bytes(sealed.read_bytes()[:-200])
    with pytest.raises(InputError, match="damaged"):
        assignments.open_assignment(sealed)
    (tmp_path / "week.toml").write_text(WRITTEN.replace("doubtful", "dubious"))
    with pytest.raises(InputError, match=r"line 6: .*no such file"):
        assignments.seal(tmp_path / "week.toml", tmp_path / "other.vlassign")
