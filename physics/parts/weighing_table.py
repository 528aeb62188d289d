"""A simulated balance for preparing mixtures by weighing, with the vessel that stands on its pan."""

from physics.seeds import Seeds

WEIGHTS_KG_M3 = 8000.0
"""The conventional density of the weights with which a balance is adjusted."""
POURING_SHARE, POURING_G = 0.003, 0.003
"""The standard deviation of pouring, as a fraction of the amount and in grams. The smaller one applies."""
HANDLING_SHARE, READING_SHARE = 0.8, 0.6
"""The fractions of a weighing's uncertainty that come from placing the load, and from each reading."""


class WeighingTable:
    """A balance and a vessel, with air buoyancy and the random errors of pouring and weighing.

    `u_g` is the standard uncertainty of one weighing, and `vessel_g` is what the empty vessel shows.
    """

    def __init__(self, seeds: Seeds, u_g: float, vessel_g: float, air_kg_m3: float, *, sealed: bool) -> None:
        """Put the empty vessel on the pan. A `sealed` vessel is rigid, so its contents have no buoyancy."""
        self._u_g, self._vessel_g, self._air, self._sealed = u_g, vessel_g, air_kg_m3, sealed
        self._noise = seeds.noise("pouring")
        self.contents: dict[str, float] = {}
        """The true mass in grams of each substance in the vessel."""
        self._inside_g = self._placed_g = 0.0
        self.put(vessel_g)

    def read_g(self) -> float:
        """Return one reading of the load on the pan, with new noise."""
        return self._placed_g + READING_SHARE * self._u_g * self._noise()

    def put(self, shown_g: float) -> None:
        """Place a load that should show `shown_g` on the pan, with a new handling error."""
        self._placed_g = shown_g + HANDLING_SHARE * self._u_g * self._noise()

    def clear(self) -> None:
        """Empty the vessel and put it back on the pan."""
        self.contents, self._inside_g = {}, 0.0
        self.put(self._vessel_g)

    def pour_until(self, name: str, shown_g: float, density: float) -> float:
        """Pour until the balance shows about `shown_g` more, and return the true mass poured, in grams.

        `density` is that of the substance, in kg/m³.
        """
        shown_g += min(POURING_SHARE * shown_g, POURING_G) * self._noise()
        return self.add(name, shown_g / self._shown_per_g(density), density)

    def add(self, name: str, grams: float, density: float) -> float:
        """Add a true mass of `grams` of a substance with `density` in kg/m³, and return that mass."""
        self.contents[name] = self.contents.get(name, 0.0) + grams
        self._inside_g += grams * self._shown_per_g(density)
        self.put(self._vessel_g + self._inside_g)
        return grams

    def _shown_per_g(self, density: float) -> float:
        """Return what the balance shows for one true gram, allowing for air buoyancy."""
        return (1.0 if self._sealed else 1 - self._air / density) / (1 - self._air / WEIGHTS_KG_M3)
