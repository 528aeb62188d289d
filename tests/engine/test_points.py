"""The points of a run under way, and their revision at its end."""

import gc
import math
import threading
import tracemalloc
from dataclasses import replace
from unittest import mock

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import virtuallab
from tests.support import bench_with, densimeter_plan, served_bench, short_plan, still_on
from tests.waiting import PATIENCE_S, until
from virtuallab.base.text import TranslatableText, translatable
from virtuallab.engine import recorder as recording
from virtuallab.engine import runner
from virtuallab.engine.conditions import Until
from virtuallab.engine.points import PointIndex
from virtuallab.engine.recorder import RunRecorder
from virtuallab.operation.options import SessionOptions
from virtuallab.planning.benches import parse_bench
from virtuallab.records.model import CHECK, SAMPLE, WITHDRAWN, BudgetLine, Observation, Point, Result
from virtuallab.records.writer import RunWriter, StorageError
from virtuallab.simulator.server import Server
from virtuallab.subsystems.temperature.thermostat import start_bath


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


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("points")


@pytest.fixture(autouse=True)
def few_recent_points(monkeypatch):
    """So that short runs read points back from the file too."""
    monkeypatch.setattr(recording, "RECENT_POINTS", 2)


def recorder_in(folder):
    writer = RunWriter.create(folder / "run.vlab", {}, [], durable=False, overwrite=True)
    writer.never_sync()
    return RunRecorder(writer, [], keep_traffic=False)


def done_already(queued):
    assert queued.done


def shown_by(recorder):
    return list(recorder.take_update(None).points)


@pytest.mark.parametrize("has_file", [True, False])
@settings(deadline=None, max_examples=40)
@given(changes=st.lists(st.one_of(KINDS, st.integers(0, 30)), max_size=30))
def test_they_answer_as_a_plain_list_would(folder, has_file, changes):
    plain, recorder = [], recorder_in(folder) if has_file else RunRecorder(None, [], keep_traffic=False)
    index = recorder.points
    for change in changes:
        if isinstance(change, tuple):
            plain.append(made(index.next_number, *change))
            recorder.add(plain[-1])
        elif change < len(plain):
            plain[change] = replace(plain[change], key=None, result=None, refusal=WITHDRAWN)
            recorder.withdraw({change + 1: WITHDRAWN})
    read = recorder.read_points([point.number for point in plain], done_already)
    recorder.close(done_already)
    valid = [point for point in plain if not point.withdrawn]
    assert read == plain
    assert list({point.number: point for point in shown_by(recorder)}.values()) == plain
    assert all(point.observation.flags[0].arguments == {"number": 0} for point in read)
    assert [n for n in range(32) if index.has(f"key {n}")] == [point.number for point in valid]
    assert index.refusals() == {point.number: point.refusal for point in valid if point.refusal}
    assert index.refusals({"key 2"}) == {p.number: "why" for p in valid if p.refusal and p.key == "key 2"}
    assert index.with_results() == [point.number for point in valid if point.result]
    assert index.valid_after(40.0) == [point.number for point in valid if point.number > 4]
    results = index.run_results
    assert results.of_kind(CHECK) == [point for point in valid if point.observation.kind == CHECK]
    assert results.calibration(before=9) == tuple(p.observation for p in plain[:8] if p.calibrates)
    oil = [point for point in valid if point.is_sample and point.observation.declared["fluid"] == "oil"]
    assert results.has_sample("oil") == bool(oil)
    assert results.results_beside(made(1).observation).tolist() == [
        [point.T_K, point.p_MPa, point.result.value] for point in oil if point.result
    ]


def test_a_full_disk_does_not_keep_a_withdrawal_from_the_listeners(tmp_path, monkeypatch):
    recorder = recorder_in(tmp_path)
    for number in (1, 2, 3):
        recorder.add(made(number))
    shown_by(recorder)
    monkeypatch.setattr(recorder.writer, "withdraw", mock.Mock(side_effect=StorageError("full")))
    recorder.withdraw({1: WITHDRAWN})
    with pytest.raises(StorageError):
        recorder.close(done_already)
    assert [point.withdrawn for point in shown_by(recorder)] == [True]


def test_a_point_that_is_withdrawn_while_it_is_written_is_shown_only_as_withdrawn(tmp_path):
    recorder = recorder_in(tmp_path)
    recorder.add(made(1), lambda write: (recorder.withdraw({1: WITHDRAWN}), write()))
    recorder.close(done_already)
    assert [point.withdrawn for point in shown_by(recorder)] == [True]


def test_a_stalled_disk_holds_up_no_trip_that_withdraws_hundreds_of_points(tmp_path, monkeypatch):
    count, waits, shown, at_safe = 200, [], {}, {}
    stalling, safe = threading.Event(), threading.Event()
    reason = translatable("The {role} answers again", role="gauge")
    with Server("densimeter") as server:
        bench = parse_bench(server.bench_text(), "served", tmp_path)
        session = virtuallab.Session(densimeter_plan(), tmp_path / "run.vlab", bench=bench)
        session._recorder.writer.never_sync()

        def stall(name):
            usual = getattr(RunWriter, name)

            def stalled(*arguments, **options):
                stalling.set()
                waits.append(safe.wait(60))
                return usual(*arguments, **options)

            monkeypatch.setattr(RunWriter, name, stalled)

        def procedure(lab):
            start_bath(lab, 313.15)
            for n in range(count):
                lab.record(made(300, fluid="toluene").observation, f"key {n}")
            for name in ("append", "set_meta", "set_results", "withdraw", "read_points"):
                stall(name)
            lab.wait_until(Until(lambda: stalling.is_set(), "the disk"))
            raise lab.trip("doubt", reason, trusted_s=-math.inf)

        def note_safe(event):
            if event.code == "safe":
                at_safe.update(on=still_on(server.simulation), has=session.lab.has("key 0"))
                safe.set()

        session.lab.on_event.append(note_safe)
        session.listen(lambda update: shown.update({point.number: point for point in update.points}))
        run = session.run(procedure)
    assert at_safe == {"on": set(), "has": False}
    assert waits and all(waits)
    assert [point.withdrawn for point in run.all_points] == [True] * count
    assert [shown[number] for number in sorted(shown)] == run.all_points
    assert all(point.refusal.arguments["reason"].arguments == {"role": "gauge"} for point in shown.values())
    assert all(point.flags[0].arguments == {"number": 0} for point in shown.values())


def test_listeners_learn_at_once_that_a_recent_point_is_withdrawn(tmp_path):
    recorder = recorder_in(tmp_path)
    for number in (1, 2, 3):
        recorder.add(made(number))
    shown_by(recorder)
    recorder.withdraw(dict.fromkeys((1, 2, 3), WITHDRAWN))
    assert [point.number for point in shown_by(recorder) if point.withdrawn] == [2, 3]
    recorder.close(done_already)
    assert [point.number for point in shown_by(recorder) if point.withdrawn] == [1]


@pytest.mark.parametrize("count", [1, 4], ids=["recent points", "older points"])
def test_a_stalled_disk_leaves_the_operator_in_control(tmp_path, monkeypatch, count):
    stalled, released, codes = threading.Event(), threading.Event(), []
    write = RunWriter.append

    def append(*arguments):
        if stalled.is_set():
            released.wait(PATIENCE_S)
        write(*arguments)

    def record_and_stall(lab):
        for _ in range(count):
            readings = {
                "T_K": [308.15] * 3,
                "p_MPa": [0.101],
                "eta_mPa_s": [0.73] * 3,
                "rho_kg_m3": [718.0] * 3,
            }
            assert lab.record(Observation(SAMPLE, readings, {"fluid": "n-decane"})).result
        stalled.set()
        lab.wait(2)
        codes.append("task done")

    monkeypatch.setattr(RunWriter, "append", append)
    with served_bench("stabinger", lockstep=False) as (_, bench):
        session = virtuallab.Session(short_plan("stabinger"), tmp_path / "run.vlab", bench=bench)
        session.lab.on_event.append(lambda event: codes.append(event.code))
        session.listen(lambda update: codes.append(update.status.state))
        session.start_procedure(record_and_stall)
        (thread := threading.Thread(target=session.operate)).start()
        try:
            until(lambda: "task done" in codes and "manual" in codes[codes.index("task done") :])
            session.set("bath_on", 1)
            session.start_procedure(lambda lab: codes.append("next task"))
            until(lambda: "bath_on=1.0" in codes and "next task" in codes)
            # The disk is still stalled: the command is not in the file.
            assert "bath_on=1.0" not in [event.code for event in virtuallab.Run(session.path).events()]
        finally:
            released.set()
            session.stop()
            thread.join()
    assert len(virtuallab.Run(session.path).points) == count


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


class InMemory(virtuallab.Session):
    options = SessionOptions(points_in_memory=True)


def test_revising_from_the_file_in_batches_changes_no_result(tmp_path, monkeypatch):
    plan = densimeter_plan("water", pressures_MPa=[1, 10], repeats=4, closing_check=True)
    # The closing check shows up this rough rig, so every U has to grow.
    options = {"seed": 4, "bench": bench_with("densimeter", flaw_refill_shift_kg_m3=2.0)}
    usual = InMemory(plan, tmp_path / "usual.vlab", **options).run()
    monkeypatch.setattr(runner, "REVISED_AT_ONCE", 3)
    session, first, shown = virtuallab.Session(plan, tmp_path / "read.vlab", **options), {}, {}
    session.lab.on_point.append(lambda point: first.update({point.number: point}))
    session.listen(lambda update: shown.update({point.number: point for point in update.points}))
    stored = session.run()
    assert stored.all_points == usual.all_points
    assert all(shown[point.number].result == point.result for point in stored.points)
    assert all(first[point.number].result.U < point.result.U for point in stored.points)
    lines = [line for point in stored.points for line in shown[point.number].result.budget]
    assert all(isinstance(line.source, TranslatableText) for line in lines)


def test_a_revision_does_not_bring_back_a_point_that_was_withdrawn_while_it_was_read(tmp_path, monkeypatch):
    read = RunRecorder.read_points

    def read_then_withdraw(recorder, numbers, wait):
        points = read(recorder, numbers, wait)
        recorder.withdraw(dict.fromkeys(numbers, WITHDRAWN))
        return points

    def doubled(point, *_):
        return replace(point, result=replace(point.result, U=2 * point.result.U))

    monkeypatch.setattr(RunRecorder, "read_points", read_then_withdraw)
    monkeypatch.setattr(runner, "revise_uncertainty", doubled)
    stored = virtuallab.Session(short_plan("stabinger"), tmp_path / "run.vlab", seed=1).run()
    assert [point.withdrawn for point in stored.all_points] == [True]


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
