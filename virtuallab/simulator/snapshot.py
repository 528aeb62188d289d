"""The state of a simulation at one moment, to which it can be put back.

Its objects stay the same, and only what they hold is put back. So every closure that joins them stays valid.
Streams of noise go on from where they are.
"""

from collections import deque
from functools import partial
from types import FunctionType, MethodType
from typing import Any

SIMULATOR_PACKAGES = ("physics.parts", "physics.apparatus", "virtuallab.simulator")
IMMUTABLE_TYPES = {float, int, str, bool, bytes, type(None)}


class Snapshot:
    def __init__(self, root: object) -> None:
        self._contents: list[tuple[Any, Any]] = []
        waiting, seen = [root], set()
        while waiting:
            each = waiting.pop()
            if id(each) not in seen:
                seen.add(id(each))
                waiting += [held for held in self._record(each) if type(held) not in IMMUTABLE_TYPES]

    def restore(self) -> None:
        for container, contents in self._contents:
            container.clear()
            (container.update if isinstance(container, dict | set) else container.extend)(contents)

    def _record(self, each: object) -> list[object]:
        """Returns what it refers to."""
        if isinstance(each, dict | list | set | deque):
            self._contents.append((each, each.copy()))
            return list(each.values() if isinstance(each, dict) else each)
        if isinstance(each, tuple):
            return list(each)
        if isinstance(each, partial):
            return [each.func, *each.args]
        if isinstance(each, MethodType):
            return [each.__self__]
        if isinstance(each, FunctionType):
            return (
                [cell.cell_contents for cell in each.__closure__ or ()]
                if each.__module__.startswith(SIMULATOR_PACKAGES)
                else []
            )
        return (
            [vars(each)]
            if type(each).__module__.startswith(SIMULATOR_PACKAGES) and hasattr(each, "__dict__")
            else []
        )
