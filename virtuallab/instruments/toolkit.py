"""What a driver in another package needs, beside `roles`. These names are public."""

from virtuallab.base.errors import InstrumentError
from virtuallab.base.settings_files import Settings
from virtuallab.instruments.base import flag, matching, number
from virtuallab.instruments.link import Wire
from virtuallab.instruments.spec import SerialLine

__all__ = ["InstrumentError", "SerialLine", "Settings", "Wire", "flag", "matching", "number"]
