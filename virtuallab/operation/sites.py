"""Connects a bench to real instruments, or to their simulation."""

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
    """Nothing is opened yet: the engine does that, on its own thread."""
    if not _stand_ins(bench):
        return _served(bench, start_s) if bench.served else Site(LiveClock(start_s), live_opener(bench)), None
    simulation = Simulation(bench, plan, seeds, start_s)
    return site_of(simulation), simulation


def site_of(simulation: Simulation) -> Site:
    bench, stand_ins = simulation.bench, _stand_ins(simulation.bench)
    clock = _TrailedClock(simulation, simulation.clock.now()) if bench.live else simulation.clock
    manager, open_live = simulation.resource_manager(stand_ins, clock), live_opener(bench)

    def open_resource(role: str) -> MessageBasedResource:
        return _open(manager, bench, role) if role in stand_ins else open_live(role)

    def close() -> None:
        manager.close()
        simulation.close()

    return Site(
        clock,
        open_resource,
        close,
        paced=not bench.live,
        attended=bench.live,
        hands=simulation.do_by_hand,
        inbox=simulation.inbox if any(not bench.instruments[role].resource for role in stand_ins) else None,
        look=dict if bench.live else simulation.twin.look,
    )


def _stand_ins(bench: Bench) -> list[str]:
    return [role for role, spec in bench.instruments.items() if spec.simulated or not bench.live]


def live_manager(bench: Bench) -> pyvisa.ResourceManager:
    """PyVISA shares one manager among all its users, so this is never closed."""
    return pyvisa.ResourceManager(bench.visa)


def live_opener(bench: Bench) -> Callable[[str], MessageBasedResource]:
    manager, turn = cache(lambda: live_manager(bench)), threading.Lock()

    def open_resource(role: str) -> MessageBasedResource:
        with turn:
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


class _TrailedClock(LiveClock):
    """Real time, with the simulated instruments of a live bench keeping up."""

    def __init__(self, simulation: Simulation, start_s: float) -> None:
        super().__init__(start_s)
        self._simulation = simulation

    def now(self) -> float:
        now, simulation = super().now(), self._simulation
        with simulation.lock:
            simulation.clock.sleep(now - simulation.clock.now())
        return now
