"""What the sinker's weighing refuses and flags, and which readings it keeps."""

import pytest

from tests.guards.harness import ScriptedRig
from virtuallab.base.errors import RunError
from virtuallab.methods.sinker.weighing import weigh

EXCHANGE_G = 82.35 - 22.265
"""The difference between the shipped bench's two weights."""


def sinker(sinker_g=59.0, *, exchange=True, restless_g=0.0, **options):
    """Return a rig whose balance shows what is on its pan and its hook."""

    def balance_g(time_s):
        settings = rig.lab.settings
        load_g = EXCHANGE_G * settings.get("changer", 0) + sinker_g * settings.get("lift", 0)
        return load_g + restless_g * (int(time_s) % 2)

    plan = f"mass_exchange = {str(exchange).lower()}\nstability = {{ balance_s = 2, readings = 2 }}"
    rig = ScriptedRig("sinker", plan=plan, **options)
    return rig.show(balance_g=balance_g)


def test_each_reading_is_taken_with_its_own_load():
    rig = sinker()
    seen = rig.task("record")
    loads = {"tantalum_g": EXCHANGE_G, "titanium_g": 0, "zero_g": EXCHANGE_G, "sinker_g": 59}
    assert seen.readings == {key: [value] * 2 for key, value in (loads | {"T_K": 320, "p_MPa": 10}).items()}
    assert (seen.flags, seen.declared["fluid"], rig.lab.settings["lift"]) == ((), "nitrogen", 0)


def test_without_the_exchange_only_a_weighing_in_vacuum_uses_the_weights():
    rig = sinker(exchange=False)
    assert rig.task("record").readings.keys() == {"zero_g", "sinker_g", "T_K", "p_MPa"}
    assert "tantalum_g" not in weigh(rig.lab, "check", "nitrogen").readings
    assert "tantalum_g" in weigh(rig.lab, "vacuum").readings


@pytest.mark.parametrize("exchange", [True, False])
@pytest.mark.parametrize(("plausible", "implausible"), [(0.101, 0.099), (1.99, 2.01)])
def test_the_sinker_must_weigh_a_tenth_to_twice_the_exchange(exchange, plausible, implausible):
    assert sinker(plausible * EXCHANGE_G, exchange=exchange).task("record").flags == ()
    with pytest.raises(RunError, match=f"changed the load by {implausible * EXCHANGE_G:.3f} g"):
        sinker(implausible * EXCHANGE_G, exchange=exchange).task("record")


def test_without_cross_checks_any_load_counts():
    assert sinker(0.0, cross_checked=False).task("record").mean("sinker_g") == 0


@pytest.mark.parametrize(
    ("valve", "p_MPa", "gauge", "kept_MPa"),
    [("open", 2.19, "low_gauge", 2.191), ("open", 2.21, "gauge", 2.21), ("closed", 1.0, "gauge", 1.0)],
)
def test_the_low_gauge_is_used_while_it_is_open_and_near_its_range(valve, p_MPa, gauge, kept_MPa):
    seen = sinker(do={"low_valve": valve}, p_MPa=p_MPa, low_MPa=p_MPa + 0.001).task("record")
    assert (seen.declared["gauge"], seen.p_MPa) == (gauge, pytest.approx(kept_MPa))


@pytest.mark.parametrize(("s_mg", "flags"), [(0.074, ()), (0.076, ("The balance was restless",))])
def test_the_balance_may_scatter_by_five_times_its_repeatability(s_mg, flags):
    assert sinker(restless_g=2**0.5 * s_mg / 1000).task("record").flags == flags


@pytest.mark.parametrize(
    ("p_MPa", "flags"), [(9.99881, ()), (9.99879, ("The pressure drifted during the weighing",))]
)
def test_the_pressure_may_drift_by_100_ppm_and_200_pascals(p_MPa, flags):
    rig = sinker()
    rig.readings["p_MPa"] = p_MPa
    assert rig.task("record").flags == flags
