"""The tables of a paper, in LaTeX and Word."""

import re
import shutil
import subprocess
from dataclasses import replace

import docx
import pytest

import virtuallab
from tests.support import case, densimeter_plan
from tests.waiting import PATIENCE_S
from virtuallab.reports.latex import typeset

AWKWARD = r"\input{/etc/passwd} 100% $x_1^2$ & #~ [a] *b* {c} ^^5c <i>--,, α-ρ ñ 水" + "\x00\n\\\\"


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    facts = {"like": "toluene", "cas": "108-88-3", "supplier": AWKWARD[:-4], "purity": 0.998}
    plan = densimeter_plan("lot 7", pressures_MPa=[1, 10, 20, 30, 40], new_sample=facts)
    return virtuallab.run(plan, tmp_path_factory.mktemp("paper") / "a.vlab", seed=1)


def test_word_has_every_table_and_keeps_text(run, tmp_path):
    paper = docx.Document(virtuallab.export(run, tmp_path / "a.docx"))
    samples, results, coefficients, derived, budget = (
        [[cell.text for cell in row.cells] for row in table.rows] for table in paper.tables
    )
    assert samples[1] == ["lot 7", "108-88-3", "", AWKWARD[:-4], "99.8 % (mass)"]
    for row, point in zip(results[1:], run.points, strict=True):
        assert [float(cell) for cell in row[:4]] == pytest.approx(
            [point.T_K, point.p_MPa, point.result.value, point.result.U], abs=0.05
        )
        assert len(row[3].lstrip("0.").replace(".", "")) == 2 and len(row[2].partition(".")[2]) == len(
            row[3].partition(".")[2]
        )
    assert (
        coefficients[1][0] == "A0"
        and len(derived) == 6
        and "Thermometer calibration" in [row[0] for row in budget]
    )
    text = "\n".join(paragraph.text for paragraph in paper.paragraphs)
    assert re.search(r"u\(T\) = 0\.01\d K, u\(p\) = [\d. to]+ MPa", text) and text.count("SIMULATED") == 5


def test_a_mixture_has_its_composition_and_excess(tmp_path):
    data = virtuallab.load_dataset(case("mixture.csv"), compositions=True)
    fit = virtuallab.fit("redlich-kister", data)
    paper = docx.Document(virtuallab.export_analysis(data, tmp_path / "a.docx", fit=fit))
    assert [table.rows[0].cells[0].text for table in paper.tables] == ["Chemical", "x(MEA)", "T/K", "T/K"]
    assert paper.tables[3].rows[1].cells[2].text.startswith(("−2.49", "−2.50"))
    assert "u(x(MEA)) not stated" in "".join(paragraph.text for paragraph in paper.paragraphs)
    for ending in ("html", "png", "xlsx"):
        assert virtuallab.export_analysis(data, tmp_path / f"a.{ending}", fit=fit).stat().st_size > 4000


def test_users_text_holds_no_command():
    assert set(re.findall(r"\\([a-z]+)", typeset(AWKWARD))) == {
        "textbackslash",
        "textasciicircum",
        "textasciitilde",
        "textless",
        "textgreater",
        "ensuremath",
        "alpha",
        "rho",
    }
    assert not re.search(r"(?<!\\)[%$&#_^~]|--|,,", typeset(AWKWARD))


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="LaTeX is not installed")
def test_the_latex_compiles_whatever_the_user_wrote(run, tmp_path):
    name = AWKWARD + " ".join(map(chr, [*range(1, 0x250), *range(0x370, 0x400), *range(0x2000, 0x2130)]))
    data = replace(virtuallab.load_dataset(run.path), sample=AWKWARD).excluding(run.points[0].number, name)
    virtuallab.export_analysis(
        data,
        tmp_path / "a.tex",
        fit=virtuallab.fit("tait", data),
        comparisons=virtuallab.compare_with(data, ["toluene"]),
    )
    done = subprocess.run(
        ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "a.tex"],
        cwd=tmp_path,
        capture_output=True,
        timeout=PATIENCE_S,
    )
    assert done.returncode == 0, done.stdout[-800:]
