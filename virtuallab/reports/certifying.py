"""Turns the calibration run of a sensor into a certificate file that a bench file can refer to."""

from pathlib import Path

import numpy as np
import tomlkit
from numpy.polynomial import Polynomial

from virtuallab.base.errors import InputError
from virtuallab.base.files import write_whole
from virtuallab.instruments.spec import Certificate
from virtuallab.planning.setups import stored_context
from virtuallab.records.run import Run
from virtuallab.subsystems.constants import StandardsConstants
from virtuallab.subsystems.sensor_calibration import KINDS


def certify(run: Run | str | Path, out: str | Path, *, overwrite: bool = False) -> Certificate:
    """Write the certificate of a thermometer or a gauge from its calibration run.

    The correction is a quadratic from the sensor's raw reading to the reference value. U combines the
    uncertainty of the reference with the scatter about that curve.

    Parameters
    ----------
    run : Run, str or Path
        A completed run of a plan with `calibrate_sensor`.
    out : str or Path
        The TOML file to write. Name it as the sensor's `certificate` in your bench file.
    overwrite : bool, default False
        Whether to replace an existing file.

    Returns
    -------
    Certificate
        It has `polynomial`, `U` (k = 2, in K or MPa) and `U_relative`.

    Raises
    ------
    InputError
        If the run is not a completed calibration of a sensor, or `out` cannot be written.

    Examples
    --------
    >>> import virtuallab
    >>> plan = {
    ...     "rig": "pvt",
    ...     "sample": "water",
    ...     "calibrate_sensor": "thermometer",
    ...     "temperatures_K": [298.15, 303.15, 308.15],
    ...     "pressures_MPa": [10],
    ... }
    >>> run = virtuallab.run(plan, "thermometer.vlab", seed=1)
    >>> certificate = virtuallab.certify(run, "thermometer.toml")
    >>> print(f"U = {certificate.U:.3f} K; a reading of 300 K means {certificate.corrected(300.0):.3f} K")
    U = 0.005 K; a reading of 300 K means 300.003 K
    """
    run = run if isinstance(run, Run) else Run(run)
    context = stored_context(run)
    role = getattr(context.plan, "calibrate_sensor", None)
    if role is None or run.status != "completed":
        raise InputError(f"{run.path}: not a completed run of a plan with calibrate_sensor.")
    points, old = (
        [observation for observation in run.calibration if observation.kind == KINDS[role]],
        context.bench.instruments[role].certificate,
    )
    shown = np.array(
        [observation.T_K if role == "thermometer" else observation.p_MPa for observation in points]
    )
    reference = np.array([observation.mean("reference") for observation in points])
    applied = Polynomial(old.polynomial or [0.0, 1.0])
    raw = (shown - applied.coef[0]) / applied.coef[1]
    # The run's readings were corrected by the old certificate. Newton's method undoes that.
    for _ in range(20):
        raw -= (applied(raw) - shown) / applied.deriv()(raw)
    curve = Polynomial.fit(raw, reference, 2)
    scatter = float(np.sqrt(np.sum((curve(raw) - reference) ** 2) / (len(raw) - 3)))
    constants = StandardsConstants.of(context.bench)
    standard_U = constants.reference_U_K if role == "thermometer" else constants.barometer_U_MPa
    certificate = Certificate(
        reference=f"{'SIMULATED ' * run.simulated}{run.path.name}, {run.meta['started'][:10]}",
        U=float(f"{np.hypot(standard_U, 2 * scatter):.2g}"),
        U_relative=constants.tester_U_relative if role == "gauge" else 0.0,
        resolution=old.resolution,
        polynomial=[float(each.real) for each in curve.convert().coef],
        simulated_rig=run.meta["rig_seed"] if run.simulated else None,
        simulated_sensor=(old if old.simulated_rig is None else old.simulated_sensor)
        if run.simulated
        else None,
    )
    heading = (
        f"# The {role} of the {run.rig} rig, from {reference.min():.5g} to {reference.max():.5g}: "
        f"{len(raw)} points, residuals s = {scatter:.2g}\n"
    )
    text = heading + tomlkit.dumps(certificate.model_dump(exclude_none=True))
    write_whole(Path(out), text.encode(), overwrite=overwrite)
    return certificate
