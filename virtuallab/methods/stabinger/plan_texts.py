"""The labels, units and help that the plan form shows for this rig's own keys."""

from virtuallab.base.text import translatable
from virtuallab.engine.plan_texts import FieldText, PlanTexts, rare_field

PLAN_TEXTS = PlanTexts(
    fields={
        "readings": FieldText(
            translatable("Readings in a point"),
            "",
            translatable(
                "How many readings a connected instrument gives. An operator who types them is asked for one."
            ),
        ),
        "agreement": rare_field(
            translatable("Agreement"),
            "",
            translatable("The fraction by which each reading may differ from their mean."),
        ),
    },
)
