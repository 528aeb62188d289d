"""Times one fall of the viscometer's body.

The cell is turned over to bring the body back, and turned upright while the digitiser records the coils.
"""

import math
from dataclasses import dataclass, replace
from statistics import fmean

from physics.constants import MPA
from physics.fluids.base import PropertyUnavailable
from virtuallab.base.text import translatable
from virtuallab.engine.conditions import Until
from virtuallab.engine.lab import Lab
from virtuallab.instruments.roles import Digitiser, Generator, Switch
from virtuallab.methods.viscometer.constants import ViscometerConstants
from virtuallab.methods.viscometer.peaks import BadWaveform, Clipped, passing_times_s
from virtuallab.records.model import Trace
from virtuallab.samples.references import planned_reference
from virtuallab.samples.sample import sample_named
from virtuallab.subsystems.record_checks import RepeatedTraceCheck

SAMPLES = 2000
"""The number of samples that a trace should have."""
SLOWEST_RATE_HZ = 3
FIRST_GUESS_S, USUALLY_WITHIN_S = 5.0, 150.0
"""The fall time that is tried first, and the longest that is tried for a thin liquid."""
S_PER_MPA_S, THICKEST_UNKNOWN_MPA_S = 15.0, 200.0
"""The longest fall time per mPa·s, and the viscosity that is assumed for an unknown liquid.

The first is about three times what the shipped bench's body takes.
"""
SPARE = 1.2
"""The factor by which the body gets more time than expected to cross the tube."""


@dataclass(frozen=True)
class Fall:
    """One timed fall: the time between the coils, the mean state meanwhile, and the coils' trace."""

    time_s: float
    T_K: float
    p_MPa: float
    trace: Trace


class FallFailed(BadWaveform):
    """A fall that could not be timed. It carries the trace, so that this can be stored."""

    def __init__(self, fault: BadWaveform, trace: Trace) -> None:
        super().__init__(fault.args[0], fault.peaks)
        self.trace = trace


def set_inverted(lab: Lab, on: float) -> None:
    """Turn the cell upside down, or upright if `on` is 0."""
    lab.instrument("solenoid", Switch).set_on(bool(on))
    lab.settings["inverted"] = float(on)


def set_excitation(lab: Lab, on: float) -> None:
    """Switch the sine wave that feeds the coils on or off."""
    generator, constants = lab.instrument("generator", Generator), ViscometerConstants.of(lab.bench)
    if on:
        generator.set_sine(constants.excitation_Hz, constants.excitation_Vpp)
    generator.set_output(bool(on))
    lab.settings["excitation"] = float(on)


def agree(times_s: list[float], share: float) -> bool:
    """Return whether every fall time is within the fraction `share` of their mean."""
    mean = fmean(times_s)
    return all(abs(time_s - mean) <= share * mean for time_s in times_s)


class FallTimer:
    """Drops the body and times its fall.

    The length of a trace must be set before the fall, so it is chosen from the previous fall time.
    """

    def __init__(self, lab: Lab) -> None:
        self._lab = lab
        self._digitiser = lab.instrument("digitiser", Digitiser)
        self._expected_s = FIRST_GUESS_S

    def fall(self, name: str) -> Fall:
        """Time one fall, and give its trace this name.

        If the trace shows no fall, the body is dropped again with other lengths of trace. Raises `FallFailed`
        if none shows one, or if the signal is clipped.
        """
        lab, failures = self._lab, []
        if not lab.settings.get("excitation"):
            lab.set("excitation", 1)
        for expected_s in self._guesses():
            trace, polls = self._drop(name, expected_s)
            lab.part(RepeatedTraceCheck).require_new("digitiser", trace)
            try:
                upper_s, lower_s = passing_times_s(
                    trace, self._digitiser.full_scale_V, ViscometerConstants.of(lab.bench).turning_s
                )
            except BadWaveform as fault:
                lab.show(trace)
                failures.append(FallFailed(fault, trace))
                if isinstance(fault, Clipped):
                    break
                continue
            time_s = self._expected_s = lower_s - upper_s
            trace = replace(trace, marks={"t₁": upper_s, "t₂": lower_s})
            lab.show(replace(trace, name=translatable("{name}: {time:.3f} s", name=name, time=time_s)))
            lab.publish("fall_s", time_s)
            return Fall(time_s, fmean(lab.recent("T_K", polls)), fmean(lab.recent("p_MPa", polls)), trace)
        self._expected_s = FIRST_GUESS_S
        raise max(reversed(failures), key=lambda failure: failure.peaks)

    def _guesses(self) -> list[float]:
        """Return the fall times in s to try: the previous one, and then ever longer ones.

        If the previous one was long, a short one comes last, because a long trace is too coarse to show a
        quick fall.
        """
        longest_s, guesses = self._lab.plan.falls.longest_s or self._longest_s(), [self._expected_s]
        while guesses[-1] < longest_s:
            guesses.append(min(3 * guesses[-1], longest_s))
        return guesses + [FIRST_GUESS_S] * (self._expected_s > FIRST_GUESS_S)

    def _longest_s(self) -> float:
        """Return the longest fall time that is worth waiting for with the liquid that was poured."""
        lab, name = self._lab, self._lab.declared.get("pour")
        sample = sample_named(lab.plan, name)
        if not (sample or name in lab.plan.known_fluids):
            return USUALLY_WITHIN_S
        fluid = (sample or planned_reference(lab.plan, str(name))).fluid
        try:
            eta_mPa_s = 1e3 * fluid.as_liquid("viscosity", lab.latest["T_K"], lab.latest["p_MPa"] * MPA)
        except PropertyUnavailable:
            eta_mPa_s = (sample and sample.facts.viscosity_mPa_s) or THICKEST_UNKNOWN_MPA_S
        # An estimate may be several times too low.
        return max(USUALLY_WITHIN_S, S_PER_MPA_S * eta_mPa_s * (1 + 2 * ("viscosity" in fluid.estimated)))

    def _drop(self, name: str, expected_s: float) -> tuple[Trace, int]:
        """Bring the body back and let it fall. Return the trace, and the number of polls that it lasted."""
        lab, constants = self._lab, ViscometerConstants.of(self._lab.bench)
        crossing_s = constants.turning_s + 1 + SPARE * constants.travel_in_coil_gaps * expected_s
        rate_Hz = max(round(SAMPLES / crossing_s), SLOWEST_RATE_HZ)
        try:
            set_inverted(lab, 1)
            lab.wait(crossing_s, translatable("The body is returning"))
            self._digitiser.start(rate_Hz, math.ceil(crossing_s * rate_Hz))
        finally:
            set_inverted(lab, 0)
        lab.wait(crossing_s, translatable("The body is falling"))
        lab.wait_until(
            Until(self._digitiser.finished, translatable("The digitiser has not finished")), timeout_s=120
        )
        return Trace(name, 0.0, 1 / rate_Hz, self._digitiser.fetch_V(), "V"), math.ceil(
            crossing_s / lab.poll_s
        )
