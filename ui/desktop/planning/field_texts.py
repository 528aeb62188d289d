"""The label, unit and help text of each key in the plan form."""

from typing import NamedTuple

from ui.desktop.common.words import translated
from virtuallab.base.text import translatable


class FieldText(NamedTuple):
    """The texts of one field. A `rare` field is hidden until the user asks for it, or the plan gives it."""

    label: str
    unit: str
    help: str
    rare: bool = False

    @property
    def title(self) -> str:
        """The translated label with its unit, such as "Pressures / MPa"."""
        return translated(self.label) + f" / {self.unit}" * bool(self.unit)


def _rare(label: str, unit: str, text: str) -> FieldText:
    return FieldText(label, unit, text, rare=True)


HEADINGS = {
    "": translatable("Method"),
    "stability": translatable("When a point is steady"),
    "filling": translatable("Filling"),
    "weighing": translatable("Weighing a mixture"),
    "line": translatable("Calibration line"),
    "falls": translatable("Falls"),
    "pid": translatable("Control of the cell"),
    "electrical": translatable("Electrical calibration"),
}
"""The heading for each TOML table of a plan. The key "" is for the rig's top-level settings."""
CHOICES = {
    "True": translatable("Yes"),
    "False": translatable("No"),
    "as-written": translatable("As written"),
    "up": translatable("Rising"),
    "down": translatable("Falling"),
    "serpentine": translatable("Serpentine"),
    "lagourette": "Lagourette",
    "two-fluid": translatable("Two fluids"),
    "thermometer": translatable("Thermometer"),
    "gauge": translatable("Gauge"),
}
"""The text that a drop-down list shows for each value."""
FIELD_TEXTS = {
    "title": FieldText(translatable("Title"), "", translatable("Shown in lists.")),
    "sample": FieldText(
        translatable("Sample"), "", translatable("A shipped sample, or the name of your own.")
    ),
    "sample_cm3": _rare(
        translatable("Amount"),
        "cm³",
        translatable("How much sample there is. The check warns if more is needed."),
    ),
    "sample_table": _rare(
        translatable("Own table"),
        "",
        translatable("Your measurements of this sample, for the simulation and the checks."),
    ),
    "calibration": FieldText(
        translatable("Calibration"), "", translatable("An earlier run whose calibration to reuse.")
    ),
    "temperatures_K": FieldText(
        translatable("Temperatures"),
        "K",
        translatable("293.15..353.15/20 goes from 293.15 to 353.15 in steps of 20."),
    ),
    "pressures_MPa": FieldText(
        translatable("Pressures"), "MPa", translatable("Absolute. They are visited on every isotherm.")
    ),
    "isotherms": _rare(
        translatable("Own isotherms"),
        "",
        translatable("A line for each temperature that has pressures of its own."),
    ),
    "temperature_order": _rare(
        translatable("Temperature order"), "", translatable("As written, rising or falling.")
    ),
    "pressure_order": _rare(
        translatable("Pressure order"),
        "",
        translatable("Serpentine turns round on each isotherm, which saves time."),
    ),
    "repeats": FieldText(translatable("Repeats"), "", translatable("How often each state is measured.")),
    "closing_check": FieldText(
        translatable("Closing check"),
        "",
        translatable("End by measuring something known. The budget answers for what it shows."),
    ),
    "check_fluid": _rare(
        translatable("Fluid for that check"), "", translatable("Left empty, the first reference.")
    ),
    "weighing.batch_g": _rare(
        translatable("Batch"),
        "g",
        translatable("How much mixture to weigh out. Left empty, what the rig needs."),
    ),
    "weighing.readings": _rare(translatable("Readings of the balance"), "", translatable("For each mass.")),
    "weighing.check_balance": _rare(
        translatable("Check the balance"), "", translatable("Weigh a standard mass ten times first.")
    ),
    "weighing.standard_g": _rare(translatable("Standard mass"), "g", translatable("As on its certificate.")),
    "weighing.standard_u_g": _rare(
        translatable("Its uncertainty"), "g", translatable("The standard uncertainty of that mass.")
    ),
    "weighing.air_kg_m3": _rare(
        translatable("Density of the air"), "kg/m³", translatable("For the buoyancy correction.")
    ),
    "weighing.air_u_kg_m3": _rare(
        translatable("Its uncertainty"), "kg/m³", translatable("The standard uncertainty of that density.")
    ),
    "weighing.flask_cm3": _rare(
        translatable("Flask"), "cm³", translatable("It is weighed full when the sample's density is unknown.")
    ),
    "weighing.flask_u_cm3": _rare(
        translatable("Its uncertainty"), "cm³", translatable("The standard uncertainty of that volume.")
    ),
    "method": FieldText(
        translatable("Calibration method"),
        "",
        translatable("Lagourette uses the vacuum and one liquid; two-fluid uses two liquids."),
    ),
    "reference_fluid": FieldText(
        translatable("Reference liquid"), "", translatable("The tube is calibrated with it at every state.")
    ),
    "second_fluid": _rare(
        translatable("Second reference"), "", translatable("Only for the two-fluid method.")
    ),
    "expansivity_per_K": _rare(
        translatable("Largest expansivity"),
        "1/K",
        translatable("For the budget, where it exceeds the slope that is found."),
    ),
    "compressibility_per_MPa": _rare(
        translatable("Largest compressibility"),
        "1/MPa",
        translatable("For the budget, where it exceeds the slope that is found."),
    ),
    "stability.temperature_tolerance_K": _rare(
        translatable("Distance from the setpoint"),
        "K",
        translatable("How far from its setpoint the temperature may settle."),
    ),
    "stability.temperature_band_K": _rare(
        translatable("Temperature band"), "K", translatable("The temperature must stay within this.")
    ),
    "stability.temperature_span_s": FieldText(
        translatable("Steady temperature for"), "s", translatable("Before an isotherm begins.")
    ),
    "stability.readings": _rare(
        translatable("Readings in a point"), "", translatable("The result is their mean.")
    ),
    "stability.pressure_s_MPa": _rare(
        translatable("Scatter of the pressure"),
        "MPa",
        translatable("The largest standard deviation of a point's readings."),
    ),
    "stability.period_s_us": _rare(
        translatable("Scatter of the period"),
        "µs",
        translatable("The largest standard deviation of a point's readings."),
    ),
    "stability.period_drift_us": _rare(
        translatable("Drift of the period"),
        "µs",
        translatable("The most in a minute. It shows the last of the heat of compression."),
    ),
    "stability.soak_s": FieldText(
        translatable("Wait at a new pressure"),
        "s",
        translatable("The least time for the heat of compression to die away."),
    ),
    "stability.samples": _rare(
        translatable("Samples in a mean"),
        "",
        translatable("Power readings in the calorimeter; injections that must agree in the solubility cell."),
    ),
    "stability.means": _rare(
        translatable("Means compared"), "", translatable("So many means of the power must agree.")
    ),
    "stability.relative_s": _rare(
        translatable("Their scatter"),
        "",
        translatable("The largest standard deviation, as a share of their mean."),
    ),
    "stability.saturation_h": FieldText(
        translatable("Time to saturate"), "h", translatable("Less than 20 h flags the point.")
    ),
    "stability.agreement": _rare(
        translatable("Agreement"), "", translatable("How far each may lie from their mean, as a share of it.")
    ),
    "stability.extra": _rare(
        translatable("Further tries"), "", translatable("How many more, while they do not agree.")
    ),
    "stability.mixing_h": FieldText(
        translatable("Time to mix"),
        "h",
        translatable("A fresh mixture is stirred under pressure for so long."),
    ),
    "stability.pressure_band": _rare(
        translatable("Pressure band"), "", translatable("The pressure must stay within this share of itself.")
    ),
    "stability.pressure_span_s": _rare(
        translatable("Time in that band"),
        "s",
        translatable("The pressure shows the gas's temperature sooner than the wall does."),
    ),
    "stability.balance_s": _rare(
        translatable("Wait for the balance"), "s", translatable("After each change of load.")
    ),
    "filling.rinse": _rare(translatable("Rinse"), "", translatable("With solvent, before each filling.")),
    "filling.recharge": _rare(
        translatable("Allow recharging"),
        "",
        translatable("Recharging the piston needs a person. Without, such a plan is refused."),
    ),
    "filling.degas": _rare(
        translatable("Degas the sample"), "", translatable("Reference liquids always are.")
    ),
    "filling.vacuum_Pa": _rare(translatable("Vacuum to reach"), "Pa", translatable("Before each filling.")),
    "filling.piston_share": _rare(
        translatable("Piston while filling"),
        "",
        translatable("The share of its stroke by which it stands in. That is room for the liquid to expand."),
    ),
    "density_run": FieldText(
        translatable("Density from a run"),
        "",
        translatable("A densimeter run of this sample. Give one source of density at most."),
    ),
    "density_table": _rare(
        translatable("Density from a table"), "", translatable("Your own table of densities against T and p.")
    ),
    "density_equation": _rare(
        translatable("Density from an equation"), "", translatable("The name of a pure fluid.")
    ),
    "density_u_kg_m3": _rare(
        translatable("Uncertainty of the density"),
        "kg/m³",
        translatable("Its standard uncertainty. Left empty, the source's own."),
    ),
    "viscosity_per_K": _rare(
        translatable("Largest slope with T"),
        "1/K",
        translatable("For the budget, where it exceeds the slope that is found."),
    ),
    "viscosity_per_MPa": _rare(
        translatable("Largest slope with p"),
        "1/MPa",
        translatable("For the budget, where it exceeds the slope that is found."),
    ),
    "line.liquids": FieldText(
        translatable("Reference liquids"), "", translatable("Their viscosities should bracket the sample's.")
    ),
    "line.temperatures_K": _rare(
        translatable("Temperatures"), "K", translatable("Each liquid is timed at each of these.")
    ),
    "line.pressures_MPa": _rare(
        translatable("Pressures"), "MPa", translatable("Each liquid is timed at each of these.")
    ),
    "falls.count": FieldText(translatable("Falls in a point"), "", translatable("The result is their mean.")),
    "falls.agreement": _rare(
        translatable("Agreement"), "", translatable("How far each may lie from their mean, as a share of it.")
    ),
    "falls.extra": _rare(
        translatable("Further tries"), "", translatable("How many more, while they do not agree.")
    ),
    "falls.longest_s": _rare(
        translatable("Longest fall"),
        "s",
        translatable("How long to wait for one. Left empty, it suits the liquid."),
    ),
    "flows_mL_min": FieldText(
        translatable("Flows"), "mL/min", translatable("The result is the mean over them.")
    ),
    "friction": _rare(
        translatable("Correct for friction"), "", translatable("Subtract the heat of viscous flow.")
    ),
    "viscosity_mPa_s": _rare(
        translatable("Viscosity"), "mPa·s", translatable("Your estimate for that correction.")
    ),
    "pid.kp": _rare(
        translatable("Proportional gain"), "1/K", translatable("From the cell's error to the heater's duty.")
    ),
    "pid.ki": _rare(
        translatable("Integral gain"), "1/(K·s)", translatable("From the cell's error to the heater's duty.")
    ),
    "pid.kd": _rare(
        translatable("Derivative gain"), "s/K", translatable("From the cell's error to the heater's duty.")
    ),
    "electrical.highest_mW": _rare(
        translatable("Highest power"), "mW", translatable("Of the calibration heater.")
    ),
    "electrical.step_mW": _rare(translatable("Step"), "mW", translatable("Between its powers.")),
    "electrical.ramps": _rare(
        translatable("Ramps"), "", translatable("How often the powers are gone through.")
    ),
    "calibrate_sensor": _rare(
        translatable("Calibrate a sensor instead"),
        "",
        translatable("The run then ends in a certificate, and measures no sample."),
    ),
    "solute": _rare(
        translatable("Your own solute"),
        "",
        translatable("As TOML, such as molar_mass_g_mol = 206.3 between braces."),
    ),
    "solid_g": FieldText(
        translatable("Solid to load"), "g", translatable("Left empty, 0.75 g or twice what will dissolve.")
    ),
    "stir": _rare(translatable("Stir"), "", translatable("Without it the cell does not saturate.")),
    "standards_mg_L": FieldText(
        translatable("Standards"),
        "mg/L",
        translatable("As weighed. Left empty, five that bracket what is expected."),
    ),
    "standard_purity": _rare(
        translatable("Purity of the standard"), "", translatable("Only if it is not from the solid's lot.")
    ),
    "retention_s": FieldText(
        translatable("Retention time"), "s", translatable("Where the solute's peak is expected.")
    ),
    "retention_window_s": _rare(
        translatable("Its window"), "s", translatable("The largest peak within it is the solute's.")
    ),
    "leak_test_s": _rare(translatable("Leak test"), "s", translatable("How long it lasts.")),
    "leak_per_h": _rare(
        translatable("Largest leak"), "1/h", translatable("The share of the CO₂ that may be lost.")
    ),
    "density_exponent": _rare(
        translatable("Density exponent"),
        "",
        translatable("d ln y / d ln ρ, for the budget, in place of the one that is found."),
    ),
    "bubble_points": FieldText(
        translatable("Bubble points"),
        "",
        translatable("End each isotherm by lowering the pressure until gas appears."),
    ),
    "ramp_MPa_s": _rare(
        translatable("Rate of that ramp"), "MPa/s", translatable("A slower one finds the point more closely.")
    ),
    "weighings": _rare(translatable("Weighings"), "", translatable("Of the cell, after each component.")),
    "mass_exchange": FieldText(
        translatable("Exchange masses"), "", translatable("It keeps the balance at one point of its range.")
    ),
    "readings": FieldText(
        translatable("Readings in a point"),
        "",
        translatable("Of an instrument on a cable. The operator is asked for one."),
    ),
    "agreement": _rare(
        translatable("Agreement"), "", translatable("How far each may lie from their mean, as a share of it.")
    ),
}
"""The texts of each field, by the setting's dotted key."""
