"""Connects a bench to real instruments, or to their simulation."""

from typing import cast

import pyvisa
from pyvisa.resources import MessageBasedResource

from physics.seeds import Seeds
from virtuallab.engine.bench import Bench
from virtuallab.engine.clock import LiveClock
from virtuallab.engine.plan import Plan
from virtuallab.engine.site import Site
from virtuallab.simulator.simulation import Simulation


def open_site(bench: Bench, plan: Plan, rig_seed: int, seed: int) -> tuple[Site, Simulation | None]:
    """Nothing is opened yet: the engine does that, on its own thread."""
    if bench.live:
        return Site(
            LiveClock(), lambda role: _open(pyvisa.ResourceManager("@py"), bench, role), lambda: None, False
        ), None
    simulation = Simulation(bench, plan, Seeds(rig_seed, seed))
    manager = simulation.resource_manager(bench.instruments)

    def close() -> None:
        manager.close()
        simulation.close()

    site = Site(
        simulation.clock,
        lambda role: _open(manager, bench, role),
        close,
        paced=True,
        hands=simulation.do_by_hand,
        inbox=simulation.inbox,
        look=simulation.twin.look,
    )
    return site, simulation


def _open(manager: pyvisa.ResourceManager, bench: Bench, role: str) -> MessageBasedResource:
    return cast(MessageBasedResource, manager.open_resource(bench.instruments[role].resource))
