"""The light and dark themes, and the style sheet.

Both are mostly grey, so that colour stands out where it shows a state or an alarm. A widget chooses its style
with the Qt property `kind`.
"""

from dataclasses import asdict, dataclass
from string import Template

from PyQt6.QtGui import QColor, QPalette
from PyQt6.QtWidgets import QApplication


@dataclass(frozen=True)
class Theme:
    """The colours of a theme, as "#rrggbb".

    `window`, `panel` and `raised` are backgrounds, `line` is for borders, and `metal` for pipes and axes. A
    `_wash` is the faint background that goes with a colour. `series` holds the colours of a plot's curves.
    """

    window: str
    panel: str
    raised: str
    line: str
    metal: str
    text: str
    muted: str
    accent: str
    accent_wash: str
    liquid: str
    warning: str
    warning_wash: str
    alarm: str
    alarm_wash: str
    series: tuple[str, ...]


# fmt: off
LIGHT = Theme(
    window="#e9ecef", panel="#fbfcfd", raised="#f0f3f5", line="#d0d6dc", metal="#75818d",
    text="#1d2730", muted="#5a6672", accent="#17669f", accent_wash="#dfedf8", liquid="#3b97dc",
    warning="#8f5a00", warning_wash="#fcf0d6", alarm="#b9271f", alarm_wash="#fce3e0",
    series=("#17669f", "#c8620a", "#13866a", "#a9478a", "#6657c2", "#7d7114"),
)
DARK = Theme(
    window="#14181d", panel="#1e242b", raised="#29313a", line="#39434e", metal="#8794a1",
    text="#e3e9ee", muted="#9ca9b5", accent="#6cb6ee", accent_wash="#1e3547", liquid="#3f9fe6",
    warning="#f0bb58", warning_wash="#3b3119", alarm="#ff8a80", alarm_wash="#47211f",
    series=("#6cb6ee", "#f2a25a", "#56cfa9", "#e592c8", "#a99ef2", "#d3c75f"),
)
# fmt: on

STYLE = Template("""
QFrame[kind=panel] { background: $panel; border: 1px solid $line; border-radius: 8px; }
QLabel[kind=display] { font-size: 24pt; font-weight: 600; }
QLabel[kind=title] { font-size: 13pt; font-weight: 600; }
QLabel[kind=heading] { color: $muted; font-weight: 600; }
QLabel[kind=muted] { color: $muted; }
QLabel[kind=error] { color: $alarm; }
QLabel[kind=now] { background: $accent_wash; border-radius: 5px; padding: 6px; }
QLabel[kind=simulated], QLabel[kind=live] { font-weight: 700; border-radius: 4px; padding: 4px 10px; }
QLabel[kind=simulated] { color: $accent; background: $accent_wash; border: 1px solid $accent; }
QLabel[kind=live] { color: $panel; background: $warning; }
QFrame[kind=live-frame] { border: 4px dashed $warning; }
QFrame[kind=alarm] { background: $alarm_wash; border: 2px solid $alarm; border-radius: 6px; }
QFrame[kind=warning] { background: $warning_wash; border: 1px solid $warning; border-radius: 6px; }
QFrame[kind=prompt] { background: $accent_wash; border: 1px solid $accent; border-radius: 6px; }
QFrame[kind=ring] { border: 3px solid $accent; border-radius: 8px; }
QScrollArea[kind=bare], QScrollArea[kind=bare] > QWidget > QWidget { background: transparent; }
QPushButton { background: $raised; border: 1px solid $line; border-radius: 5px; padding: 4px 10px; }
QPushButton:hover { border-color: $metal; }
QPushButton:pressed, QPushButton:checked { background: $accent_wash; border-color: $accent; }
QPushButton[kind=primary] { background: $accent; border-color: $accent; color: $panel; font-weight: 600; }
QPushButton[kind=stop] { color: $alarm; border-color: $alarm; font-weight: 600; }
QPushButton[kind=activity] { background: $panel; font-size: 12pt; min-height: 62px; border-radius: 8px; }
QPushButton[kind=activity]:checked { background: $accent_wash; border-color: $accent; font-weight: 600; }
QListView#rigs::item { padding: 7px 6px; }
QPushButton:focus { border: 2px solid $text; padding: 3px 9px; outline: none; }
QPushButton:disabled { background: transparent; border-color: $line; color: $metal; }
QLineEdit { background: $panel; border: 1px solid $line; border-radius: 4px; padding: 3px 5px; }
QLineEdit:focus { border-color: $accent; }
QLineEdit[refused=true] { border-color: $alarm; background: $alarm_wash; }
QProgressBar { background: $line; border: none; border-radius: 3px; max-height: 6px; }
QProgressBar::chunk { background: $accent; border-radius: 3px; }
QTabWidget::pane { background: $panel; border: 1px solid $line; border-radius: 8px; padding: 4px; }
QTabWidget#details::pane { border: none; padding: 0; }
QTabBar::tab { color: $muted; padding: 5px 14px; border-bottom: 2px solid transparent; }
QTabBar::tab:selected { color: $text; border-bottom-color: $accent; }
QTabBar::tab:focus { background: $accent_wash; }
QTableView, QListView, QPlainTextEdit, QScrollArea { background: $panel; border: none; }
QScrollArea > QWidget > QWidget[kind=clear] { background: $panel; }
QHeaderView::section { background: $panel; color: $muted; border: none; border-bottom: 1px solid $line;
    padding: 3px 6px; }
QTableView::item { padding: 0 5px; }
QTableView::item:selected { background: $accent_wash; color: $text; }
QCheckBox::indicator:unchecked { width: 12px; height: 12px; border: 1px solid $metal; border-radius: 2px; }
QScrollBar { background: transparent; }
QScrollBar:vertical { width: 10px; }
QScrollBar:horizontal { height: 10px; }
QScrollBar::handle { background: $line; border-radius: 3px; margin: 2px; min-width: 6px; min-height: 24px; }
QScrollBar::handle:hover { background: $metal; }
QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: transparent; }
QSplitter::handle { background: transparent; }
""")

_current = LIGHT


def current() -> Theme:
    """Return the theme in use."""
    return _current


def apply(theme: Theme) -> None:
    """Apply a theme to the whole application, and call `restyle` on every widget that has that method."""
    global _current
    application: object = QApplication.instance()
    assert isinstance(application, QApplication)
    if theme is _current and application.styleSheet():
        return
    _current = theme
    if not application.styleSheet():
        application.setStyle("Fusion")
    role = QPalette.ColorRole
    palette = QPalette(QColor(theme.raised), QColor(theme.window))
    for colour, roles in (
        (theme.text, (role.WindowText, role.Text, role.ButtonText, role.HighlightedText, role.ToolTipText)),
        (theme.panel, (role.Base, role.ToolTipBase)),
        (theme.raised, (role.AlternateBase,)),
        (theme.accent_wash, (role.Highlight,)),
        (theme.metal, (role.PlaceholderText,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(theme.metal))
    application.setPalette(palette)
    application.setStyleSheet(STYLE.substitute(asdict(theme)))
    for widget in application.allWidgets():
        if restyle := getattr(widget, "restyle", None):
            restyle()
