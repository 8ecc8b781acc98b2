"""What a study gives back."""
import html
import os
import sys
from collections.abc import Hashable
from typing import Any

import numpy as np
import pandas as pd

from . import _jvm, _running
from ._clock import Clock
from ._findings import Copy, InJava

_DATES = ("date", "start", "end", "entry_date", "exit_date")
_ASSETS = ("asset", "subject")


class _Table:
    """An attribute that fetches the table of its name on first use, and then is that DataFrame."""

    def __init__(self, needs: str = "") -> None:
        self._needs = needs

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, result: "Result | None", owner: type) -> pd.DataFrame:
        if result is None:
            return self
        if self._name not in result.tables:
            raise AttributeError(
                f"the table {self._name} needs {self._needs}; this result has {', '.join(result.tables)}")
        table = vars(result)[self._name] = result._fetch(self._name)
        return table


class Result:
    """A study's findings. Each table is an attribute with the name of its file, and is fetched when first used."""

    summary = _Table("run() or backtest()")
    grid = _Table("run() or grid()")
    signals = _Table("run()")
    lookbacks = _Table("run()")
    horizons = _Table("run()")
    paths = _Table("run(paths=True)")
    assets = _Table()
    portfolio = _Table("backtest(), or run() on several assets")
    groups = _Table("run() on several assets, with groups in asset_info")
    portfolio_grid = _Table("portfolio=True")
    portfolio_paths = _Table("run(portfolio=True)")
    snoop = _Table("snoop() or run(snoop=True)")
    stepm = _Table("snoop() or run(snoop=True)")
    portfolio_snoop = _Table("the snooping tests with portfolio=True")
    warnings = _Table()
    holdings = _Table("run() or backtest()")
    trades = _Table("backtest() or run(trades=True)")
    trade_stats = _Table("backtest() or run(trades=True)")
    years = _Table("backtest()")
    contributions = _Table("backtest()")
    robustness = _Table("backtest()")
    versus = _Table("backtest(versus=...)")
    lags = _Table("lags()")
    gains = _Table("lags(strategy=...)")

    def __init__(self, found: Any, kernel: str, labels: dict[str, Hashable], clock: Clock,
                 progress: bool = False) -> None:
        self._progress = progress
        self._found: InJava | Copy = InJava(found)
        self._labels = labels
        moved = "midnight" in _jvm.from_texts(found.table("warnings").distinctTexts("kind"))
        self._clock = clock.with_midnights_moved() if moved else clock
        self.kernel = kernel
        """Which kernel did the arithmetic: vector or scalar."""
        self.tables = tuple(_jvm.from_texts(found.tableNames()))
        """The names of the tables that this result has."""
        self.readings = tuple(_jvm.from_texts(found.readings()))
        """How the data were read."""

    @property
    def verdict(self) -> str:
        """In a few sentences, whether any rule beat its benchmark and whether that could be luck. A grid has none."""
        return self._found.verdict()

    def save(self, folder: str | os.PathLike[str]) -> None:
        """Writes the folder that the command would: the tables as CSV, the report and run.json."""
        for note in self._found.save(folder):
            print("note:", note, file=sys.stderr)

    def save_report(self, path: str | os.PathLike[str]) -> None:
        """Writes the report, an HTML page that opens offline. Only an earlier page of trendsweep's is replaced."""
        self._found.save_report(path)

    def __repr__(self) -> str:
        return f"{self._found.text()}Read {'; '.join(self.readings)}.\nTables: {', '.join(self.tables)}."

    def _repr_html_(self) -> str:
        # The classes keep a notebook from typesetting what stands between two dollar signs in assets' names.
        return (f'<div class="tex2jax_ignore mathjax_ignore"><p><strong>{html.escape(self.verdict)}</strong></p>'
                f"<pre>{html.escape(repr(self))}</pre></div>")

    def __dir__(self) -> list[str]:
        absent = {name for name, member in vars(Result).items() if isinstance(member, _Table)} - set(self.tables)
        return [name for name in super().__dir__() if name not in absent]

    def __getstate__(self) -> dict[str, Any]:
        """Java's objects cannot leave this process, so a pickle holds every table and a copy of the rest."""
        tables = {name: getattr(self, name) for name in self.tables}
        return {**vars(self), **tables, "_found": Copy(self._found) if isinstance(self._found, InJava) else self._found}

    def _fetch(self, name: str) -> pd.DataFrame:
        assert isinstance(self._found, InJava), "a copy has all its tables"
        table = _running.fetch(self._found.java(), name, self._progress)
        with _jvm.translated():
            columns = {column: self._column(table, column) for column in _jvm.from_texts(table.columns())}
        return pd.DataFrame(columns, copy=False)

    def _column(self, table: Any, name: str) -> Any:
        kind = table.type(name).name()
        if kind == "REAL":
            return np.array(table.numbers(name), dtype=np.float64)
        if kind == "WHOLE":
            values = np.asarray(memoryview(table.numbers(name)))
            return pd.array(values, dtype="Int64") if np.isnan(values).any() else values.astype(np.int64)
        codes = np.asarray(memoryview(table.textCodes(name))).astype(np.intp)
        distinct = _jvm.from_texts(table.distinctTexts(name))
        if name in _DATES:
            return self._clock.read(distinct).take(codes)
        labels = [self._labels.get(text, text) for text in distinct] if name in _ASSETS else distinct
        return pd.Index(labels, tupleize_cols=False).take(codes)
