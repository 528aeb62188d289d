"""The reference fluids that calibrate a rig: those with a built-in equation, and the user's own."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from physics.fluids.base import Fluid
from physics.fluids.pure import PureFluid
from virtuallab.base.errors import InputError
from virtuallab.engine.plan import Plan
from virtuallab.engine.sample_keys import SubstanceFacts
from virtuallab.samples.substances import substance_of


class Reference(NamedTuple):
    """A calibration fluid, with the `facts` that the plan states about it."""

    fluid: Fluid
    """The known properties, which the calibration uses."""
    stand_in: Fluid
    """The fluid that a simulation uses for it."""
    facts: SubstanceFacts
    has_equation: bool
    """Whether it uses one of CoolProp's reference equations, whose uncertainty the bench states."""

    def u_relative(self, quantity: str) -> float | None:
        """Return a property's relative standard uncertainty from the plan or the fluid's source, or None."""
        return getattr(self.facts, f"{quantity}_u_relative", None) or self.fluid.u_relative.get(quantity)


def reference_of(name: str, facts: SubstanceFacts | None) -> Reference:
    """Return the reference fluid of this name. Raises InputError if it is unknown and has no `facts`."""
    found = substance_of(name, facts)
    if found is None:
        raise InputError(
            f"{name!r} has no reference equation. Name squalane or a pure fluid that CoolProp knows, "
            f'or give its table under [substances."{name}"].'
        )
    plain = substance_of(name, None)
    has_equation = not found.facts.table_data and bool(plain and isinstance(plain.fluid, PureFluid))
    return Reference(found.fluid, found.stand_in, found.facts, has_equation)


def planned_reference(plan: Plan, name: str) -> Reference:
    """Return the reference fluid of this name, with whatever the plan states about it."""
    return reference_of(name, plan.substances.get(name))


def declaration(plan: Plan, name: str) -> dict[str, Any]:
    """Return what a calibration point must store about its fluid, so that other plans can reuse the point."""
    facts = plan.substances.get(name)
    return {"fluid": name} | ({"facts": facts.model_dump(exclude_none=True)} if facts else {})


def declared_reference(declared: Mapping[str, Any]) -> Reference:
    """Return the reference fluid from what `declaration` stored with a calibration point."""
    return reference_of(
        declared["fluid"], SubstanceFacts(**declared["facts"]) if "facts" in declared else None
    )
