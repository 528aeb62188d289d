"""The bench file: which instrument fills each role, where it is, and what the rig may do."""

import re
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
from virtuallab.instruments.spec import Certificate, InstrumentSpec


class Limits(Settings):
    """No plan or setpoint may pass these. The interlocks trip a little beyond them."""

    p_max_MPa: float = Field(gt=0)
    T_min_K: float = Field(gt=0)
    T_max_K: float = Field(gt=0)
    p_rise_MPa_s: float = Field(default=12.0, gt=0)
    T_rise_K_s: float = Field(default=0.5, gt=0)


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
    simulation: dict[str, float | str] = Field(default_factory=dict)
    """Parameters of the simulated twin that differ from the defaults."""
    definitions: str | None = None
    """A pyvisa-sim YAML file whose devices stand beside the simulated rig's."""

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
    defaults = parse_toml(read_text(rigs[rig]), rig)
    if isinstance(given.get("definitions"), str):
        given["definitions"] = str((folder / given["definitions"]).resolve())
    for spec in given["instruments"].values() if isinstance(given.get("instruments"), dict) else ():
        if isinstance(spec, dict) and isinstance(spec.get("certificate"), str):
            path = folder / spec["certificate"]
            words = read_text(path)
            spec["certificate"] = validate(
                Certificate, parse_toml(words, str(path)), str(path), words
            ).model_dump()
    merged = _merge(defaults, given)
    if given.get("mode") == "live" and "name" not in given:
        merged["name"] = Path(source).stem
    bench = validate(Bench, merged, source, text)
    for name in bench.constants.keys() - defaults.get("constants", {}).keys():
        advice = did_you_mean(name, list(defaults.get("constants", {})))
        raise InputError(f"{place(source, text, ['constants', name])}: unknown constant {name!r}.{advice}")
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
    return bench


def _merge(defaults: dict[str, Any], given: dict[str, Any]) -> dict[str, Any]:
    merged = dict(defaults)
    if given.get("driver", defaults.get("driver")) != defaults.get("driver"):
        # Another model shares neither the line nor the settings of the shipped one.
        merged = {key: value for key, value in merged.items() if key not in ("line", "settings")}
        if given["driver"] in ("operator", "watched_folder"):
            merged.pop("resource", None)
    for key, value in given.items():
        both_tables = isinstance(value, dict) and isinstance(merged.get(key), dict)
        merged[key] = _merge(merged[key], value) if both_tables else value
    return merged
