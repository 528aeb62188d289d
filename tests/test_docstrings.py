"""Everything that has a public name says what it does, and the examples of the Python interface work."""

import ast
import doctest
import inspect
import re
from functools import cached_property
from importlib import import_module
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
SOURCES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
    for package in ("physics", "virtuallab", "ui")
    for path in sorted((ROOT / package).rglob("*.py"))
    if path.name != "__main__.py"
}
PUBLIC_MODULES = [
    "virtuallab",
    "virtuallab.instruments.roles",
    "virtuallab.instruments.toolkit",
    "virtuallab.analysis.propagation",
    "virtuallab.analysis.budget",
]


def public_objects():
    found = {}
    for module in map(import_module, PUBLIC_MODULES):
        own = [
            name for name, each in vars(module).items() if getattr(each, "__module__", "") == module.__name__
        ]
        for name in getattr(module, "__all__", own):
            if not name.startswith("_"):
                found[f"{module.__name__}.{name}"] = getattr(module, name)
    return found


def public_methods(owner):
    """The methods and properties that the class has from this project, by name."""
    return {
        name: member
        for base in reversed(owner.__mro__)
        if base.__module__ in SOURCES
        for name in vars(base)
        if not name.startswith("_")
        and (inspect.isroutine(member := getattr(owner, name)) or isinstance(member, property))
    }


def section(docstring, title):
    found = re.search(
        rf"^{title}\n-+\n(.*?)(?=^\w[\w ]*\n-+\n|\Z)", docstring or "", re.MULTILINE | re.DOTALL
    )
    return found[1] if found else ""


def unexplained_parameters(function):
    if isinstance(function, property | cached_property) or (
        inspect.isclass(function) and issubclass(function, Exception)
    ):
        return set()
    rows = re.findall(r"^(\S.*?) :", section(inspect.getdoc(function), "Parameters"), re.MULTILINE)
    explained = {name.strip("* ") for row in rows for name in row.split(",")}
    return explained ^ (inspect.signature(function).parameters.keys() - {"self"})


def without_docstring(module):
    """An override needs none: the method that it overrides says what it does."""
    tree = ast.parse(SOURCES[module].read_text("utf-8"))
    found = [] if ast.get_docstring(tree) else [module]
    for node in tree.body:
        if not isinstance(node, ast.FunctionDef | ast.ClassDef) or node.name.startswith("_"):
            continue
        found += [] if ast.get_docstring(node) else [f"{module}.{node.name}"]
        methods = [each for each in node.body if isinstance(each, ast.FunctionDef)]
        explained = {each.name for each in methods if ast.get_docstring(each) or each.name.startswith("_")}
        for name in {each.name for each in methods} - explained if isinstance(node, ast.ClassDef) else ():
            if not any(hasattr(base, name) for base in getattr(import_module(module), node.name).__mro__[1:]):
                found.append(f"{module}.{node.name}.{name}")
    return found


PUBLIC = public_objects()


@pytest.mark.parametrize("package", sorted({".".join(name.split(".")[:2]) for name in SOURCES}))
def test_every_module_class_function_and_method_says_what_it_does(package):
    modules = [name for name in SOURCES if ".".join(name.split(".")[:2]) == package]
    assert [name for module in modules for name in without_docstring(module)] == []


@pytest.mark.parametrize("name", PUBLIC)
def test_the_python_interface_explains_each_parameter_and_has_an_example(name):
    each = PUBLIC[name]
    example = section(inspect.getdoc(each), "Examples")
    assert ">>>" in example and "+SKIP" not in example
    assert unexplained_parameters(each) == set()
    for key, method in public_methods(each).items() if inspect.isclass(each) else ():
        assert inspect.getdoc(method), key
        assert unexplained_parameters(method) == set(), key
        assert re.search(rf"\.{key}\b", example) or section(inspect.getdoc(method), "Examples"), key


@pytest.mark.parametrize(
    "module",
    [name for name, path in SOURCES.items() if re.search(r"\n +>>> |\n>>> ", path.read_text("utf-8"))],
)
def test_the_examples_give_what_they_show(module, tmp_path, monkeypatch):
    """Each example runs as if pasted into a new interpreter, in an empty folder."""
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
    for example in doctest.DocTestFinder().find(import_module(module), globs={}):
        (folder := tmp_path / example.name).mkdir()
        monkeypatch.chdir(folder)
        runner.run(example)
    assert runner.tries and not runner.failures
