"""Parses a column header, in English or Spanish, into a quantity, a unit and a power of ten."""

import html
import re
import unicodedata
from typing import NamedTuple

from .numbers import plain
from .quantities import BY_KEY, KIN, PRESSURE, QUANTITIES, TEMPERATURE, VISCOSITY, TableQuantity
from .units import GAUGE, POWER_OF_TEN, conversion, is_foreign

_UNCERTAINTY = re.compile(
    r"(?:U|(?i:expanded[ _]uncertainty|incertidumbre[ _]expandida)(?:[ _](?:of|in|de la|de))?)"
    r"(?: ?\(([^()]*)\)|[ _]+)"
)
_QUALIFIER = re.compile(
    r"[ _,]*\(?(?:exp|experimental|measured|medida|abs|absolute|absoluta|dynamic|dinamica|mass|isobaric"
    r"|isobarica|specific|especifica|in|en)\.?\)?(?![^\W_])[ _]*"
)
_LEADING_SCALE = re.compile(POWER_OF_TEN + r"[ ·*×x_]*")
_TRAILING_SCALE = re.compile(r"[ _]*[·*×x] ?" + POWER_OF_TEN)
_UNIT_ALONE = {
    **dict.fromkeys(("°C", "°F"), TEMPERATURE),
    **dict.fromkeys(("MPa", "kPa", "bar", "psi", "psia"), PRESSURE),
    **dict.fromkeys(("cP", "mPa·s"), VISCOSITY),
}
_PHASE = re.compile(r" ?=> ?(?:liquid|gas|fluid)\b.*$|\[(?:liquid|gas|fluid)\]|(?<=\()[lv], ?", re.IGNORECASE)
"""The phase that ILThermo adds to a header, and that the NIST WebBook adds for a saturated liquid."""
_VAPOUR_SIDE = re.compile(r"\(v, ")
_UNITS_OF_OTHER_QUANTITIES = {
    "s",
    "ms",
    "min",
    "h",
    "d",
    "m",
    "mm",
    "cm",
    "w",
    "mw",
    "kw",
    "v",
    "mv",
}  # t/s, P/W, y/mm


class Header(NamedTuple):
    """The meaning of a header: the quantity's key (with ``U_`` for its uncertainty) and the written unit."""

    key: str
    unit: str
    power: int = 0  # the cells hold the quantity times 10^power


def folded(text: str) -> str:
    """Return the text in lower case and without accents. Its length does not change."""
    return "".join(unicodedata.normalize("NFD", character)[0].lower()[0] for character in text)


def typeset(written: str) -> str:
    """Return a header as plain text, without HTML, footnote marks and the name of its phase."""
    text = re.sub(r"(?i)</su[bp]>|<sub>|</?[ib]>", "", re.sub(r"(?i)<sup>", "^", written))
    return _PHASE.sub("", " ".join(plain(html.unescape(text[:1000])).split())).rstrip("*†‡: ")


def parse_header(written: str) -> Header | None:
    """Return what a header means, or None if it is no known quantity, as with "t/s" or "rho_calc"."""
    text = typeset(written)
    if text in _UNIT_ALONE:
        return Header(_UNIT_ALONE[text].key, text)
    if len(text) > 200 or _VAPOUR_SIDE.search(written):
        return None
    power, prefix = 0, ""
    if scale := _LEADING_SCALE.match(text):
        power, text = int(scale[1]), text[scale.end() :]
    if uncertainty := _UNCERTAINTY.match(text):
        prefix, text = "U_", (uncertainty[1] or "") + text[uncertainty.end() :]
    text = _without_qualifiers(text)
    for quantity in (BY_KEY[text],) if text in BY_KEY else QUANTITIES:
        rest = _after_name(text, quantity)
        if rest is None:
            if quantity is PRESSURE and GAUGE.match(folded(text)) and re.search(quantity.words, folded(text)):
                return Header(prefix + quantity.key, text)
            continue
        if scale := _TRAILING_SCALE.match(rest):
            power, rest = power + int(scale[1]), rest[scale.end() :]
        rest = _without_qualifiers(rest).strip(" _,†")
        unit = bare_unit(rest)
        if quantity.by_unit:
            if conversion(unit, quantity):
                return Header(prefix + quantity.key, unit, power)
            continue
        if unit.lower() in _UNITS_OF_OTHER_QUANTITIES:
            return None
        marked = rest.startswith(("/", "(", "["))
        gauge = quantity is PRESSURE and GAUGE.search(folded(rest))
        if not unit and quantity.key == "y" and folded(text).startswith("y"):
            unit = quantity.units[0]
        if not unit or marked or gauge or unit == "%" or conversion(unit, quantity):
            return Header(prefix + quantity.key, unit, power)
    return None


def bare_unit(text: str) -> str:
    """Return a unit without the slash before it or the brackets around it."""
    text = text.strip().removeprefix("/").strip()
    enclosed = re.fullmatch(r"\((.*)\)|\[(.*)\]", text)
    return (enclosed[1] or enclosed[2] or "").strip() if enclosed else text


def header_as(written: str, key: str) -> Header:
    """Return the meaning of a header whose column, according to the user, holds the quantity `key`."""
    parsed, quantity = parse_header(written), BY_KEY[key]
    if parsed and BY_KEY[parsed.key] is quantity:
        return parsed._replace(key=key)
    text = typeset(written)
    scale = _LEADING_SCALE.match(text) or _TRAILING_SCALE.search(text)
    power = int(scale[1]) if scale else 0
    for mark in re.finditer(r"[/(\[_ ]", text[:200]):
        unit = bare_unit(text[mark.start() :].lstrip("_ "))
        if found := measure_of(key, unit):
            return Header(found, unit, power)
    marked = re.search(r"[/(\[].*|(?<=, ).*", text[:200])
    unit = bare_unit(marked[0]) if marked else ""
    return Header(key, unit if is_foreign(unit, quantity) else "", power)


def measure_of(key: str, unit: str) -> str | None:
    """Return `key` or the key of a related quantity, whichever is measured in `unit`, or else None.

    For example, a density in mol/L has the key ``rho_mol_m3`` instead of ``rho_kg_m3``.
    """
    quantity = BY_KEY[key]
    found = next((each for each in (quantity, *KIN.get(quantity, ())) if conversion(unit, each)), None)
    return key.removesuffix(quantity.key) + found.key if found else None


def _without_qualifiers(text: str) -> str:
    """Return the text without leading words such as "experimental" or "absolute"."""
    while qualifier := _QUALIFIER.match(folded(text)):
        text = text[qualifier.end() :]
    return text


def _after_name(text: str, quantity: TableQuantity) -> str | None:
    """Return the text after a leading name such as "T" or "Density, ρ", or None if there is no name."""
    end = r"(?![^\W_x]|x(?! ?10))"
    symbols = f"(?:{quantity.symbols})"
    name = rf"(?:{quantity.words})(?:,? {symbols}(?=[ /(\[]|$)| \({symbols}\)(?=.))?|{symbols}"
    match = re.match(f"(?:{name}){end}", folded(text))
    return text[match.end() :] if match else None
