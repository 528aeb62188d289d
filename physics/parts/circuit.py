"""The simulated high-pressure circuit of the densimeter and the falling-body viscometer.

An isolation valve divides it in two. The filling funnel, the vacuum line and the screw piston are on the pump
side, and the measuring cell is on the other.
"""

import math
from dataclasses import dataclass

from physics.constants import ATMOSPHERE_PA, CM3, MPA, ROOM_K
from physics.fluids.base import Fluid
from physics.fluids.blend import blend
from physics.parts.incidents import BURST, FLOOD, JET_PA, RELEASE, SHOCK, IncidentLog
from physics.parts.piston import ScrewPiston
from physics.parts.sealed_volume import SealedVolume
from physics.parts.vacuum import VacuumLine

FILLING_S = 4.0
"""The time constant of the flow through the open fill valve."""
DRYING_S = 600.0
"""The time constant with which a volatile film evaporates under vacuum."""
OUTGASSING_S = 1700.0
"""The time constant with which the walls stop giving off vapour under vacuum."""
WET_WALLS_PA = 60.0
"""The pressure that freshly drained walls add in the vacuum line."""
WET_FILM_PA = 1500.0
"""The pressure that a complete film of volatile liquid adds in the vacuum line."""
LEFT_BY_RINSING = 0.002
"""The fraction of the film that one rinse leaves behind."""
SUPPLY_EXCESS_PA = 0.5 * MPA
"""How far above its vapour pressure a liquefied gas is supplied."""
SHOCK_PA = 15 * MPA
"""The largest sudden drop of pressure that the cell and its seals tolerate."""


@dataclass(frozen=True, kw_only=True)
class CircuitDesign:
    """The constants of a simulated pressure circuit."""

    stroke_cm3: float
    piston_cm3_s: float
    """The speed of the piston, in cm³/s."""
    manifold_cm3: float
    """The volume of the pump side with the piston fully in."""
    lines_cm3: float
    """The volume of tubing on the cell side, which stays at room temperature."""
    cell_cm3: float
    """The volume that is at the thermostat's temperature."""
    compliance_per_MPa: float
    """The relative growth of the volume with pressure, which comes mostly from the seals."""
    burst_MPa: float
    """The pressure at which the rupture disc bursts."""
    film_cm3: float = 0.3
    """The volume of liquid that stays on the walls after draining."""
    funnel_cm3: float
    entrained_air: float = 0.003
    """The volume fraction of bubbles, at room pressure, in a liquid that was not degassed."""
    compression_share: float = 0.3
    """The fraction of the adiabatic warming on compression that the walls do not absorb at once."""
    relaxation_s: float = 60.0
    """The time constant with which that warming decays."""
    ultimate_vacuum_Pa: float = 2.0
    leak_cm3_s_MPa: float = 0.0
    """The leak from the cell, in cm³/s for each MPa above atmospheric pressure."""


class Circuit:
    """The valves, piston and contents of a pressure circuit, with pressures from a mass balance.

    `cell` and `pump` are the `SealedVolume` on each side of the isolation valve. `funnel` is the liquid in
    the funnel, and `film` the liquid on the walls, which is `residue` at the start. Volumes are in m³.
    Harmful events, such as a burst disc, are recorded in `incidents`.
    """

    def __init__(self, design: CircuitDesign, residue: Fluid | None = None) -> None:
        self.design = design
        stroke = design.stroke_cm3 * CM3
        self.piston = ScrewPiston(stroke, design.piston_cm3_s * CM3, stroke / 2)
        self.vacuum = VacuumLine(design.ultimate_vacuum_Pa)
        self.incidents = IncidentLog()
        self.fill_open = self.vacuum_open = self.burst = self.blocked = False
        self.leak_cm3_s_MPa = design.leak_cm3_s_MPa
        self.funnel: Fluid | None = None
        self.funnel_volume = self._funnel_air = 0.0
        self.drawn: dict[str, float] = {}
        """The volume in m³ taken from the funnel so far, by the name of the liquid."""
        self.film, self.film_volume = residue, design.film_cm3 * CM3 if residue else 0.0
        self.excess_K = 0.0
        """How much warmer than the cell the sample is because of compression."""
        self.sample_K = self._cell_K = ROOM_K
        self._wet_Pa = WET_WALLS_PA
        self._compliance = design.compliance_per_MPa / MPA
        self._manifold = (design.manifold_cm3 + design.stroke_cm3) * CM3
        self._lines = design.lines_cm3 * CM3
        # While the isolation valve is open the two sides are one object.
        self.cell = self.pump = SealedVolume(
            self._manifold - self.piston.position + self._lines, design.cell_cm3 * CM3, self._compliance
        )

    @property
    def isolated(self) -> bool:
        """Whether the isolation valve separates the cell from the pump side."""
        return self.cell is not self.pump

    @property
    def calm(self) -> bool:
        """Whether nothing flows or moves, so that the state changes only over minutes."""
        pumped_down = not self.vacuum_open or (
            self.pump.liquid is None and self.vacuum.air_Pa < 1.01 * self.vacuum.ultimate_Pa
        )
        return pumped_down and not (self.piston.moving or self.fill_open or self.leak_cm3_s_MPa)

    @property
    def apparent_density(self) -> float:
        """The mean density in the cell in kg/m³: liquid with bubbles, or air and the film on the walls."""
        cell = self.cell
        if cell.liquid is not None:
            return cell.density * (1 - cell.void)
        return cell.pressure / (287.05 * self.sample_K) + 1000.0 * self.film_volume / cell.volume

    def set_isolation(self, closed: bool) -> None:
        """Close or open the isolation valve, which divides or merges the contents of the two sides.

        While a clog has `blocked` the tubing, the valve acts as closed until the rupture disc bursts.
        """
        cell, pump = self.cell, self.pump
        closed = closed or (self.blocked and not self.burst)
        if closed and not self.isolated:
            pump = self.pump = SealedVolume(cell.cold - self._lines, 0.0, self._compliance)
            pump.pressure, pump.air = cell.pressure, cell.air * pump.cold / cell.volume
            pump.hold(cell.liquid, ROOM_K)
            if cell.liquid:
                pump.mass = min(cell.mass, pump.mass_at(ROOM_K, cell.pressure * (1 + 1e-9)))
            cell.cold, cell.mass, cell.air = self._lines, cell.mass - pump.mass, cell.air - pump.air
        elif self.isolated and not closed:
            if self.fill_open:
                self._open_to_the_room(cell, "fill_valve")
            if pump.liquid:
                self._mix(cell, pump.liquid, pump.mass)
            cell.cold, cell.air = cell.cold + pump.cold, cell.air + pump.air
            self.pump = cell

    def set_fill_valve(self, opened: bool) -> None:
        """Open or close the valve to the funnel. Opening it under pressure is recorded as an incident."""
        if opened and not self.fill_open:
            self._open_to_the_room(self.pump, "fill_valve")
        self.fill_open = opened

    def bleed(self) -> None:
        """Let liquid drip from a needle valve on the pump side until almost no excess pressure is left.

        A drop of more than `SHOCK_PA` that reaches the cell is recorded as an incident.
        """
        side = self.pump
        if side.liquid and (excess := self._excess_Pa(side)) > 0:
            if excess > SHOCK_PA and not self.isolated:
                self.incidents.note(SHOCK, "drain", side.pressure / MPA)
            side.mass = side.mass_at(self.sample_K, 1.02 * (side.pressure - excess))
            side.equilibrate(self.sample_K)

    def pour(self, liquid: Fluid) -> None:
        """Fill the funnel with this liquid, not yet degassed, in place of whatever it held."""
        self.funnel, self.funnel_volume = liquid, self.design.funnel_cm3 * CM3
        self._funnel_air = self.design.entrained_air

    def degas(self) -> None:
        """Remove the entrained air from the liquid in the funnel."""
        self._funnel_air = 0.0

    def drain(self) -> None:
        """Empty the circuit, the funnel and the cold trap. A film of liquid stays on the walls."""
        self._open_to_the_room(max(self.pump, self.cell, key=lambda side: side.pressure), "drain")
        for side in (self.pump, self.cell):
            self._empty(side)
            side.air, side.pressure = ATMOSPHERE_PA * side.volume, ATMOSPHERE_PA
        self.funnel, self.funnel_volume = None, 0.0
        self.vacuum.flooded = False
        self._wet_Pa = WET_WALLS_PA

    def rinse(self) -> None:
        """Drain the circuit and wash away nearly all of the film."""
        self.drain()
        self.film_volume *= LEFT_BY_RINSING

    def step(self, dt: float, cell_K: float) -> None:
        """Advance the piston, the flows and the pressures by `dt` seconds, with the cell at `cell_K`."""
        cell, pump = self.cell, self.pump
        relieved = pump is cell and (self.fill_open or self.piston.moving)
        self.piston.step(dt)
        self.vacuum.step(dt)
        pump.cold = self._manifold - self.piston.position + (self._lines if pump is cell else 0.0)
        if self.fill_open:
            self._exchange_with_funnel(dt)
        if self.vacuum_open:
            self._exchange_with_vacuum(dt)
        else:
            self.vacuum.vapour_Pa = 0.0
        if self.burst:
            self._empty(cell)
            cell.air = ATMOSPHERE_PA * cell.volume
        elif self.leak_cm3_s_MPa and cell.liquid and cell.pressure > ATMOSPHERE_PA:
            lost = self.leak_cm3_s_MPa * CM3 * (cell.pressure - ATMOSPHERE_PA) / MPA * dt
            cell.mass -= lost * cell.density

        before = cell.pressure
        self.sample_K = cell_K + self.excess_K
        cell.equilibrate(self.sample_K)
        if pump is not cell:
            pump.equilibrate(ROOM_K)
        self.excess_K *= math.exp(-dt / self.design.relaxation_s)
        self.excess_K += self.design.compression_share * cell.warming_K_Pa * (cell.pressure - before)
        self.incidents.follow_heating(cell.pressure - before, cell_K - self._cell_K, relieved=relieved)
        self._cell_K = cell_K
        if max(cell.pressure, pump.pressure) > self.design.burst_MPa * MPA:
            self.incidents.note_while(True, BURST, "disc", self.design.burst_MPa)
            self.burst = True
            self.set_isolation(False)

    def _excess_Pa(self, side: SealedVolume) -> float:
        """Return how far the side's pressure is above both the atmosphere and its vapour pressure."""
        T = min(self.sample_K if side.warm else ROOM_K, side.liquid.critical_K - 0.01) if side.liquid else 0.0
        return side.pressure - max(ATMOSPHERE_PA, side.liquid.vapour_pressure(T) if side.liquid else 0.0)

    def _open_to_the_room(self, side: SealedVolume, part: str) -> None:
        """Record a release at `part` if the side has enough pressure to make a jet."""
        if self._excess_Pa(side) > JET_PA:
            self.incidents.note(RELEASE, part, side.pressure / MPA)

    def _exchange_with_funnel(self, dt: float) -> None:
        side, funnel = self.pump, self.funnel
        share = -math.expm1(-dt / FILLING_S)
        # A liquefied gas comes from its cylinder instead of the open funnel.
        vapour = funnel.vapour_pressure(ROOM_K) if funnel else 0.0
        supply = vapour + SUPPLY_EXCESS_PA if vapour > ATMOSPHERE_PA else ATMOSPHERE_PA
        if funnel and side.liquid is None:
            if side.pressure > 0.99 * supply:
                return
            self._mix(side, funnel, 1e-9)
        if side.liquid is None:
            side.air += (supply * side.volume - side.air) * share
            return
        flow = (side.mass_at(self.sample_K, supply) - side.mass) * share
        if flow <= 0:
            side.mass += flow
            if side.mass < 1e-8:
                self._empty(side)
        elif funnel is None:
            side.air += supply * flow / side.density
        else:
            volume = flow / funnel.density(ROOM_K, supply)
            self._mix(side, funnel, flow)
            side.air += self._funnel_air * volume * ATMOSPHERE_PA
            self.drawn[funnel.name] = self.drawn.get(funnel.name, 0.0) + volume
            self.funnel_volume -= volume
            if self.funnel_volume <= 0:
                self.funnel, self.funnel_volume = None, 0.0

    def _exchange_with_vacuum(self, dt: float) -> None:
        side, line = self.pump, self.vacuum
        if side.liquid is not None:
            if side.pressure > line.pressure_Pa or line.pumping:
                self.incidents.note(FLOOD, "vacuum_valve", side.pressure / MPA)
                line.flooded = True
                self._empty(side)
            return
        # The line and the circuit share their air, and the pump works on both.
        line.air_Pa = (line.air_Pa + side.air / side.volume) / 2
        side.air = line.air_Pa * side.volume
        wet_film = self.film is not None and self.film.dries_clean
        if line.air_Pa < 1000 and not line.flooded and not self.isolated:
            self._wet_Pa *= math.exp(-dt / OUTGASSING_S)
            if wet_film:
                self.film_volume *= math.exp(-dt / DRYING_S)
        film_Pa = WET_FILM_PA * self.film_volume / (self.design.film_cm3 * CM3) if wet_film else 0.0
        line.vapour_Pa = self._wet_Pa + film_Pa

    def _mix(self, side: SealedVolume, liquid: Fluid, mass: float) -> None:
        """Add `mass` kg of liquid to a side, where it takes up the film on the walls.

        The blend uses masses in place of volumes, because the densities are similar.
        """
        parts = {side.liquid: side.mass} if side.liquid else {}
        if side.liquid is not liquid:
            parts[liquid] = mass
        if self.film is not None and mass > 1e-6:
            film_mass = 1000.0 * self.film_volume
            parts[liquid] = parts.get(liquid, 0.0) + (mass if side.liquid is liquid else 0.0)
            parts[self.film] = parts.get(self.film, 0.0) + film_mass
            self.film, self.film_volume, mass = None, 0.0, mass + film_mass
        side.mass += mass
        if list(parts) != [side.liquid]:
            side.hold(blend(parts), self.sample_K)

    def _empty(self, side: SealedVolume) -> None:
        if side.liquid is not None:
            self.film, self.film_volume = side.liquid, self.design.film_cm3 * CM3
            self._wet_Pa = WET_WALLS_PA
            side.hold(None, self.sample_K)
