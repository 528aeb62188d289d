"""The `fit` command, which fits an equation to a run or a table.

This module checks the flags and chooses the kind of fit. `fit_surface`, `fit_excess` and `fit_pcsaft` format
the output of each kind.
"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option

from ui.cli import options
from ui.cli.options import CommandOutput
from virtuallab.base.errors import InputError

if TYPE_CHECKING:
    from virtuallab.analysis.dataset import Dataset

MODELS = (
    "Density: tait, ts5, ts6, virial, saturation. Viscosity: vft. Heat capacity: cp. Solubility: mst, "
    "chrastil, expanded-liquid, expanded-gas. Binary mixtures: redlich-kister, pcsaft."
)
FLAGS_BY_KIND = {
    "pcsaft": {"--by", "--compare", "--component", "--start", "--weighted"},
    "redlich-kister": {"--terms", "--pure", "--report", "--figure"},
    "--each": {"--each", "--weighted", "--absolute", "--solute"},
    "": {"--trials", "--report", "--figure", "--compare", "--weighted", "--absolute", "--solute"},
}
"""The special flags that each kind of fit takes. The key "" is for one equation in T and p."""


def fit(
    model: Annotated[str, Argument(help=MODELS)],
    file: Annotated[Path, Argument(help="A run, a table or a ThermoML file.")],
    where: options.Where = None,
    data_set: options.DataSet = None,
    of: options.Of = None,
    each: Annotated[bool, Option("--each", help="Fit every sample or composition separately.")] = False,
    at: Annotated[
        list[str] | None,
        Option(metavar="T_K,p_MPa", help="Give properties at this state; T_K,p_MPa,x for a mixture."),
    ] = None,
    trials: Annotated[int | None, Option(help="The number of Monte Carlo trials; 10000 is usual.")] = None,
    seed: Annotated[int, Option(help="The seed of the Monte Carlo trials.")] = 0,
    weighted: Annotated[bool, Option("--weighted", help="Weight each point by 1/u².")] = False,
    absolute: Annotated[bool, Option("--absolute", help="Fit the value itself, not its logarithm.")] = False,
    compare: Annotated[
        bool, Option("--compare", help="Add the other equations; for pcsaft, the published parameters.")
    ] = False,
    report: Annotated[
        Path | None, Option(metavar="FILE.html|tex|docx", help="Write a report, or a paper's tables.")
    ] = None,
    figure: Annotated[Path | None, Option(metavar="FILE.png|svg", help="Write a figure.")] = None,
    solute: Annotated[list[str] | None, Option(metavar="KEY=VALUE", help="A constant of the solid.")] = None,
    terms: Annotated[
        int | None, Option(help="redlich-kister: the number of terms; by default an F-test chooses it.")
    ] = None,
    pure: Annotated[
        list[str] | None,
        Option(
            metavar="NAME=SOURCE", help="redlich-kister: the source of a pure component that the file lacks."
        ),
    ] = None,
    by: Annotated[
        str | None,
        Option(metavar="all|isotherm|isotherm-composition", help="pcsaft: fit one k_ij to each such group."),
    ] = None,
    component: Annotated[
        list[str] | None,
        Option(metavar="NAME=M,m,sigma,epsilon", help="pcsaft: your own parameters, in g/mol, 1, Å and K."),
    ] = None,
    start: Annotated[float | None, Option(help="pcsaft: the starting value of k_ij; by default 0.")] = None,
    unit: options.Units = None,
    quantity: options.Quantities = None,
    decimal: options.Decimal = None,
    encoding: options.Encoding = None,
    sheet: options.Sheet = None,
    grid: options.Grid = None,
    molar_mass: options.MolarMass = None,
    pressure: options.Pressure = None,
    temperature: options.Temperature = None,
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Fit an equation to a run or a table."""
    from virtuallab.analysis import choosing
    from virtuallab.formats.tables.options import constants_in

    kind = model.lower() if model.lower() in FLAGS_BY_KIND else "--each" * each
    used = {"each": each, "trials": trials, "weighted": weighted, "absolute": absolute, "compare": compare}
    given = {"report": report, "figure": figure, "solute": solute, "terms": terms, "pure": pure}
    _refuse_unsuitable_flags(model, kind, {**used, **given, "by": by, "component": component, "start": start})
    _check_output(report, "--report", (".html", ".tex", ".docx"), overwrite)
    _check_output(figure, "--figure", (".png", ".svg"), overwrite)
    reading = options.read_options(
        unit, quantity, decimal, encoding, sheet, grid, molar_mass, pressure, temperature
    )
    within: dict[str, Any] = {"where": options.row_filter(where), "data_set": data_set, "options": reading}
    choices: dict[str, Any] = {"weighted": weighted, "absolute": absolute}
    if solute:
        choices["solute"] = constants_in(solute)
    outs = [out for out in (report, figure) if out]

    if kind == "--each":
        return options.report(as_json, *_fit_each(model, file, _parse_states(at, 2), within | choices))
    dataset = choosing.dataset_for(model, file, of=of, **within)
    if kind == "pcsaft":
        from ui.cli.fit_pcsaft import fit_and_describe

        output = fit_and_describe(
            dataset, at or [], component or [], by or "all", start or 0.0, weighted, compare
        )
    elif kind == "redlich-kister":
        ends = dict(options.split_pair(text, "--pure") for text in pure or [])
        output = _fit_excess(dataset, _parse_states(at, 3), terms, ends, outs)
    else:
        output = _fit_surface(model, dataset, _parse_states(at, 2), choices, trials, seed, compare, outs)
    return options.report(as_json, *output)


def _fit_surface(
    model: str,
    dataset: "Dataset",
    states: list[Any],
    choices: dict[str, Any],
    trials: int | None,
    seed: int,
    compare: bool,
    outs: list[Path],
) -> CommandOutput:
    """Fit one equation in T and p, with Monte Carlo and a comparison if asked, and write the files `outs`."""
    import virtuallab
    from ui.cli import fit_surface

    fitted = virtuallab.fit(model, dataset, **choices)
    spread = None if trials is None else fit_surface.monte_carlo_with_progress(fitted, states, trials, seed)
    facts, text = fit_surface.describe_fit(fitted, states, spread)
    if compare:
        facts["models"], table = fit_surface.describe_comparison(
            virtuallab.compare_models(dataset, **choices)
        )
        text += f"\n\n{table}"
    for out in outs:
        virtuallab.export_analysis(dataset, out, fit=fitted, monte_carlo=spread, overwrite=True)
    return facts, text


def _fit_each(model: str, file: Path, states: list[Any], choices: dict[str, Any]) -> CommandOutput:
    """Fit every sample in the file separately. Raise an error only if none can be fitted."""
    import virtuallab
    from ui.cli import fit_surface

    outcomes = virtuallab.fit_each(model, file, **choices)
    errors = [each for each in outcomes.values() if isinstance(each, Exception)]
    if len(errors) == len(outcomes):
        raise type(errors[0])(
            f"{errors[0]} None of the {len(errors)} samples can be fitted. For the compositions of one T "
            "and p, use redlich-kister."
        )
    return fit_surface.describe_fits(outcomes, states)


def _fit_excess(
    dataset: "Dataset", states: list[Any], terms: int | None, pure: dict[str, str], outs: list[Path]
) -> CommandOutput:
    """Fit the Redlich–Kister equation, and write the files `outs`."""
    import virtuallab
    from ui.cli.fit_excess import describe_fit

    fitted = virtuallab.fit("redlich-kister", dataset, terms=terms, pure=pure)
    output = describe_fit(fitted, states)
    for out in outs:
        virtuallab.export_analysis(dataset, out, fit=fitted, overwrite=True)
    return output


def _refuse_unsuitable_flags(model: str, kind: str, given: dict[str, Any]) -> None:
    """Raise `InputError` if a flag was given that this kind of fit does not take."""
    used = [
        f"--{name}"
        for name, value in given.items()
        if value is not None and value is not False and value != []
    ]
    if foreign := [flag for flag in used if flag not in FLAGS_BY_KIND[kind]]:
        raise InputError(
            f"fit {model}{' --each' * (kind == '--each')} does not take {', '.join(foreign)}. Leave that out."
        )


def _parse_states(texts: list[str] | None, count: int) -> list[tuple[float, ...]]:
    """Parse the values of `--at`, each of which must hold `count` numbers."""
    names, example = ("T_K,p_MPa", "313.15,20") if count == 2 else ("T_K,p_MPa,x", "298.15,0.1,0.5")
    states = []
    for text in texts or []:
        try:
            states.append(tuple(map(float, text.split(","))))
        except ValueError:
            states.append(())
        if len(states[-1]) != count:
            raise InputError(f"--at takes {names} with decimal points, as in {example}, not {text!r}.")
    return states


def _check_output(path: Path | None, flag: str, endings: tuple[str, ...], overwrite: bool) -> None:
    """Refuse a wrong file ending or an existing file early, because Monte Carlo may take long."""
    if path and path.suffix.lower() not in endings:
        raise InputError(f"{path}: {flag} takes a name that ends in {' or '.join(endings)}.")
    if path and path.exists() and not overwrite:
        raise InputError(f"{path}: exists already. Choose another name, or add --overwrite.")
