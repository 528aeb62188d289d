"""Checks that a window can open on this computer.

Qt aborts the process if a library or the display is missing, so the check comes first and gives advice.
"""

import os
import re
import subprocess
import sys
from collections.abc import Mapping
from importlib.util import find_spec
from pathlib import Path

from virtuallab.base.errors import InputError

PLUGINS = {"xcb": "libqxcb.so", "wayland": "libqwayland*.so", "offscreen": "libqoffscreen.so"}
IRREGULAR_PACKAGES = {"libglib-2.0.so.0": "libglib2.0-0", "libgthread-2.0.so.0": "libglib2.0-0"}
WITHOUT_WINDOW = "`virtuallab run PLAN --out RUN` measures without a window."


def check_desktop(environment: Mapping[str, str] = os.environ) -> None:
    """Raise `InputError` with advice if Qt lacks a system library or a display. Only Linux is checked."""
    if not sys.platform.startswith("linux"):
        return
    platform = _platform(environment)
    if missing := _missing_libraries(platform):
        packages = " ".join(sorted({debian_package(library) for library in missing}))
        raise InputError(
            f"The window needs system libraries that are not installed: {', '.join(missing)}.\n"
            f"On Debian or Ubuntu: sudo apt install {packages}\n{WITHOUT_WINDOW}"
        )
    if platform == "xcb" and not _x_server_answers(environment):
        raise InputError(
            f"The display {environment.get('DISPLAY')} does not answer or refuses this user. "
            f"Start from a desktop session, or log in with `ssh -X`. {WITHOUT_WINDOW}"
        )


def debian_package(library: str) -> str:
    """Return the name of the Debian package that holds a shared library.

    For example, ``libxcb-cursor.so.0`` is in ``libxcb-cursor0``.
    """
    name, _, version = library.lower().partition(".so.")
    return IRREGULAR_PACKAGES.get(library, f"{name}{'-' if name[-1].isdigit() else ''}{version}")


def _platform(environment: Mapping[str, str]) -> str:
    """Return the name of the platform plugin that Qt will use. Raise `InputError` if X has no display."""
    chosen = re.split("[:;]", environment.get("QT_QPA_PLATFORM", ""))[0]
    platform = chosen or ("wayland" if environment.get("WAYLAND_DISPLAY") else "xcb")
    if platform == "xcb" and not environment.get("DISPLAY"):
        raise InputError(
            "There is no display to open the window on. "
            f"Start from a desktop session, or log in with `ssh -X`. {WITHOUT_WINDOW}"
        )
    return platform


def _missing_libraries(platform: str) -> list[str]:
    """Return the libraries that the platform plugin needs and that `ldd` cannot find."""
    spec = find_spec("PyQt6")
    if spec is None or spec.origin is None:
        raise InputError(f"PyQt6 is not installed: run `pip install PyQt6`. {WITHOUT_WINDOW}")
    folder = Path(spec.origin).parent / "Qt6" / "plugins" / "platforms"
    plugins = sorted(folder.glob(PLUGINS[platform])) if platform in PLUGINS else []
    if not plugins:
        return []
    try:
        listing = subprocess.run(
            ["ldd", plugins[0]], capture_output=True, text=True, timeout=10, env={**os.environ, "LC_ALL": "C"}
        ).stdout
    except (OSError, subprocess.TimeoutExpired):
        return []
    return sorted(set(re.findall(r"(\S+) => not found", listing)))


def _x_server_answers(environment: Mapping[str, str]) -> bool:
    import ctypes

    try:
        xcb = ctypes.CDLL("libxcb.so.1")
    except OSError:
        return True
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(os.fsencode(environment["DISPLAY"]), None))
    answers = not xcb.xcb_connection_has_error(connection)
    xcb.xcb_disconnect(connection)
    return answers
