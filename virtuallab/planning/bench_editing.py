"""Edits a bench file key by key, keeping its comments and layout.

`Draft` is the part that is shared with the editing of plans.
"""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import InlineTable

from virtuallab.base.errors import InputError
from virtuallab.base.files import write_whole
from virtuallab.base.settings_files import parse_toml, read_text, shipped, validate
from virtuallab.engine.bench import BALANCE, SECOND_GAUGE, Bench
from virtuallab.instruments.catalogue import check_roles, drivers_for
from virtuallab.instruments.roles import Balance, Gauge
from virtuallab.methods.register import method_of, rig_of
from virtuallab.planning.benches import DRIVER_SPECIFIC_KEYS, parse_bench

Keys = Sequence[str]
"""The path to a value in a TOML file, such as ("limits", "p_max_MPa")."""

USUAL_MAKES = {SECOND_GAUGE: "dpi104", BALANCE: "mettler_sics"}
"""The driver that an optional instrument gets when it is added."""


class Draft:
    """A TOML file of a rig that is being edited in memory. `path` is None until a new one is saved."""

    def __init__(self, rig: str, path: Path | None, text: str) -> None:
        self.rig, self.path = rig, path
        self._document = tomlkit.parse(text)
        self._saved = self._document.as_string()

    @property
    def text(self) -> str:
        """The current TOML text."""
        return self._document.as_string()

    @property
    def modified(self) -> bool:
        """Whether the text has changed since it was opened or saved."""
        return self.text != self._saved

    def given(self, keys: Keys) -> Any:
        """Return the value that the file itself gives, or None."""
        return _look_up(self._document.unwrap(), keys)

    def inherited(self, keys: Keys) -> Any:
        """Return the default that applies if the file gives no value, or None."""
        raise NotImplementedError

    def value(self, keys: Keys) -> Any:
        """Return the value that applies: the one in the file, or else the default."""
        given = self.given(keys)
        return self.inherited(keys) if given is None else given

    def set(self, keys: Keys, value: Any) -> None:
        """Set a value, creating its tables if needed. None removes the key from the file."""
        if value == self.given(keys):
            return
        table: Any = self._document
        for depth, key in enumerate(keys[:-1]):
            if not isinstance(table.get(key), dict):
                inline = depth > 1 or isinstance(table, InlineTable)
                table[key] = tomlkit.inline_table() if inline else tomlkit.table(key == "instruments")
            table = table[key]
        if value is None:
            del table[keys[-1]]
        else:
            table[keys[-1]] = toml_item(value) if isinstance(value, dict | list) else value

    def save(self, path: Path) -> None:
        """Write the text to `path`, replacing any file there. Unfinished work can be saved too."""
        write_whole(path, self.text.encode(), overwrite=True)
        self.path, self._saved = path, self.text


class BenchDraft(Draft):
    """A bench file that is being edited. It need not be valid until `bench` is called."""

    def __init__(self, rig: str, path: Path | None = None) -> None:
        """Open the file, or without a path start a new live bench that has no addresses yet."""
        text = read_text(path) if path else tomlkit.dumps({"rig": rig, "mode": "live"})
        if (found := parse_toml(text, str(path)).get("rig")) != rig:
            raise InputError(f"{path}: not a bench for the {rig}; its rig is {found!r}.")
        super().__init__(rig, path, text)
        self._shipped = parse_toml(read_text(shipped("benches")[rig]), rig)

    def inherited(self, keys: Keys) -> Any:
        """Return the default from the shipped bench, or from the certificate file that is named, or None."""
        if tuple(keys) == ("limits", "disc_MPa"):
            return None  # Its default is calculated from the pressure limit.
        if keys[0] == "instruments" and keys[2] in DRIVER_SPECIFIC_KEYS:
            driver = (*keys[:2], "driver")
            if self.value(driver) != self.inherited(driver) and self._certificate_file(keys) is None:
                return None
        if (certificate := self._certificate_file(keys)) is not None:
            return certificate.get(keys[3])
        return _look_up(self._shipped, keys)

    def set(self, keys: Keys, value: Any) -> None:
        """Set a value. A certificate file is never changed: its contents are first copied into the bench."""
        if (certificate := self._certificate_file(keys)) is not None and value is not None:
            super().set(keys[:3], certificate)
        super().set(keys, value)

    def constants(self) -> dict[str, float]:
        """Return the constants that apply, stated or assumed. Raises InputError if one is not allowed.

        The rest of the bench may be unfinished. Only the piston is read, since some volumes follow its
        stroke.
        """
        stated, piston = self.given(("constants",)) or {}, self.given(("instruments", "piston"))
        validate(rig_of(self.rig).constants, self._shipped["constants"] | stated, "[constants]")
        short = {"rig": self.rig, "constants": stated, "instruments": {"piston": piston} if piston else {}}
        folder = self.path.parent if self.path else Path()
        return parse_bench(tomlkit.dumps(short), self.rig, folder).constants

    def _certificate_file(self, keys: Keys) -> dict[str, Any] | None:
        """Return the contents of the certificate file that `keys` lead into, or None if there is none."""
        if len(keys) == 4 and keys[2] == "certificate" and isinstance(name := self.given(keys[:3]), str):
            path = (self.path.parent if self.path else Path()) / name
            return parse_toml(read_text(path), str(path))
        return None

    @property
    def optional_roles(self) -> dict[str, type]:
        """The roles that a bench of this rig may add, each with its role class."""
        return {SECOND_GAUGE: Gauge} | ({BALANCE: Balance} if method_of(self.rig).needs_balance else {})

    @property
    def roles(self) -> Mapping[str, type]:
        """The roles of the rig and the optional ones that this bench has, each with its role class."""
        fitted = {
            role: kind for role, kind in self.optional_roles.items() if self.given(("instruments", role))
        }
        return {**method_of(self.rig).roles, **fitted}

    def fit(self, role: str, fitted: bool) -> None:
        """Add or remove an optional instrument. A new one has the usual driver and no address."""
        if not fitted:
            self.set(("instruments", role), None)
        elif role not in self.roles:
            self.set(("instruments", role, "driver"), USUAL_MAKES[role])

    def drivers(self, role: str) -> list[str]:
        """Return the names of the drivers that can fill a role."""
        return drivers_for(self.roles[role])

    def choose_driver(self, role: str, name: str) -> None:
        """Change the driver of a role, and drop the serial line, settings and certificate of the old one."""
        if name != self.value(("instruments", role, "driver")):
            for key, value in {"driver": name, **dict.fromkeys(DRIVER_SPECIFIC_KEYS)}.items():
                self.set(("instruments", role, key), value)

    def bench(self, path: Path | None = None) -> Bench:
        """Return the validated bench, as if it were saved at `path`. Raises InputError if it is invalid."""
        path = path or self.path or Path("new bench")
        bench = parse_bench(self.text, path.name, path.parent)
        check_roles(bench.instruments, self.roles, path.name)
        return bench

    def bench_for_trying(self, role: str | None) -> Bench:
        """Return a bench on which to test one role, or none, while the others still lack addresses."""
        trial = BenchDraft(self.rig)
        trial.path, trial._document = self.path, tomlkit.parse(self.text)
        for other in self.roles.keys() - {role}:
            keys = ("instruments", other, "resource")
            trial.set(keys, self.value(keys))
        for optional in self.optional_roles:
            trial.fit(optional, role == optional)
        return trial.bench()


def value_as_text(value: Any) -> str:
    """Return a value as it is shown in a form: in TOML notation, but a string bare and None empty."""
    if value is None:
        return ""
    return value if isinstance(value, str) else str(toml_item(value).as_string())


def value_from_text(text: str) -> Any:
    """Return the TOML value that the text spells, or else the text itself, for validation to judge."""
    with suppress(TOMLKitError):
        return tomlkit.value(text).unwrap()
    return text


def toml_item(value: Any) -> Any:
    """Convert a value to a tomlkit item, with dictionaries and lists written inline."""
    if isinstance(value, dict):
        table = tomlkit.inline_table()
        table.update({key: toml_item(each) for key, each in value.items()})
        return table
    if isinstance(value, list | tuple):
        array = tomlkit.array()
        array.extend(toml_item(each) for each in value)
        return array
    return tomlkit.item(value)


def _look_up(data: Any, keys: Keys) -> Any:
    for key in keys:
        data = data.get(key) if isinstance(data, dict) else None
    return data
