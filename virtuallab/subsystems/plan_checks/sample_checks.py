"""Checks of a plan's samples and reference liquids, with warnings about what could not be checked.

A simulation needs the true properties of a sample. If they are unknown, the plan names a *stand-in*: a known
fluid that the twin uses in place of the sample.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from physics.constants import MPA
from physics.fluids.base import Fluid, PropertyUnavailable
from virtuallab.base.errors import InputError
from virtuallab.engine.context import Context, Problem
from virtuallab.engine.plan import Plan, State
from virtuallab.samples.catalogue import built_in
from virtuallab.samples.references import planned_reference
from virtuallab.samples.sample import Sample, samples_of
from virtuallab.subsystems.plan_checks.phases import lowest_liquid_MPa, stays_liquid
from virtuallab.subsystems.plan_checks.plan_limits import listed, no_errors

STAND_IN_REMEDY = 'Lend it a stand-in, as in new_sample = { like = "toluene" }, or a sample_table.'
"""The remedy for a sample that cannot be simulated because too little is known about it."""


def problems_of_samples(
    context: Context[Any], sample_problems: Callable[[Sample], Iterable[Problem]]
) -> list[Problem]:
    """Run a check on every sample of the plan, and return the problems without duplicates.

    The plan's keys that describe the samples are checked as well. An unknown sample gives a single error.
    """
    try:
        samples = samples_of(context.plan)
        found = [
            *_key_problems(context.plan, samples),
            *(problem for sample in samples for problem in sample_problems(sample)),
        ]
    except InputError as error:
        return [Problem("unknown-sample", str(error), "")]
    return list(dict.fromkeys(found))


def _key_problems(plan: Plan, samples: Sequence[Sample]) -> Iterator[Problem]:
    """Yield a problem for each sample key that has no effect, and for a name with two meanings."""
    mixture, first = plan.mixture, samples[0]
    named = {plan.sample, *plan.known_fluids, *(each.name for each in first.components)}
    for name in plan.substances.keys() - named - set(mixture.components if mixture else ()):
        yield Problem(
            "unused",
            f'[substances."{name}"] describes nothing that the plan uses.',
            "Check its spelling.",
            "warning",
        )
    if plan.sample in plan.references and (mixture or first.facts.like):
        yield Problem(
            "reference",
            f"{plan.sample} names both the sample and a reference liquid.",
            "Give the sample another name.",
        )
    if first.is_new and not (mixture or first.facts.table_data) and (known := built_in(plan.sample)):
        message = (
            f"{plan.sample!r} is also a built-in name, "
            f"and the checks take the sample for {getattr(known, 'coolprop_name', known.name)}."
        )
        yield Problem("sample-name", message, "Give it another name if it is something else.", "warning")
    if mixture and (any(mixture.excesses.values()) if plan.GASEOUS else mixture.model == "pcsaft"):
        keys = "An excess is for liquids" if plan.GASEOUS else "mixture.model is for gases"
        yield Problem("unused", f"{keys}, and has no effect on this rig.", "Remove it.", "warning")


def liquid_problems(
    context: Context[Any], sample: Sample, states: Sequence[State], *quantities: str
) -> list[Problem]:
    """Return the problems of a sample that must stay liquid at these states.

    `quantities` names the properties that a simulation needs of it, such as "density".
    """
    found = [*stays_liquid(sample.fluid, states), *unchecked(sample)]
    return found + simulation_problems(
        context, sample, states, *quantities, phases=stays_liquid if no_errors(found) else None
    )


def simulation_problems(
    context: Context[Any],
    sample: Sample,
    states: Sequence[State],
    *quantities: str,
    phases: Callable[[Fluid, Sequence[State]], Iterable[Problem]] | None = None,
) -> list[Problem]:
    """Return the problems of simulating this sample at these states. A live bench has none.

    The twin needs data for each of `quantities`. A stand-in gives a warning, and `phases`, if given, checks
    that the stand-in stays in the right phase.
    """
    if context.bench.live:
        return []
    found = [problem for quantity in quantities for problem in has_data(sample.stand_in, quantity, states)]
    if sample.lent:
        message = (
            f"The simulation pours {sample.lent} in place of the sample, so its results say nothing of that."
        )
        found.append(Problem("stand-in", message, "Every result says so.", "warning"))
        for problem in (
            phases(sample.stand_in, states) if phases and sample.stand_in is not sample.fluid else ()
        ):
            if problem.severity == "error":
                found.append(replace(problem, message=f"The stand-in {problem.message}"))
    return found


def unchecked(sample: Sample) -> Iterator[Problem]:
    """Yield a warning that lists the checks which are impossible because too little is known of the sample.

    A sample with a table of data gets no warning, since the table shows that it is liquid at those states.
    """
    fluid = sample.fluid
    if sample.facts.table_data:
        return
    unknown = {
        "whether it boils": ("vapour_pressure_MPa or boils = false", "vapour_pressure" in fluid.estimated),
        "whether it freezes under pressure": ("melting_K", "freezing_K" in fluid.estimated),
    }
    doubts = [doubt for doubt, (_, holds) in unknown.items() if holds]
    keys = [key for key, holds in unknown.values() if holds]
    if fluid.is_blank:
        doubts.append("whether the piston's stroke is enough")
    if doubts:
        yield Problem(
            "unchecked",
            f"Too little is known of {sample.substance.name}, so this could not be checked: "
            f"{'; '.join(doubts)}.",
            f"State what you know in new_sample: {', '.join(keys) or 'a table'}. "
            "The budget takes its slopes from the run's own points, or else an ordinary liquid's.",
            "warning",
        )


def has_data(fluid: Fluid, quantity: str, states: Sequence[State]) -> Iterator[Problem]:
    """Yield an error if a property of the fluid is unavailable at these states.

    Otherwise yield a warning if the property is extrapolated, and one if its data carry a note.
    """
    words = quantity.replace("_", " ")
    try:
        span = fluid.span(quantity)
        for state in states:
            getattr(fluid, quantity)(state.T_K, max(state.p_MPa, lowest_liquid_MPa(fluid, state.T_K)) * MPA)
    except PropertyUnavailable as error:
        yield Problem("no-data", f"{error}, and a simulation needs it.", STAND_IN_REMEDY)
        return
    if beyond := [
        s
        for s in states
        if not span.T_min - 0.5 <= s.T_K <= span.T_max + 0.5 or s.p_MPa * MPA > 1.01 * span.p_max
    ]:
        yield Problem(
            "extrapolated",
            f"The {words} of {fluid.name} is extrapolated at {listed(beyond)}.",
            f"Its data span {span.T_min:g} to {span.T_max:g} K, up to {span.p_max / MPA:g} MPa.",
            "warning",
        )
    if quantity in fluid.notes:
        yield Problem("sample-note", fluid.notes[quantity], "Read the results with that in mind.", "warning")


def check_fluid_problems(plan: Plan, states: Sequence[State], *quantities: str) -> Iterator[Problem]:
    """Yield the problems of the closing check's fluid, unless it is checked already as a reference liquid."""
    if plan.closing_check and (plan.calibration or plan.checked_with not in plan.references):
        for problem in reference_problems(plan, plan.checked_with, states, *quantities):
            message = problem.message.replace("In the calibration", "In the closing check")
            yield replace(
                problem, message=message, remedy=f"{problem.remedy} Or name another check_fluid.".strip()
            )


def reference_problems(plan: Plan, name: str, states: Sequence[State], *quantities: str) -> Iterator[Problem]:
    """Yield the problems of using the named liquid as a calibration reference at these states.

    It must stay liquid and have data for all `quantities`. The last of these is the property that the rig is
    calibrated in, and its uncertainty must be known, unless it is the heat capacity.
    """
    table = f'[substances."{name}"]'
    try:
        found = planned_reference(plan, name)
    except InputError as error:
        yield Problem("reference", str(error), "")
        return
    problems = list(stays_liquid(found.fluid, states, table))
    for problem in (
        each
        for quantity in quantities
        if no_errors(problems)
        for each in has_data(found.fluid, quantity, states)
    ):
        if problem.code == "no-data":
            problem = Problem(
                "reference",
                problem.message.replace("a simulation", "the calibration"),
                "Choose another reference, or give its table.",
            )
        elif problem.code == "extrapolated" and found.facts.table_data:
            problem = replace(problem, severity="error")
        problems.append(problem)
    if not (found.has_equation or found.u_relative(quantities[-1]) or quantities[-1] == "heat_capacity"):
        message = f"the uncertainty of the {quantities[-1]} of {name} is not stated."
        problems.append(Problem("reference", message, f"Give {quantities[-1]}_u_relative under {table}."))
    yield from (replace(problem, message=f"In the calibration: {problem.message}") for problem in problems)
