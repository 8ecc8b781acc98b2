"""The command describe as a function."""
import json
from collections.abc import Callable, Iterable
from typing import Literal

import numpy as np
import pandas as pd

from . import _jvm, _reading, _running
from ._commands import Day, Path
from ._panel import Panel


def describe(
    data: pd.Series | pd.DataFrame | Path | Iterable[Path] | Panel,
    *,
    from_: Day | None = None,
    to: Day | None = None,
    risk_free: float | Path | pd.Series | None = None,
    risk_free_units: Literal["yield", "percent-yield", "return", "percent-return"] | None = None,
    frequency: str | None = None,
    periods_per_year: float | None = None,
    date_column: str | int | None = None,
    asset_column: str | int | None = None,
    price_column: str | int | Iterable[str] | None = None,
    return_column: str | int | Iterable[str] | None = None,
    open_column: str | int | None = None,
    values: Literal["prices", "returns"] | None = None,
    units: Literal["decimal", "percent", "log", "percent-log"] | None = None,
    date_order: Literal["dmy", "mdy", "ymd"] | None = None,
    decimal: Literal["point", "comma"] | None = None,
    separator: str | None = None,
    encoding: str | None = None,
    sheet: str | int | None = None,
    progress: bool | Callable[[int, int], object] = True,
) -> pd.DataFrame:
    """Descriptive statistics, with a row for each asset and kind of return.

    In the column `returns`, CAP is the change of price, MKT the total return and RF the risk-free one. `mean` and
    `stdev` are annualised decimals, and `kurtosis` is in excess of 3. An asset that is unreadable or too short is
    skipped with a warning. The data and keywords are as for load().
    """
    reading = _reading.Reading(dict(locals()))
    heard = _running.Listener()
    with reading.panel() as panel:
        def work() -> str:
            return str(_jvm.library("batch.Descriptions").of(
                panel._loaded, reading.values.input(), _jvm.option_names(), "inspect()", heard.warning).json())

        try:
            found = _running.compute("describing", work, reading.progress is True)
        finally:
            # If no asset is left, these say why.
            _reading.warn(heard.warnings)
    table = pd.DataFrame(json.loads(found)["descriptions"])
    # A figure that no asset has would otherwise be a column of None.
    table = table.astype(dict.fromkeys(table.columns.drop(["asset", "returns", "count"]), np.float64))
    return table.assign(asset=_reading.labelled(panel, table["asset"]))
