"""Subclasses of `Session` reach it only through its options, its public methods and `EngineAccess`."""

import ast
import inspect

import pytest

from virtuallab.engine.access import EngineAccess
from virtuallab.operation.commissioning import Commissioning
from virtuallab.operation.session import Session
from virtuallab.rehearsal.fault_trial import FaultTrial
from virtuallab.training.attempt import Attempt


def nodes_of(owner):
    return list(ast.walk(ast.parse(inspect.getsource(owner))))


def private_names(owner):
    nodes = nodes_of(owner)
    names = {node.attr for node in nodes if isinstance(node, ast.Attribute)}
    names |= {node.name for node in nodes if isinstance(node, ast.FunctionDef)}
    return {name for name in names if name.startswith("_") and not name.startswith("__")}


@pytest.mark.parametrize("subclass", [Attempt, Commissioning, FaultTrial])
def test_a_subclass_neither_uses_nor_hides_a_private_part_of_the_session(subclass):
    assert private_names(subclass) & private_names(Session) == set()


def test_the_interface_offers_just_what_the_subclasses_use():
    used = {
        node.attr
        for subclass in (Attempt, Commissioning, FaultTrial)
        for node in nodes_of(subclass)
        if isinstance(node, ast.Attribute) and ast.unparse(node.value) == "self.engine"
    }
    assert used == {name for name in vars(EngineAccess) if not name.startswith("_")}
