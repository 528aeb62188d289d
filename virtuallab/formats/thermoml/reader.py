"""Reads a ThermoML file into one table for each of its data sets."""

import json
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from xml.etree.ElementTree import Element

from virtuallab.base.errors import InputError
from virtuallab.formats.tables.table import Table
from virtuallab.formats.thermoml.compounds import Compounds
from virtuallab.formats.thermoml.data_set import DataSet
from virtuallab.formats.thermoml.document import (
    CITATION,
    SAMPLE_KEYWORD,
    SIMULATED,
    ContentError,
    one_line,
    open_report,
    text,
)


def read_thermoml(path: Path, molar_masses_g: Mapping[str, float] | None = None) -> list[Table]:
    """Return a table for each ``PureOrMixtureData``, in order. The first note of each describes it.

    `molar_masses_g` gives molar masses in g/mol by the compound's name, in place of those from the formulas.
    Raises InputError if the file is faulty or holds no such data.
    """
    report = open_report(path)
    elements = report.findall("PureOrMixtureData")
    if not elements:
        raise InputError(
            f"{path}: holds no <PureOrMixtureData>, and reaction data are not read. Choose another file."
        )
    compounds, citation = Compounds(report, molar_masses_g or {}), citation_of(report)
    keywords = [keyword.text or "" for keyword in report.findall("Citation/sKeyword")]
    sample = own_sample_name(keywords) if len(elements) == 1 else None
    tables = []
    for place, element in enumerate(elements, 1):
        try:
            table = DataSet(element, compounds).table(str(path), sample)
        except ContentError as error:
            raise InputError(f"{path}, data set {place}: {error}") from None
        # In capitals the word marks simulated data, which a mere name or title must not do.
        notes = [note.replace(SIMULATED, SIMULATED.lower()) for note in (*table.notes, citation) if note]
        if SIMULATED in keywords:
            notes.append(f"{SIMULATED}: these values come from a simulation, not from a measurement.")
        tables.append(replace(table, notes=notes))
    return tables


def citation_of(report: Element) -> str:
    """Return the report's literature source as a note that begins with "Citation: ", or "" if it has none."""
    authors = "; ".join(
        one_line(author.text).partition("[")[0] for author in report.findall("Citation/sAuthor")
    )
    title, journal, volume, year, pages, doi = (
        text(report, f"Citation/{tag}") for tag in ("sTitle", "sPubName", "sVol", "yrPubYr", "sPage", "sDOI")
    )
    place = one_line(f"{journal} {volume} {year and f'({year})'} {pages}")
    cited = ", ".join(filter(None, (authors, title, place, doi and f"doi:{doi}")))
    origin = text(report, "Citation/sDocumentOrigin")
    return origin if origin.startswith(CITATION) else cited and CITATION + cited


def own_sample_name(keywords: list[str]) -> str | None:
    """Return the sample's name from the keywords of a file that Virtual Lab exported, or else None."""
    for keyword in keywords:
        if keyword.startswith(f'{SAMPLE_KEYWORD}"'):
            try:
                return str(json.loads(keyword.removeprefix(SAMPLE_KEYWORD)))
            except ValueError:
                return None
    return None
