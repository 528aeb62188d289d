"""Reads a bench file, and fills in what it leaves out from the shipped bench of its rig."""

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
"""An instrument inherits none of these keys if its driver differs from the shipped one."""


def load_bench(name_or_path: str | Path) -> Bench:
    r"""Read and validate a bench file. What it leaves out comes from the shipped bench of its rig.

    Parameters
    ----------
    name_or_path : str or Path
        A bench file, or the name of a rig for its shipped bench.

    Returns
    -------
    Bench
        The complete bench, with its `instruments`, `limits` and `constants`.

    Raises
    ------
    InputError
        If the file cannot be read or has a mistake. The message says where.

    Examples
    --------
    A bench file needs only what differs from the shipped bench:

    >>> import virtuallab
    >>> from pathlib import Path
    >>> _ = Path("mine.toml").write_text('rig = "densimeter"\n[limits]\np_max_MPa = 70\n')
    >>> bench = virtuallab.load_bench("mine.toml")
    >>> bench.limits.p_max_MPa, bench.limits.T_max_K
    (70.0, 393.15)
    >>> gauge = bench.instruments["gauge"]
    >>> gauge.driver, gauge.certificate.U
    ('dpi104', 0.02)
    """
    path = locate(name_or_path, "benches")
    return parse_bench(read_text(path), str(path), path.parent)


def parse_bench(text: str, source: str, folder: Path) -> Bench:
    """Return the bench that a TOML text describes, completed from the shipped bench of its rig.

    The address of a live instrument is never filled in. `source` names the text in error messages, and the
    files that it refers to are looked for in `folder`.
    """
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
    """Return the bench stored in a run file. Values added by later releases come from the shipped one."""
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
    """Return the instrument that the shipped bench has in this role, or would get for an optional one."""
    usual = shipped_bench(rig).instruments
    return usual.get("gauge" if role == SECOND_GAUGE else role, USUAL_BALANCE)


def _defaults(rig: str) -> dict[str, Any]:
    return parse_toml(read_text(shipped("benches")[rig]), rig)


def _resolve_files(given: dict[str, Any], folder: Path) -> None:
    """Make the path of `definitions` absolute, and replace each certificate's file name by its contents."""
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
    """Return the roles that have an uncertainty in the shipped bench, but none in this one."""
    return [
        role
        for role, usual in defaults["instruments"].items()
        if usual.get("certificate", {}).keys() & {"U", "U_relative"}
        and not (bench.instruments[role].certificate.U or bench.instruments[role].certificate.U_relative)
    ]


def _circuit_volumes(bench: Bench, given: dict[str, Any], defaults: dict[str, Any]) -> dict[str, float]:
    """Return `cold_cm3` and `filling_cm3`. Unless stated, they grow with the piston and the circuit."""
    usual = defaults.get("constants", {})
    if "cold_cm3" not in usual:
        return {}
    more_cm3 = bench.stroke_cm3 - defaults["instruments"]["piston"]["settings"]["stroke_cm3"]
    cold_cm3 = given.get("cold_cm3", usual["cold_cm3"] + more_cm3)
    grown_cm3 = cold_cm3 + bench.constants["cell_cm3"] - usual["cold_cm3"] - usual["cell_cm3"]
    filling_cm3 = given.get("filling_cm3", usual["filling_cm3"] + grown_cm3)
    return {"cold_cm3": float(cold_cm3), "filling_cm3": float(filling_cm3)}


def _with_disc(bench: Bench, given: dict[str, Any], usual: dict[str, Any], where: str) -> Limits:
    """Return the limits with a rating for the rupture disc, and refuse a stated one that is too low.

    An unstated rating has the same ratio to the pressure limit as in the shipped bench. On a simulated rig it
    is never below the shipped rating.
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
    """Yield the names of the certificates, result constants and disc rating taken from the shipped bench."""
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
    """Merge `given` over `defaults` table by table, without the defaults that belong to another driver."""
    merged = dict(defaults)
    if given.get("driver", defaults.get("driver")) != defaults.get("driver"):
        merged = {key: value for key, value in merged.items() if key not in DRIVER_SPECIFIC_KEYS}
        if given["driver"] in ("operator", "watched_folder"):
            merged.pop("resource", None)
    for key, value in given.items():
        both_tables = isinstance(value, dict) and isinstance(merged.get(key), dict)
        merged[key] = _merge(merged[key], value) if both_tables else value
    return merged
