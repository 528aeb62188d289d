"""A whole simulated rig behind a PyVISA resource manager."""

import shutil
import tempfile
import threading
import weakref
from collections.abc import Iterable
from importlib import import_module
from pathlib import Path

import pyvisa
from pyvisa import rname

from physics.seeds import Seeds
from virtuallab.base.clock import Clock
from virtuallab.base.errors import InputError
from virtuallab.engine.bench import Bench
from virtuallab.engine.plan import Plan
from virtuallab.simulator.clock import SimulatedClock
from virtuallab.simulator.noisy_line import NoisyLine
from virtuallab.simulator.twin import Order, Twin
from virtuallab.simulator.visa import LabVisaLibrary


class Simulation:
    def __init__(self, bench: Bench, plan: Plan, seeds: Seeds, start_s: float = 0.0) -> None:
        self.bench = bench
        self.clock = SimulatedClock(start_s)
        self.lock = threading.RLock()
        """On a live bench, several threads reach the simulated part."""
        self.inbox = Path(tempfile.mkdtemp(prefix="virtuallab-"))
        self.close = weakref.finalize(self, shutil.rmtree, self.inbox, ignore_errors=True)
        build = import_module(f"virtuallab.simulator.rigs.{bench.rig}").build
        self.twin: Twin = build(Order(bench, plan, seeds, self.clock, self.inbox))
        self.clock.apparatus = self.twin.apparatus
        share = bench.simulation.get("line_faults", 0.0)
        if isinstance(share, str) or not 0 <= share <= 1:
            raise InputError(f"[simulation]: line_faults is a share of the messages, 0 to 1, not {share!r}.")
        self.lines = {
            role: NoisyLine(device, share, seeds.random(f"{role} line")) if share else device
            for role, device in self.twin.devices.items()
        }
        """The devices, as they are at the far end of their cables."""

    def do_by_hand(self, key: str, value: str) -> None:
        with self.lock:
            self.twin.hands[key](value)

    def resource_manager(self, roles: Iterable[str], clock: Clock | None = None) -> pyvisa.ResourceManager:
        """Put the devices of these roles at their addresses in the bench."""
        devices = {}
        for role in roles:
            spec, device = self.bench.instruments[role], self.lines.get(role)
            if not spec.resource:
                continue
            try:
                address = rname.to_canonical_name(spec.resource)
            except ValueError as error:
                raise InputError(
                    f"[instruments.{role}]: {spec.resource!r} is no VISA address: {error}"
                ) from None
            if address in devices:
                raise InputError(f"[instruments.{role}]: another instrument is at {spec.resource} already.")
            if device is not None:
                devices[address] = device
        try:
            library = LabVisaLibrary.create(clock or self.clock, devices, self.bench.definitions, self.lock)
        except Exception as error:
            # pyvisa-sim raises whatever its YAML parser or a missing key gives it.
            raise InputError(f"{self.bench.definitions}: not a usable pyvisa-sim file: {error}") from error
        return pyvisa.ResourceManager(library)
