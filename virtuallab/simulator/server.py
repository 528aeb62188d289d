"""Serves a simulated rig's instruments on loopback ports and pseudo-terminals, for `virtuallab serve`.

Another program, or this one with a live bench file, can then drive them like real instruments.
"""

import json
import secrets
import selectors
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from queue import SimpleQueue
from typing import Any, Self

import tomlkit

from physics.seeds import Seeds
from virtuallab.base.errors import InputError, VirtualLabError
from virtuallab.base.settings_files import shipped
from virtuallab.methods.register import method_of
from virtuallab.planning.plans import PlanSource
from virtuallab.planning.setups import BenchSource, prepare
from virtuallab.simulator import faults
from virtuallab.simulator.device import Device
from virtuallab.simulator.ports import ServedPort, SocketPort, TerminalPort
from virtuallab.simulator.simulation import Simulation, simulated_bench

IDLE_S = 0.05
LONGEST_WAIT_S = 3600.0


class _ControlDevice(Device):
    """The server's control channel, for the requests that do not go to an instrument.

    A client sends one JSON object on each line, to do a hand action, to get the rig's visible state or, in
    lockstep, to advance the time.
    """

    REPLY_END = "\n"

    def __init__(self, server: "Server") -> None:
        super().__init__(server.simulation.clock)
        self._server = server

    def answer(self, command: str) -> str:
        server, simulation = self._server, self._server.simulation
        try:
            request = json.loads(command)
            if request["token"] != server.token:
                raise InputError("this bench file belongs to another server; use the one that it wrote")
            server.catch_up()
            if "hand" in request:
                simulation.do_by_hand(*request["hand"])
            if "until_s" in request and server.lockstep:
                self.clock.sleep(min(request["until_s"] - self.clock.now(), LONGEST_WAIT_S))
            return json.dumps(
                {"now_s": self.clock.now(), "sight": simulation.twin.look() if "look" in request else {}}
            )
        except (VirtualLabError, ValueError, KeyError, TypeError) as error:
            return json.dumps({"error": str(error)})


class Server:
    """A context manager that serves one simulated rig from a thread of its own.

    The rig runs in real time. With `lockstep`, its time passes only when the client waits. With `pty`, serial
    instruments get pseudo-terminals instead of sockets. `resources` gives each role's VISA address, and
    `bench_text` a bench file that uses them.
    """

    def __init__(
        self,
        rig: str,
        *,
        plan: PlanSource | None = None,
        bench: BenchSource = None,
        seed: int = 0,
        pty: bool = False,
        lockstep: bool = False,
    ) -> None:
        context = prepare(plan or shipped("plans")[method_of(rig).default_plan], bench).context
        if context.bench.rig != rig:
            raise InputError(f"{plan}: this plan is for the {context.bench.rig}, not the {rig}.")
        self.lockstep, self.token = lockstep, secrets.token_hex(8)
        twin = simulated_bench(context.bench)
        # The client's plan may need a balance, though this one does not.
        twin = twin.with_balance() if method_of(rig).needs_balance else twin
        self.simulation = Simulation(twin, context.plan, Seeds(seed, seed))
        self._selector = selectors.DefaultSelector()
        self.ports: dict[str, ServedPort] = {}
        for address, together in self.simulation.bench.ports.items():
            if device := self.simulation.connections.get(together[0]):
                kind = TerminalPort if pty and address.startswith("ASRL") else SocketPort
                self.ports |= dict.fromkeys(together, kind(device, self._selector))
        self.resources = {role: port.resource for role, port in self.ports.items()}
        self._control_port = SocketPort(_ControlDevice(self), self._selector)
        self._jobs: SimpleQueue[Callable[[], None]] = SimpleQueue()
        self._closing = threading.Event()
        self._thread = threading.Thread(target=self._serve, name="served rig", daemon=True)

    def __enter__(self) -> Self:
        self._started = time.monotonic()
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._closing.set()
        self._thread.join()
        for port in {*self.ports.values(), self._control_port}:
            port.close()
        self._selector.close()
        self.simulation.close()

    def set_plugged(self, role: str, plugged: bool) -> None:
        """Plug in the cable of a role's instrument, or pull it out."""
        self._jobs.put(partial(self._port(role).set_plugged, plugged))

    def inject_fault(self, role: str, fault: str) -> None:
        """Inject a fault into a role's instrument. `fault` is one of the keys of `faults.LABELS`."""
        self._port(role)
        self._jobs.put(faults.fault_of(self.simulation.twin.devices[role], fault))

    def _port(self, role: str) -> ServedPort:
        if role not in self.ports:
            raise InputError(f"There is no {role!r}. The instruments are {', '.join(self.ports)}.")
        return self.ports[role]

    def bench_text(self) -> str:
        """Return the text of a live bench file whose instruments are those of this server."""
        bench = self.simulation.bench
        table: dict[str, Any] = bench.model_dump(
            exclude_defaults=True, exclude={"simulation", "definitions", "inherited", "uncertified"}
        )
        table |= {"name": f"Served: {bench.name}", "mode": "live", "visa": "@py"}
        table["served"] = {
            "port": self._control_port.number,
            "token": self.token,
            "lockstep": self.lockstep,
        }
        for role, spec in table["instruments"].items():
            if role in self.ports:
                # A pseudo-terminal has neither parity nor handshake lines.
                line = {"data_bits": 8, "parity": "none", "flow_control": "none"}
                spec |= {"resource": self.resources[role], "line": line}
                if getattr(self.simulation.twin.devices[role], "over_tcp", False):
                    # The served port is not 502, so the Modbus framing has to be stated.
                    settings = spec["settings"]
                    settings.get("meter_settings", settings)["framing"] = "tcp"
            elif spec["driver"] == "watched_folder":
                spec["settings"] = spec.get("settings", {}) | {"folder": str(self.simulation.inbox)}
        return "# Written by `virtuallab serve`. It holds while that server runs.\n" + tomlkit.dumps(table)

    def catch_up(self) -> None:
        """Process all commands that the instruments have been sent, so that they act before time advances."""
        while busy := [key for key, _ in self._selector.select(0) if key.data[0] is not self._control_port]:
            for key in busy:
                key.data[1]()

    def _serve(self) -> None:
        clock, ports = self.simulation.clock, [*dict.fromkeys(self.ports.values()), self._control_port]
        while not self._closing.is_set():
            due = [port.device.replies[0][0] - clock.now() for port in ports if port.device.replies]
            events = self._selector.select(max(min([IDLE_S, *due]), 0))
            if not self.lockstep:
                with suppress(VirtualLabError):
                    clock.sleep(time.monotonic() - self._started - clock.now())
            for key, _ in events:
                key.data[1]()
            while not self._jobs.empty():
                self._jobs.get()()
            for port in ports:
                replies = port.device.replies
                while replies and (self.lockstep or replies[0][0] <= clock.now()):
                    ready_s, reply = replies.popleft()
                    with suppress(VirtualLabError):
                        clock.sleep(ready_s - clock.now())
                    port.send(reply)
