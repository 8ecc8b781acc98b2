"""Turns keywords into a job. The library judges their values; this checks only their types."""
import datetime
import functools
import numbers
import os
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

import jpype
import numpy as np
import pandas as pd

from . import _jvm
from ._foreign import as_pandas
from ._frames import Frame
from ._jvm import library
from ._panel import Panel

# A list holds Java's paths.
Source = Frame | Panel | list[Any]


def text(value: object) -> str:
    if isinstance(value, (str, numbers.Real)) and not isinstance(value, bool):
        return str(value)
    raise _wrong("text", value)


def texts(value: object) -> str:
    """One text, or several with commas between."""
    if isinstance(value, Iterable) and not isinstance(value, (str, bytes)):
        return ",".join(map(text, value))
    return text(value)


def flag(value: object) -> bool:
    if isinstance(value, (bool, np.bool_)):
        return bool(value)
    raise _wrong("True or False", value)


def whole(value: object, bits: int = 32) -> int:
    if isinstance(value, numbers.Integral) and not isinstance(value, bool) and abs(int(value)) < 2 ** (bits - 1):
        return int(value)
    raise _wrong(f"a whole number below {2 ** (bits - 1):,}", value)


def real(value: object) -> float:
    if isinstance(value, numbers.Real) and not isinstance(value, bool):
        return float(value)
    raise _wrong("a number", value)


def rate(value: object) -> float:
    if not isinstance(value, str):
        return real(value)
    parsed = library("io.Quantities").rate(value)
    if parsed.isEmpty():
        raise _wrong("a rate like 0.0025, '0.25%' or '25bp'", value)
    return float(parsed.getAsDouble())


def _day(value: object) -> str:
    if isinstance(value, np.datetime64):
        value = pd.Timestamp(value)
    if isinstance(value, datetime.datetime) and (pd.isna(value) or value.time() != datetime.time()):
        raise _wrong("a year, month or day, with no time of day", value)
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    return str(value) if isinstance(value, pd.Period) else text(value)


def file(value: object) -> Any:
    if isinstance(value, (str, os.PathLike)) and os.fspath(value):
        return _jvm.path(value)
    raise _wrong("a path", value)


def constant(constants: Iterable[Any]) -> Callable[[object], Any]:
    """Finds one of an enum's constants by its name."""
    choices = {str(one.name()).lower(): one for one in constants}

    def find(value: object) -> Any:
        if isinstance(value, str) and value.lower() in choices:
            return choices[value.lower()]
        raise _wrong("one of " + ", ".join(choices), value)
    return find


class WrongType(Exception):
    """It lacks the keyword's name, which convert() adds."""


def _wrong(wanted: str, value: object) -> WrongType:
    shown = type(value).__name__ if isinstance(value, (pd.Series, pd.DataFrame)) else repr(value)[:80]
    return WrongType(f"must be {wanted}, not {shown}")


def convert(keyword: str, value: object, conversion: Callable[[Any], Any]) -> Any:
    with _jvm.translated(keyword):
        try:
            return conversion(value)
        except WrongType as error:
            raise ValueError(f"`{keyword}` {error}") from None


_BY_SYNTAX: dict[str, Callable[[object], Any]] = {"LIST": texts, "DAY": _day, "RATE": rate}

_BY_TYPE: dict[str, Callable[[object], Any]] = {
    "String": text,
    "Boolean": flag,
    "Integer": lambda value: jpype.JInt(whole(value)),
    "Long": lambda value: jpype.JLong(whole(value, 64)),
    "Double": real,
    "Path": file,
}

# The keywords that take more than the command's flag does.
_BY_KEYWORD: dict[str, Callable[[object], Any]] = {
    "risk_free": lambda value: _jvm.absolute(value) if isinstance(value, os.PathLike) else text(value),
    "asset_info": lambda value: _asset_table(value) if _is_frame(value) else file(value),
    "versus": lambda value: Frame(value, "versus").to_java() if _is_frame(value) else file(value),
}

# These say where the results go, so they are methods of Job.Builder and not in the table.
_OUTPUT: dict[str, Callable[[object], Any]] = {"out": file, "report": flag, "resume": flag, "replace": flag}


class _Option(NamedTuple):
    name: str
    topic: str
    conversion: Callable[[object], Any]


@functools.cache
def _table() -> dict[str, _Option]:
    """The library's table of options, by keyword."""
    table = {}
    for option in library("batch.JobOption").all(_jvm.option_names()):
        name, java_type = str(option.name()), option.type()
        keyword = _jvm.keyword(name.replace("-", "_"))
        conversion = _BY_KEYWORD.get(keyword) or _BY_SYNTAX.get(str(option.syntax())) or (
            constant(java_type.getEnumConstants()) if java_type.isEnum() else _BY_TYPE[str(java_type.getSimpleName())])
        table[keyword] = _Option(name, str(option.topic()), conversion)
    return table


class Options:
    """A call's keywords. One that is None keeps the library's default."""

    def __init__(self, keywords: Mapping[str, Any]) -> None:
        self._given = {keyword: as_pandas(value) for keyword, value in keywords.items()
                       if value is not None and keyword != "data"}

    def get(self, keyword: str, conversion: Callable[[Any], Any], default: Any) -> Any:
        return convert(keyword, self._given[keyword], conversion) if keyword in self._given else default

    def values(self, data: Source, warn: Callable[[str], None]) -> Any:
        """The library's JobOptions. Rates in a frame are not among them."""
        values = library("batch.JobOptions")(lambda message: warn(str(message)))
        if isinstance(data, Frame) and data.date_column is not None:
            values.set("date-column", data.date_column)
        for keyword, option in _table().items():
            if not (keyword == "risk_free" and _is_frame(self._given.get(keyword))):
                self.get(keyword, lambda value: values.set(option.name, option.conversion(value)), None)
        return values

    def _reader(self, start: Any, data: Frame | list[Any], values: Any) -> Any:
        """A job's builder or a panel's loader, which take their input alike."""
        reader = start(data.to_java() if isinstance(data, Frame) else _jvm.to_list(data), values.input())
        rates = self._given.get("risk_free")
        return reader.riskFree(Frame(rates, "risk_free").to_java()) if _is_frame(rates) else reader

    def loader(self, data: Frame | list[Any]) -> Any:
        # Only the options of a study give warnings.
        values = self.values(data, lambda message: None)
        with _jvm.translated():
            return self._reader(library("io.Panel").loader, data, values).optionNames(_jvm.option_names())

    def job(self, kind: str, data: Source, warn: Callable[[str], None]) -> Any:
        if isinstance(data, Panel):
            self.refuse_reading()
        values = self.values(data, warn)
        with _jvm.translated():
            start = library("batch.Job").builder
            job = start(data._loaded) if isinstance(data, Panel) else self._reader(start, data, values)
            values.applyTo(job.optionNames(_jvm.option_names()), library("batch.JobKind").valueOf(kind))
            if kind == "RUN" and not self._given.get("snoop"):
                self._warn_of_unused_snooping(warn)
            for keyword, conversion in _OUTPUT.items():
                self.get(keyword, lambda value: getattr(job, keyword)(conversion(value)), None)
            return job.build()

    def refuse_reading(self, *others: str) -> None:
        """For a call on a Panel: refuses the keywords for reading but `from_`, and these others."""
        given = [f"`{keyword}`" for keyword, option in _table().items()
                 if keyword in self._given
                 and (keyword in others or option.topic in ("PERIOD", "READING") and keyword != "from_")]
        if given:
            raise ValueError(f"a Panel has been read already, so give {', '.join(given)} to load() instead")

    def _warn_of_unused_snooping(self, warn: Callable[[str], None]) -> None:
        unused = [f"`{keyword}`" for keyword, option in _table().items()
                  if option.topic == "SNOOPING" and keyword != "snoop" and self._given.get(keyword, False) is not False]
        if unused:
            warn(f"without `snoop` there are no snooping tests, so the run does not use {', '.join(unused)}")

    def engine(self, warn: Callable[[str], None]) -> Any:
        auto = library("kernel.KernelMode").AUTO
        mode = self.get("kernel", constant(library("kernel.KernelMode").values()), auto)
        threads = self.get("threads", whole, jpype.JClass("java.lang.Runtime").getRuntime().availableProcessors())
        with _jvm.translated("threads"):
            engine = library("sweep.Engine").create(threads, mode)
        if mode == auto and not engine.kernel().isVector():
            warn(f"using the slower scalar kernel, because {engine.kernel().reason()}")
        return engine


def source(data: object) -> Source:
    if isinstance(data, Panel):
        return data
    data = as_pandas(data)
    if _is_frame(data):
        return Frame(data, "data")
    several = isinstance(data, Iterable) and not isinstance(data, (str, bytes, Mapping, np.ndarray))
    names = list(data) if several and isinstance(data, Iterable) else [data]
    if not names or not all(isinstance(name, (str, os.PathLike)) for name in names):
        raise ValueError(f"`data` must be a Series, a DataFrame or one or more paths, not this {type(data).__name__}")
    return [convert("data", name, file) for name in names]


def _is_frame(value: object) -> bool:
    return isinstance(value, (pd.Series, pd.DataFrame))


def _asset_table(value: Any) -> Any:
    table = pd.DataFrame(value)
    if "asset" not in table.columns and not isinstance(table.index, pd.RangeIndex):
        # Named, so that assets that are numbers are not taken for a count of rows.
        table = table.rename_axis("asset")
    return Frame(table, "asset_info").to_java()
