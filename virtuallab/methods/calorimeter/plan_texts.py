"""The labels, units and help that the plan form shows for this rig's own keys."""

from virtuallab.base.text import translatable
from virtuallab.engine.plan_texts import FieldText, PlanTexts, rare_field

PLAN_TEXTS = PlanTexts(
    fields={
        "stability.means": rare_field(
            translatable("Means compared"), "", translatable("So many means of the power must agree.")
        ),
        "stability.relative_s": rare_field(
            translatable("Their scatter"),
            "",
            translatable("The largest standard deviation, as a share of their mean."),
        ),
        "flows_mL_min": FieldText(
            translatable("Flows"), "mL/min", translatable("The result is the mean over them.")
        ),
        "friction": rare_field(
            translatable("Correct for friction"), "", translatable("Subtract the heat of viscous flow.")
        ),
        "viscosity_mPa_s": rare_field(
            translatable("Viscosity"), "mPa·s", translatable("Your estimate for that correction.")
        ),
        "pid.kp": rare_field(
            translatable("Proportional gain"),
            "1/K",
            translatable("From the cell's error to the heater's duty."),
        ),
        "pid.ki": rare_field(
            translatable("Integral gain"),
            "1/(K·s)",
            translatable("From the cell's error to the heater's duty."),
        ),
        "pid.kd": rare_field(
            translatable("Derivative gain"),
            "s/K",
            translatable("From the cell's error to the heater's duty."),
        ),
        "electrical.highest_mW": rare_field(
            translatable("Highest power"), "mW", translatable("The highest power of the calibration heater.")
        ),
        "electrical.step_mW": rare_field(
            translatable("Step"), "mW", translatable("The step between the calibration heater's powers.")
        ),
        "electrical.ramps": rare_field(
            translatable("Ramps"), "", translatable("How often the powers are gone through.")
        ),
    },
    headings={
        "pid": translatable("Control of the cell"),
        "electrical": translatable("Electrical calibration"),
    },
)
