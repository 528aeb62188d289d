"""Represents text with italics, subscripts and superscripts, independently of any file format.

Only `rich` reads markup. A plain string, such as the name of a sample, is always shown as it is.
"""

import re
import unicodedata
from typing import Literal, NamedTuple

Style = Literal["", "i", "sub", "sup"]
_MARKS = re.compile(r"\*([^*]+)\*|_\(([^)]*)\)|\^\(([^)]*)\)|\{(\w+)\}")
_SCRIPTS: dict[str, Style] = {"<sub>": "sub", "<super>": "sup"}


class StyledSpan(NamedTuple):
    """A piece of text in one style: plain, italic, subscript or superscript."""

    text: str
    style: Style = ""


Text = str | tuple[StyledSpan, ...]


def rich(template: str, /, **inserted: Text) -> tuple[StyledSpan, ...]:
    """Parse a template with *italics*, _(subscripts), ^(superscripts) and {name} placeholders.

    The texts that are inserted for the placeholders are not read as markup.
    """
    found, last = [], 0
    for mark in _MARKS.finditer(template):
        found.append(StyledSpan(template[last : mark.start()]))
        italic, below, above, name = mark.groups()
        if name:
            found += spans(inserted[name])
        else:
            found.append(StyledSpan(italic or below or above, "i" if italic else "sub" if below else "sup"))
        last = mark.end()
    return tuple(span for span in (*found, StyledSpan(template[last:])) if span.text)


def spans(text: Text) -> tuple[StyledSpan, ...]:
    """Return any text as styled spans, with unprintable characters replaced by spaces.

    Unicode superscripts and subscripts become ordinary characters with a style, since few fonts have them
    all.
    """
    found: list[StyledSpan] = []
    for span in (StyledSpan(text),) if isinstance(text, str) else text:
        for character in unicodedata.normalize("NFC", span.text):
            script = _SCRIPTS.get(unicodedata.decomposition(character).partition(" ")[0])
            script = None if character in "ªº™" else script
            shown = (
                unicodedata.normalize("NFKC", character)
                if script
                else character
                if character.isprintable()
                else " "
            )
            if found and found[-1].style == (script or span.style):
                found[-1] = StyledSpan(found[-1].text + shown, found[-1].style)
            else:
                found.append(StyledSpan(shown, script or span.style))
    return tuple(found)


def joined(parts: list[Text], between: str = " ") -> tuple[StyledSpan, ...]:
    """Join the parts that are not empty, with `between` as the separator."""
    return tuple(span for part in filter(None, parts) for span in (StyledSpan(between), *spans(part)))[1:]
