import pytest

from tests.support import case
from ui.desktop.common.sample_picker import MIXTURE, NEW, SUBSTANCES, SamplePicker
from virtuallab.planning.plan_editing import PlanDraft


@pytest.fixture
def picking(qtbot):
    def open_for(rig):
        draft = PlanDraft(rig)
        picker = SamplePicker(None, draft)
        picker.show()

        def fill(**fields):
            for name, text in fields.items():
                (field,) = [each for each in picker.findChildren(object, name) if each.isVisible()]
                field.setText(text)

        def take():
            assert not picker.problem.text()
            picker.findChild(object, "use-sample").click()
            return draft.plan()

        return picker, fill, take

    return open_for


def test_names_are_spelt_out_and_any_amine_can_be_built(picking):
    picker, fill, take = picking("densimeter")
    assert "10 % N-methyldiethanolamine in water" in picker.known.item(0, 1).text()
    fill(**{"amine-percent": "55"})
    assert "up to 40%" in picker.problem.text()
    fill(**{"amine-percent": "35"})
    assert "from the measured solutions" in picker.meaning.text() and take().sample == "MDEA35"


def test_a_series_with_a_purity_and_another_reference_needs_no_toml(picking):
    picker, fill, take = picking("densimeter")
    picker.tabs.setCurrentIndex(MIXTURE)
    fill(**{"mixture.components": "MDEA + water", "mixture.w": "0.1..0.4/0.1"})
    picker.tabs.setCurrentIndex(SUBSTANCES)
    fill(reference_fluid="toluene")
    picker.findChild(object, "substances.MDEA.purity").setText("0.995")
    plan = take()
    assert (plan.sample, plan.mixture.w, plan.reference_fluid) == (
        "MDEA + water",
        [0.1, 0.2, 0.3, 0.4],
        "toluene",
    )
    assert plan.substances["MDEA"].purity == 0.995


def test_a_new_sample_needs_only_its_name_and_may_choose_rows_of_a_table(picking):
    picker, fill, take = picking("viscometer")
    picker.tabs.setCurrentIndex(NEW)
    fill(**{"sample-name": "batch 7", "new_sample.table": str(case("etoh_water.csv"))})
    assert "several samples" in picker.problem.text()
    fill(
        **{
            "new_sample.where": "x_ethanol = 0.9",
            "new_sample.vapour_pressure_MPa": "293.15: 0.006  313.15: 0.018",
        }
    )
    plan = take()
    assert plan.sample_data["rho_kg_m3"][0][2] == 801.9
    assert plan.new_sample.vapour_pressure_MPa == [[293.15, 0.006], [313.15, 0.018]]

    picker, fill, take = picking("sinker")
    picker.tabs.setCurrentIndex(NEW)
    fill(**{"sample-name": "cylinder 2"})
    assert take().new_sample is not None
