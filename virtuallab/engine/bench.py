"""The bench file: which instrument fills each role, where it is, and what the rig may do."""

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
"""A role that any bench may add, and its channel."""
BALANCE = "balance"
"""A role that the benches of liquids may add."""
USUAL_BALANCE = InstrumentSpec(
    driver="mettler_sics",
    resource="TCPIP0::balance.example::8001::SOCKET",
    certificate=Certificate(U=0.0017, resolution=0.001),
)
PRESSURE_MARGIN = 0.02
USUAL_STROKE_CM3 = 10.0


class Limits(Settings):
    """No plan or setpoint may pass these. The interlocks trip a little beyond them."""

    p_max_MPa: float = Field(gt=0)
    T_min_K: float = Field(gt=0)
    T_max_K: float = Field(gt=0)
    p_rise_MPa_s: float = Field(default=12.0, gt=0)
    T_rise_K_s: float = Field(default=0.5, gt=0)
    disc_MPa: float | None = None
    """The rating of the rupture disc. Loading a bench fills it in."""

    @property
    def burst_MPa(self) -> float:
        return self.disc_MPa if self.disc_MPa and self.disc_MPa > self.p_max_MPa else 1.1 * self.p_max_MPa

    @property
    def ceiling_MPa(self) -> float:
        """No single fault may take the pressure beyond this: halfway from the limit to the disc."""
        return (self.p_max_MPa + self.burst_MPa) / 2

    @property
    def instrument_MPa(self) -> float:
        """For a pump's own limit, which should act only if the program's does not."""
        return min((1 + 3 * PRESSURE_MARGIN) * self.p_max_MPa, self.ceiling_MPa)


class Served(Settings):
    """Marks a live bench whose instruments are those of `virtuallab serve`."""

    port: int = Field(gt=0, lt=65536)
    token: str
    lockstep: bool = False


class Bench(Settings):
    rig: str
    name: str = ""
    mode: Literal["simulated", "live"] = "simulated"
    visa: str = ""
    """The VISA library of a live bench. Empty takes a vendor's if one is installed, else pyvisa-py."""
    served: Served | None = None
    instruments: dict[str, InstrumentSpec]
    limits: Limits
    constants: dict[str, float] = Field(default_factory=dict)
    """What the laboratory knows about its rig, for the procedure and the budget."""
    budget: list[ExtraBudgetLine] = Field(default_factory=list)
    simulation: dict[str, float | str] = Field(default_factory=dict)
    """Parameters of the simulated twin that differ from the defaults."""
    definitions: str | None = None
    """A pyvisa-sim YAML file whose devices stand beside the simulated rig's."""
    inherited: list[str] = Field(default_factory=list)
    """The certificates and metrological constants that came from the shipped bench. Loading fills it in."""

    uncertified: list[str] = Field(default_factory=list)
    """The roles that the budget needs a certificate of, and that have none. Loading fills it in."""

    @property
    def caveat(self) -> str:
        """What every result of real instruments has to say about the figures that are not their own."""
        exact = [f"an exact {role}" for role in self.uncertified]
        if not (self.hardware and (names := [*self.inherited, *exact])):
            return ""
        return translatable("Assumed, not stated in the bench: {names}", names=", ".join(names))

    @property
    def live(self) -> bool:
        return self.mode == "live"

    @property
    def hardware(self) -> bool:
        return self.live and self.served is None

    @property
    def simulated(self) -> bool:
        """Whether any of its readings come from a simulation."""
        return not self.hardware or any(spec.simulated for spec in self.instruments.values())

    @property
    def live_resources(self) -> list[str]:
        specs = self.instruments.values() if self.live else ()
        return [spec.resource for spec in specs if spec.resource and not spec.simulated]

    @property
    def ports(self) -> dict[str, list[str]]:
        """The roles at each address."""
        found: dict[str, list[str]] = {}
        for role, spec in self.instruments.items():
            if spec.resource and spec.driver != "operator":
                found.setdefault(spec.address + " (simulated)" * (self.live and spec.simulated), []).append(
                    role
                )
        return found

    def with_balance(self) -> "Bench":
        """If it names none, a simulated bench gets the usual one. On a live one the masses are typed."""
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
        if self.hardware and not go_live:
            raise InputError(
                f"{self.name} is a live bench: it drives real instruments. Pass --live to go ahead."
            )

    @property
    def reads_second_gauge(self) -> bool:
        return SECOND_GAUGE in self.instruments and not self.by_hand(SECOND_GAUGE)

    def by_hand(self, *roles: str) -> bool:
        """Whether a person stands in for any of these instruments."""
        return any(role in self.instruments and self.instruments[role].driver == "operator" for role in roles)

    @property
    def stroke_cm3(self) -> float:
        return _stroke_cm3(self.instruments["piston"])

    @property
    def rig_seed(self) -> int | None:
        """The simulated rig that its certificates belong to, if they were made in simulation."""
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
