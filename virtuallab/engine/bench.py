"""The bench file: which instrument fills each role, where it is, and what the rig may do."""

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from virtuallab.base.errors import InputError
from virtuallab.base.settings_files import (
    Settings,
    did_you_mean,
    locate,
    parse_toml,
    place,
    read_text,
    shipped,
    validate,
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
OWN_TO_A_MODEL = ("line", "settings", "certificate")
"""An instrument with another driver inherits none of these."""
OPERATING_CONSTANTS = {
    *("atmosphere_MPa", "bath_gap_K", "dead_band_MPa", "filling_cm3", "heating_MPa_K", "piston_step_cm3"),
    *("response_cm3", "stiffest_MPa_cm3", "cold_cm3", "cell_cm3", "compliance_per_MPa", "reservoir_cm3"),
    *("excitation_Hz", "excitation_Vpp", "turning_s", "travel_in_coil_gaps", "heater_Hz", "peltier_V"),
    *("most_signal_W", "thermistor_beta_K", "thermistor_least_ohm", "least_mPa_s", "most_mPa_s"),
}
"""They steer or guard the rig. Every other constant enters a result or its budget."""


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


def load_bench(name_or_path: str | Path) -> Bench:
    """Read a bench file, or the shipped bench of the rig so named."""
    path = locate(name_or_path, "benches")
    return parse_bench(read_text(path), str(path), path.parent)


def parse_bench(text: str, source: str, folder: Path) -> Bench:
    """What the text leaves out comes from the rig's shipped bench, except a live instrument's address."""
    given = parse_toml(text, source)
    rigs = shipped("benches")
    rig = given.get("rig")
    if not isinstance(rig, str) or rig not in rigs:
        raise InputError(
            f"{place(source, text, ['rig'])}: rig must be one of {', '.join(rigs)}, not {rig!r}."
        )
    defaults = _defaults(rig)
    _follow_files(given, folder)
    merged = _merge(defaults, given)
    if given.get("mode") == "live" and "name" not in given:
        merged["name"] = Path(source).stem
    bench = validate(Bench, merged, source, text)
    bench = bench.model_copy(
        update={
            "constants": bench.constants | _around_the_piston(bench, given.get("constants", {}), defaults),
            "limits": _with_disc(
                bench,
                given.get("limits", {}),
                defaults["limits"],
                place(source, text, ["limits", "disc_MPa"]),
            ),
            "inherited": list(_inherited(merged, given)),
            "uncertified": _uncertified(bench, defaults),
        }
    )
    for name in bench.constants.keys() - defaults.get("constants", {}).keys():
        advice = did_you_mean(name, list(defaults.get("constants", {})))
        raise InputError(f"{place(source, text, ['constants', name])}: unknown constant {name!r}.{advice}")
    _require_addresses(bench, given, source, text)
    return bench


def stored_bench(stored: dict[str, Any], source: str) -> Bench:
    """The bench in a run file. What later releases have added to benches comes from the shipped one."""
    bench = validate(Bench, stored, source)
    defaults = _defaults(bench.rig) if bench.rig in shipped("benches") else {}
    limits = (
        bench.limits
        if bench.limits.disc_MPa or not defaults
        else _with_disc(bench, {}, defaults["limits"], source)
    )
    constants = {
        name: float(value) for name, value in defaults.get("constants", {}).items()
    } | bench.constants
    return bench.model_copy(update={"limits": limits, "constants": constants})


def usual_instrument(rig: str, role: str) -> InstrumentSpec:
    """The one that the shipped bench has in this role, or would have."""
    usual = load_bench(shipped("benches")[rig]).instruments
    return usual.get("gauge" if role == SECOND_GAUGE else role, USUAL_BALANCE)


def _defaults(rig: str) -> dict[str, Any]:
    return parse_toml(read_text(shipped("benches")[rig]), rig)


def _follow_files(given: dict[str, Any], folder: Path) -> None:
    if isinstance(given.get("definitions"), str):
        given["definitions"] = str((folder / given["definitions"]).resolve())
    for spec in given["instruments"].values() if isinstance(given.get("instruments"), dict) else ():
        if isinstance(spec, dict) and isinstance(spec.get("certificate"), str):
            path = folder / spec["certificate"]
            words = read_text(path)
            spec["certificate"] = validate(
                Certificate, parse_toml(words, str(path)), str(path), words
            ).model_dump()


def _require_addresses(bench: Bench, given: dict[str, Any], source: str, text: str) -> None:
    for role in bench.instruments.keys() & {SECOND_GAUGE, BALANCE}:
        if not bench.instruments[role].resource and not bench.by_hand(role):
            raise InputError(
                f"{place(source, text, ['instruments', role])}: give the resource of the {role}."
            )
    if bench.live:
        named = given.get("instruments", {})
        missing = [
            role
            for role, spec in bench.instruments.items()
            if spec.resource and not spec.simulated and "resource" not in named.get(role, {})
        ]
        if missing:
            raise InputError(
                f"{source}: a live bench must give the resource of every instrument; "
                f"missing for {', '.join(missing)}."
            )


def _uncertified(bench: Bench, defaults: dict[str, Any]) -> list[str]:
    return [
        role
        for role, usual in defaults["instruments"].items()
        if usual.get("certificate", {}).keys() & {"U", "U_relative"}
        and not (bench.instruments[role].certificate.U or bench.instruments[role].certificate.U_relative)
    ]


def _stroke_cm3(piston: InstrumentSpec) -> float:
    stated = piston.settings.get("stroke_cm3")
    if isinstance(stated, int | float):
        return float(stated)
    with suppress(InputError, KeyError):
        return float(
            require_driver(piston.driver, Piston, "piston").Options.model_fields["stroke_cm3"].default
        )
    return USUAL_STROKE_CM3


def _around_the_piston(bench: Bench, given: dict[str, Any], defaults: dict[str, Any]) -> dict[str, float]:
    """Unstated volumes grow with the piston, and the filling with the circuit."""
    usual = defaults.get("constants", {})
    if "cold_cm3" not in usual:
        return {}
    more_cm3 = bench.stroke_cm3 - defaults["instruments"]["piston"]["settings"]["stroke_cm3"]
    cold_cm3 = given.get("cold_cm3", usual["cold_cm3"] + more_cm3)
    grown_cm3 = cold_cm3 + bench.constants["cell_cm3"] - usual["cold_cm3"] - usual["cell_cm3"]
    filling_cm3 = given.get("filling_cm3", usual["filling_cm3"] + grown_cm3)
    return {"cold_cm3": float(cold_cm3), "filling_cm3": float(filling_cm3)}


def _with_disc(bench: Bench, given: dict[str, Any], usual: dict[str, Any], where: str) -> Limits:
    """An unstated disc stands to the limit as the shipped one does.

    A simulated rig keeps at least its own.
    """
    limits = bench.limits
    if "disc_MPa" not in usual:
        return limits
    if "disc_MPa" in given:
        if given["disc_MPa"] <= (1 + PRESSURE_MARGIN) * limits.p_max_MPa:
            raise InputError(
                f"{where}: a disc of {given['disc_MPa']:g} MPa would burst before the interlock trips, "
                f"{PRESSURE_MARGIN:.0%} above p_max_MPa = {limits.p_max_MPa:g}. Lower p_max_MPa."
            )
        return limits
    scaled = round(usual["disc_MPa"] * limits.p_max_MPa / usual["p_max_MPa"], 3)
    return limits.model_copy(
        update={"disc_MPa": scaled if bench.hardware else max(scaled, float(usual["disc_MPa"]))}
    )


def _inherited(merged: dict[str, Any], given: dict[str, Any]) -> Iterator[str]:
    for role, spec in merged["instruments"].items():
        own = given.get("instruments", {}).get(role, {}).get("certificate", {})
        if not spec.get("simulated") and (
            keys := [key for key in spec.get("certificate", {}) if key not in own]
        ):
            yield f"{role} certificate" + (f" ({' and '.join(keys)})" if own else "")
    for name in merged.get("constants", {}):
        if name not in given.get("constants", {}) and name not in OPERATING_CONSTANTS:
            yield name
    if "disc_MPa" in merged["limits"].keys() - given.get("limits", {}).keys():
        yield "disc_MPa"


def _merge(defaults: dict[str, Any], given: dict[str, Any]) -> dict[str, Any]:
    merged = dict(defaults)
    if given.get("driver", defaults.get("driver")) != defaults.get("driver"):
        merged = {key: value for key, value in merged.items() if key not in OWN_TO_A_MODEL}
        if given["driver"] in ("operator", "watched_folder"):
            merged.pop("resource", None)
    for key, value in given.items():
        both_tables = isinstance(value, dict) and isinstance(merged.get(key), dict)
        merged[key] = _merge(merged[key], value) if both_tables else value
    return merged
