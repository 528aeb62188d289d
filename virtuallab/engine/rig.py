"""The record in which a rig declares itself to the rest of the program."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pkgutil import resolve_name
from typing import Any, NamedTuple, TypeVar

from virtuallab.engine.constants import Constants
from virtuallab.engine.method import Method
from virtuallab.engine.plan_texts import PlanTexts

T = TypeVar("T")


class LazyImport(NamedTuple):
    """The place of an object in a higher layer, written ``"package.module:NAME"``.

    The measuring side may import neither the simulator nor the window. So a rig only names its twin and its
    drawing, and the layer that needs one loads it.
    """

    path: str

    def load(self, kind: type[T]) -> T:
        """Import the object, and check that it is a `kind`."""
        found = resolve_name(self.path)
        if not isinstance(found, kind):
            raise TypeError(f"{self.path} must be a {kind.__name__}, not a {type(found).__name__}.")
        return found


class ThermoMLMethod(NamedTuple):
    """How a ThermoML file names a measuring method. It is `listed` if the schema offers that very name."""

    name: str
    listed: bool = False


@dataclass(frozen=True)
class Rig:
    """Everything that the program knows of one rig. Its package holds it as ``RIG``."""

    method: Method[Any]
    """The measuring side: instruments, procedure, guards, working equation and budget."""
    constants: type[Constants]
    """The keys of ``[constants]`` in its bench file."""
    twin: LazyImport
    """Its `TwinModel`, in the simulator."""
    drawing: LazyImport
    """Its `Drawing`, in the window."""
    thermoml_method: ThermoMLMethod
    """The name of the method in an exported ThermoML file."""
    plan_texts: PlanTexts
    """How the plan form presents the keys that only this rig has."""
    instrument_names: Mapping[str, str] = field(default_factory=dict)
    """What the window calls the instrument in each role that only this rig has."""
