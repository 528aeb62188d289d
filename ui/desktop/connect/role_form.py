"""The form for everything that a bench file says of one instrument."""

from PyQt6.QtCore import pyqtSignal
from PyQt6.QtWidgets import QWidget

from ui.desktop.common.form import Form
from ui.desktop.common.numbers import parse_numbers
from ui.desktop.common.text import tr
from ui.desktop.common.widgets import Choice, column, label, row
from virtuallab.instruments.catalogue import driver_class
from virtuallab.planning.bench_editing import BenchDraft, value_as_text, value_from_text


class RoleForm(QWidget):
    """Edits one instrument's driver, address, serial settings, certificate and driver settings."""

    driver_chosen = pyqtSignal(str, arguments=["name"])

    def __init__(self, draft: BenchDraft, role: str) -> None:
        super().__init__()
        table, kind = ("instruments", role), draft.roles[role]
        chosen = draft.value((*table, "driver"))
        classes = {name: found for name in draft.drivers(role) if (found := driver_class(name, kind))}
        driver = Choice(f"instruments.{role}.driver", tr("Driver"))
        for name, each in classes.items():
            driver.addItem(f"{name}: {each.MODEL}", name)
        driver.setMinimumContentsLength(16)
        driver.setSizeAdjustPolicy(driver.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        driver.setCurrentIndex(driver.findData(chosen))
        driver.currentIndexChanged.connect(lambda: self.driver_chosen.emit(driver.currentData()))

        connection = Form(draft, tr("Connection"), *table)
        connection.rows.addRow(label(tr("Driver")), driver)
        example = draft.inherited((*table, "resource"))
        hint = tr("Such as {resource}", resource=example) if example else ""
        self.resource = connection.text(tr("VISA resource"), "resource", hint=hint)
        connection.number(tr("Timeout / s"), "timeout_s", "2")
        connection.tick(tr("Leave this instrument to the simulator"), "simulated")

        line = Form(draft, tr("Serial line"), *table, "line")
        line.number(tr("Baud rate"), "baud_rate", tr("As the driver has it"))
        line.choice(tr("Data bits"), "data_bits", (7, 8))
        line.choice(tr("Parity"), "parity", ("none", "even", "odd"))
        line.choice(tr("Stop bits"), "stop_bits", (1, 2))
        line.choice(tr("Flow control"), "flow_control", ("none", "xon_xoff", "rts_cts", "dtr_dsr"))

        certificate = Form(draft, tr("Calibration certificate"), *table, "certificate")
        certificate.text(tr("Reference"), "reference")
        certificate.text(tr("Due"), "due", value_from_text, tr("Year-month-day"))
        certificate.number(tr("U (k = 2)"), "U", "0")
        certificate.number(tr("Relative U"), "U_relative", "0")
        certificate.number(tr("Resolution"), "resolution", "0")
        certificate.text(tr("Polynomial"), "polynomial", parse_numbers, "c₀  c₁  c₂ …")

        settings = Form(draft, tr("Driver settings"), *table, "settings")
        known = isinstance(chosen, str) and chosen in classes
        options = classes[chosen].Options.model_fields if known else {}
        for key, option in options.items():
            plain = isinstance(option.default, str | int | float)
            hint = (
                tr("Required") if option.is_required() else value_as_text(option.default if plain else None)
            )
            settings.text(key, key, str if option.annotation in (str, str | None) else value_from_text, hint)
        if not options:
            settings.rows.addRow(label(tr("This driver has none."), "muted"))

        self.forms = [connection, line, certificate, settings]
        left, right = (
            column(connection, line, None, spacing=14),
            column(certificate, settings, None, spacing=14),
        )
        layout = row(left, right, margin=8, spacing=24)
        layout.setStretch(0, 1)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.setProperty("kind", "clear")
