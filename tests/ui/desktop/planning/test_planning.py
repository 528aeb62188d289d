import re
from functools import partial

import pytest
import tomlkit
from PyQt6.QtWidgets import QComboBox, QFileDialog, QLabel, QLineEdit

from tests.operation.test_single_faults import QUICK
from tests.support import densimeter_plan, short_plan
from ui.desktop.common.levels import levels_as_text, parse_levels
from ui.desktop.planning.field_texts import field_title, plan_texts
from ui.desktop.planning.page import FORM, TEXT
from virtuallab.base.errors import InputError
from virtuallab.methods.register import RIGS
from virtuallab.planning.plan_editing import PlanDraft
from virtuallab.planning.plans import load_plan
from virtuallab.rehearsal import hazards, workers


def choose_file(monkeypatch, path):
    for name in ("getOpenFileName", "getSaveFileName"):
        monkeypatch.setattr(QFileDialog, name, lambda *_: (str(path), ""))


@pytest.fixture(autouse=True)
def no_questions(monkeypatch):
    monkeypatch.setattr("ui.desktop.planning.page.agrees", lambda *_: True)


@pytest.fixture
def without_workers(monkeypatch):
    """Rehearse in this process. Beside the window's threads, each worker would import the program anew."""
    monkeypatch.setattr(workers, "_can_pickle", lambda jobs: False)


@pytest.fixture
def page(user, tmp_path, monkeypatch):
    path = tmp_path / "plan.toml"
    path.write_text("# Mine\n" + short_plan("densimeter").read_text().replace("[10]", "[10] # why"))
    choose_file(monkeypatch, path)
    user.go("design", "densimeter")
    user.click("open-plan")
    for panel in user.page.panels:
        panel.seeds.setValue(1)
    return user.page


@pytest.mark.parametrize("rig", RIGS)
def test_every_rig_opens_on_a_sound_plan_with_a_map(user, rig):
    user.go("design", rig)
    user.until(user.page.problems.toPlainText)
    assert user.page.plan_is_valid and user.page.map.chart.curves and not user.page.draft.modified


def test_the_form_keeps_comments(user, page):
    user.type(user.find("pressures_MPa"), "1 10..30/10")
    user.find("isotherms").setPlainText("313.15: 5")
    user.type(user.find("repeats"), "2")
    user.click("save-plan")
    assert [state.p_MPa for state in load_plan(page.draft.path).states()[::2]] == [1, 10, 20, 30, 5]
    assert all(comment in page.draft.path.read_text() for comment in ("# Mine", "# why"))


def test_text_reaches_the_form_and_broken_text_is_kept(user, page):
    page.editors.setCurrentIndex(TEXT)
    good = page.text.toPlainText().replace("[10]", "[900]")
    page.text.setPlainText(good + "[")
    page.editors.setCurrentIndex(FORM)
    assert not page.form.isEnabled() and page.draft.text == good + "["
    page.editors.setCurrentIndex(TEXT)
    page.text.setPlainText(good)
    page.editors.setCurrentIndex(FORM)
    assert user.find("pressures_MPa").text() == "900"
    user.until(lambda: "900" in page.problems.toPlainText())
    assert not user.find("run-plan").isEnabled()


def test_a_rehearsal_can_be_cancelled_and_goes_out_of_date(user, page):
    page.tabs.setCurrentWidget(panel := page.panels[0])
    user.click("rehearse")
    user.click("cancel-job")
    user.until(lambda: not page.worker.calculation)
    assert not panel.summary.rowCount()
    user.click("rehearse")
    user.until(panel.summary.rowCount)
    assert panel.timeline.stages and panel.terms.rowCount()
    user.type(user.find("repeats"), "2")
    assert "has changed" in panel.note.text()


@pytest.mark.usefixtures("without_workers")
def test_sweep(user, page):
    page.tabs.setCurrentWidget(panel := page.panels[1])
    user.choose("sweep-key", "Repeats")
    user.type(panel.values, "1, 2")
    user.click("sweep")
    user.until(lambda: panel.table.rowCount() == 2)
    assert panel.chart.chart.curves


@pytest.mark.usefixtures("without_workers")
def test_sheet_run_and_tuning(user, page, tmp_path, monkeypatch):
    choose_file(monkeypatch, sheet := tmp_path / "sheet.html")
    user.click("protocol")
    user.until(lambda: not page.worker.calculation)
    user.click("run-plan")
    assert "toluene" in sheet.read_text("utf-8")
    user.until(lambda: user.status)
    user.finish()
    choose_file(monkeypatch, user.page.run_path)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "tuned.toml"), ""))
    user.window.go_home()
    user.go("design", "densimeter")
    user.click("tune")
    user.until(lambda: user.page.bench)
    assert "[simulation]" in user.page.bench.read_text()


def test_levels():
    assert levels_as_text(parse_levels("0.1, 10..140/10")) == "0.1  10..140/10"
    with pytest.raises(InputError, match="not a range"):
        parse_levels("10..140")


def test_isotherms_keep_their_comments_and_files_their_place(tmp_path):
    path = tmp_path / "plan.toml"
    path.write_text(
        'rig = "densimeter"\nsample = "water"\ncalibration = "a.vlab"\n'
        "[[isotherms]]\nT_K = 300 # cool\npressures_MPa = [1]\n"
    )
    draft = PlanDraft("densimeter", path)
    draft.apply({"isotherms": [{"T_K": T, "pressures_MPa": [2]} for T in (290, 300)], "repeats": 2})
    (tmp_path / "other").mkdir()
    draft.save(tmp_path / "other" / "plan.toml")
    plan = load_plan(draft.path)
    assert "300 # cool" in draft.text and len(plan.states()) == 4
    assert plan.calibration == str((tmp_path / "a.vlab").resolve())


@pytest.mark.thorough
def test_hazards_lists_what_is_not_caught_with_its_remedy(user, page, monkeypatch):
    monkeypatch.setattr(hazards, "hazards", partial(hazards.hazards, parts=["gauge"]))
    page.editors.setCurrentIndex(TEXT)
    page.text.setPlainText(
        tomlkit.dumps(densimeter_plan(filling=QUICK, stability={"temperature_span_s": 30.0}))
    )
    page.editors.setCurrentIndex(FORM)
    page.tabs.setCurrentWidget(panel := page.panels[3])
    user.click("try-faults")
    user.until(panel.headline.text)
    uncaught = panel.table.rowCount()
    assert "0 unsafe" in panel.headline.text() and "second gauge" in panel.details.text()
    panel.everything.setChecked(True)
    assert panel.headline.text().startswith(f"{panel.table.rowCount()} trials") and 0 < uncaught < 10


@pytest.mark.parametrize("rig", RIGS)
def test_no_field_shows_its_key_and_rare_ones_fold_away(user, rig):
    user.go("design", rig)
    form = user.page.form
    folded = sum(each.isVisibleTo(form) for each in form.findChildren((QLineEdit, QComboBox)))
    form.unfolded.setChecked(True)
    fields = [each for each in form.findChildren((QLineEdit, QComboBox)) if each.isVisibleTo(form)]
    assert folded <= 15 and folded < len(fields) - 5
    texts = [each.text() for each in form.findChildren(QLabel)]
    for field in fields:
        words = plan_texts(rig).fields[field.objectName()]
        assert (
            field.accessibleName() == field_title(words)
            and "_" not in field_title(words)
            and words.help in texts
        )
        assert words.unit or not re.search(
            r"_(K|MPa|[sg]|us|cm3|m3|h|mW|Pa|min|L)$", field.objectName().replace("relative_s", "")
        )
