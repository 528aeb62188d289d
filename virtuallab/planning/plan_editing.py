"""Edits a plan file key by key or as text, keeping its comments and layout."""

import re
from collections.abc import Iterator, Mapping
from copy import copy
from dataclasses import dataclass
from pathlib import Path
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

import tomlkit
from pydantic import BaseModel
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import AoT

from virtuallab.base.errors import InputError
from virtuallab.base.settings_files import parse_toml, read_text, shipped
from virtuallab.engine.plan import Plan
from virtuallab.methods.register import method_of
from virtuallab.planning.bench_editing import Draft, Keys, toml_item
from virtuallab.planning.plans import anchor_files, parse_plan, plan_from


@dataclass(frozen=True)
class Setting:
    """One key of a plan, as a form needs to know it: its path, type, allowed values and default.

    `options` is empty unless the value must be one of a few.
    """

    keys: tuple[str, ...]
    kind: Any
    options: tuple[Any, ...]
    default: Any


def settings_of(model: type[BaseModel], table: tuple[str, ...] = ()) -> Iterator[Setting]:
    """Yield the settings of a plan model, including those of its nested tables. `table` is its own path."""
    for name, field in model.model_fields.items():
        # These hold copies of the files that a plan names.
        if name.endswith("_data"):
            continue
        kind: Any = field.annotation
        if get_origin(kind) in (Union, UnionType):
            kinds = [each for each in get_args(kind) if each is not NoneType]
            kind = kinds[0] if len(kinds) == 1 else object
        if get_origin(kind) is Annotated:
            kind = get_args(kind)[0]
        default = None if field.is_required() else field.get_default(call_default_factory=True)
        if isinstance(default, BaseModel):
            yield from settings_of(type(default), (*table, name))
        else:
            options = get_args(kind) if get_origin(kind) is Literal else (True, False) if kind is bool else ()
            yield Setting((*table, name), kind, options, None if default == [] else default)


class PlanDraft(Draft):
    """A plan file that is being edited. Its text need not even be valid TOML until a key is set."""

    SAMPLE_KEYS = ("sample", "sample_table", "sample_where", "new_sample", "mixture", "substances")
    REFERENCE_KEYS = (("reference_fluid",), ("line", "liquids"))

    def __init__(self, rig: str, path: Path | None = None) -> None:
        """Open the file, or without a path start from a copy of the rig's example plan."""
        method = method_of(rig)
        source = path or shipped("plans")[method.default_plan]
        text = read_text(source)
        if (found := parse_toml(text, str(source)).get("rig")) != rig:
            raise InputError(f"{source}: not a plan for the {rig}; its rig is {found!r}.")
        if path is None:
            # The example's title names its sample and its states, which are about to change.
            text = re.sub(r"^title = .*\n", "", text, count=1, flags=re.MULTILINE)
        super().__init__(rig, path, text)
        self.folder = source.resolve().parent
        self.settings = {each.keys: each for each in settings_of(method.plan_type)}
        self.file_keys: tuple[str, ...] = method.plan_type.FILE_KEYS
        self._broken: str | None = None

    @property
    def text(self) -> str:
        return super().text if self._broken is None else self._broken

    @property
    def is_toml(self) -> bool:
        """Whether the current text is valid TOML."""
        return self._broken is None

    def copy(self) -> "PlanDraft":
        """Return a copy that can be edited without changing this draft."""
        other = copy(self)
        other.replace_text(self.text)
        return other

    def take_sample_of(self, other: "PlanDraft") -> None:
        """Replace the sample and the reference liquids by those of another draft."""
        for keys in (*((key,) for key in self.SAMPLE_KEYS), *self.REFERENCE_KEYS):
            self.set(keys, other.given(keys))

    def sample_keys(self) -> dict[str, Any]:
        """Return the keys that describe the sample and the reference liquids, as data for a plan."""
        data = {key: self.given((key,)) for key in (*self.SAMPLE_KEYS, "reference_fluid")}
        data["line"] = {"liquids": liquids} if (liquids := self.given(("line", "liquids"))) else None
        return {key: value for key, value in data.items() if value is not None}

    def sample_plan(self) -> Plan:
        """Return a plan of this sample at one arbitrary state, even if the rest of the draft is wrong."""
        data = {"rig": self.rig, "temperatures_K": [300], "pressures_MPa": [1], **self.sample_keys()}
        return plan_from(data, "plan", "", self.folder)

    def replace_text(self, text: str) -> None:
        """Replace the whole text. Text that is not valid TOML is kept as it is."""
        try:
            self._document, self._broken = tomlkit.parse(text), None
        except TOMLKitError:
            self._broken = text

    def inherited(self, keys: Keys) -> Any:
        setting = self.settings.get(tuple(keys))
        return None if setting is None or setting.default == "" else setting.default

    def set_isotherms(self, isotherms: list[dict[str, Any]]) -> None:
        """Replace the isotherms. One that stays keeps its TOML table, and so its comments."""
        old = self._document.get("isotherms")
        if not isotherms or not isinstance(old, AoT):
            self.set(("isotherms",), isotherms or None)
            return
        spare, tables = list(old), []
        for isotherm in isotherms:
            same = [n for n, table in enumerate(spare) if table.get("T_K") == isotherm["T_K"]]
            tables.append(spare.pop(same[0]) if same else None)
        new = tomlkit.aot()
        for isotherm, kept in zip(isotherms, tables, strict=True):
            table = kept if kept is not None else spare.pop(0) if spare else tomlkit.table()
            for key, value in isotherm.items():
                if table.get(key) != value:
                    table[key] = toml_item(value)
            new.append(table)
        self._document["isotherms"] = new

    def apply(self, changes: Mapping[str, Any]) -> None:
        """Set several values by dotted keys, such as ``stability.soak_s``. None removes a key."""
        for dotted, value in changes.items():
            if dotted == "isotherms":
                self.set_isotherms(value or [])
            else:
                self.set(dotted.split("."), value)

    def plan(self) -> Plan:
        """Return the validated plan. Raises InputError if it has a mistake or is for another rig."""
        source = self.path.name if self.path else "plan"
        plan = parse_plan(self.text, source, self.folder)
        if plan.rig != self.rig:
            raise InputError(f"{source}: not a plan for the {self.rig}; its rig is {plan.rig!r}.")
        return plan

    def save(self, path: Path) -> None:
        """Write the plan. If the folder changes, file names are made absolute so that they still work."""
        folder = path.resolve().parent
        if folder != self.folder and self.is_toml:
            anchor_files(method_of(self.rig).plan_type, self._document, self.folder)
        super().save(path)
        self.folder = folder
