"""The twin of the single-sinker gas densimeter, and its training faults."""

from functools import partial

from physics.apparatus.sinker import SinkerDensimeter, SinkerDesign
from physics.constants import MPA
from physics.parts.analytical_balance import BalanceDesign
from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.engine.panel import OPEN
from virtuallab.methods.sinker.constants import SinkerConstants
from virtuallab.simulator import common_faults
from virtuallab.simulator.samples import SimulatedSamples
from virtuallab.simulator.taps import RelayTap, SensorTap, Tap
from virtuallab.simulator.training_faults import LOG, RESULT, TrainingFault, attribute_setter
from virtuallab.simulator.twin import Twin, TwinConfiguration
from virtuallab.simulator.twin_model import TwinModel
from virtuallab.simulator.wiring import Wiring
from virtuallab.subsystems.uncertainty.sample_terms import DENSITY

RELAYS = {"coupling": "suspended", "lift": "lifted", "changer": "wants_tantalum", "vent": "vent_open"}
"""The attribute of the apparatus that each switch's role sets."""


def design(bench: Bench) -> SinkerDesign:
    """Return the densimeter's nominal physical parameters, from the bench's constants and limits."""
    constants = SinkerConstants.of(bench)
    balance = BalanceDesign(
        repeatability_mg=constants.repeatability_mg,
        linearity_mg=constants.linearity_mg,
    )
    return SinkerDesign(
        sinker_cm3=constants.sinker_cm3,
        sinker_u_cm3=constants.sinker_u_cm3,
        expansion_per_K=constants.expansion_per_K,
        compression_per_MPa=constants.compression_per_MPa,
        tantalum_g=constants.tantalum_g,
        titanium_g=constants.titanium_g,
        force_transmission=constants.force_transmission,
        balance=balance,
        burst_MPa=bench.limits.burst_MPa,
        zero_shift_mg=constants.reproducibility_kg_m3 * constants.sinker_cm3 / 2**0.5,
        refill_shift=constants.reproducibility_relative,
        sorption_shift=constants.sorption_relative,
    )


def build(configuration: TwinConfiguration) -> Twin:
    """Make the simulated densimeter with its hidden errors, and connect the bench's instruments to it."""
    samples = SimulatedSamples(configuration)
    constants = SinkerConstants.of(configuration.bench)
    uncertainties = {
        "coupling_factor": constants.coupling_u_relative,
        "force_transmission": constants.force_transmission_u,
        "gradient_K": constants.uniformity_K / 3**0.5,
        "expansion_per_K": constants.expansion_per_K * constants.deformation_u_relative,
        "compression_per_MPa": constants.compression_per_MPa * constants.deformation_u_relative,
    }
    rig = SinkerDensimeter(
        configuration.design(design(configuration.bench), **uncertainties),
        configuration.seeds,
        *samples.gas(configuration.plan.sample),
    )

    def valve(name: str, value: str) -> None:
        setattr(rig, name, value == OPEN)

    taps: dict[str, Tap] = {
        "bath": rig.bath,
        "thermometer": SensorTap(lambda: rig.bath.cell_K, rig.thermometers),
        "gauge": SensorTap(lambda: rig.pressure, [rig.gauge]),
        "low_gauge": SensorTap(lambda: rig.low_Pa, [rig.low_gauge]),
        "balance": SensorTap(rig.balance.read_g, stable=lambda: rig.balance.stable),
        "vacuum": SensorTap(lambda: rig.vacuum.pressure_Pa),
        **{role: RelayTap(partial(setattr, rig, name)) for role, name in RELAYS.items()},
    }
    wiring = Wiring(configuration, taps, lambda: rig.pressure)
    return Twin(
        apparatus=rig,
        devices=wiring.devices,
        hand_handlers={
            **wiring.hand_handlers,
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
        pressure_and_temperature=lambda: (rig.pressure / MPA, rig.gas_K),
        used=lambda: {
            translatable("Gas / g"): rig.drawn_g,
            translatable("Strokes of the hand pump"): rig.strokes,
        },
        truth=samples.truth(DENSITY),
    )


FAULTS = {
    "leak": common_faults.falling_leak(attribute_setter("", "leak_per_h", 0.02)),
    "drifting_thermometer": common_faults.DRIFTING_THERMOMETER,
    "draught": TrainingFault(
        translatable("Draught on the balance"),
        attribute_setter("balance", "draught_mg", 1.0),
        translatable("Do the balance's last digits wander, with nothing changing on its pan?"),
        translatable("Moving air pushes on the pan, far more than the balance's own noise."),
        ["balance_g"],
    ),
    "stuck_changer": TrainingFault(
        translatable("Stuck mass changer"),
        attribute_setter("", "changer_stuck", True),
        translatable("Record a point. Does exchanging the masses leave the reading as it was?"),
        translatable(
            "The two masses differ by 60 g. If the balance does not show that, they were not exchanged."
        ),
        [LOG, "balance_g"],
        gradual=False,
    ),
    "dirty_sinker": TrainingFault(
        translatable("Deposit on the sinker"),
        attribute_setter("", "deposit_g", 0.008),
        translatable("Is everything steady, and the density below the literature?"),
        translatable(
            "The sinker has gained weight since it was weighed in vacuum, so the gas seems to lift it less."
        ),
        [RESULT],
    ),
}


def true_state(twin: Twin) -> dict[str, float]:
    """Return the true temperature and pressure of the gas."""
    return {"T_K": twin.apparatus.gas_K, "p_MPa": twin.apparatus.pressure / MPA}


TWIN = TwinModel(design, build, FAULTS, common_faults.EMERGENCIES, true_state)
