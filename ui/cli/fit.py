"""The command that fits an equation."""

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option

from ui.cli import options
from virtuallab.base.errors import InputError

if TYPE_CHECKING:
    from virtuallab.analysis.fitting import Fit
    from virtuallab.analysis.monte_carlo import Distribution, MonteCarlo
    from virtuallab.analysis.statistics import Estimate


def fit(
    model: Annotated[str, Argument(help="tait, vft, cp, mst, ts5, ts6 or pcsaft.")],
    file: Annotated[Path, Argument(help="A run, a table or a ThermoML file.")],
    where: options.Where = None,
    data_set: options.DataSet = None,
    at: Annotated[
        list[str] | None,
        Option(metavar="T_K,p_MPa", help="A state to give properties at; pcsaft takes T_K,p_MPa,x too."),
    ] = None,
    trials: Annotated[int | None, Option(help="Monte Carlo refits; 10000 is usual.")] = None,
    seed: Annotated[int, Option(help="Of the Monte Carlo draws.")] = 0,
    weighted: Annotated[bool, Option("--weighted", help="Weight each point by 1/u².")] = False,
    report: Annotated[Path | None, Option(metavar="FILE.html", help="Write a report.")] = None,
    figure: Annotated[Path | None, Option(metavar="FILE.png|svg", help="Write a figure.")] = None,
    by: Annotated[
        str | None, Option(metavar="all|isotherm|isotherm-composition", help="pcsaft: a k_ij for each.")
    ] = None,
    compare: Annotated[bool, Option("--compare", help="pcsaft: compare the published parameters.")] = False,
    component: Annotated[
        list[str] | None,
        Option(metavar="NAME=M,m,sigma,epsilon", help="pcsaft: your own, in g/mol, 1, Å and K."),
    ] = None,
    start: Annotated[float | None, Option(help="pcsaft: the first k_ij tried; 0 unless given.")] = None,
    unit: options.Units = None,
    quantity: options.Quantities = None,
    decimal: options.Decimal = None,
    encoding: options.Encoding = None,
    sheet: options.Sheet = None,
    grid: options.Grid = None,
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Fit an equation to a run or a table."""
    from virtuallab.analysis.dataset import load_dataset
    from virtuallab.analysis.fitting import fit_dataset
    from virtuallab.analysis.models import find_model

    mixture = model.lower() == "pcsaft"
    foreign = (
        {"--trials": trials, "--report": report, "--figure": figure}
        if mixture
        else {"--by": by, "--compare": compare or None, "--component": component or None, "--start": start}
    )
    if given := [flag for flag, value in foreign.items() if value is not None]:
        raise InputError(f"fit {model} does not take {', '.join(given)}. Leave that out.")
    states = [] if mixture else [_state(text) for text in at or []]
    _check_output(report, "--report", (".html",), overwrite)
    _check_output(figure, "--figure", (".png", ".svg"), overwrite)
    dataset = load_dataset(
        file,
        "rho_kg_m3" if mixture else find_model(model).quantity,
        where=options.chosen(where),
        data_set=data_set,
        options=options.read_options(unit, quantity, decimal, encoding, sheet, grid),
        compositions=mixture,
    )
    if mixture:
        from ui.cli.fit_pcsaft import outcome

        found = outcome(dataset, at or [], component or [], by or "all", start or 0.0, weighted, compare)
        options.report(as_json, *found)
        return
    fitted = fit_dataset(model, dataset, weighted=weighted)
    spread = None if trials is None else _monte_carlo(fitted, states, trials, seed)
    facts = _facts(fitted, states, spread)
    for out in filter(None, (report, figure)):
        from virtuallab.reports.exporting import export_analysis

        export_analysis(dataset, out, fit=fitted, monte_carlo=spread, overwrite=overwrite)
    options.report(as_json, facts, _text(fitted, states, facts))


def _state(text: str) -> tuple[float, float]:
    try:
        T_K, p_MPa = map(float, text.split(","))
    except ValueError:
        raise InputError(
            f"--at takes T_K,p_MPa with decimal points, as in 313.15,20, not {text!r}."
        ) from None
    return T_K, p_MPa


def _check_output(path: Path | None, flag: str, endings: tuple[str, ...], overwrite: bool) -> None:
    """Before the trials, which may take long."""
    if path and path.suffix.lower() not in endings:
        raise InputError(f"{path}: {flag} takes a name that ends in {' or '.join(endings)}.")
    if path and path.exists() and not overwrite:
        raise InputError(f"{path}: exists already. Choose another name, or add --overwrite.")


def _monte_carlo(fitted: "Fit", states: list[tuple[float, float]], trials: int, seed: int) -> "MonteCarlo":
    from rich.console import Console
    from rich.progress import Progress

    from virtuallab.analysis.monte_carlo import Cancelled, monte_carlo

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


def _entries(linear: dict[str, "Estimate"], spread: dict[str, "Distribution"]) -> dict[str, dict[str, float]]:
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


def _facts(fitted: "Fit", states: list[tuple[float, float]], spread: "MonteCarlo | None") -> dict[str, Any]:
    statistics = ("n", "sigma", "aad_percent", "bias_percent", "worst_percent", "worst_number", "weighted")
    beyond = [
        f"{T:g} K, {p:g} MPa is outside the range of the data."
        for T, p in states
        if fitted.extrapolated(T, p)
    ]
    return {
        "model": fitted.model.key,
        "formula": fitted.model.formula,
        "sample": fitted.dataset.sample,
        "simulated": fitted.dataset.simulated,
        **{name: getattr(fitted, name) for name in statistics},
        "parameters": _entries(fitted.parameters, spread.parameters if spread else {}),
        "covariance": fitted.covariance.tolist(),
        "states": [{"T_K": T, "p_MPa": p} for T, p in states],
        "at": [_entries(fitted.at(*state), spread.at[i] if spread else {}) for i, state in enumerate(states)],
        "monte_carlo": spread and {key: getattr(spread, key) for key in ("trials", "seed", "lost", "basis")},
        "warnings": [*fitted.warnings, *beyond],
        "notes": list(fitted.dataset.notes),
    }


def _text(fitted: "Fit", states: list[tuple[float, float]], facts: dict[str, Any]) -> str:
    from virtuallab.analysis.fitting import LABELS

    def row(name: str, value: str, entry: dict[str, float]) -> str:
        line = f"  {name} {value:>20}   " + (f"u = {entry['u']:.2g}" if entry["u"] else "held")
        if entry["u"] and "u_linear" in entry:
            line += f" (linear {entry['u_linear']:.2g}), 95 % from {entry['low']:.7g} to {entry['high']:.7g}"
        return line

    data = fitted.dataset
    lines = [
        f"{fitted.model.title}{', weighted' * fitted.weighted}: {data.sample}"
        + " (SIMULATED)" * data.simulated,
        f"{fitted.model.formula}; T in K, p in MPa, {data.quantity.symbol} in {data.quantity.unit}",
        f"{fitted.n} points, σ = {fitted.sigma:.3g} {data.quantity.unit}, AAD {fitted.aad_percent:.3g} %, "
        f"bias {fitted.bias_percent:.2g} %, worst {fitted.worst_percent:.3g} % (point {fitted.worst_number})",
        *(row(f"{name:6}", text, facts["parameters"][name]) for name, text in fitted.formatted().items()),
    ]
    for (T, p), entries in zip(states, facts["at"], strict=True):
        lines.append(f"At {T:g} K and {p:g} MPa")
        lines += [row(f"{LABELS[key]:38}", f"{each['value']:.7g}", each) for key, each in entries.items()]
    spread = facts["monte_carlo"]
    lines.append(
        spread["basis"] if spread else "u is the standard uncertainty from the fit's covariance alone."
    )
    return "\n".join([*lines, *facts["notes"], *(f"Warning: {warning}" for warning in facts["warnings"])])
