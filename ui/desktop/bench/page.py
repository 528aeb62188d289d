"""The page of an ordinary measurement, automatic or manual."""

from ui.desktop.common.navigator import Navigator
from ui.desktop.control_room.room import ControlRoom
from virtuallab.operation.session import Session

WATCHING_SPEED, MANUAL_SPEED = 1000.0, 60.0
"""The initial speeds of an automatic and a manual simulated run, in lab seconds per real second."""


class BenchPage(ControlRoom):
    """The control room for a measurement.

    It sets the initial speed of a simulated run, and makes a live run go on logging after it has failed.
    """

    def __init__(self, navigator: Navigator, session: Session, *, manual: bool) -> None:
        if not session.live:
            session.set_speed(MANUAL_SPEED if manual else WATCHING_SPEED)
        session.stay_after_trip()
        super().__init__(navigator, session, manual=manual)
