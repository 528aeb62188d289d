"""Cross-checks of a vibrating tube's period. Typed readings are not cross-checked."""

from itertools import islice, pairwise

from virtuallab.base.text import translatable
from virtuallab.engine.cross_checks import FrozenReading, UnexplainedJump
from virtuallab.engine.interlocks import CrossCheck
from virtuallab.engine.lab import Lab
from virtuallab.subsystems.pressure.piston_check import PistonCrossCheck

MOST_US_CM3 = 500.0
"""What the piston can do to the period, however soft the fluid in the tube."""


def tube_cross_checks(lab: Lab) -> list[CrossCheck]:
    def explained(lab: Lab, since_s: float, step: float) -> bool:
        piston = lab.part(PistonCrossCheck)
        most_us = MOST_US_CM3 * piston.travel_since_cm3(since_s - 3)
        pushed = since_s - 3 < piston.still_since_s and abs(step) < most_us
        # Near its critical point a sample changes fast with the temperature, and ever faster.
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
