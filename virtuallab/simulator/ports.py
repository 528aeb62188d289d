"""The loopback sockets and pseudo-terminals through which `server` offers simulated instruments."""

import os
import selectors
import socket
import sys
from abc import ABC, abstractmethod
from contextlib import suppress

from virtuallab.base.errors import InputError
from virtuallab.simulator.device import Device

CHUNK = 1 << 16
SEND_TIMEOUT_S = 2.0


class ServedPort(ABC):
    """An endpoint that passes bytes between a client and one simulated device.

    It registers its files with the server's selector. Each file's `data` is a pair: this port, and the
    function to call when the file can be read.
    """

    resource: str
    """The VISA address at which a client reaches this port."""

    def __init__(self, device: Device, selector: selectors.BaseSelector) -> None:
        self.device, self._selector, self._plugged = device, selector, True

    def set_plugged(self, plugged: bool) -> None:
        """Plug the simulated cable in or pull it out. While it is out, commands are lost."""
        self._plugged = plugged
        self.device.clear()

    @abstractmethod
    def send(self, data: bytes) -> None:
        """Send a reply to the client. It is dropped if it cannot be delivered."""

    @abstractmethod
    def close(self) -> None:
        """Close the port's sockets or files."""


class SocketPort(ServedPort):
    """A TCP port on 127.0.0.1 that serves one client at a time, as an instrument does.

    A new client replaces the old one, so that a client that has died cannot block the port.
    """

    def __init__(self, device: Device, selector: selectors.BaseSelector) -> None:
        super().__init__(device, selector)
        self._listener = socket.create_server(("127.0.0.1", 0))
        self._listener.setblocking(False)
        self._client: socket.socket | None = None
        self.number: int = self._listener.getsockname()[1]
        self.resource = f"TCPIP::127.0.0.1::{self.number}::SOCKET"
        selector.register(self._listener, selectors.EVENT_READ, (self, self._accept))

    def send(self, data: bytes) -> None:
        if self._client:
            try:
                self._client.settimeout(SEND_TIMEOUT_S)
                self._client.sendall(data)
                self._client.setblocking(False)
            except OSError:
                self._hang_up()

    def close(self) -> None:
        self._hang_up()
        self._listener.close()

    def _accept(self) -> None:
        try:
            client, _ = self._listener.accept()
        except OSError:
            return
        self._hang_up()
        self._client = client
        client.setblocking(False)
        client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._selector.register(client, selectors.EVENT_READ, (self, self._receive))
        self.device.clear()
        with suppress(ConnectionError):
            self.device.connect()

    def _receive(self) -> None:
        if self._client is None:
            return
        try:
            data = self._client.recv(CHUNK)
            if sys.platform == "linux":
                # pyvisa-py cannot switch Nagle's algorithm off, so acknowledge at once, or it waits.
                self._client.setsockopt(socket.IPPROTO_TCP, socket.TCP_QUICKACK, 1)
            if not data:
                self._hang_up()
            elif self._plugged:
                self.device.receive(data)
        except BlockingIOError:
            pass
        except OSError:
            self._hang_up()

    def _hang_up(self) -> None:
        if self._client:
            self._selector.unregister(self._client)
            self._client.close()
        self._client = None


class TerminalPort(ServedPort):
    """A pseudo-terminal, which a client opens like a serial port. Windows has none."""

    def __init__(self, device: Device, selector: selectors.BaseSelector) -> None:
        super().__init__(device, selector)
        if sys.platform == "win32":
            raise InputError("Windows has no pseudo-terminals. Leave --pty out.")
        import tty

        # Holding the far end open too keeps ours from failing between clients.
        self._near, self._far = os.openpty()
        tty.setraw(self._far)
        os.set_blocking(self._near, False)
        self.resource = f"ASRL{os.ttyname(self._far)}::INSTR"
        selector.register(self._near, selectors.EVENT_READ, (self, self._receive))

    def send(self, data: bytes) -> None:
        with suppress(BlockingIOError):
            os.write(self._near, data)

    def close(self) -> None:
        os.close(self._near)
        os.close(self._far)

    def _receive(self) -> None:
        with suppress(BlockingIOError, ConnectionError):
            data = os.read(self._near, CHUNK)
            if self._plugged:
                self.device.connect()
                self.device.receive(data)
