"""Builds the `Site` of a bench: real instruments, their simulation, a mix of both, or a served rig."""

import threading
from collections.abc import Callable
from functools import cache
from typing import cast

import pyvisa
from pyvisa.resources import MessageBasedResource

from physics.seeds import Seeds
from virtuallab.base.clock import LiveClock
from virtuallab.engine.bench import Bench
from virtuallab.engine.plan import Plan
from virtuallab.engine.site import Site
from virtuallab.operation.served import ServedRig
from virtuallab.simulator.simulation import Simulation


def open_site(bench: Bench, plan: Plan, seeds: Seeds, start_s: float = 0.0) -> tuple[Site, Simulation | None]:
    """Return the site of a bench, and its simulation if any instrument is simulated in this process.

    Its clock begins at the lab time `start_s`. No instrument is opened yet: the engine does that.
    """
    if not _simulated_roles(bench):
        return _served(bench, start_s) if bench.served else Site(LiveClock(start_s), live_opener(bench)), None
    simulation = Simulation(bench, plan, seeds, start_s)
    return site_of(simulation), simulation


def site_of(simulation: Simulation) -> Site:
    """Return the site of a simulation. On a live bench it runs in real time, beside the real instruments."""
    bench, simulated_roles = simulation.bench, _simulated_roles(simulation.bench)
    clock = _LiveClockWithTwin(simulation, simulation.clock.now()) if bench.live else simulation.clock
    manager, open_live = simulation.resource_manager(simulated_roles, clock), live_opener(bench)

    def open_resource(role: str) -> MessageBasedResource:
        return _open(manager, bench, role) if role in simulated_roles else open_live(role)

    def close() -> None:
        manager.close()
        simulation.close()

    return Site(
        clock,
        open_resource,
        close,
        simulated_time=not bench.live,
        attended=bench.live,
        hands=simulation.do_by_hand,
        inbox=simulation.inbox
        if any(not bench.instruments[role].resource for role in simulated_roles)
        else None,
        look=dict if bench.live else simulation.twin.look,
    )


def _simulated_roles(bench: Bench) -> list[str]:
    return [role for role, spec in bench.instruments.items() if spec.simulated or not bench.live]


def live_manager(bench: Bench) -> pyvisa.ResourceManager:
    """Return the bench's VISA resource manager. PyVISA shares it among all users, so never close it."""
    return pyvisa.ResourceManager(bench.visa)


def live_opener(bench: Bench) -> Callable[[str], MessageBasedResource]:
    """Return a function that opens the real VISA resource of a role. Any thread may call it."""
    manager, lock = cache(lambda: live_manager(bench)), threading.Lock()

    def open_resource(role: str) -> MessageBasedResource:
        with lock:
            shared = manager()
        return _open(shared, bench, role)

    return open_resource


def _open(manager: pyvisa.ResourceManager, bench: Bench, role: str) -> MessageBasedResource:
    return cast(MessageBasedResource, manager.open_resource(bench.instruments[role].resource))


def _served(bench: Bench, start_s: float) -> Site:
    assert bench.served is not None
    rig, lockstep, open_live = ServedRig(bench.served, start_s), bench.served.lockstep, live_opener(bench)

    def open_resource(role: str) -> MessageBasedResource:
        # The addresses are opened only while the server that wrote them is there.
        rig.check()
        return open_live(role)

    clock = rig if lockstep else LiveClock(start_s)
    return Site(clock, open_resource, rig.close, lockstep, not lockstep, rig.do_by_hand, look=rig.look)


class _LiveClockWithTwin(LiveClock):
    """A real-time clock that also advances the simulated instruments of a live bench."""

    def __init__(self, simulation: Simulation, start_s: float) -> None:
        super().__init__(start_s)
        self._simulation = simulation

    def now(self) -> float:
        now, simulation = super().now(), self._simulation
        with simulation.lock:
            simulation.clock.sleep(now - simulation.clock.now())
        return now
