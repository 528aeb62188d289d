"""The simulated single-sinker densimeter."""

from functools import partial
from typing import Any

from physics.apparatus.sinker import SinkerDensimeter, SinkerDesign
from physics.constants import MPA
from physics.parts.analytical_balance import BalanceDesign
from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.engine.panel import OPEN
from virtuallab.simulator.samples import SimulatedSamples
from virtuallab.simulator.taps import Relay, Signal, Tap
from virtuallab.simulator.twin import Twin, TwinConfiguration
from virtuallab.simulator.wiring import Wiring
from virtuallab.subsystems.uncertainty.sample_terms import DENSITY

RELAYS = {"coupling": "suspended", "lift": "lifted", "changer": "wants_tantalum", "vent": "vent_open"}


def design(bench: Bench) -> SinkerDesign:
    stated = (
        "sinker_cm3",
        "sinker_u_cm3",
        "expansion_per_K",
        "compression_per_MPa",
        "tantalum_g",
        "titanium_g",
        "force_transmission",
    )
    constants: dict[str, Any] = {name: bench.constants[name] for name in stated}
    balance = BalanceDesign(
        repeatability_mg=bench.constants["repeatability_mg"], linearity_mg=bench.constants["linearity_mg"]
    )
    return SinkerDesign(
        **constants,
        balance=balance,
        burst_MPa=bench.limits.burst_MPa,
        zero_shift_mg=bench.constants["reproducibility_kg_m3"] * constants["sinker_cm3"] / 2**0.5,
        refill_shift=bench.constants["reproducibility_relative"],
        sorption_shift=bench.constants["sorption_relative"],
    )


def build(configuration: TwinConfiguration) -> Twin:
    samples = SimulatedSamples(configuration)
    constants = configuration.bench.constants
    doubts = {
        "coupling_factor": constants["coupling_u_relative"],
        "force_transmission": constants["force_transmission_u"],
        "gradient_K": constants["uniformity_K"] / 3**0.5,
        **{
            name: constants[name] * constants["deformation_u_relative"]
            for name in ("expansion_per_K", "compression_per_MPa")
        },
    }
    rig = SinkerDensimeter(
        configuration.design(design(configuration.bench), **doubts),
        configuration.seeds,
        *samples.gas(configuration.plan.sample),
    )

    def valve(name: str, value: str) -> None:
        setattr(rig, name, value == OPEN)

    taps: dict[str, Tap] = {
        "bath": rig.bath,
        "thermometer": Signal(lambda: rig.bath.cell_K, rig.thermometers),
        "gauge": Signal(lambda: rig.pressure, [rig.gauge]),
        "low_gauge": Signal(lambda: rig.low_Pa, [rig.low_gauge]),
        "balance": Signal(rig.balance.read_g, stable=lambda: rig.balance.stable),
        "vacuum": Signal(lambda: rig.vacuum.pressure_Pa),
        **{role: Relay(partial(setattr, rig, name)) for role, name in RELAYS.items()},
    }
    wiring = Wiring(configuration, taps, lambda: rig.pressure)
    return Twin(
        apparatus=rig,
        devices=wiring.devices,
        hands={
            **wiring.hands,
            **{f"{name}_valve": partial(valve, f"{name}_open") for name in ("drain", "vacuum", "low")},
            "bottle": lambda name: rig.connect(*samples.gas(name)),
            "vacuum_pump": lambda value: setattr(rig.vacuum, "pumping", value == "on"),
            "fill": lambda p_MPa: setattr(
                rig, "fill_to_Pa", (float(p_MPa) * MPA - rig.gauge.offset) / rig.gauge.gain
            ),
        },
        look=lambda: {
            "contents": "vacuum" if rig.pressure < 1000 else "gas" if rig.gas_Pa > rig.air_Pa else "air",
            "dew": "wet" if rig.wet else "dry",
            "pan": "Ta" if rig.tantalum else "Ti",
            "disc": "burst" if rig.burst else "intact",
            "trap": "flooded" if rig.vacuum.flooded else "dry",
        },
        strain=lambda: (rig.pressure / MPA, rig.gas_K),
        used=lambda: {
            translatable("Gas / g"): rig.drawn_g,
            translatable("Strokes of the hand pump"): rig.strokes,
        },
        truth=samples.truth(DENSITY),
    )
