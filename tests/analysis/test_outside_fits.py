"""Other laboratories' data sets, fitted with no help."""

from collections import Counter

import pytest

from tests.support import outside
from virtuallab.analysis.dataset import from_table
from virtuallab.analysis.fitting import MODELS, fit_dataset
from virtuallab.base.errors import InputError
from virtuallab.formats.tables.splitting import mixed_columns
from virtuallab.formats.thermoml import read_thermoml

LARGEST_AAD_PERCENT = {"tait": 0.3, "vft": 3, "cp": 0.5, "mst": 16}
GASES = ("s10765-012-1168-2", "j.tca.2011.01.039")
NEAR_CRITICAL = ("s10765-012-1370-2", "s10765-016-2061-1")
PAPERS = (
    *GASES,
    *NEAR_CRITICAL,
    "acs.jced.8b00050",
    "j.fluid.2019.112249",
    "j.tca.2008.07.011",
    "j.tca.2010.05.012",
    "j.tca.2012.09.010",
    "s10765-012-1373-z",
)


def compositions(table):
    for column, values in mixed_columns(table).items():
        return [table.where(column, value) for value in values]
    return [table]


def test_every_set_fits_or_is_refused_as_a_gas():
    counts = Counter()
    for path in (path for path in outside(".").glob("*/*.xml") if path.stem in PAPERS):
        for table in (each for whole in read_thermoml(path) for each in compositions(whole)):
            (model,) = (key for key in LARGEST_AAD_PERCENT if MODELS[key].quantity in table.columns)
            if model == "tait" and path.stem in GASES:
                with pytest.raises(InputError, match="gas"):
                    fit_dataset(model, from_table(table))
                counts["refused"] += 1
                continue
            fitted = fit_dataset(model, from_table(table))
            counts[model] += 1
            if path.stem in NEAR_CRITICAL:
                assert "misses the densities" in fitted.warnings[-1]
            else:
                assert fitted.aad_percent < LARGEST_AAD_PERCENT[model], table.source
    assert counts == {"tait": 14, "vft": 7, "cp": 1, "mst": 8, "refused": 2}
