"""The driver for the Agilent 34980A mainframe with four-wire platinum thermometers."""

from typing import Annotated

from pydantic import Field

from virtuallab.instruments.drivers.agilent34970a import Agilent34970A


class Agilent34980A(Agilent34970A):
    """An Agilent 34980A, which is driven like the 34970A but has four-digit channel numbers.

    The layout of its identity is unconfirmed, so any identity that names the model is accepted.
    """

    MODEL = "Agilent 34980A"
    IDENTITY = "34980A"

    class Options(Agilent34970A.Options):
        channels: list[Annotated[int, Field(ge=1001, le=8999)]] = Field(default=[1001], min_length=1)
        """The channels of the Pt100s to average. Give the lower channel of each four-wire pair."""


DRIVERS = (Agilent34980A,)
