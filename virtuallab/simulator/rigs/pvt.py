"""The simulated PvT cell."""

from dataclasses import replace

from physics.apparatus.pvt import DMA_512P, SLACK, PvtCell, PvtDesign
from physics.constants import MPA
from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.engine.panel import DETAIL
from virtuallab.simulator.samples import SimulatedSamples
from virtuallab.simulator.standards import standards_design
from virtuallab.simulator.taps import Screw, Signal, Tap
from virtuallab.simulator.tube_wiring import tube_doubts, tube_flaws
from virtuallab.simulator.twin import STIFFNESS_MARGIN, Twin, TwinConfiguration
from virtuallab.simulator.wiring import Wiring
from virtuallab.subsystems.sensor_calibration import OFF
from virtuallab.subsystems.uncertainty.sample_terms import DENSITY


def design(bench: Bench) -> PvtDesign:
    constants = bench.constants
    return PvtDesign(
        tube=replace(DMA_512P, period_per_K=constants["period_per_K"]),
        flaw=tube_flaws(bench),
        standards=standards_design(bench),
        stroke_cm3=bench.stroke_cm3,
        drive_MPa_cm3=constants["stiffest_MPa_cm3"] / STIFFNESS_MARGIN,
        burst_MPa=bench.limits.burst_MPa,
        weighing_noise_g=constants["weighing_u_g"],
    )


def build(configuration: TwinConfiguration) -> Twin:
    rig = PvtCell(
        configuration.design(design(configuration.bench), **tube_doubts(configuration.bench)),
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
        "thermometer": Signal(
            lambda: rig.probe_K, rig.thermometers, lambda: rig.standards.thermometer.read(rig.probe_K)
        ),
        "gauge": Signal(lambda: rig.standards.tester_Pa or rig.pressure, [rig.gauge]),
        "counter": Signal(lambda: rig.period_s, [rig.counter]),
        "piston": Screw(rig.piston, lambda: rig.pressure),
        **samples.taps,
    }
    wiring = Wiring(configuration, taps, lambda: rig.pressure)
    return Twin(
        apparatus=rig,
        devices=wiring.devices,
        hands={
            **wiring.hands,
            "let_down": lambda _: rig.piston.put(SLACK * rig.piston.stroke),
            **samples.hands,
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
        strain=lambda: (rig.pressure / MPA, rig.sample_K),
        used=lambda: {translatable("Sample / g"): samples.used_g},
        truth=samples.truth(DENSITY),
    )


def _contents(rig: PvtCell) -> str:
    if rig.fluid is None:
        return "vacuum"
    if rig.bubbles:
        return "boiling"
    return "gas" if rig.density < 230 else "liquid"
