"""Opens a ThermoML file safely, and takes text and numbers from its elements."""

import math
import re
from decimal import Decimal
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from virtuallab.base.errors import InputError

NAMESPACE = "http://www.iupac.org/namespaces/ThermoML"
MOST_BYTES = 50_000_000
CITATION = "Citation: "
SIMULATED = "SIMULATED"
SAMPLE_KEYWORD = "Virtual Lab sample: "
"""The prefix of the keyword that holds the sample's name as JSON, which can hold what XML cannot."""


class ContentError(ValueError):
    """A fault in the content of a ThermoML file. Callers add its place to the message."""


def open_report(path: Path) -> Element:
    """Parse the file and return its ``DataReport`` element, with ThermoML's namespace removed from tags.

    Raises InputError if the file is unreadable, too large, not ThermoML, or declares a DTD or entities.
    """
    try:
        with path.open("rb") as file:
            content = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}). Check the name and rights.") from None
    if len(content) > MOST_BYTES:
        raise InputError(f"{path}: is over the limit of {MOST_BYTES // 10**6} MB. Split it by data set.")
    try:
        root: Element = fromstring(decoded(content), forbid_dtd=True)
    except DefusedXmlException:
        raise InputError(
            f"{path}: declares a DTD or entities, which ThermoML does not use. Remove the <!DOCTYPE>."
        ) from None
    except (ParseError, ValueError, LookupError) as error:
        raise InputError(
            f"{path}: is not well-formed XML ({error}). Check that it is complete and saved in the "
            "encoding that its first line declares."
        ) from None
    for element in root.iter():
        element.tag = element.tag.removeprefix(f"{{{NAMESPACE}}}")
    if root.tag != "DataReport":
        raise InputError(
            f"{path}: is XML but not ThermoML: it begins with <{root.tag[:80]}>, not <DataReport>. "
            "Save a table as CSV or xlsx instead."
        )
    return root


def decoded(content: bytes) -> str | bytes:
    """Return the content as text if it declares an encoding other than UTF, or else as bytes.

    The XML parser knows no multi-byte code page, such as GBK.
    """
    # Blank lines get in before the declaration when a file is pasted from a browser.
    content = content.lstrip()
    declared = re.match(rb"<\?xml[^>]*encoding=.([\w-]+)", content[:200])
    if declared and not declared[1].lower().startswith(b"utf-"):
        return content.decode(declared[1].decode())
    return content


def one_line(words: str | None) -> str:
    """Return the text with each run of white space replaced by one space. None gives ""."""
    return " ".join((words or "").split())


def text(element: Element, path: str) -> str:
    """Return the text of the child at `path` on one line, or "" if there is no such child."""
    return one_line(element.findtext(path))


def number(element: Element, tag: str, power: int = 0) -> float:
    """Return the value of the child `tag` times 10**power, or NaN if it is absent, empty or "NaN".

    It is scaled in decimal, so that no digit changes. Raises ContentError if it is not a finite number.
    """
    written = text(element, tag)
    if written in ("", "NaN"):
        return math.nan
    try:
        value = float(Decimal(written).scaleb(power))
    except (ArithmeticError, ValueError):
        value = math.nan
    if not math.isfinite(value):
        raise ContentError(
            f'<{tag}> holds "{written[:40]}", which is not a finite number. Write it with a decimal point.'
        )
    return value
