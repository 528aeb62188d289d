"""How to declare the constants of a rig: the numbers in the ``[constants]`` table of its bench file.

Each constant is one field of a `Constants` class, with its unit, its help and its allowed range. That
declaration serves the bench file's check, the window's form and the manual. The values are in the bench.
"""

from enum import Enum
from functools import lru_cache, partial
from typing import Any, NamedTuple, Self

from pydantic import Field
from pydantic.fields import FieldInfo

from virtuallab.base.settings_files import Settings
from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench


class Purpose(Enum):
    """What a constant is used for. The value is its heading in the form and in the manual."""

    RESULT = translatable("In the working equation")
    BUDGET = translatable("In the uncertainty budget")
    OPERATION = translatable("For operating and guarding the rig")
    """Only these may change when a run is resumed, and no result is flagged for assuming them."""


class Description(NamedTuple):
    """What users are told of one constant. The unit is empty for a pure number."""

    key: str
    unit: str
    help: str
    purpose: Purpose


class Constants(Settings):
    """A group of constants. A subsystem declares its own group, and a rig inherits those that it uses."""

    @classmethod
    def of(cls, bench: Bench) -> Self:
        """Return this group's values on a bench. They were checked when the bench file was read."""
        found = cls.if_present(bench)
        if found is None:
            raise TypeError(f"A bench of the {bench.rig} has no {cls.__name__}.")
        return found

    @classmethod
    def if_present(cls, bench: Bench) -> Self | None:
        """Return this group's values on a bench, or None if its rig does not have that subsystem."""
        found: Self | None = _picked(cls, tuple(bench.constants.items()))
        return found

    @classmethod
    def descriptions(cls) -> list[Description]:
        """Describe every constant of the group, ordered by purpose."""
        found = [_declared(field)._replace(key=key) for key, field in cls.model_fields.items()]
        return [each for purpose in Purpose for each in found if each.purpose is purpose]

    @classmethod
    def enters_results(cls, key: str) -> bool:
        """Return whether the constant with this key enters a result or its budget."""
        return (
            key not in cls.model_fields or _declared(cls.model_fields[key]).purpose is not Purpose.OPERATION
        )


def _constant(
    purpose: Purpose,
    unit: str,
    text: str,
    *,
    positive: bool = False,
    least: float = 0,
    most: float | None = None,
) -> Any:
    """Declare a constant that lies from `least` to `most`, or above zero if it is `positive`.

    Keep the range wide. It is there to catch a slip of the unit or the sign. No real rig may fall outside.
    """
    field: Any = Field(gt=0, le=most) if positive else Field(ge=least, le=most)
    field.metadata.append(Description("", unit, text, purpose))
    return field


in_result = partial(_constant, Purpose.RESULT)
in_budget = partial(_constant, Purpose.BUDGET)
for_operation = partial(_constant, Purpose.OPERATION)


def _declared(field: FieldInfo) -> Description:
    return next(each for each in field.metadata if isinstance(each, Description))


@lru_cache(maxsize=256)
def _picked(group: type[Constants], table: tuple[tuple[str, float], ...]) -> Any:
    # There is no validation here, so that a stored run opens whatever its bench held.
    values: dict[str, Any] = {key: value for key, value in table if key in group.model_fields}
    return group.model_construct(**values) if len(values) == len(group.model_fields) else None
