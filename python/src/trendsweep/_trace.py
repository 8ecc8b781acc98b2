"""The command trace as a function."""
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any, Literal

import numpy as np
import pandas as pd

from . import _jvm, _options, _reading
from ._commands import Day, Path
from ._frames import name_of
from ._panel import Panel

# A study has some of these keywords too, but with other values or defaults.
_OWN = ("position", "zscore", "neutral", "short", "cost", "delay", "warm_up")


def trace(
    data: pd.Series | pd.DataFrame | Path | Iterable[Path] | Panel,
    strategy: str,
    *,
    asset: Hashable | None = None,
    zscore: int | None = None,
    position: Literal["signal", "long", "score", "scaled"] | None = None,
    neutral: float | None = None,
    short: bool = False,
    cost: float | str | None = None,
    delay: int | None = None,
    warm_up: bool = False,
    cap: float | None = None,
    buffer: float | str | None = None,
    execute: Literal["close", "open"] | None = None,
    borrow_cost: float | str | None = None,
    target_vol: float | str | None = None,
    vol_bars: int | None = None,
    max_leverage: float | None = None,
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
    """Follows one strategy, such as "trend:m=5@45", bar by bar on one asset. `asset` says which, if there are several.

    The columns are date, price, indicator, position, market_return, risk_free and strategy_return. A row's indicator
    is at its close, and its position comes from an earlier close. Trading is free unless `cost` is given.
    `trendsweep trace --help` describes the keywords, and the data are as for run().
    """
    keywords = dict(locals())
    reading = _reading.Reading({name: value for name, value in keywords.items() if name not in _OWN})
    if isinstance(reading.data, Panel) and _is_open(execute) and not _is_open(reading.data._defaults["execute"]):
        raise ValueError("this Panel has been read without its opens, so give `execute` to load() too")
    tracer = _tracer(keywords, reading.values)
    with reading.panel() as panel, _jvm.translated():
        table = tracer.follow(panel._loaded, None if asset is None else name_of(asset, panel._labels))
    note = tracer.note(_jvm.option_names())
    _reading.warn([str(note.get())] if note.isPresent() else [])
    _reading.warn([str(warning.text()) for warning in table.warnings()])
    dates = _reading.dated(panel, _jvm.from_texts(table.dates()), {str(one.kind()) for one in table.warnings()})
    numbers = {str(name): np.array(column, dtype=np.float64) for name, column in table.numbers().items()}
    return pd.DataFrame({"date": dates, **numbers}, copy=False)


def _is_open(execute: object) -> bool:
    return str(execute).lower() == "open"


def _tracer(keywords: Mapping[str, Any], values: Any) -> Any:
    parse = _jvm.library("io.RuleFiles").strategy
    strategy = _options.convert("strategy", keywords["strategy"], lambda value: parse(_options.text(value)))
    positions = _jvm.library("batch.Tracer$Position")
    given = _options.Options(keywords)
    builder = (_jvm.library("batch.Tracer").builder(strategy)
               .position(given.get("position", _options.constant(positions.values()), positions.SIGNAL))
               .zscore(given.get("zscore", _options.whole, 0))
               .neutral(given.get("neutral", _options.real, 0.0))
               .shortSelling(given.get("short", _options.flag, False))
               .cost(given.get("cost", _options.rate, 0.0))
               .delay(given.get("delay", _options.whole, 0))
               .warmUp(given.get("warm_up", _options.flag, False)))
    with _jvm.translated():
        return builder.build(values)
