"""Injects standards and samples of the cell into the HPLC, and finds the area of the solute's peak."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from statistics import fmean

from virtuallab.analysis.peaks import Peak, find_peaks, integrate
from virtuallab.base.text import translatable
from virtuallab.engine.conditions import Until
from virtuallab.engine.lab import Lab
from virtuallab.engine.panel import CLOSED
from virtuallab.instruments.roles import Chromatograph
from virtuallab.methods.solubility.equation import STANDARD
from virtuallab.records.model import SAMPLE, Observation, Trace
from virtuallab.subsystems.record_checks import RepeatedTraceCheck

DELIVERY_TIMEOUT_S = 4 * 3600.0
"""The longest wait for the HPLC's software to save a chromatogram."""
INJECTING_S = 30.0
"""How long the sampling valve stays in its inject position."""
SATURATION_S = 20 * 3600.0
"""A point is flagged if the cell has had less than this time to saturate."""
DOUBTFUL_BASELINE = translatable("The baseline under the peak is doubtful")
STATE_READINGS = 40
"""The number of readings of temperature and pressure that make a point's state."""


def run_standard(lab: Lab, mg_L: float) -> Observation:
    """Have the operator inject a standard, and return its area and chromatogram as an observation.

    The observation is flagged if it has no peak, a saturated peak or a doubtful baseline.
    """
    peak, trace = _chromatogram(lab, lambda: lab.hand("standard", f"{mg_L:g}"))
    flags = (
        [translatable("No peak was found")]
        if peak is None
        else [translatable("The detector was saturated")] * peak.saturated
    )
    flags += [DOUBTFUL_BASELINE] * bool(peak and peak.doubt)
    readings = {
        "area": [peak.area if peak else 0.0],
        "T_K": lab.recent("T_K", 1),
        "p_MPa": lab.recent("p_MPa", 1),
    }
    return Observation(STANDARD, readings, {"mg_L": mg_L, "solute": lab.plan.sample}, (trace,), tuple(flags))


def sample_cell(lab: Lab) -> Observation:
    """Inject samples of the cell until the last few areas agree, and return them as one observation.

    Each sample lowers the pressure, so the state that is reported is the one before the first. The
    observation is flagged if the areas never agree, a baseline is doubtful, or the cell may not be saturated.
    """
    stability, flags = lab.plan.stability, _saturation_flags(lab)
    state = {key: lab.recent(key, STATE_READINGS) for key in ("T_K", "p_MPa")}
    taken: defaultdict[str, list[float]] = defaultdict(list)
    traces, saturated, doubtful = [], False, False
    for _ in range(stability.samples + stability.extra):
        taken["sample_K"].append(fmean(lab.recent("T_K", 5)))
        taken["sample_MPa"].append(fmean(lab.recent("p_MPa", 5)))
        peak, trace = _chromatogram(lab, lambda: _turn_valve(lab))
        taken["area"].append(peak.area if peak else 0.0)
        traces.append(trace)
        saturated |= bool(peak and peak.saturated)
        doubtful |= bool(peak and peak.doubt)
        last = taken["area"][-stability.samples :]
        if len(last) == stability.samples and all(
            abs(a - fmean(last)) <= stability.agreement * fmean(last) for a in last
        ):
            break
    else:
        flags.append(translatable("Successive areas did not agree"))
    flags += [DOUBTFUL_BASELINE] * doubtful
    readings = state | {key: values[-stability.samples :] for key, values in taken.items()}
    declared = {"saturated": saturated, "all_areas": taken["area"]}
    return Observation(SAMPLE, readings, declared, tuple(traces), tuple(flags))


def _saturation_flags(lab: Lab) -> list[str]:
    """Return a flag if the cell may not be saturated: unstirred, being fed, or sampled too early."""
    if lab.declared["stirrer"] != "on":
        return [translatable("The cell was not stirred, so it is far from saturated")]
    if lab.declared["feed_valve"] != CLOSED:
        return [translatable("The feed valve was open, so fresh CO₂ dilutes the cell")]
    since_s = max(
        lab.changed_at_s.get(key, 0.0) for key in ("stirrer", "feed_valve", "load", "bath_K", "bath_on")
    )
    if lab.now() - since_s < SATURATION_S:
        return [
            translatable(
                "Sampled after {hours:.1f} h, but saturation takes about a day",
                hours=(lab.now() - since_s) / 3600,
            )
        ]
    return []


def _turn_valve(lab: Lab) -> None:
    """Turn the sampling valve to inject, and back to load."""
    lab.set("inject", 1)
    lab.wait(INJECTING_S, translatable("Injecting"))
    lab.set("inject", 0)


def _chromatogram(lab: Lab, inject: Callable[[], None]) -> tuple[Peak | None, Trace]:
    """Call `inject`, wait for the chromatogram, and return the solute's peak (or None) and the trace."""
    hplc = lab.instrument("hplc", Chromatograph)
    arrived: list[Trace] = []

    def has_arrived() -> bool:
        arrived.extend(filter(None, [hplc.delivered()]))
        return bool(arrived)

    hplc.expect()
    inject()
    lab.wait_until(
        Until(has_arrived, translatable("Waiting for the chromatogram's file")), timeout_s=DELIVERY_TIMEOUT_S
    )
    lab.part(RepeatedTraceCheck).require_new("hplc", arrived[0])
    trace, peak = arrived[0], _solute_peak(lab, arrived[0])
    if peak:
        trace = replace(trace, marks={"start": peak.start_s, "apex": peak.time_s, "end": peak.end_s})
    lab.publish("area", peak.area if peak else 0.0)
    lab.show(trace)
    return peak, trace


def _solute_peak(lab: Lab, trace: Trace) -> Peak | None:
    """Return the peak between the operator's limits, or else the largest near the retention time."""
    start_s, end_s = lab.settings.get("peak_start_s", 0.0), lab.settings.get("peak_end_s", 0.0)
    if trace.start_s <= start_s < end_s <= trace.times_s[-1]:
        return integrate(trace, start_s, end_s)
    near = [
        peak
        for peak in find_peaks(trace)
        if abs(peak.time_s - lab.plan.retention_s) <= lab.plan.retention_window_s
    ]
    return max(near, key=lambda peak: peak.area, default=None)
