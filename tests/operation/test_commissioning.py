import json

import pytest

import virtuallab
from tests.support import (
    WITH_GAUGE,
    bench_with,
    densimeter_plan,
    own_bench,
    rigs_with,
    served_bench,
    slow_ones_thorough,
)
from ui.cli.main import main
from virtuallab.simulator.faults import fault_of


def commissioned(bench, *faults, change=None):
    session = virtuallab.Commissioning(bench, seed=1)
    twin, highest = session.simulation.twin, []
    for role, fault in faults:
        fault_of(twin.devices[role], fault)()
    if change:
        change(twin)
    session.watch(lambda lab: highest.append(twin.pressure_and_temperature()[0]))
    session.run()
    assert max(highest, default=0) < 5
    return {check.name: check.detail for check in session.checks if check.passed is False}, session


@pytest.mark.parametrize(
    "bench",
    [*slow_ones_thorough(), *map(own_bench, ["stepperless", "by_hand", "eurotherm"])],
    ids=lambda each: str(each)[-12:],
)
def test_a_sound_bench_passes_and_gets_its_sheet(bench):
    failed, session = commissioned(bench)
    assert not failed and session.passed
    assert "PASSED" in (sheet := session.out.read_text("utf-8")) and "NOT PASSED" not in sheet


@pytest.mark.parametrize("rig", slow_ones_thorough())
@pytest.mark.parametrize(
    ("role", "fault", "check", "words"),
    [
        ("gauge", "wrong-unit", "Gauge against the atmosphere", "unit"),
        ("thermometer", "wrong-unit", "Thermometer against the bath", "°F"),
        ("bath", "wrong-unit", "Bath against its setpoint", "°F"),
        ("bath", "silent", "Identities", "bath"),
    ],
)
def test_a_sensors_fault_is_named_and_nothing_else_is_blamed(rig, role, fault, check, words):
    if role == "gauge" and rig not in WITH_GAUGE:
        pytest.skip("It is open to the air")
    failed, session = commissioned(rig, (role, fault))
    assert list(failed) == [check] and words in failed[check] and not session.passed


@pytest.mark.parametrize("rig", rigs_with("piston"))
def test_a_reversed_piston_is_named(rig):
    failed, _ = commissioned(rig, ("piston", "reversed"))
    assert list(failed) == ["Piston's direction"] and "it is reversed" in failed["Piston's direction"]


@pytest.mark.parametrize(
    ("rig", "change"),
    [
        ("densimeter", lambda twin: setattr(twin.apparatus.circuit, "leak_cm3_s_MPa", 5e-6)),
        ("densimeter", lambda twin: setattr(twin.apparatus.circuit, "leak_cm3_s_MPa", 2e-4)),
        ("viscometer", lambda twin: setattr(twin.apparatus.circuit, "leak_cm3_s_MPa", 5e-6)),
        ("pvt", lambda twin: setattr(twin.apparatus, "leak_cm3_s", 1e-4)),
        ("sinker", lambda twin: setattr(twin.apparatus, "leak_per_h", 0.2)),
    ],
)
def test_a_leak_is_named(rig, change):
    failed, _ = commissioned(rig, change=change)
    assert "There is a leak" in failed["Leak test"] and "Piston's direction" not in failed


@pytest.mark.parametrize(
    ("role", "fault", "check"),
    [
        ("gauge", "frozen", "Vacuum"),
        ("thermometer", "frozen", "Thermometer against the bath"),
        ("counter", "wrong-unit", "Units"),
        ("vacuum", "wrong-unit", "Units"),
        ("piston", "wrong-unit", "Piston's direction"),
    ],
)
def test_other_faults_are_found_under_five_megapascals(role, fault, check):
    failed, _ = commissioned("densimeter", (role, fault))
    assert check in failed


def test_wrong_volumes_show_in_the_stiffness():
    failed, _ = commissioned(bench_with("densimeter", circuit_lines_cm3=60))
    assert list(failed) == ["Stiffness"]


def test_the_command_names_an_expired_certificate(tmp_path, capsys):
    (tmp_path / "bench.toml").write_text(
        'rig = "pvt"\n[instruments.gauge]\ncertificate = { due = 2020-02-29 }'
    )
    assert (
        main(
            [
                "commission",
                "--bench",
                str(tmp_path / "bench.toml"),
                "--out",
                str(tmp_path / "s.html"),
                "--json",
            ]
        )
        == 1
    )
    failed = [check for check in json.loads(capsys.readouterr().out)["checks"] if not check["passed"]]
    assert [(check["name"], "gauge's certificate has expired" in check["detail"]) for check in failed] == [
        ("Certificates", True)
    ]
    assert "2020-02-29" in (tmp_path / "s.html").read_text("utf-8")


@pytest.mark.thorough
def test_a_live_run_says_when_the_bench_last_passed(tmp_path):
    def said(name):
        run = virtuallab.run(densimeter_plan(), tmp_path / name, bench=bench, procedure=lambda lab: None)
        return next(event.text for event in run.events() if event.code == "commissioning")

    with served_bench("densimeter", bench=own_bench("stepperless")) as (server, bench):
        assert "never passed" in said("before.vlab")
        (session := virtuallab.Commissioning(bench)).run()
        assert session.passed and "last passed commissioning on 20" in said("after.vlab")
        server.set_plugged("vacuum", False)
        virtuallab.Commissioning(bench).run()
        server.set_plugged("vacuum", True)
        assert "failed commissioning on" in said("later.vlab")


def test_real_instruments_need_consent(tmp_path):
    live = own_bench("stepperless").read_text().replace('rig = "densimeter"', 'mode = "live"')
    with pytest.raises(virtuallab.InputError, match="--live"):
        virtuallab.Commissioning(bench_with("densimeter", live))
