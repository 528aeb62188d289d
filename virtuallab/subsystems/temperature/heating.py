"""Heats a shut-in fluid in steps, each so small that the rupture disc would hold if the program died."""

import math

from virtuallab.base.text import translatable
from virtuallab.engine.cross_checks import formatted_reading
from virtuallab.engine.lab import Lab
from virtuallab.instruments.roles import Bath
from virtuallab.subsystems import valves
from virtuallab.subsystems.constants import ShutCellConstants, ThermostatConstants

EVERY_S = 5.0
"""The time between two reviews of the bath's setpoint."""
LEAST_LEAD_K = 1.0
"""The smallest allowed lead of the bath over the cell, so that heating never stalls."""
SIGN_OF_LIFE_MPA = 0.015
"""The smallest change of reading that shows that the gauge is not frozen."""


class Heating:
    """Sends the bath its setpoint, and holds that back while the cell is shut in.

    The *lead* is the heating that could take the pressure to the ceiling: (ceiling − p)/`heating_MPa_K`. The
    setpoint stays within 90 % of the lead above the temperature at which the gauge last responded, and so
    moves up as the cell warms. If the cell warms by half the lead with no response, ``no-response`` trips.

    `sent_K` is the setpoint that the bath has now, without the trim.
    """

    def __init__(self, lab: Lab) -> None:
        self._lab, self._bath = lab, lab.instrument("bath", Bath)
        cell = ShutCellConstants.if_present(lab.bench)
        self._MPa_K = cell.heating_MPa_K if cell and lab.cross_checked else 0.0
        self._wanted_K: float | None = None
        self.sent_K: float | None = None
        self._alive_K = self._lowest_MPa = self._highest_MPa = self._alive_s = math.nan
        """The temperature and time at which the gauge last responded, and its range of readings since."""
        self._due_s = self._trim_K = 0.0

    def aim(self, T_K: float) -> None:
        """Set the temperature that is wanted, and send the bath as much of it as is safe now."""
        if self._MPa_K and self._follow not in self._lab.controllers:
            self._note_gauge_response()
        self._send(min(T_K, self._highest_K()))
        self._wanted_K = T_K
        self.resume()

    def trim(self, by_K: float) -> bool:
        """Shift the bath's setpoint so that the thermometer reads as planned. Return whether it was done.

        The total shift may exceed neither `bath_gap_K` nor twice the sum of the two certificates' U.
        """
        bench = self._lab.bench
        certified_K = 2 * sum(bench.instruments[role].certificate.U for role in ("thermometer", "bath"))
        if self.sent_K is None or abs(self._trim_K + by_K) > min(
            certified_K, ThermostatConstants.of(bench).bath_gap_K
        ):
            return False
        self._trim_K += by_K
        text = translatable(
            "The bath is set {trim:+.2f} K off, so that the thermometer reads as planned", trim=self._trim_K
        )
        self._lab.log(text, "info", "trim")
        self._send(self.sent_K)
        return True

    def unbind(self) -> None:
        """Remove the limit on the setpoint, for training exercises in which the disc may burst."""
        self._MPa_K = 0.0

    def resume(self) -> None:
        """Start following the cell with the setpoint, if there is a limit and a wanted temperature."""
        lab = self._lab
        if self._MPa_K and self._wanted_K is not None and self._follow not in lab.controllers:
            self._note_gauge_response()
            lab.controllers.append(self._follow)

    def _follow(self) -> None:
        """Check that the gauge responds to the heating, and move the setpoint as far as is safe."""
        lab, p_MPa = self._lab, self._lab.latest["p_MPa"]
        if not self._lowest_MPa <= p_MPa <= self._highest_MPa:
            self._lowest_MPa, self._highest_MPa = min(self._lowest_MPa, p_MPa), max(self._highest_MPa, p_MPa)
        if lab.read_at_s["p_MPa"] < self._due_s or self._wanted_K is None or self.sent_K is None:
            return
        self._due_s = lab.read_at_s["p_MPa"] + EVERY_S
        sign_MPa = max(SIGN_OF_LIFE_MPA, 1.5 * lab.bench.instruments["gauge"].certificate.resolution)
        alive = self._highest_MPa - self._lowest_MPa >= sign_MPa or lab.confirmed_s["p_MPa"] > self._alive_s
        if alive or not self._shut_in() or lab.latest["T_K"] < self._alive_K:
            self._note_gauge_response()
        elif lab.latest["T_K"] - self._alive_K > self._lead_K() / 2:
            text = translatable(
                "The cell has warmed by {rise:.1f} K, and the pressure has stayed at {value}. "
                "The gauge is frozen, or its line is blocked.",
                rise=lab.latest["T_K"] - self._alive_K,
                value=formatted_reading(lab, "p_MPa"),
            )
            raise lab.trip("no-response", text, self._alive_s, "p_MPa")
        allowed_K = min(self._wanted_K, self._highest_K())
        # Small changes are not sent, because a bath keeps its setpoint in memory that wears out.
        due = allowed_K == self._wanted_K or abs(allowed_K - self.sent_K) > self._lead_K() / 10
        if due and allowed_K != self.sent_K:
            self._send(allowed_K)

    def _shut_in(self) -> bool:
        """Return whether heating would raise the cell's pressure."""
        lab = self._lab
        if "fill_valve" in lab.declared:
            return valves.sealed(lab) or (valves.isolated(lab) and valves.filled(lab))
        return lab.latest["p_MPa"] > 2 * valves.UNDER_PRESSURE_MPA

    def _lead_K(self) -> float:
        """Return the heating that could take the pressure to the ceiling."""
        lab = self._lab
        return max((lab.bench.limits.ceiling_MPa - lab.latest["p_MPa"]) / self._MPa_K, LEAST_LEAD_K)

    def _highest_K(self) -> float:
        """Return the highest setpoint that is safe now."""
        if not (self._MPa_K and self._shut_in()):
            return math.inf
        return round(self._alive_K + 0.9 * self._lead_K(), 2)

    def _note_gauge_response(self) -> None:
        """Note the present state as the last one at which the gauge was seen to work."""
        lab = self._lab
        self._alive_K, self._alive_s = lab.latest["T_K"], lab.now()
        self._lowest_MPa = self._highest_MPa = lab.latest["p_MPa"]

    def _send(self, T_K: float) -> None:
        self._bath.set_temperature_K(T_K + self._trim_K)
        self.sent_K = T_K
