"""The compounds that a ThermoML file declares, with their molar masses and purities."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from virtuallab.formats.thermoml.document import ContentError, text
from virtuallab.records.model import Chemical

# IUPAC standard atomic weights, abridged. D is deuterium.
ATOMIC_WEIGHTS = {
    "H": 1.00794, "D": 2.014102, "He": 4.002602, "Li": 6.941, "B": 10.811, "C": 12.0107, "N": 14.0067,
    "O": 15.9994, "F": 18.998403, "Ne": 20.1797, "Na": 22.98977, "Mg": 24.305, "Al": 26.981538,
    "Si": 28.0855, "P": 30.973762, "S": 32.065, "Cl": 35.453, "Ar": 39.948, "K": 39.0983, "Ca": 40.078,
    "Fe": 55.845, "Cu": 63.546, "Zn": 65.38, "Br": 79.904, "Kr": 83.798, "I": 126.90447, "Xe": 131.293,
}  # fmt: skip
ATOM = r"([A-Z][a-z]?)([1-9][0-9]{0,3})?"


@dataclass(frozen=True, eq=False)
class Compound:
    """One compound of a ThermoML file, and whether it is carbon dioxide."""

    chemical: Chemical
    is_co2: bool

    @property
    def name(self) -> str:
        """The first name that the file gives: common, IUPAC or CAS name, or else the formula."""
        return self.chemical.name

    @property
    def molar_mass_kg(self) -> float | None:
        """The molar mass in kg/mol, or None if it is unknown."""
        return self.chemical.molar_mass_g and self.chemical.molar_mass_g / 1000


def molar_mass_g(formula: str) -> float | None:
    """Return the molar mass in g/mol of a plain formula of known elements, such as C3H8O, or else None."""
    if not re.fullmatch(f"(?:{ATOM})+", formula):
        return None
    atoms = re.findall(ATOM, formula)
    if any(symbol not in ATOMIC_WEIGHTS for symbol, _ in atoms):
        return None
    return sum(ATOMIC_WEIGHTS[symbol] * int(count or 1) for symbol, count in atoms)


def identifiers(element: Element) -> list[str]:
    """Return the index and registry numbers by which an XML element identifies a compound."""
    paths = ("nCompIndex", "RegNum/nOrgNum", "RegNum/nCASRNum")
    return [f"{path} {text(element, path)}" for path in paths if text(element, path)]


def purity_of(compound: Element) -> str:
    """Return the purity after the last step of purification, such as "99.5 % (mass)", if one is given."""
    bases = {
        "nPurityMol": "% (mole)",
        "nPurityMass": "% (mass)",
        "nPurityVol": "% (volume)",
        "nUnknownPerCent": "%",
    }
    steps = compound.findall("Sample[1]/purity")
    found = [
        f"{text(step, tag)} {basis}" for step in steps for tag, basis in bases.items() if text(step, tag)
    ]
    return found[-1] if found else ""


class Compounds:
    """The compounds of a ThermoML report, which can be looked up by the elements that refer to them.

    `molar_masses_g` are in g/mol, by the compound's name, and take precedence over the formula.
    """

    def __init__(self, report: Element, molar_masses_g: Mapping[str, float]) -> None:
        self._known: dict[str, Compound] = {}
        for place, element in enumerate(report.findall("Compound"), 1):
            names = (text(element, tag) for tag in ("sCommonName", "sIUPACName", "sCASName", "sFormulaMolec"))
            name = next(filter(None, names), f"compound {place}")
            formula = text(element, "sFormulaMolec")
            # The formula of a polymer is that of its repeating unit, and isotopes show only in the InChI.
            indefinite = "/i" in text(element, "sStandardInChI") or any(
                child.tag in ("polymer", "biomaterial", "MulticomponentSubstance") for child in element
            )
            cas = re.sub(r"^(\d{2,7})(\d\d)(\d)$", r"\1-\2-\3", text(element, "RegNum/nCASRNum"))
            mass = molar_masses_g.get(name) or (None if indefinite else molar_mass_g(formula))
            compound = Compound(
                Chemical(name, formula, cas, mass, text(element, "Sample/eSource"), purity_of(element)),
                formula == "CO2" or name.lower() == "carbon dioxide",
            )
            self._known.update(dict.fromkeys(identifiers(element), compound))

    def named_in(self, element: Element | None) -> Compound | None:
        """Return the compound to which an element refers, or None if it refers to none.

        Raises ContentError if the file does not declare that compound.
        """
        keys = [] if element is None else identifiers(element)
        for key in keys:
            if key in self._known:
                return self._known[key]
        if keys:
            raise ContentError(f"it refers to {keys[0]}, which no <Compound> has. Correct the number.")
        return None
