"""The simulated flow calorimeter."""

from functools import partial

from physics.apparatus import calorimeter
from physics.constants import CM3, MPA
from virtuallab.base.text import say
from virtuallab.simulator.devices.agilent3458a import Agilent3458ADevice
from virtuallab.simulator.devices.agilent33220a import Agilent33220ADevice
from virtuallab.simulator.devices.agilent34970a import Agilent34980ADevice
from virtuallab.simulator.devices.dpi104 import Dpi104Device
from virtuallab.simulator.devices.fluke1529 import Fluke1529Device
from virtuallab.simulator.devices.hart7040 import Hart7040Device
from virtuallab.simulator.devices.ssi_pump import SsiPumpDevice
from virtuallab.simulator.devices.supply import Agilent6611CDevice, E3640ADevice
from virtuallab.simulator.devices.zaber import ZaberDevice
from virtuallab.simulator.gauge_wiring import second_gauge
from virtuallab.simulator.twin import Order, Twin

DESIGN = calorimeter.CalorimeterDesign()


def build(order: Order) -> Twin:
    rig = calorimeter.Calorimeter(order.design(DESIGN), order.seeds, order.residue())
    sample, clock, (first, second) = order.fluid(order.plan.sample), order.clock, rig.thermometers
    return Twin(
        apparatus=rig,
        devices={
            "bath": Hart7040Device(clock, rig.bath),
            "thermometer": Fluke1529Device(
                clock, {1: lambda: first.read(rig.bath.cell_K), 2: lambda: second.read(rig.bath.cell_K)}
            ),
            "ohmmeter": Agilent3458ADevice(clock, rig.thermistor_ohm),
            "heater": Agilent33220ADevice(
                clock, lambda device: setattr(rig, "heater_V2", device.mean_square_V2)
            ),
            "peltier": E3640ADevice(clock, calorimeter.PELTIER_OHM, partial(setattr, rig, "peltier_V")),
            "calibrator": Agilent6611CDevice(
                clock, calorimeter.CALIBRATION_OHM, partial(setattr, rig, "calibration_V"), rig.ammeter.read
            ),
            "pump": SsiPumpDevice(clock, rig.pump),
            "pump_thermometer": Agilent34980ADevice(
                clock, {1001: lambda: rig.head_thermometer.read(calorimeter.PUMP_HEAD_K)}
            ),
            "gauge": Dpi104Device(clock, lambda: rig.gauge.read(rig.dome_Pa), decimals=2),
            **second_gauge(order, lambda: rig.dome_Pa),
            "piston": ZaberDevice(clock, rig.piston),
        },
        hands={"pour": lambda name: rig.pour(order.fluid(name))},
        look=lambda: {
            "fluid": rig.pump.liquid.name if rig.pump.liquid else "",
            "reservoir_cm3": max(rig.pump.reservoir, 0.0) / CM3,
            "contents": "liquid" if rig.pump.pumped and rig.pump.reservoir > 0 else "air",
            "disc": "burst" if rig.burst else "intact",
        },
        strain=lambda: (rig.dome_Pa / MPA, rig.block_K),
        used=lambda: {say("Sample / cm³"): rig.pump.pumped / CM3},
        truth=lambda T_K, p_MPa: sample.heat_capacity(T_K, p_MPa * MPA) / 1000,
    )
