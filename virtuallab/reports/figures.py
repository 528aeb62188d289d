"""Draws the figures of exports and reports with matplotlib."""

import base64
import io
import warnings
from collections.abc import Mapping
from itertools import cycle
from typing import TYPE_CHECKING

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from virtuallab.analysis.curves import abscissa, along_curve, curves
from virtuallab.records.model import Chart
from virtuallab.reports.document import SIMULATED, Document

if TYPE_CHECKING:
    from virtuallab.analysis.monte_carlo import Distribution

MARKERS = "os^Dv<>ph"
MOST_ISOTHERMS_NAMED = 12
"""A plot with more curves than this has no legend."""
LOGARITHMIC = ("eta_mPa_s", "nu_mm2_s", "y")
"""The quantities that get a logarithmic axis if their values span a wide range."""


def as_png(document: Document) -> bytes:
    """Return the main plot as PNG: the deviations if there are comparisons, or else the isotherms."""
    return rendered(_main(document), "png")


def as_svg(document: Document) -> bytes:
    """Return the main plot as SVG: the deviations if there are comparisons, or else the isotherms."""
    return rendered(_main(document), "svg")


def _main(document: Document) -> Figure:
    return deviations(document) if document.comparisons else isotherms(document)


def rendered(figure: Figure, kind: str) -> bytes:
    """Return the figure as the contents of an image file. `kind` is ``png`` or ``svg``."""
    data = io.BytesIO()
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure.savefig(data, format=kind, dpi=200)
    return data.getvalue()


def embedded(figure: Figure) -> str:
    """Return the figure as a data URL, for an image inside an HTML page."""
    return "data:image/svg+xml;base64," + base64.b64encode(rendered(figure, "svg")).decode()


def isotherms(document: Document) -> Figure:
    """Plot the points with their U and the fitted curves, and below them the residuals of any fit."""
    excess, fit = document.excess, document.fit
    everything = excess.dataset if excess else document.dataset
    data, count = everything.included(), 2 if fit or excess else 1
    figure = Figure(figsize=(7, 2.8 + 1.4 * count), layout="constrained")
    panels = figure.subplots(count, sharex=True, squeeze=False, height_ratios=[3, 1.2][:count])[:, 0]
    axis = abscissa(everything)
    x, groups = axis.values[np.isin(everything.numbers, data.numbers)], curves(data, axis.key)
    for index, ((label, rows), marker) in enumerate(zip(groups, cycle(MARKERS))):
        style = {"color": f"C{index % 10}", "marker": marker, "markersize": 4, "linestyle": "none"}
        values, U = data.values[rows], None if data.u is None else 2 * data.u[rows]
        panels[0].errorbar(x[rows], values, U, label=_plain(label), **style)
        if excess:
            along = np.linspace(0, 1, 101)
            for state in (state for state in excess.states if rows[0] in state.rows):
                panels[0].plot(along, state.predict(along), color=style["color"], linewidth=0.9)
            panels[1].errorbar(x[rows], excess.residuals[rows], **style)
        elif fit:
            T, p = along_curve(data, rows, axis.key)
            panels[0].plot(
                T if axis.key == "T_K" else p, fit.predict(T, p), color=style["color"], linewidth=0.9
            )
            percent = 100 * (1 - fit.predict(data.T_K[rows], data.p_MPa[rows]) / values)
            panels[1].errorbar(x[rows], percent, None if U is None else 100 * U / values, **style)
    if left_out := [number in everything.excluded for number in everything.numbers if everything.excluded]:
        limits = panels[0].get_ylim()
        panels[0].plot(
            axis.values[left_out], everything.values[left_out].clip(*limits), "kx", label="excluded"
        )
    if count > 1:
        panels[1].axhline(0, color="0.5", linewidth=0.7)
        panels[1].set_ylabel("Residual" if excess else "Residual / %")
    if data.quantity.key in LOGARITHMIC and len(data) and data.values.max() > 30 * data.values.min() > 0:
        panels[0].set_yscale("log")
    panels[0].set_ylabel(f"{data.quantity.symbol} / {data.quantity.unit}")
    panels[-1].set_xlabel(_plain(axis.label))
    name = "".join(c if c.isprintable() else " " for c in everything.sample)
    panels[0].set_title(
        f"{name} ({SIMULATED})" if everything.simulated else name, parse_math=False, fontsize=10
    )
    if panels[0].get_legend_handles_labels()[0] and len(groups) <= MOST_ISOTHERMS_NAMED:
        figure.legend(
            *panels[0].get_legend_handles_labels(), loc="outside right upper", frameon=False, fontsize=8
        )
    return figure


def deviations(document: Document) -> Figure:
    """Plot the deviations from each source against T, and also against p if that varies.

    A grey band shows the median of our own U.
    """
    ours, sources = document.dataset.included(), document.comparisons
    columns = {"T_K": "T / K"}
    if np.ptp(np.concatenate([each.dataset.p_MPa for each in sources])) > 0.5:
        columns["p_MPa"] = "p / MPa"
    figure = Figure(figsize=(7, 3.6), layout="constrained")
    panels = figure.subplots(1, len(columns), sharey=True, squeeze=False)[0]
    for axes, (column, label) in zip(panels, columns.items(), strict=True):
        if ours.u is not None:
            U = float(np.median(200 * ours.u / ours.values))
            axes.axhspan(-U, U, color="0.92", label="our U, median")
        axes.axhline(0, color="0.5", linewidth=0.7)
        for each, marker in zip(sources, cycle(MARKERS)):
            axes.plot(
                getattr(each.dataset, column),
                each.percent,
                marker,
                markersize=4,
                label=f" {_plain(each.name)}",
            )
        axes.set_xlabel(label)
    panels[0].set_ylabel("100·(ours − theirs)/theirs")
    figure.suptitle(_plain(ours.sample) + f" ({SIMULATED})" * ours.simulated, fontsize=10)
    figure.legend(
        *panels[0].get_legend_handles_labels(), loc="outside lower center", ncols=2, frameon=False, fontsize=8
    )
    return figure


def _plain(text: str) -> str:
    """Return the text without unprintable characters, and so that matplotlib reads no formula in it."""
    return "".join(c if c.isprintable() else " " for c in text).replace("$", r"\$")


def chart(described: Chart) -> Figure:
    """Draw a `Chart`, such as a calibration curve, as a small figure."""
    figure, axes = _small()
    for curve, marker in zip(described.curves, cycle(MARKERS)):
        axes.plot(curve.x, curve.y, "-" if curve.joined else marker, markersize=4, label=curve.label)
    axes.set(xlabel=described.x_label, ylabel=described.y_label)
    axes.set_title(described.title, fontsize=10)
    if any(curve.label for curve in described.curves):
        for text in axes.legend(frameon=False, fontsize=7).get_texts():
            text.set_parse_math(False)
    return figure


def histograms(distributions: Mapping[str, "Distribution"]) -> Figure:
    """Draw a histogram of each Monte Carlo distribution, with its 95 % interval. The keys are titles."""
    figure = Figure(figsize=(7, 1.9), layout="constrained")
    for axes, (label, each) in zip(
        figure.subplots(1, len(distributions), squeeze=False)[0], distributions.items(), strict=True
    ):
        axes.hist(each.samples, 40, color="0.65")
        for end in (each.low, each.high):
            axes.axvline(end, color="k", linestyle="--", linewidth=0.8)
        axes.set_yticks([])
        axes.locator_params("x", nbins=2)
        axes.tick_params(labelsize=7)
        axes.set_title(label, fontsize=8)
    return figure


def _small() -> tuple[Figure, Axes]:
    figure = Figure(figsize=(5, 3), layout="constrained")
    return figure, figure.subplots()
