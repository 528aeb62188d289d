"""10⁴ Tait refits of 120 points, against a loop of scipy's least_squares."""

import time
from importlib import resources

import numpy as np
from scipy.optimize import least_squares

from virtuallab.analysis.choosing import fit
from virtuallab.analysis.monte_carlo import monte_carlo

STATE = (313.15, 20.0)


def measure(trials: int = 10_000) -> dict[str, float]:
    with resources.as_file(resources.files("physics.fluids") / "data" / "amine_density.csv") as path:
        fitted = fit("tait", path, where={"sample": "MDEA30"})
    started = time.process_time()
    batched = monte_carlo(fitted, [STATE], trials, seed=1)
    batched_s = time.process_time() - started

    # The loop has draws of its own, and also starts each refit from the best fit.
    random, best = np.random.default_rng(2), fitted.solution.parameters
    started = time.process_time()
    looped = np.empty((len(best), trials))
    for trial in range(trials):
        y = random.normal(fitted.observed, fitted.sigma)
        looped[:, trial] = least_squares(lambda x, y: fitted.curve(x) - y, best, args=(y,), x_scale="jac").x
    loop_s = time.process_time() - started

    ours = [*batched.parameters.values(), *batched.at[0].values()]
    theirs = [*looped, *fitted.derived(looped, *STATE).values()]
    return {
        "Monte Carlo, batched, CPU s": batched_s,
        "Monte Carlo, loop of least_squares, CPU s": loop_s,
        "Monte Carlo, times faster than the loop": loop_s / batched_s,
        "Monte Carlo, largest difference in spread, %": max(
            100 * abs(each.u / float(np.std(samples, ddof=1)) - 1)
            for each, samples in zip(ours, theirs, strict=True)
        ),
    }
