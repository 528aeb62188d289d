"""The form for a bench's constants. Its keys, units and help come from the rig's own declaration."""

from itertools import groupby

from PyQt6.QtCore import pyqtSignal
from PyQt6.QtWidgets import QDialog, QScrollArea, QWidget

from ui.desktop.common.form import Form, plain_number
from ui.desktop.common.text import reason, tr, translated
from ui.desktop.common.widgets import button, column, holder, label, row
from virtuallab.base.errors import InputError
from virtuallab.methods.register import rig_of
from virtuallab.planning.bench_editing import BenchDraft

FIELD_WIDTH, TITLE_WIDTH = 110, 270


class ConstantsDialog(QDialog):
    """Edits ``[constants]`` in a bench draft. An empty field shows the value that is then assumed."""

    changed = pyqtSignal(arguments=[])

    def __init__(self, draft: BenchDraft, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Constants of the rig"))
        self.resize(1000, 620)
        self._draft, self.problem = draft, label(kind="error", wrap=True)
        self.forms: list[Form] = []
        self._fields = {}
        descriptions = rig_of(draft.rig).constants.descriptions()
        for purpose, group in groupby(descriptions, lambda each: each.purpose):
            self.forms.append(form := Form(draft, translated(purpose.value), "constants"))
            form.changed.connect(self._edited)
            for each in group:
                title = f"{each.key} / {each.unit}" if each.unit else each.key
                field = self._fields[each.key] = form.text(title, each.key, plain_number)
                field.setFixedWidth(FIELD_WIDTH)
                field.setAccessibleDescription(translated(each.help))
                if title_label := form.rows.labelForField(field):
                    title_label.setMinimumWidth(TITLE_WIDTH)
                form.beside(field, label(translated(each.help), "muted", wrap=True))
        scroller = QScrollArea()
        scroller.setWidgetResizable(True)
        scroller.setWidget(holder(column(*self.forms, None, margin=8, spacing=14), "clear"))
        about = label(tr("An empty field takes the value that it shows in grey."), wrap=True)
        foot = row(self.problem, button(tr("Close"), self.accept, "close-constants", "primary"))
        foot.setStretch(0, 1)
        self.setLayout(column(about, scroller, foot, margin=12, spacing=8))

    def open(self) -> None:
        self._refresh()
        super().open()

    def _edited(self) -> None:
        self._refresh()
        self.changed.emit()

    def _refresh(self) -> None:
        problems = [why for form in self.forms for why in form.unreadable.values()]
        try:
            for key, value in self._draft.constants().items():
                self._fields[key].setPlaceholderText(f"{value:.10g}")
        except InputError as error:
            problems.append(reason(error))
        self.problem.setText("\n".join(problems))
