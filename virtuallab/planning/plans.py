"""Reads and validates plans, and makes changed copies of them."""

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
"""The fields in which a loaded plan keeps copies of other files, and the keys that invalidate each."""


def load_plan(plan: PlanSource) -> Plan:
    """Read and validate a plan. To check it against a bench as well, use `check`.

    Parameters
    ----------
    plan : str, Path, mapping or Plan
        A plan file, the name of a shipped plan, or a dictionary with the keys of a plan file. A `Plan` is
        returned as it is.

    Returns
    -------
    Plan
        The plan with all defaults filled in. Its attributes are the keys of a plan file, and `states()` lists
        the temperatures in K and pressures in MPa that it will measure at.

    Raises
    ------
    InputError
        If the plan cannot be read, has a mistake, or has more than 10 000 states.

    Examples
    --------
    >>> import virtuallab
    >>> plan = virtuallab.load_plan(
    ...     {"rig": "densimeter", "sample": "toluene", "temperatures_K": [298.15], "pressures_MPa": [1, 50]}
    ... )
    >>> [(state.T_K, state.p_MPa) for state in plan.states()]
    [(298.15, 1.0), (298.15, 50.0)]
    >>> virtuallab.load_plan("stabinger-first").temperatures_K
    [293.15, 313.15, 333.15, 353.15]
    """
    if isinstance(plan, Plan):
        return plan
    if isinstance(plan, Mapping):
        return plan_from(deepcopy(dict(plan)), "plan", "", Path())
    path = locate(plan, "plans")
    return parse_plan(read_text(path), str(path), path.parent)


def plan_files(plan: str | Path) -> set[Path]:
    """Return the paths of the files that a plan file refers to. They need not exist."""
    path = locate(plan, "plans")
    data = parse_toml(read_text(path), str(path))
    places = method_of(data["rig"]).plan_type.file_places(data) if data.get("rig") in RIGS else ()
    return {(path.parent / table[key]).resolve() for table, key in places}


def parse_plan(text: str, source: str, folder: Path) -> Plan:
    """Return the plan that a TOML text describes. The files that it names are looked for in `folder`."""
    return plan_from(parse_toml(text, source), source, text, folder)


def plan_from(data: dict[str, Any], source: str, text: str, folder: Path) -> Plan:
    """Validate the data of a plan, and read the files that it names from `folder`.

    The file names in `data` are made absolute. `source` and `text` serve to locate a mistake in messages.
    """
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
    """Make the file names in the data of a plan absolute, in place. They are relative to `folder`."""
    for table, key in plan_type.file_places(data):
        table[key] = str((folder / table[key]).resolve())


def changed_plan(plan: Plan, changes: Mapping[str, Any]) -> Plan:
    """Return a validated copy of a plan with changes by dotted key. None removes a key."""
    data = plan.model_dump(exclude_unset=True)
    for copy, sources in COPIES.items():
        if any(key in changes and changes[key] != data.get(key) for key in sources):
            data.pop(copy, None)
    _apply(changes, data)
    return load_plan(data)


def write_changed_plan(
    plan: str | Path, changes: Mapping[str, Any], out: Path, *, overwrite: bool = False
) -> None:
    """Copy a plan file to `out` with changes as for `changed_plan`, keeping its comments."""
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
