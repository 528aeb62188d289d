"""The commissioning checks that need a little pressure: the piston's direction, the stiffness and leaks."""

from contextlib import suppress
from statistics import fmean

from virtuallab.base.text import translatable
from virtuallab.engine.conditions import Near, Settled, Until
from virtuallab.engine.cross_checks import formatted_reading
from virtuallab.engine.interlocks import Tripped
from virtuallab.engine.lab import Lab, WaitTimedOut
from virtuallab.methods.commissioning import sheet
from virtuallab.methods.commissioning.sheet import Checklist
from virtuallab.subsystems.constants import PistonConstants, RoomConstants, ShutCellConstants
from virtuallab.subsystems.pressure import gauges
from virtuallab.subsystems.pressure.circuit import hold_pressure
from virtuallab.subsystems.pressure.piston_check import PistonCrossCheck
from virtuallab.subsystems.pressure.piston_drive import PistonDrive
from virtuallab.subsystems.pressure.pressure_control import PressureControl

TEST_PRESSURE_SHARE = 0.83
"""The test pressure, as a fraction of the lowered pressure limit."""
RESPONSE_MPA = 0.3
"""The rise in pressure at which the test for a reversed piston stops."""
COOLING_S, HOLDING_S, TIGHT_SHARE = 300.0, 600.0, 0.01
"""The leak test's wait and its duration, and the fraction of the pressure that may be lost."""
STIFFNESS_FACTOR = 1.6
"""The factor by which the measured stiffness may differ from the expected one."""


def piston(lab: Lab) -> None:
    """Raise the pressure in two stages, and enter the checks of the piston's direction and the stiffness.

    If the pressure does not follow, the piston is drawn back to see whether it is reversed.
    """
    checks, top_MPa = lab.part(Checklist), TEST_PRESSURE_SHARE * lab.bench.limits.p_max_MPa
    start_cm3 = lab.latest["piston_cm3"]
    try:
        (low_MPa, low_cm3), (high_MPa, high_cm3) = (_reach(lab, share * top_MPa) for share in (0.4, 1.0))
    except (Tripped, WaitTimedOut) as error:
        lab.acknowledge()
        lab.set("regulate", 0)
        reversed_ = not lab.bench.by_hand("piston") and _rises_when_drawn_back(lab, start_cm3)
        cause = translatable("The pressure rises when the piston is told to draw back: it is reversed.")
        return checks.enter(sheet.DIRECTION, False, cause if reversed_ else error.args[0])
    checks.enter(
        sheet.DIRECTION,
        True,
        translatable(
            "Going forward, it raised the pressure to {value}.", value=formatted_reading(lab, "p_MPa")
        ),
    )
    if not lab.bench.by_hand("piston"):
        _check_stiffness(lab, (high_MPa - low_MPa) / max(high_cm3 - low_cm3, 1e-6), (low_MPa + high_MPa) / 2)
    return None


def leak(lab: Lab) -> None:
    """Leave the pressurised rig alone for ten minutes, and enter whether it is tight.

    The pressure must start above half the limit. It may fall by 1 %, plus the gauge's resolution and what a
    little cooling explains.
    """
    lab.wait(COOLING_S, translatable("The heat of compression is dying away"))
    if "regulate" in lab.controls:
        lab.set("regulate", 0)
    with suppress(WaitTimedOut):
        lab.wait_until(Settled("T_K", 0.03, 120.0), timeout_s=1800)
    lab.wait(10 * lab.poll_s, translatable("Testing for leaks"))
    before_MPa, before_K = fmean(lab.recent("p_MPa", 10)), fmean(lab.recent("T_K", 10))
    lab.wait(HOLDING_S, translatable("Testing for leaks"))
    fall_MPa, cooling_K = before_MPa - fmean(lab.recent("p_MPa", 10)), before_K - fmean(lab.recent("T_K", 10))
    allowed_MPa = (
        TIGHT_SHARE * before_MPa
        + lab.bench.instruments["gauge"].certificate.resolution
        + ShutCellConstants.of(lab.bench).heating_MPa_K * min(max(cooling_K, 0.0), 0.05)
    )
    tight = fall_MPa <= allowed_MPa and before_MPa > lab.bench.limits.p_max_MPa / 2
    detail = translatable(
        "From {p:.2f} MPa the pressure fell by {fall:.3f} MPa in {minutes:.0f} min; {allowed:.3f} is "
        "allowed.",
        p=before_MPa,
        fall=fall_MPa,
        minutes=HOLDING_S / 60,
        allowed=allowed_MPa,
    )
    lab.part(Checklist).enter(
        sheet.LEAK, tight, detail if tight else translatable("There is a leak. {detail}", detail=detail)
    )


def _reach(lab: Lab, p_MPa: float) -> tuple[float, float]:
    """Regulate to a pressure, and return the pressure in MPa and the piston's position in cm³ there."""
    control = lab.part(PressureControl)
    hold_pressure(lab, round(p_MPa, 2))
    near = Near("p_MPa", p_MPa, 0.1 + gauges.least_response_MPa(lab.bench))
    if not lab.wait_until(near, timeout_s=900, unless=lambda: bool(control.blocked)):
        raise WaitTimedOut(
            translatable(
                "The piston is at an end stop, or moves nothing. Bring it to the middle, and look for a leak."
            )
        )
    lab.wait(20, translatable("The piston is moving"))
    return lab.read("p_MPa"), 0.0 if lab.bench.by_hand("piston") else lab.read("piston_cm3")


def _rises_when_drawn_back(lab: Lab, start_cm3: float) -> bool:
    """Return whether the pressure rises when the piston is told to draw back.

    The piston is sent only so far behind its start as would be harmless if it really moved forward.
    """
    drive, limits = lab.part(PistonDrive), lab.bench.limits
    before_MPa = max(lab.latest["p_MPa"], RoomConstants.of(lab.bench).atmosphere_MPa)
    room_cm3 = (limits.p_max_MPa - RESPONSE_MPA) / PistonConstants.of(lab.bench).stiffest_MPa_cm3
    with suppress(Tripped):
        while lab.latest["p_MPa"] < before_MPa + RESPONSE_MPA and drive.locate() > start_cm3 - 1.5 * room_cm3:
            if not drive.step(-room_cm3 / 4):
                break
            lab.wait_until(Until(drive.arrived, translatable("The piston is moving")), timeout_s=300)
    lab.acknowledge()
    drive.halt()
    return lab.latest["p_MPa"] > before_MPa + gauges.least_response_MPa(lab.bench)


def _check_stiffness(lab: Lab, found: float, p_MPa: float) -> None:
    """Enter whether the stiffness `found`, in MPa/cm³, agrees with the bench's constants."""
    stiffest, softness = (
        PistonConstants.of(lab.bench).stiffest_MPa_cm3,
        lab.part(PistonCrossCheck).softness_cm3_MPa(p_MPa),
    )
    detail = translatable("It is {found:.3g} MPa/cm³.", found=found)
    if softness:
        detail = translatable(
            "It is {found:.3g} MPa/cm³, and the bench's volumes give {expected:.3g}.",
            found=found,
            expected=1 / softness,
        )
    if found > stiffest:
        advice = translatable("That is beyond stiffest_MPa_cm3, on which the guards rely.")
    elif softness and not 1 / STIFFNESS_FACTOR < found * softness < STIFFNESS_FACTOR:
        advice = translatable(
            "Check cold_cm3, cell_cm3, the piston's scale and the gauge's; air makes it softer."
        )
    else:
        return lab.part(Checklist).enter(sheet.STIFFNESS, True, detail)
    return lab.part(Checklist).enter(
        sheet.STIFFNESS, False, translatable("{reason} {advice}", reason=detail, advice=advice)
    )
