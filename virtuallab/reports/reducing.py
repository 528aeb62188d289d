"""Reduces raw readings that were taken without this program to results, and stores them as a run.

The readings go through the same working equation and uncertainty budget as those of a normal run.
"""

from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Any

from virtuallab.base.errors import InputError
from virtuallab.base.settings_files import locate, parse_toml, read_text
from virtuallab.engine.bench import Bench
from virtuallab.engine.context import Context, evaluate_point
from virtuallab.engine.method import Method
from virtuallab.engine.plan import Plan
from virtuallab.engine.run_results import RunResults
from virtuallab.formats.raw_readings import Interpretation, RawReadings, read_rows
from virtuallab.formats.tables import ReadOptions
from virtuallab.methods.register import method_of
from virtuallab.planning.benches import load_bench, parse_bench, stored_bench
from virtuallab.planning.plans import anchor_files, plan_from
from virtuallab.planning.setups import BenchSource, initial_meta
from virtuallab.records.model import SAMPLE, Event, Point
from virtuallab.records.run import DAMAGE, Run
from virtuallab.records.writer import RunWriter
from virtuallab.samples.sample import samples_of

PlanKeys = Mapping[str, Any] | str | Path | None


def reduce(
    rig: str,
    table: str | Path,
    out: str | Path,
    *,
    bench: BenchSource = None,
    sample: str | None = None,
    plan: PlanKeys = None,
    options: ReadOptions | None = None,
    overwrite: bool = False,
) -> Run:
    r"""Calculate results and uncertainties from a table of raw readings, and store them as a run.

    Parameters
    ----------
    rig : str
        The rig whose working equation and budget apply, such as ``densimeter``.
    table : str or Path
        The readings of the reference fluids and the sample. The manual lists the columns for each rig. A file
        from ``export(..., raw=True)`` brings its own plan and bench.
    out : str or Path
        The run file to write.
    bench : Bench, str or Path, optional
        Your certificates and constants. If neither this nor the table gives a bench, the shipped one is
        assumed, and every result from real readings says so.
    sample : str, optional
        Which fluid of the table is the sample. By default it is the one without a reference equation.
    plan : mapping, str or Path, optional
        More about the sample or the method, in the keys of a plan file. It needs no temperatures or
        pressures.
    options : ReadOptions, optional
        Units and other facts that the table does not state.
    overwrite : bool, default False
        Whether to replace an existing run file.

    Returns
    -------
    Run
        The new run. Its events name the rows that were left out.

    Raises
    ------
    InputError
        If the table cannot be read, no row gives a result, or the bench or plan is for another rig.

    Examples
    --------
    A density from the periods of a vibrating tube, calibrated with water and nitrogen:

    >>> import virtuallab
    >>> from pathlib import Path
    >>> _ = Path("periods.csv").write_text(
    ...     "fluid,T_K,p_MPa,period_us\n"
    ...     "water,313.14,5.999,4098.4288\n"
    ...     "nitrogen,313.14,5.999,3903.4507\n"
    ...     "batch 7,313.14,5.999,4060.8258\n"
    ... )
    >>> run = virtuallab.reduce("densimeter", "periods.csv", "batch7.vlab")
    >>> result = run.points[0].result
    >>> print(f"{run.sample}: {result.value:.1f} ± {result.U:.1f} kg/m³")
    batch 7: 811.8 ± 0.4 kg/m³
    """
    method, table, out = method_of(rig), Path(table), Path(out)
    if out.exists() and table.exists() and out.samefile(table):
        raise InputError(f"{out}: this is the table itself. Choose another name.")
    rows, keys = read_rows(table, method.raw_table.columns, options), _keys_of(plan, method)
    found = _as_exported(rows, method) if rows.settings else _interpreted(rows, method, sample, keys)
    simulated = any("SIMULATED" in note for note in rows.notes)
    context = Context(_plan(method, found, keys, rows.source), _bench(rig, bench, rows, found, simulated))
    try:
        points = _evaluated(method, context, found)
    except (*DAMAGE, ArithmeticError) as error:
        raise InputError(
            f"{table}: these readings cannot be worked out ({error}). It needs: {method.raw_table.layout}."
        ) from None
    if not any(point.result for point in points):
        reason = next(
            (point.refusal for point in points if point.refusal), f"It needs: {method.raw_table.layout}."
        )
        raise InputError(f"{table}: no row gives a result. {reason}")
    entries = initial_meta(method, context, simulated=simulated) | {
        "status": "completed",
        "driven_by": "reduce",
        "reduced_from": table.name,
    }
    events = [
        Event(0.0, "info", f"Reduced from {table.name}", "reduce"),
        *(Event(0.0, "info", text, "reduce") for text in found.remarks),
    ]
    events += [Event(0.0, "warning", text, "left-out") for text in _left_out(rows, found, points)]
    with closing(RunWriter.create(out, entries, [], durable=False, overwrite=overwrite)) as writer:
        writer.append([], events, [], points)
    return Run(out)


def _keys_of(plan: PlanKeys, method: Method[Any]) -> dict[str, Any]:
    """Return the keys of the user's partial plan, reading them from its file if it is one."""
    if plan is None or isinstance(plan, Mapping):
        return dict(plan or {})
    path = locate(plan, "plans")
    keys = parse_toml(read_text(path), str(path))
    if keys.get("rig", method.rig) != method.rig:
        raise InputError(f"{path}: this plan is for the {keys['rig']}, not the {method.rig}.")
    anchor_files(method.plan_type, keys, path.parent)
    return keys


def _interpreted(
    rows: RawReadings, method: Method[Any], sample: str | None, keys: Mapping[str, Any]
) -> Interpretation:
    """Sort the rows into calibration and sample observations, by the rules of the rig.

    The plan's name for the sample is used only if the table has a fluid of that name.
    """
    named = keys.get("sample")
    try:
        return method.raw_table.interpret(rows, sample or (named if named in rows.fluids else None))
    except InputError as error:
        raise InputError(f"{error} The columns are: {method.raw_table.layout}.") from None


def _as_exported(rows: RawReadings, method: Method[Any]) -> Interpretation:
    """Return the observations and the plan of a table that `export` wrote with ``raw=True``."""
    plan = rows.settings.get("plan")
    if (
        not isinstance(plan, dict)
        or plan.get("rig") != method.rig
        or not isinstance(rows.settings.get("bench"), dict)
    ):
        raise InputError(f"{rows.source}: these are not the readings of a {method.rig}.")
    # The plan holds copies of all that it needs, and a table must not make us open other files.
    for table, key in list(method.plan_type.file_places(plan)):
        del table[key]
    return Interpretation(rows.observations, plan)


def _plan(method: Method[Any], found: Interpretation, keys: Mapping[str, Any], source: str) -> Plan:
    """Build the plan to store with the run. A sample that is not known is declared as a new one."""
    states = [
        seen for seen in found.observations if seen.kind == SAMPLE and seen.T_K > 0
    ] or found.observations
    data = {
        "rig": method.rig,
        "temperatures_K": [round(seen.T_K, 2) for seen in states[:1]] or [300.0],
        "pressures_MPa": [max(round(seen.p_MPa, 2), 0.01) for seen in states[:1]] or [1.0],
        **found.plan,
        **keys,
    }
    data.pop("calibration", None)
    plan = plan_from(dict(data), source, "", Path())
    try:
        samples_of(plan)
    except InputError:
        if plan.mixture or plan.sample.lower() in (method.samples() if method.samples else ()):
            return plan
        return plan_from(data | {"new_sample": {}}, source, "", Path())
    return plan


def _bench(rig: str, given: BenchSource, rows: RawReadings, found: Interpretation, simulated: bool) -> Bench:
    """Return the bench to evaluate with, including any constants that the table states.

    For real readings it is marked as live, so that the results name every figure that was only assumed.
    """
    if given is None and rows.settings:
        return stored_bench(rows.settings["bench"], rows.source)
    bench = (
        given
        if isinstance(given, Bench)
        else load_bench(given)
        if given
        else parse_bench(f'rig = "{rig}"', rig, Path())
    )
    if bench.rig != rig:
        raise InputError(f"{given}: this is a {bench.rig} bench, but the readings are of the {rig}.")
    if not simulated and bench.rig_seed is not None:
        raise InputError(f"{given}: a simulated certificate says nothing about real readings.")
    changes = {
        "constants": bench.constants | dict(found.constants),
        "inherited": [name for name in bench.inherited if name not in (*found.constants, "disc_MPa")],
    }
    return bench.model_copy(update=changes | ({} if simulated else {"mode": "live", "served": None}))


def _evaluated(method: Method[Any], context: Context[Any], found: Interpretation) -> list[Point]:
    """Return the points with their results.

    They are evaluated twice, because the uncertainty of a point may depend on the values of its neighbours.
    """
    points = [Point(number, None, 0.0, seen) for number, seen in enumerate(found.observations, 1)]
    context = replace(context, calibration=[point.observation for point in points if point.calibrates])
    for _ in range(2):
        context = replace(context, run_results=RunResults.of(points))
        points = [
            evaluate_point(point, method.evaluate, context) if point.is_sample else point for point in points
        ]
    return points


def _left_out(rows: RawReadings, found: Interpretation, points: Sequence[Point]) -> list[str]:
    """Return a warning for each fluid that was not used, and for each row that gave no result."""
    used = {seen.declared.get("row") for seen in found.observations}
    merged = {seen.kind for seen in found.observations if "row" not in seen.declared}
    names = dict.fromkeys(
        seen.declared["fluid"]
        for seen in rows.observations
        if seen.declared["row"] not in used and seen.declared["fluid"].lower() not in merged
    )
    refused = [
        f"Row {point.observation.declared['row']} has no result: {point.refusal}"
        for point in points
        if point.refusal
    ]
    return [
        *(f"The rows of {name} are left out: it is neither the sample nor a reference" for name in names),
        *refused,
    ]
