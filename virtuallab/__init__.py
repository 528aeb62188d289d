"""The Python interface of Virtual Lab, for running rigs and analysing their results from a script.

- To measure: `run`, `resume`, `Session`, `Commissioning` and `status`. A stored run is a `Run`.
- To design a campaign: `check`, `rehearse`, `compare`, `sweep`, `suggest`, `tune` and `hazards`.
- To analyse: `load_dataset`, `fit`, `monte_carlo`, `compare_with`, `reduce` and `peaks`.
- To publish: `export` and `export_analysis`.

`__all__` lists every public name. Each is imported on first use, so that the window starts quickly.

Examples
--------
Measure the viscosity of an aqueous amine on a simulated rig. U is the expanded uncertainty (k = 2).

>>> import virtuallab
>>> run = virtuallab.run("stabinger-first", "first.vlab", seed=1)
>>> for point in run.points:
...     print(f"{point.T_K:.1f} K: {point.result.value:.2f} ± {point.result.U:.2f} mPa·s")
293.2 K: 3.53 ± 0.08 mPa·s
313.2 K: 1.94 ± 0.04 mPa·s
333.2 K: 1.21 ± 0.02 mPa·s
353.2 K: 0.82 ± 0.01 mPa·s
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from virtuallab.analysis.choosing import compare_models as compare_models
    from virtuallab.analysis.choosing import fit as fit
    from virtuallab.analysis.choosing import fit_each as fit_each
    from virtuallab.analysis.comparison import compare_with as compare_with
    from virtuallab.analysis.integration import peaks as peaks
    from virtuallab.analysis.loading import load_dataset as load_dataset
    from virtuallab.analysis.monte_carlo import monte_carlo as monte_carlo
    from virtuallab.base.errors import InputError as InputError
    from virtuallab.base.errors import RunError as RunError
    from virtuallab.engine.lab import Lab as Lab
    from virtuallab.formats.tables import ReadOptions as ReadOptions
    from virtuallab.operation.commissioning import Commissioning as Commissioning
    from virtuallab.operation.running import resume as resume
    from virtuallab.operation.running import run as run
    from virtuallab.operation.session import Session as Session
    from virtuallab.planning.benches import load_bench as load_bench
    from virtuallab.planning.plans import load_plan as load_plan
    from virtuallab.planning.setups import check as check
    from virtuallab.records.run import Run as Run
    from virtuallab.rehearsal.compare import compare as compare
    from virtuallab.rehearsal.compare import sweep as sweep
    from virtuallab.rehearsal.hazards import hazards as hazards
    from virtuallab.rehearsal.rehearse import rehearse as rehearse
    from virtuallab.rehearsal.suggest import suggest as suggest
    from virtuallab.rehearsal.tuning import tune as tune
    from virtuallab.reports.certifying import certify as certify
    from virtuallab.reports.control_chart import control_chart as control_chart
    from virtuallab.reports.exporting import export as export
    from virtuallab.reports.exporting import export_analysis as export_analysis
    from virtuallab.reports.reducing import reduce as reduce
    from virtuallab.reports.revising import exclude as exclude
    from virtuallab.reports.revising import recompute as recompute
    from virtuallab.reports.status import status as status
    from virtuallab.samples.catalogue import add_sample as add_sample

_HOMES = {
    "Commissioning": "operation.commissioning",
    "status": "reports.status",
    "InputError": "base.errors",
    "Lab": "engine.lab",
    "ReadOptions": "formats.tables",
    "Run": "records.run",
    "RunError": "base.errors",
    "Session": "operation.session",
    "add_sample": "samples.catalogue",
    "compare_with": "analysis.comparison",
    "export": "reports.exporting",
    "fit": "analysis.choosing",
    "fit_each": "analysis.choosing",
    "compare_models": "analysis.choosing",
    "monte_carlo": "analysis.monte_carlo",
    "load_dataset": "analysis.loading",
    "export_analysis": "reports.exporting",
    "exclude": "reports.revising",
    "recompute": "reports.revising",
    "reduce": "reports.reducing",
    "control_chart": "reports.control_chart",
    "check": "planning.setups",
    "rehearse": "rehearsal.rehearse",
    "hazards": "rehearsal.hazards",
    "compare": "rehearsal.compare",
    "sweep": "rehearsal.compare",
    "suggest": "rehearsal.suggest",
    "tune": "rehearsal.tuning",
    "certify": "reports.certifying",
    "load_bench": "planning.benches",
    "load_plan": "planning.plans",
    "peaks": "analysis.integration",
    "resume": "operation.running",
    "run": "operation.running",
}
__all__ = [*_HOMES]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'virtuallab' has no attribute {name!r}")
    return getattr(import_module(f"virtuallab.{_HOMES[name]}"), name)
