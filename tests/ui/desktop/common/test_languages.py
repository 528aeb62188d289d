import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PyQt6.QtCore import QLocale
from PyQt6.QtGui import QAction
from PyQt6.QtWidgets import QAbstractButton, QDialogButtonBox, QMessageBox

from tools import translations
from ui.desktop.common import languages, storage
from ui.desktop.common.text import tr, translated
from ui.desktop.window import MainWindow
from virtuallab.base.errors import InputError
from virtuallab.base.text import translatable, translatable_literal

CATALOGUE = translations.read()


@pytest.fixture(autouse=True)
def back_to_english(qapp, monkeypatch):
    monkeypatch.delenv(languages.OVERRIDE, raising=False)
    monkeypatch.setattr(QLocale, "system", lambda: QLocale("en_GB"))
    yield
    languages.install("en")


def test_every_text_is_translated():
    assert [source for source in translations.sources() if not CATALOGUE.get(source)] == []


def test_translations_keep_placeholders_and_mnemonics():
    for source, spanish in CATALOGUE.items():
        assert translations.placeholders(spanish) == translations.placeholders(source), source
        assert spanish.count("&") == source.count("&"), source


def test_the_compiled_file_agrees_with_the_catalogue():
    languages.install("es")
    assert {source: translated(translatable_literal(source)) for source in CATALOGUE} == CATALOGUE


def test_split_and_conditional_literals_are_extracted():
    code = 'translatable("a " "b"); words.tr("c" if x else "d"); tr(name); print("e")'
    assert list(translations.templates(code)) == ["a b", "c", "d"]


def test_fill_refuses_changed_placeholders_and_stale_numbers():
    catalogue = {"Fall {n}": "", "Bath": "", "Oven": "Horno"}
    assert len(translations.fill(catalogue, {"0": "Caída {m}", "1": "Baño", "2": "Otro"})) == 2
    assert catalogue == {"Fall {n}": "", "Bath": "Baño", "Oven": "Horno"}


def test_the_window_speaks_spanish(qtbot, monkeypatch):
    monkeypatch.setenv(languages.OVERRIDE, "es")
    languages.install_saved()
    qtbot.addWidget(window := MainWindow())
    assert window.menuBar().actions()[0].text() == "&Archivo"
    assert "Operar a mano" in {button.text() for button in window.findChildren(QAbstractButton)}
    assert "Cancelar" in QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, window).buttons()[0].text()


def test_phrases_and_stored_labels_are_translated():
    languages.install("es")
    assert translated(translatable("Open: {valve}", valve=translatable("Fill valve"))) == "Abrir: V. llenado"
    assert translated("Reproducibility") == "Reproducibilidad"
    assert translated("Fall {n}") == "Fall {n}"


def test_other_text_is_left_alone():
    languages.install("es")

    @settings(derandomize=True, max_examples=100, deadline=None)
    @given(st.text("{}%n\0\udc80ñ₂ "))
    def check(text):
        assert translated(text) == translated(translatable_literal(text)) == text

    check()


def test_the_menu_saves_the_choice_for_the_next_start(user, monkeypatch):
    notices = []
    monkeypatch.setattr(QMessageBox, "information", lambda *arguments: notices.append(arguments[2]))
    user.window.findChild(QAction, "language_es").trigger()
    assert notices[0].startswith("El idioma")
    assert tr("Bath") == "Bath"
    languages.install_saved()
    assert tr("Bath") == "Baño"


def test_environment_beats_saved_choice_beats_system(monkeypatch):
    assert languages.chosen() == "en"
    monkeypatch.setattr(QLocale, "system", lambda: QLocale("es_MX"))
    assert languages.chosen() == "es"
    storage.preferences().setValue("language", "en")
    assert languages.chosen() == "en"
    monkeypatch.setenv(languages.OVERRIDE, "es_ES")
    assert languages.chosen() == "es"
    monkeypatch.setenv(languages.OVERRIDE, "fr")
    with pytest.raises(InputError, match="en or es"):
        languages.chosen()
