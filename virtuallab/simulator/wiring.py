"""Makes a simulated device for each instrument of a bench, and connects it to the rig's tap for its role.

Each sensor is given hidden errors that agree with its calibration certificate.
"""

import math
from collections.abc import Callable, Mapping
from typing import Any

from physics.constants import MPA, ZERO_CELSIUS_K
from physics.parts.bath import SimulatedBath
from physics.parts.sensor import Sensor
from virtuallab.engine.bench import SECOND_GAUGE
from virtuallab.instruments import roles
from virtuallab.instruments.catalogue import options_of
from virtuallab.instruments.drivers.pt100 import Pt100
from virtuallab.instruments.spec import InstrumentSpec
from virtuallab.methods.register import method_of
from virtuallab.simulator.device import Device
from virtuallab.simulator.devices import agilent34970a, counter, isco, multimeter, supply
from virtuallab.simulator.devices.agilent3458a import Agilent3458ADevice
from virtuallab.simulator.devices.combivac import CombivacDevice
from virtuallab.simulator.devices.described import DescribedDevice
from virtuallab.simulator.devices.dpi104 import Dpi104Device
from virtuallab.simulator.devices.fluke1529 import Fluke1529Device
from virtuallab.simulator.devices.generic import GenericDevice
from virtuallab.simulator.devices.hand_pump import HandPumpOperator
from virtuallab.simulator.devices.hart7040 import Hart7040Device
from virtuallab.simulator.devices.huber import HuberDevice
from virtuallab.simulator.devices.julabo import JulaboDevice
from virtuallab.simulator.devices.keller import KellerDevice
from virtuallab.simulator.devices.lauda import LaudaDevice
from virtuallab.simulator.devices.mettler_at import MettlerATDevice
from virtuallab.simulator.devices.mettler_sics import MettlerSicsDevice
from virtuallab.simulator.devices.modbus import ModbusDevice
from virtuallab.simulator.devices.paroscientific import ParoscientificDevice
from virtuallab.simulator.devices.polyscience import PolyScienceDevice
from virtuallab.simulator.devices.thermostat import BathDevice
from virtuallab.simulator.devices.valco import ValcoDevice
from virtuallab.simulator.devices.zaber import ZaberDevice
from virtuallab.simulator.sensor_errors import apply_certificate, inverse_correction, raw_reader
from virtuallab.simulator.taps import LoadTap, PistonTap, RelayTap, SensorTap, Tap
from virtuallab.simulator.twin import TwinConfiguration

Read = Callable[[], float]

QUANTITIES: dict[type, str] = {
    roles.Gauge: "pascal",
    roles.VacuumGauge: "vacuum",
    roles.Thermometer: "celsius",
    roles.Counter: "period",
    roles.Ohmmeter: "ohm",
}
"""The key in `SENSOR_FAULT_SIZES` of each usual sensor, for a device that the bench file describes."""
USUAL_BATH_C, BATH_RESERVE_K = (-20.0, 100.0), 15.0
RELAY_OHM, PULL_IN_V = 12.0, 4.5
SECOND_GAUGE_NOISE_PA = 2000.0


def _by_driver(*kinds: Any) -> dict[str, Any]:
    return {kind.DRIVER: kind for kind in kinds}


BATHS = _by_driver(JulaboDevice, Hart7040Device, PolyScienceDevice, LaudaDevice, HuberDevice)
METERS = _by_driver(multimeter.Hp34401ADevice, multimeter.Keithley2000Device, multimeter.Keysight34465ADevice)
READOUTS = _by_driver(Fluke1529Device, agilent34970a.Agilent34970ADevice, agilent34970a.Agilent34980ADevice)
SUPPLIES = _by_driver(supply.E3640ADevice, supply.Agilent6611CDevice)
BALANCES = _by_driver(MettlerATDevice, MettlerSicsDevice)
SIMPLE_SENSORS = _by_driver(
    ParoscientificDevice,
    CombivacDevice,
    Agilent3458ADevice,
    counter.Agilent53131ADevice,
    counter.Keysight53220ADevice,
)


class Wiring:
    """The simulated instruments of one twin, connected to its taps.

    Attributes
    ----------
    devices : dict
        The device of each role. A role is left out if the simulator cannot play its driver.
    hand_handlers : dict
        The hand actions that the instruments add, by key. Only a hand pump has one.
    """

    def __init__(self, configuration: TwinConfiguration, taps: Mapping[str, Tap], pressure: Read) -> None:
        """Make the devices. `pressure` returns the true pressure in Pa, for a second gauge if any."""
        self._configuration, self._clock, bench = configuration, configuration.clock, configuration.bench
        self._kinds: Mapping[str, Any] = method_of(bench.rig).for_bench(bench).roles
        self.devices: dict[str, Device] = {}
        self.hand_handlers: dict[str, Callable[[str], None]] = {}
        self._raw: dict[str, Read] = {}
        if SECOND_GAUGE in bench.instruments:
            sensor = Sensor(configuration.seeds, SECOND_GAUGE, noise=SECOND_GAUGE_NOISE_PA)
            taps = {**taps, SECOND_GAUGE: SensorTap(pressure, [sensor])}
        for role, tap in taps.items():
            spec = bench.instruments[role]
            if device := self._device(role, spec, tap):
                device.on_gpib = "GPIB" in spec.resource.upper()
                if isinstance(tap, SensorTap):
                    device.fault_sizes = tap.fault_sizes
                self.devices[role] = device

    def _device(self, role: str, spec: InstrumentSpec, tap: Tap) -> Device | None:
        match tap:
            case SensorTap():
                return self._sensor(role, spec, tap)
            case SimulatedBath():
                return self._bath(role, spec, tap)
            case PistonTap():
                return self._piston(spec, tap)
            case RelayTap():
                return self._switch(spec, tap)
            case LoadTap():
                return self._supply(role, spec, tap)
        return tap if spec.driver == tap.DRIVER else None

    def _sensor(self, role: str, spec: InstrumentSpec, tap: SensorTap) -> Device | None:
        """Make the device of a sensor's role, with the errors of its certificate."""
        kind, clock = self._kinds[role], self._clock
        per_unit = kind.MEASURAND.in_si
        certificate = self._configuration.certificate(role)
        sensors = tap.sensors or [Sensor(self._configuration.seeds, f"{role}'s scale")]
        probes = [
            raw_reader(tap.true_value, apply_certificate(each, certificate, per_unit), certificate, per_unit)
            for each in sensors
        ]
        read = self._raw[role] = probes[0]
        if spec.driver in READOUTS:
            options = options_of(spec, kind)
            channels = {number: probes[n % len(probes)] for n, number in enumerate(options.channels)}
            if tap.reference and (number := getattr(options, "reference_channel", None)):
                channels[number] = tap.reference
            device: Device = READOUTS[spec.driver](clock, channels)
        elif spec.driver == "pt100":
            probe = options_of(spec, kind).probe
            return self._reader(roles.Ohmmeter, Pt100.meter_spec(spec), lambda: probe.resistance(read()))
        elif spec.driver in BALANCES:
            device = BALANCES[spec.driver](clock, read, tap.stable)
        else:
            return self._reader(kind, spec, read)
        return device

    def _reader(self, kind: Any, spec: InstrumentSpec, read: Read) -> Device | None:
        """Make a device that reports the one value that `read` returns."""
        clock, driver = self._clock, spec.driver
        if driver in SIMPLE_SENSORS:
            device: Device = SIMPLE_SENSORS[driver](clock, read)
        elif driver in METERS and kind is roles.Gauge:
            device = METERS[driver](clock, lambda: read() / MPA / 1000)
        elif driver in METERS:
            device = METERS[driver](clock, read, "FRES")
        elif driver == Dpi104Device.DRIVER:
            device = Dpi104Device(
                clock, read, max(round(-math.log10(10 * spec.certificate.resolution or 1e-3)), 0)
            )
        elif driver == KellerDevice.DRIVER:
            options = options_of(spec, kind)
            device = KellerDevice(clock, read, options.address, options.channel)
        elif described := self._described(kind, spec):
            described.sense(QUANTITIES.get(kind, "other"), read, kind.MEASURAND.in_si)
            device = described
        else:
            return None
        return device

    def _described(self, kind: Any, spec: InstrumentSpec) -> DescribedDevice | None:
        """Make the device of a `modbus` or `generic` driver, or return None if that is not possible."""
        if spec.driver == ModbusDevice.DRIVER:
            options = options_of(spec, kind)
            return ModbusDevice(self._clock, options, over_tcp=options.over_tcp(spec.resource))
        try:
            return (
                GenericDevice(self._clock, options_of(spec, kind))
                if spec.driver == GenericDevice.DRIVER
                else None
            )
        except ValueError:
            return None

    def _bath(self, role: str, spec: InstrumentSpec, bath: SimulatedBath) -> Device | None:
        limits = self._configuration.bench.limits
        if spec.certificate.U:
            bath.sensor_offset_K = apply_certificate(
                Sensor(self._configuration.seeds, role), spec.certificate, 1.0
            ).offset
        range_C = (
            min(USUAL_BATH_C[0], limits.T_min_K - ZERO_CELSIUS_K - BATH_RESERVE_K),
            max(USUAL_BATH_C[1], limits.T_max_K - ZERO_CELSIUS_K + BATH_RESERVE_K),
        )
        device: BathDevice = BATHS.get(spec.driver, BathDevice)(self._clock, bath, range_C)
        if described := self._described(roles.Bath, spec):
            described.regulate(device)
        return device if spec.driver in BATHS else described

    def _piston(self, spec: InstrumentSpec, tap: PistonTap) -> Device | None:
        """Make the device that moves a piston. A hand pump gets a simulated operator, and no device."""
        if spec.driver == ZaberDevice.DRIVER:
            options = options_of(spec, roles.Piston)
            return ZaberDevice(self._clock, tap.piston, options.microsteps_per_cm3, options.device)
        if spec.driver == isco.IscoDevice.DRIVER:
            options, cylinder = options_of(spec, roles.Piston), isco.PistonAsPump(tap.piston, tap.pressure)
            self._clock.before_step.append(cylinder.step)
            return isco.IscoPistonDevice(self._clock, cylinder, options.unit, options.highest_MPa * MPA)
        if spec.driver == "operator":
            resolution_MPa = self._configuration.bench.instruments["gauge"].certificate.resolution
            person = HandPumpOperator(tap.piston, self._gauge_shown_MPa, max(0.51 * resolution_MPa, 0.001))
            self._clock.before_step.append(person.step)
            self.hand_handlers["hand_pump"] = person.obey
        return None

    def _gauge_shown_MPa(self) -> float:
        """Return the pressure that the operator reads from the gauge, including any injected fault."""
        figure, device = self._raw["gauge"]() / MPA, self.devices.get("gauge")
        if device:
            per_unit = MPA if device.QUANTITY == "pascal" else 1.0
            figure = device.distortion.shown(figure * per_unit) / per_unit
        return self._configuration.bench.instruments["gauge"].certificate.corrected(figure)

    def _switch(self, spec: InstrumentSpec, tap: RelayTap) -> Device | None:
        if spec.driver == ValcoDevice.DRIVER:
            return ValcoDevice(self._clock, tap.apply)
        if spec.driver == supply.E3640ADevice.DRIVER:
            pull_in_V = min(PULL_IN_V, 0.75 * options_of(spec, roles.Switch).voltage_V)
            return supply.E3640ADevice(self._clock, RELAY_OHM, lambda volts: tap.apply(volts >= pull_in_V))
        if described := self._described(roles.Switch, spec):
            described.switch(tap.apply)
        return described

    def _supply(self, role: str, spec: InstrumentSpec, tap: LoadTap) -> Device | None:
        """Make a power supply. Its certificate is for the power, and all the error is put in the current."""
        certificate, sensor = (
            self._configuration.certificate(role),
            tap.ammeter or Sensor(self._configuration.seeds, role),
        )
        sensor.grade(0.0, certificate.U_relative / 2)
        offset_W = apply_certificate(
            Sensor(self._configuration.seeds, f"{role}'s zero"), certificate, 1.0
        ).offset
        uncorrected = inverse_correction(certificate)

        def ammeter(current_A: float) -> float:
            volts, shown_A = current_A * tap.ohm, sensor.read(current_A)
            return uncorrected(volts * shown_A + offset_W) / volts if volts else shown_A

        kind = SUPPLIES.get(spec.driver)
        return kind(self._clock, tap.ohm, tap.apply_V, ammeter) if kind else None
