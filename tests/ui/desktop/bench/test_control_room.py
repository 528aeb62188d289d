from importlib import resources

import numpy as np
import pytest

from tests.support import densimeter_plan
from ui.desktop.charts.series import ChannelHistory
from ui.desktop.help.window import TOPICS, HelpWindow
from virtuallab.engine.ranges import BEYOND, NEAR, NORMAL


def test_a_dangerous_act_asks_first_and_a_warning_comes_before_the_trip(user):
    user.window.start_run(densimeter_plan("water"), manual=True)
    page = user.page
    user.until(lambda: user.status and user.find("task:fill_sample").isEnabled())
    user.choose("speed", "Full speed")
    user.task("fill_sample")
    user.set("pressure_MPa", "139")
    user.switch("regulate", True)
    user.until(lambda: user.status.values["p_MPa"] > 138.9)
    extent = page.schematic.scene.ranges["p_MPa"]
    assert [extent.zone(p) for p in (100, 139, 140.02, 144)] == [NORMAL, NEAR, NEAR, BEYOND]
    assert not user.status.alarm_list

    user.answer_next_question("Cancel")
    user.click("hand:drain")
    user.switch("regulate", False)
    assert user.status.values["p_MPa"] > 135
    user.answer_next_question("Do it anyway")
    user.set("bath_K", "350")
    user.until(lambda: user.status.alarms)
    trip, warning = user.status.alarm_list[0], user.status.alarm_list[-1]
    assert (warning.trip, trip.trip, page.schematic.marked) == (False, True, {"p_MPa": True})
    assert warning.time_s < trip.time_s - 60
    user.click("acknowledge")
    user.until(lambda: all(each.acknowledged for each in user.status.alarm_list))
    assert page.alarms.table.rowCount() == len(user.status.alarm_list)


def test_a_reading_that_has_stopped_is_stale_and_any_channel_can_be_charted(user):
    user.window.start_run("calorimeter-first", manual=True)
    user.until(lambda: user.status)
    user.page.session.submit(lambda lab: lab.publish("heater_mW", 60.0))
    user.choose("speed", "1000×")
    user.until(lambda: user.status.values["heater_mW"] == 60 and "heater_mW" in user.status.stale)
    assert "T_K" not in user.status.stale
    charts = user.page.charts
    charts.choices["pump_K"].setChecked(True)
    low, high = charts.plots["pump_K"].item.viewRange()[1]
    assert high - low == pytest.approx(2.0, abs=0.01)
    assert "stale" in charts.plots["heater_mW"].note.text()


def test_a_gap_stays_a_gap():
    series = ChannelHistory(gap_s=90)
    series.extend([0, 1], [5, 5])
    series.extend([2000, 2001], [9, 9])
    assert np.isnan(series.values).tolist() == [False, False, True, False, False]


def test_help_opens_on_the_rig_in_hand_and_has_every_page_in_both_languages(user):
    user.window.start_page.rigs.setCurrentRow(2)
    user.window.show_help()
    assert "Peltier" in user.window.findChild(HelpWindow).reader.toPlainText()
    for topic in TOPICS:
        pages = [
            (resources.files("scenarios") / "help" / code / f"{topic}.md").read_text("utf-8")
            for code in ("en", "es")
        ]
        assert len({(page.count("\n|"), page.count("\n- ")) for page in pages}) == 1, topic
