"""What goes wrong, as Python sees it."""


class CoopmcError(RuntimeError):
    """A command failed, or Java could not be started."""


class InvalidInput(CoopmcError, ValueError):
    """A scenario, option or file was refused. The message names it, and the cause."""


class CoopmcWarning(UserWarning):
    """Something runs, but may not be what was meant."""
