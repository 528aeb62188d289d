"""The labels, units and help that the plan form shows for this rig's own keys."""

from virtuallab.base.text import translatable
from virtuallab.engine.plan_texts import FieldText, PlanTexts, rare_field

PLAN_TEXTS = PlanTexts(
    fields={
        "readings": FieldText(
            translatable("Readings in a point"),
            "",
            translatable("Of an instrument on a cable. The operator is asked for one."),
        ),
        "agreement": rare_field(
            translatable("Agreement"),
            "",
            translatable("How far each may lie from their mean, as a share of it."),
        ),
    },
)
