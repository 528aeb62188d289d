"""What the procedures that rigs share refuse: settling, filling, recharging, weighing and checking."""

from itertools import chain, repeat

import pytest

from tests.guards.harness import ScriptedRig, typed
from virtuallab.base.errors import InputError, RunError
from virtuallab.engine.conditions import Until
from virtuallab.engine.context import NotEvaluable
from virtuallab.engine.plan import State
from virtuallab.methods.commissioning import pressure
from virtuallab.records.model import Observation
from virtuallab.samples.sample import samples_of
from virtuallab.subsystems.pressure import circuit
from virtuallab.subsystems.pressure.pressure_control import PressureControl
from virtuallab.subsystems.sample_preparation import balance, preparation
from virtuallab.subsystems.temperature.thermostat import TemperatureReached
from virtuallab.subsystems.uncertainty import closing_checks


class Reached(Exception):
    """Ends a procedure at the event that the test waits for."""


def hand_actions_before(rig, code, procedure, *arguments):
    """Run a procedure until it logs an event whose code starts so. Return its hand actions until then."""

    def stop(event):
        if event.code.startswith(code):
            raise Reached

    rig.events.clear()
    rig.lab.on_event.append(stop)
    with pytest.raises(Reached):
        procedure(rig.lab, *arguments)
    return [event.code for event in rig.events if event.level == "hand"]


@pytest.mark.parametrize("name", ["densimeter", "viscometer", "pvt", "sinker"])
@pytest.mark.parametrize("do", [{"bath_K": 320.0}, {"bath_on": 1}])
def test_settling_needs_the_bath_set_and_on(name, do):
    with pytest.raises(InputError, match="switch it on first"):
        ScriptedRig(name, do=do).task("settle")


def test_a_temperature_that_rests_off_its_target_for_40_minutes_ends_the_wait():
    rig, reached = ScriptedRig("stabinger"), TemperatureReached(321.0, 0.1)
    assert not any(reached.met(rig.wait(30, every_s=30).lab) for _ in range(78))
    with pytest.raises(RunError, match="has stopped moving"):
        any(reached.met(rig.wait(30, every_s=30).lab) for _ in range(4))


class TestLiquidCircuit:
    @pytest.mark.parametrize(
        ("p_MPa", "cross_checked", "draws_in"), [(0.0, True, True), (0.1, True, False), (0.0, False, False)]
    )
    def test_a_void_is_filled_before_the_piston_pushes(self, p_MPa, cross_checked, draws_in):
        rig = ScriptedRig("densimeter", p_MPa=p_MPa, cross_checked=cross_checked)
        rig.readings["p_MPa"] = lambda time_s: 0.1 if "fill_valve" in rig.lab.changed_at_s else p_MPa
        plan = rig.lab.plan
        arguments = State(320.0, 10.0), samples_of(plan)[0].fluid, plan.stability
        done = hand_actions_before(rig, "pressure_MPa", circuit.go_to_temperature, *arguments)
        assert ("fill_valve=open" in done) == draws_in

    @pytest.mark.parametrize("cross_checked", [True, False])
    def test_the_fill_valve_stays_open_until_the_gauge_shows_the_atmosphere(self, cross_checked):
        rig = ScriptedRig(
            "densimeter", do={"vacuum_valve": "open"}, cross_checked=cross_checked, p_MPa=0.0, T_K=295.0
        )
        rig.readings["p_MPa"] = lambda time_s: 0.1 * (time_s >= 400)
        circuit.fill(rig.lab, "water", rig.lab.plan.filling, degas=False)
        assert (rig.now >= 400) == cross_checked

    @pytest.mark.parametrize(("cross_checked", "times"), [(True, 2), (False, 1)])
    def test_the_fill_valve_is_confirmed_before_a_push_that_no_gauge_sees(self, cross_checked, times):
        rig = ScriptedRig("densimeter", cross_checked=cross_checked)
        rig.lab.part(PressureControl).blocked = -1
        done = hand_actions_before(rig, "piston_cm3", circuit.wait_regulating, Until(lambda: False, "Never"))
        assert done == ["isolation_valve=closed", "bleed=done", *["fill_valve=open"] * times]

    def test_a_pressure_that_12_recharges_do_not_hold_ends_the_run(self, monkeypatch):
        rig = ScriptedRig("densimeter").do(pressure_MPa=20)
        monkeypatch.setattr(rig.lab, "wait_until", lambda *conditions, **options: False)
        with pytest.raises(RunError, match="20 MPa was not held after 12 recharges"):
            circuit.wait_regulating(rig.lab)
        assert [event.code for event in rig.events].count("recharge") == 12


def weighing(*grams, name="densimeter", weigh=True, check=False):
    """Return a rig whose balance shows these masses in turn, and then the last for ever."""
    toml = typed("balance") + "certificate = { U = 0.002, U_relative = 0.0, resolution = 1e-9 }"
    plan = f"""
        sample = "mine"
        mixture = {{ components = ["MDEA", "water"], w = 0.2, weigh = {str(weigh).lower()} }}
        [weighing]
        batch_g = 300
        flask_cm3 = 10
        standard_g = 100
        standard_u_g = 0
        check_balance = {str(check).lower()}
    """
    rig = ScriptedRig(name, toml, plan=plan)
    rig.instruments["balance"].mass_g = chain(grams, repeat(grams[-1])).__next__
    rig.lab.hand = lambda *action, **options: None
    return rig


def prepare(rig, **options):
    preparation.prepare(rig.lab, samples_of(rig.lab.plan)[0], 10.0, **options)
    return rig.points[-1].observation


class TestWeighing:
    """One weighing has a standard uncertainty of 1 mg, and the pan's zero is 3 g."""

    @pytest.mark.parametrize(
        ("good", "bad"),
        [
            ([103.0049] * 10, [103.0051] * 10),
            ([102.9951] * 10, [102.9949] * 10),
            ([103.0037, 102.9963] * 5, [103.0039, 102.9961] * 5),
        ],
    )
    def test_the_balance_may_be_off_by_5_and_scatter_by_4_uncertainties(self, good, bad):
        rig = weighing(3.0, *good, check=True)
        balance.check(rig.lab)
        assert rig.points[-1].observation.declared["weighed_g"] == pytest.approx([g - 3 for g in good])
        with pytest.raises(RunError, match="Level and adjust it"):
            prepare(weighing(3.0, *bad, check=True))

    @pytest.mark.parametrize(("good_g", "bad_g"), [(31.0, 29.0), (119.0, 121.0)])
    def test_an_addition_must_be_half_to_twice_what_was_asked_for(self, good_g, bad_g):
        seen = prepare(weighing(3.0, 3 + good_g, 243 + good_g))
        assert seen.declared["weighed_g"] == [3, 3 + good_g, 243 + good_g]
        with pytest.raises(RunError, match=f"shows {bad_g:.4f} g more"):
            prepare(weighing(3.0, 3 + bad_g))

    @pytest.mark.parametrize(("good_g", "bad_g"), [(5.1, 4.9), (31.9, 32.1)])
    def test_a_flask_must_hold_0_5_to_3_2_grams_per_cm3(self, good_g, bad_g):
        seen = prepare(weighing(3.0, 3 + good_g, name="viscometer", weigh=False), flask=True)
        assert seen.declared["flask_g"] == pytest.approx(good_g)
        with pytest.raises(RunError, match=f"shows {bad_g:.4f} g more"):
            prepare(weighing(3.0, 3 + bad_g, name="viscometer", weigh=False), flask=True)

    def test_the_balance_is_also_checked_before_a_flask_and_before_the_pvt_cell_is_loaded(self):
        with pytest.raises(RunError, match="Level and adjust it"):
            prepare(weighing(3.0, 104.0, name="viscometer", weigh=False, check=True), flask=True)
        with pytest.raises(RunError, match="Level and adjust it"):
            weighing(3.0, 104.0, name="pvt", check=True).task("fill_sample")


def test_a_check_that_cannot_be_judged_is_a_warning():
    def evaluate(observation, context):
        raise NotEvaluable("No calibration.")

    rig = ScriptedRig("stabinger")
    closing_checks.record(
        rig.lab, Observation("check", {"T_K": [320], "p_MPa": [0.1]}), evaluate, "", None, None
    )
    assert (rig.events[-1].level, rig.events[-1].text) == (
        "warning",
        "The check cannot be judged. No calibration.",
    )


def test_commissioning_fails_a_piston_that_stands_at_its_end_stop():
    rig = ScriptedRig("densimeter", p_MPa=0.1, piston_cm3=0.0)
    rig.readings["piston_cm3"] = rig.instruments["piston"].stroke_cm3
    pressure.piston(rig.wait(30, every_s=30).lab)
    assert rig.events[-1].level == "warning"
    assert "is at an end stop, or moves nothing" in rig.events[-1].text
