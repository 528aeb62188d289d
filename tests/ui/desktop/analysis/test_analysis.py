"""The analysis page through its widgets, with CoolProp's toluene as the outside reference."""

import pytest
from PyQt6.QtCore import QPointF, Qt
from PyQt6.QtWidgets import QApplication, QFileDialog, QMessageBox

import virtuallab
from tests.support import densimeter_plan, reference
from tests.ui.desktop.driver import lay_out
from ui.desktop.analysis.import_dialog import ImportDialog
from virtuallab.reports.exporting import FORMATS

STATES = [(T, p) for T in (293.15, 313.15, 333.15, 353.15) for p in (1, 10, 20, 40, 60)]


def table(path, header="T/K,p/MPa,rho/(kg/m3)", factor=1.0, wrong=None):
    rows = [
        f"{T},{p},{reference('D', 'toluene', T, p) * factor + 5 * (number == wrong):.4f}"
        for number, (T, p) in enumerate(STATES, 1)
    ]
    path.write_text("\n".join([header, *rows]), "utf-8")
    return path


@pytest.fixture
def add(user, monkeypatch):
    user.go("analyse")

    def add(path, confirm=True):
        monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: ([str(path)], ""))
        user.click("add")
        (dialog,) = [each for each in user.page.findChildren(ImportDialog) if each.isVisible()]
        if confirm:
            user.qtbot.keyClick(dialog, Qt.Key.Key_Return)
        return dialog

    return add


def exclude(user, why):
    user.type(user.page.points.reason, why)
    user.click("exclude")


def test_import_asks_for_a_missing_unit_and_the_composition(user, add, tmp_path):
    rows = [f"{x},{T},{10 * p},{800 + 100 * x + p / 2 - T / 10}" for x in (0.25, 0.5) for T, p in STATES]
    (path := tmp_path / "mixture.csv").write_text("\n".join(["x,T/K,p,rho/(kg/m3)", *rows]))
    dialog = add(path, confirm=False)
    assert not user.find("import").isEnabled()
    user.choose("answer:0", "bar")
    assert not user.find("import").isEnabled()
    user.choose("answer:1", "0.5")
    assert [dialog.preview.item(1, each).text() for each in (1, 2, 3)] == ["293.15", "10", "825.685"]
    user.choose("answer:0", "MPa")
    assert dialog.dataset is None
    dialog.questions[1].setCurrentText("0.25")
    user.click("import")
    assert user.page.study.fit.dataset.p_MPa.max() == 600
    assert "x = 0.25" in user.page.sidebar.list.item(0).text()


@pytest.mark.parametrize("name", ["empty.csv", "broken.xml"])
def test_an_unreadable_file_is_refused_in_the_preview(user, add, tmp_path, name):
    (tmp_path / name).write_text("<b>" * name.endswith("xml"))
    assert name in add(tmp_path / name).problem.text()
    assert not user.page.sidebar.sources


def test_a_clicked_outlier_is_excluded_exported_and_taken_back(user, add, tmp_path, monkeypatch):
    add(original := table(tmp_path / "toluene.csv", wrong=8))
    page, before = user.page, original.read_bytes()
    assert "point 8" in page.coefficients.statistics.toPlainText()
    lay_out(user.window)
    plot, spot = page.plots.residuals, QPointF(20, page.study.fit.deviations_percent[7])
    where = plot.canvas.mapFromScene(plot.item.getViewBox().mapViewToScene(spot))
    user.qtbot.mouseClick(plot.canvas.viewport(), Qt.MouseButton.LeftButton, pos=where)
    user.until(page.points.isVisible)
    assert not user.find("exclude").isEnabled()
    exclude(user, "<b>a bubble")
    assert page.study.fit.n == 19 and page.study.fit.worst_percent < 0.01
    assert page.points.status.text() == "Point 8 is excluded: <b>a bubble"
    user.answer_next_question("Cancel")
    user.click("home")
    assert user.page is page

    for ending in FORMATS:
        monkeypatch.setattr(
            QFileDialog,
            "getSaveFileName",
            lambda *asked, ending=ending: (
                str(tmp_path / "out"),
                next(k for k in asked[3].split(";;") if ending in k),
            ),
        )
        user.click("export")
        assert (tmp_path / f"out{ending}").stat().st_size > 500
    for name in ("out.csv", "out.xlsx"):
        assert virtuallab.load_dataset(tmp_path / name).excluded == {8: "<b>a bubble"}
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(original), ""))
    user.click("export")
    assert original.read_bytes() == before
    user.window.findChild(QMessageBox).accept()
    user.click("include")
    assert page.study.fit.n == 20


def test_sets_are_compared_and_fitted_together(user, add, tmp_path):
    add(table(tmp_path / "a.csv"))
    add(table(tmp_path / "b.csv", factor=1.002))
    page = user.page
    page.tabs.setCurrentWidget(page.deviations)
    assert page.deviations.problem.isVisible()
    user.type(page.deviations.fluid, "toluene")
    user.qtbot.keyClick(page.deviations.fluid, Qt.Key.Key_Return)
    assert page.deviations.deviations[page.study.current] == pytest.approx([0.2] * 20, abs=1e-4)
    user.choose("reference", "#1 a")
    assert page.deviations.deviations[page.study.current] == pytest.approx([0.2] * 20, abs=0.01)
    page.tabs.setCurrentIndex(0)
    user.click("together")
    user.click("copy")
    copied = dict(
        line.split("\t")[:2] for line in QApplication.clipboard().text().splitlines() if "\t" in line
    )
    assert copied["Points"] == "40" and float(copied["AAD"][:-2]) == pytest.approx(0.1, abs=0.002)
    user.click("weighted")
    assert "uncertainty" in page.problem.text() and page.coefficients.table.rowCount() == 0
    user.click("remove")
    user.click("remove")
    assert not page.tabs.isVisible()


def test_monte_carlo_runs_beside_the_linear_result_and_can_be_cancelled(user, add, tmp_path):
    add(table(tmp_path / "toluene.csv"))
    panel = user.page.properties
    user.page.tabs.setCurrentWidget(panel)
    user.type(panel.temperature, "320")
    user.type(panel.pressure, "30")
    kappa = 1e6 * reference("isothermal_compressibility", "toluene", 320, 30)
    assert float(panel.table.item(2, 1).text()) == pytest.approx(kappa, rel=0.01)
    user.choose("trials", "1 000 000 trials")
    user.click("monte-carlo")
    user.until(lambda: panel.progress.value() > 0)
    user.click("cancel")
    assert panel.calculation is None and panel.result is None
    user.choose("trials", "10 000 trials")
    user.click("monte-carlo")
    user.until(lambda: panel.result)
    assert float(panel.table.item(0, 4).text()) == pytest.approx(
        float(panel.table.item(0, 2).text()), rel=0.1
    )
    user.type(panel.pressure, "high")
    assert panel.result is None and "not a number" in panel.problem.text()


def test_a_run_keeps_its_exclusions_and_is_recomputed_into_a_new_file(user, tmp_path, monkeypatch):
    first, second = (virtuallab.run(densimeter_plan(), tmp_path / f"{n}.vlab", seed=n) for n in (1, 2))
    user.window.open_run(first.path)
    user.click("analyse")
    page = user.page
    assert "SIMULATED" in page.sidebar.list.item(0).text() and user.find("mode").isVisible()
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(second.path), ""))
    user.click("recompute")
    old, new = (source.dataset.values[0] for source in page.sidebar.sources)
    assert new != old and virtuallab.Run(first.path).points[0].result.value == old
    page.sidebar.list.setCurrentRow(0)
    page.details.setCurrentWidget(page.points)
    page.points.select(0)
    exclude(user, "leak")
    assert virtuallab.Run(first.path).exclusions == {first.points[0].number: "leak"}
