"""The simulated solubility cell, and its HPLC's software."""

from functools import partial

from physics.apparatus.solubility import SolubilityCell, SolubilityDesign
from physics.constants import MPA
from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.engine.panel import OPEN
from virtuallab.instruments.drivers.isco import IscoSyringe
from virtuallab.methods.solubility.solutes import stand_in, standard_purity
from virtuallab.simulator.devices.hplc_software import HplcSoftware
from virtuallab.simulator.devices.isco import IscoDevice
from virtuallab.simulator.standards import standards_design
from virtuallab.simulator.taps import Relay, Signal, Tap
from virtuallab.simulator.twin import Twin, TwinConfiguration
from virtuallab.simulator.wiring import Wiring
from virtuallab.subsystems.sensor_calibration import OFF


def design(bench: Bench) -> SolubilityDesign:
    constants = bench.constants
    return SolubilityDesign(
        standards=standards_design(bench),
        pump_cm3=_pump(bench).capacity_cm3,
        loop_cm3=constants["loop_uL"] / 1000,
        loop_u=constants["loop_relative"],
        standard_cm3=constants["standard_uL"] / 1000,
        stock_u=constants["standards_relative"],
        sampling_loss=constants["sampling_loss_relative"],
        detector_shift=constants["reproducibility_relative"] / 2**0.5,
        burst_MPa=bench.limits.burst_MPa,
    )


def build(configuration: TwinConfiguration) -> Twin:
    solute, clock = stand_in(configuration.plan), configuration.clock
    purity, u = standard_purity(configuration.plan, configuration.bench)
    rig = SolubilityCell(
        configuration.design(design(configuration.bench), standard_purity=u / purity),
        configuration.seeds,
        solute,
    )
    rig.labelled_purity = purity
    software = HplcSoftware(clock, configuration.inbox)
    rig.hplc.report = software.save
    pump = _pump(configuration.bench)

    def valve(name: str, value: str) -> None:
        setattr(rig, name, value == OPEN)

    def load(grams: str) -> None:
        rig.load(float(grams) / 1000)
        rig.vacuum.flooded = False

    taps: dict[str, Tap] = {
        "bath": rig.bath,
        "thermometer": Signal(
            lambda: rig.bath.cell_K, rig.thermometers, lambda: rig.standards.thermometer.read(rig.bath.cell_K)
        ),
        "gauge": Signal(lambda: rig.standards.tester_Pa or rig.pressure, [rig.gauge]),
        "pump": IscoDevice(clock, rig.pump, pump.unit, pump.highest_MPa * MPA),
        "valve": Relay(rig.turn_valve),
        "vacuum": Signal(lambda: rig.vacuum.pressure_Pa),
    }
    wiring = Wiring(configuration, taps, lambda: rig.pressure)
    return Twin(
        apparatus=rig,
        devices=wiring.devices,
        hands={
            **wiring.hands,
            **{
                f"{name}_valve": partial(valve, f"{name}_open")
                for name in ("bottle", "feed", "vent", "vacuum")
            },
            "vacuum_pump": lambda value: setattr(rig.vacuum, "pumping", value == "on"),
            "stirrer": lambda value: setattr(rig, "stirring", value == "on"),
            "load": load,
            "dead_weight": lambda kg: rig.standards.load(None if kg == OFF else float(kg)),
            "standard": lambda mg_L: rig.inject_standard(float(mg_L) / 1000),
        },
        look=lambda: {
            "contents": _contents(rig),
            "solid_g": 1000 * rig.solid_kg,
            "stirrer": "on" if rig.stirring and not rig.stirrer_jammed else "off",
            "hplc": "idle" if rig.hplc.elapsed_s is None else "running",
            "disc": "burst" if rig.burst else "intact",
            "trap": "flooded" if rig.vacuum.flooded else "dry",
        },
        unwired={"hplc": software},
        strain=lambda: (rig.pressure / MPA, rig.bath.cell_K),
        used=lambda: {
            translatable("CO₂ / g"): 1000 * rig.pump.drawn_kg,
            translatable("Solid / g"): 1000 * rig.loaded_kg,
            translatable("HPLC runs"): rig.hplc.number,
        },
        truth=lambda T_K, p_MPa, point=None: solute.solubility(T_K, p_MPa * MPA),
    )


def _pump(bench: Bench) -> IscoSyringe.Options:
    spec = bench.instruments["pump"]
    return IscoSyringe.Options(**spec.settings if spec.driver == IscoDevice.DRIVER else {})


def _contents(rig: SolubilityCell) -> str:
    density = rig.co2_kg / rig.volume
    if density > 1:
        return "liquid" if density > 400 else "gas"
    return "vacuum" if rig.pressure < 1000 else "air"
