"""A data set as ThermoML 4.0."""

import json
import math
import re
from decimal import Decimal
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, indent, tostring

import numpy as np

from physics.fluids.amines import AmineSolution
from virtuallab.analysis.composition import is_gas_mixture
from virtuallab.analysis.dataset import Array, Dataset
from virtuallab.base.errors import InputError
from virtuallab.formats.thermoml.document import CITATION, NAMESPACE, SAMPLE_KEYWORD, SIMULATED
from virtuallab.records.model import CAVEATS
from virtuallab.reports.document import Document
from virtuallab.samples.catalogue import amine_fractions, built_in
from virtuallab.samples.substances import bottle_of

FLUID = "Fluid (supercritical or subcritical phases)"
NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")
# Our key: ThermoML's group and name, and the power of ten from our unit to its unit.
PROPERTIES = {
    "rho_kg_m3": ("VolumetricProp", "Mass density, kg/m3", 0),
    "eta_mPa_s": ("TransportProp", "Viscosity, Pa*s", -3),
    "cp_kJ_kg_K": ("HeatCapacityAndDerivedProp", "Specific heat capacity at constant pressure, J/K/kg", 3),
    "y": ("CompositionAtPhaseEquilibrium", "Mole fraction", 0),
}
# The schema lists methods for each group of properties. Any other goes in as free text.
METHODS = {
    ("densimeter", "rho_kg_m3"): ("eMethodName", "Vibrating tube method"),
    ("pvt", "rho_kg_m3"): ("eMethodName", "Other PVT measurement"),
    ("sinker", "rho_kg_m3"): (
        "eMethodName",
        "Buoyancy - hydrostatic balance with magnetic suspension - one sinker",
    ),
    ("viscometer", "eta_mPa_s"): ("sMethodName", "Falling-body viscometry"),
    ("stabinger", "eta_mPa_s"): ("sMethodName", "Stabinger viscometry"),
    ("calorimeter", "cp_kJ_kg_K"): ("eMethodName", "Flow calorimetry"),
    ("solubility", "y"): ("eMethodName", "Chromatography"),
}
FRACTIONS = {"w": "Mass fraction", "x": "Mole fraction"}


class Component(NamedTuple):
    name: str
    formula: str = ""
    fractions: Array | None = None
    """At every point. The last component has none."""
    basis: str = "w"


def thermoml_bytes(dataset: Dataset, *, method: str = "") -> bytes:
    """The included points, in UTF-8. `method` is the name of the rig, or empty if it is unknown."""
    dataset = dataset.included()
    if not len(dataset):
        raise InputError(f"{dataset.source}: every point is excluded. Take one back in to write ThermoML.")
    solubility = dataset.quantity.key == "y"
    components = components_of(dataset)
    phase = (
        FLUID
        if components[0].fractions is None or method == "sinker" or is_gas_mixture(dataset.fractions)
        else "Liquid"
    )

    report = Element("DataReport", xmlns=NAMESPACE)
    add(report, "Version", nVersionMajor=4, nVersionMinor=0)
    add_citation(report, dataset)
    data = Element("PureOrMixtureData")
    for index, component in enumerate(components, 1):
        compound = add(report, "Compound")
        add(compound, "RegNum", nOrgNum=index)
        add(compound, "sCommonName", component.name)
        if component.formula:
            add(compound, "sFormulaMolec", component.formula)
        add(data, "Component/RegNum", nOrgNum=index)
    report.append(data)
    add_property(data, dataset, method, phase)
    add(data, "PhaseID", ePhase=phase)
    if solubility:
        add(add(data, "PhaseID", ePhase="Crystal"), "RegNum", nOrgNum=1)
    variables = [(dataset.T_K, 0), (dataset.p_MPa, 3)]
    varying = []
    for index, component in enumerate(components, 1):
        if component.fractions is not None and np.ptp(component.fractions):
            varying.append((index, component))
            variables.append((component.fractions, 0))
        elif component.fractions is not None:
            constraint = add(data, "Constraint", nConstraintNumber=index)
            identity = add(constraint, "ConstraintID")
            add(identity, "ConstraintType", eComponentComposition=FRACTIONS[component.basis])
            add(identity, "RegNum", nOrgNum=index)
            add(constraint, "ConstraintPhaseID", eConstraintPhase=phase)
            add_value(constraint, "nConstraintValue", "nConstrDigits", component.fractions[0])
    for number, (tag, name) in enumerate(
        (("eTemperature", "Temperature, K"), ("ePressure", "Pressure, kPa")), 1
    ):
        add(add(data, "Variable", nVarNumber=number), f"VariableID/VariableType/{tag}", name)
    for number, (index, component) in enumerate(varying, 3):
        variable = add(data, "Variable", nVarNumber=number)
        identity = add(variable, "VariableID")
        add(identity, "VariableType", eComponentComposition=FRACTIONS[component.basis])
        add(identity, "RegNum", nOrgNum=index)
        add(variable, "VarPhaseID", eVarPhase=phase)
    for row in range(len(dataset)):
        add_point(data, dataset, row, variables)
    indent(report)
    return bytes(tostring(report, encoding="utf-8", xml_declaration=True)) + b"\n"


def components_of(dataset: Dataset) -> list[Component]:
    name = dataset.sample.strip() or "unnamed sample"
    if dataset.quantity.key == "y":
        return [Component(name.removesuffix(" in CO2")), Component("carbon dioxide", "CO2")]
    for basis in ("x", "w") if is_gas_mixture(dataset.fractions) else ("w", "x"):
        columns = {
            key[2:]: column for key, column in dataset.composition.items() if key.startswith(f"{basis}_")
        }
        if columns and np.isfinite(list(columns.values())).all():
            whole = np.allclose(sum(columns.values()), 1.0, atol=1e-6) and len(columns) > 1
            others = [each for each in name.split(" + ") if each not in columns]
            last = list(columns)[-1] if whole else others[0] if len(others) == 1 else "the rest"
            return [
                *(_named(key, column, basis) for key, column in columns.items() if key != last),
                _named(last),
            ]
    if isinstance(solution := built_in(name) if amine_fractions(name) else None, AmineSolution):
        return [
            *(_named(amine, np.full(len(dataset), w)) for amine, w in solution.fractions.items()),
            _named("water"),
        ]
    return [Component(name)]


def _named(name: str, fractions: Array | None = None, basis: str = "w") -> Component:
    bottle = bottle_of(name)
    return Component(
        bottle.name if bottle else name,
        bottle.formula if bottle else "H2O" * (name == "water"),
        fractions,
        basis,
    )


def add_citation(report: Element, dataset: Dataset) -> None:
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


def add_property(data: Element, dataset: Dataset, method: str, phase: str) -> None:
    key = dataset.quantity.key
    group, name, _ = PROPERTIES[key]
    tag, method_name = METHODS.get((method, key), ("sMethodName", method or "Not stated"))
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


def add_point(data: Element, dataset: Dataset, row: int, variables: list[tuple[Array, int]]) -> None:
    """Each variable comes with the power of ten from our unit to ThermoML's."""
    T_K, p_MPa, value = dataset.T_K[row], dataset.p_MPa[row], dataset.values[row]
    u = 0.0 if dataset.u is None else dataset.u[row]
    if not all(map(math.isfinite, (T_K, p_MPa, value, u))):
        raise InputError(f"{dataset.source}: point {dataset.numbers[row]} is not finite. Exclude it.")
    power = PROPERTIES[dataset.quantity.key][2]
    point = add(data, "NumValues")
    for number, (column, tens) in enumerate(variables, 1):
        add_value(
            add(point, "VariableValue", nVarNumber=number), "nVarValue", "nVarDigits", column[row], tens
        )
    result = add(point, "PropertyValue", nPropNumber=1)
    add_value(result, "nPropValue", "nPropDigits", value, power)
    if dataset.u is not None:
        add(
            result,
            "CombinedUncertainty",
            nCombUncertAssessNum=1,
            nCombStdUncertValue=f"{scaled(u, power):f}",
            nCombExpandUncertValue=f"{scaled(2 * u, power):f}",
        )


def scaled(value: float, power: int) -> Decimal:
    """Moving the decimal point, unlike multiplying, reads back to the last bit."""
    return Decimal(repr(float(value))).scaleb(power)


def add_value(parent: Element, tag: str, digits_tag: str, value: float, power: int = 0) -> None:
    exact = scaled(value, power)
    add(parent, tag, f"{exact:f}")
    add(parent, digits_tag, len(exact.as_tuple().digits))


def add(parent: Element, path: str, content: object = None, **children: object) -> Element:
    """Append the nested elements of `path`, and fill the innermost."""
    for tag in path.split("/"):
        parent = SubElement(parent, tag)
    if content is not None:
        parent.text = NOT_XML.sub("\ufffd", str(content))
    for tag, child in children.items():
        add(parent, tag, child)
    return parent


def as_thermoml(document: Document) -> bytes:
    return thermoml_bytes(document.dataset, method=document.run.rig if document.run else "")
