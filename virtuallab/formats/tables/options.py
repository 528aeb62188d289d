"""Questions that a file leaves open, and the user's answers."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from virtuallab.base.errors import InputError

Option = Literal[
    "units", "quantities", "decimal", "encoding", "sheet", "grid", "molar_mass", "pressure", "temperature"
]
OTHER, SATURATION = "other", "saturation"
NUMBERS = {"molar_mass": "G_PER_MOL", "pressure": "MPA", "temperature": "KELVIN"}
"""The options that take any number, whatever choices are offered."""


class NeedsAnswer(InputError):
    """The file can be read in more than one way.

    `option` is the field of ReadOptions that settles it, and `header` the column concerned, if any.
    `problem` and `choices` suit a dialog; the full message also names the command-line flag.
    """

    def __init__(self, problem: str, option: Option, choices: Iterable[str], header: str = "") -> None:
        self.problem = problem
        self.option = option
        self.choices = tuple(choices)
        self.header = header
        self.flag = {"units": "--unit", "quantities": "--quantity"}.get(
            option, f"--{option.replace('_', '-')}"
        )
        prefix = f"{header}=" if header else ""
        answers = [f'"{prefix}{choice}"' for choice in self.choices]
        answers += [prefix + NUMBERS[option]] if option in NUMBERS else []
        super().__init__(f"{problem} Answer with {self.flag} {' or '.join(answers)}.")

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return type(self), (self.problem, self.option, self.choices, self.header)


@dataclass(frozen=True)
class ReadOptions:
    """What the user says about a file. `units` and `quantities` are keyed by the header as written."""

    units: Mapping[str, str] = field(default_factory=dict)
    quantities: Mapping[str, str] = field(default_factory=dict)
    decimal: str | None = None
    encoding: str | None = None
    sheet: str | None = None
    grid: tuple[str, str] | None = None  # quantity and unit of the cells
    molar_mass: float | Mapping[str, float] | None = None
    """In g/mol: the sample's, or each component's by its name."""
    pressure: float | str | None = None
    """In MPa, or "saturation", for a table that has no column of it."""
    temperature: float | None = None

    def __post_init__(self) -> None:
        if self.decimal not in (None, ".", ","):
            raise InputError(f'The decimal mark must be "." or ",", not "{self.decimal}".')
        masses = self.molar_mass.values() if isinstance(self.molar_mass, Mapping) else [self.molar_mass]
        given = [("molar mass", each) for each in masses] + [("temperature", self.temperature)]
        for name, value in [*given, ("pressure", None if self.pressure == SATURATION else self.pressure)]:
            if value is not None and not (isinstance(value, int | float) and 0 < value < math.inf):
                raise InputError(f"The {name} must be a number above 0, not {value!r}.")
        if any(each is not None and each < 1 for each in masses):
            raise InputError("A molar mass is in g/mol, so it cannot be below 1.")

    def answering(self, question: NeedsAnswer, choice: str) -> "ReadOptions":
        """These options and one more answer, ready for the next attempt."""
        match question.option:
            case "units":
                return replace(self, units={**self.units, question.header: choice})
            case "quantities":
                return replace(self, quantities={**self.quantities, question.header: choice})
            case "decimal":
                return replace(self, decimal=choice)
            case "encoding":
                return replace(self, encoding=choice)
            case "sheet":
                return replace(self, sheet=choice)
            case "grid":
                quantity, _, unit = choice.partition("=")
                return replace(self, grid=(quantity, unit))
            case "pressure":
                return replace(
                    self, pressure=choice if choice == SATURATION else number_in(choice, "pressure")
                )
            case "temperature":
                return replace(self, temperature=number_in(choice, "temperature"))
            case "molar_mass":
                return replace(self, molar_mass=molar_masses_in(choice.split(";")))


def number_in(text: str, name: str) -> float:
    try:
        return float(text)
    except ValueError:
        raise InputError(
            f"The {name} must be a number with a decimal point and no unit, not {text!r}."
        ) from None


def constants_in(texts: Sequence[str]) -> dict[str, float]:
    """From "KEY=VALUE" each."""
    constants = {}
    for text in texts:
        key, equals, value = (part.strip() for part in text.partition("="))
        if not (key and equals):
            raise InputError(f"A constant is given as KEY=VALUE, not {text.strip()!r}.")
        constants[key] = number_in(value, key)
    return constants


def molar_masses_in(texts: Sequence[str]) -> float | dict[str, float] | None:
    """From "92.14", or from "NAME=92.14" for each component. Several bare numbers are named 1, 2, …"""
    parts = [text.rpartition("=") for text in texts]
    masses = {
        name.strip() or str(at): number_in(mass, "molar mass") for at, (name, _, mass) in enumerate(parts, 1)
    }
    return masses["1"] if len(parts) == 1 and not parts[0][0] else masses or None
