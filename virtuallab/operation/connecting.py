"""Finds instruments, tests a connection and offers a raw console, all outside any run."""

from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from functools import partial

from physics.seeds import Seeds
from virtuallab.base import locks
from virtuallab.base.errors import InputError, InstrumentError
from virtuallab.base.settings_files import shipped
from virtuallab.engine.bench import Bench
from virtuallab.instruments.base import Instrument
from virtuallab.instruments.catalogue import check_roles, make_instrument
from virtuallab.instruments.link import CONNECTION_FAULTS, Connections
from virtuallab.methods.register import method_of
from virtuallab.operation.sites import live_manager, open_site
from virtuallab.planning.plans import load_plan

CONSOLE_QUIET_S = 0.3
"""The console takes a reply as complete after this much silence."""


@contextmanager
def _locked_instrument(bench: Bench, role: str) -> Iterator[Instrument]:
    """Yield the instrument in `role`, not yet opened, under the lock that a run would take."""
    method = method_of(bench.rig).for_bench(bench)
    check_roles(bench.instruments, method.roles, "bench")
    if role not in method.roles:
        raise InputError(f"This bench has no {role!r}. It has {', '.join(method.roles)}.")
    spec = bench.instruments[role]
    site, _ = open_site(bench, load_plan(shipped("plans")[method.default_plan]), Seeds(0, 0))
    connections = Connections(site.open_resource, site.clock, lambda _: None, lambda _: None, site.inbox)
    with (
        closing(site),
        locks.claim(None, set(bench.live_resources) & {spec.resource}),
        closing(make_instrument(role, method.roles[role], spec, connections)) as instrument,
    ):
        yield instrument


def try_connection(bench: Bench, role: str) -> str:
    """Return the identity of the instrument in `role`. Nothing is moved, heated or configured."""
    with _locked_instrument(bench, role) as instrument:
        return instrument.probe()


@contextmanager
def console(bench: Bench, role: str, *, go_live: bool = False) -> Iterator[Callable[[str], list[str]]]:
    """Yield a function that sends the instrument just what is typed, and returns its replies.

    No guard is at work meanwhile. Real instruments need `go_live`.
    """
    bench.require_consent(go_live)
    with _locked_instrument(bench, role) as instrument:
        if not instrument.WIRED:
            raise InputError(f"The {role} has no port to talk through.")
        instrument.link.open()
        yield partial(_exchange, instrument)


def _exchange(instrument: Instrument, typed: str) -> list[str]:
    """Send one typed line, in hexadecimal for a binary protocol, and return the replies as text."""
    link, binary = instrument.link, not instrument.link.wire.read_end
    try:
        data = bytes.fromhex(typed) if binary else None
    except ValueError:
        raise InputError(
            "This instrument takes bytes. Type them in hexadecimal, with their checksum."
        ) from None
    try:
        if typed:
            link.write(typed) if data is None else link.write_bytes(data)
        replies = link.listen(CONSOLE_QUIET_S)
    except CONNECTION_FAULTS as error:
        raise InstrumentError(f"The {instrument.role} is lost: {error}") from None
    if binary:
        return [b"".join(replies).hex(" ").upper()] * bool(replies)
    return [repr(reply)[2:-1] for reply in replies]


def search_resources(bench: Bench) -> list[str]:
    """Return the addresses that VISA lists. It may query the network, so call it only when the user asks."""
    try:
        return sorted(live_manager(bench).list_resources())
    except Exception as error:
        # Back ends raise anything from OSError to a bare Exception here.
        raise InstrumentError(f"VISA could not list its resources: {error}") from error
