"""The tables by which a plan describes its sample: stated facts, a mixture, and how it is weighed.

These only validate what the user wrote. `virtuallab.samples` turns them into fluids with properties.
"""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, field_validator, model_validator

from virtuallab.base.settings_files import Settings
from virtuallab.engine.levels import Positive, spread

SampleData = dict[str, list[list[float]]]
"""A table as [T_K, p_MPa, value] rows for each quantity."""
Where = dict[str, str | float]
"""Chooses rows of a table: the value that each named column must have."""
Share = Annotated[float, Field(ge=0, le=1)]


class SubstanceFacts(Settings):
    """What the user knows of a substance. Uncertainties are standard ones."""

    like: str | None = Field(default=None, min_length=1)
    """The name of the fluid that stands in for it in a simulation."""
    table: str | None = None
    where: Where | None = None
    table_data: SampleData | None = None
    """A copy of the table, which makes a stored plan self-contained."""
    boils: bool | None = None
    vapour_pressure_MPa: float | list[list[float]] | None = None
    """One pressure, or pairs of [T_K, p_MPa]."""
    melting_K: Positive | None = None
    molar_mass_g_mol: Positive | None = None
    density_kg_m3: float | None = Field(default=None, ge=100, le=25000)
    density_u_kg_m3: float | None = Field(default=None, ge=0)
    viscosity_mPa_s: Positive | None = None
    purity: float | None = Field(default=None, gt=0, le=1)
    """The purity of the dry substance, as a mass fraction."""
    purity_u: Share | None = None
    water: float | None = Field(default=None, ge=0, lt=1)
    """The mass fraction of water."""
    water_u: Share | None = None
    susceptibility: float | None = None
    """The magnetic susceptibility of a gas, in 10⁻⁸ m³/kg, at the temperature of the measurement."""
    cas: str | None = None
    supplier: str | None = None
    density_u_relative: float | None = Field(default=None, gt=0, lt=1)
    viscosity_u_relative: float | None = Field(default=None, gt=0, lt=1)
    """The relative uncertainties of its table, which it needs to serve as a reference."""

    @field_validator("vapour_pressure_MPa", mode="before")
    @classmethod
    def _rises(cls, given: Any) -> Any:
        def positive(number: Any) -> bool:
            return type(number) in (int, float) and 0 < number < 1e4

        if given is None or positive(given):
            return given
        if not (
            isinstance(given, list)
            and given
            and all(isinstance(pair, list) and len(pair) == 2 and all(map(positive, pair)) for pair in given)
        ):
            raise ValueError("give one pressure above 0, or pairs such as [[293.15, 1.45], [313.15, 2.43]].")
        temperatures, pressures = zip(*sorted(given), strict=True)
        if len(set(temperatures)) < len(given) or list(pressures) != sorted(pressures):
            raise ValueError("each pair is [T_K, p_MPa], and the pressure must rise with the temperature.")
        return given

    @field_validator("cas")
    @classmethod
    def _has_its_check_digit(cls, given: str | None) -> str | None:
        if given is not None:
            digits = given.replace("-", "")
            sound = given.count("-") == 2 and digits.isascii() and digits.isdigit()
            if not sound or sum(n * int(d) for n, d in enumerate(digits[-2::-1], 1)) % 10 != int(digits[-1]):
                raise ValueError(f"{given!r} is no CAS number, or has a wrong digit. Toluene's is 108-88-3.")
        return given

    @model_validator(mode="after")
    def _agrees(self) -> Self:
        if self.boils is False and self.vapour_pressure_MPa:
            raise ValueError("give either boils = false or a vapour_pressure_MPa.")
        return self


def _compositions(given: Any) -> Any:
    """Write out the ranges among the compositions, and check that each fraction is from 0 to 1."""
    given = spread(given)
    rows = given if isinstance(given, list) else [given]
    for share in (share for row in rows for share in (row if isinstance(row, list) else [row])):
        if given is not None and not (type(share) in (int, float) and 0 <= share <= 1):
            raise ValueError(f"a fraction is a number from 0 to 1, not {share!r}.")
    return given


Compositions = Annotated[float | list[float | list[float]] | None, BeforeValidator(_compositions)]


class Mixture(Settings):
    """The ``[mixture]`` table of a plan: the components, and one composition or a series of them."""

    components: list[Annotated[str, Field(min_length=1)]] = Field(min_length=2, max_length=12)
    w: Compositions = None
    x: Compositions = None
    """Mass or mole fractions of all the components but the last. A list of compositions is a series."""
    weigh: bool = True
    """Whether the mixture is weighed in during the run. If not, it comes ready-made."""
    u: Share | None = None
    """The standard uncertainty of each fraction of a mixture that comes ready-made."""
    excess_volume_cm3_mol: list[float] = Field(default_factory=list)
    excess_ln_viscosity: list[Annotated[float, Field(ge=-50, le=50)]] = Field(default_factory=list)
    excess_heat_capacity_J_mol_K: list[float] = Field(default_factory=list)
    """The Redlich–Kister coefficients of the three excess properties."""
    model: Literal["pcsaft", "reference"] = "reference"
    k_ij: float = Field(default=0.0, ge=-0.5, le=0.5)
    """The binary interaction parameter of the model ``pcsaft``. `model` applies only to gases."""

    @property
    def basis(self) -> str:
        """``"w"`` if the plan gives mass fractions, and ``"x"`` if it gives mole fractions."""
        return "x" if self.w is None else "w"

    @property
    def compositions(self) -> list[list[float]]:
        """The fractions of all the components, the last included, for each composition."""
        given = getattr(self, self.basis)
        rows = [
            row if isinstance(row, list) else [row] for row in (given if isinstance(given, list) else [given])
        ]
        return [[*map(float, row), round(1 - sum(row), 12) + 0.0] for row in rows]

    @property
    def excesses(self) -> dict[str, list[float]]:
        """The Redlich–Kister coefficients, by the property that they affect."""
        return {
            "density": self.excess_volume_cm3_mol,
            "viscosity": self.excess_ln_viscosity,
            "heat_capacity": self.excess_heat_capacity_J_mol_K,
        }

    @model_validator(mode="after")
    def _adds_up(self) -> Self:
        count = len(self.components)
        if (self.w is None) == (self.x is None) or not (rows := self.compositions):
            raise ValueError("give either w (mass fractions) or x (mole fractions).")
        if any(len(row) != count for row in rows):
            example = 0.35 if count == 2 else [[0.05] * (count - 1)]
            raise ValueError(
                f"give the fractions of all components but the last, as {self.basis} = {example}."
            )
        if any(row[-1] < 0 for row in rows):
            raise ValueError("the fractions add up to more than 1.")
        if len({tuple(row) for row in rows}) < len(rows):
            raise ValueError("a composition is listed twice. Use repeats to measure states again.")
        if count > 2 and (any(self.excesses.values()) or self.model == "pcsaft"):
            raise ValueError("an excess, and PC-SAFT, are for two components.")
        return self


class Weighing(Settings):
    """The ``[weighing]`` table of a plan: how samples are weighed. Uncertainties are standard ones."""

    batch_g: Positive | None = None
    """The mass of mixture to prepare. The default is what the rig needs."""
    readings: int = Field(default=3, ge=1, le=100)
    check_balance: bool = True
    standard_g: Positive = 100.0
    standard_u_g: float = Field(default=0.00025, ge=0)
    air_kg_m3: float = Field(default=1.2, ge=0, le=2)
    air_u_kg_m3: float = Field(default=0.05, ge=0)
    flask_cm3: Positive = 25.0
    flask_u_cm3: float = Field(default=0.02, ge=0)
