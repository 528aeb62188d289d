"""Converts one ThermoML data set, a ``PureOrMixtureData`` element, into a `Table` in canonical units."""

import math
import re
from collections.abc import Callable
from xml.etree.ElementTree import Element

import numpy as np
from numpy.typing import NDArray

from virtuallab.formats.tables.phases import GAS, LIQUID, phase_named
from virtuallab.formats.tables.table import ColumnInfo, Table
from virtuallab.formats.thermoml.compounds import Compound, Compounds
from virtuallab.formats.thermoml.document import ContentError, number, one_line, text
from virtuallab.formats.thermoml.uncertainty import coverage_factors, expanded

Array = NDArray[np.float64]

MOST_COLUMNS = 50
DIRECT, AIR = "Direct value, X", "Air at 1 atmosphere"
STATES = {"Temperature, K": ("T_K", 0), "Pressure, kPa": ("p_MPa", -3)}
"""For ThermoML's name of a state variable: our key, and the power of ten that converts to its unit."""
FRACTIONS = {"Mole fraction": "x", "Mass fraction": "w"}
# For ThermoML's name of a property: (key, a, b, c), with our value = (value·10^a)^b · (M in kg/mol)^c.
CONVERSIONS = {
    "Mass density, kg/m3": ("rho_kg_m3", 0, 1, 0),
    "Specific volume, m3/kg": ("rho_kg_m3", 0, -1, 0),
    "Amount density, mol/m3": ("rho_kg_m3", 0, 1, 1),
    "Molar volume, m3/mol": ("rho_kg_m3", 0, -1, 1),
    "Viscosity, Pa*s": ("eta_mPa_s", 3, 1, 0),
    "Kinematic viscosity, m2/s": ("nu_mm2_s", 6, 1, 0),
    "Excess viscosity, Pa*s": ("deta_mPa_s", 3, 1, 0),
    "Excess molar volume, m3/mol": ("VE_cm3_mol", 6, 1, 0),
    "Specific heat capacity at constant pressure, J/K/kg": ("cp_kJ_kg_K", -3, 1, 0),
    "Molar heat capacity at constant pressure, J/K/mol": ("cp_kJ_kg_K", -3, 1, -1),
}


def is_solid(phase: str) -> bool:
    """Return whether ThermoML's name of a phase is that of a crystal or a glass."""
    return phase.startswith(("Crystal", "Metastable crystal", "Glass"))


class DataSet:
    """The converter of one ``PureOrMixtureData`` element. Call `table` only once on each."""

    def __init__(self, element: Element, compounds: Compounds) -> None:
        self._element, self._compounds = element, compounds
        if sum(child.tag in ("Variable", "Constraint", "Property") for child in element) > MOST_COLUMNS:
            raise ContentError(f"it has over {MOST_COLUMNS} variables, constraints and properties. Split it.")
        self._components = [c for c in map(compounds.named_in, element.findall("Component")) if c]
        self._points = element.findall("NumValues")
        self._sample = " + ".join(component.name for component in self._components) or "unnamed sample"
        self._columns: dict[str, Array] = {}
        self._understood: list[ColumnInfo] = []
        self._notes: list[str] = []
        self._phase = ""
        self._properties: list[str] = []
        self._methods: list[str] = []
        self._conditions: list[str] = []
        self._other_compositions: list[str] = []
        self._fractions: list[tuple[str, str, Compound, Array]] = []

    def table(self, source: str, sample: str | None) -> Table:
        """Return the data set as a table with a column for each constraint, variable and property.

        Known properties are converted, and uncertainties are brought to k = 2. `source` is the file's name.
        `sample`, if given, replaces the name made from the components. Raises ContentError if the data are
        faulty.
        """
        for constraint in self._element.findall("Constraint"):
            self._add_condition(constraint, "Constraint", [constraint] * len(self._points))
        for variable in self._element.findall("Variable"):
            self._add_condition(variable, "Variable", self._entries(variable, "VariableValue", "nVarNumber"))
        for declaration in self._element.findall("Property"):
            self._add_property(declaration)
        # A molality has no x_ or w_ column, so the label must keep such compositions apart.
        labels = [
            (self._sample if sample is None else sample)
            + "".join(f"; {key} {self._columns[key][row]:.12g}" for key in self._other_compositions)
            for row in range(len(self._points))
        ]
        notes = [self._summary(one_line(sample) or self._sample), *self._notes]
        others = [text(each, "ePhase") for each in self._element.findall("PhaseID")]
        open_to_air = "p_MPa" not in self._columns and AIR in others
        if open_to_air:
            self._columns["p_MPa"] = np.full(len(self._points), 0.101325)
            notes.append(f'The pressure is that of the phase "{AIR}".')
        return Table(
            source,
            self._columns,
            {"sample": labels},
            self._understood,
            notes,
            chemicals=tuple(each.chemical for each in self._components),
            phase=phase_named(self._phase),
            saturated="p_MPa" not in self._columns and {LIQUID, GAS} <= set(map(phase_named, others)),
        )

    def _entries(self, declaration: Element, tag: str, number_tag: str) -> list[Element | None]:
        """Return each point's element for the declared variable or property, or None where it has none."""
        wanted = text(declaration, number_tag)
        return [
            next((entry for entry in point.findall(tag) if text(entry, number_tag) == wanted), None)
            for point in self._points
        ]

    def _add(self, header: str, key: str, values: Array, converted: bool = False) -> str:
        """Add a column, numbering its key if that is taken, and return the key that was used."""
        unique, copy = key, 1
        while unique in self._columns:
            copy += 1
            unique = f"{key} ({copy})"
        self._columns[unique] = values
        self._understood.append(ColumnInfo(header, unique, header.partition(", ")[2] if converted else ""))
        return unique

    def _add_condition(self, declaration: Element, kind: str, entries: list[Element | None]) -> None:
        short = "Var" if kind == "Variable" else kind
        what = declaration.find(f"{kind}ID/{kind}Type/*")
        if what is None:
            raise ContentError(f"a <{kind}> does not say what it is. Add its <{kind}Type>.")
        name = one_line(what.text)
        compound = self._compounds.named_in(declaration.find(f"{kind}ID"))
        header = f"{name} of {compound.name}" if compound else name
        key, power = STATES.get(name, (header, 0))
        values = values_of(entries, lambda entry: number(entry, f"n{short}Value", power))
        if compound and name in FRACTIONS:
            key = f"{FRACTIONS[name]}_{compound.name}"
            phase = text(declaration, f"{short}PhaseID/e{short}Phase")
            self._fractions.append((FRACTIONS[name], phase, compound, values))
        key = self._add(header, key, values, name in STATES)
        self._conditions.append(key)
        if what.tag.endswith("Composition") and name not in FRACTIONS:
            self._other_compositions.append(key)

    def _add_property(self, declaration: Element) -> None:
        group = declaration.find("Property-MethodID/PropertyGroup/*")
        if group is None:
            raise ContentError("a <Property> does not say what it is. Add its <PropertyGroup>.")
        name, phase = text(group, "ePropName"), text(declaration, "PropPhaseID/ePropPhase")
        compound = self._compounds.named_in(declaration.find("Property-MethodID"))
        presentation = text(declaration, "ePresentation") or DIRECT
        header = f"{name} of {compound.name}" if compound else name
        header += "" if presentation == DIRECT else f" [{presentation}]"
        self._properties.append(f"{header} ({phase})" if phase else header)
        self._methods.append(method_of(group))

        key, power, value_power, mass_power = header, 0, 1, 0
        mass: Array | None = None
        if presentation == DIRECT and not is_solid(phase):
            if name in CONVERSIONS and CONVERSIONS[name][0] not in self._columns:
                mass = self._molar_mass_kg(phase) if CONVERSIONS[name][3] else np.ones(len(self._points))
                if mass is None:
                    self._properties[-1] += (
                        ", not converted: the molar mass is unknown (give --molar-mass NAME=G_PER_MOL)"
                    )
                else:
                    key, power, value_power, mass_power = CONVERSIONS[name]
            elif name == "Mole fraction" and compound and self._is_solid_in_co2(compound, phase):
                key = self._name_solution(compound) if "y" not in self._columns else header

        entries = self._entries(declaration, "PropertyValue", "nPropNumber")
        factors = coverage_factors(declaration)
        values = values_of(entries, lambda entry: number(entry, "nPropValue", power))
        U = values_of(entries, lambda entry: expanded(entry, factors, power))
        if value_power < 0:
            if np.any(values <= 0):
                raise ContentError(f"point {np.argmax(values <= 0) + 1}: a volume must be above zero.")
            values, U = 1 / values, U / values**2
        if mass is not None and mass_power:
            values, U = values * mass**mass_power, U * mass**mass_power
            self._notes.append(f"{name} was converted with a molar mass of {range_text(mass * 1000)} g/mol.")
        if key != header:
            self._phase = self._phase or re.sub(r"^(Liquid mixture|Solution).*", "Liquid", phase)
        key = self._add(header, key, values, key != header)
        if not np.isnan(U).all():
            self._add(f"Uncertainty of {header}", f"U_{key}", U, mass is not None)
        if limits := sum(entry is not None and entry.find("PropLimit") is not None for entry in entries):
            self._notes.append(f"{header}: {limits} of the values are only limits and were left blank.")

    def _is_solid_in_co2(self, compound: Compound, phase: str) -> bool:
        return (
            any(each.is_co2 and each is not compound for each in self._components)
            # In a liquid with a third component, CO₂ need not be the solvent.
            and (phase.startswith(("Fluid", "Gas")) or len(self._components) == 2)
            and any(
                is_solid(text(other, "ePhase")) and self._compounds.named_in(other) in (compound, None)
                for other in self._element.findall("PhaseID")
            )
        )

    def _name_solution(self, solute: Compound) -> str:
        """Name the sample as a solution of this solid in CO₂, and return the key of a solubility."""
        others = [each.name for each in self._components if each is not solute and not each.is_co2]
        self._sample = f"{solute.name} in CO2" + (f" with {' + '.join(others)}" if others else "")
        return "y"

    def _molar_mass_kg(self, phase: str) -> Array | None:
        """Return the phase's mean molar mass in kg/mol at each point, or None if it cannot be calculated."""
        masses = {each: each.molar_mass_kg for each in self._components if each.molar_mass_kg}
        if not masses or len(masses) < len(self._components):
            return None
        for symbol, power in (("x", 1), ("w", -1)):
            known = {
                compound: values
                for kind, where, compound, values in self._fractions
                if kind == symbol and where in (phase, "") and compound in masses
            }
            missing = masses.keys() - known.keys()
            if len(missing) <= 1:
                zero = np.zeros(len(self._points))
                rest = 1 - sum(known.values(), zero)
                mean = sum((known.get(each, rest) * mass**power for each, mass in masses.items()), zero)
                return mean**power
        return None

    def _summary(self, sample: str) -> str:
        count = len(self._points)
        parts = [*self._properties, f"{count} point{'s' * (count != 1)}"]
        parts += [f"{key} {range_text(self._columns[key])}" for key in self._conditions]
        states = (("T_K", "temperature"), ("p_MPa", "pressure"))
        parts += [f"no {word} variable" for key, word in states if key not in self._columns]
        return f"{sample}: " + "; ".join(filter(None, [*parts, *dict.fromkeys(self._methods)]))


def method_of(group: Element) -> str:
    """Return the name of a property's measuring method, or a remark that it was predicted or evaluated."""
    for tag, words in (("Prediction", "predicted, not measured"), ("CriticalEvaluation", "evaluated values")):
        if group.find(tag) is not None:
            return words
    return text(group, "eMethodName") or text(group, "sMethodName")


def values_of(entries: list[Element | None], read: Callable[[Element], float]) -> Array:
    """Return the number that `read` takes from each entry, with NaN where an entry is None."""
    values = np.full(len(entries), math.nan)
    for row, entry in enumerate(entries):
        if entry is not None:
            try:
                values[row] = read(entry)
            except ContentError as error:
                raise ContentError(f"point {row + 1}: {error}") from None
    return values


def range_text(values: Array) -> str:
    """Return the range of the values as text, such as "293.15 to 313.15", or "blank" if all are NaN."""
    present = values[~np.isnan(values)]
    if not present.size:
        return "blank"
    return " to ".join(dict.fromkeys(f"{end:g}" for end in (present.min(), present.max())))
