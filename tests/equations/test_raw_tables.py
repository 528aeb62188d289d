"""What each rig makes of raw readings that were recorded elsewhere: units, defaults and refusals."""

import pytest

from virtuallab.base.errors import InputError
from virtuallab.formats.raw_readings import RawReadings, read_rows
from virtuallab.methods.register import method_of
from virtuallab.records.model import Observation

AT = {"T_K": 300.0, "p_MPa": 10.0}


def interpret(rig, *rows, notes=()):
    """Interpret rows, each of which is a fluid's name and its readings."""
    observations = [
        Observation(
            "",
            {key: value if isinstance(value, list) else [value] for key, value in readings.items()},
            {"fluid": fluid, "row": number},
        )
        for number, (fluid, readings) in enumerate(rows, 1)
    ]
    return method_of(rig).raw_table.interpret(RawReadings("table", observations, notes, {}), None)


def kinds(found):
    return [each.kind for each in found.observations]


@pytest.mark.parametrize(
    ("rig", "name", "key", "one_of_each"),
    [
        ("densimeter", "period", "period_us", {"us": 1, "ms": 1000, "s": 1_000_000}),
        ("pvt", "period", "period_us", {"ms": 1000}),
        ("viscometer", "fall time", "fall_s", {"s": 1, "ms": 0.001}),
        *[
            ("sinker", name, f"{name}_g", {"g": 1, "mg": 0.001})
            for name in ("zero", "sinker", "basket", "tantalum", "titanium")
        ],
        *[
            ("calorimeter", name, f"{name}_mW", {"mW": 1, "W": 1000, "uW": 0.001})
            for name in ("baseline", "flowing", "calibrator", "heater")
        ],
        ("calorimeter", "flow", "flow_mL_min", {"mL/min": 1, "mL_min": 1, "cm3/min": 1, "mL/h": 1 / 60}),
        ("calorimeter", "cooling", "cooling_K", {"K": 1, "mK": 0.001}),
        ("calorimeter", "pump", "pump_K", {"K": 1}),
        ("solubility", "concentration", "mg_L", {"mg/L": 1, "mg_L": 1, "g/L": 1000, "ug/mL": 1}),
    ],
)
def test_a_column_is_converted_from_its_unit(rig, name, key, one_of_each, tmp_path):
    for unit, factor in one_of_each.items():
        (path := tmp_path / "raw.csv").write_text(f"fluid,T_K,p_MPa,{name} ({unit})\nwater,300,10,250\n")
        (seen,) = read_rows(path, method_of(rig).raw_table.columns).observations
        assert seen.readings[key] == pytest.approx([250 * factor], rel=1e-12), unit


class TestTube:
    VACUUM = ("vacuum", {"T_K": 300.0, "period_us": 2500.0})
    WATER, TOLUENE, OIL = ((name, AT | {"period_us": 2600.0}) for name in ("water", "toluene", "my oil"))

    def test_with_a_vacuum_water_is_the_reference_and_another_known_fluid_is_a_check(self):
        found = interpret("densimeter", self.VACUUM, self.TOLUENE, self.WATER, self.OIL)
        assert kinds(found) == ["vacuum", "check", "water", "sample"]
        assert found.observations[0].p_MPa == 0
        assert found.plan == {"sample": "my oil", "reference_fluid": "water"}

    def test_two_fluids_calibrate_without_a_vacuum_and_always_on_the_pvt_cell(self):
        rows = self.TOLUENE, self.WATER, self.OIL
        assert interpret("densimeter", *rows).plan["method"] == "two-fluid"
        assert kinds(interpret("pvt", self.VACUUM, *rows)) == ["second fluid", "water", "sample"]

    def test_one_reference_alone_is_refused(self):
        with pytest.raises(InputError, match="the vacuum and a reference liquid, or two"):
            interpret("densimeter", self.WATER, self.OIL)

    @pytest.mark.parametrize(
        ("state", "kind"),
        [({"T_K": 300.09, "p_MPa": 10.09}, "check"), ({"T_K": 300.11}, "water"), ({"p_MPa": 10.11}, "water")],
    )
    def test_a_reference_that_is_repeated_after_the_sample_is_a_check(self, state, kind):
        again = ("water", self.WATER[1] | state)
        assert kinds(interpret("densimeter", self.VACUUM, self.WATER, self.OIL, again))[-1] == kind


class TestViscometer:
    OIL = ("my oil", AT | {"fall_s": 30.0, "rho_kg_m3": [850.0, 852.0]})

    def test_a_sample_brings_its_mean_density(self):
        found = interpret("viscometer", ("water", AT | {"fall_s": 5.0}), self.OIL)
        assert (kinds(found), found.plan["line"]) == (["reference", "sample"], {"liquids": ["water"]})
        assert found.observations[1].declared["density_kg_m3"] == 851

    def test_a_table_without_a_reference_is_refused(self):
        with pytest.raises(InputError, match="needs rows of reference liquids"):
            interpret("viscometer", self.OIL)


class TestSinker:
    EMPTY = ("vacuum", {"T_K": 300.0, "zero_g": 0.0, "sinker_g": 60.0})
    GAS = ("my gas", AT | {"zero_g": 0.0, "basket_g": 2.0, "sinker_g": 59.0})

    def test_the_first_vacuum_calibrates_and_the_basket_is_the_zero(self):
        found = interpret("sinker", self.EMPTY, self.GAS, self.EMPTY)
        assert (kinds(found), found.constants) == (["vacuum", "sample", "check"], {})
        assert (found.observations[0].p_MPa, found.observations[1].readings["zero_g"]) == (0, [2])

    @pytest.mark.parametrize(("text", "cm3", "u_cm3"), [("13,25 cm³", 13.25, 0.005), ("13 mL", 13, 0.5)])
    def test_a_stated_volume_holds_to_its_last_digit_and_gets_no_corrections(self, text, cm3, u_cm3):
        found = interpret("sinker", self.EMPTY, self.GAS, notes=[f"Sinker volume: {text}"])
        uncorrected = dict.fromkeys(["expansion_per_K", "compression_per_MPa", "force_transmission"], 0)
        stated = {"sinker_cm3": cm3, "sinker_u_cm3": u_cm3, "force_transmission_u": 100e-6}
        assert found.constants == pytest.approx(stated | uncorrected)

    def test_a_table_without_a_vacuum_is_refused(self):
        with pytest.raises(InputError, match="no row is a weighing in vacuum"):
            interpret("sinker", self.GAS)


class TestCalorimeter:
    FLOW = AT | {"pump_K": 295.0, "flow_mL_min": 2.0, "baseline_mW": 80.0, "flowing_mW": 20.0}

    def electrical(self, *powers_mW):
        rows = [("electrical", {"T_K": 300.0, "calibrator_mW": mW, "heater_mW": 80 - mW}) for mW in powers_mW]
        return interpret("calorimeter", *rows, ("my oil", self.FLOW)).observations[0]

    def test_electrical_rows_become_one_point_at_the_inlet_temperature(self):
        powers = {"calibrator_mW": [0, 10, 20, 0], "heater_mW": [80, 70, 60, 80]}
        assert self.electrical(0, 10, 20, 0).readings == powers | {"T_K": [300.25], "p_MPa": [0.1]}

    @pytest.mark.parametrize("powers_mW", [(0, 10, 20), (5, 10, 20, 5), (0, 0, 0, 0)])
    def test_they_must_be_four_with_and_without_power(self, powers_mW):
        with pytest.raises(InputError, match="needs 4 rows"):
            self.electrical(*powers_mW)

    @pytest.mark.parametrize(("given", "cooling_K"), [({}, 0.5), ({"cooling_K": 0.4}, 0.4)])
    def test_the_cooling_is_half_a_kelvin_unless_it_is_given(self, given, cooling_K):
        (seen,) = interpret("calorimeter", ("my oil", self.FLOW | given | {"rho_kg_m3": 850.0})).observations
        assert (seen.readings["cooling_K"], seen.T_K, seen.declared["density_kg_m3"]) == (
            [cooling_K],
            300,
            850,
        )

    def test_each_flow_needs_both_its_powers(self):
        with pytest.raises(InputError, match="needs both its powers"):
            interpret("calorimeter", ("my oil", self.FLOW | {"flow_mL_min": [1.0, 2.0]}))


def test_a_standard_is_at_room_conditions_and_each_injection_at_its_points_state():
    rows = ("standard", {"area": 500.0, "mg_L": 25.0}), ("my dye", AT | {"area": [900.0, 910.0]})
    standard, sample = interpret("solubility", *rows).observations
    assert (standard.kind, standard.T_K, standard.p_MPa, standard.declared["mg_L"]) == (
        "standard",
        293.15,
        0.1,
        25,
    )
    assert (sample.readings["sample_K"], sample.readings["sample_MPa"]) == ([300, 300], [10, 10])


def test_a_stabinger_row_is_at_the_atmosphere_unless_it_gives_a_pressure():
    row = {"T_K": 300.0, "eta_mPa_s": 2.0}
    found = interpret("stabinger", ("my oil", row), ("water", row | {"p_MPa": 0.093}))
    assert [(each.kind, each.p_MPa) for each in found.observations] == [("sample", 0.101), ("check", 0.093)]


@pytest.mark.parametrize(
    "rig", ["densimeter", "viscometer", "sinker", "calorimeter", "solubility", "stabinger"]
)
def test_a_row_without_the_rigs_own_reading_is_refused(rig):
    references = [("water", AT), ("vacuum", AT)] * (rig in ("densimeter", "sinker"))
    with pytest.raises(InputError, match="row 1: there is no "):
        interpret(rig, ("my oil", AT), *references)


def test_a_table_with_two_unknown_fluids_must_be_told_its_sample():
    row = {"T_K": 300.0, "eta_mPa_s": 2.0}
    with pytest.raises(InputError, match="say which fluid is the sample"):
        interpret("stabinger", ("my oil", row), ("your oil", row))
