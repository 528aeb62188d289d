"""Writes a data set as a ThermoML 4.0 file, the IUPAC format for thermophysical data.

Start with `thermoml_bytes`. The `add_…` functions each append one part of the XML tree.
"""

import json
import re
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, indent, tostring

import numpy as np

from physics.fluids.amines import AmineSolution
from virtuallab.analysis.composition import OTHER_MEASURES, is_gas_mixture
from virtuallab.analysis.dataset import Dataset
from virtuallab.base.errors import InputError
from virtuallab.formats.thermoml.document import CITATION, NAMESPACE, SAMPLE_KEYWORD, SIMULATED
from virtuallab.methods.register import RIGS, rig_of
from virtuallab.records.model import CAVEATS, Chemical
from virtuallab.reports.digits import Published, Rounded, as_published
from virtuallab.reports.document import Document
from virtuallab.samples.catalogue import amine_fractions, built_in
from virtuallab.samples.chemicals import chemical_named
from virtuallab.samples.substances import bottle_of

FLUID = "Fluid (supercritical or subcritical phases)"
NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")
# For each quantity: ThermoML's group and name, and the power of ten from our unit to its unit.
PROPERTIES = {
    "rho_kg_m3": ("VolumetricProp", "Mass density, kg/m3", 0),
    "eta_mPa_s": ("TransportProp", "Viscosity, Pa*s", -3),
    "nu_mm2_s": ("TransportProp", "Kinematic viscosity, m2/s", -6),
    "VE_cm3_mol": ("VolumetricProp", "Excess molar volume, m3/mol", -6),
    "deta_mPa_s": ("TransportProp", "Excess viscosity, Pa*s", -3),
    "cp_kJ_kg_K": ("HeatCapacityAndDerivedProp", "Specific heat capacity at constant pressure, J/K/kg", 3),
    "y": ("CompositionAtPhaseEquilibrium", "Mole fraction", 0),
}
FRACTIONS = {"w_": "Mass fraction", "x_": "Mole fraction"}
PHASES = {"liquid": "Liquid", "gas": "Gas"}


class MixtureComponent(NamedTuple):
    """A component of the sample, with its amount in the ThermoML measure named by `measure`."""

    chemical: Chemical
    amounts: Rounded | None = None
    """The amount at every point. It is None for a component that makes up the remainder."""
    measure: str = FRACTIONS["w_"]


def thermoml_bytes(dataset: Dataset, *, method: str = "") -> bytes:
    """Return the included points as ThermoML in UTF-8. `method` is the name of the rig, if known.

    Raises InputError if no point is included, a value is not finite, or ThermoML has no name for the
    quantity.
    """
    dataset = dataset.included()
    _require_writable(dataset)
    published, phase = as_published(dataset), PHASES.get(dataset.phase, FLUID)
    components = components_of(dataset, published)

    report = Element("DataReport", xmlns=NAMESPACE)
    add(report, "Version", nVersionMajor=4, nVersionMinor=0)
    add_citation(report, dataset)
    data = Element("PureOrMixtureData")
    for index, component in enumerate(components, 1):
        add_compound(report, component.chemical, index)
        add(data, "Component/RegNum", nOrgNum=index)
    report.append(data)
    add_property(data, dataset, method, phase)
    add(data, "PhaseID", ePhase=phase)
    if dataset.saturated:
        add(data, "PhaseID", ePhase="Liquid" if phase == "Gas" else "Gas")
    if dataset.quantity.key == "y":
        add(add(data, "PhaseID", ePhase="Crystal"), "RegNum", nOrgNum=1)
    variables = add_variables(data, published, components, phase, saturated=dataset.saturated)
    for row in range(len(dataset)):
        add_point(data, published, PROPERTIES[dataset.quantity.key][2], row, variables)
    indent(report)
    return bytes(tostring(report, encoding="utf-8", xml_declaration=True)) + b"\n"


def _require_writable(dataset: Dataset) -> None:
    if not len(dataset):
        raise InputError(f"{dataset.source}: every point is excluded. Take one back in to write ThermoML.")
    if dataset.quantity.key not in PROPERTIES:
        raise InputError(
            f"ThermoML has no name for {dataset.quantity.key}. Export the viscosities themselves."
        )
    u = np.zeros(len(dataset)) if dataset.u is None else dataset.u
    for row in np.flatnonzero(
        ~np.isfinite([dataset.T_K, dataset.p_MPa, dataset.values, u]).all(axis=0)
    ).tolist():
        raise InputError(f"{dataset.source}: point {dataset.numbers[row]} is not finite. Exclude it.")


def add_compound(report: Element, chemical: Chemical, index: int) -> None:
    """Append the name, CAS number and formula of a chemical, as compound number `index`."""
    compound = add(report, "Compound")
    cas = {"nCASRNum": chemical.cas.replace("-", "")} if re.fullmatch(r"\d+-\d\d-\d", chemical.cas) else {}
    add(compound, "RegNum", **cas, nOrgNum=index)
    add(compound, "sCommonName", chemical.name)
    if chemical.formula:
        add(compound, "sFormulaMolec", chemical.formula)


def add_variables(
    data: Element, published: Published, components: list[MixtureComponent], phase: str, *, saturated: bool
) -> list[tuple[Rounded, int]]:
    """Declare T, p and the composition, and return each variable's column and power of ten.

    An amount that is the same at every point is declared as a constraint instead. Saturated states have no
    pressure variable.
    """
    variables = [(published.T_K, 0), (published.p_MPa, 3)][: 1 if saturated else 2]
    states = (("eTemperature", "Temperature, K"), ("ePressure", "Pressure, kPa"))[: len(variables)]
    varying = []
    for index, component in enumerate(components, 1):
        if component.amounts and len(set(component.amounts)) > 1:
            varying.append((index, component))
            variables.append((component.amounts, 0))
        elif component.amounts:
            constraint = add(data, "Constraint", nConstraintNumber=index)
            identity = add(constraint, "ConstraintID")
            add(identity, "ConstraintType", eComponentComposition=component.measure)
            add(identity, "RegNum", nOrgNum=index)
            add(constraint, "ConstraintPhaseID", eConstraintPhase=phase)
            add_value(constraint, "nConstraintValue", "nConstrDigits", component.amounts[0])
    for number, (tag, name) in enumerate(states, 1):
        add(add(data, "Variable", nVarNumber=number), f"VariableID/VariableType/{tag}", name)
    for number, (index, component) in enumerate(varying, len(states) + 1):
        variable = add(data, "Variable", nVarNumber=number)
        identity = add(variable, "VariableID")
        add(identity, "VariableType", eComponentComposition=component.measure)
        add(identity, "RegNum", nOrgNum=index)
        add(variable, "VarPhaseID", eVarPhase=phase)
    return variables


def components_of(dataset: Dataset, published: Published) -> list[MixtureComponent]:
    """Return the components of the sample, in the order in which the file numbers them.

    For a solubility the solute comes first, and carbon dioxide last.
    """
    name = dataset.sample.strip() or "unnamed sample"
    known = {each.name: each for each in dataset.chemicals if each.name}
    stated: dict[str, MixtureComponent] = {}
    bases = ("x_", "w_") if is_gas_mixture(dataset.fractions) else ("w_", "x_")
    measures = {basis: FRACTIONS[basis] for basis in bases} | {f"{each} of ": each for each in OTHER_MEASURES}
    for prefix, measure in measures.items():
        for key, column in published.composition.items():
            if key.startswith(prefix) and (own := key.removeprefix(prefix)) not in stated:
                stated[own] = MixtureComponent(known.get(own) or Chemical(own), column, measure)
    if dataset.quantity.key == "y":
        solute = known.get(name.partition(" in CO2")[0]) or Chemical(name.removesuffix(" in CO2"))
        others = [each for each in stated.values() if each.chemical.name in known and each.chemical != solute]
        return [
            MixtureComponent(solute),
            *others,
            MixtureComponent(Chemical("carbon dioxide", "CO2", "124-38-9")),
        ]
    if not stated and isinstance(
        solution := built_in(name) if amine_fractions(name) else None, AmineSolution
    ):
        stated = {
            key: MixtureComponent(chemical_named(key), [Decimal(f"{w:.10g}")] * len(dataset))
            for key, w in solution.fractions.items()
        }
        known = {"water": chemical_named("water")}
    rest = [MixtureComponent(each) for key, each in known.items() if key not in stated]
    if stated and not rest:
        rest = [MixtureComponent(stated.pop(list(stated)[-1]).chemical)]
    found = [*stated.values(), *rest] if stated or len(rest) == 1 else [MixtureComponent(Chemical(name))]
    return [each._replace(chemical=_spelt_out(each.chemical)) for each in found]


def _spelt_out(chemical: Chemical) -> Chemical:
    """Replace an abbreviation, such as MDEA, by the full name of the chemical."""
    bottle = bottle_of(chemical.name)
    return replace(chemical, name=bottle.name) if bottle else chemical


def add_citation(report: Element, dataset: Dataset) -> None:
    """Append the citation, with the sample's name, any caveats, and a mark if the data are simulated."""
    citation = add(report, "Citation", eType="unspecified")
    if credit := [note for note in dataset.notes if note.startswith(CITATION)]:
        add(citation, "sDocumentOrigin", credit[0])
    mark = f"{SIMULATED}: " if dataset.simulated else ""
    add(citation, "sTitle", f"{mark}{PROPERTIES[dataset.quantity.key][1]}: {dataset.sample}")
    quoted = json.dumps(dataset.sample, ensure_ascii=False)
    add(citation, "sKeyword", SAMPLE_KEYWORD + NOT_XML.sub(lambda bad: f"\\u{ord(bad[0]):04x}", quoted))
    if dataset.simulated:
        add(citation, "sKeyword", SIMULATED)
    for caveat in (note for note in dataset.notes if note.startswith(CAVEATS)):
        add(citation, "sKeyword", caveat)


def _method_element(method: str, key: str) -> tuple[str, str]:
    """Return the tag and the text that name the method. One that the schema does not list is free text."""
    if method in RIGS and (rig := rig_of(method)).method.quantity.key == key:
        return "eMethodName" if rig.thermoml_method.listed else "sMethodName", rig.thermoml_method.name
    return "sMethodName", method or "Not stated"


def add_property(data: Element, dataset: Dataset, method: str, phase: str) -> None:
    """Declare the measured property, with its method, its phase and the kind of its uncertainty."""
    key = dataset.quantity.key
    group, name, _ = PROPERTIES[key]
    tag, method_name = _method_element(method, key)
    if dataset.simulated:
        # Programs that drop the citation still see the mark here.
        tag, method_name = "sMethodName", f"{SIMULATED}: {method_name}"
    declaration = add(data, "Property", nPropNumber=1)
    identity = add(declaration, "Property-MethodID")
    add(add(identity, f"PropertyGroup/{group}", ePropName=name), tag, method_name)
    if key == "y":
        add(identity, "RegNum", nOrgNum=1)
    add(declaration, "PropPhaseID", ePropPhase=phase)
    add(declaration, "ePresentation", "Direct value, X")
    if dataset.u is not None:
        add(
            declaration,
            "CombinedUncertainty",
            nCombUncertAssessNum=1,
            eCombUncertEvalMethod="Propagation of evaluated standard uncertainties",
            nCombCoverageFactor=2,
        )


def add_point(
    data: Element, published: Published, power: int, row: int, variables: list[tuple[Rounded, int]]
) -> None:
    """Append the variables, the value and the uncertainty of the point in this row.

    `power`, and the number beside each variable, is the power of ten from our unit to that of ThermoML.
    """
    point = add(data, "NumValues")
    for number, (column, tens) in enumerate(variables, 1):
        add_value(
            add(point, "VariableValue", nVarNumber=number), "nVarValue", "nVarDigits", column[row], tens
        )
    result = add(point, "PropertyValue", nPropNumber=1)
    add_value(result, "nPropValue", "nPropDigits", published.values[row], power)
    if published.U:
        U = published.U[row].scaleb(power)
        add(
            result,
            "CombinedUncertainty",
            nCombUncertAssessNum=1,
            nCombStdUncertValue=f"{U / 2:f}",
            nCombExpandUncertValue=f"{U:f}",
        )


def add_value(parent: Element, tag: str, digits_tag: str, value: Decimal, power: int = 0) -> None:
    """Append the value times 10**power as `tag`, and its number of digits as `digits_tag`."""
    add(parent, tag, f"{value.scaleb(power):f}")
    add(parent, digits_tag, len(value.as_tuple().digits))


def add(parent: Element, path: str, content: object = None, **children: object) -> Element:
    """Append the nested elements of a path such as "A/B", and return the innermost one.

    It gets `content` as its text, and one child element for each keyword argument.
    """
    for tag in path.split("/"):
        parent = SubElement(parent, tag)
    if content is not None:
        parent.text = NOT_XML.sub("\ufffd", str(content))
    for tag, child in children.items():
        add(parent, tag, child)
    return parent


def as_thermoml(document: Document) -> bytes:
    """Return the data set of a document as ThermoML, naming the method if it comes from a run."""
    return thermoml_bytes(document.dataset, method=document.run.rig if document.run else "")
