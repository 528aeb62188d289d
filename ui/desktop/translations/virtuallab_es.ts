<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>virtuallab</name>
    <message>
      <source>Density</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Viscosity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heat capacity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solubility</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{reason}, {left} to go</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is {value} {unit}, needs {target:g} ± {tolerance:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is {value:.4g} {unit}, needs {ceiling:g} or less</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} s = {s:.2g} {unit}, needs {limit:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} within {band:g} {unit} for {held:.0f} s, needs {span:g} s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} drifts {drift:.2g} {unit} in {span} readings, needs {limit:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} reads {value:.5g} {unit}, beyond the limit of {limit:g} {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} rises by {rate:.3g} {unit}/s, beyond the limit of {limit:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has had no new reading for {age:.0f} s.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Waiting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{symbol} = {value:.6g} ± {U:.2g} {unit} at {T:.2f} K, {p:.2f} MPa</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} set to {value:g} {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Recorded {kind} at {T:.2f} K</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} of {value:g} is refused: it must lie between {low:g} and {high:g} {unit}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}: on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}: off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gave up after {minutes:.0f} min: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Another task is under way. Let it finish, or cancel it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An alarm is latched. Acknowledge it first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The procedure is in control. Pause it first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Alarms acknowledged</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Connected to the {role}: {identity}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rig is in its safe state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stopped by the operator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Could not {action}; do it by hand. {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Still to be done by hand: {action}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Task cancelled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type the reading as a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Switch the {role} on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Switch the {role} off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set the {role} to {T:.2f} K</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read the {role}, in {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The {role} did not answer {what!r} properly ({cause}); trying again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flow calorimeter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heat capacity from the power that a flowing liquid gives up, 313 to 353 K and up to 25 MPa.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flush with the sample</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wait until stable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Record a point at this flow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The calibration has no {kind} point at {T:.2f} K.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heat capacity against flow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flow / mL·min⁻¹</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residuals of the electrical calibration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Calibration heater / mW</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residual / µW</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Electrical calibration: a</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Friction: tube bore</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Density of the sample</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Repeatability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scatter between flows</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The flows disagree by more than 2 %: look for bubbles or a leak</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The baseline drifts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Electrical calibration: b</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Calibration heater's power</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Friction: estimated viscosity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Friction: published viscosity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The friction term uses an estimated viscosity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pump head thermometer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pump head readings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Power resolution</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Power non-linearity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ΔT: cell stability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pump was standing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not corrected for friction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ΔT: resolution</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ΔT: bath stability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inlet temperature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Back pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thermistor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heater power</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cell from target</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pump pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pump head</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Peltier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Calibration heater</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>stop the pump</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>switch the control heater off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>switch the calibration heater off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>switch the Peltier off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pump</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cell controller</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Proportional gain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Integral gain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Derivative gain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fill the reservoir</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fill the reservoir with degassed {liquid}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{reason} Set the bath 0.25 K above a calibrated temperature first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heater power s = {s:.2g} of its mean, needs {limit:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Averaging the heater power: {n} of {needed} means</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cell is ringing or off its target: look at the PID gains</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The control heater is saturated at {power:.1f} mW and cannot hold the cell. At zero, lower the flow or raise the Peltier's voltage; at full power, lower it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flushing the line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flush with {liquid}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cell is catching up with the bath</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pump runs but no liquid arrives: the reservoir is empty, or the pump has lost its prime.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Switch on the bath, the Peltier and the cell controller first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thermistor at {T:g} K</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Electrical calibration at {T:g} K</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measure {liquid} at {T:g} K</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Electrical calibration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plateau / mW</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lower the pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{p:g} MPa was not held after {n} recharges of the piston. Look for a leak, an open valve or an empty funnel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pumping down</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Liquid is flowing in</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Recharging the piston</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The piston is moving</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Clean, and fill with {liquid}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Piston</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vacuum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Degas the liquid ultrasonically, and purge the air from the fill valve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>stop the piston</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open: {valve}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Close: {valve}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Switch the vacuum pump on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Switch the vacuum pump off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vacuum pump</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pour {liquid} into the funnel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fill valve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vacuum valve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Isolation valve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Degas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rinse</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pressure setpoint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pressure regulator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Piston position</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drain the circuit, the funnel and the cold trap</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rinse the circuit three times, and drain it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sample's density is unknown here: {cause}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The piston advanced {travel:.2f} cm³ and the pressure did not follow. Look for a blocked line, a shut valve, a leak or vapour.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The piston reads {position:.3f} cm³, beyond its end stops.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The piston is at an end stop, and the pressure cannot be held. Recharge it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The piston is at an end stop and needs recharging</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Temperature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bath</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>switch the bath off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bath setpoint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How B changes with pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Between calibration pressures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At {T:.2f} K the calibration spans {low:.2f} to {high:.2f} MPa, not {p:.2f} MPa.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The calibration lacks its second fluid at {T:.2f} K, {p:.2f} MPa.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thermometer calibration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Temperature readings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gauge calibration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pressure readings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tube's temperature coefficient</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Density of water</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Density of the second fluid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Period readings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tube not at equilibrium</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Working equation: A changes with pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The periods of the two references make no sense: was the tube full?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sample's temperature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sample's pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vibrating-tube densimeter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Density from the period of a U-tube, 283 to 393 K and up to 140 MPa.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Clean and evacuate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fill with water</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fill with the sample</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Record a calibration point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Record a point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The period is that of an empty tube: the sample has boiled or never came in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The heat of compression is dying away</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the bath a setpoint and switch it on first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sample was not the last liquid poured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pressure is too low to keep the sample from boiling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Recorded before the readings were stable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A calibration point needs the tube evacuated, or filled with a reference liquid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vacuum at {T:g} K</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pressure is too low to keep {liquid} from boiling.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open the cell, clean it, and load {g:g} g of {solid}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inject the standard of {c:g} mg/L</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Switch the stirrer on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Switch the stirrer off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solubility cell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solubility of a solid in supercritical CO₂, by sampling into an HPLC, up to 25 MPa.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Syringe pump</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Valve to inject</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Peak starts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Peak ends</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bottle valve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feed valve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vent valve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stirrer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load the solid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inject a standard</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Oven setpoint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Oven</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left in the pump</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Last area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load and evacuate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Refill the pump</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Test for leaks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wait for saturation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sample, and record a point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>switch the oven off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>turn the valve to load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The syringe pump is empty. Refill it; if it was full, look for an open valve or a leak.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scatter of the areas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line of the standards</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Approach to saturation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No peak was found at the solute's retention time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The detector was saturated, so the area is too small.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The area is below the intercept of the standards' line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stock solution and purity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The area lies outside those of the standards</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The simulated solubility is extrapolated to this temperature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standards</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The calibration needs three standards that gave a sound peak.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The standards' areas do not rise with their concentration.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Volume of the loop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Area / mAU·s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residuals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Injecting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No peak was found</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Successive areas did not agree</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cell was not stirred, so it is far from saturated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The feed valve was open, so fresh CO₂ dilutes the cell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sampled after {hours:.1f} h, but saturation takes about a day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Waiting for the chromatogram's file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The detector was saturated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measure at {T:g} K, {p:g} MPa</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pump is refilling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Testing for leaks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The leak test is passed: {loss:.3%} an hour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Saturating</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard of {c:g} mg/L</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pressurise and test for leaks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pressurise the cell above 7 MPa first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cell leaks {loss:.2%} of its CO₂ an hour. Vent it, and mend the leak.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trimming the pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Falling-body viscometer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Viscosity from the time a steel body takes to sink, 293 to 393 K and up to 120 MPa.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coil excitation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Turn the cell over</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fall time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time one fall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>turn the cell upright</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>switch the coils off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Timing calibration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fall times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Uniformity of the bath</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Density of the body</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The calibration's fall times are all the same.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No fall could be timed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The calibration line gives no positive viscosity for this fall.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outside the calibrated span of {low:.3g} to {high:.3g} mPa·s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The calibration points miss their line by {share:.1%}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sample's density is extrapolated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reference viscosities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The calibration needs {n} unflagged points that span a factor of {span:g} in viscosity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Misfit of the line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Calibration line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residuals of the line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The body is falling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The body is returning</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The digitiser has not finished</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}: {time:.3f} s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The waveform is clipped. Lower the gain, or widen the digitiser's range.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No peak: the body is stuck, the cell does not turn, or the coils are not driven.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The second peak is missing: a coil is dead, or the body stuck or is too slow for falls.longest_s.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{n} peaks instead of two: look for interference.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The body passes too soon or too fast to be timed. Is the tube full?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The two peaks differ in width: the body is sticking on its way.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A peak is misshapen: the body is sticking, or the signal is disturbed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sample's density is from the {source}, u = {u:.2g} kg/m³</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trial fall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A calibration point needs the tube filled with one of: {liquids}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The falls never agreed within ±{percent:g} %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Temperature or pressure drifted between the falls</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The last {n} falls disagree</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fall {n}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Resumed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Own procedure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pump cavitation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drifting Peltier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ringing PID: loose thermistor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leak</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drifting thermometer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bath in local mode</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Air bubble</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Blocked line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residue in the tube</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stopped stirrer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solid used up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Carry-over in the injector</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Precipitation in the line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tilted tube</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sticking body</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weak coil</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The fault from {hours:.2f} h: {fault}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A state cannot be saved in an exam, or before the rig is ready.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Faults can be injected and cleared during practice only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In this exercise that is yours to do by hand.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rig is still being prepared.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Right: {fault}. It has been mended.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That is not it: {fault}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sample was {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Truth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Result</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Find the fault</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time / h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wait until {name} is below {value:g} {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set {name} to {value:g} {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Calibrate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finish, and read your debrief</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wait {minutes:.0f} min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name the fault</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Switch on: {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Switch off: {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wait until {name} is above {value:g} {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simulated exercise</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Marks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mistakes, and what each cost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>None.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Truth against readings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Passed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not passed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Safety breach: the rupture disc burst</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Safety breach: the vacuum valve was opened on a full cell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reading</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Guided</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Practice</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It took {hours:.1f} h, against {allowed:g} h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sample was used {n} times, against {allowed}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Safety</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Order of steps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Diagnosis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Accuracy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time and sample</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The diagnosis took {hours:.1f} h, against {allowed:g} h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The result at {T:g} K, {p:g} MPa is {percent:+.2g} % off the truth; limit {tolerance:g} %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Safe, but the work was not done</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wrong diagnosis: {fault}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No result at {T:g} K, {p:g} MPa</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Frugal, but the work was not done</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The attempt ended before there was anything to find</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not found: {fault}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>point {number} of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Statistics and warnings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy, with the covariance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>point {number}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coefficient</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard u</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviation σ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>AAD</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bias</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Worst</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>held</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Covariance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SIMULATED</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Import {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No notes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Notes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Import</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit there</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read as</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{n} points of {sample:.60}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Which data set?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table holds several samples. Which {name}?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Which quantity?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>(blank)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add a run, a table (CSV, text or xlsx) or a ThermoML file to fit and compare it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Runs and tables (*.vlab *.csv *.tsv *.txt *.dat *.xlsx *.xml);;All files (*)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The exclusions made in an imported table are lost unless you export it first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the run whose calibration to use</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Analysis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remove</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use another calibration…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wrote {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Discard them</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coefficients</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deviations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Properties and uncertainty</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>‹ Start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Runs (*.vlab)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is nothing to export yet. Add a run or a table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is one of the loaded files. Choose another name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deviation from the reference / %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reference fluid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measured less fitted / %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars: U, k = 2. Hollow: excluded</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reference</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compare with</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The reference equation of</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points beyond the reference, not shown: {n}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Res. / %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reason</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reason for excluding the point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exclude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Take back</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose a point here or in a plot.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>To leave point {number} out of the fit, give a reason.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point {number} is excluded: {why}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Linear u covers the scatter about the fit. Monte Carlo adds errors common to all points.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Monte Carlo trials</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Run Monte Carlo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Property</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Linear u</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Monte Carlo mean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Monte Carlo u</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Monte Carlo was cancelled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dashes: the 95 % interval. Band: the linear result ± 2u</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{n} trials</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>95 % interval</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not run yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This state lies outside the data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{kind} · {symbol} · {n} points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Data sets</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Equation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The selected set is fitted. Ticked sets of the same quantity are overlaid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weight by 1/u²</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fit the ticked sets together</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Live run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Imported</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>step</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>by hand</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>control</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>WARNING</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ALARM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The procedure is in control. Pause it to step in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Instruments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At the rig</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tasks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The plan: {T} K, {p} MPa</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This stops the run and makes the rig safe. The points measured so far are saved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>LIVE: {title}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>⚠ Alarm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Note</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Analyse</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Resume the run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Signals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Calibration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Log</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Traffic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Acknowledge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dismiss</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stop the run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave anyway</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Results ({count})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{share:.0%} · about {time} of lab time left</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finished. The results are saved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ended early. The points measured so far are saved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancel task</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A point by hand</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Procedure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measure the plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Done</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Your turn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{value} ± {U} {unit} (k = 2) at {T:.2f} K, {p:.2f} MPa</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Results appear here as they are measured.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Uncertainty budget</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bars: U, k = 2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing to show yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dev. / %</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remarks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Source</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Contribution</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No result. {why}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Constant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Calibration plot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not calibrated yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Connecting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Manual operation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Running</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Making the rig safe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Completed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stopped</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Failed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Speed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lab time {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pause</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>■ Stop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Paused</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Resume</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flat out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Area {area:.5g} {unit}·s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start of the peak</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End of the peak</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing recorded yet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time / s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No peak found</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{area}, saturated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>signal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lab time before the last reading / s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use these limits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Automatic limits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For the injections that follow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>✓ steady: s = {s:.2g} {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>s = {s:.2g} {unit}, needs {limit:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time shown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Last 10 min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Last hour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Last 6 h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whole run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lab time / h</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lab time / min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start / s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>End / s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time unit: automatic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drag a limit to integrate again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Channel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{unit}, if the file names none</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Find peaks again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>saturated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>limits moved</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As the driver has it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Connect: {rig}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The changes to this bench have not been saved.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Resources found</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing is searched for until you ask.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Test connection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Search for resources</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bench</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>VISA library</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Live: reach the instruments at their addresses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Limits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Highest pressure / MPa</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lowest temperature / K</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Highest temperature / K</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New bench</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Asking the instrument who it is</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Searching…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open a bench</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>TOML files (*.toml)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save as…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file's name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A vendor's, or else pyvisa-py (@py)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fastest rise / (MPa/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fastest rise / (K/s)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose a plan and go live…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose a plan…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} (not saved)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{identity} (simulated)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Answered: {identity}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Double-click one to give it to the instrument on show.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>None found. An address can still be typed in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not saved. {why}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save the bench</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Driver</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Connection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Such as {resource}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>VISA resource</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Timeout / s</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave this instrument to the simulator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Serial line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Baud rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Data bits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stop bits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flow control</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Calibration certificate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>U (k = 2)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Relative U</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Resolution</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Polynomial</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Driver settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Required</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This driver has none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CSV table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Excel workbook</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ThermoML</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>PNG figure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>SVG figure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} already exists.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replace</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Limits: {p:g} MPa, {low:g} to {high:g} K</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>LIVE connection · the rig behind it is SIMULATED</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>⚠ LIVE · real instruments, but some are SIMULATED</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>⚠ LIVE · real instruments are being driven</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Go live</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>I have checked the rig, and these limits are safe for it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rig has been emptied: refill it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This drives real instruments. Software replaces no rupture disc or thermal cut-out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The connection is live, but the rig behind it is simulated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Go live on “{name}”?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>simulated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The language changes the next time Virtual Lab starts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Language</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{text}” is not a number. Write it like 12.5.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{text}” can be read in two ways. Use a point, or no separator.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{low:g} to {high:g} {unit}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{text}”: put spaces between numbers, and a point for decimals.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Run a plan: {rig}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A sample and a grid of states</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A plan file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sample</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>None: the simulated rig</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Operate by hand, with this plan's sample and calibration grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Log every byte to and from the instruments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Plan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Sample</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Temperatures / K</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>P&amp;ressures / MPa</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plan file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bench file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Go live…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Start</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Browse…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose a plan file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replay of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lab time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>REPLAY</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Play</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>‹ Results</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>of a simulated run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>of a run on real instruments</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unfinished</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{outcome} · {time} of lab time · started {started}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Debrief</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Calibrate, with the button above.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flush with the sample.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set the bath 0.25 K above a calibrated temperature, and switch it on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set the Peltier to 1 V, and switch on the cell controller.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set a pressure, switch on its regulator, and set a flow.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wait until stable, then record: baseline, flow, baseline.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reservoir</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Back-pressure
regulator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Waste</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drain, then rinse.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Click the pump on, open the vacuum valve, and wait for a few Pa.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Close the vacuum valve.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pour the sample and degas it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open the fill valve; close it once the tube is full.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{fluid}, boiling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Funnel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cold trap</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>FLOODED</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set a calibrated temperature and pressure; switch on bath and regulator.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wait for a steady period, then record.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Oil bath</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vibrating tube</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>air</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>vacuum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>liquid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>boiling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Disc
BURST</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rupture
disc</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>open</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>closed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Load and evacuate; refill the pump.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set a pressure, start the pump, and open the feed valve.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set the oven, switch it on, and start the stirrer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Once the temperature is steady, close the feed valve.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wait a day for saturation, then sample.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Six-port valve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chromatogram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stirring</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not stirring</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>DISC BURST</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>inject</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>load</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>running</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cell turned over</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cell upright</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set a temperature and a pressure; switch on bath and regulator.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wait until stable, then record: that times the falls.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coils</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coil signal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Watch a measurement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Operate by hand</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Train</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Run a plan…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Connect</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>High-pressure thermophysical rigs, simulated or live, behind one window.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Recent runs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>⚠ Interrupted run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Double-click a run to see its results.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>None yet. Every run is saved as it goes, and appears here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} did not finish. Its points are saved, and it can go on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open a run…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Analyse runs and tables</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fault</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What is wrong?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Diagnose</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Retry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Objectives</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Briefing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Preparing the rig…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Retry from {time}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tick a fault to inject it. Untick it to clear it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The attempt has failed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A task is under way</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fast-forward</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Instructor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hint: {hint}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finish</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Debrief: {title}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A folder of attempts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Attempts tabulated: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{score:.0f} of 100</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open the run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export HTML…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>✓ Passed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>✗ Not passed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Earned</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Possible</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Try again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each action is pointed out, with its reason.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>You lead. There are hints, saved states and an instructor's panel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No hints and no saved states.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exercise</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trainee's name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open an exercise</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exercises (*.toml)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exercise file…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This ends the attempt, and starts another from the saved state.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>LIVE</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chromatograms (*.cdf *.CDF *.csv *.CSV *.txt *.TXT);;All files (*)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open a run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open a chromatogram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Start page</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Open a run…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open a &amp;chromatogram…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Analyse</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Export…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Tabulate attempts…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Dark theme</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The window met an internal error. {error}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;File</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;View</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{minutes} min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{hours} h {minutes} min</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Calibrating the heater</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rig does not know how much of the heater's power reaches the block. Run the calibration, follow its plateaus, and then check it on DEA30 at 313.15 K and 10 MPa.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each step of the calibration heater lowers the plateau by the same amount.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Calibration tab shows the slope b and the residuals.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>First the thermistor against the bath, then known powers against the heater's plateaus.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rig was not calibrated first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The line must hold nothing but the sample.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The line was not flushed with the sample</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The regulator behind the cell holds this pressure.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The piston loads the regulator's dome.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A higher flow gives a larger signal, until the heater has nothing left to give up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Temperature, pressure and signal must all have stopped moving.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Baseline, flow, baseline: the drop in heater power is the liquid's heat.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A first heat capacity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The calorimeter is calibrated, and switched off. Measure the heat capacity of the amine solution DEA30 at 313.15 K and 10 MPa.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The liquid enters 0.25 K above the temperature of the point, and leaves 0.25 K below it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without the Peltier the heater has nothing to work against.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Peltier cools the block at constant power.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Peltier was not on before the controller</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The heater now makes up whatever keeps the block 0.5 K below the bath.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cell was not under control</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No plateau</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rig is calibrated and ready with DEA30 at 313.15 K and 10 MPa, but something is wrong with it. Find out what from the readings, name it, and then measure a good point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Watch the baseline first, with the pump off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A drift goes one way; a ringing loop swings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A sound pump holds a steady pressure.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Watch the heater power with the pump off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name what the readings point to. If you are right, it is mended.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The last readings become the point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A heat capacity that is wrong</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The result is the heat over the flow and the temperature difference: which of them is not what it seems?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bath has a sensor of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>See how far this lies from the literature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measure again, now that the rig is sound.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Calibrating on vacuum and water</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tube's two constants are unknown. Find them at 303.15 K from the empty tube and from water at 0.1 and 20 MPa. Then check them on MDEA30 at 20 MPa.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The empty tube gives one point, and water the other.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every calibration point needs a steady period, just as a sample does.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The last liquid is still in the circuit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A film of the last liquid stays on the walls after draining.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The circuit was not rinsed before it was filled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The circuit is filled by suction, so it must be evacuated first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open it only on an empty circuit: liquid would flood the cold trap.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Air and damp that stay behind end up in the sample.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The circuit was not evacuated before it was filled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The calibration holds at this temperature only.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cell lags several minutes behind the bath.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is the period of the empty tube.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The empty tube was not recorded</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Water is the reference: its density is known to a part in 100 000.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The regulator moves the piston to hold this pressure.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Switch it on before heating: a shut circuit gains pressure as it warms.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With the vacuum, this gives the constant A.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Water was not recorded at 0.1 MPa</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>B changes with pressure, so water is needed at each one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This gives B at 20 MPa.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Water was not recorded at 20 MPa</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This cleans, evacuates and fills, as you did by hand.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A first density</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The densimeter has just been calibrated, and still holds water. Fill it with the amine solution MDEA30, and measure the density at 303.15 K and 20 MPa.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The vacuum valve is opened only on an empty circuit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The period goes on creeping for minutes after the pressure is reached.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shut the pump off from the circuit before any liquid comes in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The funnel must hold more than the circuit takes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bubbles are compressible and light, and spoil the points at low pressure.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The liquid was not degassed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The vacuum draws the liquid in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give it time to reach every corner.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With this valve open the piston would only push the liquid back into the funnel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Readings that will not rest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rig is calibrated and ready with MDEA30 at 303.15 K and 20 MPa, but something is wrong with it. Find out what from the readings, name it, and then measure a good point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At a steady pressure the piston should stand still.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Does the bath take a new setpoint?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Watch the piston, and compare the thermometer with the bath.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An unknown solution</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bottle has lost its label. Measure the density of what is in it at 303.15 K and 20 MPa; the debrief tells you what it was.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no literature value to lean on: trust only steady readings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The circuit was not cleaned and filled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A density that is wrong</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Results tab shows how far each point lies from the literature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pressure squeezes a bubble, but not a residue.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A gauge that ignores the piston is cut off from it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Does the deviation depend on the pressure?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compare it with the first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Back to the state that was asked for.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Areas that cannot be trusted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rig is calibrated and ready with carminic acid in CO₂ at 312.42 K and 15.43 MPa, but something is wrong with it. Find out what from the readings, name it, and then measure a good point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A dirty injector makes every area too large by the same share.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A fault between cell and valve spares the standards.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Saturation takes about a day, even when stirred.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Watch the areas, one injection after another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The line of the standards</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cell has been filled with carminic acid and CO₂ at 312.42 K and 15.43 MPa, but the HPLC is not calibrated. Run the standards, and then measure the solubility.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The standards must lie on both sides of the sample.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Going from weak to strong keeps the carry-over small.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Five standards, from weak to strong, give the line from area to concentration.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The standards were not run before the sample</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Samples are injected until three areas agree.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cell was not sampled after the standards</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A first solubility</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The HPLC is calibrated, and the cell is empty. Measure how much carminic acid dissolves in CO₂ at 312.42 K and 15.43 MPa.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Areas that agree do not prove that the cell is saturated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Never heat the cell with its feed valve shut.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The solid goes in first, and the air is pumped out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cell was not loaded and evacuated first</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The syringe pump draws liquid CO₂ from the bottle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pump will hold this pressure, in either direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It compresses its own cylinder first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CO₂ flows into the cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heat with the feed open: a shut cell would gain about 1 MPa a kelvin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cell lags a quarter of an hour behind the oven.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unstirred, saturation takes weeks.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cell was not stirred</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The temperature must be steady before the cell is shut.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From here the cell is on its own, and a leak would show.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The feed valve was left open</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Too little dissolves</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sample again a day later: is the area still rising?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Look through the cell's window.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A shut cell at a steady temperature keeps its pressure.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Falls that look wrong</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The rig is calibrated and ready with DEA20 at 303.15 K and 20 MPa, but something is wrong with it. Find out what from the readings, name it, and then measure a good point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The two peaks should be equally high.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Friction differs from fall to fall; a lean does not.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A body off the tube's axis falls faster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Look at the peaks, the scatter of the falls, and the deviation from the literature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawing the calibration line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time the body in water and in dodecane, at 303.15 K and at 1 and 60 MPa, to find the line from fall time to viscosity. Then check it on DEA20 at 20 MPa.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The references should lie on both sides of the sample.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Calibration tab shows the line and its residuals.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This drains, rinses and evacuates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A known viscosity against its fall time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A point of the line in water is missing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pressure gives a second viscosity from the same filling.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A point of the line in n-dodecane is missing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Five falls are timed, and must agree within 1 %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A first viscosity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The viscometer has just been calibrated, and still holds dodecane. Fill it with the amine solution DEA20, and measure the viscosity at 303.15 K and 20 MPa.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Viscosity changes by 2 to 3 % a kelvin, so the temperature matters most.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A trial fall shows the two peaks that are timed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One peak for each coil: the time between them is the measurement.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A state that will not hold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A first heat capacity: DEA30 at two pressures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The published MDEA30 campaign: 3 isotherms to 25 MPa</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A first density: MDEA30 at six states</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The published MDEA30 campaign: 6 isotherms to 140 MPa</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Toluene, to check the rig against a reference equation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The published carminic acid isotherm: a week in the laboratory</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A first solubility: carminic acid at two pressures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Naphthalene, whose solubility follows from an equation of state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The published DEA30 campaign: 6 isotherms to 100 MPa</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>n-Decane, to check the rig against a reference equation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A first viscosity: DEA30 at four states</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
