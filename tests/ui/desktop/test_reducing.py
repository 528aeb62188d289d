from PyQt6.QtWidgets import QFileDialog

import virtuallab
from tests.reports.test_reducing import PERIODS
from ui.desktop.reduce.dialog import ReduceDialog


def test_raw_readings_become_a_run_once_the_open_question_is_answered(user, tmp_path):
    (tmp_path / "raw.csv").write_text(PERIODS.replace("p_MPa", "p"))
    window = user.window
    window.reduce()
    dialog = window.findChild(ReduceDialog)
    dialog.table.text.setText(str(tmp_path / "raw.csv"))
    user.click("reduce")
    assert dialog.answer.isVisible()
    dialog.answer.activated.emit(dialog.answer.findText("MPa"))
    assert window.page.results.table.item(0, 2).text() == "811.83"


def test_the_control_chart_of_a_folder(user, tmp_path, monkeypatch):
    virtuallab.run(
        {"rig": "stabinger", "sample": "water", "temperatures_K": [298.15]}, tmp_path / "a.vlab", seed=1
    )
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(tmp_path))
    window = user.window
    window.choose_control_chart()
    assert window.page.table.item(0, 2).text() == "In control"
    assert "water" in window.page.plot.caption.text()
