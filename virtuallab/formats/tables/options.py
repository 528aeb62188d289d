"""Questions that a file leaves open, and the user's answers."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from virtuallab.base.errors import InputError

Option = Literal["units", "quantities", "decimal", "encoding", "sheet", "grid"]
OTHER = "other"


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
        self.flag = {"units": "--unit", "quantities": "--quantity"}.get(option, f"--{option}")
        prefix = f"{header}=" if header else ""
        answers = " or ".join(f'"{prefix}{choice}"' for choice in self.choices)
        super().__init__(f"{problem} Answer with {self.flag} {answers}.")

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

    def __post_init__(self) -> None:
        if self.decimal not in (None, ".", ","):
            raise InputError(f'The decimal mark must be "." or ",", not "{self.decimal}".')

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
