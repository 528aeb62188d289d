"""Adds smooth random ripples to simulated results, to imitate a real sample.

A simulated sample follows its equation exactly. A real one does not, and so needs more points. `suggest` uses
the ripples to avoid dropping too many.
"""

from dataclasses import replace

import numpy as np

from virtuallab.analysis.dataset import Dataset

MISFIT = {"rho_kg_m3": 1e-4, "eta_mPa_s": 0.005, "cp_kJ_kg_K": 0.001, "y": 0.05}
"""The relative RMS size of the ripples: about as much as the usual equations miss the shipped tables."""
MOST_HALF_WAVES = 5


def perturbed(dataset: Dataset, whole: Dataset, seed: int) -> Dataset:
    """Return the data set with random ripples in T and p that its equation cannot follow.

    The ripples are laid over the range of states of `whole`, so one seed gives the same ripples to any part
    of it. They can be added to the results, because every working equation passes so small a change of the
    sample straight through.
    """
    orders = np.arange(MOST_HALF_WAVES + 1)
    weights = np.random.default_rng(seed).standard_normal((len(orders), len(orders)))
    total = orders[:, None] + orders
    weights *= (total >= 2) & (total <= MOST_HALF_WAVES)

    def ripples(data: Dataset) -> np.ndarray:
        along_T, along_p = (
            np.cos(np.pi * np.outer((own - span.min()) / max(np.ptp(span), 1.0), orders))
            for own, span in ((data.T_K, whole.T_K), (data.p_MPa, whole.p_MPa))
        )
        return np.asarray(np.einsum("ni,ij,nj->n", along_T, weights, along_p))

    size = MISFIT[dataset.quantity.key] / np.sqrt(np.mean(ripples(whole) ** 2))
    return replace(dataset, values=dataset.values * (1 + size * ripples(dataset)))
