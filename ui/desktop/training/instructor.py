"""The instructor's window during an exercise. It shows the true state, so it belongs on another screen."""

from functools import partial

from PyQt6.QtCore import Qt, QTimer
from PyQt6.QtWidgets import QDoubleSpinBox, QFrame, QGridLayout, QPlainTextEdit, QSpinBox, QWidget

from ui.desktop.common.text import NO_VALUE, clock, shown_reading, tr, translated
from ui.desktop.common.widgets import TextTable, button, column, label, row, tip
from virtuallab.training.attempt import Attempt
from virtuallab.training.exercise import emergencies_of


class InstructorWindow(QFrame):
    """A window that compares true values with readings, injects and clears faults, and lists events."""

    def __init__(self, parent: QWidget, attempt: Attempt) -> None:
        super().__init__(parent)
        self.setWindowFlag(Qt.WindowType.Window)
        self.setWindowTitle(tr("Instructor"))
        self._attempt, self._channels = attempt, {each.key: each for each in attempt.method.channels}
        self.truth = TextTable("truth", [tr("Quantity"), tr("Truth"), tr("Reading")], [0])
        self.severity, self.ramp = QDoubleSpinBox(), QSpinBox()
        self.severity.setRange(0.1, 3)
        self.severity.setSingleStep(0.25)
        self.severity.setValue(1)
        self.severity.setAccessibleName(tr("Severity"))
        self.ramp.setRange(0, 600)
        self.ramp.setSuffix(" min")
        self.ramp.setAccessibleName(tr("Ramp"))
        self.states, grid = {}, QGridLayout()
        for index, (name, fault) in enumerate(
            {**attempt.faults, **emergencies_of(attempt.exercise.rig)}.items()
        ):
            self.states[name], title = label(kind="heading"), label(translated(fault.label))
            title.setToolTip(tip(translated(fault.cause)))
            inject = button(tr("Inject"), partial(self._inject, name), f"inject:{name}")
            for place, widget in enumerate(
                (
                    title,
                    self.states[name],
                    inject,
                    button(tr("Clear"), partial(attempt.clear, name), f"clear:{name}"),
                )
            ):
                grid.addWidget(widget, index, place)
        grid.setColumnStretch(0, 1)
        self.happenings = QPlainTextEdit()
        self.happenings.setReadOnly(True)
        self.happenings.setPlaceholderText(tr("Accidents and diagnoses appear here."))
        sample = label(tr("The sample was {name}", name=attempt.true_sample) if attempt.true_sample else "")
        how = row(label(tr("Severity")), self.severity, label(tr("Ramp")), self.ramp, None)
        self.truth.setFixedHeight(4 * (self.fontMetrics().height() + 8))
        self.setLayout(column(self.truth, sample, how, grid, self.happenings, margin=12))
        self.resize(480, 560)
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._follow)
        self._timer.start(300)

    def _inject(self, name: str) -> None:
        self._attempt.inject(name, self.severity.value(), 60.0 * self.ramp.value())

    def _follow(self) -> None:
        instructor_view = self._attempt.instructor_view
        self.truth.fill(
            [
                [
                    f"{translated(each.label)} / {each.unit}",
                    *(
                        shown_reading(value[key], each.decimals)
                        for value in (instructor_view.truth, instructor_view.readings)
                    ),
                ]
                for key, each in self._channels.items()
                if key in instructor_view.truth
            ]
        )
        for name, state in self.states.items():
            state.setText(
                f"{instructor_view.severities[name]:.2f}" if name in instructor_view.severities else NO_VALUE
            )
        text = "\n".join(
            f"{clock(time_s)}  {translated(what)}" for time_s, what in instructor_view.happenings
        )
        if text != self.happenings.toPlainText():
            self.happenings.setPlainText(text)
