"""The pan of a preparation balance, and the vessel that stands on it. Masses are in grams."""

from physics.seeds import Seeds

WEIGHTS_KG_M3 = 8000.0
POURING_SHARE, POURING_G = 0.003, 0.003
"""Nobody pours exactly what was meant. They miss by the smaller of these."""
HANDLING_SHARE, READING_SHARE = 0.8, 0.6
"""Of a weighing's uncertainty: what changes when the load is put down, and what from reading to reading."""


class WeighingTable:
    def __init__(self, seeds: Seeds, u_g: float, vessel_g: float, air_kg_m3: float, *, sealed: bool) -> None:
        """A `sealed` vessel is rigid, so the air buoys up nothing that is put into it."""
        self._u_g, self._vessel_g, self._air, self._sealed = u_g, vessel_g, air_kg_m3, sealed
        self._noise = seeds.noise("pouring")
        self.contents: dict[str, float] = {}
        self._inside_g = self._placed_g = 0.0
        self.put(vessel_g)

    def read_g(self) -> float:
        return self._placed_g + READING_SHARE * self._u_g * self._noise()

    def put(self, shown_g: float) -> None:
        self._placed_g = shown_g + HANDLING_SHARE * self._u_g * self._noise()

    def clear(self) -> None:
        self.contents, self._inside_g = {}, 0.0
        self.put(self._vessel_g)

    def pour_until(self, name: str, shown_g: float, density: float) -> float:
        """Until the balance shows about so much more. Returns the true mass."""
        shown_g += min(POURING_SHARE * shown_g, POURING_G) * self._noise()
        return self.add(name, shown_g / self._shown_per_g(density), density)

    def add(self, name: str, grams: float, density: float) -> float:
        self.contents[name] = self.contents.get(name, 0.0) + grams
        self._inside_g += grams * self._shown_per_g(density)
        self.put(self._vessel_g + self._inside_g)
        return grams

    def _shown_per_g(self, density: float) -> float:
        return (1.0 if self._sealed else 1 - self._air / density) / (1 - self._air / WEIGHTS_KG_M3)
