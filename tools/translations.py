"""Keeps the Spanish translation in step with the source. See docs/translating.md."""

import argparse
import ast
import json
import re
import shutil
import subprocess
import sys
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "ui" / "desktop" / "common" / "translations"
CONTEXT = "virtuallab"
EXERCISE_KEYS = {"title", "briefing", "hints", "why", "mistake"}


def templates(code: str) -> Iterator[str]:
    for node in ast.walk(ast.parse(code)):
        if isinstance(node, ast.Call) and node.args:
            name = getattr(node.func, "id", None) or getattr(node.func, "attr", None)
            if name in {"translatable", "tr"}:
                yield from _literals(node.args[0])


def _literals(node: ast.expr) -> Iterator[str]:
    if isinstance(node, ast.IfExp):
        yield from _literals(node.body)
        yield from _literals(node.orelse)
    elif isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value


def _exercise_texts(value: Any, key: str = "") -> Iterator[str]:
    if isinstance(value, dict):
        for name, each in value.items():
            yield from _exercise_texts(each, name)
    elif isinstance(value, list):
        for each in value:
            yield from _exercise_texts(each, key)
    elif isinstance(value, str) and key in EXERCISE_KEYS:
        yield value


def _texts_in(path: Path) -> Iterator[str]:
    text = path.read_text("utf-8")
    if path.suffix == ".py":
        return templates(text)
    table = tomllib.loads(text)
    return _exercise_texts(table) if path.parent.name == "exercises" else iter([table.get("title", "")])


def sources_by_catalogue() -> dict[str, list[str]]:
    """Return every text to translate. Those that only a rig's own files hold go into that rig's catalogue."""
    rigs = sorted(path.stem for path in ROOT.glob("scenarios/benches/*.toml"))
    found: dict[str, list[str]] = {name: [] for name in (CONTEXT, *rigs)}
    for pattern in (
        "virtuallab/**/*.py",
        "ui/**/*.py",
        "scenarios/exercises/*.toml",
        "scenarios/plans/*.toml",
    ):
        for path in sorted(ROOT.glob(pattern)):
            names = {path.parent.name, path.stem.partition("-")[0]}
            found[next((rig for rig in rigs if rig in names), CONTEXT)] += filter(None, _texts_in(path))
    shared = set(found[CONTEXT])
    return {
        name: [text for text in dict.fromkeys(texts) if name == CONTEXT or text not in shared]
        for name, texts in found.items()
    }


def sources() -> list[str]:
    """Return every text to translate, once."""
    return list(dict.fromkeys(text for texts in sources_by_catalogue().values() for text in texts))


def placeholders(text: str) -> list[str]:
    return sorted(re.findall(r"\{[^{}]*\}|[{}]", text))


def read() -> dict[str, str]:
    """Return the Spanish of each English text, from all the catalogues."""
    paths = sorted(FOLDER.glob("*_es.ts"))
    messages = (each for path in paths for each in ElementTree.parse(path).iter("message"))
    return {each.findtext("source", ""): each.findtext("translation", "") for each in messages}


def write(translations: dict[str, str]) -> None:
    """Save each catalogue's .ts file, and compile the .qm file beside it."""
    for name, texts in sources_by_catalogue().items():
        _write_catalogue(FOLDER / f"{name}_es.ts", {text: translations.get(text, "") for text in texts})


def _write_catalogue(path: Path, catalogue: dict[str, str]) -> None:
    lrelease = shutil.which("lrelease", path="/usr/lib/qt6/bin") or shutil.which("lrelease")
    if lrelease is None:
        sys.exit("lrelease was not found. Install Qt's Linguist tools and put them on the PATH.")
    root = ElementTree.Element("TS", version="2.1", language="es", sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for source, translation in catalogue.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        state = {} if translation else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translation
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    path.write_bytes(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'.encode())
    subprocess.run([lrelease, "-silent", path], check=True)


def missing(catalogue: dict[str, str]) -> dict[str, str]:
    """Untranslated sources by their place in the catalogue, which only `update` changes."""
    return {str(n): source for n, (source, translation) in enumerate(catalogue.items()) if not translation}


def fill(catalogue: dict[str, str], answers: dict[str, str]) -> list[str]:
    """Take the translations that fit, and say what is wrong with the others."""
    wanted, refused = missing(catalogue), []
    for number, translation in answers.items():
        if number not in wanted:
            refused.append(f"{number}: is not an untranslated text. Run `missing` again.")
        elif placeholders(translation) != placeholders(wanted[number]):
            refused.append(f"{number}: must have the placeholders of {wanted[number]!r}.")
        else:
            catalogue[wanted[number]] = translation
    return refused


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("update", help="extract the texts and compile")
    commands.add_parser("missing", help="print the untranslated texts as {number: source}")
    commands.add_parser("fill", help="take {number: translation} and compile").add_argument("file", type=Path)
    arguments, catalogue = parser.parse_args(), read()
    if arguments.command == "missing":
        sys.stdout.buffer.write(json.dumps(missing(catalogue), ensure_ascii=False, indent=0).encode() + b"\n")
        return
    refused = []
    if arguments.command == "update":
        catalogue = {source: catalogue.get(source, "") for source in sources()}
    else:
        try:
            answers = json.loads(arguments.file.read_bytes())
        except (OSError, ValueError) as error:
            sys.exit(f"{arguments.file}: cannot be read as JSON ({error}).")
        if not isinstance(answers, dict) or not all(isinstance(each, str) for each in answers.values()):
            sys.exit(f'{arguments.file}: must be an object such as {{"12": "Abrir"}}.')
        refused = fill(catalogue, answers)
    write(catalogue)
    print(f"{len(catalogue)} texts, {len(missing(catalogue))} untranslated")
    sys.exit("\n".join(refused) or 0)


if __name__ == "__main__":
    main()
