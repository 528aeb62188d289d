"""The public names that a driver in another package needs, besides its role from `roles`.

`Wire` and `SerialLine` describe how messages are framed, and `Settings` is the base of a driver's `Options`.
`number`, `flag` and `matching` parse replies. A driver raises `InstrumentError` when its instrument refuses a
command. ``help(virtuallab.instruments.roles.Instrument)`` shows a complete driver.
"""

from virtuallab.base.errors import InstrumentError
from virtuallab.base.settings_files import Settings
from virtuallab.instruments.base import flag, matching, number
from virtuallab.instruments.link import Wire
from virtuallab.instruments.spec import SerialLine

__all__ = ["InstrumentError", "SerialLine", "Settings", "Wire", "flag", "matching", "number"]
