"""The fluids that calibrate a rig: those with a reference equation, and the user's own."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from physics.fluids.base import Fluid
from physics.fluids.pure import PureFluid
from virtuallab.base.errors import InputError
from virtuallab.engine.plan import Plan
from virtuallab.engine.sample_keys import Facts
from virtuallab.samples.substances import substance_of


class Reference(NamedTuple):
    fluid: Fluid
    stand_in: Fluid
    facts: Facts
    has_equation: bool
    """One of CoolProp's, whose uncertainty the bench states."""

    def u_relative(self, quantity: str) -> float | None:
        return getattr(self.facts, f"{quantity}_u_relative", None) or self.fluid.u_relative.get(quantity)


def reference_of(name: str, facts: Facts | None) -> Reference:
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
    return reference_of(name, plan.substances.get(name))


def declaration(plan: Plan, name: str) -> dict[str, Any]:
    """What a calibration point has to remember of its fluid, to serve other plans too."""
    facts = plan.substances.get(name)
    return {"fluid": name} | ({"facts": facts.model_dump(exclude_none=True)} if facts else {})


def declared_reference(declared: Mapping[str, Any]) -> Reference:
    return reference_of(declared["fluid"], Facts(**declared["facts"]) if "facts" in declared else None)
