"""The file dialogs that ask where to export, and in which format."""

from pathlib import Path

from PyQt6.QtWidgets import QFileDialog, QWidget

from ui.desktop.common.text import tr, translated
from ui.desktop.common.widgets import agrees
from virtuallab.base.text import translatable

FORMAT_NAMES = {
    ".csv": translatable("CSV table"),
    ".xlsx": translatable("Excel workbook"),
    ".xml": translatable("ThermoML"),
    ".html": translatable("Report"),
    ".tex": translatable("Tables for a paper, LaTeX"),
    ".docx": translatable("Tables for a paper, Word"),
    ".png": translatable("PNG figure"),
    ".svg": translatable("SVG figure"),
}


def choose_export(parent: QWidget, suggestion: Path) -> Path | None:
    """Ask for a file in any of the export formats. Return None if the user cancels."""
    from virtuallab.reports.exporting import FORMATS

    return _choose(
        parent, suggestion, {ending: translated(FORMAT_NAMES.get(ending, ending)) for ending in FORMATS}
    )


def choose_file(parent: QWidget, suggestion: Path, kind: str) -> Path | None:
    """Ask for a file with the same ending as `suggestion`. Return None if the user cancels.

    `kind` is the name of that format in the dialog.
    """
    return _choose(parent, suggestion, {suggestion.suffix: kind})


def _choose(parent: QWidget, suggestion: Path, kinds: dict[str, str]) -> Path | None:
    """Ask for a file to write or replace. A typed ending that is in `kinds` overrides the chosen format."""
    endings = {f"{kind} (*{ending})": ending for ending, kind in kinds.items()}
    name, kind = QFileDialog.getSaveFileName(parent, tr("Export"), str(suggestion), ";;".join(endings))
    if not name or Path(name).suffix.lower() in kinds:
        return Path(name) if name else None
    out = Path(name + endings.get(kind, next(iter(kinds))))
    # The dialog only asked about replacing the name as typed, without the added ending.
    if out.exists() and not agrees(parent, tr("{name} already exists.", name=out.name), tr("Replace")):
        return None
    return out
