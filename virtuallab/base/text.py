"""English text that remembers its template, so that the window can show it in another language."""

from functools import lru_cache
from typing import Any


class TranslatableText(str):
    """A formatted string that still knows its `template` and `arguments`."""

    template: str
    arguments: dict[str, Any] | None
    technical = False
    """The string holds more than the template says, such as an instrument's own words."""


def translatable(template: str, /, **arguments: Any) -> TranslatableText:
    """Format text for the user. Give the template as a literal: translation files are built from them."""
    return _formatted(template, arguments) if arguments else _fixed(template)


@lru_cache(maxsize=4096)
def _fixed(template: str) -> TranslatableText:
    """Shared, since every point's budget holds the same few."""
    return _formatted(template, {})


def _formatted(template: str, arguments: dict[str, Any]) -> TranslatableText:
    phrase = TranslatableText(template.format(**arguments))
    phrase.template = template
    phrase.arguments = arguments
    phrase.technical = any(getattr(each, "technical", False) for each in arguments.values())
    return phrase


def with_technical_detail(plain: TranslatableText, technical: str) -> TranslatableText:
    """Logs and the command line get the `technical` text. The window shows the `plain` one first."""
    phrase = TranslatableText(technical)
    phrase.template, phrase.arguments, phrase.technical = plain.template, plain.arguments, True
    return phrase


def translatable_literal(text: str) -> TranslatableText:
    """Text from a file. It is translated if a translation exists, and its braces mean nothing."""
    phrase = TranslatableText(text)
    phrase.template = text
    phrase.arguments = None
    return phrase
