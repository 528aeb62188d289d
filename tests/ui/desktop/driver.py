"""Works the real widgets as a user would, on any rig."""

from PyQt6.QtCore import Qt, QTimer
from PyQt6.QtWidgets import QApplication, QCheckBox, QMessageBox, QWidget

from tests.waiting import PATIENCE_S
from ui.desktop.bench.plan_dialog import PlanDialog
from ui.desktop.start.activities import ACTIVITIES
from virtuallab.engine.updates import EngineState
from virtuallab.methods.register import RIGS

PATIENCE_MS = 1000 * PATIENCE_S


def lay_out(window):
    """Let the widgets take their places. One layout can set off the next, and plots scale when painted."""
    for _ in range(3):
        QApplication.processEvents()
        window.grab()


class Driver:
    def __init__(self, qtbot, window):
        self.qtbot, self.window = qtbot, window

    @property
    def page(self):
        return self.window.page

    @property
    def status(self):
        return self.page.status

    def find(self, name):
        return self.page.findChild(QWidget, name) or self.window.findChild(QWidget, name)

    def until(self, test):
        self.qtbot.waitUntil(lambda: bool(test()), timeout=PATIENCE_MS)

    def click(self, name):
        widget = self.find(name)
        assert widget is not None, f"no widget named {name}"
        self.qtbot.waitUntil(lambda: widget.isVisible() and widget.isEnabled(), timeout=PATIENCE_MS)
        if isinstance(widget, QCheckBox):
            self.qtbot.keyClick(widget, Qt.Key.Key_Space)
        else:
            self.qtbot.mouseClick(widget, Qt.MouseButton.LeftButton)

    def go(self, way, rig=None):
        """From the start page."""
        self.click("job:" + next(job.key for job in ACTIVITIES if way in [each.key for each in job.buttons]))
        if rig:
            self.page.rigs.setCurrentRow(RIGS.index(rig))
        self.click(f"way:{way}")

    def type(self, field, text):
        field.selectAll()
        self.qtbot.keyClicks(field, text)

    def choose(self, name, text):
        choice = self.find(name)
        assert choice.findText(text) >= 0, f"{name} does not offer {text}"
        choice.setCurrentIndex(choice.findText(text))

    def fill_plan(self, rig, sample, temperatures, pressures, manual=False):
        self.go("plan", rig)
        dialog = self.window.findChild(PlanDialog)
        self.type(dialog.sample.lineEdit(), sample)
        self.type(dialog.temperatures, temperatures)
        self.type(dialog.pressures, pressures)
        dialog.manual.setChecked(manual)
        return dialog

    def start(self, rig, sample, temperatures, pressures, manual=False):
        dialog = self.fill_plan(rig, sample, temperatures, pressures, manual)
        self.click("start")
        assert self.page is not self.window.start_page, dialog.problem.text()
        self.until(lambda: self.status and self.status.state is not EngineState.CONNECTING)

    def finish(self):
        self.choose("speed", "Full speed")
        self.until(lambda: self.status.state.ended)
        assert self.status.state is EngineState.COMPLETED, self.status.error

    def wait_lab(self, seconds):
        end_s = self.status.time_s + seconds
        self.until(lambda: self.status.time_s > end_s or self.status.state.ended)

    def settle(self):
        """Wait until the window shows the outcome of all that has been asked."""
        asked_at = []
        self.page.session.submit(lambda lab: asked_at.append(lab.now() + 2 * lab.poll_s))
        self.until(lambda: asked_at and self.status.time_s > asked_at[0])
        self.until(lambda: self.status.state is not EngineState.RUNNING)
        assert not self.status.alarms

    def hand(self, key, value):
        if self.find(f"choice:{key}"):
            self.choose(f"choice:{key}", value)
        if clickable := [name for name in (f"part:{key}", f"hand:{key}") if self.find(name)]:
            self.click(clickable[0])
        else:
            self.find(f"choice:{key}").activated.emit(0)
        self.until(lambda: self.status.declared.get(key) == value)

    def set(self, key, text):
        field = self.find(f"control:{key}")
        self.type(field, text)
        self.qtbot.keyClick(field, Qt.Key.Key_Return)
        self.until(lambda: self.status.settings.get(key) == float(text.replace(",", ".")))

    def switch(self, key, on):
        if self.find(f"control:{key}").isChecked() != on:
            self.click(f"control:{key}")
        self.until(lambda: bool(self.status.settings.get(key)) == on)

    def task(self, key):
        self.click(f"task:{key}")
        self.settle()

    def answer_next_question(self, text):
        def answer():
            box = QApplication.activeModalWidget()
            assert isinstance(box, QMessageBox)
            next(each for each in box.buttons() if each.text().replace("&", "") == text).click()

        QTimer.singleShot(0, answer)

    def results(self):
        """The value in each row of the results table, as it is shown."""
        table = self.page.results.table
        return [table.item(row, 2).text() for row in range(table.rowCount())]

    def visit_every_tab(self):
        for index in range(self.page.tabs.count()):
            self.page.tabs.setCurrentIndex(index)
            self.window.grab()
