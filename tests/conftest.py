import gc
import os
import random
import secrets

import pytest
from hypothesis import HealthCheck, Phase, settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    max_examples=40,
    database=None,
    phases=[Phase.explicit, Phase.generate],
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_collection_finish():
    gc.freeze()  # Or each collection of garbage walks through every library and test.


@pytest.fixture(autouse=True)
def private_home(tmp_path, monkeypatch):
    monkeypatch.setenv("VIRTUALLAB_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "settings"))  # for a window in another process


@pytest.fixture(autouse=True)
def the_same_draws(monkeypatch):
    """A run without a seed draws one, and about one result in thirty then misses its U."""
    monkeypatch.setattr(secrets, "randbelow", random.Random(0).randrange)
