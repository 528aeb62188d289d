"""The texts of the plan form for the keys that rigs share. Each rig adds its own in its `plan_texts`."""

from ui.desktop.common.text import translated
from virtuallab.base.text import translatable
from virtuallab.engine.plan_texts import FieldText, PlanTexts, rare_field
from virtuallab.methods.register import rig_of

HEADINGS = {
    "": translatable("Method"),
    "stability": translatable("When a point is steady"),
    "filling": translatable("Filling"),
    "weighing": translatable("Weighing a mixture"),
}
"""The heading for each TOML table of a plan. The key "" is for the rig's top-level settings."""
CHOICES = {
    "True": translatable("Yes"),
    "False": translatable("No"),
    "as-written": translatable("As written"),
    "up": translatable("Rising"),
    "down": translatable("Falling"),
    "serpentine": translatable("Serpentine"),
    "thermometer": translatable("Thermometer"),
    "gauge": translatable("Gauge"),
}
"""The text that a drop-down list shows for each value."""
FIELD_TEXTS = {
    "title": FieldText(translatable("Title"), "", translatable("Shown in lists.")),
    "sample": FieldText(
        translatable("Sample"), "", translatable("A shipped sample, or the name of your own.")
    ),
    "sample_cm3": rare_field(
        translatable("Amount"),
        "cm³",
        translatable("How much sample there is. The check warns if more is needed."),
    ),
    "sample_table": rare_field(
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
    "isotherms": rare_field(
        translatable("Own isotherms"),
        "",
        translatable("A line for each temperature that has pressures of its own."),
    ),
    "temperature_order": rare_field(
        translatable("Temperature order"), "", translatable("As written, rising or falling.")
    ),
    "pressure_order": rare_field(
        translatable("Pressure order"),
        "",
        translatable("Serpentine turns round on each isotherm, which saves time."),
    ),
    "repeats": FieldText(translatable("Repeats"), "", translatable("How often each state is measured.")),
    "closing_check": FieldText(
        translatable("Closing check"),
        "",
        translatable("End by measuring a known fluid. Its deviation goes into the uncertainty budget."),
    ),
    "check_fluid": rare_field(
        translatable("Fluid for that check"), "", translatable("Left empty, the first reference.")
    ),
    "weighing.batch_g": rare_field(
        translatable("Batch"),
        "g",
        translatable("How much mixture to weigh out. Left empty, what the rig needs."),
    ),
    "weighing.readings": rare_field(
        translatable("Readings of the balance"), "", translatable("For each mass.")
    ),
    "weighing.check_balance": rare_field(
        translatable("Check the balance"), "", translatable("Weigh a standard mass ten times first.")
    ),
    "weighing.standard_g": rare_field(
        translatable("Standard mass"), "g", translatable("As on its certificate.")
    ),
    "weighing.standard_u_g": rare_field(
        translatable("Its uncertainty"), "g", translatable("The standard uncertainty of that mass.")
    ),
    "weighing.air_kg_m3": rare_field(
        translatable("Density of the air"), "kg/m³", translatable("For the buoyancy correction.")
    ),
    "weighing.air_u_kg_m3": rare_field(
        translatable("Its uncertainty"), "kg/m³", translatable("The standard uncertainty of that density.")
    ),
    "weighing.flask_cm3": rare_field(
        translatable("Flask"), "cm³", translatable("It is weighed full when the sample's density is unknown.")
    ),
    "weighing.flask_u_cm3": rare_field(
        translatable("Its uncertainty"), "cm³", translatable("The standard uncertainty of that volume.")
    ),
    "expansivity_per_K": rare_field(
        translatable("Largest expansivity"),
        "1/K",
        translatable("For the budget, where it exceeds the slope that is found."),
    ),
    "compressibility_per_MPa": rare_field(
        translatable("Largest compressibility"),
        "1/MPa",
        translatable("For the budget, where it exceeds the slope that is found."),
    ),
    "stability.temperature_tolerance_K": rare_field(
        translatable("Distance from the setpoint"),
        "K",
        translatable("How far from its setpoint the temperature may settle."),
    ),
    "stability.temperature_band_K": rare_field(
        translatable("Temperature band"), "K", translatable("The temperature must stay within this.")
    ),
    "stability.temperature_span_s": FieldText(
        translatable("Steady temperature for"), "s", translatable("Before an isotherm begins.")
    ),
    "stability.readings": rare_field(
        translatable("Readings in a point"), "", translatable("The result is their mean.")
    ),
    "stability.pressure_s_MPa": rare_field(
        translatable("Scatter of the pressure"),
        "MPa",
        translatable("The largest standard deviation of a point's readings."),
    ),
    "stability.period_s_us": rare_field(
        translatable("Scatter of the period"),
        "µs",
        translatable("The largest standard deviation of a point's readings."),
    ),
    "stability.period_drift_us": rare_field(
        translatable("Drift of the period"),
        "µs",
        translatable("The largest drift in a minute. Drift shows that heat of compression remains."),
    ),
    "stability.soak_s": FieldText(
        translatable("Wait at a new pressure"),
        "s",
        translatable("The least time for the heat of compression to die away."),
    ),
    "stability.samples": rare_field(
        translatable("Samples in a mean"),
        "",
        translatable("Power readings in the calorimeter; injections that must agree in the solubility cell."),
    ),
    "filling.rinse": rare_field(
        translatable("Rinse"), "", translatable("With solvent, before each filling.")
    ),
    "filling.recharge": rare_field(
        translatable("Allow recharging"),
        "",
        translatable("Recharging the piston needs a person. Without, such a plan is refused."),
    ),
    "filling.degas": rare_field(
        translatable("Degas the sample"), "", translatable("Reference liquids always are.")
    ),
    "filling.vacuum_Pa": rare_field(
        translatable("Vacuum to reach"), "Pa", translatable("Before each filling.")
    ),
    "filling.piston_share": rare_field(
        translatable("Piston while filling"),
        "",
        translatable(
            "How far the piston is advanced, as a share of its stroke. "
            "That leaves room for the liquid to expand."
        ),
    ),
    "density_run": FieldText(
        translatable("Density from a run"),
        "",
        translatable("A densimeter run of this sample. Give one source of density at most."),
    ),
    "density_table": rare_field(
        translatable("Density from a table"), "", translatable("Your own table of densities against T and p.")
    ),
    "density_equation": rare_field(
        translatable("Density from an equation"), "", translatable("The name of a pure fluid.")
    ),
    "density_u_kg_m3": rare_field(
        translatable("Uncertainty of the density"),
        "kg/m³",
        translatable("Its standard uncertainty. Left empty, the source's own."),
    ),
    "calibrate_sensor": rare_field(
        translatable("Calibrate a sensor instead"),
        "",
        translatable("The run then ends in a certificate, and measures no sample."),
    ),
}
"""The texts of each field, by the setting's dotted key."""


def plan_texts(rig: str) -> PlanTexts:
    """Return the shared texts together with the rig's own, which replace shared ones of the same key."""
    own = rig_of(rig).plan_texts
    return PlanTexts({**FIELD_TEXTS, **own.fields}, {**HEADINGS, **own.headings}, {**CHOICES, **own.choices})


def field_title(text: FieldText) -> str:
    """Return a field's translated label with its unit, such as "Pressures / MPa"."""
    return translated(text.label) + f" / {text.unit}" * bool(text.unit)
