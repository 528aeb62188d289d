import gc
import os
import random
import secrets
import sys
from functools import cache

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


class LibraryFreezer:
    """Keeps the garbage collector from walking through every library again and again."""

    def __init__(self):
        self._modules = 0

    def pytest_runtest_logstart(self):
        # The large libraries are imported late, by the first test that needs them.
        if len(sys.modules) > self._modules + 50:
            gc.collect()
            gc.freeze()
            self._modules = len(sys.modules)


def pytest_configure(config):
    config.pluginmanager.register(LibraryFreezer())


@pytest.fixture(scope="session")
def usual_session(tmp_path_factory):
    """A function that gives the finished session of a rig's short plan, with seed 3. Tests only read it."""
    import virtuallab
    from tests.support import short_plan

    @cache
    def finished(rig):
        session = virtuallab.Session(short_plan(rig), tmp_path_factory.mktemp(rig) / "usual.vlab", seed=3)
        assert session.run().status == "completed", session.error
        return session

    return finished


@pytest.fixture(autouse=True)
def private_home(tmp_path, monkeypatch):
    monkeypatch.setenv("VIRTUALLAB_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "settings"))  # for a window in another process


@pytest.fixture(autouse=True)
def the_same_draws(monkeypatch):
    """A run without a seed draws one, and about one result in thirty then misses its U."""
    monkeypatch.setattr(secrets, "randbelow", random.Random(0).randrange)
