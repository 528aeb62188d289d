"""Every way out, at every step of every rig. Each is tried in a fork of the one run that gets there."""

import os
import signal
from unittest import mock

import pytest

import virtuallab
from tests.support import short_plan, slow_ones_thorough, still_on
from tests.waiting import PATIENCE_S
from ui.signals import on_signals

POLLS_INTO_STEP = (2, 45)


def throw(error):
    raise error


WAYS = {
    "stop": lambda session: session.stop(),
    "Ctrl-C": lambda session: signal.raise_signal(signal.SIGINT),
    "SIGTERM": lambda session: signal.raise_signal(signal.SIGTERM),
    "Ctrl-C in a script": lambda session: throw(KeyboardInterrupt()),
    "exception": lambda session: throw(ZeroDivisionError()),
}


def leave(session, way, deaf):
    """In the child, which must not touch its parent's files."""
    session._recorder.writer = mock.MagicMock()
    session.simulation.close.detach()
    if deaf:
        device, polled = session.simulation.twin.devices[deaf], session._engine._make_safe

        def make_safe():
            device.answer = lambda command: None
            return polled()

        session._engine._make_safe = make_safe

    def judge(update):
        if update.status.state.ended:
            if deaf:
                del device.answer
            unsafe = still_on(session.simulation) - {deaf}
            os._exit(1 if unsafe or bool(deaf) != ("do it by hand" in session.error) else 0)

    session.listen(judge)
    WAYS[way](session)


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
@pytest.mark.parametrize("rig", slow_ones_thorough(also=["densimeter", "pvt"]))
def test_every_way_out_at_every_step_leaves_the_rig_safe(rig, tmp_path):
    session = virtuallab.Session(short_plan(rig), tmp_path / "run.vlab", seed=1)
    parent, polls, outcomes, was_on = os.getpid(), {}, {}, set()
    # The first to be made safe, so that all the others come after its failure.
    first = next(role for role in ("pump", "piston", "bath") if role in session.method.roles)

    def fork(lab):
        polls[session.step] = polls.get(session.step, 0) + 1
        if os.getpid() != parent or polls[session.step] not in POLLS_INTO_STEP:
            return
        was_on.update(still_on(session.simulation))
        for way in WAYS:
            deaf = first if polls[session.step] == POLLS_INTO_STEP[0] else None
            if not (child := os.fork()):
                signal.alarm(PATIENCE_S)
                return leave(session, way, deaf)
            outcomes[session.step, way, deaf] = os.waitpid(child, 0)[1]

    session.watch(fork)
    try:
        with on_signals(session.stop):
            assert session.run().status == "completed"
    finally:
        if os.getpid() != parent:
            os._exit(2)
    assert {step for step, _, _ in outcomes} >= {n for n, step in enumerate(session.steps()) if step.serves}
    assert "bath" in was_on
    assert not {case for case, status in outcomes.items() if status}
