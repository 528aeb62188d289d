"""Estimates the parameters of the twin from a recorded run, so that rehearsals predict that very rig."""

from pathlib import Path
from typing import Any

import numpy as np
import tomlkit

from physics.constants import MPA, ROOM_K
from physics.parts.tube import TubeDesign
from virtuallab.analysis.dataset import Array
from virtuallab.base.errors import InputError
from virtuallab.base.files import write_whole
from virtuallab.base.settings_files import read_text
from virtuallab.engine.bench import Bench
from virtuallab.planning.benches import parse_bench
from virtuallab.planning.setups import stored_context
from virtuallab.records.run import Run
from virtuallab.samples.references import declared_reference
from virtuallab.simulator.twin_model import parameters_of
from virtuallab.subsystems.constants import CircuitConstants
from virtuallab.subsystems.tube.tube_points import VACUUM

NOISES = {"T_K": "temperature_noise_K", "p_MPa": "pressure_noise_MPa", "period_us": "period_noise_us"}
"""For each channel, the twin's parameter for its noise."""
SENSORS = {"T_K": "thermometer", "p_MPa": "gauge", "period_us": "counter"}
"""For each channel, the role that reads it."""
BLOCK = 40
"""The number of readings over which the bath's lag equation is integrated at a time."""
CALM_BLOCK = 10
"""About this many readings in a row fit between two steps of a piston."""
LEAST_SWING_K = 2.0
"""The temperature must change by this much for the lag of the bath to be estimated."""


def tune(run: Run | str | Path) -> dict[str, float]:
    """Estimate parameters of the twin from a recorded run, so that rehearsals predict your own rig.

    Depending on the rig and the run, it finds the lag of the bath, the noise of the sensors, the compliance
    of the pressure circuit and the constants of a vibrating tube.

    Parameters
    ----------
    run : Run, str or Path
        A run with its readings. One that changes temperature and pressure tells the most.

    Returns
    -------
    dict of str to float
        Values for the ``[simulation]`` table of a bench file. The names carry the units. Parameters that the
        run cannot determine are left out.

    Raises
    ------
    InputError
        If the run determines no parameter at all.

    Examples
    --------
    >>> import virtuallab
    >>> run = virtuallab.run("stabinger-first", "recorded.vlab", seed=1)
    >>> parameters = virtuallab.tune(run)
    >>> print(f"The cell lags {parameters['bath_lag_s']:.0f} s behind the bath")
    The cell lags 25 s behind the bath
    """
    run = run if isinstance(run, Run) else Run(run)
    bench, known = stored_context(run).bench, parameters_of(run.rig)
    found = _bath_lag(run) | _noises(run, bench) | _compliance(run, bench) | _tube(run, known)
    found = {name: float(f"{value:.6g}") for name, value in found.items() if name in known}
    if not found:
        raise InputError(f"{run.path}: too short to learn anything from. Use a run that changes temperature.")
    return found


def save_tuning(
    values: dict[str, float],
    rig: str,
    out: str | Path,
    bench: str | Path | None = None,
    overwrite: bool = False,
) -> None:
    """Copy `bench`, or write a new simulated one, to `out` with these `[simulation]` parameters.

    The comments of the bench file are kept. Raises InputError if it is for another rig.
    """
    text = read_text(Path(bench)) if bench else f'rig = "{rig}"\n'
    if (found := parse_bench(text, str(bench), Path(bench or out).parent).rig) != rig:
        raise InputError(f"{bench}: this is a {found} bench, but the run is of the {rig}.")
    document: Any = tomlkit.parse(text)
    document.setdefault("simulation", tomlkit.table()).update(values)
    write_whole(Path(out), tomlkit.dumps(document).encode(), overwrite=overwrite)


def _bath_lag(run: Run) -> dict[str, float]:
    """Estimate τ in dT/dt = (T_bath + offset − T)/τ, integrated over blocks so that noise adds no bias."""
    if "bath_K" not in run.channels():
        return {}
    (times, cell), (bath_times, bath) = run.readings("T_K"), run.readings("bath_K")
    if len(bath) < BLOCK or np.ptp(cell) < LEAST_SWING_K:
        return {}
    gap = np.interp(times, bath_times, bath) - cell
    area = np.concatenate([[0], np.cumsum((gap[1:] + gap[:-1]) / 2 * np.diff(times))])
    ends = np.arange(0, len(times), BLOCK)
    # A simulated rig starts cold again when its run is resumed.
    whole = np.abs(np.diff(cell[ends])) < 0.2 * np.diff(times[ends])
    design = np.column_stack([np.diff(area[ends]), np.diff(times[ends])])
    rate = np.linalg.lstsq(design[whole], np.diff(cell[ends])[whole])[0][0]
    return {"bath_lag_s": 1 / rate} if rate > 0 else {}


def _noises(run: Run, bench: Bench) -> dict[str, float]:
    """Estimate the standard deviation of each sensor's noise from second differences of its readings."""
    found = {}
    for channel in NOISES.keys() & run.channels():
        (times, values), spec = run.readings(channel), bench.instruments[SENSORS[channel]]
        # Second differences remove drift, if they are of readings close together and evenly spaced.
        gaps = np.diff(times)
        if len(gaps) < 10 * BLOCK:
            continue
        close = gaps < 2 * np.quantile(gaps, 0.25)
        steps = np.diff(values, 2)[close[1:] & close[:-1]]
        if len(steps) < 3 * BLOCK:
            continue
        steps = steps[: len(steps) // CALM_BLOCK * CALM_BLOCK].reshape(-1, CALM_BLOCK)
        # Their variance is six times the noise's.
        variances = (steps**2).mean(axis=1) / 6
        variance = variances[variances <= 3 * np.median(variances)].mean()
        changes = np.abs(np.diff(values))
        resolution = changes[changes > 1e-9].min(initial=np.inf)
        noise = np.sqrt(max(variance - resolution**2 / 12, 0.0))
        # Noise well below the last digit cannot be seen.
        if noise > 0.3 * resolution:
            found[NOISES[channel]] = noise * np.sqrt(len(spec.settings.get("channels", [1])))
    return found


def _compliance(run: Run, bench: Bench) -> dict[str, float]:
    """Estimate the relative growth of the circuit's volume per MPa.

    It follows from what the piston displaces along an isotherm of a reference liquid, beyond the compression
    of that liquid.
    """
    circuit = CircuitConstants.if_present(bench)
    if circuit is None or bench.by_hand("piston"):
        return {}
    piston, estimates = run.readings("piston_cm3"), []
    points = [p for p in run.all_points if p.time_s and p.calibrates and p.observation.declared.get("fluid")]
    refills = [event.time_s for event in run.events() if event.code == "fill_valve=open"]
    masses = []
    for point in points:
        fluid, p = declared_reference(point.observation.declared).fluid, point.p_MPa * MPA
        cold_cm3 = circuit.cold_cm3 - piston[1][piston[0] <= point.time_s][-1]
        masses.append(cold_cm3 * fluid.density(ROOM_K, p) + circuit.cell_cm3 * fluid.density(point.T_K, p))
    for index in range(1, len(points)):
        a, b = points[index - 1], points[index]
        same = abs(a.T_K - b.T_K) < 0.5 and not any(a.time_s < time_s < b.time_s for time_s in refills)
        if same and (rise := b.p_MPa - a.p_MPa):
            ratio = masses[index - 1] / masses[index]
            estimates.append(((ratio - 1) / (b.p_MPa - ratio * a.p_MPa), rise**2))
    if sum(weight for _, weight in estimates) < 25:
        return {}
    values, weights = np.array(estimates).T
    return {"circuit_compliance_per_MPa": max(float(np.average(values, weights=weights)), 0.0)}


def _tube(run: Run, known: dict[str, float]) -> dict[str, float]:
    """Fit the constants of the vibrating tube to the calibration points, if there are two references."""
    from scipy.optimize import least_squares

    seen = [each for each in run.calibration if "period_us" in each.readings]
    if len({each.kind for each in seen}) < 2:
        return {}
    T, p = np.array([[each.T_K, 0.0 if each.kind == VACUUM else each.p_MPa * MPA] for each in seen]).T
    rho = [
        declared_reference(e.declared).fluid.density(e.T_K, e.p_MPa * MPA) if e.kind != VACUUM else 0.0
        for e in seen
    ]
    names = ["empty_period_us", "mass_density_kg_m3"]
    names += ["period_per_K"] * int(np.ptp(T) > 5) + ["stiffness_per_MPa"] * int(np.ptp(p) > 5 * MPA)
    usual = {name.removeprefix("tube_"): value for name, value in known.items() if name.startswith("tube_")}
    scale = np.array([usual[name] for name in names])

    def misses(shares: Array) -> Array:
        tube = TubeDesign(**usual | dict(zip(names, shares * scale, strict=True)))
        periods = [1e6 * tube.period_s(*state) for state in zip(rho, T, p, strict=True)]
        return np.asarray(np.subtract(periods, [each.mean("period_us") for each in seen]))

    best = least_squares(misses, np.ones(len(names))).x * scale
    return {f"tube_{name}": value for name, value in zip(names, best, strict=True)}
