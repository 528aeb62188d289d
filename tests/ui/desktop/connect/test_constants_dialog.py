from PyQt6.QtWidgets import QFileDialog, QLabel

from ui.desktop.connect.constants_dialog import ConstantsDialog
from virtuallab import load_bench


def test_a_constant_is_explained_checked_and_saved(user, monkeypatch, tmp_path):
    path = tmp_path / "mine.toml"
    path.write_text('rig = "densimeter"\n[instruments.piston]\nsettings = { stroke_cm3 = 20 }\n')
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
    user.go("connect", "densimeter")
    user.click("open-bench")
    user.click("constants")
    dialog = user.page.findChild(ConstantsDialog)
    shown = {each.text() for each in dialog.findChildren(QLabel)}
    assert {"tube_lag_K / K", "The least volume of sample for one filling."} <= shown
    # The piston displaces 10 cm³ more than the shipped one, whose circuit has 26 cm³.
    assert user.find("constants.cold_cm3").placeholderText() == "36"
    for wrong, complaint in (("lots", "not a number"), ("-0.1", "greater than or equal to 0")):
        user.type(user.find("constants.tube_lag_K"), wrong)
        assert complaint in dialog.problem.text() and complaint in user.page.problem.text()
        assert not user.find("go-live").isEnabled()
    user.type(user.find("constants.tube_lag_K"), "0.02")
    user.click("close-constants")
    user.click("save-bench")
    assert load_bench(path).constants["tube_lag_K"] == 0.02
