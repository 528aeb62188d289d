import math
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from physics.constants import CM3, MPA, ROOM_K
from physics.fluids.pure import pure_fluid
from physics.parts.bath import BathDesign, SimulatedBath
from physics.parts.circuit import Circuit
from physics.parts.tube import TubeDesign
from physics.seeds import Seeds
from tests.support import reference
from virtuallab.planning.benches import load_bench
from virtuallab.simulator.circuit_wiring import circuit_design

SHIPPED = circuit_design(load_bench("densimeter"))


def advance(circuit, seconds, T=ROOM_K):
    for _ in range(seconds):
        circuit.step(1.0, T)


def filled(name="water", **design):
    circuit = Circuit(replace(SHIPPED, **design))
    circuit.vacuum.pumping = circuit.vacuum_open = True
    advance(circuit, 900)
    circuit.vacuum_open = False
    circuit.pour(pure_fluid(name))
    circuit.degas()
    circuit.fill_open = True
    advance(circuit, 90)
    circuit.fill_open = False
    return circuit


def push(circuit, cm3, wait_s=700):
    circuit.piston.move_to(circuit.piston.position + cm3 * CM3)
    advance(circuit, wait_s)


def test_compression_conserves_mass_by_iapws_95():
    circuit = filled(compliance_per_MPa=0.0)
    volume, before = circuit.cell.volume, circuit.cell.pressure / MPA
    push(circuit, 1.0)
    expected = reference("D", "water", ROOM_K, before) * volume / (volume - CM3)
    assert reference("D", "water", ROOM_K, circuit.cell.pressure / MPA) == pytest.approx(expected, abs=0.05)


def test_heating_a_shut_circuit_raises_its_pressure_as_mass_balance_demands():
    circuit = filled(compliance_per_MPa=0.0)
    push(circuit, 0.2)
    advance(circuit, 700, 373.15)
    cell, p_MPa = circuit.cell, circuit.cell.pressure / MPA
    held = cell.cold * reference("D", "water", ROOM_K, p_MPa) + cell.warm * reference(
        "D", "water", 373.15, p_MPa
    )
    assert p_MPa > 30
    assert held == pytest.approx(cell.mass, rel=1e-5)


def test_compression_warms_the_sample_which_then_relaxes():
    circuit = filled("toluene")
    push(circuit, 0.25, wait_s=5)
    per_MPa = ROOM_K * 1.08e-3 / (865 * 1690) * 1e6
    assert circuit.excess_K == pytest.approx(0.3 * per_MPa * circuit.cell.pressure / MPA, rel=0.1)
    warm, pressure = circuit.excess_K, circuit.cell.pressure
    advance(circuit, 600)
    assert abs(circuit.excess_K) < warm / 1000
    assert circuit.cell.pressure < pressure


def test_hot_water_boils_at_its_vapour_pressure_when_the_piston_withdraws():
    circuit = filled()
    circuit.piston.move_to(3 * CM3)
    advance(circuit, 600, 393.15)
    assert circuit.cell.boiling
    assert circuit.cell.pressure == pytest.approx(198.67e3, rel=0.01)
    assert circuit.apparent_density < 800


def test_the_piston_stops_at_its_ends_and_the_disc_bursts_first():
    circuit = filled()
    push(circuit, 50)
    assert circuit.piston.position == 10 * CM3
    assert circuit.burst
    assert circuit.cell.pressure < 0.2 * MPA


def test_opening_the_vacuum_valve_on_liquid_floods_the_trap():
    circuit = filled()
    circuit.vacuum_open = True
    advance(circuit, 600)
    assert circuit.vacuum.flooded
    assert circuit.vacuum.pressure_Pa > 1000


def test_evacuation_takes_two_to_three_hours():
    circuit = Circuit(SHIPPED)
    circuit.vacuum.pumping = circuit.vacuum_open = True
    advance(circuit, 7200)
    assert circuit.vacuum.pressure_Pa > 2.4
    advance(circuit, 3600)
    assert circuit.vacuum.pressure_Pa < 2.4


@given(st.lists(st.tuples(st.floats(-1, 0.3), st.booleans()), max_size=5))
def test_no_play_with_piston_and_isolation_valve_changes_the_mass(moves):
    circuit = filled("toluene")
    mass = circuit.cell.mass
    for cm3, isolate in moves:
        circuit.set_isolation(isolate)
        push(circuit, cm3, wait_s=25)
        assert 0 < circuit.cell.pressure < 155 * MPA
    circuit.set_isolation(False)
    assert circuit.cell.mass == pytest.approx(mass, rel=1e-12)


def test_the_cell_follows_the_bath_with_its_time_constant():
    bath = SimulatedBath(BathDesign(ripple_K=0, control_lag_s=1, heating_K_s=99, sensor_u_K=0), Seeds(1, 1))
    bath.running, bath.setpoint_K = True, ROOM_K + 1
    for _ in range(240):
        bath.step(1.0)
    assert bath.cell_K - ROOM_K == pytest.approx(1 - 1 / math.e)


@pytest.mark.parametrize(("T_K", "p_MPa", "published_us"), [(293.15, 10, 2653.01), (393.15, 70, 2679.57)])
def test_the_tube_gives_the_published_periods_of_water(T_K, p_MPa, published_us):
    period_s = TubeDesign().period_s(reference("D", "water", T_K, p_MPa), T_K, p_MPa * MPA)
    assert period_s * 1e6 == pytest.approx(published_us, abs=1.5)
