"""The labels, units and help that the plan form shows for this rig's own keys."""

from virtuallab.base.text import translatable
from virtuallab.engine.plan_texts import FieldText, PlanTexts, rare_field

PLAN_TEXTS = PlanTexts(
    fields={
        "stability.pressure_band": rare_field(
            translatable("Pressure band"),
            "",
            translatable("The pressure must stay within this share of itself."),
        ),
        "stability.pressure_span_s": rare_field(
            translatable("Time in that band"),
            "s",
            translatable("The pressure shows the gas's temperature sooner than the wall does."),
        ),
        "stability.balance_s": rare_field(
            translatable("Wait for the balance"), "s", translatable("After each change of load.")
        ),
        "mass_exchange": FieldText(
            translatable("Exchange masses"),
            "",
            translatable("It keeps the balance at one point of its range."),
        ),
    },
)
