"""The client's side of `virtuallab serve`: hand actions, sights and, in lockstep, the clock."""

import json
import socket
import threading
from contextlib import suppress
from typing import Any

from virtuallab.base.clock import SteppedClock
from virtuallab.base.errors import InstrumentError
from virtuallab.engine.bench import Served
from virtuallab.engine.site import VisibleState

TIMEOUT_S = 30.0


class ServedRig(SteppedClock):
    """It is the clock too, for a server in lockstep."""

    def __init__(self, served: Served, start_s: float) -> None:
        self._served, self._now_s = served, start_s
        self._offset_s = 0.0
        self._socket: socket.socket | None = None
        self._turn = threading.Lock()

    def now(self) -> float:
        return self._now_s

    def sleep(self, seconds: float) -> None:
        """A slow reply has moved the server's time on, and the wait counts from there."""
        if seconds > 0:
            self.advance(0.0)
        super().sleep(seconds)

    def advance(self, seconds: float) -> None:
        self._now_s += seconds
        # With the server gone its instruments fall silent, and are reported as such.
        with suppress(InstrumentError):
            self._connect()
            self._now_s = self._ask(until_s=self._now_s - self._offset_s)["now_s"] + self._offset_s

    def do_by_hand(self, key: str, value: str) -> None:
        with self._turn:
            self._connect()
            self._ask(hand=[key, value])

    def look(self) -> VisibleState:
        try:
            with self._turn:
                self._connect()
                sight: VisibleState = self._ask(look=True)["sight"]
        except InstrumentError:
            return {}
        return sight

    def check(self) -> None:
        if self._socket is None:
            with self._turn:
                self._connect()

    def close(self) -> None:
        if self._socket:
            self._socket.close()
        self._socket = None

    def _connect(self) -> None:
        if self._socket is None:
            try:
                self._socket = socket.create_connection(("127.0.0.1", self._served.port), TIMEOUT_S)
            except OSError as error:
                raise InstrumentError(
                    f"The served rig does not answer ({error}). Is `virtuallab serve` running?"
                ) from None
            self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            self._offset_s = self._now_s - self._ask()["now_s"]

    def _ask(self, **request: Any) -> dict[str, Any]:
        connection = self._socket
        assert connection is not None
        try:
            connection.sendall(json.dumps({"token": self._served.token, **request}).encode() + b"\n")
            line = b""
            while not line.endswith(b"\n") and (data := connection.recv(4096)):
                line += data
            reply: dict[str, Any] = json.loads(line)
        except (OSError, ValueError) as error:
            reply = {"error": str(error)}
        if "error" in reply:
            self.close()
            raise InstrumentError(f"The served rig failed: {reply['error']}.")
        return reply
