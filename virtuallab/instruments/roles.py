"""The instrument roles: what a procedure may ask of each kind of instrument, whatever its make.

A procedure gets an instrument with ``lab.instrument(name, Role)``, as the examples show. A driver subclasses
a role and implements its abstract methods; `Instrument`, the base of all roles, shows a complete one. Units
are in the names of methods and parameters, and pressures are absolute.

The examples command simulated instruments directly. A real procedure should change a rig with ``lab.set``,
which checks each value against the limits of its control.
"""

from abc import abstractmethod

import numpy as np
from numpy.typing import NDArray

from virtuallab.base.errors import InstrumentError
from virtuallab.base.text import translatable
from virtuallab.instruments.base import Instrument
from virtuallab.instruments.measurand import Measurand
from virtuallab.records.model import Trace


class Bath(Instrument):
    """A thermostatic bath or circulator, which holds the cell at a set temperature.

    A driver that can read the bath's state back keeps the last settings in `_set_K` and `_set_running`, and
    compares them with the bath's in `verify`.

    Parameters
    ----------
    role, spec, connections : str, InstrumentSpec, Connections
        The engine supplies these from the bench file. See `Instrument`.

    Examples
    --------
    >>> import virtuallab
    >>> from virtuallab.instruments.roles import Bath
    >>> def procedure(lab):
    ...     bath = lab.instrument("bath", Bath)
    ...     bath.set_temperature_K(303.15)
    ...     bath.set_running(True)
    ...     lab.wait(1200)
    ...     print(f"{bath.temperature_K():.0f} K")
    >>> run = virtuallab.run("stabinger-first", "bath.vlab", seed=1, procedure=procedure)
    303 K
    """

    JACKET_EXCESS_K = 10.0
    """How much warmer than the cell the bath may have to be. Its own limit is `ceiling.T_K` plus this."""
    RESTING_K = 298.15
    """The setpoint that takes the place of stopping, for a bath that cannot be stopped."""

    _set_K: float | None = None
    _set_running: bool | None = None

    def _require_setpoint(self, found_K: float) -> None:
        """Raise `SettingLost` if the running bath's setpoint is not the one that was last sent."""
        if self._set_running and self._set_K is not None and abs(found_K - self._set_K) > 0.06:
            raise self.lost(
                translatable(
                    "holds {found:.2f} K, though it was set to {T:.2f} K", found=found_K, T=self._set_K
                )
            )

    def _note_watchdog(self, seconds: float | None) -> None:
        """Record the watchdog's time. If it is None or 0, warn that the bath has refused a watchdog."""
        if seconds:
            self.feed_within_s = seconds
        else:
            text = translatable(
                "The {role} has no watchdog, so it will go on if the program dies. "
                "Say so with watchdog_s = 0.",
                role=self.role,
            )
            self.link.warn(text)

    @abstractmethod
    def set_temperature_K(self, T_K: float) -> None:
        """Set the temperature that the bath holds while it runs. This does not start the bath.

        Parameters
        ----------
        T_K : float
            The setpoint in K.
        """

    @abstractmethod
    def set_running(self, running: bool) -> None:
        """Start or stop the temperature control. A bath that cannot stop is set to `RESTING_K` instead.

        Parameters
        ----------
        running : bool
            True to start, and False to stop.
        """

    @abstractmethod
    def temperature_K(self) -> float:
        """Return the temperature in K that the bath's own sensor reads."""


class Thermometer(Instrument):
    """A thermometer, or a readout that gives the mean of several probes.

    Parameters
    ----------
    role, spec, connections : str, InstrumentSpec, Connections
        The engine supplies these from the bench file. See `Instrument`.

    Examples
    --------
    >>> import virtuallab
    >>> from virtuallab.instruments.roles import Thermometer
    >>> def procedure(lab):
    ...     thermometer = lab.instrument("thermometer", Thermometer)
    ...     print(f"{thermometer.temperature_K():.0f} K")
    >>> run = virtuallab.run("stabinger-first", "thermometer.vlab", seed=1, procedure=procedure)
    295 K
    """

    MEASURAND = Measurand("temperature_K", "K")

    @abstractmethod
    def temperature_K(self) -> float | None:
        """Return the temperature in K, or None if the readout reports that it has no new measurement."""

    def reference_K(self) -> float:
        """Return the temperature in K of the reference thermometer, against which the probes are calibrated.

        Raises
        ------
        InstrumentError
            If the readout has no reference thermometer.

        Examples
        --------
        >>> import virtuallab
        >>> from virtuallab.instruments.roles import Thermometer
        >>> def procedure(lab):
        ...     print(f"{lab.instrument('thermometer', Thermometer).reference_K():.0f} K")
        >>> run = virtuallab.run("pvt-first", "reference.vlab", seed=1, procedure=procedure)
        295 K
        """
        raise InstrumentError(f"The {self.role} has no reference thermometer.")


class Gauge(Instrument):
    """A pressure gauge or transducer.

    Parameters
    ----------
    role, spec, connections : str, InstrumentSpec, Connections
        The engine supplies these from the bench file. See `Instrument`.

    Examples
    --------
    >>> import virtuallab
    >>> from virtuallab.instruments.roles import Gauge
    >>> def procedure(lab):
    ...     gauge = lab.instrument("gauge", Gauge)
    ...     print(f"{gauge.pressure_MPa():.1f} MPa")
    >>> run = virtuallab.run("densimeter-first", "gauge.vlab", seed=1, procedure=procedure)
    0.1 MPa
    """

    MEASURAND = Measurand("pressure_MPa", "MPa", 1e6)

    @abstractmethod
    def pressure_MPa(self) -> float:
        """Return the absolute pressure in MPa."""


class VacuumGauge(Instrument):
    """A gauge for the low pressure in a vacuum line.

    Parameters
    ----------
    role, spec, connections : str, InstrumentSpec, Connections
        The engine supplies these from the bench file. See `Instrument`.

    Examples
    --------
    >>> import virtuallab
    >>> from virtuallab.instruments.roles import VacuumGauge
    >>> def procedure(lab):
    ...     gauge = lab.instrument("vacuum", VacuumGauge)
    ...     print(f"{gauge.pressure_Pa():.0e} Pa")
    >>> run = virtuallab.run("densimeter-first", "vacuum-gauge.vlab", seed=1, procedure=procedure)
    1e+05 Pa
    """

    MEASURAND = Measurand("pressure_Pa", "Pa")

    @abstractmethod
    def pressure_Pa(self) -> float:
        """Return the absolute pressure in Pa."""


class Counter(Instrument):
    """A frequency counter, which measures the period of a vibrating tube.

    Parameters
    ----------
    role, spec, connections : str, InstrumentSpec, Connections
        The engine supplies these from the bench file. See `Instrument`.

    Examples
    --------
    >>> import virtuallab
    >>> from virtuallab.instruments.roles import Counter
    >>> def procedure(lab):
    ...     counter = lab.instrument("counter", Counter)
    ...     print(f"{counter.period_us():.0f} µs")
    >>> run = virtuallab.run("densimeter-first", "counter.vlab", seed=1, procedure=procedure)
    2568 µs
    """

    MEASURAND = Measurand("period_us", "µs", 1e-6)

    @abstractmethod
    def period_us(self) -> float:
        """Return the period of the signal in µs."""


class Viscometer(Instrument):
    """An instrument that reports a viscosity directly, such as a Stabinger viscometer.

    Parameters
    ----------
    role, spec, connections : str, InstrumentSpec, Connections
        The engine supplies these from the bench file. See `Instrument`.

    Examples
    --------
    >>> import virtuallab
    >>> from virtuallab.instruments.roles import Viscometer
    >>> def procedure(lab):
    ...     viscometer = lab.instrument("viscosity", Viscometer)
    ...     lab.hand("pour", "water")
    ...     lab.wait(120)
    ...     print(f"{viscometer.viscosity_mPa_s():.2f} mPa·s")
    >>> run = virtuallab.run("stabinger-first", "viscometer.vlab", seed=1, procedure=procedure)
    0.95 mPa·s
    """

    MEASURAND = Measurand("viscosity_mPa_s", "mPa·s", 1e-3, "on demand")

    @abstractmethod
    def viscosity_mPa_s(self) -> float | None:
        """Return the dynamic viscosity in mPa·s, or None while there is no result yet."""


class DensityMeter(Instrument):
    """An instrument that reports a density directly, such as the density cell of a Stabinger viscometer.

    Parameters
    ----------
    role, spec, connections : str, InstrumentSpec, Connections
        The engine supplies these from the bench file. See `Instrument`.

    Examples
    --------
    >>> import virtuallab
    >>> from virtuallab.instruments.roles import DensityMeter
    >>> def procedure(lab):
    ...     meter = lab.instrument("density", DensityMeter)
    ...     lab.hand("pour", "water")
    ...     lab.wait(120)
    ...     print(f"{meter.density_kg_m3():.0f} kg/m³")
    >>> run = virtuallab.run("stabinger-first", "density-meter.vlab", seed=1, procedure=procedure)
    998 kg/m³
    """

    MEASURAND = Measurand("density_kg_m3", "kg/m³", typed="on demand")

    @abstractmethod
    def density_kg_m3(self) -> float | None:
        """Return the density in kg/m³, or None while there is no result yet."""


class Piston(Instrument):
    """A piston that sets the pressure by displacing liquid.

    Its position is the displaced volume, from 0 (fully back) to `stroke_cm3`. Moves go to absolute positions,
    so a command that is sent twice does no harm.

    Parameters
    ----------
    role, spec, connections : str, InstrumentSpec, Connections
        The engine supplies these from the bench file. See `Instrument`.

    Attributes
    ----------
    stroke_cm3 : float
        The volume that the whole stroke displaces, in cm³.
    exact : bool
        False if the piston gets only near its target. `position_cm3` then says where it is.

    Examples
    --------
    >>> import virtuallab
    >>> from virtuallab.instruments.roles import Piston
    >>> def procedure(lab):
    ...     piston = lab.instrument("piston", Piston)
    ...     piston.move_to_cm3(1.0)
    ...     while piston.moving():
    ...         lab.wait(1)
    ...     piston.stop()
    ...     print(f"{piston.position_cm3():.2f} of {piston.stroke_cm3:g} cm³")
    >>> run = virtuallab.run("densimeter-first", "piston.vlab", seed=1, procedure=procedure)
    1.00 of 10 cm³
    """

    stroke_cm3: float
    exact = True
    """False if the piston gets only near its target."""

    @abstractmethod
    def move_to_cm3(self, position_cm3: float) -> None:
        """Start a move to a position. This may return before the move has ended: see `moving`.

        Parameters
        ----------
        position_cm3 : float
            The target, as a displaced volume in cm³ from 0 to `stroke_cm3`.
        """

    @abstractmethod
    def position_cm3(self) -> float:
        """Return the position as a displaced volume in cm³, or NaN if it is not known."""

    @abstractmethod
    def moving(self) -> bool:
        """Return whether a move is still under way."""

    @abstractmethod
    def stop(self) -> None:
        """Stop the piston where it is."""


class HandPump(Piston):
    r"""A piston that the operator turns on request. Its position is not known.

    Parameters
    ----------
    role, spec, connections : str, InstrumentSpec, Connections
        The engine supplies these from the bench file. See `Instrument`.

    Examples
    --------
    On a simulated bench, a simulated operator turns the pump:

    >>> import virtuallab
    >>> from pathlib import Path
    >>> from virtuallab.instruments.roles import HandPump
    >>> _ = Path("hand.toml").write_text('rig = "densimeter"\ninstruments.piston.driver = "operator"')
    >>> def procedure(lab):
    ...     pump = lab.instrument("piston", HandPump)
    ...     pump.move_to_cm3(1.0)
    ...     pump.turn_to_MPa(0.1, most_blind_cm3=0.5)
    ...     pump.stop()
    ...     print(pump.moving(), pump.position_cm3())
    >>> run = virtuallab.run("densimeter-first", "hand-pump.vlab", bench="hand.toml", procedure=procedure)
    False nan
    """

    @abstractmethod
    def turn_to_MPa(self, p_MPa: float, most_blind_cm3: float) -> None:
        """Ask the operator to turn the pump until the gauge shows a pressure.

        Parameters
        ----------
        p_MPa : float
            The pressure to reach, in MPa.
        most_blind_cm3 : float
            The most travel, in cm³, that is allowed without a change on the gauge. After that, the operator
            turns back by the same amount and stops, because the gauge may have failed.
        """


class Switch(Instrument):
    """A device with two states, such as a relay, a solenoid or a two-position valve.

    Parameters
    ----------
    role, spec, connections : str, InstrumentSpec, Connections
        The engine supplies these from the bench file. See `Instrument`.

    Examples
    --------
    >>> import virtuallab
    >>> from virtuallab.instruments.roles import Switch
    >>> def procedure(lab):
    ...     solenoid = lab.instrument("solenoid", Switch)
    ...     solenoid.set_on(True)
    ...     print(solenoid.link.ask("OUTP?", str))
    >>> run = virtuallab.run("viscometer-first", "switch.vlab", seed=1, procedure=procedure)
    1
    """

    @abstractmethod
    def set_on(self, on: bool) -> None:
        """Switch the device on or off.

        Parameters
        ----------
        on : bool
            True for on, and False for off.
        """


class Generator(Instrument):
    """A function generator, which drives the viscometer's coils or the calorimeter's heater.

    Parameters
    ----------
    role, spec, connections : str, InstrumentSpec, Connections
        The engine supplies these from the bench file. See `Instrument`.

    Examples
    --------
    >>> import virtuallab
    >>> from virtuallab.instruments.roles import Generator
    >>> def procedure(lab):
    ...     generator = lab.instrument("generator", Generator)
    ...     generator.set_load_ohm(50)
    ...     generator.set_pulses(1000, high_V=2.0)
    ...     generator.set_duty(0.25)
    ...     print(generator.link.ask("FUNC?", str))
    ...     generator.set_sine(450, peak_to_peak_V=2.0)
    ...     generator.set_output(True)
    ...     print(generator.link.ask("FUNC?", str))
    >>> run = virtuallab.run("viscometer-first", "generator.vlab", seed=1, procedure=procedure)
    PULS
    SIN
    """

    def set_load_ohm(self, load_ohm: float) -> None:
        """Tell the generator its load, if it needs that to give the right voltage. By default, do nothing.

        Parameters
        ----------
        load_ohm : float
            The resistance across the output, in Ω.
        """

    @abstractmethod
    def set_sine(self, frequency_Hz: float, peak_to_peak_V: float) -> None:
        """Select a sine wave without an offset.

        Parameters
        ----------
        frequency_Hz : float
            The frequency in Hz.
        peak_to_peak_V : float
            The voltage from the lowest to the highest point, in V.
        """

    @abstractmethod
    def set_pulses(self, frequency_Hz: float, high_V: float) -> None:
        """Select rectangular pulses that rise from 0 V. `set_duty` sets their width.

        Parameters
        ----------
        frequency_Hz : float
            The number of pulses in a second.
        high_V : float
            The voltage during a pulse, in V.
        """

    @abstractmethod
    def set_duty(self, duty: float) -> None:
        """Set the duty cycle of the pulses.

        Parameters
        ----------
        duty : float
            The fraction of each period, from 0 to 1, for which the pulse is high.
        """

    @abstractmethod
    def set_output(self, on: bool) -> None:
        """Switch the output on or off.

        Parameters
        ----------
        on : bool
            True for on, and False for off.
        """


class Digitiser(Instrument):
    """An analogue-to-digital converter that records a voltage, such as that of the viscometer's coils.

    Parameters
    ----------
    role, spec, connections : str, InstrumentSpec, Connections
        The engine supplies these from the bench file. See `Instrument`.

    Attributes
    ----------
    full_scale_V : float
        The largest voltage of either sign that it can record, in V.

    Examples
    --------
    >>> import virtuallab
    >>> from virtuallab.instruments.roles import Digitiser
    >>> def procedure(lab):
    ...     digitiser = lab.instrument("digitiser", Digitiser)
    ...     digitiser.start(rate_Hz=1000, samples=500)
    ...     while not digitiser.finished():
    ...         lab.wait(1)
    ...     print(digitiser.fetch_V().shape, digitiser.full_scale_V)
    >>> run = virtuallab.run("viscometer-first", "digitiser.vlab", seed=1, procedure=procedure)
    (500,) 5.0
    """

    full_scale_V: float

    @abstractmethod
    def start(self, rate_Hz: int, samples: int) -> None:
        """Start one record, and return without waiting for it.

        Parameters
        ----------
        rate_Hz : int
            The number of samples in a second.
        samples : int
            The number of samples in the record.
        """

    @abstractmethod
    def finished(self) -> bool:
        """Return whether the record is complete."""

    @abstractmethod
    def fetch_V(self) -> NDArray[np.float32]:
        """Return the samples of the completed record, in V."""


class Ohmmeter(Instrument):
    """A resistance meter, which reads a thermistor or a platinum thermometer.

    Parameters
    ----------
    role, spec, connections : str, InstrumentSpec, Connections
        The engine supplies these from the bench file. See `Instrument`.

    Examples
    --------
    >>> import virtuallab
    >>> from virtuallab.instruments.roles import Ohmmeter
    >>> def procedure(lab):
    ...     ohmmeter = lab.instrument("ohmmeter", Ohmmeter)
    ...     print(f"{ohmmeter.resistance_ohm() / 1000:.0f} kΩ")
    >>> run = virtuallab.run("calorimeter-first", "ohmmeter.vlab", seed=1, procedure=procedure)
    19 kΩ
    """

    MEASURAND = Measurand("resistance_ohm", "ohm", typed="never")

    @abstractmethod
    def resistance_ohm(self) -> float:
        """Return the resistance in Ω."""


class Supply(Instrument):
    """A DC power supply that is set by voltage, and measures the power that it delivers.

    Parameters
    ----------
    role, spec, connections : str, InstrumentSpec, Connections
        The engine supplies these from the bench file. See `Instrument`.

    Examples
    --------
    >>> import virtuallab
    >>> from virtuallab.instruments.roles import Supply
    >>> def procedure(lab):
    ...     supply = lab.instrument("calibrator", Supply)
    ...     supply.set_voltage_V(1.0)
    ...     supply.set_output(True)
    ...     print(f"{supply.power_W():.3f} W")
    >>> run = virtuallab.run("calorimeter-first", "supply.vlab", seed=1, procedure=procedure)
    0.002 W
    """

    @abstractmethod
    def set_voltage_V(self, voltage_V: float) -> None:
        """Set the output voltage. This does not switch the output on.

        Parameters
        ----------
        voltage_V : float
            The voltage in V.
        """

    @abstractmethod
    def set_output(self, on: bool) -> None:
        """Switch the output on or off.

        Parameters
        ----------
        on : bool
            True for on, and False for off.
        """

    @abstractmethod
    def power_W(self) -> float:
        """Return the delivered power in W: the measured voltage times the measured current."""


class MeteringPump(Instrument):
    """A pump that delivers a constant flow, such as an HPLC pump.

    Parameters
    ----------
    role, spec, connections : str, InstrumentSpec, Connections
        The engine supplies these from the bench file. See `Instrument`.

    Examples
    --------
    >>> import virtuallab
    >>> from virtuallab.instruments.roles import MeteringPump
    >>> def procedure(lab):
    ...     pump = lab.instrument("pump", MeteringPump)
    ...     pump.set_flow_mL_min(1.5)
    ...     pump.set_running(True)
    ...     print(f"{pump.flow_mL_min():.1f} mL/min at {pump.pressure_MPa():.1f} MPa")
    >>> run = virtuallab.run("calorimeter-first", "metering-pump.vlab", seed=1, procedure=procedure)
    1.5 mL/min at 0.1 MPa
    """

    @abstractmethod
    def set_flow_mL_min(self, flow_mL_min: float) -> None:
        """Set the flow that the pump delivers while it runs. This does not start the pump.

        Parameters
        ----------
        flow_mL_min : float
            The flow in mL/min.
        """

    @abstractmethod
    def set_running(self, running: bool) -> None:
        """Start or stop the pump.

        Parameters
        ----------
        running : bool
            True to start, and False to stop.
        """

    @abstractmethod
    def flow_mL_min(self) -> float:
        """Return the flow in mL/min that the pump is set to deliver, or 0 while it is stopped."""

    @abstractmethod
    def pressure_MPa(self) -> float:
        """Return the absolute pressure at the pump's outlet, in MPa."""


class SyringePump(Instrument):
    """A syringe pump that holds a pressure by itself, such as the solubility cell's CO₂ pump.

    Parameters
    ----------
    role, spec, connections : str, InstrumentSpec, Connections
        The engine supplies these from the bench file. See `Instrument`.

    Attributes
    ----------
    capacity_cm3 : float
        The volume of the full cylinder, in cm³.

    Examples
    --------
    >>> import virtuallab
    >>> from virtuallab.instruments.roles import SyringePump
    >>> def procedure(lab):
    ...     pump = lab.instrument("pump", SyringePump)
    ...     lab.hand("bottle_valve", "open")
    ...     pump.refill()
    ...     lab.wait(400)
    ...     print(f"{pump.volume_cm3():.0f} of {pump.capacity_cm3:g} cm³")
    ...     lab.hand("bottle_valve", "closed")
    ...     pump.hold_pressure_MPa(10.0)
    ...     lab.wait(120)
    ...     print(f"{pump.pressure_MPa():.1f} MPa")
    ...     pump.stop()
    >>> run = virtuallab.run("solubility-first", "syringe-pump.vlab", seed=1, procedure=procedure)
    103 of 103 cm³
    10.0 MPa
    """

    capacity_cm3: float

    @abstractmethod
    def hold_pressure_MPa(self, p_MPa: float) -> None:
        """Start the pump, and have it move in either direction to keep a pressure.

        Parameters
        ----------
        p_MPa : float
            The absolute pressure in MPa.
        """

    @abstractmethod
    def refill(self) -> None:
        """Start to draw the piston back, to fill the cylinder. This returns without waiting."""

    @abstractmethod
    def stop(self) -> None:
        """Stop the pump. It then no longer holds the pressure."""

    @abstractmethod
    def volume_cm3(self) -> float:
        """Return the volume that is left in the cylinder, in cm³."""

    @abstractmethod
    def pressure_MPa(self) -> float:
        """Return the absolute pressure in the cylinder, in MPa."""


class Chromatograph(Instrument):
    """A chromatograph that delivers one chromatogram for each injection. It does not inject by itself.

    Parameters
    ----------
    role, spec, connections : str, InstrumentSpec, Connections
        The engine supplies these from the bench file. See `Instrument`.

    Examples
    --------
    >>> import virtuallab
    >>> from virtuallab.instruments.roles import Chromatograph
    >>> def procedure(lab):
    ...     hplc = lab.instrument("hplc", Chromatograph)
    ...     hplc.expect()
    ...     lab.hand("standard", "50")  # Inject a standard of 50 mg/L.
    ...     while (trace := hplc.delivered()) is None:
    ...         lab.wait(10)
    ...     print(f"{trace.times_s[-1] / 60:.0f} minutes, in {trace.unit}")
    >>> run = virtuallab.run("solubility-first", "chromatograph.vlab", seed=1, procedure=procedure)
    6 minutes, in mAU
    """

    @abstractmethod
    def expect(self) -> None:
        """Ignore all chromatograms that have been delivered so far. Call this just before an injection."""

    @abstractmethod
    def delivered(self) -> Trace | None:
        """Return the next new chromatogram once it is complete, without waiting for it.

        Returns
        -------
        Trace or None
            The detector's signal, with `times_s`, `values` and `unit`, or None if there is none yet.
        """


class Balance(Instrument):
    """A balance, which weighs a sinker or the components of a sample.

    Parameters
    ----------
    role, spec, connections : str, InstrumentSpec, Connections
        The engine supplies these from the bench file. See `Instrument`.

    Examples
    --------
    >>> import virtuallab
    >>> from virtuallab.instruments.roles import Balance
    >>> def procedure(lab):
    ...     balance = lab.instrument("balance", Balance)
    ...     balance.tare()
    ...     print(f"{abs(balance.mass_g()):.1f} g")
    >>> run = virtuallab.run("pvt-first", "balance.vlab", seed=1, procedure=procedure)
    0.0 g
    """

    MEASURAND = Measurand("mass_g", "g", typed="on demand")

    @abstractmethod
    def mass_g(self) -> float | None:
        """Return the reading in g, or None while it is not stable. It is not corrected for air buoyancy."""

    @abstractmethod
    def tare(self) -> None:
        """Set the reading to zero with the present load on the pan."""
