"""Formats the output of `fit` for an equation in T and p, as JSON and as text."""

from dataclasses import asdict
from typing import Any

from ui.cli.options import CommandOutput
from virtuallab.analysis.choosing import Outcomes
from virtuallab.analysis.fitting import LABELS, Fit
from virtuallab.analysis.monte_carlo import Cancelled, Distribution, MonteCarlo, monte_carlo
from virtuallab.analysis.statistics import Estimate

States = list[tuple[float, float]]
"""Pairs of a temperature in K and a pressure in MPa."""


def describe_fit(fitted: Fit, states: States, spread: MonteCarlo | None) -> CommandOutput:
    """Return the JSON fields and the text for a fit, with its properties at `states`.

    If a Monte Carlo result is given as `spread`, its uncertainties replace the linear ones.
    """
    facts = _facts(fitted, states, spread)
    return facts, _text(fitted, states, facts)


def describe_fits(outcomes: Outcomes, states: States) -> CommandOutput:
    """Return the JSON fields and the text for one fit per sample, with the reason for each that failed."""
    outputs = {
        label: describe_fit(each, states, None) for label, each in outcomes.items() if isinstance(each, Fit)
    }
    refused = {label: str(each) for label, each in outcomes.items() if label not in outputs}
    facts = {
        "fits": [{"label": label, **facts} for label, (facts, _) in outputs.items()],
        "refused": [{"label": label, "reason": reason} for label, reason in refused.items()],
    }
    texts = [f"{label}\n{text}" for label, (_, text) in outputs.items()]
    return facts, "\n\n".join(texts + [f"{label}\nNot fitted: {reason}" for label, reason in refused.items()])


def describe_comparison(outcomes: Outcomes) -> tuple[list[dict[str, Any]], str]:
    """Return the JSON rows and a text table that compare the fits of several equations."""
    rows, lines = (
        [],
        [f"{'Model':16}{'Fitted':>7}{'AAD / %':>10}{'Bias / %':>10}{'Worst / %':>11}  Parameters"],
    )
    for key, each in outcomes.items():
        if isinstance(each, Fit):
            rows.append(_facts(each, [], None))
            free = [f"{name} = {value.value:.5g}" for name, value in each.parameters.items() if value.u]
            figures = f"{each.aad_percent:10.3g}{each.bias_percent:10.2g}{each.worst_percent:11.3g}"
            lines.append(f"{key:16}{len(free):7}{figures}  {', '.join(free)}")
        else:
            rows.append({"model": key, "refused": str(each)})
            lines.append(f"{key:16}  not fitted: {each}")
    return rows, "\n".join(lines)


def monte_carlo_with_progress(fitted: Fit, states: States, trials: int, seed: int) -> MonteCarlo:
    """Run Monte Carlo, and show its progress on standard error. Ctrl-C cancels it."""
    from rich.console import Console
    from rich.progress import Progress

    console = Console(stderr=True)
    bar = Progress(console=console, transient=True, redirect_stdout=False)
    task, tenths = bar.add_task("Monte Carlo", total=1.0), 0

    def show(share: float) -> bool:
        nonlocal tenths
        bar.update(task, completed=share)
        if not console.is_terminal and int(10 * share) > tenths and (bar.tasks[0].elapsed or 0) > 1:
            tenths = int(10 * share)
            console.print(f"Monte Carlo: {10 * tenths} %")
        return True

    try:
        if console.is_terminal:
            bar.start()
        return monte_carlo(fitted, states, trials, seed, show)
    except KeyboardInterrupt:
        raise Cancelled("Monte Carlo was cancelled.") from None
    finally:
        if console.is_terminal:
            bar.stop()


def _entries(linear: dict[str, Estimate], spread: dict[str, Distribution]) -> dict[str, dict[str, float]]:
    """Return the estimates as JSON entries, with the Monte Carlo figures where there are any."""
    entries = {name: asdict(estimate) for name, estimate in linear.items()}
    for name, each in spread.items():
        entries[name] |= {
            "u": each.u,
            "u_linear": linear[name].u,
            "mean": each.mean,
            "low": each.low,
            "high": each.high,
        }
    return entries


def _facts(fitted: Fit, states: States, spread: MonteCarlo | None) -> dict[str, Any]:
    statistics = ("n", "sigma", "aad_percent", "bias_percent", "worst_percent", "worst_number", "weighted")
    beyond = [
        f"{T:g} K, {p:g} MPa is outside the range of the data."
        for T, p in states
        if fitted.extrapolated(T, p)
    ]
    return {
        "model": fitted.model.key,
        "formula": fitted.formula,
        "sample": fitted.dataset.sample,
        "simulated": fitted.dataset.simulated,
        **{name: getattr(fitted, name) for name in statistics},
        "parameters": _entries(fitted.parameters, spread.parameters if spread else {}),
        "covariance": fitted.covariance.tolist(),
        "states": [{"T_K": T, "p_MPa": p} for T, p in states],
        "at": [_entries(fitted.at(*state), spread.at[i] if spread else {}) for i, state in enumerate(states)],
        "monte_carlo": spread and {key: getattr(spread, key) for key in ("trials", "seed", "lost", "basis")},
        "outliers": [fitted.dataset.numbers[row] for row in fitted.outliers],
        "warnings": [*fitted.warnings, *beyond],
        "notes": list(fitted.dataset.notes),
    }


def _text(fitted: Fit, states: States, facts: dict[str, Any]) -> str:
    def row(name: str, value: str, entry: dict[str, float]) -> str:
        line = f"  {name} {value:>20}   " + (f"u = {entry['u']:.2g}" if entry["u"] else "held")
        if entry["u"] and "u_linear" in entry:
            line += f" (linear {entry['u_linear']:.2g}), 95 % from {entry['low']:.7g} to {entry['high']:.7g}"
        return line

    data = fitted.dataset
    lines = [
        f"{fitted.model.title}{', weighted' * fitted.weighted}: {data.sample}"
        + " (SIMULATED)" * data.simulated,
        f"{fitted.formula}; T in K, p in MPa, {data.quantity.symbol} in {data.quantity.unit}",
        f"{fitted.n} points, σ = {fitted.sigma:.3g} {data.quantity.unit}, AAD {fitted.aad_percent:.3g} %, "
        f"bias {fitted.bias_percent:.2g} %, worst {fitted.worst_percent:.3g} % (point {fitted.worst_number})",
        *(row(f"{name:6}", text, facts["parameters"][name]) for name, text in fitted.formatted().items()),
    ]
    for (T, p), entries in zip(states, facts["at"], strict=True):
        lines.append(f"At {T:g} K and {p:g} MPa")
        lines += [row(f"{LABELS[key]:38}", f"{each['value']:.7g}", each) for key, each in entries.items()]
    spread = facts["monte_carlo"]
    lines.append(spread["basis"] if spread else fitted.basis)
    return "\n".join([*lines, *facts["notes"], *(f"Warning: {warning}" for warning in facts["warnings"])])
