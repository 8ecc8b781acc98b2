"""Walk-forward tests of moving-average timing rules: a DataFrame in, DataFrames out.

    result = trendsweep.run(prices, rules="mom", lookbacks="20-250/10")
    result.summary
"""
from importlib.metadata import version

from ._commands import backtest, grid, lags, load, run, snoop, weights
from ._describe import describe
from ._errors import JavaError, TrendsweepWarning
from ._inspect import Inspection, inspect
from ._panel import Panel
from ._result import Result
from ._trace import trace
from ._uncover import ImpliedWeights, uncover

__all__ = [
    "ImpliedWeights", "Inspection", "JavaError", "Panel", "Result", "TrendsweepWarning",
    "backtest", "describe", "grid", "inspect", "lags", "load", "run", "snoop", "trace", "uncover", "weights",
]
__version__ = version("trendsweep")
