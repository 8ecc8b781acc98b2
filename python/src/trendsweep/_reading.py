"""Gives a panel to the functions that look at data without running a job."""
import warnings
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import pandas as pd

from . import _jvm, _options
from ._commands import _load, _progress
from ._errors import TrendsweepWarning
from ._panel import Panel


class Reading:
    """A call's data, with those of its keywords that are in the library's table of options."""

    def __init__(self, keywords: Mapping[str, Any], *refused: str) -> None:
        """A Panel refuses the keywords for reading, and those that are named here."""
        _jvm.start()
        self.data = _options.source(keywords["data"])
        self.progress = _progress(keywords["progress"])
        if isinstance(self.data, Panel):
            _options.Options(keywords).refuse_reading("from_", *refused)
            keywords = self.data._with_defaults(keywords)
        self._options = _options.Options(keywords)
        # Only the options of a study give warnings.
        self.values = self._options.values(self.data, lambda message: None)
        """The library's JobOptions."""

    @contextmanager
    def panel(self) -> Iterator[Panel]:
        """The caller's own, or one that is loaded for the length of the block. It gives no warnings yet."""
        if isinstance(self.data, Panel):
            yield self.data
            return
        with _load(self.data, self._options, self.progress)[0] as panel:
            yield panel


def labelled(panel: Panel, names: Iterable[str]) -> pd.Index:
    """The caller's own labels for assets' names."""
    return pd.Index([panel._labels.get(name, name) for name in names], tupleize_cols=False)


def dated(panel: Panel, texts: list[str], kinds: Iterable[str]) -> pd.Index:
    """Dates in the data's own kind of time. The kinds of the warnings tell whether the reader moved them."""
    return (panel._clock.with_midnights_moved() if "midnight" in kinds else panel._clock).read(texts)


def warn(messages: Iterable[str]) -> None:
    """Puts warnings down to the line that called a function of the package."""
    for message in messages:
        warnings.warn(message, TrendsweepWarning, stacklevel=3)
