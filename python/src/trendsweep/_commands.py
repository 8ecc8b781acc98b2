"""The commands as functions. Their keywords are spelled out, so that editors and notebooks can complete them."""
import datetime
import os
import warnings
from collections.abc import Callable, Iterable
from typing import Any, Literal

import numpy as np
import pandas as pd

from . import _jvm, _options, _running
from ._clock import Clock
from ._errors import TrendsweepWarning
from ._frames import Frame
from ._panel import Loading, Panel
from ._result import Result

Path = str | os.PathLike[str]
Day = str | int | datetime.date


def run(
    data: pd.Series | pd.DataFrame | Path | Iterable[Path] | Panel,
    *,
    rules: str | Iterable[str] | None = None,
    lookbacks: str | int | Iterable[int] | None = None,
    cost: float | str | None = None,
    delay: int | None = None,
    short: bool = False,
    position: Literal["signal", "scaled"] | None = None,
    cap: float | None = None,
    buffer: float | str | None = None,
    execute: Literal["close", "open"] | None = None,
    borrow_cost: float | str | None = None,
    windows: str | Iterable[str] | None = None,
    objective: Literal["sharpe", "sortino", "mean"] | None = None,
    refit: int | None = None,
    across_rules: bool = False,
    paths: bool = False,
    trades: bool = False,
    no_portfolio_paths: bool = False,
    stats: bool = False,
    target_vol: float | str | None = None,
    vol_bars: int | None = None,
    max_leverage: float | None = None,
    select: Literal["asset", "portfolio", "average"] | None = None,
    portfolio: bool = False,
    hold_top: int | str | None = None,
    relative: bool = False,
    asset_info: Path | pd.DataFrame | None = None,
    weighting: Literal["equal", "group", "column"] | None = None,
    portfolio_vol: float | str | None = None,
    benchmark: Literal["hold", "cash"] | None = None,
    snoop: bool = False,
    portfolio_only: bool = False,
    resamples: int | None = None,
    seed: int | None = None,
    block_length: float | None = None,
    compare: Literal["risk", "mean"] | None = None,
    level: float | None = None,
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
    out: Path | None = None,
    report: bool = True,
    resume: bool = False,
    replace: bool = False,
    threads: int | None = None,
    kernel: Literal["auto", "vector", "scalar"] | None = None,
    progress: bool | Callable[[int, int], object] = True,
) -> Result:
    """Tests every strategy, chooses lookbacks walking forward, and reports out of sample.

    The data are prices or returns with dates in the index or a column, files of them, or a panel from load().
    Each keyword is the command's option of that name, and None is its default: `trendsweep run --help` describes
    them. `from_` is --from. Nothing is written unless `out` names a folder. `progress` may be a function of the
    assets done and their total.

    Bad input raises ValueError, and what should be checked is a TrendsweepWarning.
    """
    return _study("RUN", locals())


def grid(
    data: pd.Series | pd.DataFrame | Path | Iterable[Path] | Panel,
    *,
    rules: str | Iterable[str] | None = None,
    lookbacks: str | int | Iterable[int] | None = None,
    cost: float | str | None = None,
    delay: int | None = None,
    short: bool = False,
    position: Literal["signal", "scaled"] | None = None,
    cap: float | None = None,
    buffer: float | str | None = None,
    execute: Literal["close", "open"] | None = None,
    borrow_cost: float | str | None = None,
    top: int | None = None,
    stats: bool = False,
    target_vol: float | str | None = None,
    vol_bars: int | None = None,
    max_leverage: float | None = None,
    select: Literal["asset", "portfolio", "average"] | None = None,
    portfolio: bool = False,
    hold_top: int | str | None = None,
    relative: bool = False,
    asset_info: Path | pd.DataFrame | None = None,
    weighting: Literal["equal", "group", "column"] | None = None,
    portfolio_vol: float | str | None = None,
    benchmark: Literal["hold", "cash"] | None = None,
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
    out: Path | None = None,
    report: bool = True,
    resume: bool = False,
    replace: bool = False,
    threads: int | None = None,
    kernel: Literal["auto", "vector", "scalar"] | None = None,
    progress: bool | Callable[[int, int], object] = True,
) -> Result:
    """Scores every rule at fixed lookbacks over the whole sample. The data and keywords are as for run()."""
    return _study("GRID", locals())


def snoop(
    data: pd.Series | pd.DataFrame | Path | Iterable[Path] | Panel,
    *,
    rules: str | Iterable[str] | None = None,
    lookbacks: str | int | Iterable[int] | None = None,
    cost: float | str | None = None,
    delay: int | None = None,
    short: bool = False,
    position: Literal["signal", "scaled"] | None = None,
    cap: float | None = None,
    buffer: float | str | None = None,
    execute: Literal["close", "open"] | None = None,
    borrow_cost: float | str | None = None,
    target_vol: float | str | None = None,
    vol_bars: int | None = None,
    max_leverage: float | None = None,
    select: Literal["asset", "portfolio", "average"] | None = None,
    portfolio: bool = False,
    hold_top: int | str | None = None,
    relative: bool = False,
    asset_info: Path | pd.DataFrame | None = None,
    weighting: Literal["equal", "group", "column"] | None = None,
    portfolio_vol: float | str | None = None,
    benchmark: Literal["hold", "cash"] | None = None,
    portfolio_only: bool = False,
    resamples: int | None = None,
    seed: int | None = None,
    block_length: float | None = None,
    compare: Literal["risk", "mean"] | None = None,
    level: float | None = None,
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
    out: Path | None = None,
    resume: bool = False,
    replace: bool = False,
    threads: int | None = None,
    kernel: Literal["auto", "vector", "scalar"] | None = None,
    progress: bool | Callable[[int, int], object] = True,
) -> Result:
    """Tests whether the best strategy of a sweep is more than luck. The data and keywords are as for run()."""
    return _study("SNOOP", locals())


def backtest(
    data: pd.Series | pd.DataFrame | Path | Iterable[Path] | Panel,
    strategy: str | Iterable[str] | None = None,
    *,
    weights: str | Iterable[float] | None = None,
    name: str | None = None,
    title: str | None = None,
    versus: Path | pd.Series | pd.DataFrame | None = None,
    cost: float | str | None = None,
    delay: int | None = None,
    short: bool = False,
    position: Literal["signal", "scaled"] | None = None,
    cap: float | None = None,
    buffer: float | str | None = None,
    execute: Literal["close", "open"] | None = None,
    borrow_cost: float | str | None = None,
    paths: bool = False,
    target_vol: float | str | None = None,
    vol_bars: int | None = None,
    max_leverage: float | None = None,
    hold_top: int | str | None = None,
    relative: bool = False,
    asset_info: Path | pd.DataFrame | None = None,
    weighting: Literal["equal", "group", "column"] | None = None,
    portfolio_vol: float | str | None = None,
    benchmark: Literal["hold", "cash"] | None = None,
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
    out: Path | None = None,
    report: bool = True,
    resume: bool = False,
    replace: bool = False,
    threads: int | None = None,
    kernel: Literal["auto", "vector", "scalar"] | None = None,
    progress: bool | Callable[[int, int], object] = True,
) -> Result:
    """Tests one fixed strategy such as "sma200", or a blend of several, and says what to hold today.

    The data and keywords are as for run(). `versus` holds the prices or returns of an index or a fund.
    """
    return _study("BACKTEST", locals())


def lags(
    data: pd.Series | pd.DataFrame | Path | Iterable[Path] | Panel,
    lags: int | None = None,
    *,
    strategy: str | Iterable[str] | None = None,
    save: Path | None = None,
    vol_bars: int | None = None,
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
    out: Path | None = None,
    report: bool = True,
    resume: bool = False,
    replace: bool = False,
    threads: int | None = None,
    kernel: Literal["auto", "vector", "scalar"] | None = None,
    progress: bool | Callable[[int, int], object] = True,
) -> Result:
    """Measures the autocorrelation of the returns at each lag up to `lags`, and what each `strategy` earns there.

    The data and keywords are as for run(). `save` writes the fitted weights, for the rule "log-file:PATH".
    """
    return _study("LAGS", locals())


def load(
    data: pd.Series | pd.DataFrame | Path | Iterable[Path],
    *,
    execute: Literal["close", "open"] | None = None,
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
    threads: int | None = None,
    progress: bool | Callable[[int, int], object] = True,
) -> Panel:
    """Reads and checks the data once, for the other functions to take many times.

    The data and keywords are as for run(). A study of the panel gives what it would on the data with these keywords,
    as the data are now: later changes to them do not reach it.
    """
    keywords = dict(locals())
    _jvm.start()
    source = _options.source(data)
    if isinstance(source, Panel):
        raise ValueError("`data` is a Panel already")
    panel, messages = _load(source, _options.Options(keywords), _progress(progress), from_=from_, execute=execute)
    for message in messages:
        warnings.warn(message, TrendsweepWarning, stacklevel=2)
    return panel


def weights(*strategies: str | list[str], raw: bool = False, html: Path | None = None) -> pd.DataFrame:
    """The weights on past changes of strategies such as "trend:m=5@45", in the columns strategy, lag and weight.

    They are normalised unless `raw`. `html` also writes a page with their chart.
    """
    _jvm.start()
    raw = _options.convert("raw", raw, _options.flag)
    texts = [text for some in strategies for text in (some if isinstance(some, (list, tuple)) else [some])]
    if not texts:
        raise ValueError("`strategies` needs at least one, such as 'p-sma@9'")
    parse = _jvm.library("io.RuleFiles").strategy
    parsed = [_options.convert("strategies", text, lambda value: parse(_options.text(value))) for text in texts]
    with _jvm.translated("strategies"):
        curves = [np.array(one.weights() if raw else one.normalisedWeights()) for one in parsed]
    if html is not None:
        write = _jvm.library("batch.WeightsPage").write
        _options.convert("html", html, lambda name: write(_jvm.to_list(parsed), raw, _options.file(name)))
    return pd.concat(
        [pd.DataFrame({"strategy": str(one.text()), "lag": range(1, len(curve) + 1), "weight": curve})
         for one, curve in zip(parsed, curves)], ignore_index=True)


def _progress(value: Any) -> Any:
    return value if callable(value) else _options.convert("progress", value, _options.flag)


def _load(source: Frame | list[Any], options: _options.Options, progress: Any,
          **defaults: Any) -> tuple[Panel, list[str]]:
    """A panel that gives its studies these default keywords, and the warnings about its data."""
    loading = Loading(options.loader(source))
    # Reading uses no kernel, so a slow one is no cause for a warning yet.
    loaded = _running.perform(loading, options.engine(lambda message: None), _running.Listener(), progress)
    names = _jvm.from_texts(loaded.names())
    labels, clock = (source.labels(names), source.clock()) if isinstance(source, Frame) else ({}, Clock())
    return Panel(loaded, names, labels, clock, defaults), loading.warnings


def _study(kind: str, keywords: dict[str, Any]) -> Result:
    _jvm.start()
    listener = _running.Listener()
    data = _options.source(keywords["data"])
    if isinstance(data, Panel):
        keywords = data._with_defaults(keywords)
    options = _options.Options(keywords)
    progress = _progress(keywords["progress"])
    job = options.job(kind, data, listener.warning)
    engine = options.engine(listener.warning)
    kernel = str(engine.kernel().name())
    found = _running.perform(job, engine, listener, progress)
    for message in listener.warnings:
        warnings.warn(message, TrendsweepWarning, stacklevel=3)
    options.get("save", lambda path: found.saveWeights(_options.file(path)), None)
    if isinstance(data, Panel):
        labels, clock = data._labels, data._clock
    elif isinstance(data, Frame):
        labels, clock = data.labels(_jvm.from_texts(found.table("assets").texts("asset"))), data.clock()
    else:
        labels, clock = {}, Clock()
    return Result(found, kernel, labels, clock, progress is True)
