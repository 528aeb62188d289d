"""Injects faults into any simulated instrument: silence, delay, wrong readings and power cuts.

`rehearsal.hazards` tries each of them. The faults of the apparatus, for exercises, are in `training_faults`.
"""

import math
from collections.abc import Callable
from functools import partial

from virtuallab.base.errors import InputError
from virtuallab.base.text import translatable
from virtuallab.simulator.device import Device
from virtuallab.simulator.fault_sizes import SENSOR_FAULT_SIZES

SLOW_S, POWER_CUT_S = 1.5, 8.0
LABELS = {
    "silent": translatable("silent"),
    "slow": translatable("slow"),
    "frozen": translatable("frozen"),
    "offset": translatable("offset"),
    "gain": translatable("gain"),
    "wrong-unit": translatable("wrong unit"),
    "reversed": translatable("reversed"),
    "wrong-digit": translatable("one wrong digit"),
    "power-cycle": translatable("power cycle"),
}
ONE_TIME_FAULTS = ("wrong-digit", "power-cycle")
"""The faults that happen once. All others last."""
CABLE_FAULTS = ("slow", "wrong-digit")
"""The faults that only an instrument with a cable can have."""


def faults_of(device: Device, *, wired: bool = True) -> dict[str, Callable[[], None]]:
    """Return, by name, a function that injects each fault that this device can have.

    `wired` is False for an instrument without a cable.
    """
    sizes = device.fault_sizes or SENSOR_FAULT_SIZES[device.QUANTITY]
    changes = {
        "offset": None if sizes.offset is None else (1.0, sizes.offset),
        "gain": None if sizes.gain is None else (sizes.gain, 0.0),
        "wrong-unit": sizes.unit,
        "reversed": sizes.reversed,
    }
    found: dict[str, Callable[[], None]] = {
        "silent": lambda: setattr(device, "dead_until_s", math.inf),
        "slow": lambda: delay_replies(device, lambda: SLOW_S),
        "frozen": lambda: setattr(device.distortion, "frozen", True),
        **{
            name: partial(_distort, device, *change, sizes.counts)
            for name, change in changes.items()
            if change
        },
        "wrong-digit": lambda: _corrupt_one_digit(device),
        "power-cycle": lambda: _cut_power(device),
    }
    return {name: fault for name, fault in found.items() if wired or name not in CABLE_FAULTS}


def fault_of(device: Device, name: str) -> Callable[[], None]:
    """Return the function that injects the named fault. Raise `InputError` if the device cannot have it."""
    if name not in (faults := faults_of(device)):
        raise InputError(f"This instrument has no fault {name!r}. It has {', '.join(faults)}.")
    return faults[name]


def delay_replies(device: Device, delay_s: Callable[[], float]) -> None:
    """Make each reply of the device take at least as many seconds as `delay_s` returns."""

    def delayed(reply: str) -> str:
        device.busy_s = max(device.busy_s, delay_s())
        return reply

    device.reply_filter = delayed


def _distort(device: Device, gain: float, offset: float, counts: bool) -> None:
    device.distortion.gain = gain
    device.distortion.offset = offset + (
        device.distortion.last.get(None, 0.0) * (1 - gain) if counts else 0.0
    )
    device.update_outputs()


def _corrupt_one_digit(device: Device) -> None:
    """Make one digit wrong in the next reply that holds a number."""

    def with_wrong_digit(reply: str) -> str:
        if (wrong := device.with_wrong_digit(reply)) is None:
            return reply
        device.reply_filter = None
        return wrong

    device.reply_filter = with_wrong_digit


def _cut_power(device: Device) -> None:
    device.dead_until_s = device.clock.now() + POWER_CUT_S
    device.clear()
    device.power_on()
