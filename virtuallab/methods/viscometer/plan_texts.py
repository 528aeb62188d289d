"""The labels, units and help that the plan form shows for this rig's own keys."""

from virtuallab.base.text import translatable
from virtuallab.engine.plan_texts import FieldText, PlanTexts, rare_field

PLAN_TEXTS = PlanTexts(
    fields={
        "viscosity_per_K": rare_field(
            translatable("Largest slope with T"),
            "1/K",
            translatable("For the budget, where it exceeds the slope that is found."),
        ),
        "viscosity_per_MPa": rare_field(
            translatable("Largest slope with p"),
            "1/MPa",
            translatable("For the budget, where it exceeds the slope that is found."),
        ),
        "line.liquids": FieldText(
            translatable("Reference liquids"),
            "",
            translatable("Their viscosities should bracket the sample's."),
        ),
        "line.temperatures_K": rare_field(
            translatable("Temperatures"), "K", translatable("Each liquid is timed at each of these.")
        ),
        "line.pressures_MPa": rare_field(
            translatable("Pressures"), "MPa", translatable("Each liquid is timed at each of these.")
        ),
        "falls.count": FieldText(
            translatable("Falls in a point"), "", translatable("The result is their mean.")
        ),
        "falls.agreement": rare_field(
            translatable("Agreement"),
            "",
            translatable("The fraction by which each reading may differ from their mean."),
        ),
        "falls.extra": rare_field(
            translatable("Further tries"), "", translatable("How many more, while they do not agree.")
        ),
        "falls.longest_s": rare_field(
            translatable("Longest fall"),
            "s",
            translatable("How long to wait for one. Left empty, it suits the liquid."),
        ),
    },
    headings={
        "line": translatable("Calibration line"),
        "falls": translatable("Falls"),
    },
)
