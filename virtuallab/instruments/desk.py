"""Requests from drivers to the operator, for instruments that have no interface."""

import math
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass

from virtuallab.base.errors import InputError
from virtuallab.base.text import say


@dataclass(frozen=True)
class Request:
    text: str
    take_reading: Callable[[float], None] | None = None
    deed: tuple[str, str] | None = None
    """The hand action, and its value, that does the same on a simulated rig."""


class Desk:
    """The procedure is held while a request is open. Polling and the interlocks go on."""

    def __init__(self, hands: Callable[[str, str], None] | None = None, *, attended: bool = True) -> None:
        self.requests: deque[Request] = deque()
        self._hands, self._attended = hands, attended

    def ask(self, request: Request) -> None:
        if request.deed and not self._attended:
            self.do(request.deed)
        else:
            self.requests.append(request)

    def do(self, deed: tuple[str, str]) -> None:
        if self._hands:
            self._hands(*deed)

    def answer(self, reading: float | None) -> None:
        request = self.requests[0]
        if request.take_reading:
            if reading is None or not math.isfinite(reading):
                raise InputError(say("Type the reading as a number."))
            request.take_reading(reading)
        if request.deed:
            self.do(request.deed)
        self.requests.popleft()
