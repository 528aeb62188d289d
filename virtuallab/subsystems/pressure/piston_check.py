"""Holds the gauge against the piston's travel, and bounds the travel that the gauge has not borne out."""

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
"""Of a whole circuit, until it has been measured."""
SOFTER = 4.0
"""A response may be so many times weaker than expected, and still count."""
MOST_AIR = 0.1
"""Of the circuit's volume, at room pressure."""
JUST_MEASURED_S = 120.0


class PistonCrossCheck:
    """Travel is blind until the gauge has answered it about as strongly as the fluid's stiffness demands."""

    def __init__(self, lab: Lab) -> None:
        self._lab, self._constants = lab, PistonConstants.of(lab.bench)
        self._circuit = CircuitConstants.if_present(lab.bench)
        self._atmosphere_MPa = RoomConstants.of(lab.bench).atmosphere_MPa
        self._heating_MPa_K = ShutCellConstants.of(lab.bench).heating_MPa_K
        self._least_MPa = gauges.least_response_MPa(lab.bench)
        self._blind_cm3 = self._answer_MPa = self._against_MPa = self._probe_cm3 = 0.0
        self._blind_from_MPa = 0.0
        self._stiffness, self._measured_s = math.nan, -math.inf
        self._touched_s = lab.disturbed_s
        self._to_scale_s = lab.now()
        """When the gauge last answered as the liquid alone demands. An answer that needs air proves less."""
        self._fluids: dict[str, Fluid] = {}
        self.still_since_s = -math.inf
        """Infinite while a step is under way."""
        self._steps: deque[tuple[float, float]] = deque(maxlen=40)
        """When each of the last steps began, and its size."""
        self.jump = UnexplainedJump(
            "pressure-jump",
            "p_MPa",
            partial(gauges.jump_MPa, lab.bench),
            gauges.JUMP_MPA_S,
            lambda lab, since_s, step: since_s < self.still_since_s or not valves.shut(lab),
            gauges.JUMP_ADVICE,
        )

    def allow(self, travel_cm3: float, *, regulating: bool) -> float:
        """The step to make in place of this one. Raises if none may be made."""
        lab = self._lab
        if not valves.sealed(lab):
            self._forget()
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
        telling_cm3 = 3 * self._least_MPa / (self._stiffness if self._stiffness > 0 else self._stiffest)
        allowed_cm3 = min(max(self._room_cm3(), 2 * telling_cm3), self._constants.response_cm3)
        if self._blind_cm3 > 0.99 * allowed_cm3:
            # Once the alarm is acknowledged, one more try may show that the fault has been mended.
            blind_cm3, self._blind_cm3 = self._blind_cm3, max(allowed_cm3 - 2 * telling_cm3, 0.0)
            raise self._no_response(translatable("The piston advanced {travel:.2f} cm³", travel=blind_cm3))
        if regulating and self._blind_cm3 > allowed_cm3 / 2:
            # Making up for cooling or a leak takes steps too small to show. One that does show settles it.
            first = not self._probe_cm3
            self._probe_cm3 = min(max(2 * self._probe_cm3, telling_cm3), self._constants.piston_step_cm3)
            if first and lab.latest["p_MPa"] + self._probe_cm3 * self._stiffest > lab.bench.limits.p_max_MPa:
                return -self._probe_cm3  # Forward, it could cross the limit.
            travel_cm3 = max(travel_cm3, self._probe_cm3)
        return min(travel_cm3, allowed_cm3 - self._blind_cm3)

    def begin(self, travel_cm3: float) -> None:
        self.still_since_s = math.inf
        self._steps.append((self._lab.now(), abs(travel_cm3)))

    def travel_since_cm3(self, time_s: float) -> float:
        """The steps begun since then, with the last before them."""
        earlier = [size for began_s, size in self._steps if began_s < time_s][-1:]
        return sum(earlier) + sum(size for began_s, size in self._steps if began_s >= time_s)

    def judge(self, travel_cm3: float, before_MPa: float, before_K: float, before_s: float) -> None:
        """A step has ended, and the gauge has been read since."""
        lab = self._lab
        self.jump.acknowledge(lab)
        if not valves.sealed(lab):
            return self._forget()
        if travel_cm3 < -self._constants.piston_step_cm3 / 2 or before_MPa < self._atmosphere_MPa:
            self._blind_cm3 += travel_cm3
        else:
            # Small steps back make room for a liquid that swells. They open no void to be closed later.
            self._blind_cm3 = max(self._blind_cm3 + travel_cm3, min(self._blind_cm3, 0.0))
        if lab.disturbed_s != self._touched_s:
            self._touched_s, self._measured_s, self._against_MPa = lab.disturbed_s, -math.inf, 0.0
        if valves.isolated(lab) or lab.disturbed_s > before_s - lab.poll_s:
            return None
        change_MPa = lab.latest["p_MPa"] - before_MPa
        thermal_MPa = self._heating_MPa_K * abs(lab.latest["T_K"] - before_K)
        answer_MPa = math.copysign(max(abs(change_MPa) - thermal_MPa, 0.0), change_MPa)
        self._require_plausible(travel_cm3, answer_MPa, before_MPa, before_s)
        self._answer_MPa = self._answer_MPa + answer_MPa if self._blind_cm3 else 0.0
        for moved_cm3, answered_MPa in ((travel_cm3, answer_MPa), (self._blind_cm3, self._answer_MPa)):
            if self._bears_out(moved_cm3, answered_MPa):
                self._forget()
                self._stiffness, self._measured_s = answered_MPa / moved_cm3, lab.now()
                lab.confirmed_s["p_MPa"] = lab.now()
                if 1 / self._stiffness <= SOFTER * (self.softness_cm3_MPa(lab.latest["p_MPa"]) or math.inf):
                    self._to_scale_s = lab.now()
                break
        return None

    def softness_cm3_MPa(self, p_MPa: float) -> float | None:
        """From the bench's volumes and the liquid that was poured, if they are known."""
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

    def _forget(self) -> None:
        self._blind_cm3 = self._answer_MPa = self._probe_cm3 = 0.0

    def _room_cm3(self) -> float:
        """The travel that takes the smallest volume that a valve can shut in up to the ceiling."""
        latest = self._lab.latest
        p_MPa = max(self._blind_from_MPa, latest["p_MPa"], latest.get(SECOND_MPA, 0.0))
        stiffness = max(self._stiffest, self._stiffness) if self._stiffness > 0 else self._stiffest
        return (self._lab.bench.limits.ceiling_MPa - p_MPa) / stiffness

    def _bears_out(self, travel_cm3: float, answer_MPa: float) -> bool:
        if answer_MPa * travel_cm3 <= 0 or abs(answer_MPa) < self._least_MPa:
            return False
        # Drawing back, the fluid may grow soft at any moment, and no harm can come of it.
        return travel_cm3 < 0 or travel_cm3 / answer_MPa <= self._softest_cm3_MPa(answer_MPa)

    def _softest_cm3_MPa(self, rise_MPa: float) -> float:
        lab, circuit = self._lab, self._circuit
        expected = [1 / self._stiffness] if lab.now() - self._measured_s < JUST_MEASURED_S else []
        if circuit is None:
            return SOFTER * min(expected, default=math.inf)
        atmosphere_MPa, volume_cm3 = self._atmosphere_MPa, circuit.cold_cm3 + circuit.cell_cm3
        p_MPa = max(lab.latest["p_MPa"] - rise_MPa, atmosphere_MPa)
        expected += filter(None, [self.softness_cm3_MPa(p_MPa)])
        return SOFTER * min(expected, default=math.inf) + MOST_AIR * volume_cm3 * atmosphere_MPa / p_MPa**2

    def _compressibility(self, T_K: float, p_MPa: float) -> float:
        """Per MPa, of the liquid that was poured. A guess will not do."""
        name, plan = self._lab.declared.get("pour", ""), self._lab.plan
        if name not in self._fluids:
            self._fluids[name] = (sample_named(plan, name) or planned_reference(plan, name)).fluid
        fluid = self._fluids[name]
        if "density" in fluid.notes and "density" not in fluid.u_relative:
            raise PropertyUnavailable(fluid.notes["density"])
        # Rounded, since a fluid remembers the states that it was asked for.
        T_K = round(T_K, 1)
        p_MPa = max(round(p_MPa, 1), lowest_liquid_MPa(fluid, T_K))
        return max(
            10 * math.log(fluid.density(T_K, (p_MPa + 0.1) * MPA) / fluid.density(T_K, p_MPa * MPA)), 2e-4
        )

    def _require_plausible(
        self, travel_cm3: float, answer_MPa: float, before_MPa: float, before_s: float
    ) -> None:
        lab = self._lab
        slack_MPa = gauges.jump_MPa(lab.bench, before_MPa) + gauges.JUMP_MPA_S * (lab.now() - before_s)
        self._against_MPa = self._against_MPa + abs(answer_MPa) if answer_MPa * travel_cm3 < 0 else 0.0
        if self._against_MPa > slack_MPa:
            name, self._against_MPa = "wrong-way", 0.0
            advice = translatable(
                "That is the wrong way: the piston is wired backwards, the gauge has changed its unit or "
                "its zero, or there is a large leak."
            )
        elif abs(answer_MPa) > slack_MPa + 2 * max(self._stiffest, STIFFEST_MPA_CM3) * abs(travel_cm3):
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
        """A piston that pushes on a gas has no vacuum before it. Its stiffness cannot show a wrong unit."""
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
        trusted_s = lab.confirmed_s["p_MPa"] if lab.bench.reads_second_gauge else self._to_scale_s
        return lab.trip("no-response", text, trusted_s, "p_MPa")
