import pytest

from tests.support import short_plan, slow_ones_thorough, still_on
from virtuallab.operation.session import Session
from virtuallab.planning.setups import prepare
from virtuallab.records.run import Run


def steps_of(rig):
    setup = prepare(short_plan(rig))
    steps = [*setup.method.calibration_steps(setup.context), *setup.method.measurement_steps(setup.context)]
    return [index for index, step in enumerate(steps) if step.serves]


@pytest.mark.parametrize("rig", slow_ones_thorough(also=["densimeter", "pvt"]))
def test_closing_the_window_at_every_step_leaves_the_rig_safe(user, tmp_path, rig):
    """Each round resumes the last, so that only the filling is done again."""
    path, was_on = tmp_path / "run.vlab", set()
    for step in steps_of(rig):
        session = Session.resume(path) if path.exists() else Session(short_plan(rig), path, seed=1)
        polls = []

        def hold(lab, session=session, step=step, polls=polls):
            polls.extend([step] * (session.step >= step))
            session.pause(len(polls) >= 5)

        session.watch(hold)
        user.window.show()
        user.window.drive(session, manual=False)
        user.choose("speed", "Full speed")
        user.until(lambda: user.status and user.status.paused)
        was_on |= still_on(session.simulation)
        user.answer_next_question("Stop the run")
        assert user.window.close()
        assert (Run(path).status, still_on(session.simulation)) == ("stopped", set())
    assert "bath" in was_on
