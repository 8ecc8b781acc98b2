"""The package's errors and warnings."""


class JavaError(RuntimeError):
    """Java is missing, or cannot run trendsweep."""


class TrendsweepWarning(UserWarning):
    """Something to check in the data, the options or Java."""
