"""Builds the tables of a scientific paper: samples, results, fits, uncertainty budget and comparisons.

The tables do not depend on a file format. `latex` and `word` typeset them.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

import numpy as np

from virtuallab.analysis.budget import coverage_in_words
from virtuallab.analysis.dataset import Array, Dataset
from virtuallab.analysis.fitting import Fit
from virtuallab.analysis.redlich_kister import ExcessFit
from virtuallab.analysis.statistics import Estimate
from virtuallab.base.errors import InputError
from virtuallab.records.model import CAVEATS, Chemical
from virtuallab.reports.digits import Rounded, as_published
from virtuallab.reports.document import SIMULATED, Document
from virtuallab.reports.rich_text import Text, joined, rich
from virtuallab.reports.rounding import places

SYMBOLS = {
    "rho_kg_m3": ("*ρ*", "kg·m⁻³"),
    "eta_mPa_s": ("*η*", "mPa·s"),
    "nu_mm2_s": ("*ν*", "mm²·s⁻¹"),
    "cp_kJ_kg_K": ("*c*_(p)", "kJ·kg⁻¹·K⁻¹"),
    "y": ("*y*", ""),
    "VE_cm3_mol": ("*V*^(E)", "cm³·mol⁻¹"),
    "deta_mPa_s": ("Δ*η*", "mPa·s"),
    "dnu_mm2_s": ("Δ*ν*", "mm²·s⁻¹"),
    "alpha_p_per_K": ("*α*_(p)", "K⁻¹"),
    "kappa_T_per_MPa": ("*κ*_(T)", "MPa⁻¹"),
    "internal_pressure_MPa": ("*π*", "MPa"),
    "B_cm3_mol": ("*B*", "cm³·mol⁻¹"),
    "V1_cm3_mol": ("*V*_(1)", "cm³·mol⁻¹"),
    "V2_cm3_mol": ("*V*_(2)", "cm³·mol⁻¹"),
    "V1E_cm3_mol": ("*V*_(1)^(E)", "cm³·mol⁻¹"),
    "V2E_cm3_mol": ("*V*_(2)^(E)", "cm³·mol⁻¹"),
}
"""For each quantity, its symbol in the markup of `rich_text.rich`, and its unit."""
NOT_STATED = "not stated"
T_HEAD, P_HEAD = rich("*T*/K"), rich("*p*/MPa")
IN_BRACKETS = "The number in brackets is the standard uncertainty of the last digits."


@dataclass(frozen=True)
class PaperTable:
    """One table of a paper, with every cell already formatted as text."""

    caption: Text
    header: Sequence[Text]
    rows: Sequence[Sequence[Text]]
    footnote: Text = ""
    prose: Sequence[int] = ()
    """The indices of the columns that hold words rather than numbers, and so may wrap."""


def paper_tables(document: Document) -> list[PaperTable]:
    """Return all tables that the document has data for. Raises InputError if every point is excluded.

    If the data are simulated, every caption says so, because a table may be copied out alone.
    """
    data = document.dataset.included()
    if not len(data):
        raise InputError(f"{data.source}: every point is excluded. Take one back in to write its tables.")
    tables = [_samples(data), _results(document, data)]
    tables += _of_fit(document.fit) if document.fit else []
    tables += excess_tables(document.excess) if document.excess else []
    tables += [*_budget(document), *_comparisons(document)]
    mark = f"({SIMULATED})" * data.simulated
    return [replace(table, caption=joined([table.caption, mark])) for table in tables]


def excess_tables(fit: ExcessFit) -> list[PaperTable]:
    """Return the table of the excess values and the table of their Redlich–Kister coefficients."""
    data, key = fit.dataset, fit.dataset.quantity.key
    most = max(len(state.coefficients) for state in fit.states)
    coefficients = PaperTable(
        rich("Redlich–Kister coefficients of {sample}, in {unit}", sample=data.sample, unit=SYMBOLS[key][1]),
        [T_HEAD, P_HEAD, *(rich(f"*A*_({k})") for k in range(most)), rich("*σ*")],
        [
            [
                f"{state.T_K:.2f}",
                _pressure(state.p_MPa),
                *map(_concise, state.parameters.values()),
                *[""] * (most - len(state.coefficients)),
                _two_digits(state.sigma),
            ]
            for state in fit.states
        ],
        joined([f"{fit.formula}.", IN_BRACKETS, *fit.warnings]),
    )
    partial = [name for name in fit.states[0].at(0.5) if name != key]
    published, rows = as_published(data), []
    for state in fit.states:
        for row in state.rows[np.argsort(fit.excess.x[state.rows])].tolist():
            found = state.at(float(fit.excess.x[row]))
            value = Estimate(data.values[row], 0.0 if data.u is None else data.u[row])
            excess = _concise(value) if value.u else _number(f"{data.values[row]:.{_places(state.sigma)}f}")
            at = [
                f"{state.T_K:.2f}",
                _pressure(state.p_MPa),
                f"{published.composition[f'x_{fit.excess.components[0]}'][row]:f}",
            ]
            rows.append([*at, excess, *(_concise(found[name]) for name in partial)])
    caption = data.quantity.label + " and partial molar volumes" * bool(partial)
    header = [T_HEAD, P_HEAD, rich("*x*_(1)"), *map(_heading, [key, *partial])]
    first, second = fit.excess.components
    return [PaperTable(f"{caption} of {first} (1) + {second} (2)", header, rows, IN_BRACKETS), coefficients]


def _samples(data: Dataset) -> PaperTable:
    chemicals = [each for each in data.chemicals if each.name] or [Chemical(data.sample)]
    rows = [
        [
            each.name,
            each.cas or NOT_STATED,
            f"{each.molar_mass_g:.6g}" if each.molar_mass_g else "",
            each.source or NOT_STATED,
            each.purity or NOT_STATED,
        ]
        for each in chemicals
    ]
    header: list[Text] = ["Chemical", "CAS number", rich("*M*/(g·mol⁻¹)"), "Source", "Purity"]
    return PaperTable("Samples", header, rows, prose=(0, 3, 4))


def _results(document: Document, data: Dataset) -> PaperTable:
    key, published = data.quantity.key, as_published(data)
    power = math.floor(math.log10(data.values.max())) if key == "y" and data.values.max() > 0 else 0
    shares = _fraction_columns(data)
    columns: list[tuple[Text, Rounded]] = [
        (_fraction_heading(name), published.composition[name]) for name in shares
    ]
    columns += [(T_HEAD, published.T_K)] + [(P_HEAD, published.p_MPa)] * bool(data.p_MPa.any())
    columns.append((_heading(key, power), [each.scaleb(-power) for each in published.values]))
    if published.U:
        columns.append((_heading(key, power, "U"), [each.scaleb(-power) for each in published.U]))
    doubts = {number: point.doubts for number, point in document.points.items() if point.doubts}
    rows = [
        [_number(f"{column[row]:f}") for _, column in columns] + ["†" * (number in doubts)] * bool(doubts)
        for row, number in enumerate(data.numbers)
    ]
    notes: list[Text] = [_state_uncertainties(document, data, shares)]
    if published.U:
        notes.append(rich("*U* is the combined expanded uncertainty (*k* = 2)."))
    else:
        notes.append(rich(f"*U*({SYMBOLS[key][0]}) is {NOT_STATED}."))
    notes += [f"† {'; '.join(dict.fromkeys(doubt for each in doubts.values() for doubt in each))}."] * bool(
        doubts
    )
    notes += [f"{note.rstrip('.')}." for note in data.notes if note.startswith(CAVEATS)]
    notes += [f"Point {number} is left out: {why}." for number, why in document.dataset.excluded.items()]
    return PaperTable(
        rich(
            f"{{label}} {SYMBOLS[key][0]} of {{sample}}{' at saturation' * data.saturated}",
            label=data.quantity.label,
            sample=data.sample,
        ),
        [heading for heading, _ in columns] + [""] * bool(doubts),
        rows,
        joined(notes),
    )


def _fraction_columns(data: Dataset) -> list[str]:
    """Return the keys of the composition columns, without a last component that follows from the rest."""
    found = []
    for basis in ("w_", "x_"):
        keys = [
            key
            for key, column in data.composition.items()
            if key.startswith(basis) and np.isfinite(column).all()
        ]
        found += keys[:-1] if len(keys) == len(data.chemicals) > 1 else keys
    return found


def _state_uncertainties(document: Document, data: Dataset, shares: list[str]) -> Text:
    """Return the footnote with the standard uncertainties of T, p and the composition."""

    def stated(symbol: Text, u: Array | None, unit: str = "") -> Text:
        ends = [] if u is None or not np.any(u > 0) else [u[u > 0].min(), u[u > 0].max()]
        texts = [
            f"{Decimal(f'{end:.1e}'):f}" for end in (ends[1:] if ends and ends[1] < 1.3 * ends[0] else ends)
        ]
        value = f"= {' to '.join(texts)}{unit}" if texts else NOT_STATED
        return rich("*u*({symbol}) {value}", symbol=symbol, value=value)

    state_u = document.state_u
    parts = [stated(rich("*T*"), state_u.get("T_K"), " K")]
    parts += [stated(rich("*p*"), state_u.get("p_MPa"), " MPa")] * bool(data.p_MPa.any())
    for name in shares:
        U = data.composition.get(f"U_{name}")
        parts.append(stated(_fraction_heading(name), None if U is None else U / 2))
    return rich("Standard uncertainties: {parts}.", parts=joined(parts, ", "))


def _of_fit(fit: Fit) -> Iterator[PaperTable]:
    """Yield the table of the coefficients, and the table of derived properties if there are any."""
    data = fit.dataset
    rows: list[list[Text]] = [
        [name, _number(text), _two_digits(fit.parameters[name].u) if fit.parameters[name].u else "held"]
        for name, text in fit.formatted().items()
    ]
    unit = SYMBOLS[data.quantity.key][1]
    rows.append([rich(f"*σ*{f'/({unit})' * bool(unit)}"), _two_digits(fit.sigma), ""])
    for name, value in (("AAD", fit.aad_percent), ("Bias", fit.bias_percent), ("Worst", fit.worst_percent)):
        rows.append([f"{name}/%", _two_digits(value), ""])
    notes: list[Text] = [f"{fit.formula}; T in K, p in MPa. {fit.n} points.", fit.basis, *fit.warnings]
    header: list[Text] = ["Coefficient", "Value", rich("*u*")]
    yield PaperTable(f"{fit.model.title} fit for {data.sample}", header, rows, joined(notes))

    derived = [fit.at(T, p) for T, p in zip(data.T_K.tolist(), data.p_MPa.tolist(), strict=True)]
    if keys := [key for key in derived[0] if key != data.quantity.key]:
        typical = {key: np.median([abs(each[key].value) for each in derived]) for key in keys}
        powers = {key: math.floor(math.log10(size)) if 0 < size < 0.1 else 0 for key, size in typical.items()}
        rows = [
            [f"{T:.2f}", _pressure(p), *(_concise(each[key], powers[key]) for key in keys)]
            for T, p, each in zip(data.T_K, data.p_MPa, derived, strict=True)
        ]
        header = [T_HEAD, P_HEAD, *(_heading(key, powers[key]) for key in keys)]
        yield PaperTable(f"Properties of {data.sample} derived from the fit", header, rows, IN_BRACKETS)


def _budget(document: Document) -> Iterator[PaperTable]:
    if (point := document.least_certain) is None or (result := point.result) is None:
        return
    key = document.dataset.quantity.key
    rows: list[list[Text]] = [
        [
            line.source,
            joined([_two_digits(line.u), line.unit]),
            _two_digits(abs(line.contribution)),
            f"{400 * (line.contribution / result.U) ** 2:.1f}",
        ]
        for line in result.budget
    ]
    rows.append(["Combined standard uncertainty", "", _two_digits(result.U / 2), "100"])
    rows.append([rich("Expanded uncertainty (*k* = 2)"), "", _two_digits(result.U), ""])
    yield PaperTable(
        f"Uncertainty budget at {point.T_K:.2f} K and {point.p_MPa:.4g} MPa, the least certain point",
        ["Source", "Standard uncertainty", _heading(key, 0, "u"), "Share/%"],
        rows,
        f"{coverage_in_words(result)}.",
        prose=(0,),
    )


def _comparisons(document: Document) -> Iterator[PaperTable]:
    rows = [
        [
            each.name,
            str(each.n),
            *(_two_digits(value) for value in (each.aad_percent, each.bias_percent, each.worst_percent)),
            each.basis,
        ]
        for each in document.comparisons
    ]
    if rows:
        header = ["Source", "Points", "AAD/%", "Bias/%", "Worst/%", "Compared"]
        note = "A deviation is 100·(this work − source)/source."
        yield PaperTable("Comparison with other sources", header, rows, note, prose=(0, 5))


def _heading(key: str, power: int = 0, of: str = "") -> Text:
    """Return a column heading with its unit, for values in multiples of 10**power.

    With `of`, such as "U", it is the heading of that uncertainty of the quantity.
    """
    symbol, unit = SYMBOLS[key]
    symbol = f"*{of}*({symbol})" if of else symbol
    unit = f"/({unit})" if "·" in unit else f"/{unit}" * bool(unit)
    return rich(f"10^({-power}) " * bool(power) + symbol + unit)


def _fraction_heading(key: str) -> Text:
    return rich(f"*{key[0]}*({{name}})", name=key[2:])


def _pressure(p_MPa: float) -> str:
    return f"{p_MPa:.{3 if p_MPa < 1 else 2}f}" if p_MPa else "sat."


def _places(u: float) -> int:
    return max(places(u), 0) if u else 4


def _concise(estimate: Estimate, power: int = 0) -> Text:
    """Format a value with its standard uncertainty in brackets, as in 0.1807(12)."""
    value, u = estimate.value / 10**power, estimate.u / 10**power
    return _number(f"{value:.{_places(u)}f}" + f"({round(u * 10 ** _places(u))})" * bool(u))


def _number(text: str) -> Text:
    """Typeset a formatted number with a true minus sign, and with any exponent as a power of ten."""
    digits, _, power = text.replace("-", "−").partition("e")
    return rich(f"{digits}×10^({power.replace('−0', '−').lstrip('+0')})") if power else digits


def _two_digits(value: float) -> Text:
    return _number(f"{value:#.2g}".rstrip("."))
