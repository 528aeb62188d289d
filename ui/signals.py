"""Turns Ctrl-C and other termination signals into a request to stop.

A signal must not cut short a message to an instrument, or the commands that make the rig safe.
"""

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
    """Call `request` on Ctrl-C or another termination signal, instead of ending the program.

    The previous handlers are restored when the block ends. Signals are caught only if this is the main
    thread.
    """
    main = threading.current_thread() is threading.main_thread()
    numbers = [getattr(signal, name) for name in NAMES if main and hasattr(signal, name)]
    # Under nohup the hang-up signal is ignored, and it must stay ignored.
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
    """Call `request` when a Windows console closes, or the user logs off or shuts down.

    Windows ends the program as soon as the handler returns, or after five seconds. So the handler waits until
    the block has ended.
    """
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
