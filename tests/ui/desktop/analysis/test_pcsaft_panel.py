import pytest

from physics.fluids.pcsaft import HYDROGEN, PARAMETER_SETS, PROPANE, PcSaftMixture
from ui.desktop.analysis.import_dialog import ImportDialog


def table(path, fractions):
    truth = PcSaftMixture(HYDROGEN, PROPANE, 0.058)
    rows = [
        f"{x},{1 - x:.2f},{T},{p},{truth.density(T, 1e6 * p, x):.3f}"
        for x in fractions
        for T in (275, 350, 375)
        for p in (1, 5, 12, 20)
    ]
    path.write_text("\n".join(["x_hydrogen,x_propane,T_K,p_MPa,rho_kg_m3", *rows]))
    return path


def test_sets_of_several_compositions_are_fitted_together(user, tmp_path):
    user.go("analyse")
    user.page.add_file(table(tmp_path / "two.csv", (0.83, 0.9)))
    user.choose("answer:0", "All, with the composition as a variable")
    user.click("import")
    user.until(lambda: not user.page.findChildren(ImportDialog))
    user.page.add_file(table(tmp_path / "one.csv", (0.95,)))
    user.click("import")
    panel = user.page.tabs.currentWidget()
    assert panel.fit.k_ij.value == pytest.approx(0.058, abs=0.001)
    assert panel.fit.n + len(panel.fit.left_out) == 36
    assert "two phases" in panel.notes.toPlainText()
    assert not user.page.problem.isVisible()
    user.choose("pcsaft-rows", "Published parameter sets")
    assert [panel.table.item(row, 0).text() for row in range(5)] == list(PARAMETER_SETS)
    panel.own.setText("propane=44")
    panel.own.returnPressed.emit()
    assert panel.fit is None
    assert "NAME=M,m,sigma,epsilon" in panel.problem.text()
