"""The questions that an ambiguous table raises, and the options with which the user answers them."""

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
"""The options that accept any number, each with the placeholder that a message shows for it."""


class NeedsAnswer(InputError):
    """A file can be read in more than one way, and the user must say which is right.

    Attributes
    ----------
    problem : str
        The question, worded for a dialog. The exception's full message also names the flag.
    option : str
        The field of `ReadOptions` that answers it.
    choices : tuple of str
        The suggested answers.
    header : str
        The header of the column concerned, or "" if there is none.
    flag : str
        The command-line flag that answers it.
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
    r"""Your answers to whatever a table leaves open, such as a missing unit or an unclear decimal mark.

    Most tables need none. When one is ambiguous, reading it raises `NeedsAnswer`, a kind of `InputError`
    whose attribute ``option`` names the parameter to give here.

    Parameters
    ----------
    units : dict of str to str, optional
        The unit of a column, by its header as written, as in ``{"T": "°C"}``.
    quantities : dict of str to str, optional
        The quantity in a column, by its header as written. Give a key such as ``"rho_kg_m3"``, a name such as
        ``"density"``, or ``"other"`` to leave the column unconverted.
    decimal : {".", ","}, optional
        The decimal mark.
    encoding : str, optional
        The encoding of a text file, such as ``"cp850"``.
    sheet : str, optional
        The title of the workbook's sheet that holds the table.
    grid : tuple of (str, str), optional
        The quantity and the unit of the cells of a temperature-by-pressure grid, as in ``("rho", "kg/m3")``.
    molar_mass : float or dict of str to float, optional
        The molar mass in g/mol, for converting molar units: the sample's, or each component's by its name.
    pressure : float or "saturation", optional
        The pressure of all rows in MPa, for a table without a column of pressure.
    temperature : float, optional
        The temperature of all rows in K, for a table without a column of temperature.

    Raises
    ------
    InputError
        If the decimal mark is another character, a number is not finite and above zero, or a molar mass is
        below 1 g/mol.

    Examples
    --------
    This table gives no unit for its temperatures, and no pressure.

    >>> from pathlib import Path
    >>> import virtuallab
    >>> _ = Path("water.csv").write_text("T,density (kg/m3)\n20,998.2\n40,992.2\n")
    >>> options = virtuallab.ReadOptions(units={"T": "°C"}, pressure=0.1)
    >>> data = virtuallab.load_dataset("water.csv", options=options)
    >>> data.T_K.tolist(), data.p_MPa.tolist()
    ([293.15, 313.15], [0.1, 0.1])
    """

    units: Mapping[str, str] = field(default_factory=dict)
    quantities: Mapping[str, str] = field(default_factory=dict)
    decimal: str | None = None
    encoding: str | None = None
    sheet: str | None = None
    grid: tuple[str, str] | None = None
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
        r"""Return a copy of these options with one more answer, for the next attempt to read the file.

        Parameters
        ----------
        question : NeedsAnswer
            The error that the last attempt raised.
        choice : str
            The answer: usually one of ``question.choices``, or a number written as text. Separate the molar
            masses of several components with semicolons, as in ``"water=18.015;ethanol=46.07"``.

        Returns
        -------
        ReadOptions
            The new options. The present ones do not change.

        Raises
        ------
        InputError
            If a number or a decimal mark is invalid. Other answers are checked when the file is read.

        Examples
        --------
        >>> from pathlib import Path
        >>> import virtuallab
        >>> _ = Path("water.csv").write_text("T,density (kg/m3)\n20,998.2\n40,992.2\n")
        >>> options = virtuallab.ReadOptions(pressure=0.1)
        >>> try:
        ...     virtuallab.load_dataset("water.csv", options=options)
        ... except virtuallab.InputError as question:
        ...     print(question.header, question.choices)
        ...     options = options.answering(question, "°C")
        T ('K', '°C', '°F')
        >>> options.units
        {'T': '°C'}
        """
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
    """Parse a number that the user typed. Raises InputError, which calls the number `name`, if it is none."""
    try:
        return float(text)
    except ValueError:
        raise InputError(
            f"The {name} must be a number with a decimal point and no unit, not {text!r}."
        ) from None


def constants_in(texts: Sequence[str]) -> dict[str, float]:
    """Parse texts of the form "KEY=VALUE" into numbers by key. Raises InputError at any other form."""
    constants = {}
    for text in texts:
        key, equals, value = (part.strip() for part in text.partition("="))
        if not (key and equals):
            raise InputError(f"A constant is given as KEY=VALUE, not {text.strip()!r}.")
        constants[key] = number_in(value, key)
    return constants


def molar_masses_in(texts: Sequence[str]) -> float | dict[str, float] | None:
    """Parse molar masses in g/mol: one bare number such as "92.14", or "NAME=92.14" for each component.

    Several bare numbers are named "1", "2" and so on. With no texts the result is None.
    """
    parts = [text.rpartition("=") for text in texts]
    masses = {
        name.strip() or str(at): number_in(mass, "molar mass") for at, (name, _, mass) in enumerate(parts, 1)
    }
    return masses["1"] if len(parts) == 1 and not parts[0][0] else masses or None
