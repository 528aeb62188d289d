"""The labels, units and help that the plan form shows for this rig's own keys."""

from virtuallab.base.text import translatable
from virtuallab.engine.plan_texts import FieldText, PlanTexts, rare_field

PLAN_TEXTS = PlanTexts(
    fields={
        "method": FieldText(
            translatable("Calibration method"),
            "",
            translatable("Lagourette uses the vacuum and one liquid; two-fluid uses two liquids."),
        ),
        "reference_fluid": FieldText(
            translatable("Reference liquid"),
            "",
            translatable("The tube is calibrated with it at every state."),
        ),
        "second_fluid": rare_field(
            translatable("Second reference"), "", translatable("Only for the two-fluid method.")
        ),
    },
    choices={
        "lagourette": "Lagourette",
        "two-fluid": translatable("Two fluids"),
    },
)
