"""Makes up a reply that matches a regular expression, so that the twin can play a generic instrument."""

import re
from importlib import import_module
from typing import Any

FIGURE = "\0"
"""The placeholder for the number in a reply, which stands where the pattern has its group."""
CLASSES = {"DIGIT": r"\d", "SPACE": r"\s", "WORD": r"\w"}
FALLBACK_CHARACTERS = " 0Ax-"


def text_matching(pattern: str, *, with_figure: bool = False) -> str:
    """Return a short text that matches the pattern. Raise `ValueError` if the pattern is too complex.

    With `with_figure`, the pattern's group is replaced by `FIGURE`.
    """
    # The standard library's parser of patterns has no public name.
    text = _text(import_module("re._parser").parse(pattern), with_figure)
    if not (with_figure or re.search(pattern, text)):
        raise ValueError(f"no reply could be made up for {pattern!r}")
    return text


def _text(nodes: Any, with_figure: bool) -> str:
    return "".join(_node(str(kind), detail, with_figure) for kind, detail in nodes)


def _node(kind: str, detail: Any, with_figure: bool) -> str:
    """Return matching text for one node of a parsed pattern. Repeats are made as few times as allowed."""
    match kind:
        case "LITERAL":
            return chr(detail)
        case "SUBPATTERN":
            return FIGURE if with_figure and detail[0] else _text(detail[3], with_figure)
        case "MAX_REPEAT" | "MIN_REPEAT" | "POSSESSIVE_REPEAT":
            once = _text(detail[2], with_figure)
            return once * max(detail[0], FIGURE in once)
        case "BRANCH":
            return max((_text(each, with_figure) for each in detail[1]), key=lambda text: FIGURE in text)
        case "AT" | "ASSERT" | "ASSERT_NOT":
            return ""
        case "ANY" | "NOT_LITERAL":
            return "x" if detail != ord("x") else "y"
        case "IN":
            return _character_in_class([(str(name), each) for name, each in detail])
    raise ValueError(f"a pattern with {kind} is beyond the twin")


def _character_in_class(items: list[tuple[str, Any]]) -> str:
    """Return one character that belongs to a character class such as ``[0-9A-F]``."""

    def holds(kind: str, detail: Any, letter: str) -> bool:
        if kind == "CATEGORY":
            name = str(detail).rpartition("_")[2]
            return bool(re.match(CLASSES[name], letter)) != ("_NOT_" in str(detail))
        return bool(detail[0] <= ord(letter) <= detail[1]) if kind == "RANGE" else detail == ord(letter)

    named = [
        chr(each if kind == "LITERAL" else each[0]) for kind, each in items if kind in ("LITERAL", "RANGE")
    ]
    for letter in (*named, *FALLBACK_CHARACTERS):
        if any(holds(kind, detail, letter) for kind, detail in items) != (items[0][0] == "NEGATE"):
            return letter
    raise ValueError("a class of characters is beyond the twin")
