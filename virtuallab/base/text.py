"""English text that remembers its template, so that the window can show it in another language."""

from functools import lru_cache
from typing import Any


class TranslatableText(str):
    """A formatted English string that keeps its `template` and `arguments` for translation."""

    template: str
    arguments: dict[str, Any] | None
    """The values of the template's fields, or None if the template is literal text."""
    technical = False
    """Whether the string holds more than the template does, such as an instrument's own reply."""


def translatable(template: str, /, **arguments: Any) -> TranslatableText:
    """Format text for the user, and mark it for translation.

    Write the template as a string literal, because the translation files are built from the source code.
    """
    return _formatted(template, arguments) if arguments else _fixed(template)


@lru_cache(maxsize=4096)
def _fixed(template: str) -> TranslatableText:
    """Return a text without arguments. It is cached, because every point's budget holds the same few."""
    return _formatted(template, {})


def _formatted(template: str, arguments: dict[str, Any]) -> TranslatableText:
    phrase = TranslatableText(template.format(**arguments))
    phrase.template = template
    phrase.arguments = arguments
    phrase.technical = any(getattr(each, "technical", False) for each in arguments.values())
    return phrase


def with_technical_detail(plain: TranslatableText, technical: str) -> TranslatableText:
    """Return a text that reads as `technical` but is translated from the template of `plain`.

    Logs and the command line show the technical text. The window shows the plain one first.
    """
    phrase = TranslatableText(technical)
    phrase.template, phrase.arguments, phrase.technical = plain.template, plain.arguments, True
    return phrase


def translatable_literal(text: str) -> TranslatableText:
    """Mark text from a file for translation, without treating its braces as fields."""
    phrase = TranslatableText(text)
    phrase.template = text
    phrase.arguments = None
    return phrase
