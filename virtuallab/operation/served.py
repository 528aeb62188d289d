"""The client of ``virtuallab serve``, for all that does not go through the simulated instruments.

That is the hand actions, the view of the rig and, for a server in lockstep, the clock.
"""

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
    """The control connection to a served rig on this computer. In lockstep it is also the run's clock."""

    def __init__(self, served: Served, start_s: float) -> None:
        self._served, self._now_s = served, start_s
        self._offset_s = 0.0
        self._socket: socket.socket | None = None
        self._lock = threading.Lock()

    def now(self) -> float:
        return self._now_s

    def sleep(self, seconds: float) -> None:
        """Wait, counting from the server's present time, which a slow reply may have moved on."""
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
        """Have the server carry out a hand action on its twin."""
        with self._lock:
            self._connect()
            self._ask(hand=[key, value])

    def look(self) -> VisibleState:
        """Return what can be seen at the served rig, or nothing if the server does not answer."""
        try:
            with self._lock:
                self._connect()
                sight: VisibleState = self._ask(look=True)["sight"]
        except InstrumentError:
            return {}
        return sight

    def check(self) -> None:
        """Connect if that has not been done. Raises InstrumentError if the server is not there."""
        if self._socket is None:
            with self._lock:
                self._connect()

    def close(self) -> None:
        """Close the connection. The next request opens it again."""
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
