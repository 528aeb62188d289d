"""Puts a whole simulated rig together, and offers its instruments through a PyVISA resource manager."""

import shutil
import tempfile
import threading
import weakref
from collections.abc import Iterable
from pathlib import Path

import pyvisa
from pyvisa import rname

from physics.seeds import Seeds
from virtuallab.base.clock import Clock
from virtuallab.base.errors import InputError
from virtuallab.base.settings_files import shipped
from virtuallab.engine.bench import Bench
from virtuallab.engine.plan import Plan
from virtuallab.methods.register import method_of
from virtuallab.planning.benches import shipped_bench, usual_instrument
from virtuallab.planning.plans import load_plan
from virtuallab.simulator.clock import SimulatedClock
from virtuallab.simulator.device import Bus, Device
from virtuallab.simulator.noisy_connection import NoisyConnection
from virtuallab.simulator.snapshot import Snapshot
from virtuallab.simulator.twin import Twin, TwinConfiguration
from virtuallab.simulator.twin_model import twin_model_of
from virtuallab.simulator.visa import LabVisaLibrary


class Simulation:
    """A running twin, with its clock and the connections to its instruments.

    Attributes
    ----------
    clock : SimulatedClock
        The clock that advances the twin's physics. It begins at `start_s`.
    twin : Twin
        The apparatus and its simulated instruments.
    inbox : Path
        A temporary folder into which simulated instruments deliver files. Calling `close` deletes it.
    """

    def __init__(self, bench: Bench, plan: Plan, seeds: Seeds, start_s: float = 0.0) -> None:
        self.bench = bench
        self.clock = SimulatedClock(start_s)
        self.lock = threading.RLock()
        """Protects the twin on a live bench, where several threads use its simulated instruments."""
        self.inbox = Path(tempfile.mkdtemp(prefix="virtuallab-"))
        self._open_inbox()
        build = twin_model_of(bench.rig).build
        self.twin: Twin = build(TwinConfiguration(bench, plan, seeds, self.clock, self.inbox))
        self.clock.apparatus = self.twin.apparatus
        share = bench.simulation.get("line_faults", 0.0)
        if isinstance(share, str) or not 0 <= share <= 1:
            raise InputError(f"[simulation]: line_faults is a share of the messages, 0 to 1, not {share!r}.")
        self.connections: dict[str, Device] = {}
        """The device at the far end of each role's cable. Roles at one address share a `Bus`."""
        for together in bench.ports.values():
            devices = [self.twin.devices[role] for role in together if role in self.twin.devices]
            if devices:
                # A device that claims no commands comes first, so it gets those that the others leave.
                devices.sort(key=lambda device: type(device).claims is not Device.claims)
                device = devices[0] if len(devices) == 1 else Bus(devices)
                connection = (
                    NoisyConnection(device, share, seeds.random(f"{together[0]} line")) if share else device
                )
                self.connections |= dict.fromkeys(together, connection)

    def snapshot(self) -> Snapshot:
        """Record the present state of the clock, the twin and its connections."""
        return Snapshot((self.clock, self.twin, self.connections))

    def restore(self, snapshot: Snapshot) -> None:
        """Return to a snapshot, with an empty inbox. Call this between sessions, never during one."""
        self.close()
        snapshot.restore()
        self.inbox.mkdir(0o700)
        self._open_inbox()

    def _open_inbox(self) -> None:
        self.close = weakref.finalize(self, shutil.rmtree, self.inbox, ignore_errors=True)

    def do_by_hand(self, key: str, value: str) -> None:
        """Carry out a hand action on the twin, such as ``("fill_valve", "open")``."""
        with self.lock:
            self.twin.hand_handlers[key](value)

    def resource_manager(self, roles: Iterable[str], clock: Clock | None = None) -> pyvisa.ResourceManager:
        """Return a resource manager in which these roles' devices are at their addresses in the bench.

        Reads wait on `clock`, by default the simulation's. Raises `InputError` if an address is invalid, or
        if an instrument cannot be simulated.
        """
        devices = {}
        for role in roles:
            spec, device = self.bench.instruments[role], self.connections.get(role)
            if not spec.resource:
                continue
            try:
                address = rname.to_canonical_name(spec.resource)
            except ValueError as error:
                raise InputError(
                    f"[instruments.{role}]: {spec.resource!r} is no VISA address: {error}"
                ) from None
            if role in self.twin.devices and device is not None:
                devices[address] = device
            elif not self.bench.definitions and spec.driver != "operator":
                raise InputError(
                    f"[instruments.{role}]: the simulator cannot play this {spec.driver}. "
                    "Describe it in a pyvisa-sim file, and name that in `definitions`."
                )
        try:
            library = LabVisaLibrary.create(clock or self.clock, devices, self.bench.definitions, self.lock)
        except Exception as error:
            # pyvisa-sim raises whatever its YAML parser or a missing key gives it.
            raise InputError(f"{self.bench.definitions}: not a usable pyvisa-sim file: {error}") from error
        return pyvisa.ResourceManager(library)


def simulated_bench(bench: Bench) -> Bench:
    """Return a fully simulated copy of a bench, as rehearsals need.

    An instrument that the simulator cannot play is replaced by the shipped one, which keeps the uncertainty
    stated for the original. A simulated bench with its own pyvisa-sim definitions is returned unchanged.
    """
    if not bench.live and bench.definitions:
        return bench
    usual = shipped_bench(bench.rig)
    instruments = {
        role: spec.model_copy(update={"simulated": False}) for role, spec in bench.instruments.items()
    }
    twin = bench.model_copy(
        update={"mode": "simulated", "served": None, "definitions": None, "instruments": instruments}
    )
    simulation = Simulation(twin, load_plan(shipped("plans")[method_of(bench.rig).default_plan]), Seeds(0, 0))
    simulation.close()
    for number, (role, spec) in enumerate(instruments.items()):
        by_hand = role == "piston" and "hand_pump" in simulation.twin.hand_handlers
        if role in simulation.twin.unwired:
            settings = {
                key: value
                for key, value in spec.settings.items()
                if key == "run_s" and spec.driver == "watched_folder"
            }
            instruments[role] = usual.instruments[role].model_copy(
                update={"settings": usual.instruments[role].settings | settings}
            )
        elif role not in simulation.twin.devices and not by_hand:
            stand_in = usual_instrument(bench.rig, role)
            stated = spec.certificate.model_dump(include={"U", "U_relative", "resolution"})
            instruments[role] = stand_in.model_copy(
                update={
                    "resource": f"GPIB9::{number + 1}::INSTR",
                    "certificate": stand_in.certificate.model_copy(update=stated),
                    "settings": stand_in.settings
                    | ({"stroke_cm3": bench.stroke_cm3} if role == "piston" else {}),
                }
            )
    return twin
