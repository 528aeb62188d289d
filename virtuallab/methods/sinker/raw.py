"""Interprets a table of sinker weighings that was recorded elsewhere."""

import re
from dataclasses import replace

from virtuallab.base.errors import InputError
from virtuallab.formats.raw_readings import Interpretation, RawColumn, RawReadings, RawTable
from virtuallab.methods.sinker.equation import LOWEST_MPA
from virtuallab.methods.sinker.weighing import VACUUM
from virtuallab.records.model import CHECK, SAMPLE
from virtuallab.subsystems.raw_rows import choose_sample, fluid_of, has_equation, is_vacuum, marked

GRAMS = {"g": 1.0, "mg": 1e-3}
VOLUME = re.compile(r"sinker volume\W*(\d+(?:[.,]\d+)?) ?(?:cm3|cm³|cm\^3|ml)", re.IGNORECASE)
"""Matches a note in the table that states the sinker's volume."""
UNKNOWN_FORCE_TRANSMISSION_U = 1e-4
"""The usual size of a force transmission constant. It is the uncertainty of an unknown one."""


def _interpret(rows: RawReadings, chosen: str | None) -> Interpretation:
    """Sort the rows: the first in vacuum is the calibration, and the others are sample points or checks.

    A sinker volume in the table's notes replaces the bench's. It is then taken to hold at every state, and
    the force transmission error is not corrected.
    """
    empty = [
        observation
        for observation in rows.observations
        if is_vacuum(observation) or abs(observation.p_MPa) < LOWEST_MPA
    ]
    if not empty:
        raise InputError(f"{rows.source}: no row is a weighing in vacuum. Add one, with a pressure of 0.")
    filled = [observation for observation in rows.observations if observation not in empty]
    sample, found = choose_sample(rows, list(dict.fromkeys(map(fluid_of, filled))), chosen), []
    for observation in rows.observations:
        # With a basket on the hook, the weighing that lifts the basket alone is the sinker's zero.
        readings = {
            **observation.readings,
            **({"zero_g": observation.readings["basket_g"]} if "basket_g" in observation.readings else {}),
        }
        own = replace(
            observation, readings={"p_MPa": [0.0], **readings} if observation in empty else readings
        )
        rows.require(own, "T_K", "p_MPa", "zero_g", "sinker_g", *["tantalum_g"] * ("titanium_g" in readings))
        if observation in empty:
            found.append(marked(own, VACUUM if observation is empty[0] else CHECK, ""))
        elif fluid_of(observation) in (sample, "") and observation.kind != CHECK:
            found.append(marked(own, SAMPLE, sample))
        elif has_equation(fluid_of(observation)):
            found.append(marked(own, CHECK))
    for stated in filter(None, map(VOLUME.search, rows.notes)):
        cm3 = float(stated[1].replace(",", "."))
        constants = {
            "sinker_cm3": cm3,
            "sinker_u_cm3": 10.0 ** -len(re.sub(r"^\d+[.,]?", "", stated[1])) / 2,
            "force_transmission_u": UNKNOWN_FORCE_TRANSMISSION_U,
        }
        constants |= dict.fromkeys(("expansion_per_K", "compression_per_MPa", "force_transmission"), 0.0)
        remark = (
            f"The table gives the sinker {cm3:g} cm³. That is taken to hold at every state, to its last digit"
        )
        return Interpretation(found, {"sample": sample}, constants, [remark])
    return Interpretation(found, {"sample": sample})


RAW_WEIGHINGS = RawTable(
    [
        RawColumn(f"{name}_g", f"(?:[wm][_ ]?)?(?:{names})", GRAMS)
        for name, names in (
            ("zero", "zero|tare"),
            ("sinker", "sinker"),
            ("basket", "basket"),
            ("tantalum", "tantalum|ta"),
            ("titanium", "titanium|ti"),
        )
    ],
    "T_K, p_MPa, zero_g or basket_g, sinker_g, and with a mass exchange tantalum_g and titanium_g; "
    "one row in vacuum",
    _interpret,
)
