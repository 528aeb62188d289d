"""Short descriptions for the user of what a sample is, and where its properties come from."""

from physics.fluids.amines import amine_names
from physics.fluids.pure import PureFluid
from physics.fluids.squalane import SQUALANE
from virtuallab.base.text import translatable
from virtuallab.engine.plan import Plan
from virtuallab.samples import recipes
from virtuallab.samples.catalogue import amine_fractions, built_in
from virtuallab.samples.own import own_sample_names
from virtuallab.samples.sample import samples_of
from virtuallab.samples.substances import AMINES, bottle_of


def describe(name: str) -> str:
    """Return a one-line description of the sample with this name, or "" if the name is unknown."""
    plain = name.strip().lower()
    if name in own_sample_names():
        return translatable("Your own table")
    if plain in recipes.AQUEOUS:
        return translatable("Carminic acid in water, mole fraction {x}; measured", x=recipes.AQUEOUS[plain])
    if plain in recipes.TERNARY:
        return translatable(
            "Carminic acid, mole fraction {x}, in water and CO₂; measured", x=recipes.TERNARY[plain]
        )
    if plain == recipes.CO2_DECANE:
        return translatable("Equal moles of CO₂ and n-decane; by PC-SAFT")
    if plain in recipes.GAS_MIXTURES:
        return translatable(
            "Hydrogen with {percent:g} mol % of propane; by PC-SAFT",
            percent=round(100 * recipes.GAS_MIXTURES[plain]),
        )
    fluid = built_in(name)
    if fluid and (fractions := amine_fractions(name)):
        amines = " + ".join(f"{100 * w:g} % {AMINES[amine].name}" for amine, w in fractions.items())
        if fluid.name in amine_names():
            return translatable("{amines} in water, by mass; measured", amines=amines)
        return translatable("{amines} in water, by mass; from the measured solutions", amines=amines)
    if isinstance(fluid, PureFluid):
        return translatable(
            "{name}, CAS {cas}; reference equation", name=fluid.coolprop_name, cas=fluid.cas or "—"
        )
    if fluid is SQUALANE:
        return translatable("A viscous reference oil, C₃₀H₆₂; published correlations")
    bottle = bottle_of(name)
    return f"{bottle.name}, {bottle.formula}, CAS {bottle.cas}" if bottle else ""


def describe_plan(plan: Plan) -> str:
    """Return a one-line description of the plan's sample. Raises InputError if the sample is unknown."""
    if plan.mixture is None and plan.new_sample is None and (meaning := describe(plan.sample)):
        return meaning
    samples = samples_of(plan)
    if plan.mixture is None:
        if samples[0].lent:
            return translatable("A new sample. A simulation uses {lent} in its place", lent=samples[0].lent)
        return (
            translatable("Your own table")
            if plan.sample_data
            else translatable("A new sample. To simulate it, name a similar fluid as its stand-in")
        )
    guessed = any(sample.fluid.estimated & {"density"} for sample in samples)
    if any(sample.fluid.is_blank for sample in samples):
        source = translatable("nothing is known of its properties")
    else:
        source = (
            translatable("its properties are an estimate")
            if guessed
            else translatable("its properties are from data or an equation")
        )
    return translatable("Compositions: {count}; {source}", count=len(samples), source=source)
