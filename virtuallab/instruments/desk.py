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


class Desk:
    """The procedure is held while a request is open. Polling and the interlocks go on."""

    def __init__(self) -> None:
        self.requests: deque[Request] = deque()

    def answer(self, reading: float | None) -> None:
        if take_reading := self.requests[0].take_reading:
            if reading is None or not math.isfinite(reading):
                raise InputError(say("Type the reading as a number."))
            take_reading(reading)
        self.requests.popleft()
