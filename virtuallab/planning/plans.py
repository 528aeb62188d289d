"""Reads plans, and copies them with changes."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import tomlkit

from virtuallab.base.errors import InputError
from virtuallab.base.files import write_whole
from virtuallab.base.settings_files import locate, parse_toml, place, read_text, validate
from virtuallab.engine.plan import Plan
from virtuallab.methods.register import RIGS, method_of
from virtuallab.samples.catalogue import own_sample_data

PlanSource = Plan | Mapping[str, Any] | str | Path

MOST_STATES = 10_000


def load_plan(plan: PlanSource) -> Plan:
    """A plan from a file, a shipped name, or a dictionary with the keys of a plan file."""
    if isinstance(plan, Plan):
        return plan
    if isinstance(plan, Mapping):
        return plan_from(dict(plan), "plan", "", Path())
    path = locate(plan, "plans")
    return parse_plan(read_text(path), str(path), path.parent)


def plan_files(plan: str | Path) -> set[Path]:
    """The files that a plan file names. They need not exist."""
    path = locate(plan, "plans")
    data = parse_toml(read_text(path), str(path))
    keys = method_of(data["rig"]).plan_type.FILE_KEYS if data.get("rig") in RIGS else ()
    return {(path.parent / data[key]).resolve() for key in keys if isinstance(data.get(key), str)}


def parse_plan(text: str, source: str, folder: Path) -> Plan:
    """A plan from TOML text. The files that it names are looked for in `folder`."""
    return plan_from(parse_toml(text, source), source, text, folder)


def plan_from(data: dict[str, Any], source: str, text: str, folder: Path) -> Plan:
    try:
        plan_type: type[Plan] = method_of(data.get("rig", "")).plan_type
    except InputError as error:
        raise InputError(f"{place(source, text, ['rig'])}: {error}") from None
    for key in plan_type.FILE_KEYS:
        if isinstance(data.get(key), str | Path):
            data[key] = str((folder / data[key]).resolve())
    plan = validate(plan_type, data, source, text)
    if plan.size > MOST_STATES:
        raise InputError(
            f"{source}: the plan has {plan.size} states, and {MOST_STATES} is the most. "
            "Take larger steps, or split it."
        )
    return plan.with_files_read(own_sample_data)


def changed_plan(plan: Plan, changes: Mapping[str, Any]) -> Plan:
    """`changes` are by dotted key; None removes the key."""
    data = plan.model_dump(exclude_unset=True)
    _apply(changes, data)
    return load_plan(data)


def write_changed_plan(
    plan: str | Path, changes: Mapping[str, Any], out: Path, *, overwrite: bool = False
) -> None:
    """Copy a plan file with changes, keeping its comments."""
    path = locate(plan, "plans")
    document = tomlkit.parse(read_text(path))
    loaded, moved = load_plan(path), path.resolve().parent != out.resolve().parent
    _apply(
        {key: getattr(loaded, key) for key in loaded.FILE_KEYS if moved and key in document} | dict(changes),
        document,
    )
    write_whole(out, tomlkit.dumps(document).encode(), overwrite=overwrite)


def _apply(changes: Mapping[str, Any], data: Any) -> None:
    for dotted, value in changes.items():
        *tables, key = dotted.split(".")
        table = data
        for name in tables:
            table = table.setdefault(name, {})
            if not isinstance(table, dict):
                raise InputError(f"{dotted}: {name} is not a table of settings.")
        if value is None:
            table.pop(key, None)
        else:
            table[key] = value
