"""Procedures that prepare a sample: weighing out a mixture, and weighing a flask to find a density.

`needed_cm3` is the volume of sample that the rig needs. None means that the components are weighed straight
into the rig's own sealed cell, and not into an open vessel.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from statistics import fmean
from typing import Any

from virtuallab.analysis.budget import Budget
from virtuallab.base.errors import RunError
from virtuallab.base.text import translatable
from virtuallab.engine.bench import BALANCE
from virtuallab.engine.context import Context, Problem
from virtuallab.engine.lab import Lab, Step, Task
from virtuallab.engine.panel import HandAction
from virtuallab.engine.plan import Plan
from virtuallab.samples.sample import Sample, sample_named, samples_of
from virtuallab.subsystems.constants import WeighingConstants
from virtuallab.subsystems.panel import DONE
from virtuallab.subsystems.sample_preparation import balance
from virtuallab.subsystems.sample_preparation.composition import composition_of, readings_for, results_of

WEIGHING, FLASK = "weighing", "flask"
USUAL_BATCH_CM3, CELL_CM3 = 250.0, 8.0
"""The volume that is prepared by default, in an open vessel and in a sealed cell."""
ADDING_S = 300.0
"""The estimated time to add one component or to fill the flask."""
LEAST_IN_U = 5.0
"""The smallest mass that can be weighed, in standard uncertainties of one weighing."""
CHECK_BALANCE = Task("check_balance", translatable("Check the balance"), balance.check)


def needs_balance(plan: Plan) -> bool:
    """Return whether any sample of the plan is weighed out at the rig."""
    return any(sample.weighed for sample in samples_of(plan))


def amounts_g(plan: Plan, sample: Sample, needed_cm3: float | None) -> dict[str, float]:
    """Return the grams of each component to add, as the balance shows them, in weighing order.

    A ready-made mixture is added as a whole, under the sample's name.
    """
    shares = (
        zip(sample.recipe.substances, sample.recipe.w, strict=True)
        if sample.recipe
        else [(sample.substance, 1.0)]
    )
    g_cm3 = 1e-3 / sum(w / max(each.room_density.value, 700.0) for each, w in shares)
    volume_cm3 = CELL_CM3 if needed_cm3 is None else max(USUAL_BATCH_CM3, 1.2 * needed_cm3)
    total_g = plan.weighing.batch_g or float(f"{volume_cm3 * g_cm3:.2g}")
    if not sample.weighed and len(sample.components) > 1:
        return {sample.name: total_g}
    return readings_for(sample, total_g, plan.weighing.air_kg_m3, sealed=needed_cm3 is None)


def adding(plan: Plan, needed_cm3: float | None) -> HandAction:
    """Return the hand action that adds a component to the vessel on the balance.

    In manual operation, each amount is that of the first composition that has the component.
    """
    grams: dict[str, float] = {}
    for sample in samples_of(plan):
        grams |= amounts_g(plan, sample, needed_cm3) | grams
    choices = {name: _add_prompt(name, g) for name, g in grams.items()}
    return HandAction(
        "add",
        translatable("Add"),
        choices,
        takes_s=ADDING_S,
        details={name: repr(g) for name, g in grams.items()},
    )


def hand_actions(context: Context[Any], needed_cm3: float, flasks: Sequence[Sample] = ()) -> list[HandAction]:
    """Return the hand actions for the plan's weighings, on a rig that is filled from an open vessel.

    `flasks` are the samples whose density must be found by weighing a flask.
    """
    plan, found = context.plan, []
    if needs_balance(plan) or flasks:
        words = translatable("Put a clean, dry vessel on the balance")
        found += [
            HandAction("vessel", translatable("Empty vessel"), {DONE: words}, takes_s=120),
            balance.standard_mass(plan),
        ]
    if needs_balance(plan):
        found.append(adding(plan, needed_cm3))
    if flasks:
        cm3 = plan.weighing.flask_cm3
        filling = {
            sample.name: translatable(
                "Fill the {cm3:g} cm³ flask to its mark with {liquid}, and put it back",
                cm3=cm3,
                liquid=sample.name,
            )
            for sample in flasks
        }
        found.append(
            HandAction(
                FLASK,
                translatable("Fill the flask"),
                filling,
                takes_s=ADDING_S,
                details=dict.fromkeys(filling, repr(cm3)),
            )
        )
    return found


def steps(
    sample: Sample, keys: Sequence[str], prepare: Callable[[Sample, Lab], None], *, flask: bool = False
) -> list[Step]:
    """Return the step that calls `prepare` for this sample, or no step if nothing has to be weighed.

    `keys` are the keys of the points that need it. `flask` says that a flask is weighed too.
    """
    estimate_s = balance.CHECK_S + ADDING_S * (sample.weighed * len(sample.components) + flask)
    title = translatable("Weigh {liquid}", liquid=sample.name)
    return [Step(title, partial(prepare, sample), estimate_s, keys)] * (sample.weighed or flask)


def prepare(lab: Lab, sample: Sample, needed_cm3: float, *, flask: bool = False) -> None:
    """Weigh out the sample if the plan asks for that, and with `flask` weigh a flask of it."""
    if sample.weighed:
        check_once(lab)
        lab.hand("vessel", DONE)
        weigh_in(lab, sample, needed_cm3)
    if flask:
        check_once(lab)
        _weigh_flask(lab, sample)


def check_once(lab: Lab) -> None:
    """Check the balance, if the plan asks for that and this run has not yet done it."""
    if lab.plan.weighing.check_balance and not balance.latest(lab, balance.CHECK):
        balance.check(lab)


def weigh_in(lab: Lab, sample: Sample, needed_cm3: float | None, count: int | None = None) -> None:
    """Weigh the empty vessel, weigh it again after each component is added, and record the weighings.

    The vessel must already be on the balance. `count` is the number of readings in a weighing, by default the
    plan's. Raises RunError if an addition is less than half or more than twice the amount asked for.
    """
    count = count or lab.plan.weighing.readings
    readings = {"empty_g": balance.weigh(lab, count)}
    weighed_g, u_g = [fmean(readings["empty_g"])], balance.weighing_u_g(lab)
    for name, grams in amounts_g(lab.plan, sample, needed_cm3).items():
        lab.hand("add", name, _add_prompt(name, grams), repr(grams))
        readings[f"{name}_g"] = _weigh_about(lab, count, weighed_g[-1], grams / 2, 2 * grams)
        weighed_g.append(fmean(readings[f"{name}_g"]))
    declared = {"weighed_g": weighed_g, "weighing_u_g": u_g, "sealed": needed_cm3 is None}
    balance.record(lab, WEIGHING, readings, sample=sample.name, **declared)
    if sample.weighed:
        _log_composition(lab, sample, declared)


def declaration(lab: Lab, sample: Sample) -> dict[str, Any]:
    """Return the facts that a point of this sample declares: its name and its latest weighings.

    Each point carries the weighings of its filling, so that it can be evaluated on its own.
    """
    found = {
        **(balance.latest(lab, WEIGHING, sample.name) or {}),
        **(balance.latest(lab, FLASK, sample.name) or {}),
    }
    return {"fluid": sample.name} | {key: value for key, value in found.items() if key != "sample"}


def current_sample(lab: Lab, poured: str = "pour") -> Sample:
    """Return the sample that was last chosen in the hand action `poured`, or else the plan's first."""
    return sample_named(lab.plan, lab.declared.get(poured)) or samples_of(lab.plan)[0]


def next_unmeasured_sample(lab: Lab) -> Sample:
    """Return the sample to prepare next in manual operation: the first with no point, or else the first."""
    run_results, samples = lab.context.run_results, samples_of(lab.plan)
    return next((sample for sample in samples if not run_results.has_sample(sample.name)), samples[0])


def problems(context: Context[Any], sample: Sample, needed_cm3: float | None) -> Iterator[Problem]:
    """Yield the problems of weighing out this sample.

    These are a gas in an open vessel, an amount too small to weigh, a batch too small to fill the rig, and a
    balance without a certificate.
    """
    plan, bench = context.plan, context.bench
    if not sample.weighed:
        return
    if sample.has_gas and needed_cm3 is not None:
        yield Problem(
            "weighing",
            f"{sample.name} holds a gas, which cannot be weighed into an open vessel.",
            "Use the PvT cell, or give mixture.weigh = false for a mixture that comes in a cylinder.",
        )
    least_g = LEAST_IN_U * balance.stated_u_g(bench)
    for name, grams in amounts_g(plan, sample, needed_cm3).items():
        if grams < least_g:
            message = (
                f"{sample.name} needs {grams:.2g} g of {name}, "
                f"and this balance can weigh no less than {least_g:.2g}."
            )
            yield Problem("weighing", message, "Raise weighing.batch_g, or use a finer balance.")
    batch_g = plan.weighing.batch_g
    if batch_g and needed_cm3 and batch_g < 0.7 * needed_cm3:
        message = f"Each filling needs about {needed_cm3:.0f} cm³, and weighing.batch_g is {batch_g:g}."
        yield Problem("sample-volume", message, "Weigh out more.")
    if not (bench.instruments[BALANCE].certificate.U or WeighingConstants.if_present(bench)):
        message = (
            "The balance has no certificate, "
            f"so a weighing is taken to be good to {least_g / LEAST_IN_U:.1g} g."
        )
        yield Problem("no-certificate", message, "Give its certificate in the bench file.", "warning")


def _add_prompt(name: str, grams: float) -> str:
    return translatable("Add about {g:.4f} g of {name}, and put it back on the balance", g=grams, name=name)


def _weigh_about(lab: Lab, count: int, before_g: float, least_g: float, most_g: float) -> list[float]:
    """Weigh, and return the readings if the gain over `before_g` is within the expected range.

    Otherwise raise RunError. An operator who types the readings has three tries.
    """
    for _ in range(3 if lab.bench.by_hand(BALANCE) else 1):
        readings = balance.weigh(lab, count)
        if least_g < (added_g := fmean(readings) - before_g) < most_g:
            return readings
        text = translatable(
            "The balance shows {added:.4f} g more, where {least:.4f} to {most:.4f} g were expected. "
            "Check its unit and its pan, and do not tare it between the weighings.",
            added=added_g,
            least=least_g,
            most=most_g,
        )
        lab.log(text, "warning", "weighing")
    raise RunError(text)


def _weigh_flask(lab: Lab, sample: Sample) -> None:
    """Weigh the volumetric flask empty and filled with the sample, and record both."""
    weighing = lab.plan.weighing
    lab.hand(
        "vessel",
        DONE,
        translatable("Put the clean, dry flask of {cm3:g} cm³ on the balance", cm3=weighing.flask_cm3),
    )
    empty = balance.weigh(lab, weighing.readings)
    lab.hand(FLASK, sample.name)
    full = _weigh_about(
        lab, weighing.readings, fmean(empty), 0.5 * weighing.flask_cm3, 3.2 * weighing.flask_cm3
    )
    declared = {"flask_g": fmean(full) - fmean(empty), "weighing_u_g": balance.weighing_u_g(lab)}
    balance.record(lab, FLASK, {"empty_g": empty, "full_g": full}, sample=sample.name, **declared)


def _log_composition(lab: Lab, sample: Sample, declared: dict[str, Any]) -> None:
    """Log the fractions as weighed, each with its uncertainty and its budget lines."""
    budget = Budget()
    results = results_of(sample, composition_of(sample, declared, lab.plan.weighing, budget), budget)
    for name, result in results.items():
        if result.U and not name.endswith(f"_{sample.components[-1].name}"):
            lines = ", ".join(f"{line.source} {abs(line.contribution):.1e}" for line in result.budget)
            text = translatable(
                "{name} = {value:.6g}, u = {u:.1e} ({lines})",
                name=name,
                value=result.value,
                u=result.U / 2,
                lines=lines,
            )
            lab.log(text, "info", "composition")
