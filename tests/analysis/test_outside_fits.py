"""Other laboratories' data sets, fitted with no help."""

from collections import Counter

import numpy as np
import pytest

import virtuallab
from tests.support import outside, reference
from virtuallab.analysis.fitting import Fit
from virtuallab.formats.thermoml import read_thermoml

MODELS = {"rho_kg_m3": "tait", "eta_mPa_s": "vft", "nu_mm2_s": "vft", "cp_kJ_kg_K": "cp", "y": "mst"}


@pytest.mark.parametrize("folder", [pytest.param("thermoml", marks=pytest.mark.thorough), "solubility"])
def test_every_set_loads_and_fits_or_says_why_not(folder):
    counts = Counter()
    for path in sorted(outside(f"{folder}/.").glob("*.xml")):
        for number, table in enumerate(read_thermoml(path), 1):
            models = [model for key, model in MODELS.items() if key in table.columns]
            words = ("density,", "iscosity,", "at constant pressure,")
            assert models or not (
                "(Liquid)" in table.notes[0]
                and "Critical" not in table.notes[0]
                and any(w in table.notes[0] for w in words)
            )
            for found in virtuallab.fit_each(models[0], path, data_set=number).values() if models else ():
                if isinstance(found, Fit):
                    counts[found.model.key] += 1
                    assert found.aad_percent <= 5 or any("misses the data" in each for each in found.warnings)
                else:
                    counts["too few"] += 1
                    assert "Add points" in str(found) and int(str(found).split("there are ")[1][0]) < 5
    print(counts)
    assert counts["mst"] == 8 if folder == "solubility" else min(counts["tait"], counts["vft"]) > 100


def test_butanol_and_heptane():
    fit = virtuallab.fit("redlich-kister", outside("thermoml/j.tca.2009.07.002.xml"), data_set=5)
    (VE,) = fit.dataset.values[(fit.excess.x == 0.4999) & (fit.dataset.T_K == 298.15)]
    assert pytest.approx(0.1807, abs=1e-4) == VE
    assert len(fit.states) == 8 and fit.excess.components == ("1-butanol", "heptane")


def test_the_authors_own_excess_volumes():
    fit = virtuallab.fit("redlich-kister", outside("thermoml/j.tca.2008.02.008.xml"), data_set=9)
    found = fit.at(298.15, 0.101, 0.5)["VE_cm3_mol"]
    assert found.value == pytest.approx(0.0602, abs=2 * found.u) and found.u < 0.001


def test_a_missing_end_is_named_and_can_be_supplied():
    path = outside("thermoml/s10765-006-0053-2.xml")
    squalane = "2,6,10,15,19,23-hexamethyltetracosane"
    with pytest.raises(virtuallab.InputError, match=f"pure end {squalane} is missing.*--pure"):
        virtuallab.fit("redlich-kister", path, data_set=11)
    fit = virtuallab.fit("redlich-kister", path, data_set=11, pure={squalane: f"{path}#7"})
    (VE,) = fit.dataset.values[
        (fit.excess.x == 0.235) & (fit.dataset.T_K == 293.15) & (fit.dataset.p_MPa == 0.1)
    ]
    assert (
        pytest.approx(
            0.235 * 422.81 * (1 / 0.731 - 1 / 0.809) + 0.765 * 86.175 * (1 / 0.731 - 1 / 0.660), abs=0.002
        )
        == VE
    )
    assert "another source" in fit.warnings[0]


def test_hydrogen_gets_a_virial_fit():
    fit = virtuallab.fit("tait", outside("thermoml/s10765-012-1168-2.xml"))
    assert fit.model.key == "virial" and fit.aad_percent < 0.03 and "instead" in fit.warnings[0]
    B = reference("Bvirial", "hydrogen", 423.15, 1) * 1e6
    assert fit.at(423.15, 1)["B_cm3_mol"].value == pytest.approx(B, abs=0.3)


def test_arrhenius_and_a_melting_peak_are_recognised():
    plain = virtuallab.fit("vft", outside("thermoml/j.tca.2012.03.001.xml"), data_set=4)
    inverse_T, eta = 1 / plain.dataset.T_K, plain.dataset.values
    arrhenius = np.exp(np.polyval(np.polyfit(inverse_T, np.log(eta), 1), inverse_T))
    assert plain.parameters["f"].value == 0
    assert plain.aad_percent == pytest.approx(100 * np.mean(abs(arrhenius / eta - 1)), rel=1e-6)
    assert any("Arrhenius" in each for each in plain.warnings)
    melting = virtuallab.fit("cp", outside("thermoml/j.tca.2009.11.011.xml"), data_set=6)
    assert {1, 2, 3} <= {melting.dataset.numbers[row] for row in melting.outliers}
