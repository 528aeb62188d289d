"""Cross-checks the gauge against the piston's travel, and stops a piston that the gauge does not follow.

Pushing on a sealed fluid must raise its pressure. Travel is *blind* until the gauge has responded to it about
as strongly as the fluid's stiffness demands. *Stiffness* is dp/dV in MPa/cm³, and *softness* is its inverse.
The *ceiling* is the pressure halfway from the bench's limit to its rupture disc.
"""

import math
from collections import deque
from functools import partial

from physics.constants import MPA, ROOM_K
from physics.fluids.base import Fluid, PropertyUnavailable
from virtuallab.base.errors import InputError
from virtuallab.base.text import translatable
from virtuallab.engine.bench import SECOND_MPA
from virtuallab.engine.cross_checks import UnexplainedJump, formatted_reading
from virtuallab.engine.lab import Lab
from virtuallab.samples.references import planned_reference
from virtuallab.samples.sample import sample_named
from virtuallab.subsystems import valves
from virtuallab.subsystems.constants import (
    CircuitConstants,
    PistonConstants,
    RoomConstants,
    ShutCellConstants,
)
from virtuallab.subsystems.plan_checks.phases import lowest_liquid_MPa
from virtuallab.subsystems.pressure import gauges

STIFFEST_MPA_CM3 = 100.0
"""The stiffness with which the pressure controller starts. No response below it is called too stiff."""
SOFTER = 4.0
"""A response still counts if it is up to this many times weaker than expected."""
MOST_AIR = 0.1
"""The largest fraction of the circuit's volume that may be air, at atmospheric pressure."""
JUST_MEASURED_S = 120.0
"""For this long, a measured stiffness sets the response that is expected."""


class PistonCrossCheck:
    """Limits the piston's blind travel, and compares each step with the gauge's response.

    `PistonDrive` calls `allow` and `begin` before each step, and `check_step` after it. The alarms are:

    - ``no-response``: the blind travel exceeds the bench's limit for it, `response_cm3`, or could take the
      pressure to the ceiling.
    - ``wrong-way``: the pressure moved against the piston.
    - ``too-stiff``: the pressure moved further than any fluid allows.
    - ``atmosphere``: a piston that pushes on a gas is to advance while the gauge reads below the atmosphere.

    The attribute `jump` is the ``pressure-jump`` cross-check, for the time in which the piston stands still.
    """

    def __init__(self, lab: Lab) -> None:
        self._lab, self._constants = lab, PistonConstants.of(lab.bench)
        self._circuit = CircuitConstants.if_present(lab.bench)
        self._atmosphere_MPa = RoomConstants.of(lab.bench).atmosphere_MPa
        self._heating_MPa_K = ShutCellConstants.of(lab.bench).heating_MPa_K
        self._least_MPa = gauges.least_response_MPa(lab.bench)
        self._blind_cm3 = self._response_MPa = self._wrong_way_MPa = self._probe_cm3 = 0.0
        self._blind_from_MPa = 0.0
        self._stiffness, self._measured_s = math.nan, -math.inf
        self._touched_s = lab.disturbed_s
        self._full_response_s = lab.now()
        """When the gauge last responded as the liquid alone demands. A weaker response proves less."""
        self._fluids: dict[str, Fluid] = {}
        self.still_since_s = -math.inf
        """When the piston last came to rest. It is infinite while a step is under way."""
        self._steps: deque[tuple[float, float]] = deque(maxlen=40)
        """The start time and the size in cm³ of each of the last steps."""
        self.jump = UnexplainedJump(
            "pressure-jump",
            "p_MPa",
            partial(gauges.jump_MPa, lab.bench),
            gauges.JUMP_MPA_S,
            lambda lab, since_s, step: since_s < self.still_since_s or not valves.shut(lab),
            gauges.JUMP_ADVICE,
        )

    def allow(self, travel_cm3: float, *, regulating: bool) -> float:
        """Return the travel in cm³ that may be made in place of the one asked for, or trip if none may.

        Forward travel is positive. In a sealed circuit it is cut to the blind travel that is still allowed,
        and backward travel is never cut. While `regulating`, forward travel may be replaced by a test step
        that is large enough to show on the gauge. Near the pressure limit that step goes backward.
        """
        lab = self._lab
        if not valves.sealed(lab):
            self._clear_blind_travel()
            return travel_cm3
        if not self._blind_cm3 > 0:
            self._blind_from_MPa = lab.latest["p_MPa"]
        if travel_cm3 < 0:
            stuck = self._blind_cm3 < -self._constants.response_cm3
            if stuck and regulating and valves.under_pressure(lab):
                blind_cm3, self._blind_cm3 = -self._blind_cm3, 0.0
                raise self._no_response(
                    translatable("The piston drew back {travel:.2f} cm³", travel=blind_cm3)
                )
            return travel_cm3
        self._require_atmosphere()
        detectable_cm3 = 3 * self._least_MPa / (self._stiffness if self._stiffness > 0 else self._stiffest)
        allowed_cm3 = min(
            max(self._travel_to_ceiling_cm3(), 2 * detectable_cm3), self._constants.response_cm3
        )
        if self._blind_cm3 > 0.99 * allowed_cm3:
            # Leave room for one more try after the alarm is acknowledged, to show that the fault is mended.
            blind_cm3, self._blind_cm3 = self._blind_cm3, max(allowed_cm3 - 2 * detectable_cm3, 0.0)
            raise self._no_response(translatable("The piston advanced {travel:.2f} cm³", travel=blind_cm3))
        if regulating and self._blind_cm3 > allowed_cm3 / 2:
            # The steps that make up for cooling or a leak are too small to show on the gauge, so make a test
            # step that is large enough.
            first = not self._probe_cm3
            self._probe_cm3 = min(max(2 * self._probe_cm3, detectable_cm3), self._constants.piston_step_cm3)
            if first and lab.latest["p_MPa"] + self._probe_cm3 * self._stiffest > lab.bench.limits.p_max_MPa:
                return -self._probe_cm3  # Forward, it could cross the limit.
            travel_cm3 = max(travel_cm3, self._probe_cm3)
        return min(travel_cm3, allowed_cm3 - self._blind_cm3)

    def begin(self, travel_cm3: float) -> None:
        """Note that a step of this size starts now."""
        self.still_since_s = math.inf
        self._steps.append((self._lab.now(), abs(travel_cm3)))

    def travel_since_cm3(self, time_s: float) -> float:
        """Return the total size of the steps begun since `time_s`, and of the last step before it."""
        earlier = [size for began_s, size in self._steps if began_s < time_s][-1:]
        return sum(earlier) + sum(size for began_s, size in self._steps if began_s >= time_s)

    def check_step(self, travel_cm3: float, before_MPa: float, before_K: float, before_s: float) -> None:
        """Compare a finished step with the gauge's response, and trip if that is implausible.

        The gauge must have been read since the step ended. The other arguments are the pressure, temperature
        and time at its start. What a change of temperature could explain is not counted as a response. A
        response that is strong enough clears the blind travel, and gives a new value of the stiffness.
        """
        lab = self._lab
        self.jump.acknowledge(lab)
        if not valves.sealed(lab):
            return self._clear_blind_travel()
        if travel_cm3 < -self._constants.piston_step_cm3 / 2 or before_MPa < self._atmosphere_MPa:
            self._blind_cm3 += travel_cm3
        else:
            # Small steps back make room for a liquid that expands. They leave no void to close later.
            self._blind_cm3 = max(self._blind_cm3 + travel_cm3, min(self._blind_cm3, 0.0))
        if lab.disturbed_s != self._touched_s:
            self._touched_s, self._measured_s, self._wrong_way_MPa = lab.disturbed_s, -math.inf, 0.0
        if valves.isolated(lab) or lab.disturbed_s > before_s - lab.poll_s:
            return None
        change_MPa = lab.latest["p_MPa"] - before_MPa
        thermal_MPa = self._heating_MPa_K * abs(lab.latest["T_K"] - before_K)
        response_MPa = math.copysign(max(abs(change_MPa) - thermal_MPa, 0.0), change_MPa)
        self._require_plausible(travel_cm3, response_MPa, before_MPa, before_s)
        self._response_MPa = self._response_MPa + response_MPa if self._blind_cm3 else 0.0
        for moved_cm3, responded_MPa in ((travel_cm3, response_MPa), (self._blind_cm3, self._response_MPa)):
            if self._confirms_travel(moved_cm3, responded_MPa):
                self._clear_blind_travel()
                self._stiffness, self._measured_s = responded_MPa / moved_cm3, lab.now()
                lab.confirmed_s["p_MPa"] = lab.now()
                if 1 / self._stiffness <= SOFTER * (self.softness_cm3_MPa(lab.latest["p_MPa"]) or math.inf):
                    self._full_response_s = lab.now()
                break
        return None

    def softness_cm3_MPa(self, p_MPa: float) -> float | None:
        """Return the expected travel per MPa, or None if the circuit's volumes or the liquid are unknown.

        It is V_cold·κ(room) + V_cell·κ(T) + (V_cold + V_cell)·compliance. κ is the compressibility of the
        liquid that was poured, and V_cold is the bench's `cold_cm3` less what the piston has displaced.
        """
        lab, circuit = self._lab, self._circuit
        if circuit is None:
            return None
        displaced_cm3 = lab.latest["piston_cm3"] if 0 < lab.latest["piston_cm3"] < circuit.cold_cm3 else 0.0
        cold_cm3, cell_cm3 = circuit.cold_cm3 - displaced_cm3, circuit.cell_cm3
        try:
            return (
                cold_cm3 * self._compressibility(ROOM_K, p_MPa)
                + cell_cm3 * self._compressibility(lab.latest["T_K"], p_MPa)
                + (cold_cm3 + cell_cm3) * circuit.compliance_per_MPa
            )
        except (InputError, PropertyUnavailable):
            return None

    @property
    def _stiffest(self) -> float:
        return self._constants.stiffest_MPa_cm3

    def _clear_blind_travel(self) -> None:
        self._blind_cm3 = self._response_MPa = self._probe_cm3 = 0.0

    def _travel_to_ceiling_cm3(self) -> float:
        """Return the travel that would take the smallest volume that a valve can shut in to the ceiling."""
        latest = self._lab.latest
        p_MPa = max(self._blind_from_MPa, latest["p_MPa"], latest.get(SECOND_MPA, 0.0))
        stiffness = max(self._stiffest, self._stiffness) if self._stiffness > 0 else self._stiffest
        return (self._lab.bench.limits.ceiling_MPa - p_MPa) / stiffness

    def _confirms_travel(self, travel_cm3: float, response_MPa: float) -> bool:
        """Return whether the pressure changed in the right direction, and enough, to confirm this travel."""
        if response_MPa * travel_cm3 <= 0 or abs(response_MPa) < self._least_MPa:
            return False
        # When the piston draws back, the fluid may become soft at any moment, and that is harmless.
        return travel_cm3 < 0 or travel_cm3 / response_MPa <= self._softest_cm3_MPa(response_MPa)

    def _softest_cm3_MPa(self, rise_MPa: float) -> float:
        """Return the largest travel per MPa that still counts as a response, with allowance for air."""
        lab, circuit = self._lab, self._circuit
        expected = [1 / self._stiffness] if lab.now() - self._measured_s < JUST_MEASURED_S else []
        if circuit is None:
            return SOFTER * min(expected, default=math.inf)
        atmosphere_MPa, volume_cm3 = self._atmosphere_MPa, circuit.cold_cm3 + circuit.cell_cm3
        p_MPa = max(lab.latest["p_MPa"] - rise_MPa, atmosphere_MPa)
        expected += filter(None, [self.softness_cm3_MPa(p_MPa)])
        return SOFTER * min(expected, default=math.inf) + MOST_AIR * volume_cm3 * atmosphere_MPa / p_MPa**2

    def _compressibility(self, T_K: float, p_MPa: float) -> float:
        """Return the compressibility in 1/MPa of the liquid that was poured.

        Raises PropertyUnavailable if its density is only a guess.
        """
        name, plan = self._lab.declared.get("pour", ""), self._lab.plan
        if name not in self._fluids:
            self._fluids[name] = (sample_named(plan, name) or planned_reference(plan, name)).fluid
        fluid = self._fluids[name]
        if "density" in fluid.notes and "density" not in fluid.u_relative:
            raise PropertyUnavailable(fluid.notes["density"])
        # The state is rounded so that the fluid's cache of states can serve it.
        T_K = round(T_K, 1)
        p_MPa = max(round(p_MPa, 1), lowest_liquid_MPa(fluid, T_K))
        return max(
            10 * math.log(fluid.density(T_K, (p_MPa + 0.1) * MPA) / fluid.density(T_K, p_MPa * MPA)), 2e-4
        )

    def _require_plausible(
        self, travel_cm3: float, response_MPa: float, before_MPa: float, before_s: float
    ) -> None:
        """Trip ``wrong-way`` or ``too-stiff`` if no fluid could respond to the step like this."""
        lab = self._lab
        slack_MPa = gauges.jump_MPa(lab.bench, before_MPa) + gauges.JUMP_MPA_S * (lab.now() - before_s)
        self._wrong_way_MPa = (
            self._wrong_way_MPa + abs(response_MPa) if response_MPa * travel_cm3 < 0 else 0.0
        )
        if self._wrong_way_MPa > slack_MPa:
            name, self._wrong_way_MPa = "wrong-way", 0.0
            advice = translatable(
                "That is the wrong way: the piston is wired backwards, the gauge has changed its unit or "
                "its zero, or there is a large leak."
            )
        elif abs(response_MPa) > slack_MPa + 2 * max(self._stiffest, STIFFEST_MPA_CM3) * abs(travel_cm3):
            name = "too-stiff"
            advice = translatable(
                "No fluid is so stiff: check the gauge's unit and zero, and the piston's microsteps_per_cm3."
            )
        else:
            return
        text = translatable(
            "The piston moved {travel:+.3f} cm³ and the pressure went from {before} to {after}. {advice}",
            travel=travel_cm3,
            before=formatted_reading(lab, "p_MPa", before_MPa),
            after=formatted_reading(lab, "p_MPa"),
            advice=advice,
        )
        raise lab.trip(name, text, before_s, "p_MPa")

    def _require_atmosphere(self) -> None:
        """Trip ``atmosphere`` if the piston pushes on a gas and the gauge reads below the atmosphere.

        Such a rig is never under vacuum. The test is needed because a gas's stiffness cannot reveal a wrong
        unit.
        """
        lab = self._lab
        lowest_MPa = self._atmosphere_MPa - gauges.zero_tolerance_MPa(lab.bench)
        if "fill_valve" not in lab.declared and lab.latest["p_MPa"] < lowest_MPa:
            text = translatable(
                "The gauge reads {value}, less than the atmosphere. "
                "Check its unit, its zero, and that it is absolute.",
                value=formatted_reading(lab, "p_MPa"),
            )
            raise lab.trip("atmosphere", text, lab.confirmed_s["p_MPa"], "p_MPa")

    def _no_response(self, moved: str) -> Exception:
        """Trip ``no-response``, and return the exception to raise. `moved` begins the alarm's text."""
        lab = self._lab
        if valves.isolated(lab):
            return lab.trip(
                "no-response",
                translatable("{moved} behind the shut isolation valve, where no gauge sees it.", moved=moved),
                part="isolation_valve",
            )
        text = translatable(
            "{moved} and the pressure, {value}, did not follow as it should. The gauge is frozen or in the "
            "wrong unit, the isolation valve is shut or a line blocked, the piston is reversed, or there "
            "is a leak or vapour.",
            moved=moved,
            value=formatted_reading(lab, "p_MPa"),
        )
        trusted_s = lab.confirmed_s["p_MPa"] if lab.bench.reads_second_gauge else self._full_response_s
        return lab.trip("no-response", text, trusted_s, "p_MPa")
