"""Formats the output of `fit redlich-kister`, as JSON and as text."""

from dataclasses import asdict
from typing import Any

from ui.cli.options import CommandOutput
from virtuallab.analysis.redlich_kister import ExcessFit, StateFit
from virtuallab.analysis.statistics import Estimate
from virtuallab.reports.rounding import to_uncertainty


def describe_fit(fit: ExcessFit, states: list[tuple[float, ...]]) -> CommandOutput:
    """Return the JSON fields and the text for a fit, with its values at each (T_K, p_MPa, x) of `states`."""
    data, asked = fit.dataset, [fit.at(*state) for state in states]
    masses = {each.name: each.molar_mass_g for each in data.chemicals}
    facts = {
        "model": "redlich-kister",
        "formula": fit.formula,
        "sample": data.sample,
        "simulated": data.simulated,
        "quantity": data.quantity.key,
        "components": [{"name": name, "molar_mass_g_mol": masses[name]} for name in fit.excess.components],
        "n": len(data),
        "aad_percent": max(map(fit.miss_percent, fit.states)),
        "points": _points(fit),
        "parameters": _entries(fit.parameters),
        "fits": [_state(state) for state in fit.states],
        "states": [dict(zip(("T_K", "p_MPa", "x"), state, strict=True)) for state in states],
        "at": [_entries(each) for each in asked],
        "outliers": [data.numbers[row] for row in fit.outliers],
        "warnings": fit.warnings,
        "notes": list(data.notes),
    }
    lines = [
        f"{fit.title}: {data.sample}" + " (SIMULATED)" * data.simulated,
        f"{fit.formula}; in {data.quantity.unit}",
        *(f"{name}: M = {masses[name]:g} g/mol" for name in fit.excess.components if masses[name]),
    ]
    for state in fit.states:
        lines.append(f"{state.label}: {len(state.rows)} points, σ = {state.sigma:.2g}")
        lines.append(_listed(state.parameters))
        lines.append(_listed({"at x₁ = 0.5": state.at(0.5)[data.quantity.key]} | state.dilute_by_symbol))
    for (T, p, x), found in zip(states, asked, strict=True):
        lines += [f"At {T:g} K, {p:g} MPa and x₁ = {x:g}", _listed(found)]
    lines.append("± is the standard uncertainty, from the scatter and from the pure ends.")
    return facts, "\n".join([*lines, *data.notes, *(f"Warning: {warning}" for warning in fit.warnings)])


def _points(fit: ExcessFit) -> list[dict[str, Any]]:
    """Return a JSON entry for each point, with its residual and what the fit gives at its composition."""
    data, key = fit.dataset, fit.dataset.quantity.key
    states = {row: state for state in fit.states for row in state.rows.tolist()}
    points = []
    for row, x in enumerate(fit.excess.x.tolist()):
        point = {"number": data.numbers[row], "x": x, "T_K": data.T_K[row], "p_MPa": data.p_MPa[row]}
        point |= {
            key: data.values[row],
            "u": None if data.u is None else data.u[row],
            "residual": fit.residuals[row],
        }
        for name, each in (states[row].at(x) if row in states else {}).items():
            point |= {} if name == key else {name: each.value, f"u_{name}": each.u}
        points.append(point)
    return points


def _state(state: StateFit) -> dict[str, Any]:
    """Return the JSON entry for the fit at one temperature and pressure."""
    return {
        "T_K": state.T_K,
        "p_MPa": state.p_MPa,
        "n": len(state.rows),
        "terms": len(state.coefficients),
        "sigma": state.sigma,
        "parameters": _entries(state.parameters),
        "infinite_dilution": _entries(state.infinitely_dilute),
    }


def _entries(estimates: dict[str, Estimate]) -> dict[str, dict[str, float]]:
    return {name: asdict(each) for name, each in estimates.items()}


def _listed(estimates: dict[str, Estimate]) -> str:
    """Return the estimates as one line of "name value ± u"."""
    return "  " + ", ".join(
        f"{name} {' ± '.join(to_uncertainty(each.value, each.u))}" for name, each in estimates.items()
    )
