"""The twin of the solubility cell with its HPLC, and its training faults."""

from functools import partial

from physics.apparatus.solubility import SolubilityCell, SolubilityDesign
from physics.constants import MPA
from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.engine.panel import OPEN
from virtuallab.instruments.drivers.isco import IscoSyringe
from virtuallab.methods.solubility.constants import SolubilityConstants
from virtuallab.methods.solubility.solutes import stand_in, standard_purity
from virtuallab.simulator import common_faults
from virtuallab.simulator.devices.hplc_software import HplcSoftware
from virtuallab.simulator.devices.isco import IscoDevice
from virtuallab.simulator.standards import standards_design
from virtuallab.simulator.taps import RelayTap, SensorTap, Tap
from virtuallab.simulator.training_faults import RESULT, TrainingFault, attribute_setter
from virtuallab.simulator.twin import Twin, TwinConfiguration
from virtuallab.simulator.twin_model import TwinModel
from virtuallab.simulator.wiring import Wiring
from virtuallab.subsystems.sensor_calibration import OFF


def design(bench: Bench) -> SolubilityDesign:
    """Return the solubility cell's nominal physical parameters, from the bench's constants and limits."""
    constants = SolubilityConstants.of(bench)
    return SolubilityDesign(
        standards=standards_design(bench),
        pump_cm3=_pump(bench).capacity_cm3,
        loop_cm3=constants.loop_uL / 1000,
        loop_u=constants.loop_relative,
        standard_cm3=constants.standard_uL / 1000,
        stock_u=constants.standards_relative,
        sampling_loss=constants.sampling_loss_relative,
        detector_shift=constants.reproducibility_relative / 2**0.5,
        burst_MPa=bench.limits.burst_MPa,
    )


def build(configuration: TwinConfiguration) -> Twin:
    """Make the simulated cell and HPLC with their hidden errors, and connect the bench's instruments."""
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
        "thermometer": SensorTap(
            lambda: rig.bath.cell_K, rig.thermometers, lambda: rig.standards.thermometer.read(rig.bath.cell_K)
        ),
        "gauge": SensorTap(lambda: rig.standards.tester_Pa or rig.pressure, [rig.gauge]),
        "pump": IscoDevice(clock, rig.pump, pump.unit, pump.highest_MPa * MPA),
        "valve": RelayTap(rig.turn_valve),
        "vacuum": SensorTap(lambda: rig.vacuum.pressure_Pa),
    }
    wiring = Wiring(configuration, taps, lambda: rig.pressure)
    return Twin(
        apparatus=rig,
        devices=wiring.devices,
        hand_handlers={
            **wiring.hand_handlers,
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
        pressure_and_temperature=lambda: (rig.pressure / MPA, rig.bath.cell_K),
        used=lambda: {
            translatable("CO₂ / g"): 1000 * rig.pump.drawn_kg,
            translatable("Solid / g"): 1000 * rig.loaded_kg,
            translatable("HPLC runs"): rig.hplc.number,
        },
        truth=lambda T_K, p_MPa, point=None: solute.solubility(T_K, p_MPa * MPA),
    )


def _pump(bench: Bench) -> IscoSyringe.Options:
    """Return the bench's settings for its ISCO pump, or the defaults if the pump is of another make."""
    spec = bench.instruments["pump"]
    return IscoSyringe.Options(**spec.settings if spec.driver == IscoDevice.DRIVER else {})


def _contents(rig: SolubilityCell) -> str:
    density = rig.co2_kg / rig.volume
    if density > 1:
        return "liquid" if density > 400 else "gas"
    return "vacuum" if rig.pressure < 1000 else "air"


LEFT_OF_SATURATION = 0.5
FRESH_SOLID_KG = 0.75e-3


def _use_up(twin: Twin, severity: float) -> None:
    """Leave too little solute to saturate the cell, or load fresh solid at severity 0."""
    rig, on = twin.apparatus, bool(severity)
    left_kg = (
        LEFT_OF_SATURATION
        * rig.solute.concentration(rig.bath.cell_K, max(rig.pressure, 8 * MPA))
        * rig.volume
    )
    if on:
        rig.dissolved_kg = min(rig.dissolved_kg, left_kg)
    rig.solid_kg = left_kg - rig.dissolved_kg if on else max(FRESH_SOLID_KG, 6 * left_kg)


def _dirty_injector(twin: Twin, severity: float) -> None:
    hplc = twin.apparatus.hplc
    hplc.carry_over = min(0.3 * severity, 0.9) or hplc.design.carry_over


FAULTS = {
    "leak": common_faults.falling_leak(attribute_setter("", "leak_per_h", 0.002)),
    "precipitation": TrainingFault(
        translatable("Precipitation in the line"),
        attribute_setter("", "line_loss", 0.3),
        translatable("Record a point. Are its areas low and erratic?"),
        translatable("The solute falls out in a cold line, and a different share of it each time."),
        ["area"],
    ),
    "carry_over": TrainingFault(
        translatable("Carry-over in the injector"),
        _dirty_injector,
        translatable("Do the areas agree, and give a solubility far above the literature?"),
        translatable("A part of each injection stays behind, and is counted again with the next."),
        [RESULT, "area"],
    ),
    "stopped_stirrer": TrainingFault(
        translatable("Stopped stirrer"),
        attribute_setter("", "stirrer_jammed", True),
        translatable("Sample again half a day later. Has the low result risen?"),
        translatable("Unstirred, the solid needs days to saturate the cell."),
        [RESULT, "area"],
        gradual=False,
    ),
    "solid_used_up": TrainingFault(
        translatable("Solid used up"),
        _use_up,
        translatable("Has the low result stayed as it was?"),
        translatable(
            "All of the solid has dissolved, so the result is what was loaded and not what would dissolve."
        ),
        [RESULT, "area"],
        gradual=False,
    ),
}
EMERGENCIES = common_faults.EMERGENCIES | {
    "blown_fitting": TrainingFault(
        translatable("Blown fitting"),
        attribute_setter("", "leak_per_h", 3.0),
        translatable("Does the pump empty while the pressure stands still?"),
        translatable(
            "The pump holds the pressure by feeding the leak, until it is empty. "
            "CO₂ gathers in the room meanwhile."
        ),
        ["pump_cm3", "p_MPa"],
    )
}


def true_state(twin: Twin) -> dict[str, float]:
    """Return the true temperature and pressure in the cell."""
    return {"T_K": twin.apparatus.bath.cell_K, "p_MPa": twin.apparatus.pressure / MPA}


TWIN = TwinModel(design, build, FAULTS, EMERGENCIES, true_state)
