"""The exceptions that Virtual Lab reports to the user, for whom their messages are written.

There are two families: `InputError` for unusable input, and `RunError` for work that failed.
"""


class VirtualLabError(Exception):
    """The base class of the errors that Virtual Lab reports to the user."""


class InputError(VirtualLabError):
    """A file or an argument cannot be used.

    The message says what is wrong and where, and usually how to correct it. The command line prints it and
    exits with status 2.

    See Also
    --------
    RunError : The input was accepted, but the work failed.

    Examples
    --------
    >>> import virtuallab
    >>> try:
    ...     virtuallab.load_plan("stabinger-frist")
    ... except virtuallab.InputError as error:
    ...     print(error)
    stabinger-frist: no such file, and none of the shipped plans has that name.
    Did you mean 'stabinger-first'? `virtuallab list` shows what ships.
    """


class RunError(VirtualLabError):
    """A run or a fit did not complete.

    The message gives the reason, such as an interlock that tripped or an instrument that failed. The command
    line prints it and exits with status 1.

    See Also
    --------
    InputError : The input could not be used at all.

    Examples
    --------
    This procedure gives up at once. The rig is made safe before the error reaches the caller.

    >>> import virtuallab
    >>> def procedure(lab):
    ...     raise virtuallab.RunError("The sample is cloudy.")
    >>> try:
    ...     virtuallab.run("stabinger-first", "cloudy.vlab", procedure=procedure, seed=1)
    ... except virtuallab.RunError as error:
    ...     print(error)
    cloudy.vlab: The sample is cloudy.
    """


class InstrumentError(RunError):
    """An instrument did not answer, gave an answer that cannot be understood, or refused a command.

    A driver raises it to report a failed exchange. It is a kind of `RunError`.

    Examples
    --------
    >>> from virtuallab.instruments.toolkit import InstrumentError
    >>> def check_reply(reply):
    ...     if reply != "OK":
    ...         raise InstrumentError(f"the thermostat refused the setpoint: {reply}")
    >>> check_reply("ERR_6")
    Traceback (most recent call last):
    virtuallab.base.errors.InstrumentError: the thermostat refused the setpoint: ERR_6
    """


class SettingLost(InstrumentError):
    """An instrument no longer has a setting that it was given, for example after a power cut."""


class CalculationCancelled(RunError):
    """The user cancelled a long calculation."""
