import docx
import pytest
from PyQt6.QtCore import Qt

from tests.support import case


def test_a_mixture_is_fitted_against_composition_and_exported(user, tmp_path, monkeypatch):
    user.go("analyse")
    user.page.add_file(case("mixture.csv"))
    user.choose("answer:0", "All, with the composition as a variable")
    user.click("import")
    panel = user.page.tabs.currentWidget()
    assert float(panel.table.item(0, 1).text()) == pytest.approx(-2.5, abs=0.01)
    panel.terms.setValue(1)
    assert panel.table.item(1, 0).text() == "V1∞" and "misses the excess" in panel.notes.toPlainText()
    monkeypatch.setattr("ui.desktop.analysis.page.choose_export", lambda *_: tmp_path / "paper.docx")
    user.page.export()
    assert len(docx.Document(tmp_path / "paper.docx").tables) == 4


def test_a_pressure_can_be_typed(user):
    user.go("analyse")
    user.page.add_file(case("il_nop.csv"))
    answer = user.find("answer:0")
    user.qtbot.keyClicks(answer, "0.25")
    user.qtbot.keyClick(answer, Qt.Key.Key_Return)
    if not user.page.study.current:
        user.click("import")
    assert set(user.page.study.fit.dataset.p_MPa) == {0.25}
