"""Requests from drivers to the operator, for instruments that have no interface."""

import math
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass

from virtuallab.base.errors import InputError
from virtuallab.base.text import translatable


@dataclass(frozen=True)
class OperatorRequest:
    text: str
    take_reading: Callable[[float], None] | None = None
    hand_action: tuple[str, str] | None = None
    """The hand action, and its value, that does the same on a simulated rig."""


class OperatorRequests:
    """The procedure is held while a request is open. Polling and the interlocks go on."""

    def __init__(self, hands: Callable[[str, str], None] | None = None, *, attended: bool = True) -> None:
        self.requests: deque[OperatorRequest] = deque()
        self._hands, self._attended = hands, attended

    def ask(self, request: OperatorRequest) -> None:
        if request.hand_action and not self._attended:
            self.do(request.hand_action)
        else:
            self.requests.append(request)

    def do(self, hand_action: tuple[str, str]) -> None:
        if self._hands:
            self._hands(*hand_action)

    def answer(self, reading: float | None) -> None:
        request = self.requests[0]
        if request.take_reading:
            if reading is None or not math.isfinite(reading):
                raise InputError(translatable("Type the reading as a number."))
            request.take_reading(reading)
        if request.hand_action:
            self.do(request.hand_action)
        self.requests.popleft()
