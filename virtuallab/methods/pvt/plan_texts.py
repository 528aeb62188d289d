"""The labels, units and help that the plan form shows for this rig's own keys."""

from virtuallab.base.text import translatable
from virtuallab.engine.plan_texts import FieldText, PlanTexts, rare_field

PLAN_TEXTS = PlanTexts(
    fields={
        "stability.mixing_h": FieldText(
            translatable("Time to mix"),
            "h",
            translatable("A fresh mixture is stirred under pressure for so long."),
        ),
        "bubble_points": FieldText(
            translatable("Bubble points"),
            "",
            translatable("End each isotherm by lowering the pressure until gas appears."),
        ),
        "ramp_MPa_s": rare_field(
            translatable("Rate of that ramp"),
            "MPa/s",
            translatable("A slower one finds the point more closely."),
        ),
        "weighings": rare_field(
            translatable("Weighings"),
            "",
            translatable("How many times the cell is weighed after each component."),
        ),
    },
)
