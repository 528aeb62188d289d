"""The sinker's weighing cycle, which gives the readings of one observation.

A tantalum or a titanium weight is on the balance's pan. They differ by about the sinker's mass, so exchanging
them as the sinker is lifted keeps the balance at nearly one load.
"""

from collections import defaultdict
from collections.abc import Mapping
from statistics import fmean

from virtuallab.base.errors import RunError
from virtuallab.base.text import translatable
from virtuallab.engine.conditions import Until, scatter
from virtuallab.engine.lab import Lab
from virtuallab.engine.panel import OPEN
from virtuallab.instruments.roles import Balance
from virtuallab.methods.sinker.constants import SinkerConstants
from virtuallab.records.model import SAMPLE, Observation
from virtuallab.subsystems.sample_preparation import preparation

VACUUM = "vacuum"
LOW_RANGE_MPA = 2.0
"""The upper end of the low-range gauge's range."""
EXCHANGE = (("tantalum_g", 1, 0), ("titanium_g", 0, 0), ("zero_g", 1, 0), ("sinker_g", 0, 1))
"""The cycle with mass exchange: each reading's name, tantalum on the pan, and sinker lifted."""
NO_EXCHANGE = (("zero_g", 0, 0), ("sinker_g", 0, 1))
SCATTER_LIMIT_FACTOR = 5.0
"""A weighing is flagged if it scatters by more than this many times the balance's repeatability."""
DRIFT = 1e-4
"""A weighing is flagged if the pressure changes by more than this fraction, plus 0.0002 MPa."""


def weigh(lab: Lab, kind: str = SAMPLE, fluid: str = "") -> Observation:
    """Run one weighing cycle, and return it as an observation of this kind, without recording it.

    `fluid` names the gas of a check, and is empty in vacuum. A weighing in vacuum always uses the mass
    exchange. The pressure comes from the low-range gauge if that is open and at most 10 % over its range.
    """
    stability, readings = lab.plan.stability, defaultdict[str, list[float]](list)
    low = lab.declared["low_valve"] == OPEN and lab.latest["p_MPa"] < 1.1 * LOW_RANGE_MPA
    pressure, before_MPa = "low_MPa" if low else "p_MPa", lab.latest["p_MPa"]
    cycle = EXCHANGE if lab.plan.mass_exchange or not (fluid or kind == SAMPLE) else NO_EXCHANGE
    lab.set("coupling", 1)
    for index, (name, tantalum, lifted) in enumerate(cycle):
        for key, value in (("changer", tantalum), ("lift", lifted)):
            if lab.settings.get(key) != value:
                lab.set(key, value)
        lab.wait(stability.balance_s, translatable("The balance is settling"))
        if not index:
            _stable_readings(lab, 1)
            lab.instrument("balance", Balance).tare()
        readings[name] = _stable_readings(lab, stability.readings)
    readings["T_K"] = lab.recent("T_K", stability.readings)
    readings["p_MPa"] = lab.recent(pressure, stability.readings)
    lab.set("lift", 0)
    _require_sinker(lab, readings, exchanged=cycle is EXCHANGE)
    flags = []
    if (
        max(scatter(readings[name]) for name, *_ in cycle)
        > SCATTER_LIMIT_FACTOR * SinkerConstants.of(lab.bench).repeatability_mg / 1000
    ):
        flags.append(translatable("The balance was restless"))
    if abs(lab.latest["p_MPa"] - before_MPa) > DRIFT * before_MPa + 2e-4:
        flags.append(translatable("The pressure drifted during the weighing"))
    declared = {"gauge": "low_gauge" if low else "gauge", "vacuum_weighings": len(lab.context.calibration)}
    declared["fluid"] = preparation.current_sample(lab, "bottle").name if kind == SAMPLE else fluid
    return Observation(kind, dict(readings), declared, flags=tuple(flags))


def _require_sinker(lab: Lab, readings: Mapping[str, list[float]], *, exchanged: bool) -> None:
    """Raise RunError unless lifting the sinker changed the load by a plausible amount.

    The sinker's mass is about the difference of the two weights, and no gas buoys up nine tenths of that.
    """
    constants = SinkerConstants.of(lab.bench)
    exchange_g = constants.tantalum_g - constants.titanium_g
    load_g = fmean(readings["sinker_g"]) - fmean(readings["zero_g"])
    if exchanged:
        load_g += fmean(readings["tantalum_g"]) - fmean(readings["titanium_g"])
    if lab.cross_checked and not 0.1 * exchange_g < load_g < 2 * exchange_g:
        raise RunError(
            translatable(
                "Lifting the sinker changed the load by {load:.3f} g. "
                "The coupling or the lift does not work, or the balance is frozen or in another unit.",
                load=load_g,
            )
        )


def _stable_readings(lab: Lab, count: int) -> list[float]:
    """Wait for `count` new readings in g. The balance's channel gets one only while it is stable."""
    since_s, taken = lab.now(), dict[float, float]()

    def enough() -> bool:
        if lab.read_at_s["balance_g"] > since_s:
            taken[lab.read_at_s["balance_g"]] = lab.latest["balance_g"]
        return len(taken) >= count

    lab.wait_until(Until(enough, translatable("Reading the balance")), timeout_s=1800)
    return list(taken.values())
