"""Text with italics, subscripts and superscripts, for any typesetter. A plain string is never markup."""

import re
import unicodedata
from typing import Literal, NamedTuple

Style = Literal["", "i", "sub", "sup"]
_MARKS = re.compile(r"\*([^*]+)\*|_\(([^)]*)\)|\^\(([^)]*)\)|\{(\w+)\}")
_SCRIPTS: dict[str, Style] = {"<sub>": "sub", "<super>": "sup"}


class StyledSpan(NamedTuple):
    text: str
    style: Style = ""


Text = str | tuple[StyledSpan, ...]


def rich(template: str, /, **inserted: Text) -> tuple[StyledSpan, ...]:
    """From a template of ours with *italics*, _(subscripts) and ^(superscripts).

    What is inserted stays as it is.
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
    """Unicode's own raised and lowered characters become styles, since few fonts have them all."""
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
    return tuple(span for part in filter(None, parts) for span in (StyledSpan(between), *spans(part)))[1:]
