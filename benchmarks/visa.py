"""A query to a physics-driven device, against the same exchange with a stock pyvisa-sim YAML device."""

import tempfile
import timeit
from pathlib import Path

import pyvisa

from physics.seeds import Seeds
from virtuallab import load_bench, load_plan
from virtuallab.simulator.simulation import Simulation

STOCK = """
spec: "1.1"
devices:
  counter:
    eom: {GPIB INSTR: {q: "\\n", r: "\\n"}}
    dialogues: [{q: "READ?", r: "+2.6123456789E-003"}]
resources:
  GPIB0::3::INSTR: {device: counter}
"""


def query_us(manager):
    counter = manager.open_resource("GPIB0::3::INSTR", read_termination="\n", write_termination="\n")
    return min(timeit.repeat(lambda: counter.query("READ?"), number=2000, repeat=5)) / 2000 * 1e6


def measure():
    simulation = Simulation(load_bench("densimeter"), load_plan("densimeter-first"), Seeds(1, 1))
    ours = query_us(simulation.resource_manager(["counter"]))
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder) / "stock.yaml").write_text(STOCK)
        stock = query_us(pyvisa.ResourceManager(f"{path}@sim"))
    return {
        "physics-driven query / µs": ours,
        "stock pyvisa-sim query / µs": stock,
        "stock over ours": stock / ours,
    }
