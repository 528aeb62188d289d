"""The operator's panel, with the controls, hand actions and tasks that the rig's method declares."""

from collections.abc import Sequence
from functools import partial

from PyQt6.QtCore import Qt, pyqtSignal
from PyQt6.QtWidgets import QCheckBox, QGridLayout, QScrollArea, QWidget

from ui.desktop.common.numbers import NumberField
from ui.desktop.common.text import tr, translated
from ui.desktop.common.widgets import Choice, button, column, holder, label, row, tip
from virtuallab.engine.lab import Control, Task
from virtuallab.engine.panel import HandAction
from virtuallab.engine.updates import EngineState, Status


def operator_in_control(status: Status) -> bool:
    """Return whether the operator has control: in manual operation, or while the procedure is paused."""
    return status.state is EngineState.MANUAL or (status.state is EngineState.RUNNING and status.paused)


def hand_actions_allowed(status: Status) -> bool:
    """Return whether the operator may carry out hand actions.

    They are also allowed during an alarm, because a valve may have to be turned before the alarm can be
    acknowledged.
    """
    return operator_in_control(status) or (bool(status.alarms) and not status.state.ended)


class ControlSwitch(QCheckBox):
    """A check box that shows the state that the engine reports. A click only requests the other state."""

    def nextCheckState(self) -> None:
        pass


class OperatorPanel(QScrollArea):
    """The panel with a field or a switch for each control, and a widget for each hand action and task.

    It sends nothing to the rig itself: it emits signals, which the control room passes to the session.
    """

    set_control = pyqtSignal(str, float, arguments=["key", "value"])
    do_by_hand = pyqtSignal(str, str, arguments=["key", "value"])
    start_task = pyqtSignal(str, arguments=["key"])
    refused = pyqtSignal(str, arguments=["reason"])

    def __init__(
        self, controls: Sequence[Control], actions: Sequence[HandAction], tasks: Sequence[Task]
    ) -> None:
        """Build the panel. `actions` are the hand actions that cannot be clicked in the schematic."""
        super().__init__()
        self._fields: dict[str, NumberField] = {}
        self._switches: dict[str, ControlSwitch] = {}
        self._positions: dict[str, Choice] = {}
        self._hint = label(kind="muted", wrap=True)
        self._controls = holder(column(label(tr("Instruments"), "heading"), self._control_grid(controls)))
        self._hands = holder(column(label(tr("At the rig"), "heading"), self._hand_grid(actions)))
        buttons = [
            button(translated(task.label), partial(self.start_task.emit, task.key), f"task:{task.key}")
            for task in tasks
        ]
        self._tasks = holder(column(label(tr("Tasks"), "heading"), *buttons, spacing=4))
        content = column(self._controls, self._hands, self._tasks, self._hint, None, margin=6, spacing=10)
        self.setWidget(holder(content, "clear"))
        self._tasks.setVisible(bool(tasks))
        self._hands.setVisible(bool(actions))
        self.setWidgetResizable(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setMinimumWidth(content.minimumSize().width() + 16)

    def follow(self, status: Status) -> None:
        """Show the current settings, and enable only what the operator may use in this state."""
        self._controls.setEnabled(operator_in_control(status) and not status.alarms)
        self._hands.setEnabled(hand_actions_allowed(status))
        self._tasks.setEnabled(status.state is EngineState.MANUAL and not status.alarms)
        locked = status.state is EngineState.RUNNING and not status.paused
        self._hint.setText(tr("The procedure is in control. Pause it to step in.") if locked else "")
        for key, field in self._fields.items():
            if key in status.settings:
                field.follow(status.settings[key])
        for key, switch in self._switches.items():
            switch.setChecked(bool(status.settings.get(key)))
        for key, choice in self._positions.items():
            choice.setCurrentIndex(choice.findData(status.declared.get(key)))

    def _control_grid(self, controls: Sequence[Control]) -> QGridLayout:
        grid = QGridLayout()
        grid.setColumnStretch(0, 1)
        for index, control in enumerate(controls):
            name = translated(control.label)
            if control.unit is None:
                switch = self._switches[control.key] = ControlSwitch(name)
                switch.setObjectName(f"control:{control.key}")
                switch.clicked.connect(lambda on, key=control.key: self.set_control.emit(key, float(not on)))
                grid.addWidget(switch, index, 0, 1, 3)
                continue
            field = self._fields[control.key] = NumberField(
                name, control.low, control.high, control.unit, control.decimals
            )
            field.setObjectName(f"control:{control.key}")
            field.setFixedWidth(field.fontMetrics().horizontalAdvance("0000.0000"))
            field.suggest(control.default)
            field.entered.connect(partial(self.set_control.emit, control.key))
            field.refused.connect(self.refused)
            grid.addWidget(label(f"{name} / {control.unit}", wrap=True), index, 0)
            grid.addWidget(field, index, 1)
            grid.addWidget(button(tr("Set"), field.send, f"set:{control.key}"), index, 2)
        return grid

    def _hand_grid(self, actions: Sequence[HandAction]) -> QGridLayout:
        grid = QGridLayout()
        grid.setSpacing(4)
        for index, action in enumerate(actions):
            grid.addWidget(self._hand_widget(action), index, 0)
        return grid

    def _hand_widget(self, action: HandAction) -> QWidget:
        """Return a button for a hand action with one choice, and a drop-down list for one with several."""
        name, key = translated(action.label), action.key
        if len(action.choices) == 1:
            [(value, instruction)] = action.choices.items()
            widget = button(name, partial(self.do_by_hand.emit, key, value), f"hand:{key}")
            widget.setToolTip(tip(translated(instruction)))
            return widget
        choice = Choice(f"choice:{key}", name)
        choice.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        for index, (value, instruction) in enumerate(action.choices.items()):
            choice.addItem(translated(value) if action.resting else value, value)
            choice.setItemData(index, tip(translated(instruction)), Qt.ItemDataRole.ToolTipRole)

        def do() -> None:
            self.do_by_hand.emit(key, choice.currentData())

        if action.resting:
            self._positions[key] = choice
            choice.activated.connect(do)
            return holder(row(label(name), choice))
        return holder(row(choice, button(name, do, f"hand:{key}")))
