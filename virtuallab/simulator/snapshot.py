"""Records the state of a simulation, so that the simulation can be put back to it later.

Restoring keeps the same objects and resets only their contents, so the closures that connect them stay valid.
Random streams are not reset: they go on from where they are.
"""

from collections import deque
from functools import partial
from types import FunctionType, MethodType
from typing import Any

SIMULATOR_PACKAGES = ("physics.parts", "physics.apparatus", "virtuallab.simulator")
"""Only the objects and closures that come from these packages are recorded."""
IMMUTABLE_TYPES = {float, int, str, bool, bytes, type(None)}


class Snapshot:
    """A copy of the contents of all containers and simulator objects that can be reached from `root`."""

    def __init__(self, root: object) -> None:
        self._contents: list[tuple[Any, Any]] = []
        waiting, seen = [root], set()
        while waiting:
            each = waiting.pop()
            if id(each) not in seen:
                seen.add(id(each))
                waiting += [held for held in self._record(each) if type(held) not in IMMUTABLE_TYPES]

    def restore(self) -> None:
        """Put the recorded contents back into the same objects. This can be done more than once."""
        for container, contents in self._contents:
            container.clear()
            (container.update if isinstance(container, dict | set) else container.extend)(contents)

    def _record(self, each: object) -> list[object]:
        """Copy the object's contents if it is a container, and return the objects that it refers to."""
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
