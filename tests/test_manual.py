"""The manual's examples are run, and its links and lists are checked."""

import re
import shlex
import shutil
from pathlib import Path

import pytest
import typer

import virtuallab
from tests.support import thorough_if
from ui.cli.commands import app
from ui.cli.main import main
from virtuallab.training.exercise import load_exercise

ROOT = Path(__file__).parent.parent
PAGES = {
    page.relative_to(ROOT).as_posix(): page
    for page in [ROOT / "README.md", ROOT / "CHANGELOG.md", *sorted(ROOT.glob("docs/**/*.md"))]
}
BLOCK = re.compile(r"^```(sh|python|toml)\n(.*?)^```", re.DOTALL | re.MULTILINE)
USERS_TABLE = "T;p (MPa);rho (kg/m3)\n" + "".join(
    f"{t};{p};{1200 - t + p}\n" for t in (15, 25, 35) for p in (1, 10, 20)
)


def text_of(name):
    return PAGES[name].read_text("utf-8")


def try_toml(text):
    path = Path("example.toml")
    path.write_text(text if text.startswith("rig") else f'rig = "densimeter"\n{text}', "utf-8")
    if "briefing" in text:
        assert load_exercise(path).steps
    else:
        problems = (
            virtuallab.check(path) if "sample =" in text else virtuallab.check("densimeter-first", path)
        )
        assert [problem for problem in problems if problem.severity == "error"] == []


@pytest.mark.parametrize(
    "name",
    thorough_if(lambda name: name != "README.md", [name for name in PAGES if BLOCK.search(text_of(name))]),
)
def test_the_examples_work(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "physics/fluids/data", "physics/fluids/data")
    shutil.copy(ROOT / "tests/cases/mixture.csv", ".")
    Path("densities.csv").write_text(USERS_TABLE)
    Path("brine.csv").write_text(USERS_TABLE.replace("T;", "t (degC);"))
    for language, text in BLOCK.findall(text_of(name)):
        if language == "python":
            exec(compile(text, name, "exec"), {"__name__": "__main__"})
        elif language == "toml":
            try_toml(text)
        else:
            # `serve` runs until it is stopped, and has tests of its own.
            for line in re.findall(r"^virtuallab (?!serve)(.*)", text, re.MULTILINE):
                assert main(shlex.split(line)) == 0, line


@pytest.mark.parametrize("name", PAGES)
def test_the_links_lead_somewhere(name):
    targets = re.findall(r"\]\((?!http)([^)#]+)", text_of(name))
    assert [target for target in targets if not (PAGES[name].parent / target).exists()] == []
    assert name == "README.md" or f"({name})" in text_of("README.md")


def test_every_public_name_and_command_is_in_the_manual():
    assert [name for name in virtuallab.__all__ if f"`{name}" not in text_of("docs/api.md")] == []
    commands = typer.main.get_command(app).commands
    assert [name for name in commands if f"virtuallab {name}" not in text_of("docs/command-line.md")] == []
