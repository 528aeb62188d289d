"""What the form calls each key of a plan."""

from typing import NamedTuple

from ui.desktop.common.words import spoken
from virtuallab.base.text import say


class Words(NamedTuple):
    label: str
    unit: str
    help: str
    rare: bool = False

    @property
    def title(self) -> str:
        return spoken(self.label) + f" / {self.unit}" * bool(self.unit)


def _rare(label: str, unit: str, text: str) -> Words:
    return Words(label, unit, text, rare=True)


HEADINGS = {
    "": say("Method"),
    "stability": say("When a point is steady"),
    "filling": say("Filling"),
    "weighing": say("Weighing a mixture"),
    "line": say("Calibration line"),
    "falls": say("Falls"),
    "pid": say("Control of the cell"),
    "electrical": say("Electrical calibration"),
}
CHOICES = {
    "True": say("Yes"),
    "False": say("No"),
    "as-written": say("As written"),
    "up": say("Rising"),
    "down": say("Falling"),
    "serpentine": say("Serpentine"),
    "lagourette": "Lagourette",
    "two-fluid": say("Two fluids"),
    "thermometer": say("Thermometer"),
    "gauge": say("Gauge"),
}
WORDS = {
    "title": Words(say("Title"), "", say("Shown in lists.")),
    "sample": Words(say("Sample"), "", say("A shipped sample, or the name of your own.")),
    "sample_cm3": _rare(
        say("Amount"), "cm³", say("How much sample there is. The check warns if more is needed.")
    ),
    "sample_table": _rare(
        say("Own table"), "", say("Your measurements of this sample, for the simulation and the checks.")
    ),
    "calibration": Words(say("Calibration"), "", say("An earlier run whose calibration to reuse.")),
    "temperatures_K": Words(
        say("Temperatures"), "K", say("293.15..353.15/20 goes from 293.15 to 353.15 in steps of 20.")
    ),
    "pressures_MPa": Words(say("Pressures"), "MPa", say("Absolute. They are visited on every isotherm.")),
    "isotherms": _rare(
        say("Own isotherms"), "", say("A line for each temperature that has pressures of its own.")
    ),
    "temperature_order": _rare(say("Temperature order"), "", say("As written, rising or falling.")),
    "pressure_order": _rare(
        say("Pressure order"), "", say("Serpentine turns round on each isotherm, which saves time.")
    ),
    "repeats": Words(say("Repeats"), "", say("How often each state is measured.")),
    "closing_check": Words(
        say("Closing check"),
        "",
        say("End by measuring something known. The budget answers for what it shows."),
    ),
    "check_fluid": _rare(say("Fluid for that check"), "", say("Left empty, the first reference.")),
    "weighing.batch_g": _rare(
        say("Batch"), "g", say("How much mixture to weigh out. Left empty, what the rig needs.")
    ),
    "weighing.readings": _rare(say("Readings of the balance"), "", say("For each mass.")),
    "weighing.check_balance": _rare(
        say("Check the balance"), "", say("Weigh a standard mass ten times first.")
    ),
    "weighing.standard_g": _rare(say("Standard mass"), "g", say("As on its certificate.")),
    "weighing.standard_u_g": _rare(
        say("Its uncertainty"), "g", say("The standard uncertainty of that mass.")
    ),
    "weighing.air_kg_m3": _rare(say("Density of the air"), "kg/m³", say("For the buoyancy correction.")),
    "weighing.air_u_kg_m3": _rare(
        say("Its uncertainty"), "kg/m³", say("The standard uncertainty of that density.")
    ),
    "weighing.flask_cm3": _rare(
        say("Flask"), "cm³", say("It is weighed full when the sample's density is unknown.")
    ),
    "weighing.flask_u_cm3": _rare(
        say("Its uncertainty"), "cm³", say("The standard uncertainty of that volume.")
    ),
    "method": Words(
        say("Calibration method"),
        "",
        say("Lagourette uses the vacuum and one liquid; two-fluid uses two liquids."),
    ),
    "reference_fluid": Words(
        say("Reference liquid"), "", say("The tube is calibrated with it at every state.")
    ),
    "second_fluid": _rare(say("Second reference"), "", say("Only for the two-fluid method.")),
    "expansivity_per_K": _rare(
        say("Largest expansivity"), "1/K", say("For the budget, where it exceeds the slope that is found.")
    ),
    "compressibility_per_MPa": _rare(
        say("Largest compressibility"),
        "1/MPa",
        say("For the budget, where it exceeds the slope that is found."),
    ),
    "stability.temperature_tolerance_K": _rare(
        say("Distance from the setpoint"), "K", say("How far from its setpoint the temperature may settle.")
    ),
    "stability.temperature_band_K": _rare(
        say("Temperature band"), "K", say("The temperature must stay within this.")
    ),
    "stability.temperature_span_s": Words(
        say("Steady temperature for"), "s", say("Before an isotherm begins.")
    ),
    "stability.readings": _rare(say("Readings in a point"), "", say("The result is their mean.")),
    "stability.pressure_s_MPa": _rare(
        say("Scatter of the pressure"), "MPa", say("The largest standard deviation of a point's readings.")
    ),
    "stability.period_s_us": _rare(
        say("Scatter of the period"), "µs", say("The largest standard deviation of a point's readings.")
    ),
    "stability.period_drift_us": _rare(
        say("Drift of the period"),
        "µs",
        say("The most in a minute. It shows the last of the heat of compression."),
    ),
    "stability.soak_s": Words(
        say("Wait at a new pressure"), "s", say("The least time for the heat of compression to die away.")
    ),
    "stability.samples": _rare(
        say("Samples in a mean"),
        "",
        say("Power readings in the calorimeter; injections that must agree in the solubility cell."),
    ),
    "stability.means": _rare(say("Means compared"), "", say("So many means of the power must agree.")),
    "stability.relative_s": _rare(
        say("Their scatter"), "", say("The largest standard deviation, as a share of their mean.")
    ),
    "stability.saturation_h": Words(say("Time to saturate"), "h", say("Less than 20 h flags the point.")),
    "stability.agreement": _rare(
        say("Agreement"), "", say("How far each may lie from their mean, as a share of it.")
    ),
    "stability.extra": _rare(say("Further tries"), "", say("How many more, while they do not agree.")),
    "stability.mixing_h": Words(
        say("Time to mix"), "h", say("A fresh mixture is stirred under pressure for so long.")
    ),
    "stability.pressure_band": _rare(
        say("Pressure band"), "", say("The pressure must stay within this share of itself.")
    ),
    "stability.pressure_span_s": _rare(
        say("Time in that band"),
        "s",
        say("The pressure shows the gas's temperature sooner than the wall does."),
    ),
    "stability.balance_s": _rare(say("Wait for the balance"), "s", say("After each change of load.")),
    "filling.rinse": _rare(say("Rinse"), "", say("With solvent, before each filling.")),
    "filling.recharge": _rare(
        say("Allow recharging"),
        "",
        say("Recharging the piston needs a person. Without, such a plan is refused."),
    ),
    "filling.degas": _rare(say("Degas the sample"), "", say("Reference liquids always are.")),
    "filling.vacuum_Pa": _rare(say("Vacuum to reach"), "Pa", say("Before each filling.")),
    "filling.piston_share": _rare(
        say("Piston while filling"),
        "",
        say("The share of its stroke by which it stands in. That is room for the liquid to expand."),
    ),
    "density_run": Words(
        say("Density from a run"),
        "",
        say("A densimeter run of this sample. Give one source of density at most."),
    ),
    "density_table": _rare(
        say("Density from a table"), "", say("Your own table of densities against T and p.")
    ),
    "density_equation": _rare(say("Density from an equation"), "", say("The name of a pure fluid.")),
    "density_u_kg_m3": _rare(
        say("Uncertainty of the density"),
        "kg/m³",
        say("Its standard uncertainty. Left empty, the source's own."),
    ),
    "viscosity_per_K": _rare(
        say("Largest slope with T"), "1/K", say("For the budget, where it exceeds the slope that is found.")
    ),
    "viscosity_per_MPa": _rare(
        say("Largest slope with p"), "1/MPa", say("For the budget, where it exceeds the slope that is found.")
    ),
    "line.liquids": Words(
        say("Reference liquids"), "", say("Their viscosities should bracket the sample's.")
    ),
    "line.temperatures_K": _rare(say("Temperatures"), "K", say("Each liquid is timed at each of these.")),
    "line.pressures_MPa": _rare(say("Pressures"), "MPa", say("Each liquid is timed at each of these.")),
    "falls.count": Words(say("Falls in a point"), "", say("The result is their mean.")),
    "falls.agreement": _rare(
        say("Agreement"), "", say("How far each may lie from their mean, as a share of it.")
    ),
    "falls.extra": _rare(say("Further tries"), "", say("How many more, while they do not agree.")),
    "falls.longest_s": _rare(
        say("Longest fall"), "s", say("How long to wait for one. Left empty, it suits the liquid.")
    ),
    "flows_mL_min": Words(say("Flows"), "mL/min", say("The result is the mean over them.")),
    "friction": _rare(say("Correct for friction"), "", say("Subtract the heat of viscous flow.")),
    "viscosity_mPa_s": _rare(say("Viscosity"), "mPa·s", say("Your estimate for that correction.")),
    "pid.kp": _rare(say("Proportional gain"), "1/K", say("From the cell's error to the heater's duty.")),
    "pid.ki": _rare(say("Integral gain"), "1/(K·s)", say("From the cell's error to the heater's duty.")),
    "pid.kd": _rare(say("Derivative gain"), "s/K", say("From the cell's error to the heater's duty.")),
    "electrical.highest_mW": _rare(say("Highest power"), "mW", say("Of the calibration heater.")),
    "electrical.step_mW": _rare(say("Step"), "mW", say("Between its powers.")),
    "electrical.ramps": _rare(say("Ramps"), "", say("How often the powers are gone through.")),
    "calibrate_sensor": _rare(
        say("Calibrate a sensor instead"),
        "",
        say("The run then ends in a certificate, and measures no sample."),
    ),
    "solute": _rare(
        say("Your own solute"), "", say("As TOML, such as molar_mass_g_mol = 206.3 between braces.")
    ),
    "solid_g": Words(say("Solid to load"), "g", say("Left empty, 0.75 g or twice what will dissolve.")),
    "stir": _rare(say("Stir"), "", say("Without it the cell does not saturate.")),
    "standards_mg_L": Words(
        say("Standards"), "mg/L", say("As weighed. Left empty, five that bracket what is expected.")
    ),
    "standard_purity": _rare(
        say("Purity of the standard"), "", say("Only if it is not from the solid's lot.")
    ),
    "retention_s": Words(say("Retention time"), "s", say("Where the solute's peak is expected.")),
    "retention_window_s": _rare(say("Its window"), "s", say("The largest peak within it is the solute's.")),
    "leak_test_s": _rare(say("Leak test"), "s", say("How long it lasts.")),
    "leak_per_h": _rare(say("Largest leak"), "1/h", say("The share of the CO₂ that may be lost.")),
    "density_exponent": _rare(
        say("Density exponent"),
        "",
        say("d ln y / d ln ρ, for the budget, in place of the one that is found."),
    ),
    "bubble_points": Words(
        say("Bubble points"), "", say("End each isotherm by lowering the pressure until gas appears.")
    ),
    "ramp_MPa_s": _rare(say("Rate of that ramp"), "MPa/s", say("A slower one finds the point more closely.")),
    "weighings": _rare(say("Weighings"), "", say("Of the cell, after each component.")),
    "mass_exchange": Words(
        say("Exchange masses"), "", say("It keeps the balance at one point of its range.")
    ),
    "readings": Words(
        say("Readings in a point"), "", say("Of an instrument on a cable. The operator is asked for one.")
    ),
    "agreement": _rare(say("Agreement"), "", say("How far each may lie from their mean, as a share of it.")),
}
