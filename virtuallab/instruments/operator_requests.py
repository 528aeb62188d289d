"""Requests from drivers to the operator, for instruments that have no interface."""

import math
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass

from virtuallab.base.errors import InputError
from virtuallab.base.text import translatable


@dataclass(frozen=True)
class OperatorRequest:
    """One request to the operator: to do something by hand, or to type a reading."""

    text: str
    """The instruction that the operator sees."""
    take_reading: Callable[[float], None] | None = None
    """Receives the number that the operator types. It is None if no reading is wanted."""
    hand_action: tuple[str, str] | None = None
    """The key and value of the hand action that carries the request out on a simulated rig."""


class OperatorRequests:
    """The queue of requests that the operator has not yet answered.

    The procedure waits while a request is open, but polling and the interlocks go on. `hands` carries out a
    hand action on a simulated rig. `attended` is False if no person is there to do hand actions.
    """

    def __init__(self, hands: Callable[[str, str], None] | None = None, *, attended: bool = True) -> None:
        self.requests: deque[OperatorRequest] = deque()
        self._hands, self._attended = hands, attended

    def ask(self, request: OperatorRequest) -> None:
        """Queue a request. If nobody attends and it has a hand action, carry that out at once instead."""
        if request.hand_action and not self._attended:
            self.do(request.hand_action)
        else:
            self.requests.append(request)

    def do(self, hand_action: tuple[str, str]) -> None:
        """Carry out a hand action on the simulated rig. On a real rig this does nothing."""
        if self._hands:
            self._hands(*hand_action)

    def answer(self, reading: float | None) -> None:
        """Complete the oldest request. Raise `InputError` if it needs a reading and gets no finite number."""
        request = self.requests[0]
        if request.take_reading:
            if reading is None or not math.isfinite(reading):
                raise InputError(translatable("Type the reading as a number."))
            request.take_reading(reading)
        if request.hand_action:
            self.do(request.hand_action)
        self.requests.popleft()
