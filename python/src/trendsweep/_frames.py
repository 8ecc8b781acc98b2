"""Hands a Series or a DataFrame to Java as a table, and remembers its labels for the results."""
import itertools
from collections.abc import Hashable, Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd

from . import _clock, _jvm
from ._foreign import with_numpy_times

# Bounds a copy that pandas may have to make, and keeps under the 2 GB that a buffer of Java's can hold.
_CELLS_A_CALL = 1 << 26


class Frame:
    """The columns that to_csv would write, but none for an index that only counts rows."""

    def __init__(self, data: pd.Series | pd.DataFrame, keyword: str) -> None:
        # A Series is one asset, unless its index also names assets.
        self._label = data.name if isinstance(data, pd.Series) and data.index.nlevels == 1 else None
        self._name = _text(self._label) or keyword
        if isinstance(data, pd.Series):
            data = data.to_frame("value" if data.name is None else data.name)
        if data.empty:
            raise ValueError(f"{keyword}: it has no {'columns' if len(data) else 'rows'}")

        self._data = data
        self._levels, self.date_column = _index_columns(data.index)
        self._dtypes = data.dtypes.tolist()
        labels = data.columns.tolist()
        headings = [_text(label) for label in labels]
        if not self._levels and all(dtype.kind in "fiu" for dtype in self._dtypes):
            # With no dates to show where the data begin, a heading such as 0 would be taken for a price.
            numeric = pd.notna(pd.to_numeric(headings, errors="coerce"))
            headings = [f"column {text}" if number else text for text, number in zip(headings, numeric)]
        self._headings = headings
        self._labels = dict(zip(headings, labels))

    def to_java(self) -> Any:
        columns = _jvm.to_list([_column(*level) for level in self._levels])
        step = max(1, _CELLS_A_CALL // len(self._data))
        for plain, run in itertools.groupby(range(len(self._dtypes)), lambda at: _is_plain_number(self._dtypes[at])):
            places = list(run)
            if plain:
                for first in places[::step]:
                    some = slice(first, min(first + step, places[-1] + 1))
                    columns.addAll(_jvm.to_columns(self._headings[some], self._data.iloc[:, some].to_numpy(np.float64)))
            else:
                columns.addAll(_jvm.to_list([_column(self._headings[at], self._at(at)) for at in places]))
        return _jvm.library("io.DataTable")(self._name, columns)

    def _at(self, place: int) -> pd.Series | pd.Index:
        return with_numpy_times(self._data.iloc[:, place])

    def _columns(self, kinds: str) -> Iterator[pd.Series | pd.Index]:
        """Those whose dtype is of one of these kinds, the index's first."""
        yield from (level for _, level in self._levels if level.dtype.kind in kinds)
        yield from (self._at(place) for place, dtype in enumerate(self._dtypes) if dtype.kind in kinds)

    def times(self) -> pd.Index | None:
        """A copy of the first column of times, if there is one."""
        # Periods count as objects.
        return next((pd.Index(column, copy=True) for column in self._columns("MO") if _clock.holds_times(column)), None)

    def clock(self) -> _clock.Clock:
        return _clock.Clock(self.times())

    def heading(self, label: Hashable) -> str:
        """What Java calls the column with this label."""
        return name_of(label, self._labels)

    def labels(self, assets: list[str]) -> dict[str, Hashable]:
        """The caller's own label for each of these assets' names that has one."""
        if self._label is not None:
            return dict.fromkeys(assets, self._label)
        found = {name: self._labels[name] for name in assets if name in self._labels}
        if not found and all(name.isdecimal() for name in assets):
            # A long table, whose assets may be numbers.
            numbers = pd.Index([int(name) for name in assets])
            if any(numbers.isin(column).all() for column in self._columns("iu")):
                return dict(zip(assets, numbers))
        return found


def name_of(label: Hashable, labels: Mapping[str, Hashable]) -> str:
    """The name that stands for the caller's label, or the label as text if none does."""
    return next((name for name, own in labels.items() if _text(own) == _text(label)), _text(label))


def _text(label: Hashable) -> str:
    return "" if label is None else str(label).strip()


def _index_columns(index: pd.Index) -> tuple[list[tuple[str, pd.Index]], str | None]:
    """The index as columns, and which of them holds the dates. Naming it keeps a ticker such as DAY from doing so."""
    levels = [with_numpy_times(index.get_level_values(level)) for level in range(index.nlevels)]
    dates = next((level for level in levels if _clock.holds_times(level)), None)
    if dates is not None:
        return [("date" if level is dates else _text(level.name) or "asset", level) for level in levels], "date"
    if index.nlevels == 1 and index.dtype.kind in "fiu":
        if index.name is None and index.dtype.kind != "f":
            return [], None
        heading = _text(index.name) or "date"
        return [(heading, index)], heading
    return [(_text(level.name), level) for level in levels], None


def _is_plain_number(dtype: Any) -> bool:
    return isinstance(dtype, np.dtype) and dtype.kind in "fiu"


def _column(heading: str, column: pd.Series | pd.Index) -> Any:
    if column.dtype.kind in "fiu":
        plain = _is_plain_number(column.dtype)
        values = np.asarray(column, np.float64) if plain else column.to_numpy(np.float64, na_value=np.nan)
        return _jvm.to_columns([heading], values[:, None]).get(0)
    if _clock.holds_times(column) and not _clock.needs_offsets(pd.Index(column)):
        return _jvm.library("io.DataTable$Dates")(heading, _jvm.to_longs(_clock.wall_millis(pd.Index(column))))
    codes, distinct = pd.factorize(column)
    # A missing cell has the code -1.
    texts = np.array([*map(str, distinct), ""], dtype=object)
    return _jvm.library("io.DataTable$Texts")(heading, _jvm.to_texts(texts[codes].tolist()))
