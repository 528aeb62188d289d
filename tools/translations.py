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
CATALOGUE = ROOT / "ui" / "desktop" / "common" / "translations" / "virtuallab_es.ts"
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


def sources() -> list[str]:
    """Every text to translate, file by file."""
    found: list[str] = []
    for package in ("virtuallab", "ui"):
        for path in sorted((ROOT / package).rglob("*.py")):
            found += templates(path.read_text("utf-8"))
    for path in sorted(ROOT.glob("scenarios/exercises/*.toml")):
        found += _exercise_texts(tomllib.loads(path.read_text("utf-8")))
    for path in sorted(ROOT.glob("scenarios/plans/*.toml")):
        found.append(tomllib.loads(path.read_text("utf-8")).get("title", ""))
    return list(dict.fromkeys(filter(None, found)))


def placeholders(text: str) -> list[str]:
    return sorted(re.findall(r"\{[^{}]*\}|[{}]", text))


def read() -> dict[str, str]:
    messages = ElementTree.parse(CATALOGUE).iter("message") if CATALOGUE.exists() else ()
    return {each.findtext("source", ""): each.findtext("translation", "") for each in messages}


def write(catalogue: dict[str, str]) -> None:
    """Save the .ts file and compile the .qm file beside it."""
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
    CATALOGUE.write_bytes(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'.encode())
    subprocess.run([lrelease, "-silent", CATALOGUE], check=True)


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
