"""Describes what a sensor's role measures, so that the general-purpose drivers can play that role."""

from typing import Literal, NamedTuple

from virtuallab.instruments.base import Instrument


class Measurand(NamedTuple):
    """The one quantity that a sensor's role reads. The role holds it as ``MEASURAND``.

    With it, the ``generic``, ``modbus`` and ``operator`` drivers can fill the role, and the simulator can
    play it. So a rig may declare a new kind of sensor in its own package.
    """

    method: str
    """The name of the role's method that returns a reading."""
    unit: str
    """The unit of that reading, and of the instrument's certificate."""
    in_si: float = 1.0
    """The size of that unit in the unit of the simulator's tap, which is SI except for a balance's grams."""
    typed: Literal["periodically", "on demand", "never"] = "periodically"
    """When the operator is asked for a reading, if the instrument has no interface."""


def only_measurand(role: type) -> Measurand | None:
    """Return the measurand of a role that asks for nothing but its reading, and None for any other role."""
    measurand: Measurand | None = getattr(role, "MEASURAND", None)
    asked: frozenset[str] = getattr(role, "__abstractmethods__", frozenset()) - Instrument.__abstractmethods__
    return measurand if measurand and asked == {measurand.method} else None
