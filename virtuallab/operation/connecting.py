"""Finding and trying instruments, outside any run."""

from contextlib import closing

from physics.seeds import Seeds
from virtuallab.base import locks
from virtuallab.base.errors import InstrumentError
from virtuallab.base.settings_files import shipped
from virtuallab.engine.bench import Bench
from virtuallab.instruments.catalogue import check_roles, make_instrument
from virtuallab.instruments.link import Connections
from virtuallab.methods.register import method_of
from virtuallab.operation.sites import live_manager, open_site
from virtuallab.planning.plans import load_plan


def try_connection(bench: Bench, role: str) -> str:
    """The identity of the instrument in `role`. Nothing is moved, heated or configured."""
    method, spec = method_of(bench.rig).on(bench), bench.instruments[role]
    check_roles(bench.instruments, method.roles, "bench")
    site, _ = open_site(bench, load_plan(shipped("plans")[method.default_plan]), Seeds(0, 0))
    connections = Connections(site.open_resource, site.clock, lambda _: None, lambda _: None, site.inbox)
    with (
        closing(site),
        locks.claim(None, set(bench.live_resources) & {spec.resource}),
        closing(make_instrument(role, method.roles[role], spec, connections)) as instrument,
    ):
        return instrument.probe()


def search_resources(bench: Bench) -> list[str]:
    """The addresses that VISA lists. It may query the network, so call it only when the user asks."""
    try:
        return sorted(live_manager(bench).list_resources())
    except Exception as error:
        # Back ends raise anything from OSError to a bare Exception here.
        raise InstrumentError(f"VISA could not list its resources: {error}") from error
