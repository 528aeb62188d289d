"""The twin of the PvT cell, and its training faults."""

from dataclasses import replace

from physics.apparatus.pvt import DMA_512P, SLACK, PvtCell, PvtDesign
from physics.constants import MPA
from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.engine.panel import DETAIL
from virtuallab.methods.pvt.constants import PvtConstants
from virtuallab.simulator import common_faults
from virtuallab.simulator.samples import SimulatedSamples
from virtuallab.simulator.standards import standards_design
from virtuallab.simulator.taps import PistonTap, SensorTap, Tap
from virtuallab.simulator.training_faults import TrainingFault, attribute_setter
from virtuallab.simulator.tube_wiring import tube_flaws, tube_uncertainties
from virtuallab.simulator.twin import STIFFNESS_MARGIN, Twin, TwinConfiguration
from virtuallab.simulator.twin_model import TwinModel
from virtuallab.simulator.wiring import Wiring
from virtuallab.subsystems.sensor_calibration import OFF
from virtuallab.subsystems.uncertainty.sample_terms import DENSITY


def design(bench: Bench) -> PvtDesign:
    """Return the PvT cell's nominal physical parameters, from the bench's constants and limits."""
    constants = PvtConstants.of(bench)
    return PvtDesign(
        tube=replace(DMA_512P, period_per_K=constants.period_per_K),
        flaw=tube_flaws(bench),
        standards=standards_design(bench),
        stroke_cm3=bench.stroke_cm3,
        drive_MPa_cm3=constants.stiffest_MPa_cm3 / STIFFNESS_MARGIN,
        burst_MPa=bench.limits.burst_MPa,
        weighing_noise_g=constants.weighing_u_g,
    )


def build(configuration: TwinConfiguration) -> Twin:
    """Make the simulated PvT cell with its hidden errors, and connect the bench's instruments to it."""
    rig = PvtCell(
        configuration.design(design(configuration.bench), **tube_uncertainties(configuration.bench)),
        configuration.seeds,
        configuration.clock.now(),
    )
    name = configuration.plan.sample
    samples = SimulatedSamples(configuration, rig.design.empty_cell_g, rig.design.weighing_noise_g)

    def empty(_: str) -> None:
        rig.empty()
        samples.table.clear()

    def mount(hand_action: str) -> None:
        if contents := samples.table.contents:
            rig.connect(
                samples.mixed(hand_action.partition(DETAIL)[2] or name, contents), mixture=len(contents) > 1
            )

    taps: dict[str, Tap] = {
        "bath": rig.bath,
        "thermometer": SensorTap(
            lambda: rig.probe_K, rig.thermometers, lambda: rig.standards.thermometer.read(rig.probe_K)
        ),
        "gauge": SensorTap(lambda: rig.standards.tester_Pa or rig.pressure, [rig.gauge]),
        "counter": SensorTap(lambda: rig.period_s, [rig.counter]),
        "piston": PistonTap(rig.piston, lambda: rig.pressure),
        **samples.taps,
    }
    wiring = Wiring(configuration, taps, lambda: rig.pressure)
    return Twin(
        apparatus=rig,
        devices=wiring.devices,
        hand_handlers={
            **wiring.hand_handlers,
            "let_down": lambda _: rig.piston.put(SLACK * rig.piston.stroke),
            **samples.hand_handlers,
            "empty": empty,
            "reference": lambda name: rig.connect(samples.bottled(name)),
            "mount": mount,
            "stirrer": lambda value: setattr(rig, "stirring", value == "on"),
            "dead_weight": lambda kg: rig.standards.load(None if kg == OFF else float(kg)),
        },
        look=lambda: {
            "contents": _contents(rig),
            "fluid": rig.fluid.name if rig.fluid else "",
            "stirrer": "on" if rig.stirring and not rig.stirrer_jammed else "off",
            "disc": "burst" if rig.burst else "intact",
        },
        pressure_and_temperature=lambda: (rig.pressure / MPA, rig.sample_K),
        used=lambda: {translatable("Sample / g"): samples.used_g},
        truth=samples.truth(DENSITY),
    )


def _contents(rig: PvtCell) -> str:
    if rig.fluid is None:
        return "vacuum"
    if rig.bubbles:
        return "boiling"
    return "gas" if rig.density < 230 else "liquid"


SEPARATING_KG_M3_S = 1e-3


def _separate(twin: Twin, dt: float) -> None:
    """Let the unstirred mixture separate further, which shifts the density in the tube."""
    twin.apparatus.unmixed += SEPARATING_KG_M3_S * dt


FAULTS = {
    "leak": common_faults.creeping_leak(attribute_setter("", "leak_cm3_s", 1e-4)),
    "drifting_thermometer": common_faults.DRIFTING_THERMOMETER,
    "stopped_stirrer": TrainingFault(
        translatable("Stopped stirrer"),
        attribute_setter("", "stirrer_jammed", True),
        translatable("Does the period creep at a steady temperature and pressure?"),
        translatable("Unstirred, the mixture separates, so what is in the tube keeps changing."),
        ["period_us"],
        _separate,
        gradual=False,
    ),
    "air_bubble": common_faults.air_bubble(attribute_setter("", "air_Pa", 5000.0)),
    "residue": common_faults.residue(attribute_setter("", "foreign_kg_m3", 1.5)),
}


def true_state(twin: Twin) -> dict[str, float]:
    """Return the true temperature and pressure of the sample."""
    return {"T_K": twin.apparatus.sample_K, "p_MPa": twin.apparatus.pressure / MPA}


TWIN = TwinModel(design, build, FAULTS, common_faults.EMERGENCIES, true_state)
