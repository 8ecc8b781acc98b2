"""Walk-forward tests of moving-average timing rules: a DataFrame in, DataFrames out.

    result = trendsweep.run(prices, rules="mom", lookbacks="20-250/10")
    result.summary
"""
from importlib.metadata import version

from ._commands import grid, load, run, snoop, weights
from ._errors import JavaError, TrendsweepWarning
from ._panel import Panel
from ._result import Result

__all__ = ["JavaError", "Panel", "Result", "TrendsweepWarning", "grid", "load", "run", "snoop", "weights"]
__version__ = version("trendsweep")
