"""The command uncover as a function."""
import math
import os
from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
import pandas as pd

from . import _jvm, _options
from ._commands import Path
from ._foreign import as_pandas
from ._frames import Frame


@dataclass(frozen=True, eq=False)
class ImpliedWeights:
    """The weights behind a strategy's returns."""

    weights: pd.DataFrame
    """The columns lag, weight and standard_error, on the scale of weights()."""
    r_squared: float
    """The share of the position's variance that the lags explain."""
    observations: int
    """The bars in the regression."""
    left_out: int
    """The bars left out because the market barely moved."""
    peak_lag: int
    """The lag with the greatest weight."""
    closest_strategy: str
    """The named strategy with the most similar weights."""
    similarity: float
    """The cosine of their weights: 1 for the same shape."""
    _summary: str

    def __repr__(self) -> str:
        return f"{self._summary}\n\n{self.weights.to_string(index=False, max_rows=16)}"


def uncover(
    data: pd.DataFrame | Path,
    lags: int,
    *,
    strategy_column: Hashable | None = None,
    market_column: Hashable | None = None,
    units: Literal["decimal", "percent", "log", "percent-log"] | None = None,
    date_order: Literal["dmy", "mdy", "ymd"] | None = None,
    min_move: float | None = None,
    html: Path | None = None,
) -> ImpliedWeights:
    """Estimates the weights behind a strategy's returns, by regressing its position on the market's last `lags`.

    The data are what trace() gives, or any frame or file with a strategy's and its market's returns. Rows are taken in
    the order of their dates, or as they stand if they have none. `html` also writes a page with the chart.
    `trendsweep uncover --help` describes the keywords.
    """
    _jvm.start()
    given = _options.Options({"units": units, "date_order": date_order, "min_move": min_move, "html": html})
    lags = _options.convert("lags", lags, _options.whole)
    least = given.get("min_move", _options.real, math.nan)
    # Only the options of a study give warnings.
    reading = given.values([], lambda message: None).input()
    returns = _returns(as_pandas(data), (strategy_column, market_column), reading)
    with _jvm.translated():
        found = _jvm.library("sweep.anatomy.ImpliedWeights").of(
            returns.strategy(), returns.market(), returns.riskFree(), lags, least)
    page = _jvm.library("batch.ImpliedWeightsPage")
    given.get("html", lambda name: page.write(found, _options.file(name)), None)
    weights = pd.DataFrame({"lag": range(1, lags + 1), "weight": np.array(found.weights()),
                            "standard_error": np.array(found.standardErrors())})
    return ImpliedWeights(
        weights, float(found.rSquared()), int(found.observations()), int(found.leftOut()), int(found.peakLag()),
        str(found.closest().text()), float(found.similarity()), "\n".join(_jvm.from_texts(page.summary(found))))


def _returns(data: object, columns: tuple[Hashable | None, ...], reading: Any) -> Any:
    reader = _jvm.library("io.StrategyReturns")
    with _jvm.translated("data"):
        if isinstance(data, pd.DataFrame):
            frame = _dates_first(data)
            headings = [None if label is None else frame.heading(label) for label in columns]
            return reader.of(frame.to_java(), *headings, reading)
        if isinstance(data, (str, os.PathLike)):
            headings = [None if label is None else str(label) for label in columns]
            return reader.read(_options.convert("data", data, _options.file), *headings, reading)
    raise ValueError("`data` must be a DataFrame or a file with a strategy's and its market's returns, such as "
                     f"trace() gives, not this {type(data).__name__}")


def _dates_first(data: pd.DataFrame) -> Frame:
    """The reader looks for dates in the first column alone. Only their order counts, and in UTC no hour repeats."""
    frame = Frame(data, "data")
    times = frame.times()
    if times is None:
        return frame
    others = data.loc[:, [dtype.kind != "M" for dtype in data.dtypes]]
    return Frame(others.set_axis(times if getattr(times, "tz", None) is None else times.tz_convert(None)), "data")
