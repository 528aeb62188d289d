"""The labels, units and help that the plan form shows for this rig's own keys."""

from virtuallab.base.text import translatable
from virtuallab.engine.plan_texts import FieldText, PlanTexts, rare_field

PLAN_TEXTS = PlanTexts(
    fields={
        "stability.saturation_h": FieldText(
            translatable("Time to saturate"), "h", translatable("Less than 20 h flags the point.")
        ),
        "stability.agreement": rare_field(
            translatable("Agreement"),
            "",
            translatable("The fraction by which each reading may differ from their mean."),
        ),
        "stability.extra": rare_field(
            translatable("Further tries"), "", translatable("How many more, while they do not agree.")
        ),
        "solute": rare_field(
            translatable("Your own solute"),
            "",
            translatable("As TOML, such as molar_mass_g_mol = 206.3 between braces."),
        ),
        "solid_g": FieldText(
            translatable("Solid to load"),
            "g",
            translatable("Left empty, 0.75 g or twice what will dissolve."),
        ),
        "stir": rare_field(translatable("Stir"), "", translatable("Without it the cell does not saturate.")),
        "standards_mg_L": FieldText(
            translatable("Standards"),
            "mg/L",
            translatable("As weighed. Left empty, five that bracket what is expected."),
        ),
        "standard_purity": rare_field(
            translatable("Purity of the standard"),
            "",
            translatable("Only if it is not from the solid's lot."),
        ),
        "retention_s": FieldText(
            translatable("Retention time"), "s", translatable("Where the solute's peak is expected.")
        ),
        "retention_window_s": rare_field(
            translatable("Its window"), "s", translatable("The largest peak within it is the solute's.")
        ),
        "leak_test_s": rare_field(translatable("Leak test"), "s", translatable("How long it lasts.")),
        "leak_per_h": rare_field(
            translatable("Largest leak"), "1/h", translatable("The share of the CO₂ that may be lost.")
        ),
        "density_exponent": rare_field(
            translatable("Density exponent"),
            "",
            translatable("d ln y / d ln ρ, for the budget, in place of the one that is found."),
        ),
    },
)
