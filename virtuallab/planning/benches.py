"""Reads a bench file, and fills in what it leaves out from the rig's shipped bench."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from virtuallab.base.errors import InputError
from virtuallab.base.settings_files import (
    did_you_mean,
    locate,
    parse_toml,
    place,
    read_text,
    shipped,
    validate,
)
from virtuallab.engine.bench import BALANCE, PRESSURE_MARGIN, SECOND_GAUGE, USUAL_BALANCE, Bench, Limits
from virtuallab.instruments.spec import Certificate, InstrumentSpec
from virtuallab.methods.register import rig_of

DRIVER_SPECIFIC_KEYS = ("line", "settings", "certificate")
"""An instrument with another driver inherits none of these."""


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
    _resolve_files(given, folder)
    merged = _merge(defaults, given)
    if given.get("mode") == "live" and "name" not in given:
        merged["name"] = Path(source).stem
    bench = validate(Bench, merged, source, text)
    bench = bench.model_copy(
        update={
            "constants": bench.constants | _circuit_volumes(bench, given.get("constants", {}), defaults),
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
    _check_constants(bench, source, text)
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


def shipped_bench(rig: str) -> Bench:
    """Return the bench that ships for a rig, even if the current folder has a file of that name."""
    return load_bench(shipped("benches")[rig])


def usual_instrument(rig: str, role: str) -> InstrumentSpec:
    """The one that the shipped bench has in this role, or would have."""
    usual = shipped_bench(rig).instruments
    return usual.get("gauge" if role == SECOND_GAUGE else role, USUAL_BALANCE)


def _defaults(rig: str) -> dict[str, Any]:
    return parse_toml(read_text(shipped("benches")[rig]), rig)


def _resolve_files(given: dict[str, Any], folder: Path) -> None:
    if isinstance(given.get("definitions"), str):
        given["definitions"] = str((folder / given["definitions"]).resolve())
    for spec in given["instruments"].values() if isinstance(given.get("instruments"), dict) else ():
        if isinstance(spec, dict) and isinstance(spec.get("certificate"), str):
            path = folder / spec["certificate"]
            words = read_text(path)
            spec["certificate"] = validate(
                Certificate, parse_toml(words, str(path)), str(path), words
            ).model_dump()


def _check_constants(bench: Bench, source: str, text: str) -> None:
    declared = rig_of(bench.rig).constants
    for name in bench.constants.keys() - declared.model_fields.keys():
        advice = did_you_mean(name, list(declared.model_fields))
        raise InputError(f"{place(source, text, ['constants', name])}: unknown constant {name!r}.{advice}")
    validate(declared, bench.constants, source, text)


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


def _circuit_volumes(bench: Bench, given: dict[str, Any], defaults: dict[str, Any]) -> dict[str, float]:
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
        if name not in given.get("constants", {}) and rig_of(merged["rig"]).constants.enters_results(name):
            yield name
    if "disc_MPa" in merged["limits"].keys() - given.get("limits", {}).keys():
        yield "disc_MPa"


def _merge(defaults: dict[str, Any], given: dict[str, Any]) -> dict[str, Any]:
    merged = dict(defaults)
    if given.get("driver", defaults.get("driver")) != defaults.get("driver"):
        merged = {key: value for key, value in merged.items() if key not in DRIVER_SPECIFIC_KEYS}
        if given["driver"] in ("operator", "watched_folder"):
            merged.pop("resource", None)
    for key, value in given.items():
        both_tables = isinstance(value, dict) and isinstance(merged.get(key), dict)
        merged[key] = _merge(merged[key], value) if both_tables else value
    return merged
