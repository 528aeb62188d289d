"""English text that remembers its template, so that the window can show it in another language."""

from typing import Any


class Phrase(str):
    """A formatted string that still knows its `template` and `arguments`."""

    template: str
    arguments: dict[str, Any] | None


def say(template: str, /, **arguments: Any) -> Phrase:
    """Format text for the user. Give the template as a literal: translation files are built from them."""
    phrase = Phrase(template.format(**arguments))
    phrase.template = template
    phrase.arguments = arguments
    return phrase


def literal(text: str) -> Phrase:
    """Text from a file. It is translated if a translation exists, and its braces mean nothing."""
    phrase = Phrase(text)
    phrase.template = text
    phrase.arguments = None
    return phrase
