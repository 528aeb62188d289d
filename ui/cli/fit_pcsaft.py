"""Runs `fit pcsaft`, and formats its output as JSON and as text."""

from dataclasses import asdict
from math import isfinite
from typing import Any

from ui.cli.options import CommandOutput
from virtuallab.analysis.dataset import Dataset
from virtuallab.analysis.pcsaft import MixtureFit, compare_sets, fit_mixture, parse_component
from virtuallab.base.errors import InputError


def fit_and_describe(
    dataset: Dataset, at: list[str], own: list[str], by: str, start: float, weighted: bool, compare: bool
) -> CommandOutput:
    """Fit PC-SAFT's k_ij to the densities of a binary mixture, and return the JSON fields and the text.

    `at` holds the values of `--at`, and `own` those of `--component`, as typed. `by` says how to group the
    points, and `start` is the first k_ij tried. With `compare`, the published parameter sets are fitted too.
    """
    states, components = list(map(_parse_state, at)), list(map(parse_component, own))
    fitted = fit_mixture(dataset, by=by, weighted=weighted, components=components, start=start)
    sets = compare_sets(fitted, start) if compare else {}
    data, reference = fitted.dataset, fitted.reference_percent
    facts = {
        "model": "pcsaft",
        "sample": data.sample,
        "simulated": data.simulated,
        "weighted": weighted,
        "components": [each._asdict() for each in fitted.components],
        **_statistics(fitted),
        "states": [dict(zip(("T_K", "p_MPa", "x"), state, strict=False)) for state in states],
        "at": [{key: asdict(each) for key, each in fitted.at(*state).items()} for state in states],
        "groups": [{"T_K": each.T_K, "x": each.x, **_statistics(each)} for each in fitted.groups],
        "sets": [{"name": name, **_statistics(each)} for name, each in sets.items()],
        "left_out": [{"number": number, "reason": why} for number, why in fitted.left_out],
        "numbers": data.numbers,
        "deviations_percent": fitted.deviations_percent.tolist(),
        "reference": None
        if reference is None
        else {
            "aad_percent": fitted.reference_aad_percent,
            "deviations_percent": [each if isfinite(each) else None for each in reference.tolist()],
        },
        "warnings": fitted.warnings,
        "notes": data.notes,
    }
    return facts, _text(fitted, sets, at, facts)


def _parse_state(text: str) -> tuple[float, ...]:
    try:
        state = tuple(map(float, text.split(",")))
    except ValueError:
        state = ()
    if len(state) not in (2, 3):
        raise InputError(f"--at takes T_K,p_MPa or T_K,p_MPa,x, as in 350,20,0.95, not {text!r}.")
    return state


def _statistics(fitted: MixtureFit) -> dict[str, Any]:
    names = ("n", "sigma", "aad_percent", "bias_percent", "worst_percent")
    return {**{name: getattr(fitted, name) for name in names}, "parameters": {"k_ij": asdict(fitted.k_ij)}}


def _table(heading: str, fits: dict[str, MixtureFit]) -> list[str]:
    width = max(map(len, [heading, *fits]))
    rows = [
        f"  {name:{width}} {each.n:6} {each.k_ij.value:9.4f} {each.k_ij.u:9.2g} "
        f"{each.aad_percent:9.3f} {each.worst_percent:9.3f}"
        for name, each in fits.items()
    ]
    return [f"  {heading:{width}} points      k_ij         u   AAD / % worst / %", *rows] if rows else []


def _text(fitted: MixtureFit, sets: dict[str, MixtureFit], at: list[str], facts: dict[str, Any]) -> str:
    data, first = fitted.dataset, fitted.components[0].name
    groups = {
        f"{each.T_K:.2f} K" + (f", x({first}) = {each.x:.4f}" if each.x else ""): each
        for each in fitted.groups
    }
    lines = [
        f"PC-SAFT{', weighted' * fitted.weighted}: {data.sample}" + " (SIMULATED)" * data.simulated,
        *(
            f"  {c.name}: M = {c.molar_mass_g:g} g/mol, m = {c.m:g}, σ = {c.sigma_angstrom:g} Å, "
            f"ε/k = {c.epsilon_K:g} K"
            for c in fitted.components
        ),
        f"{fitted.n} points, σ = {fitted.sigma:.3g} kg/m³, AAD {fitted.aad_percent:.3g} %, "
        f"bias {fitted.bias_percent:.2g} %, worst {fitted.worst_percent:.3g} %",
        f"  k_ij = {fitted.k_ij.value:.5f}   u = {fitted.k_ij.u:.2g}",
        *_table("Group", groups),
        *_table("Parameter set", sets),
    ]
    for text, entries in zip(at, facts["at"], strict=True):
        lines.append("At {}: ρ = {value:.7g} kg/m³   u = {u:.2g}".format(text, **entries["rho_kg_m3"]))
    for why in dict.fromkeys(why for _, why in fitted.left_out):
        numbers = ", ".join(str(number) for number, each in fitted.left_out if each == why)
        lines.append(f"Left out, because {why}: {numbers}.")
    aad = fitted.reference_aad_percent
    lines.append(
        "CoolProp's multi-fluid model gives no densities for this mixture."
        if aad is None
        else f"The measured densities deviate from CoolProp's multi-fluid model by {aad:.3g} % (AAD)."
    )
    lines.append("u is the standard uncertainty from the scatter about the fit alone.")
    return "\n".join([*lines, *data.notes, *(f"Warning: {each}" for each in fitted.warnings)])
