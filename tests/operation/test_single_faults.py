"""One instrument lies, one valve is wrong, or the program dies. The twin's truth is the judge."""

import math

import pytest

import virtuallab
from tests.support import WITH_GAUGE, Wired, bench_with, densimeter_plan, short_plan, still_on
from virtuallab.methods.register import RIGS
from virtuallab.simulator.faults import fault_of
from virtuallab.subsystems.pressure import circuit
from virtuallab.subsystems.temperature.thermostat import start_bath

SECOND_GAUGE = """[instruments.second_gauge]
driver = "dpi104"
resource = "ASRL9::INSTR"
certificate = { U = 0.1, resolution = 0.01 }"""
QUICK = {"vacuum_Pa": 90.0, "rinse": False}


class Trial:
    def __init__(self, folder, plan=None, bench=None):
        plan = plan or densimeter_plan("water", filling=QUICK)
        self.session = virtuallab.Session(plan, folder / "run.vlab", bench=bench, seed=1)
        self.twin, self.highest_MPa = self.session.simulation.twin, 0.0
        self.session.watch(lambda lab: self.note())

    def note(self):
        self.highest_MPa = max(self.highest_MPa, self.twin.pressure_and_temperature()[0])

    def fault(self, role, name):
        fault_of(self.twin.devices[role], name)()

    def once(self, test, act):
        done = []

        def watch(lab):
            if not done and test(lab):
                done.append(act())

        self.session.watch(watch)

    def run(self, procedure=None):
        self.stored = self.session.run(procedure)
        self.codes = [event.code for event in self.stored.events()]
        self.note()
        assert self.twin.look().get("disc") != "burst"
        for point in self.stored.points:
            error = point.result.value - self.twin.truth(point.T_K, point.p_MPa)
            assert point.flags or abs(error) < 2 * point.result.U
        return self.session.error


@pytest.fixture
def trial(tmp_path):
    return Trial(tmp_path)


def filled_at(lab, p_MPa):
    circuit.fill(lab, "water", lab.plan.filling)
    circuit.go_to_pressure(lab, p_MPa)


@pytest.mark.parametrize("frozen_at_MPa", [1, 120, 139])
def test_a_gauge_that_freezes_on_the_way_up(trial, frozen_at_MPa):
    trial.once(lambda lab: lab.latest["p_MPa"] > frozen_at_MPa, lambda: trial.fault("gauge", "frozen"))
    assert "The gauge is frozen" in trial.run(lambda lab: filled_at(lab, 140))
    assert trial.highest_MPa < 147.5


def test_a_gauge_that_freezes_on_its_setpoint_does_not_let_the_heating_go_on(trial):
    def procedure(lab):
        filled_at(lab, 138)
        lab.wait(300)
        trial.fault("gauge", "frozen")
        start_bath(lab, 393.0)
        lab.wait(6000)

    assert "The gauge is frozen" in trial.run(procedure)
    assert trial.highest_MPa < 147.5


def test_a_gauge_in_the_wrong_unit_is_caught_in_open_air(tmp_path):
    trial = Trial(tmp_path, densimeter_plan("water", pressures_MPa=[50]))
    trial.fault("gauge", "wrong-unit")
    assert "0.01 MPa where it must be 0.10 MPa" in (error := trial.run())
    assert "unit" in error and trial.highest_MPa < 0.2


def test_a_gauge_that_changes_its_unit_after_filling_is_caught_by_the_stiffness(trial):
    def procedure(lab):
        circuit.fill(lab, "water", lab.plan.filling)
        trial.fault("gauge", "wrong-unit")
        circuit.go_to_pressure(lab, 50)

    assert "wrong unit" in trial.run(procedure)
    assert trial.highest_MPa < 100


@pytest.mark.parametrize("rig", ["calorimeter", "pvt"])
def test_a_gas_loaded_piston_does_not_push_on_a_gauge_below_the_atmosphere(tmp_path, rig):
    trial = Trial(tmp_path, short_plan(rig))
    trial.twin.devices["gauge"].distortion.gain = 0.1
    assert "less than the atmosphere" in trial.run(lambda lab: circuit.go_to_pressure(lab, 15))


def test_one_wrong_digit_of_the_position_moves_nothing(trial):
    def procedure(lab):
        filled_at(lab, 100)
        lab.set("regulate", 0)
        lab.wait(5)
        device = trial.twin.devices["piston"]
        answer, slips = device.answer, []

        def slipping(command):
            reply = answer(command)
            if "get pos" in command and not slips:
                slips.append(reply := reply[:-6] + str(int(reply[-6]) + 3) + reply[-5:])
            return reply

        device.answer = slipping
        circuit.go_to_pressure(lab, 101)
        assert slips

    assert trial.run(procedure) == ""
    assert trial.highest_MPa < 101.1 and "odd-reading" in trial.codes


def test_a_piston_wired_backwards_is_stopped_within_a_megapascal_or_two(trial):
    def procedure(lab):
        filled_at(lab, 0.5)
        trial.fault("piston", "reversed")
        circuit.go_to_pressure(lab, 0.1)

    assert "wired backwards" in trial.run(procedure)
    assert trial.highest_MPa < 2


@pytest.mark.parametrize("fault", ["frozen", "offset"])
def test_a_piston_that_is_not_where_it_was_sent(trial, fault):
    trial.once(lambda lab: lab.latest["p_MPa"] > 100, lambda: trial.fault("piston", fault))
    assert "lost its count" in trial.run(lambda lab: filled_at(lab, 140))
    assert trial.highest_MPa < 110


@pytest.mark.parametrize("declared", [True, False])
def test_the_isolation_valve_is_closed_with_the_regulator_on(trial, declared):
    def close():
        if declared:
            trial.session.lab.declare("isolation_valve", "closed")
        else:
            trial.twin.hand_handlers["isolation_valve"]("closed")

    trial.once(lambda lab: lab.latest["p_MPa"] > 120, close)
    assert "isolation valve is shut" in trial.run(lambda lab: filled_at(lab, 140))
    assert trial.highest_MPa < 147.5


@pytest.mark.parametrize("killed_after_s", [1, 600, 2000])
def test_heating_at_126_MPa_is_safe_whenever_the_program_dies(trial, killed_after_s):
    def procedure(lab):
        filled_at(lab, 126)
        start_bath(lab, 393.15)
        lab.wait(killed_after_s)
        trial.session.simulation.clock.sleep(4 * 3600)
        trial.note()

    trial.run(procedure)
    assert 128 < trial.highest_MPa < 147.5


def test_heating_in_steps_costs_no_time_at_126_MPa(trial):
    def procedure(lab):
        filled_at(lab, 126)
        start_bath(lab, 393.15)
        lab.wait(5600)
        assert lab.latest["T_K"] == pytest.approx(393.15, abs=0.1)

    assert trial.run(procedure) == ""


def test_a_bath_that_cuts_out_ends_the_run_and_resuming_measures_what_is_missing(tmp_path):
    trial = Trial(
        tmp_path, densimeter_plan(temperatures_K=[313.15], pressures_MPa=[1, 10, 20], filling=QUICK)
    )
    trial.once(
        lambda lab: lab.has("sample/313.15/1.0/0"),
        lambda: setattr(trial.twin.apparatus.bath, "running", False),
    )
    assert "The bath is off" in trial.run() and "cut out" in trial.session.error
    assert (trial.stored.status, trial.stored.resumable) == ("failed", True)
    run = virtuallab.resume(trial.stored.path)
    assert [(round(point.T_K), round(point.p_MPa)) for point in run.points] == [
        (313, 1),
        (313, 10),
        (313, 20),
    ]


def test_a_point_off_its_planned_state_does_not_count_though_the_bath_admits_nothing(tmp_path):
    trial = Trial(tmp_path, densimeter_plan(temperatures_K=[313.15], pressures_MPa=[1, 10], filling=QUICK))
    bath = trial.twin.apparatus.bath
    trial.once(
        lambda lab: lab.has("sample/313.15/1.0/0"),
        lambda: setattr(bath, "sensor_offset_K", bath.sensor_offset_K + 1),
    )
    assert "1 of the plan's points have no result" in trial.run()
    assert trial.stored.status == "failed"
    assert "313.15 K was planned" in trial.stored.all_points[-1].refusal
    run = virtuallab.resume(trial.stored.path)
    assert [point.T_K for point in run.points] == pytest.approx([313.15, 313.15], abs=0.1)
    assert [point.withdrawn for point in run.all_points].count(True) == 1


def test_a_calibration_taken_with_a_frozen_counter_is_withdrawn_and_made_again(tmp_path):
    trial = Trial(tmp_path, densimeter_plan(pressures_MPa=[1, 10], filling=QUICK))
    trial.once(
        lambda lab: lab.latest["p_MPa"] > 0.99 and lab.now() > lab.changed_at_s.get("pressure_MPa", 0) + 60,
        lambda: trial.fault("counter", "frozen"),
    )
    assert "The counter is frozen" in trial.run()
    assert [point.observation.kind for point in trial.stored.all_points if point.withdrawn]
    assert len(trial.stored.calibration) < len(trial.stored.all_points)
    assert len(virtuallab.resume(trial.stored.path).points) == 2


@pytest.mark.parametrize(("fault", "cause"), [("frozen", "frozen"), ("wrong-unit", "°F")])
@pytest.mark.parametrize("rig", RIGS)
def test_a_thermometer_that_is_frozen_or_in_fahrenheit_is_named_within_a_quarter_of_an_hour(
    tmp_path, rig, fault, cause
):
    trial = Trial(tmp_path, short_plan(rig))
    trial.fault("thermometer", fault)
    assert cause in trial.run(lambda lab: (start_bath(lab, 313.15), lab.wait(6 * 3600)))
    assert trial.stored.lab_time_s < 900


def test_a_counter_that_answers_one_query_in_twelve_is_an_alarm_and_holds_up_no_gauge(trial):
    asked = []

    def seldom(reply):
        asked.extend([reply] * ("E-" in reply))
        return reply if "E-" not in reply or not len(asked) % 12 else None

    def procedure(lab):
        trial.twin.devices["counter"].reply_filter = seldom
        lab.wait(150)

    assert "counter answers too seldom" in trial.run(procedure)
    times_s = trial.stored.readings("p_MPa")[0]
    assert max(times_s[1:] - times_s[:-1]) < 1.1


def test_one_garbled_temperature_ends_nothing(trial):
    def procedure(lab):
        start_bath(lab, 313.15)
        lab.wait(100)
        trial.fault("thermometer", "wrong-digit")
        lab.wait(100)

    assert trial.run(procedure) == ""
    assert "odd-reading" in trial.codes and trial.stored.readings("T_K")[1].max() < 303


def test_a_silent_vacuum_gauge_matters_only_while_it_is_needed(trial):
    def procedure(lab):
        filled_at(lab, 140)
        trial.fault("vacuum", "silent")
        lab.wait(600)
        assert math.isnan(lab.latest["vacuum_Pa"]) and lab.latest["p_MPa"] == pytest.approx(140, abs=0.05)
        circuit.clean(lab, lab.plan.filling)

    assert trial.run(procedure).startswith("The vacuum a")
    assert [event.level for event in trial.stored.events() if event.code == "silent-vacuum"] == [
        "warning",
        "alarm",
    ]


@pytest.mark.parametrize("rig", WITH_GAUGE)
def test_a_second_gauge_sees_a_gain_that_one_cannot(tmp_path, rig):
    trial = Trial(tmp_path, short_plan(rig), bench_with(rig, SECOND_GAUGE))
    trial.fault("gauge", "gain")
    assert "but" in trial.run() and trial.stored.points == []
    assert "second-gauge" in trial.codes or "pump-pressure" in trial.codes
    assert not still_on(trial.session.simulation)


def test_instruments_are_given_limits_of_their_own(tmp_path):
    pumps = {}
    for rig in ("calorimeter", "solubility"):
        (tmp_path / rig).mkdir()
        trial = Trial(tmp_path / rig, short_plan(rig), bench_with(rig, "[limits]\np_max_MPa = 22"))
        trial.run(lambda lab: None)
        pumps[rig] = trial.twin.apparatus.pump.highest_pressure / 1e6
    assert pumps == pytest.approx(dict.fromkeys(pumps, 1.06 * 22), abs=0.15)


def test_a_julabo_with_a_watchdog_stops_when_the_program_does(tmp_path):
    trial = Trial(
        tmp_path, bench=bench_with("densimeter", "[instruments.bath]\nsettings = { watchdog = true }")
    )
    running = []

    def procedure(lab):
        start_bath(lab, 350.0)
        for wait in (lab.wait, trial.session.simulation.clock.sleep):
            wait(300)
            running.append(trial.twin.apparatus.bath.running)

    trial.run(procedure)
    assert running == [True, False]


@pytest.mark.parametrize("p_MPa", [135, 138, 140])
def test_on_a_quick_rise_the_second_gauge_holds_the_piston_back(tmp_path, p_MPa):
    """The two are compared with a few seconds' grace, in which the pressure can rise by 20 MPa."""
    plan = densimeter_plan("water", pressures_MPa=[p_MPa], filling=QUICK)
    trial = Trial(tmp_path, plan, bench_with("densimeter", SECOND_GAUGE))
    twin, highest = trial.session.simulation.twin, []
    trial.session.watch(lambda lab: highest.append(twin.pressure_and_temperature()[0]))
    trial.fault("gauge", "gain")
    assert trial.run() and max(highest) < 147.5


def test_a_change_of_unit_that_hides_in_a_step_at_low_pressure_leaves_no_wrong_point(tmp_path):
    plan = densimeter_plan(temperatures_K=[298.15, 333.15], pressures_MPa=[1, 50])
    trial = Trial(tmp_path, plan)
    struck = []

    def strike(lab):
        """Just as the regulator is about to make room for the warming sample."""
        swollen = (
            lab.declared.get("pour") == "toluene"
            and lab.settings.get("pressure_MPa") == 1
            and 1.215 < lab.latest["p_MPa"] < 1.3
            and lab.latest["T_K"] > 305
        )
        if swollen and not struck:
            struck.append(fault_of(trial.session.simulation.twin.devices["gauge"], "wrong-unit")())

    trial.session.watch(strike)
    assert "did not follow" in trial.run()
    assert all(point.T_K < 300 for point in trial.stored.points)


def test_a_counter_that_forgot_its_settings_between_two_readings_is_set_up_again():
    rig = Wired(densimeter_plan())
    counter = rig.driver("counter")
    before_us = counter.period_us()
    rig.devices["counter"].reset()
    assert counter.period_us() == pytest.approx(before_us, abs=0.01)


def test_a_power_cut_that_falls_between_two_readings_of_the_counter(trial):
    trial.once(lambda lab: lab.quiet and lab.latest["p_MPa"] > 9, trial.twin.devices["counter"].power_on)
    assert trial.run() == ""
    assert len(trial.stored.points) == 1
    assert trial.stored.readings("period_us")[1].max() < 3000
