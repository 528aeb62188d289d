"""The language of the window: which one is chosen, and loading its translation."""

import os
from functools import partial
from pathlib import Path

from PyQt6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator
from PyQt6.QtGui import QAction, QActionGroup
from PyQt6.QtWidgets import QMenu, QMessageBox, QWidget

from ui.desktop.common.storage import preferences
from ui.desktop.common.text import tr
from virtuallab.base.errors import InputError

LANGUAGES = {"en": "English", "es": "Español"}
TRANSLATIONS = Path(__file__).parent / "translations"
OVERRIDE = "VIRTUALLAB_LANGUAGE"

_installed: list[QTranslator] = []


def chosen() -> str:
    """Return the language from the environment, else the saved one, else the system's, else English."""
    if asked := os.environ.get(OVERRIDE):
        if (code := asked[:2].lower()) not in LANGUAGES or asked[2:3].isalpha():
            raise InputError(f"{OVERRIDE}: there is no language {asked!r}. Use {' or '.join(LANGUAGES)}.")
        return code
    candidates: tuple[str, str] = (
        str(preferences().value("language", "")),
        QLocale.system().name().partition("_")[0],
    )
    return next((code for code in candidates if code in LANGUAGES), "en")


def install(code: str) -> None:
    """Use a language for all text made from now on."""
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    if code == "en":
        return
    # Qt's own translation covers the standard buttons and the file dialog.
    qt_folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    for path in (Path(qt_folder, f"qtbase_{code}.qm"), *sorted(TRANSLATIONS.glob(f"*_{code}.qm"))):
        translator = QTranslator()
        if translator.load(str(path)):
            QCoreApplication.installTranslator(translator)
            _installed.append(translator)


def in_use() -> str:
    """Return the two-letter code of the language that is installed."""
    return _installed[-1].language()[:2] if _installed else "en"


def install_saved() -> None:
    """Install the language that `chosen` returns."""
    install(chosen())


def add_language_menu(menu: QMenu, window: QWidget) -> None:
    """Add a submenu in which the user chooses the language for the next start."""
    submenu = QMenu(tr("&Language"), menu)
    menu.addMenu(submenu)
    group = QActionGroup(submenu)
    current = chosen()
    for code, name in LANGUAGES.items():
        action = QAction(name, group)
        action.setObjectName(f"language_{code}")
        action.setCheckable(True)
        action.setChecked(code == current)
        action.triggered.connect(partial(_choose, window, code, current))
        submenu.addAction(action)


def _choose(window: QWidget, code: str, current: str, _checked: bool = False) -> None:
    preferences().setValue("language", code)
    if code == current:
        return
    # Rebuilding the window would end a run in progress. The notice is in the language just asked for.
    install(code)
    notice = tr("The language changes the next time Virtual Lab starts.")
    install(current)
    QMessageBox.information(window, "Virtual Lab", notice)
