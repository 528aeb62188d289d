"""The Connect page: it edits a bench file, tests its instruments, and starts a run on it."""

from functools import partial
from pathlib import Path
from typing import Any

from PyQt6.QtWidgets import QCheckBox, QComboBox, QFileDialog, QListWidget, QScrollArea, QTabWidget

from ui.desktop.common.form import Form
from ui.desktop.common.navigator import Navigator
from ui.desktop.common.page import Page
from ui.desktop.common.text import reason, tr, translated
from ui.desktop.common.widgets import agrees, button, column, holder, label, row, show_warning, with_shortcut
from ui.desktop.connect.background_request import BackgroundRequest
from ui.desktop.connect.constants_dialog import ConstantsDialog
from ui.desktop.connect.messages_dialog import MessagesDialog
from ui.desktop.connect.role_form import RoleForm
from virtuallab.base.errors import VirtualLabError
from virtuallab.engine.bench import BALANCE, SECOND_GAUGE, Limits
from virtuallab.engine.method import Method
from virtuallab.operation import connecting
from virtuallab.planning.bench_editing import BenchDraft, value_as_text


class ConnectPage(Page):
    """Shows the limits and constants of one bench, and a tab for each of its instruments."""

    def __init__(self, navigator: Navigator, method: Method[Any], path: Path | None = None) -> None:
        super().__init__()
        self._navigator, self._method = navigator, method
        self.draft = BenchDraft(method.rig, path)
        self.title = tr("Connect: {rig}", rig=translated(method.title))
        self._file, self.problem = label(kind="muted"), label(kind="error", wrap=True)
        self.outcome = label(wrap=True)
        self._outcomes: dict[str, str] = {}
        self._roles: list[str] = []
        self._forms: dict[str, RoleForm] = {}
        self._general = self._general_forms()
        self._constants = ConstantsDialog(self.draft, self)
        self._constants.changed.connect(self._edited)
        self.tabs = QTabWidget()
        for role in self.draft.roles:
            self._add_tab(role)
        words = {SECOND_GAUGE: tr("A second gauge checks the first"), BALANCE: tr("A balance is connected")}
        self._optional = []
        for role in self.draft.optional_roles:
            box = QCheckBox(words[role])
            box.setObjectName(role.replace("_", "-"))
            box.setChecked(role in self._roles)
            box.toggled.connect(partial(self._fit, role))
            self._optional.append(box)
        self.tabs.currentChanged.connect(self._show_outcome)
        self.found = QListWidget()
        self.found.setAccessibleName(tr("Resources found"))
        self.found.itemActivated.connect(lambda item: self._forms[self.role].resource.setText(item.text()))
        self._search_note = label(tr("Nothing is searched for until you ask."), "muted", wrap=True)
        self._test = button(tr("Test connection"), self._try, "test")
        self._search = button(tr("Search for resources"), self._look_for_resources, "search")
        self._go = button("", self._choose_plan, "go-live", "primary")
        self._commission = button(tr("Commission…"), self._begin_commissioning, "commission")
        self._request_under_way, self._busy = BackgroundRequest(), False
        self._request_under_way.busy.connect(self._set_busy)
        self._lay_out()
        self._check()

    @property
    def role(self) -> str:
        """The role of the instrument whose tab is shown."""
        return self._roles[self.tabs.currentIndex()]

    def may_leave(self) -> bool:
        question = tr("The changes to this bench have not been saved.")
        return not self.draft.modified or agrees(self, question, tr("Discard them"))

    def shut_down(self) -> None:
        self._request_under_way.wait()

    def _lay_out(self) -> None:
        bar = row(
            button(tr("‹ Start"), self._navigator.go_home, "home"),
            label(self.title, "title"),
            self._file,
            None,
            button(tr("New"), lambda: self._replace(None), "new-bench"),
            button(tr("Open…"), self._open, "open-bench"),
            with_shortcut(button(tr("Save"), lambda: self._save(self.draft.path), "save-bench"), "Ctrl+S"),
            button(tr("Save as…"), lambda: self._save(None), "save-bench-as"),
            spacing=10,
        )
        side = holder(
            column(
                *self._general,
                *self._optional,
                button(tr("Constants of the rig…"), self._constants.open, "constants"),
                self._search,
                self._search_note,
                self.found,
                margin=12,
                spacing=10,
            ),
            "panel",
        )
        side.setFixedWidth(380)
        messages = button(
            tr("Messages…"), lambda: self._navigator.attempt(lambda: MessagesDialog(self).open()), "messages"
        )
        trial, foot = (
            row(self._test, self.outcome, spacing=12),
            row(self.problem, messages, self._commission, self._go, spacing=12),
        )
        trial.setStretch(1, 1)
        foot.setStretch(0, 1)
        layout = column(bar, row(side, column(self.tabs, trial), spacing=10), foot, margin=8, spacing=8)
        layout.setStretch(1, 1)
        self.setLayout(layout)

    def _general_forms(self) -> list[Form]:
        bench = Form(self.draft, tr("Bench"))
        bench.text(tr("Name"), "name", hint=tr("The file's name"))
        bench.text(tr("VISA library"), "visa", hint=tr("A vendor's, or else pyvisa-py (@py)"))
        bench.tick(tr("Live: reach the instruments at their addresses"), "mode", "live", "simulated")
        limits = Form(self.draft, tr("Limits"), "limits")
        limits.number(tr("Highest pressure / MPa"), "p_max_MPa")
        limits.number(tr("Rupture disc / MPa"), "disc_MPa", tr("Assumed from the limit"))
        limits.number(tr("Lowest temperature / K"), "T_min_K")
        limits.number(tr("Highest temperature / K"), "T_max_K")
        for title, key in (
            (tr("Fastest rise / (MPa/s)"), "p_rise_MPa_s"),
            (tr("Fastest rise / (K/s)"), "T_rise_K_s"),
        ):
            limits.number(title, key, value_as_text(Limits.model_fields[key].default))
        for form in (bench, limits):
            form.changed.connect(self._edited)
        return [bench, limits]

    def _add_tab(self, role: str) -> None:
        scroller = QScrollArea()
        scroller.setWidgetResizable(True)
        self._roles.append(role)
        self.tabs.addTab(scroller, role)
        self._build(role)

    def _fit(self, role: str, fitted: bool) -> None:
        """Add or remove an optional instrument, with its tab."""
        self.draft.fit(role, fitted)
        if fitted:
            self._add_tab(role)
            self.tabs.setCurrentIndex(len(self._roles) - 1)
        else:
            index = self._roles.index(role)
            del self._forms[self._roles.pop(index)]
            self._outcomes.pop(role, None)
            self.tabs.removeTab(index)
        self._check()

    def _build(self, role: str) -> None:
        """Build a role's form, and replace any earlier one. Its settings depend on the chosen driver."""
        scroller = self.tabs.widget(self._roles.index(role))
        assert isinstance(scroller, QScrollArea)
        if old := scroller.takeWidget():
            old.setParent(self)
            old.hide()
            old.deleteLater()
        self._forms[role] = form = RoleForm(self.draft, role)
        scroller.setWidget(form)
        form.driver_chosen.connect(lambda name: self._change_driver(role, name))
        for each in form.forms:
            each.changed.connect(lambda: self._edited(role))

    def _change_driver(self, role: str, name: str) -> None:
        self.draft.choose_driver(role, name)
        self._build(role)
        if choice := self._forms[role].findChild(QComboBox, f"instruments.{role}.driver"):
            choice.setFocus()
        self._edited(role)

    def _edited(self, role: str | None = None) -> None:
        if role:
            self._record(role, "", "")
        self._check()

    def _unreadable(self) -> list[str]:
        """Return the message for each field whose text cannot be parsed."""
        parts: list[ConstantsDialog | RoleForm] = [self._constants, *self._forms.values()]
        forms = [*self._general, *(form for each in parts for form in each.forms)]
        return [why for form in forms for why in form.unreadable.values()]

    def _check(self) -> None:
        """Show what is wrong with the bench, and enable only the buttons that can work."""
        problems = self._unreadable()
        try:
            self.draft.bench()
        except VirtualLabError as error:
            problems += reason(error).splitlines()
        self.problem.setText("\n".join(problems[:3]))
        live = self.draft.value(("mode",)) == "live"
        self._go.setText(tr("Choose a plan and go live…") if live else tr("Choose a plan…"))
        self._go.setEnabled(not problems and not self._busy)
        self._commission.setEnabled(self._go.isEnabled())
        self._test.setEnabled(not self._unreadable() and not self._busy)
        self._search.setEnabled(not self._busy)
        name = f"{self.draft.path.name:.50}" if self.draft.path else tr("New bench")
        self._file.setText(tr("{name} (not saved)", name=name) if self.draft.modified else name)

    def _set_busy(self, busy: bool) -> None:
        self._busy = busy
        self._check()

    def _try(self) -> None:
        """Ask the instrument of the shown tab for its identity."""
        role = self.role

        def failed(why: str) -> None:
            self._record(role, "✗", why)

        try:
            bench = self.draft.bench_for_trying(role)
        except VirtualLabError as error:
            failed(reason(error))
            return
        tried = self.draft.given(("instruments", role))

        def answered(identity: str) -> None:
            if tried != self.draft.given(("instruments", role)):
                return
            real = bench.hardware and not bench.instruments[role].simulated
            who = identity if real else tr("{identity} (simulated)", identity=identity)
            self._record(role, "✓", tr("Answered: {identity}", identity=who))

        self._record(role, "…", tr("Asking the instrument who it is"))
        self._request_under_way.start(lambda: connecting.try_connection(bench, role), answered, failed)

    def _record(self, role: str, mark: str, text: str) -> None:
        """Keep the outcome of a connection test, and mark the role's tab with it."""
        self._outcomes[role] = f"{mark} {text}".strip()
        self.tabs.setTabText(self._roles.index(role), f"{role} {mark}".strip())
        self._show_outcome()

    def _show_outcome(self) -> None:
        self.outcome.setText(self._outcomes.get(self.role, ""))

    def _look_for_resources(self) -> None:
        try:
            bench = self.draft.bench_for_trying(None)
        except VirtualLabError as error:
            self._search_note.setText(reason(error))
            return
        self.found.clear()
        self._search_note.setText(tr("Searching…"))
        self._request_under_way.start(
            lambda: connecting.search_resources(bench), self._list, self._search_note.setText
        )

    def _list(self, resources: list[str]) -> None:
        self.found.addItems(resources)
        self._search_note.setText(
            tr("Double-click one to give it to the instrument on show.")
            if resources
            else tr("None found. An address can still be typed in.")
        )

    def _open(self) -> None:
        name, _ = QFileDialog.getOpenFileName(self, tr("Open a bench"), "", tr("TOML files (*.toml)"))
        if name:
            self._replace(Path(name))

    def _replace(self, path: Path | None) -> None:
        try:
            self._navigator.edit_bench(self._method.rig, path)
        except VirtualLabError as error:
            self.problem.setText(reason(error))

    def _save(self, path: Path | None) -> bool:
        if self._unreadable():
            show_warning(self, tr("Not saved. {why}", why=self._unreadable()[0]))
            return False
        if path is None:
            offer = str(self.draft.path or f"my-{self.draft.rig}.toml")
            name, _ = QFileDialog.getSaveFileName(
                self, tr("Save the bench"), offer, tr("TOML files (*.toml)")
            )
            if not name:
                return False
            path = Path(name)
        self._navigator.attempt(lambda: self.draft.save(path))
        self._check()
        return self.draft.path == path and not self.draft.modified

    def _saved_path(self) -> Path | None:
        """Save the bench if it is new or changed, and return its path. Return None if it was not saved."""
        saved = (self.draft.path and not self.draft.modified) or self._save(self.draft.path)
        return self.draft.path if saved else None

    def _begin_commissioning(self) -> None:
        if path := self._saved_path():
            self._navigator.attempt(lambda: self._navigator.commission(path))

    def _choose_plan(self) -> None:
        if path := self._saved_path():
            self._navigator.choose_plan(self._method.rig, path, live=self.draft.bench().live)
