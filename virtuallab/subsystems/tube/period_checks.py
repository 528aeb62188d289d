"""Cross-checks of a vibrating tube's period. Typed readings are not cross-checked."""

from itertools import islice, pairwise

from virtuallab.base.text import translatable
from virtuallab.engine.cross_checks import FrozenReading, UnexplainedJump
from virtuallab.engine.interlocks import CrossCheck
from virtuallab.engine.lab import Lab
from virtuallab.subsystems.pressure.piston_check import PistonCrossCheck

MOST_US_CM3 = 500.0
"""The largest change of period in µs that 1 cm³ of piston travel can cause, with any fluid."""


def tube_cross_checks(lab: Lab) -> list[CrossCheck]:
    """Return the cross-checks ``frozen-counter`` and, unless the piston is a hand pump, ``period-jump``.

    The first trips if the period keeps its last digit for 30 s after the state has moved by 0.2 K or 0.5 MPa.
    The second trips if the period steps by more than 0.1 µs plus 0.05 µs/s while the regulator is on, unless
    the piston's travel or the trend of the last readings explains that.
    """

    def explained(lab: Lab, since_s: float, step: float) -> bool:
        piston = lab.part(PistonCrossCheck)
        most_us = MOST_US_CM3 * piston.travel_since_cm3(since_s - 3)
        pushed = since_s - 3 < piston.still_since_s and abs(step) < most_us
        # Near its critical point a sample changes faster and faster with the temperature.
        last = pairwise(islice(lab.newest_first("period_us"), 3))
        rates = [(new - old) / max(new_s - old_s, 0.1) for (new_s, new), (old_s, old) in last]
        gathering = len(rates) == 2 and rates[0] * rates[1] > rates[0] ** 2 / 4
        return pushed or gathering or not lab.settings.get("regulate")

    advice = translatable("The counter is at fault, or a bubble or a particle has entered the tube.")
    if lab.bench.by_hand("counter"):
        return []
    frozen = FrozenReading("frozen-counter", "period_us", {"T_K": 0.2, "p_MPa": 0.5})
    jump = UnexplainedJump("period-jump", "period_us", lambda period_us: 0.1, 0.05, explained, advice)
    return [frozen] if lab.bench.by_hand("piston") else [frozen, jump]
