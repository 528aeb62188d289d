"""The dialog in which the user chooses a known sample, or describes a mixture or a new substance."""

import re
from typing import Any

from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QDialog, QLineEdit, QScrollArea, QTabWidget, QWidget

from ui.desktop.common.facts_form import facts_forms
from ui.desktop.common.form import Form, such_as
from ui.desktop.common.levels import levels_as_text, parse_levels
from ui.desktop.common.numbers import parse_numbers
from ui.desktop.common.text import reason, tr, translated
from ui.desktop.common.widgets import Choice, TextTable, button, column, holder, label, row
from virtuallab.base.errors import InputError, VirtualLabError
from virtuallab.methods.register import method_of
from virtuallab.planning.plan_editing import PlanDraft
from virtuallab.samples.catalogue import sample_names
from virtuallab.samples.descriptions import describe, describe_plan
from virtuallab.samples.substances import AMINES

KNOWN, MIXTURE, NEW, SUBSTANCES = range(4)
"""The indices of the dialog's tabs."""


def parse_names(text: str) -> list[str]:
    """Split a text such as "MDEA + water" into names. A comma cannot separate them: names may hold one."""
    return [name.strip() for name in re.split(r"\s+\+\s+", text.strip()) if name.strip()]


def names_as_text(names: Any) -> str:
    """Return a list of names as text that `parse_names` can read."""
    return " + ".join(map(str, names)) if isinstance(names, list) else ""


class SamplePicker(QDialog):
    """A dialog that sets the sample of a plan draft.

    It edits a copy of the draft, and changes the original only when the user accepts.
    """

    def __init__(self, parent: QWidget, draft: PlanDraft) -> None:
        super().__init__(parent)
        self._original, self._draft, self._method = draft, draft.copy(), method_of(draft.rig)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Choose the sample"))
        self.resize(900, 560)
        self._forms: list[Form] = []
        self._described: list[Form] = []
        self._kind = (
            MIXTURE if draft.given(("mixture",)) else KNOWN if draft.given(("new_sample",)) is None else NEW
        )
        self.name = QLineEdit(str(draft.given(("sample",)) or ""))
        self.name.setObjectName("sample-name")
        self.name.setAccessibleName(tr("Name"))
        self.meaning, self.problem = label(kind="muted", wrap=True), label(kind="error", wrap=True)
        self.tabs = QTabWidget()
        self.tabs.setObjectName("sample-kinds")
        self.tabs.addTab(self._known(), tr("Known"))
        self.tabs.addTab(self._mixture(), tr("Mixture or series"))
        self.tabs.addTab(self._new(), tr("New"))
        self.tabs.addTab(self._substances(), tr("Components and references"))
        self.tabs.setTabVisible(MIXTURE, self._method.quantity.key != "y")
        self.tabs.setTabVisible(SUBSTANCES, self._method.quantity.key != "y")
        self.tabs.setCurrentIndex(self._kind)
        self.tabs.currentChanged.connect(self._tab_changed)
        self.name.textChanged.connect(self._review)
        self._use = button(tr("Use this sample"), self._hand_back, "use-sample", "primary")
        actions = row(None, button(tr("Cancel"), self.reject, "cancel-sample"), self._use)
        heading = row(label(tr("Name")), self.name)
        self.setLayout(column(heading, self.tabs, self.meaning, self.problem, actions, margin=14, spacing=8))
        self._use.setDefault(True)
        self._review()

    def _known(self) -> QWidget:
        """Build the tab that lists the known samples, and composes the name of an aqueous amine."""
        names = list((self._method.samples or sample_names)())
        self.known = TextTable("known-samples", [tr("Name"), tr("What it is")], [1, 0])
        self.known.fill([[name, translated(describe(name))] for name in names])
        self.known.currentCellChanged.connect(lambda index: self.name.setText(names[index]))
        amine, percent = Choice("amine", tr("Amine")), QLineEdit()
        percent.setObjectName("amine-percent")
        percent.setAccessibleName(tr("Mass per cent"))
        percent.setPlaceholderText("0 … 40")
        percent.setFixedWidth(self.fontMetrics().horizontalAdvance("0000000000"))
        for key, bottle in AMINES.items():
            amine.addItem(f"{key}: {bottle.name}", key)

        def compose() -> None:
            if percent.text().strip():
                self.name.setText(amine.currentData() + percent.text().strip().replace(",", "."))

        amine.activated.connect(compose)
        percent.textChanged.connect(compose)
        builder = holder(
            row(label(tr("Any aqueous amine:")), amine, percent, label(tr("% by mass")), None), "clear"
        )
        builder.setHidden(self._method.plan_type.GASEOUS or self._method.quantity.key == "y")
        hint = label(tr("Any other pure fluid that CoolProp knows can be typed as the name."), "muted")
        hint.setHidden(self._method.quantity.key == "y")
        return holder(column(self.known, builder, hint, margin=8))

    def _mixture(self) -> QWidget:
        """Build the tab for a mixture, or for a series of compositions."""
        form = Form(self._draft, tr("Composition"), "mixture")
        gaseous = self._method.plan_type.GASEOUS
        example = "methane + nitrogen" if gaseous else "MDEA + water"
        components = form.text(tr("Components"), "components", parse_names, such_as(example), names_as_text)
        self._automatic_name = components.text()
        components.textChanged.connect(self._name_after)
        for key, title in (("w", tr("Mass fractions")), ("x", tr("Or mole fractions"))):
            form.text(
                title,
                key,
                self._parse_fractions,
                such_as("0.35" if key == "w" else "0.1..0.9/0.2"),
                _fractions_as_text,
            )
        help_text = tr(
            "Give the fraction of the first component; several make a series. With three components or more, "
            "give all but the last, and part the compositions with semicolons."
        )
        form.rows.addRow(label(help_text, "muted", wrap=True))
        if gaseous:
            form.choice(tr("Equation of state"), "model", ["pcsaft"], "reference")
            form.number("k_ij", "k_ij", "0")
        else:
            form.tick(tr("It comes ready-made: do not weigh it out"), "weigh", False)
            form.text(
                tr("Excess volume, Redlich–Kister / cm³/mol"),
                "excess_volume_cm3_mol",
                parse_numbers,
                such_as("-4.2  1.1"),
            )
            form.text(tr("Excess ln η, Redlich–Kister"), "excess_ln_viscosity", parse_numbers)
        form.number(tr("u of a ready-made fraction"), "u")
        self._track(self._forms, [form])
        return holder(column(form, None, margin=8))

    def _new(self) -> QWidget:
        """Build the tab for a substance that the program does not know."""
        forms = self._track(self._forms, facts_forms(self._draft, "new_sample"))
        hint = label(tr("On a live rig the name is enough. Fill in what you know."), "muted")
        return holder(column(hint, row(*(column(form, None) for form in forms), spacing=18), margin=8))

    def _substances(self) -> QWidget:
        """Build the tab that chooses the reference liquids, and describes each substance."""
        forms, settings = [], self._draft.settings
        if ("reference_fluid",) in settings:
            forms.append(Form(self._draft, tr("Calibration")))
            forms[0].text(tr("Reference liquid"), "reference_fluid")
        if ("line", "liquids") in settings:
            forms.append(Form(self._draft, tr("Calibration"), "line"))
            forms[0].text(
                tr("Reference liquids"), "liquids", parse_names, show=names_as_text
            ).setPlaceholderText("water + n-dodecane")
        for form in self._track(self._forms, forms):
            form.changed.connect(self._offer_substances)
        self.substance, self._facts = Choice("substance", tr("Substance")), QScrollArea()
        self._facts.setWidgetResizable(True)
        self.substance.setMinimumWidth(220)
        self.substance.currentIndexChanged.connect(self._describe_substance)
        return holder(
            column(*forms, row(label(tr("What is known of")), self.substance, None), self._facts, margin=8)
        )

    def _references(self) -> list[str]:
        """Return the names of the plan's reference fluids."""
        named = [self._draft.value(keys) for keys in PlanDraft.REFERENCE_KEYS]
        return [name for each in named if each for name in (each if isinstance(each, list) else [each])]

    def _offer_substances(self) -> None:
        own = (
            self._draft.given(("mixture", "components"))
            if self._kind == MIXTURE
            else [self.name.text().strip()] * (self._kind == KNOWN)
        )
        self.substance.clear()
        self.substance.addItems(list(dict.fromkeys([*(own or ()), *self._references()])))

    def _describe_substance(self) -> None:
        self._described.clear()
        name = self.substance.currentText()
        forms = (
            facts_forms(self._draft, "substances", name, reference=name in self._references()) if name else []
        )
        self._facts.setWidget(
            holder(
                row(
                    *(column(form, None) for form in self._track(self._described, forms)),
                    margin=6,
                    spacing=18,
                )
            )
        )

    def _track(self, kept: list[Form], forms: list[Form]) -> list[Form]:
        """Add the forms to the list `kept`, and review the sample whenever one of them changes."""
        for form in forms:
            form.changed.connect(self._review)
        kept += forms
        return forms

    def _parse_fractions(self, text: str) -> list[Any]:
        if len(self._draft.given(("mixture", "components")) or ()) > 2:
            return [parse_numbers(each) for each in text.split(";") if each.strip()]
        return parse_levels(text)

    def _name_after(self, components: str) -> None:
        """Name the mixture after its components, unless the user has typed a name that is not a known one."""
        if self.name.text() == self._automatic_name or describe(self.name.text()) or not self.name.text():
            self.name.setText(components)
        self._automatic_name = components

    def _tab_changed(self, index: int) -> None:
        if index == SUBSTANCES:
            self._offer_substances()
        else:
            if index == NEW and describe(self.name.text()):
                self.name.clear()
                self.name.setFocus()
            self._kind = index
        self._review()

    def _chosen(self) -> PlanDraft:
        """Return a draft with the sample of the chosen kind; what the tabs of other kinds hold is dropped."""
        if unreadable := [
            why for form in (*self._forms, *self._described) for why in form.unreadable.values()
        ]:
            raise InputError(unreadable[0])
        if not (name := self.name.text().strip()):
            raise InputError(tr("Give the sample a name."))
        chosen, given = self._draft.copy(), self._draft.given
        if self._kind == MIXTURE and not given(("mixture", "components")):
            raise InputError(tr("Name the components, with a plus between them."))
        used = {
            name,
            *self._references(),
            *(given(("mixture", "components")) if self._kind == MIXTURE else ()),
        }
        described = {
            key: facts for key, facts in (given(("substances",)) or {}).items() if facts and key in used
        }
        chosen.apply(
            {
                "sample": name,
                "mixture": given(("mixture",)) if self._kind == MIXTURE else None,
                "new_sample": (given(("new_sample",)) or {}) if self._kind == NEW else None,
                "substances": described or None,
            }
        )
        if name != self._original.given(("sample",)):
            chosen.apply({"sample_table": None, "sample_where": None})
        return chosen

    def _review(self) -> None:
        """Show a description of the chosen sample, or the reason why it cannot be used."""
        meaning = problem = ""
        try:
            meaning = translated(describe_plan(self._chosen().sample_plan()))
        except VirtualLabError as error:
            problem = re.sub(r"^plan(, line \d+)?: ", "", reason(error))
        self.meaning.setText(meaning)
        self.problem.setText(problem)
        self.meaning.setHidden(not meaning)
        self.problem.setHidden(not problem)
        self._use.setEnabled(not problem)

    def _hand_back(self) -> None:
        self._original.take_sample_of(self._chosen())
        self.accept()


def _fractions_as_text(given: Any) -> str:
    if isinstance(given, list) and any(isinstance(each, list) for each in given):
        return "; ".join(levels_as_text(each) for each in given)
    return levels_as_text(given)
