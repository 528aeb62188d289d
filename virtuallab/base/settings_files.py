"""Finds, reads and validates the TOML files that users write, such as plans and benches.

A mistake becomes an InputError that names the file and, where possible, gives the line and says what to do.
"""

import codecs
import difflib
import re
import tomllib
import unicodedata
from collections.abc import Mapping, Sequence
from importlib import resources
from pathlib import Path
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, ValidationError
from pydantic_core import ErrorDetails

from virtuallab.base.errors import InputError

MAX_BYTES = 2_000_000


class Settings(BaseModel):
    """The base class of a strictly validated, immutable table of a user's TOML file.

    It is a pydantic model: derive a class from it, and declare each key as a typed field. A driver declares
    its options in this way. Unknown keys, NaN, infinity and numbers in quotes are refused.

    Parameters
    ----------
    **data : object
        The value of each declared key.

    Raises
    ------
    pydantic.ValidationError
        If a key is unknown or missing, or a value is invalid. When Virtual Lab reads a file, it reports this
        as an `InputError` with the line.

    Examples
    --------
    >>> from pydantic import ValidationError
    >>> from virtuallab.instruments.toolkit import Settings
    >>> class GaugeOptions(Settings):
    ...     channel: int = 1
    ...     range_MPa: float = 70.0
    >>> GaugeOptions(channel=2)
    GaugeOptions(channel=2, range_MPa=70.0)

    A misspelled key is not silently ignored:

    >>> try:
    ...     GaugeOptions(chanel=2)
    ... except ValidationError as error:
    ...     print(error.errors()[0]["msg"])
    Extra inputs are not permitted
    """

    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, strict=True, frozen=True, defer_build=True)


S = TypeVar("S", bound=Settings)


def shipped(folder: str) -> dict[str, Path]:
    """Return the TOML files that ship in ``scenarios/<folder>``, by their name without the extension."""
    root = Path(str(resources.files("scenarios"))) / folder
    return {path.stem: path for path in sorted(root.glob("*.toml"))}


def locate(name_or_path: str | Path, folder: str) -> Path:
    """Return the path if it is a file, or else the shipped file of that name in `folder`.

    Raises InputError if there is neither.
    """
    path = Path(name_or_path)
    if path.is_file():
        return path
    names = shipped(folder)
    if str(name_or_path) in names:
        return names[str(name_or_path)]
    raise InputError(
        f"{name_or_path}: no such file, and none of the shipped {folder} has that name."
        f"{did_you_mean(str(name_or_path), list(names))} `virtuallab list` shows what ships."
    )


def did_you_mean(word: str, known: Sequence[str]) -> str:
    """Return a sentence for an error message that suggests the closest `known` name, if any is close."""
    lowered = {name.lower(): name for name in known}
    matches = difflib.get_close_matches(word.lower(), lowered, n=1)
    return f" Did you mean {lowered[matches[0]]!r}?" if matches else ""


def read_text(path: Path) -> str:
    """Return the text of a UTF-8 or UTF-16 file. Raises InputError if it is unreadable or too large."""
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}).") from None
    if len(data) > MAX_BYTES:
        raise InputError(f"{path}: larger than {MAX_BYTES // 10**6} MB, so it is not a settings file.")
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return data.decode("utf-16" if wide else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"{path}, line {line}: not UTF-8 text. Save the file as UTF-8.") from None


def parse_toml(text: str, source: str) -> dict[str, Any]:
    """Return the tables of TOML text. Raises InputError, which names the file `source`, if it is invalid."""
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"{source}: not valid TOML: {error}.{_unseen_cause(text, str(error))}") from None


def _unseen_cause(text: str, complaint: str) -> str:
    """Return advice if the TOML error is at a character that only looks right, as in pasted text."""
    if not (found := re.search(r"line (\d+), column (\d+)", complaint)):
        return ""
    line, column = map(int, found.groups())
    character = text.replace("\r\n", "\n").split("\n")[line - 1][column - 1 : column]
    if character == "\r":
        return " Its lines end in a bare carriage return. Save it with Windows or Unix line ends."
    if character.isascii():
        return ""
    return f" There is a {unicodedata.name(character, 'hidden character').lower()} there. Type it again."


def validate(model: type[S], data: Mapping[str, Any], source: str, text: str = "") -> S:
    """Return `data` as an instance of `model`, or raise an InputError that lists every mistake.

    `source` names the file in the message, and `text` is its content, in which the lines are looked up.
    """
    try:
        return model.model_validate(dict(data))
    except ValidationError as error:
        raise InputError("\n".join(_explain(model, each, source, text) for each in error.errors())) from None


def place(source: str, text: str, keys: Sequence[str | int]) -> str:
    """Return "<source>, line N" for the line of `text` that sets a key, or only `source` if none is found.

    `keys` is the path to the key: the names of tables and keys, and indices into arrays.
    """
    lines = text.splitlines()
    found = None
    for position, key in enumerate(keys):
        if isinstance(key, int):
            continue
        pattern = re.compile(rf"^[^#]*?(?<![\w-])[\"']?{re.escape(key)}[\"']?\s*[=.\]]")
        hits = [n for n in range(found or 0, len(lines)) if pattern.match(lines[n])]
        index = keys[position + 1] if position + 1 < len(keys) else None
        tables = [n for n in hits if re.match(rf"\s*\[\[.*{re.escape(key)}\s*\]\]", lines[n])]
        if isinstance(index, int) and index < len(tables):
            found = tables[index]
        elif hits:
            found = hits[0]
    return source if found is None else f"{source}, line {found + 1}"


def _explain(model: type[Settings], error: ErrorDetails, source: str, text: str) -> str:
    """Return the message for one of pydantic's validation errors."""
    keys = error["loc"]
    name = "".join(f"[{key + 1}]" if isinstance(key, int) else f".{key}" for key in keys).lstrip(".")
    where = place(source, text, keys)
    if error["type"] == "extra_forbidden":
        known = _keys_at(model, keys[:-1])
        advice = did_you_mean(str(keys[-1]), known) or f" Known keys: {', '.join(known)}."
        return f"{where}: unknown key {name!r}.{advice}"
    if error["type"] == "missing":
        return f"{where}: the key {name!r} is missing."
    if error["type"] == "finite_number":
        return f"{where}: {name} is {error['input']}; NaN and infinity are not values. Give a finite number."
    if error["type"] == "model_type":
        return f"{where}: {name} = {error['input']!r:.60}: it must be a table of keys and values."
    if error["type"] == "value_error":
        return f"{where}: {name + ': ' if name else ''}{error['msg'].removeprefix('Value error, ')}"
    return f"{where}: {name} = {error['input']!r:.60}: {error['msg'][0].lower()}{error['msg'][1:]}."


def _keys_at(model: type[Settings], keys: Sequence[str | int]) -> list[str]:
    """Return the keys that are allowed in the nested table to which `keys` lead."""
    for key in keys:
        if key in model.model_fields:
            model = _settings_in(model.model_fields[str(key)].annotation) or model
    return [field.alias or name for name, field in model.model_fields.items()]


def _settings_in(annotation: Any) -> type[Settings] | None:
    """Return the first `Settings` class inside a type annotation, if there is one."""
    if isinstance(annotation, type) and issubclass(annotation, Settings):
        return annotation
    return next(filter(None, map(_settings_in, get_args(annotation))), None)
