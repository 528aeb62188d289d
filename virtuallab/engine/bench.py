"""Defines the contents of a bench file: the instrument in each role, its address, and the rig's limits.

`virtuallab.planning.benches` reads such a file and fills in what it leaves out.
"""

import re
from contextlib import suppress
from typing import Literal, Self

from pydantic import Field, model_validator

from virtuallab.base.errors import InputError
from virtuallab.base.settings_files import (
    Settings,
)
from virtuallab.base.text import translatable
from virtuallab.engine.extra_budget_lines import ExtraBudgetLine
from virtuallab.instruments.catalogue import require_driver
from virtuallab.instruments.roles import Piston
from virtuallab.instruments.spec import Certificate, InstrumentSpec

SECOND_GAUGE, SECOND_MPA = "second_gauge", "second_MPa"
"""The optional role of a second pressure gauge, and the key of its channel."""
BALANCE = "balance"
"""The optional role of a balance, on the rigs that measure liquids."""
USUAL_BALANCE = InstrumentSpec(
    driver="mettler_sics",
    resource="TCPIP0::balance.example::8001::SOCKET",
    certificate=Certificate(U=0.0017, resolution=0.001),
)
PRESSURE_MARGIN = 0.02
"""The overpressure interlock trips at this fraction above the pressure limit."""
USUAL_STROKE_CM3 = 10.0
"""The volume of a piston's stroke if neither the bench nor the driver gives one."""


class Limits(Settings):
    """The limits of the rig, which no plan or setpoint may pass.

    The interlocks trip a little above the highest pressure and temperature, and at the rates as given. The
    one for too cold trips a little below `T_min_K` or 283.15 K, whichever is lower.

    Attributes
    ----------
    p_max_MPa : float
        The highest pressure, in MPa.
    T_min_K, T_max_K : float
        The range of temperature, in K.
    p_rise_MPa_s, T_rise_K_s : float
        The fastest allowed rise of the pressure in MPa/s, and of the temperature in K/s.
    disc_MPa : float or None
        The rating of the rupture disc, in MPa. Loading a bench fills it in if the rig has one.
    """

    p_max_MPa: float = Field(gt=0)
    T_min_K: float = Field(gt=0)
    T_max_K: float = Field(gt=0)
    p_rise_MPa_s: float = Field(default=12.0, gt=0)
    T_rise_K_s: float = Field(default=0.5, gt=0)
    disc_MPa: float | None = None

    @property
    def burst_MPa(self) -> float:
        """The pressure at which the disc bursts, or 10 % above the limit if no higher rating is known."""
        return self.disc_MPa if self.disc_MPa and self.disc_MPa > self.p_max_MPa else 1.1 * self.p_max_MPa

    @property
    def ceiling_MPa(self) -> float:
        """The pressure that no single fault may take the rig beyond: halfway from the limit to bursting."""
        return (self.p_max_MPa + self.burst_MPa) / 2

    @property
    def instrument_MPa(self) -> float:
        """The limit to set in a pump itself. It should act only if the program's interlock does not."""
        return min((1 + 3 * PRESSURE_MARGIN) * self.p_max_MPa, self.ceiling_MPa)


class Served(Settings):
    """Marks a live bench whose instruments are the simulated ones of `virtuallab serve`."""

    port: int = Field(gt=0, lt=65536)
    token: str
    lockstep: bool = False


class Bench(Settings):
    """One laboratory's version of a rig: its instruments, limits and constants.

    Attributes
    ----------
    rig : str
        The kind of rig, such as ``densimeter``.
    name : str
        The name of this bench, for reports and control charts.
    mode : {"simulated", "live"}
        Whether the instruments are simulated inside the program, or reached at their addresses.
    visa : str
        The VISA library of a live bench. If empty, a vendor's library is used if installed, or else
        pyvisa-py.
    served : Served or None
        How to reach `virtuallab serve`, if that provides the instruments.
    instruments : dict of str to InstrumentSpec
        For each role, the `driver`, `resource`, `settings` and `certificate` of its instrument.
    limits : Limits
        The limits of pressure in MPa and of temperature in K.
    constants : dict of str to float
        What the laboratory knows about its rig, for the procedure and the budget. The names carry the units.
    budget : list of ExtraBudgetLine
        Further budget lines, which are added to every result.
    simulation : dict
        The parameters of the twin that differ from its defaults.
    definitions : str or None
        A pyvisa-sim YAML file whose devices are added to those of the simulated rig.
    inherited : list of str
        The certificates, constants and disc rating that came from the shipped bench. Loading fills it in.
    uncertified : list of str
        The roles that have no certificate although the budget needs one. Loading fills it in.
    """

    rig: str
    name: str = ""
    mode: Literal["simulated", "live"] = "simulated"
    visa: str = ""
    served: Served | None = None
    instruments: dict[str, InstrumentSpec]
    limits: Limits
    constants: dict[str, float] = Field(default_factory=dict)
    budget: list[ExtraBudgetLine] = Field(default_factory=list)
    simulation: dict[str, float | str] = Field(default_factory=dict)
    definitions: str | None = None
    inherited: list[str] = Field(default_factory=list)

    uncertified: list[str] = Field(default_factory=list)

    @property
    def caveat(self) -> str:
        """The flag for every result of real instruments that names the assumed figures. It may be empty."""
        exact = [f"an exact {role}" for role in self.uncertified]
        if not (self.hardware and (names := [*self.inherited, *exact])):
            return ""
        return translatable("Assumed, not stated in the bench: {names}", names=", ".join(names))

    @property
    def live(self) -> bool:
        """Whether the instruments are reached at their addresses. They may be real or served."""
        return self.mode == "live"

    @property
    def hardware(self) -> bool:
        """Whether the bench is live and not served, so that it can drive real instruments."""
        return self.live and self.served is None

    @property
    def simulated(self) -> bool:
        """Whether any of its readings come from a simulation."""
        return not self.hardware or any(spec.simulated for spec in self.instruments.values())

    @property
    def live_resources(self) -> list[str]:
        """The VISA resource names that are opened outside this program. A simulated bench has none."""
        specs = self.instruments.values() if self.live else ()
        return [spec.resource for spec in specs if spec.resource and not spec.simulated]

    @property
    def ports(self) -> dict[str, list[str]]:
        """The roles at each address. Instruments that share a connection are listed together."""
        found: dict[str, list[str]] = {}
        for role, spec in self.instruments.items():
            if spec.resource and spec.driver != "operator":
                found.setdefault(spec.address + " (simulated)" * (self.live and spec.simulated), []).append(
                    role
                )
        return found

    def with_balance(self) -> "Bench":
        """Return the bench with a balance added, unless it has one.

        A simulated bench gets the usual model. On a live bench the operator types the masses.
        """
        if BALANCE in self.instruments:
            return self
        typed = InstrumentSpec(driver="operator", certificate=USUAL_BALANCE.certificate)
        return self.model_copy(
            update={
                "instruments": self.instruments | {BALANCE: typed if self.live else USUAL_BALANCE},
                "inherited": [*self.inherited, *[f"{BALANCE} certificate"] * self.live],
            }
        )

    def require_consent(self, go_live: bool) -> None:
        """Raise InputError if the bench drives real instruments and `go_live` is false."""
        if self.hardware and not go_live:
            raise InputError(
                f"{self.name} is a live bench: it drives real instruments. Pass --live to go ahead."
            )

    @property
    def reads_second_gauge(self) -> bool:
        """Whether there is a second gauge that the program reads by itself, without the operator."""
        return SECOND_GAUGE in self.instruments and not self.by_hand(SECOND_GAUGE)

    def by_hand(self, *roles: str) -> bool:
        """Return whether the operator reads or works the instrument of any of these roles by hand."""
        return any(role in self.instruments and self.instruments[role].driver == "operator" for role in roles)

    @property
    def stroke_cm3(self) -> float:
        """The volume of the piston's full stroke. The bench must have a piston."""
        return _stroke_cm3(self.instruments["piston"])

    @property
    def rig_seed(self) -> int | None:
        """The seed of the simulated rig on which its certificates were made, or None if there is none."""
        return next(iter(self._certified_rigs()), None)

    def _certified_rigs(self) -> set[int]:
        seeds = [spec.certificate.simulated_rig for spec in self.instruments.values()]
        return {seed for seed in seeds if seed is not None}

    @model_validator(mode="after")
    def _certificates_fit(self) -> Self:
        if len(self._certified_rigs()) > (0 if self.hardware else 1):
            raise ValueError("a simulated certificate serves only the simulated rig that it was made on.")
        return self

    @model_validator(mode="after")
    def _served_is_local(self) -> Self:
        local = r"TCPIP\d*::127\.0\.0\.1::\d+::SOCKET|ASRL/dev/(pts/|ttys)\d+::INSTR"
        if self.served and not all(re.fullmatch(local, resource) for resource in self.live_resources):
            raise ValueError(
                "a bench with [served] reaches only that server. Remove it to use real instruments."
            )
        return self


def _stroke_cm3(piston: InstrumentSpec) -> float:
    stated = piston.settings.get("stroke_cm3")
    if isinstance(stated, int | float):
        return float(stated)
    with suppress(InputError, KeyError):
        return float(
            require_driver(piston.driver, Piston, "piston").Options.model_fields["stroke_cm3"].default
        )
    return USUAL_STROKE_CM3
