"""The points of a run under way, and their revision at its end."""

import gc
import math
import tracemalloc
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

import virtuallab
from tests.support import bench_with, densimeter_plan, still_on
from virtuallab.base.text import translatable
from virtuallab.engine import points, runner
from virtuallab.engine.points import PointIndex
from virtuallab.records.model import CHECK, SAMPLE, WITHDRAWN, BudgetLine, Observation, Point, Result


def made(number, kind=SAMPLE, fluid="oil", refused=False):
    readings = {name: [number + n / 7 for n in range(10)] for name in ("T_K", "p_MPa", "period_us")}
    seen = Observation(
        kind, readings, {"fluid": fluid}, flags=(translatable("Point {number} is withdrawn", number=0),)
    )
    lines = tuple(BudgetLine(f"source {n}", 1 / (n + 3), "K", math.sin(number + n), True) for n in range(20))
    result = Result(900 + number / 3, 0.5, lines) if kind == SAMPLE and not refused else None
    return Point(number, f"key {number}", 10.0 * number, seen, result, "why" * (kind == SAMPLE and refused))


KINDS = st.tuples(
    st.sampled_from([SAMPLE, SAMPLE, CHECK, "water"]), st.sampled_from(["oil", "gas"]), st.booleans()
)


@given(st.lists(st.one_of(KINDS, st.integers(0, 30)), max_size=30))
def test_they_answer_as_a_plain_list_would(deeds):
    plain = []
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(points, "KEPT_UNPACKED", 2)
        kept = PointIndex()
        for hand_action in deeds:
            if isinstance(hand_action, tuple):
                plain.append(point := made(kept.next_number, *hand_action))
            elif hand_action < len(plain):
                point = plain[hand_action] = replace(
                    plain[hand_action], key=None, result=None, refusal=WITHDRAWN
                )
            else:
                continue
            kept.put(point)
            kept.pack()
    standing = [point for point in plain if not point.withdrawn]
    assert list(kept) == plain
    assert all(point.observation.flags[0].arguments == {"number": 0} for point in kept)
    assert [n for n in range(32) if kept.has(f"key {n}")] == [point.number for point in standing]
    assert kept.refused() == [point for point in standing if point.refusal]
    assert kept.after(45.0) == plain[4:]
    assert kept.run_results.of_kind(CHECK) == [point for point in standing if point.observation.kind == CHECK]
    assert kept.run_results.calibration(before=9) == tuple(p.observation for p in plain[:8] if p.calibrates)
    oil = [point for point in standing if point.is_sample and point.observation.declared["fluid"] == "oil"]
    assert kept.run_results.has_sample("oil") == bool(oil)
    assert kept.run_results.results_beside(made(1).observation).tolist() == [
        [point.T_K, point.p_MPa, point.result.value] for point in oil if point.result
    ]


def test_a_withdrawn_point_can_be_measured_again():
    kept = PointIndex([made(1)])
    kept.put(replace(made(1), key=None, result=None, refusal=WITHDRAWN))
    assert not kept.has("key 1")
    kept.put(replace(made(2), key="key 1"))
    assert kept.has("key 1")


def test_a_further_point_costs_a_fraction_of_its_size():
    def bytes_of(make):
        tracemalloc.start()
        try:
            _kept = make()
            gc.collect()
            return tracemalloc.get_traced_memory()[0]
        finally:
            tracemalloc.stop()

    few, many = (bytes_of(lambda count=count: PointIndex(map(made, range(1, count)))) for count in (200, 500))
    assert many - few < 0.25 * bytes_of(lambda: list(map(made, range(300))))


def test_packing_and_revising_in_batches_change_no_result(tmp_path, monkeypatch):
    plan = densimeter_plan("water", pressures_MPa=[1, 10], repeats=4, closing_check=True)
    # The closing check shows up this rough rig, so every U has to grow.
    options = {"seed": 4, "bench": bench_with("densimeter", flaw_refill_shift_kg_m3=2.0)}
    usual = virtuallab.run(plan, tmp_path / "usual.vlab", **options)
    monkeypatch.setattr(points, "KEPT_UNPACKED", 1)
    monkeypatch.setattr(runner, "REVISED_AT_ONCE", 3)
    session, first, shown = virtuallab.Session(plan, tmp_path / "packed.vlab", **options), {}, {}
    session.lab.on_point.append(lambda point: first.update({point.number: point}))
    session.listen(lambda update: shown.update({point.number: point for point in update.points}))
    packed = session.run()
    assert packed.all_points == usual.all_points
    assert all(shown[point.number].result == point.result for point in packed.points)
    assert all(first[point.number].result.U < point.result.U for point in packed.points)


def test_the_rig_is_safe_before_the_revision_and_one_that_fails_is_no_success(tmp_path, monkeypatch):
    session, running = virtuallab.Session(densimeter_plan("water"), tmp_path / "run.vlab", seed=1), []

    def failing(*_):
        running.append(still_on(session.simulation))
        raise ZeroDivisionError("no budget")

    monkeypatch.setattr(runner, "revise_uncertainty", failing)
    stored = session.run()
    assert running == [set()]
    assert (stored.status, len(stored.points)) == ("failed", 1)
    assert "not worked out again" in stored.meta["error"]
    assert "no budget" in stored.meta["error"]
    monkeypatch.undo()
    assert virtuallab.resume(stored.path).status == "completed"
