"""The two ways in which work ends badly. Their messages are written for the user."""


class VirtualLabError(Exception):
    """Base of every error that Virtual Lab raises on purpose."""


class InputError(VirtualLabError):
    """A file or argument cannot be used. The command line exits with status 2."""


class RunError(VirtualLabError):
    """A run or a fit failed. The command line exits with status 1."""


class InstrumentError(RunError):
    """An instrument did not answer, answered nonsense or refused a command."""


class SettingLost(InstrumentError):
    """An instrument is no longer as it was set."""


class CalculationCancelled(RunError):
    """The user called off a long calculation."""
