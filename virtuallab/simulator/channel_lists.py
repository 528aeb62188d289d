"""Parses SCPI channel lists for the simulated scanners and digitisers."""

import re

from virtuallab.simulator.scpi import ScpiError

_ITEM = r"\d{1,4}(?::\d{1,4})?"


def channel_list(argument: str) -> list[int]:
    """Return the channels of the list at the end of a command's argument, in ascending order.

    >>> from virtuallab.simulator.channel_lists import channel_list
    >>> channel_list("FRTD,85,(@101:103,110)")
    [101, 102, 103, 110]
    """
    found = re.search(rf"\(@({_ITEM}(?:,{_ITEM})*)\)$", argument.replace(" ", ""))
    if not found:
        raise ScpiError(-102, "Syntax error")
    spans = [item.split(":") for item in found[1].split(",")]
    return sorted({channel for span in spans for channel in range(int(span[0]), int(span[-1]) + 1)})
