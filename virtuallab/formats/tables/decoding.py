"""Decodes the bytes of a text file, and detects the encoding if the user has not given one."""

import codecs
import re
import unicodedata

from virtuallab.base.errors import InputError

from .options import NeedsAnswer

# UTF-32 comes first because its little-endian mark starts with UTF-16's.
_MARKS = (
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
    ((codecs.BOM_UTF8,), "utf-8-sig"),
)
# Other code pages, read as Windows-1252, give signs outside this set or runs of accented letters.
_NOT_WESTERN = re.compile(
    r"[^\x00-\x7f\xa0áéíóúüñçÁÉÍÓÚÜÑ¿°ºª·²³¹µ±×–—‘’“”…€†‡]|[À-ÖØ-ÿ]{3}|[a-z][—–‡†’][a-z]|[a-z][²³¹][a-z]{2}"
)


def decode(name: str, data: bytes, encoding: str | None, notes: list[str]) -> str:
    """Return the text of the file `name`. Without an `encoding`, try UTF-8, UTF-16, UTF-32 or Windows-1252.

    A note is appended to `notes` if Windows-1252 was assumed. Raises NeedsAnswer if the encoding is unclear,
    and InputError if the data are not text in that encoding.
    """
    encoding = encoding or _evident_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except LookupError:
        raise InputError(f'{name}: unknown encoding "{encoding}". Try utf-8, utf-16 or cp1252.') from None
    except UnicodeError as error:
        if encoding:
            line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
            raise InputError(
                f"{name}, line {line}: this is not {encoding} text. Save it as UTF-8, or set --encoding."
            ) from None
        text = _decode_windows_1252(name, data)
        notes.append("Read as Windows-1252 text.")
    _refuse_binary(name, text)
    return unicodedata.normalize("NFC", text).replace("\ufeff", "").rstrip("\x1a")


def _evident_encoding(data: bytes) -> str | None:
    """Return the encoding that a byte order mark or a pattern of zero bytes shows, or None."""
    for marks, encoding in _MARKS:
        if data.startswith(marks):
            return encoding
    head = data[:2000]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if abs(even - odd) > len(head) / 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _refuse_binary(name: str, text: str) -> None:
    if "\0" in text:
        raise InputError(f"{name}: this is not a text table. Save it as CSV or xlsx.")


def _decode_windows_1252(name: str, data: bytes) -> str:
    """Decode the data as Windows-1252, or ask for the encoding if the result looks wrong."""
    text = data.decode("cp1252", errors="replace")
    _refuse_binary(name, text)
    odd = _NOT_WESTERN.search(text)
    if not odd:
        return text
    from charset_normalizer import from_bytes

    likely = [match.encoding for match in from_bytes(data[:50_000])][:3]
    line = text.count("\n", 0, odd.start()) + 1
    raise NeedsAnswer(
        f"{name}, line {line}: the text is not UTF-8, and may not be Windows-1252. Which encoding is it?",
        "encoding",
        dict.fromkeys(["cp1252", "cp850", "mac_roman", *likely]),
    )
