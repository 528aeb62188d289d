"""A PyVISA back end that connects drivers to simulated instruments in the same process.

It extends pyvisa-sim, so devices from a pyvisa-sim YAML file can be used beside those of the twin.
"""

import uuid
from collections.abc import Mapping
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from typing import Any

from pyvisa import constants, rname
from pyvisa.constants import ResourceAttribute, StatusCode
from pyvisa.errors import VisaIOError
from pyvisa_sim import SimVisaLibrary, parser
from pyvisa_sim.devices import Device as YamlDevice
from pyvisa_sim.devices import Devices

from virtuallab.base.clock import Clock
from virtuallab.simulator.device import Device

_SUCCESS = StatusCode.success
NO_LOCK = nullcontext()


@dataclass
class _OpenSession:
    """The device and the timeout of one open VISA session."""

    device: Device
    timeout_s: float = 2.0


class LabVisaLibrary(SimVisaLibrary):  # type: ignore[misc]
    """A VISA library that passes whole messages to and from simulated devices.

    It waits on the laboratory's clock, so in simulated time a timeout takes no real time.
    """

    @classmethod
    def create(
        cls,
        clock: Clock,
        devices: Mapping[str, Device],
        definitions: str | None = None,
        lock: AbstractContextManager[object] = NO_LOCK,
    ) -> "LabVisaLibrary":
        """Make a library with the given devices, which are keyed by VISA address.

        `definitions` is the path of a pyvisa-sim file. Where both have an address, the file's device is used.
        `lock` is held while a device carries out a command.
        """
        # PyVISA hands out one library per path, so each lab makes a path of its own.
        library = cls(f"virtuallab-{uuid.uuid4()}")
        library._clock, library._lock = clock, lock
        if definitions:
            library.devices = parser.get_devices(definitions, False)
        for address, device in devices.items():
            name = rname.to_canonical_name(address)
            if name not in library.devices.list_resources():
                # pyvisa-sim's session stores the VISA attributes, and needs a device of its own to open.
                stand_in, parsed = YamlDevice(name, b";"), rname.parse_resource_name(name)
                stand_in.add_eom(f"{parsed.interface_type} {parsed.resource_class}", "\n", "\n")
                library.devices.add_device(name, stand_in)
                library._physical[name] = device
        return library

    def _init(self) -> None:
        self.sessions: dict[int, Any] = {}
        self.devices = Devices()
        self._clock: Clock
        self._lock: AbstractContextManager[object]
        self._physical: dict[str, Device] = {}
        self._ports: dict[int, _OpenSession] = {}

    def open(
        self,
        session: int,
        resource_name: str,
        access_mode: constants.AccessModes = constants.AccessModes.no_lock,
        open_timeout: int = constants.VI_TMO_IMMEDIATE,
    ) -> tuple[int, StatusCode]:
        if device := self._physical.get(rname.to_canonical_name(resource_name)):
            device.connect()
        handle, status = super().open(session, resource_name, access_mode, open_timeout)
        if status != _SUCCESS:
            raise VisaIOError(status)
        if device:
            self._ports[handle] = _OpenSession(device)
        return handle, status

    def close(self, session: int) -> Any:
        self._ports.pop(session, None)
        return super().close(session)

    def set_attribute(self, session: int, attribute: ResourceAttribute, attribute_state: Any) -> Any:
        if attribute == ResourceAttribute.timeout_value and session in self._ports:
            self._ports[session].timeout_s = min(attribute_state / 1000, 3600.0)
        return super().set_attribute(session, attribute, attribute_state)

    def write(self, session: int, data: bytes) -> Any:
        port = self._ports.get(session)
        if port is None:
            return super().write(session, data)
        with self._lock:
            port.device.receive(data)
        return len(data), _SUCCESS

    def read(self, session: int, count: int) -> Any:
        port = self._ports.get(session)
        if port is None:
            return super().read(session, count)
        replies, clock = port.device.replies, self._clock
        if not replies or (wait_s := replies[0][0] - clock.now()) > port.timeout_s:
            if not replies:
                port.device.on_empty_read()
            clock.sleep(port.timeout_s)
            raise VisaIOError(StatusCode.error_timeout)
        if wait_s > 0:
            clock.sleep(wait_s)
        ready_s, data = replies.popleft()
        if len(data) > count:
            replies.appendleft((ready_s, data[count:]))
            return data[:count], StatusCode.success_max_count_read
        return data, _SUCCESS

    def clear(self, session: int) -> StatusCode:
        if port := self._ports.get(session):
            port.device.clear()
        return _SUCCESS

    def flush(self, session: int, mask: constants.BufferOperation) -> StatusCode:
        """Discard the replies that have arrived. A reply that is not yet ready still comes later."""
        if port := self._ports.get(session):
            replies = port.device.replies
            while replies and replies[0][0] <= self._clock.now():
                replies.popleft()
        return _SUCCESS
