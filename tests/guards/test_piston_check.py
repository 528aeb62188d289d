"""The gauge against the piston's travel: blind travel, and answers that cannot be true.

The shipped benches have these figures. The ceiling is halfway from the pressure limit to the disc.

    rig           ceiling_MPa  stiffest_MPa_cm3  response_cm3  piston_step_cm3
    densimeter    147.5        300               0.5           0.05
    viscometer    137.5        200               1.0           0.2
    pvt           23           3                 1.5           0.1
    calorimeter   27.5         6                 1.0           0.1
"""

import pytest

from tests.guards.harness import SECOND_GAUGE, ScriptedRig, trips_alone
from virtuallab.subsystems.pressure.piston_check import PistonCrossCheck
from virtuallab.subsystems.pressure.piston_drive import PistonDrive
from virtuallab.subsystems.pressure.piston_travel import PistonTravel

NOT_FOLLOWED = (
    " cm³ and the pressure, {} MPa, did not follow as it should. The gauge is frozen or in the wrong unit, "
    "the isolation valve is shut or a line blocked, the piston is reversed, or there is a leak or vapour."
)
TOLUENE = {"pour": "toluene"}
FILLED = {"pour": "toluene", "fill_valve": "closed"}
"""The fill valve has been used since the pouring, so the circuit is full at any pressure."""


def pushed(rig, MPa_per_cm3, travel_cm3=0.05, times=1):
    """Return the rig after steps to which the gauge has answered so strongly."""
    rig.MPa_per_cm3 = MPa_per_cm3
    rig.step(travel_cm3, times=times)
    rig.MPa_per_cm3 = 0.0
    return rig


def blind_cm3(rig):
    """Return how much further the piston advances on a frozen gauge, until `no-response` trips."""
    travel_cm3 = rig.step(1.0, times=25)
    assert set(rig.alarms) == {"no-response"}
    return pytest.approx(travel_cm3, abs=1e-5)


@trips_alone(
    "no-response",
    "The piston advanced {}" + NOT_FOLLOWED,
    blames="p_MPa",
    withdraws_from_s=100,
    densimeter=(0.458, 0.459, "0.46", "10.00"),  # (147.5 − 10)/300
    viscometer=(0.637, 0.638, "0.64", "10.00"),  # (137.5 − 10)/200
    pvt=(1.5, 1.501, "1.50", "10.000"),
    calorimeter=(1.0, 1.001, "1.00", "10.000"),
)
def test_blind_travel_may_not_reach_the_ceiling_nor_pass_response_cm3(name, travel_cm3):
    rig = ScriptedRig(name)
    rig.lab.part(PistonTravel).go(5.0 + travel_cm3)
    return rig.wait(18)


class TestBlindTravel:
    @pytest.mark.parametrize(("p_MPa", "allowed_cm3"), [(0.1, 147.4 / 300), (139.0, 8.5 / 300)])
    def test_the_manuals_figures_for_the_densimeter(self, p_MPa, allowed_cm3):
        assert blind_cm3(ScriptedRig("densimeter", do=FILLED, p_MPa=p_MPa)) == allowed_cm3

    @pytest.mark.parametrize(("first_cm3", "alarms"), [(0.0494, set()), (0.0496, {"no-response"})])
    def test_the_last_percent_of_it_is_not_worth_a_step(self, first_cm3, alarms):
        rig = pushed(ScriptedRig("densimeter", p_MPa=132.5), 0, first_cm3)
        assert set(pushed(rig, 0).alarms) == alarms

    def test_it_goes_by_the_higher_of_two_gauges(self):
        assert blind_cm3(ScriptedRig("densimeter", SECOND_GAUGE, p_MPa=138.3, second_MPa=138.5)) == 0.03
        assert blind_cm3(ScriptedRig("densimeter", SECOND_GAUGE, p_MPa=138.5, second_MPa=138.3)) == 0.03

    @pytest.mark.parametrize(("then_MPa", "allowed_cm3"), [(138.2, 0.03), (138.8, 0.029)])
    def test_it_goes_by_the_highest_pressure_since_the_travel_became_blind(self, then_MPa, allowed_cm3):
        rig = pushed(ScriptedRig("densimeter", p_MPa=138.5), 0, 0.01).show(p_MPa=then_MPa)
        assert blind_cm3(rig) == allowed_cm3 - 0.01

    @pytest.mark.parametrize(("MPa_per_cm3", "allowed_cm3"), [(100, 13 / 300), (500, 9 / 500)])
    def test_a_fluid_that_has_proved_stiffer_than_the_bench_says_gets_less(self, MPa_per_cm3, allowed_cm3):
        assert blind_cm3(pushed(ScriptedRig("densimeter", p_MPa=133.5), MPa_per_cm3, 0.01)) == allowed_cm3

    def test_a_soft_gas_gets_less_too_if_the_bench_says_that_it_is_softer_still(self):
        rig = ScriptedRig("pvt", "[constants]\nstiffest_MPa_cm3 = 0.4\nresponse_cm3 = 9\npiston_step_cm3 = 1")
        assert blind_cm3(pushed(rig.touch().show(3, p_MPa=19.2), 0.8, 1.0)) == 3 / 0.8

    @pytest.mark.parametrize(("MPa_per_cm3", "allowed_cm3"), [(0, 0.3 / 300), (50, 0.3 / 50)])
    def test_at_the_ceiling_it_is_what_would_show_as_0_3_megapascals(self, MPa_per_cm3, allowed_cm3):
        rig = ScriptedRig("densimeter", "[limits]\ndisc_MPa = 143", p_MPa=142.0)
        assert blind_cm3(pushed(rig, MPa_per_cm3, -0.01) if MPa_per_cm3 else rig) == allowed_cm3

    def test_once_acknowledged_the_piston_gets_one_more_try_of_that_size(self):
        rig = ScriptedRig("densimeter", p_MPa=138.5)
        assert blind_cm3(rig) == 0.03
        assert blind_cm3(rig.acknowledge()) == 0.001

    def test_that_try_is_never_longer_than_response_cm3(self):
        rig = ScriptedRig("pvt", "[constants]\nresponse_cm3 = 0.06")
        assert blind_cm3(rig) == 0.06
        assert blind_cm3(rig.acknowledge()) == 0.06

    def test_an_answer_of_the_gauge_renews_all_of_it(self):
        rig = pushed(ScriptedRig("pvt"), 0, 0.1, times=14)
        assert blind_cm3(pushed(rig, 3, 0.1)) == 1.5

    @pytest.mark.parametrize(("back_cm3", "allowed_cm3"), [(0.049, 1.5), (0.051, 1.551)])
    def test_only_a_step_back_of_half_the_largest_step_may_open_a_void(self, back_cm3, allowed_cm3):
        assert blind_cm3(pushed(ScriptedRig("pvt"), 0, -back_cm3)) == allowed_cm3

    def test_small_steps_back_undo_blind_travel_but_do_not_widen_a_void(self):
        assert blind_cm3(pushed(pushed(ScriptedRig("pvt"), 0, 0.1), 0, -0.04)) == 1.44
        assert blind_cm3(pushed(pushed(ScriptedRig("pvt"), 0, -0.1), 0, -0.04)) == 1.6

    @pytest.mark.parametrize(("p_MPa", "allowed_cm3"), [(0.101, 1.5), (0.1, 1.54)])
    def test_below_the_atmosphere_every_step_back_opens_a_void(self, p_MPa, allowed_cm3):
        assert blind_cm3(pushed(ScriptedRig("pvt", p_MPa=p_MPa), 0, -0.04)) == allowed_cm3

    @pytest.mark.parametrize("do", [{}, {"fill_valve": "open"}, FILLED | {"vacuum_valve": "open"}])
    def test_an_empty_or_open_circuit_sets_no_bound(self, do):
        rig = ScriptedRig("densimeter", do=do, p_MPa=0.0)
        assert (rig.step(0.05, times=12), rig.alarms) == (pytest.approx(0.6), {})

    def test_opening_the_circuit_forgets_it(self):
        rig = pushed(ScriptedRig("densimeter", p_MPa=138.5), 0, 0.02).do(fill_valve="open")
        assert blind_cm3(pushed(rig, 0).do(fill_valve="closed")) == 0.03

    def test_behind_the_shut_isolation_valve_no_reading_is_an_answer(self):
        rig = pushed(ScriptedRig("densimeter", do={"isolation_valve": "closed"}), 1, times=12)
        assert rig.alarms == {
            "no-response": "The piston advanced 0.46 cm³ behind the shut isolation valve, "
            "where no gauge sees it."
        }
        assert (rig.blamed, rig.withdrawn_s) == (["isolation_valve"], [])

    def test_without_cross_checks_nothing_bounds_or_judges_it(self):
        rig = pushed(ScriptedRig("densimeter", cross_checked=False), -10, times=12)
        assert (rig.reading("piston_cm3"), rig.alarms) == (pytest.approx(5.6), {})


@trips_alone(
    "no-response",
    "The piston drew back {}" + NOT_FOLLOWED,
    blames="p_MPa",
    withdraws_from_s=100,
    densimeter=(17, 18, "0.53", "10.00"),
    viscometer=(33, 34, "1.03", "10.00"),
    pvt=(49, 50, "1.53", "10.000"),
    calorimeter=(33, 34, "1.03", "10.000"),
)
def test_the_regulator_may_not_draw_back_blind_beyond_response_cm3(name, steps):
    rig = ScriptedRig(name, "[constants]\npiston_step_cm3 = 0.03125")
    rig.step(-1.0, times=steps, regulating=True)
    return rig


class TestDrawingBack:
    @pytest.mark.parametrize(("p_MPa", "regulating"), [(10.0, False), (0.5, True)])
    def test_it_is_free_by_hand_and_near_the_atmosphere(self, p_MPa, regulating):
        rig = ScriptedRig("pvt", p_MPa=p_MPa)
        assert (rig.step(-0.1, times=20, regulating=regulating), rig.alarms) == (pytest.approx(-2), {})

    def test_once_acknowledged_it_may_go_as_far_again(self):
        rig = ScriptedRig("pvt", "[constants]\nresponse_cm3 = 0.25")
        assert rig.step(-0.1, times=9, regulating=True) == pytest.approx(-0.3)
        assert rig.acknowledge().step(-0.1, times=9, regulating=True) == pytest.approx(-0.3)


class TestProbe:
    """Past half its blind travel, the regulator makes a step that would show as 0.15 MPa."""

    @staticmethod
    def small_steps(rig, count):
        return pytest.approx([rig.step(0.0001, regulating=True) for _ in range(count)])

    def test_it_begins_past_half_of_the_blind_travel_and_doubles(self):
        rig = pushed(ScriptedRig("densimeter", p_MPa=132.5), 0, 0.02495)
        assert self.small_steps(rig, 4) == [0.0001, 0.0005, 0.001, 0.002]

    def test_it_is_no_larger_than_the_largest_step(self):
        assert self.small_steps(pushed(ScriptedRig("pvt"), 0, 0.1, times=8), 3) == [0.05, 0.1, 0.1]

    def test_it_does_not_shorten_a_larger_step(self):
        rig = pushed(ScriptedRig("densimeter", p_MPa=132.5), 0, 0.03)
        assert rig.step(0.01, regulating=True) == pytest.approx(0.01)

    def test_a_move_by_hand_makes_none(self):
        assert pushed(ScriptedRig("densimeter", p_MPa=132.5), 0, 0.03).step(0.0001) == pytest.approx(0.0001)

    @pytest.mark.parametrize(("p_MPa", "first_cm3"), [(139.84, 0.0005), (139.86, -0.0005)])
    def test_the_first_goes_backwards_if_it_could_cross_the_limit(self, p_MPa, first_cm3):
        rig = pushed(ScriptedRig("densimeter", p_MPa=p_MPa), 0, 0.02)
        assert self.small_steps(rig, 2) == [first_cm3, 0.001]

    def test_it_goes_by_the_stiffness_last_measured_and_starts_small_again(self):
        rig = pushed(ScriptedRig("calorimeter"), 0, 0.1, times=6)
        assert self.small_steps(rig, 2) == [0.025, 0.05]
        rig = pushed(pushed(rig, 5, 0.1), 0, 0.1, times=6)
        assert self.small_steps(rig, 1) == [0.03]

    def test_in_a_soft_gas_it_is_the_largest_step_at_once(self):
        rig = pushed(pushed(ScriptedRig("pvt"), 0.8, 0.1), 0, 0.1, times=8)
        assert self.small_steps(rig, 1) == [0.1]


class TestAnswer:
    """What counts as the gauge's answer to a step."""

    @pytest.mark.parametrize("travel_cm3", [0.05, -0.05])
    @pytest.mark.parametrize(("MPa_per_cm3", "counts"), [(1.01, True), (0.99, False), (-2, False)])
    def test_it_is_0_05_megapascals_at_least_and_the_right_way(self, travel_cm3, MPa_per_cm3, counts):
        assert pushed(ScriptedRig("pvt"), MPa_per_cm3, travel_cm3).gauge_confirmed == counts

    @pytest.mark.parametrize(("MPa_per_cm3", "counts"), [(4, True), (3.99, False)])
    def test_it_is_two_last_digits_at_least(self, MPa_per_cm3, counts):
        rig = ScriptedRig("pvt", "[instruments.gauge]\ncertificate = { resolution = 0.125 }")
        assert pushed(rig, MPa_per_cm3, 0.0625).gauge_confirmed == counts

    def test_small_answers_add_up(self):
        rig = pushed(ScriptedRig("pvt"), 2, 0.01, times=2)
        assert not rig.gauge_confirmed
        assert pushed(rig, 2, 0.01).gauge_confirmed
        assert not pushed(rig, 2, 0.01, times=2).gauge_confirmed

    def test_they_are_forgotten_when_the_piston_is_back_where_it_began(self):
        rig = pushed(pushed(ScriptedRig("pvt"), 1.28, 0.03125), 0, -0.03125)
        assert not pushed(rig, 1.28, 0.03125).gauge_confirmed

    @pytest.mark.parametrize("K_per_s", [0.4, -0.4])
    @pytest.mark.parametrize(("rise_MPa", "counts"), [(0.251, True), (0.249, False), (0.1, False)])
    def test_what_heating_could_have_caused_is_taken_off(self, K_per_s, rise_MPa, counts):
        rig = ScriptedRig("densimeter", "[constants]\nheating_MPa_K = 0.5").ramp("T_K", K_per_s)
        assert pushed(rig, rise_MPa / 0.05).gauge_confirmed == counts

    @pytest.mark.parametrize(("later_s", "counts"), [(0, False), (1, True)])
    def test_a_step_within_one_poll_of_a_hand_action_proves_nothing(self, later_s, counts):
        assert pushed(ScriptedRig("pvt").touch().wait(later_s), 3).gauge_confirmed == counts

    @pytest.mark.parametrize(("name", "least_MPa_cm3"), [("pvt", 25.0), ("densimeter", 24.133)])
    def test_it_is_a_quarter_of_the_stiffness_just_measured(self, name, least_MPa_cm3):
        # The densimeter also allows for air: 1/(4/100 + 0.1 × 32 × 0.101/15²).
        assert pushed(pushed(ScriptedRig(name), 100), least_MPa_cm3 + 0.01).gauge_confirmed
        assert not pushed(pushed(ScriptedRig(name), 100), least_MPa_cm3 - 0.01).gauge_confirmed

    @pytest.mark.parametrize(("later_s", "counts"), [(119, False), (120, True)])
    def test_a_measured_stiffness_holds_for_2_minutes(self, later_s, counts):
        rig = pushed(ScriptedRig("pvt"), 100).wait(later_s - 1, every_s=later_s - 1)
        assert pushed(rig, 2).gauge_confirmed == counts

    def test_a_hand_action_voids_the_measured_stiffness(self):
        rig = pushed(pushed(ScriptedRig("pvt"), 100).touch().wait(), 8)
        assert rig.gauge_confirmed
        assert not pushed(rig, 1.9).gauge_confirmed

    def test_drawing_back_the_fluid_may_be_as_soft_as_it_likes(self):
        assert pushed(pushed(ScriptedRig("pvt"), 100), 2, -0.05).gauge_confirmed

    # Four times the softness of toluene in the circuit, and 10 % of its 32 cm³ as air at 0.101 MPa:
    # 4 × 0.02447 + 0.00323 cm³/MPa at 10 MPa, and 4 × 0.02653 + 0.3232 cm³/MPa at 1 MPa.
    @pytest.mark.parametrize(("p_MPa", "least_MPa_cm3"), [(10.0, 9.89), (1.0, 2.329)])
    @pytest.mark.parametrize(("share", "counts"), [(1.003, True), (0.997, False)])
    def test_it_is_a_quarter_of_what_the_poured_liquid_demands_with_allowance_for_air(
        self, p_MPa, least_MPa_cm3, share, counts
    ):
        rig = ScriptedRig("densimeter", do=TOLUENE, p_MPa=p_MPa, piston_cm3=4.95)
        assert pushed(rig, share * least_MPa_cm3).gauge_confirmed == counts

    @pytest.mark.parametrize(("rise_MPa", "counts"), [(0.0635, True), (0.0625, False)])
    def test_the_air_is_no_softer_than_at_the_atmosphere(self, rise_MPa, counts):
        # 2 cm³ over 4 × 0.026 + 3.2/0.101 cm³/MPa is 0.0629 MPa.
        toml = "[constants]\nresponse_cm3 = 3\npiston_step_cm3 = 2\nstiffest_MPa_cm3 = 30"
        rig = ScriptedRig("densimeter", toml, do=FILLED, p_MPa=0.05)
        assert pushed(rig, rise_MPa / 2, 2.0).gauge_confirmed == counts


class TestWithdrawal:
    """`no-response` withdraws the points since the gauge last answered as the liquid alone demands."""

    # At 1.5 MPa, toluene alone gives 38 MPa/cm³, and a quarter of that is 9.5.
    @pytest.mark.parametrize(
        ("toml", "do", "MPa_per_cm3", "first_s"),
        [
            ("", TOLUENE, 9.6, 102),
            ("", TOLUENE, 9.3, 100),
            ("", {}, 3.0, 102),
            (SECOND_GAUGE, TOLUENE, 9.3, 113),
        ],
        ids=["as the liquid", "only with air", "an unknown liquid", "a second gauge agrees to the end"],
    )
    def test_from_when(self, toml, do, MPa_per_cm3, first_s):
        rig = pushed(ScriptedRig("densimeter", toml, do=do, p_MPa=1.0), MPa_per_cm3)
        assert blind_cm3(rig) == (147.5 - rig.reading("p_MPa")) / 300
        assert rig.withdrawn_s == list(range(first_s, 112))

    def test_with_a_second_gauge_from_when_the_two_last_agreed(self):
        rig = ScriptedRig("densimeter", SECOND_GAUGE, p_MPa=138.5).wait(2).show(2, second_MPa=None)
        assert blind_cm3(rig) == 0.03
        assert rig.withdrawn_s == [103, 104, 105]


class TestSoftness:
    """Compressibilities are per MPa, from the reference equations of state."""

    TOML = "[constants]\ncold_cm3 = 9\ncell_cm3 = 6\ncompliance_per_MPa = 5e-5"

    def softness(self, p_MPa, liquid="toluene", plan="", **readings):
        rig = ScriptedRig("densimeter", self.TOML, plan=plan, **readings)
        if liquid:
            rig.do(pour=liquid)
        return rig.lab.part(PistonCrossCheck).softness_cm3_MPa(p_MPa)

    @pytest.mark.parametrize(
        ("liquid", "T_K", "p_MPa", "in_the_room", "in_the_cell"),
        [
            ("toluene", 380.4, 10.4, 8.2077e-4, 14.8119e-4),
            ("toluene", 320.0, 100.0, 4.7984e-4, 5.2852e-4),
            ("water", 320.0, 10.0, 4.4474e-4, 4.3015e-4),
        ],
    )
    def test_it_is_that_of_the_cold_liquid_the_cell_and_the_walls(
        self, liquid, T_K, p_MPa, in_the_room, in_the_cell
    ):
        expected = 4 * in_the_room + 6 * in_the_cell + 10 * 5e-5
        assert self.softness(p_MPa, liquid, T_K=T_K) == pytest.approx(expected, rel=1e-3)

    @pytest.mark.parametrize(("piston_cm3", "cold_cm3"), [(0.5, 8.5), (-1.0, 9), (9.0, 9)])
    def test_the_piston_displaces_cold_liquid_if_its_position_makes_sense(self, piston_cm3, cold_cm3):
        expected = cold_cm3 * 8.2359e-4 + 6 * 9.7030e-4 + (cold_cm3 + 6) * 5e-5
        assert self.softness(10.0, piston_cm3=piston_cm3) == pytest.approx(expected, rel=1e-3)

    def test_below_the_vapour_pressure_it_is_still_that_of_the_liquid(self):
        assert self.softness(0.0, T_K=380.0) == pytest.approx(self.softness(0.2, T_K=380.0), rel=0.01)

    def test_it_is_unknown_if_nothing_was_poured_or_the_density_is_a_guess(self):
        mixture = 'sample = "blend"\nmixture = { components = ["toluene", "n-decane"], x = 0.5 }'
        assert self.softness(10.0, liquid=None) is None
        assert self.softness(10.0, "blend", mixture) is None

    @pytest.mark.parametrize(("sample", "roughly_per_MPa"), [("squalane", 6e-4), ("MDEA30", 4e-4)])
    def test_a_correlation_of_measurements_is_no_guess(self, sample, roughly_per_MPa):
        softness = self.softness(10.0, sample, f'sample = "{sample}"')
        assert softness == pytest.approx(10 * (roughly_per_MPa + 5e-5), rel=0.2)

    def test_it_is_unknown_on_a_rig_whose_piston_pushes_a_gas(self):
        assert ScriptedRig("pvt").lab.part(PistonCrossCheck).softness_cm3_MPa(10.0) is None


# A step of one second at 10 MPa has the same slack as `pressure-jump`: 0.35 MPa.
@trips_alone(
    "wrong-way",
    "The piston moved +0.050 cm³ and the pressure went from {} MPa to {} MPa. That is the wrong way: the "
    "piston is wired backwards, the gauge has changed its unit or its zero, or there is a large leak.",
    blames="p_MPa",
    **dict.fromkeys(["densimeter", "viscometer"], (0.349, 0.351, "10.00", "9.65")),
    **dict.fromkeys(["pvt", "calorimeter"], (0.349, 0.351, "10.000", "9.649")),
)
def test_the_pressure_may_not_fall_as_the_piston_advances(name, fall_MPa):
    return pushed(ScriptedRig(name), -fall_MPa / 0.05)


# Besides that slack, twice `stiffest_MPa_cm3` is allowed, and 200 MPa/cm³ at least.
@trips_alone(
    "too-stiff",
    "The piston moved -0.010 cm³ and the pressure went from {} MPa to {} MPa. "
    "No fluid is so stiff: check the gauge's unit and zero, and the piston's microsteps_per_cm3.",
    blames="p_MPa",
    densimeter=(6.34, 6.36, "10.00", "3.64"),
    viscometer=(4.34, 4.36, "10.00", "5.64"),
    pvt=(2.345, 2.355, "10.000", "7.645"),
    calorimeter=(2.345, 2.355, "10.000", "7.645"),
)
def test_the_pressure_may_not_move_further_than_any_fluid_allows(name, fall_MPa):
    return pushed(ScriptedRig(name), fall_MPa / 0.01, -0.01)


class TestWrongWay:
    @pytest.fixture
    def rig(self):
        """A rig whose pressure has fallen by 0.2 MPa in one step forward."""
        return pushed(ScriptedRig("pvt"), -4)

    def test_steps_in_a_row_add_up(self, rig):
        assert rig.alarms == {}
        assert set(pushed(rig, -4).alarms) == {"wrong-way"}

    def test_it_holds_for_drawing_back_too(self):
        assert set(pushed(ScriptedRig("pvt"), -8, -0.05).alarms) == {"wrong-way"}

    def test_a_step_that_does_not_go_the_wrong_way_starts_the_sum_again(self, rig):
        assert pushed(pushed(rig, 0), -4).alarms == {}

    def test_so_does_a_hand_action(self, rig):
        assert pushed(rig.touch().wait(), -4).alarms == {}

    def test_so_does_the_alarm(self, rig):
        assert pushed(pushed(rig, -4).acknowledge(), -4).alarms == {}

    @pytest.mark.parametrize(("fall_MPa", "withdrawn_s"), [(0.54, []), (0.56, [101, 102, 103])])
    def test_a_slow_step_has_more_slack_and_a_trip_withdraws_the_points_since_it_began(
        self, fall_MPa, withdrawn_s
    ):
        rig = ScriptedRig("pvt")
        drive = rig.lab.part(PistonDrive)
        drive.step(0.05)
        rig.show(3, p_MPa=10 - fall_MPa).attempt(drive.arrived)
        assert (bool(rig.alarms), rig.withdrawn_s) == (bool(withdrawn_s), withdrawn_s)


# The tolerance is 2.5 U + 0.012 MPa, and at least 0.05 MPa, below the atmosphere's 0.101 MPa.
@trips_alone(
    "atmosphere",
    "The gauge reads {} MPa, less than the atmosphere. Check its unit, its zero, and that it is absolute.",
    blames="p_MPa",
    withdraws_from_s=102,
    pvt=(0.0391, 0.0389, "0.039"),
    calorimeter=(0.0511, 0.0509, "0.051"),
)
def test_a_piston_does_not_push_on_a_gas_that_reads_less_than_the_atmosphere(name, p_MPa):
    rig = pushed(ScriptedRig(name, p_MPa=0.1), 3).show(p_MPa=p_MPa)
    return pushed(rig, 0)


def test_a_liquid_may_be_pushed_from_below_the_atmosphere():
    assert pushed(ScriptedRig("densimeter", do=FILLED, p_MPa=0.0), 0).alarms == {}
