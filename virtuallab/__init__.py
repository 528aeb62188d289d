"""Virtual Lab from a script.

>>> import virtuallab
>>> run = virtuallab.run("densimeter-first", "first.vlab", seed=1)  # doctest: +SKIP

The names below are the public interface. Each is imported on first use, so that the window starts quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from virtuallab.analysis.dataset import load_dataset as load_dataset
    from virtuallab.analysis.fitting import fit as fit
    from virtuallab.analysis.monte_carlo import monte_carlo as monte_carlo
    from virtuallab.certifying import certify as certify
    from virtuallab.engine.bench import load_bench as load_bench
    from virtuallab.engine.lab import Lab as Lab
    from virtuallab.errors import InputError as InputError
    from virtuallab.errors import RunError as RunError
    from virtuallab.integration import peaks as peaks
    from virtuallab.methods.samples import add_sample as add_sample
    from virtuallab.planning import check as check
    from virtuallab.planning import load_plan as load_plan
    from virtuallab.records.exports import export as export
    from virtuallab.records.exports import export_analysis as export_analysis
    from virtuallab.records.run import Run as Run
    from virtuallab.records.tables import ReadOptions as ReadOptions
    from virtuallab.rehearsal.compare import compare as compare
    from virtuallab.rehearsal.compare import sweep as sweep
    from virtuallab.rehearsal.rehearse import rehearse as rehearse
    from virtuallab.rehearsal.suggest import suggest as suggest
    from virtuallab.rehearsal.tuning import tune as tune
    from virtuallab.revising import exclude as exclude
    from virtuallab.revising import recompute as recompute
    from virtuallab.running import resume as resume
    from virtuallab.running import run as run
    from virtuallab.session import Session as Session

_HOMES = {
    "InputError": "errors",
    "Lab": "engine.lab",
    "ReadOptions": "records.tables",
    "Run": "records.run",
    "RunError": "errors",
    "Session": "session",
    "add_sample": "methods.samples",
    "export": "records.exports",
    "fit": "analysis.fitting",
    "monte_carlo": "analysis.monte_carlo",
    "load_dataset": "analysis.dataset",
    "export_analysis": "records.exports",
    "exclude": "revising",
    "recompute": "revising",
    "check": "planning",
    "rehearse": "rehearsal.rehearse",
    "compare": "rehearsal.compare",
    "sweep": "rehearsal.compare",
    "suggest": "rehearsal.suggest",
    "tune": "rehearsal.tuning",
    "certify": "certifying",
    "load_bench": "engine.bench",
    "load_plan": "planning",
    "peaks": "integration",
    "resume": "running",
    "run": "running",
}
__all__ = [*_HOMES]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'virtuallab' has no attribute {name!r}")
    return getattr(import_module(f"virtuallab.{_HOMES[name]}"), name)
