"""The bench file: which instrument fills each role, where it is, and what the rig may do."""

from pathlib import Path
from typing import Any, Literal

from pydantic import Field

from virtuallab.errors import InputError
from virtuallab.instruments.spec import InstrumentSpec
from virtuallab.settings_files import (
    Settings,
    did_you_mean,
    locate,
    parse_toml,
    place,
    read_text,
    shipped,
    validate,
)


class Limits(Settings):
    """No plan or setpoint may pass these. The interlocks trip a little beyond them."""

    p_max_MPa: float = Field(gt=0)
    T_min_K: float = Field(gt=0)
    T_max_K: float = Field(gt=0)


class Bench(Settings):
    rig: str
    name: str = ""
    mode: Literal["simulated", "live"] = "simulated"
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
    for key, value in given.items():
        both_tables = isinstance(value, dict) and isinstance(merged.get(key), dict)
        merged[key] = _merge(merged[key], value) if both_tables else value
    return merged
