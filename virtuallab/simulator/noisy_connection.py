"""A simulated bad cable, which loses, delays and garbles messages, and sometimes comes loose."""

import numpy as np

from virtuallab.simulator.device import Device

FAULTS = ("drop", "delay", "garble", "disconnect")
DELAYS_S = (1.0, 7.0)
UNPLUGGED_S = 1.5


class NoisyConnection(Device):
    """A wrapper around a device that gives a random fault to a fraction `share` of the messages.

    Commands and replies are both affected. Garbling sets the top bit of one byte, as a framing error does.
    `faults` counts the faults of each kind so far.
    """

    def __init__(self, device: Device, share: float, random: np.random.Generator) -> None:
        super().__init__(device.clock)
        self.device, self.share, self._random = device, share, random
        self.faults = dict.fromkeys(FAULTS, 0)
        self._loose_until_s: float | None = None

    def connect(self) -> None:
        if self._loose_until_s is not None and self.clock.now() < self._loose_until_s:
            raise ConnectionRefusedError("the cable is loose")
        self._loose_until_s = None

    def receive(self, data: bytes) -> None:
        if self._loose_until_s is not None:
            raise ConnectionResetError("the connection was lost")
        if (sent := self._transmit(data)) is None:
            return
        self.device.receive(sent[1])
        while self.device.replies:
            ready_s, reply = self.device.replies.popleft()
            if back := self._transmit(reply):
                self.replies.append((ready_s + sent[0] + back[0], back[1]))

    def on_empty_read(self) -> None:
        self.device.on_empty_read()

    def answer(self, command: str) -> str | None:
        return self.device.answer(command)

    def _transmit(self, data: bytes) -> tuple[float, bytes] | None:
        """Return a message's delay in seconds and the bytes that arrive, or None if it is lost."""
        if self._random.random() >= self.share:
            return 0.0, data
        fault = FAULTS[self._random.integers(len(FAULTS))]
        self.faults[fault] += 1
        if fault == "delay":
            return float(self._random.uniform(*DELAYS_S)), data
        if fault == "garble":
            at = int(self._random.integers(max(len(data.rstrip(b"\r\n")), 1)))
            return 0.0, data[:at] + bytes([data[at] | 0x80]) + data[at + 1 :]
        if fault == "disconnect":
            self._loose_until_s = self.clock.now() + UNPLUGGED_S
            self.replies.clear()
        return None
