"""Reads plans, and copies them with changes."""

from collections.abc import Mapping
from copy import deepcopy
from pathlib import Path
from typing import Any

import tomlkit

from virtuallab.base.errors import InputError
from virtuallab.base.files import write_whole
from virtuallab.base.settings_files import locate, parse_toml, place, read_text, validate
from virtuallab.engine.plan import Plan
from virtuallab.methods.register import RIGS, method_of
from virtuallab.samples.own import own_sample_data

PlanSource = Plan | Mapping[str, Any] | str | Path

MOST_STATES = 10_000
COPIES = {
    "sample_data": ("sample", "sample_table", "sample_where"),
    "density_data": ("sample", "mixture.w", "mixture.x", "density_run", "density_table", "density_equation"),
}
"""What a loaded plan holds of other files, and the keys whose change outdates it."""


def load_plan(plan: PlanSource) -> Plan:
    """A plan from a file, a shipped name, or a dictionary with the keys of a plan file."""
    if isinstance(plan, Plan):
        return plan
    if isinstance(plan, Mapping):
        return plan_from(deepcopy(dict(plan)), "plan", "", Path())
    path = locate(plan, "plans")
    return parse_plan(read_text(path), str(path), path.parent)


def plan_files(plan: str | Path) -> set[Path]:
    """The files that a plan file names. They need not exist."""
    path = locate(plan, "plans")
    data = parse_toml(read_text(path), str(path))
    places = method_of(data["rig"]).plan_type.file_places(data) if data.get("rig") in RIGS else ()
    return {(path.parent / table[key]).resolve() for table, key in places}


def parse_plan(text: str, source: str, folder: Path) -> Plan:
    """A plan from TOML text. The files that it names are looked for in `folder`."""
    return plan_from(parse_toml(text, source), source, text, folder)


def plan_from(data: dict[str, Any], source: str, text: str, folder: Path) -> Plan:
    try:
        plan_type: type[Plan] = method_of(data.get("rig", "")).plan_type
    except InputError as error:
        raise InputError(f"{place(source, text, ['rig'])}: {error}") from None
    anchor_files(plan_type, data, folder)
    plan = validate(plan_type, data, source, text)
    if plan.size > MOST_STATES:
        raise InputError(
            f"{source}: the plan has {plan.size} states, and {MOST_STATES} is the most. "
            "Take larger steps, or split it."
        )
    return plan.with_files_read(own_sample_data)


def anchor_files(plan_type: type[Plan], data: Any, folder: Path) -> None:
    """Write out in full the names of the files that the data of a plan in `folder` name."""
    for table, key in plan_type.file_places(data):
        table[key] = str((folder / table[key]).resolve())


def changed_plan(plan: Plan, changes: Mapping[str, Any]) -> Plan:
    """`changes` are by dotted key; None removes the key."""
    data = plan.model_dump(exclude_unset=True)
    for copy, sources in COPIES.items():
        if any(key in changes and changes[key] != data.get(key) for key in sources):
            data.pop(copy, None)
    _apply(changes, data)
    return load_plan(data)


def write_changed_plan(
    plan: str | Path, changes: Mapping[str, Any], out: Path, *, overwrite: bool = False
) -> None:
    """Copy a plan file with changes, keeping its comments."""
    path = locate(plan, "plans")
    document = tomlkit.parse(read_text(path))
    if path.resolve().parent != out.resolve().parent:
        anchor_files(type(load_plan(path)), document, path.parent)
    _apply(changes, document)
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
