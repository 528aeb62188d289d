"""The paths that the manual gives for imports, and the circles that import-linter cannot see."""

import ast
from graphlib import CycleError, TopologicalSorter
from importlib import import_module
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PROMISED = {
    "virtuallab": "InputError Lab ReadOptions Run RunError Session add_sample certify check compare exclude "
    "export export_analysis fit load_bench load_dataset load_plan monte_carlo peaks recompute rehearse "
    "resume run suggest sweep tune",
    "virtuallab.instruments.roles": "Balance Bath Chromatograph Counter Digitiser Gauge Generator "
    "MeteringPump Ohmmeter Piston Supply Switch SyringePump Thermometer VacuumGauge",
    "virtuallab.analysis.propagation": "Distribution arcsine generator normal propagate rectangular",
    "virtuallab.analysis.budget": "Budget at_state coverage value_of",
}


@pytest.mark.parametrize("path", PROMISED)
def test_what_the_manual_named_is_where_it_was(path):
    module = import_module(path)
    assert [name for name in PROMISED[path].split() if not callable(getattr(module, name, None))] == []


def circle_in(sources):
    """Modules that import each other, by any kind of import statement, or None."""
    graph = {}
    for module, code in sources.items():
        named = set()
        for node in ast.walk(ast.parse(code)):
            if isinstance(node, ast.Import):
                named |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and not node.level:
                inner = {f"{node.module}.{alias.name}" for alias in node.names}
                named |= {name if name in sources else node.module for name in inner}
        graph[module] = (named & sources.keys()) - {module}
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        return error.args[1]
    return None


def test_no_module_imports_the_package_that_imports_it():
    sources = {
        ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path.read_text(
            "utf-8"
        )
        for package in ("physics", "virtuallab", "ui")
        for path in (ROOT / package).rglob("*.py")
    }
    assert circle_in(sources) is None
    assert circle_in(sources | {"virtuallab.base.text": "def late():\n    from virtuallab import Run"})
