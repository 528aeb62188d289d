"""Turns Ctrl-C and its kin into a request, so that no message and no safing is cut short."""

import ctypes
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

NAMES = ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")
CTRL_CLOSE_EVENT = 2


@contextmanager
def on_signals(request: Callable[[], None]) -> Iterator[None]:
    main = threading.current_thread() is threading.main_thread()
    numbers = [getattr(signal, name) for name in NAMES if main and hasattr(signal, name)]
    # Under nohup the hang-up is ignored, and must stay so.
    numbers = [n for n in numbers if n == signal.SIGINT or signal.getsignal(n) != signal.SIG_IGN]
    previous = {number: signal.signal(number, lambda *_: request()) for number in numbers}
    try:
        with _on_console_closing(request):
            yield
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)


@contextmanager
def _on_console_closing(request: Callable[[], None]) -> Iterator[None]:
    """Windows ends the program as soon as this handler returns, or after five seconds. So it waits."""
    if sys.platform == "win32":
        done = threading.Event()

        def closing(event: int) -> bool:
            if event >= CTRL_CLOSE_EVENT:
                request()
                done.wait()
            return False

        handler = ctypes.WINFUNCTYPE(ctypes.c_int, ctypes.c_uint)(closing)
        ctypes.windll.kernel32.SetConsoleCtrlHandler(handler, True)
        try:
            yield
        finally:
            done.set()
            ctypes.windll.kernel32.SetConsoleCtrlHandler(handler, False)
    else:
        yield
