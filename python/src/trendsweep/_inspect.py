"""The command inspect as a function."""
import json
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Literal

import pandas as pd

from . import _jvm, _reading
from ._commands import Day, Path
from ._panel import Panel


@dataclass(frozen=True, eq=False)
class Inspection:
    """How data were read. It prints as the command's screenful."""

    frequency: str
    """That of most assets."""
    readings: tuple[str, ...]
    """A line for each layout that was found."""
    assets: pd.DataFrame
    """A row for each asset that can be read."""
    skipped: pd.DataFrame
    """The `name` of each other one, and the `reason`."""
    warnings: pd.DataFrame
    """What to check, by `kind`, `subject` and `message`."""
    _text: str

    def __repr__(self) -> str:
        return self._text


def inspect(
    data: pd.Series | pd.DataFrame | Path | Iterable[Path] | Panel,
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
    progress: bool | Callable[[int, int], object] = True,
) -> Inspection:
    """Shows how the data are read, and what looks wrong in them. Its warnings are in the result, and are not raised.

    The data and keywords are as for load(). execute="open" also reads and checks the opens.
    """
    with _reading.Reading(dict(locals()), "execute").panel() as panel, _jvm.translated():
        found = _jvm.library("batch.Inspection").of(panel._loaded)
    facts = json.loads(str(found.json()))
    rows = [(str(one.kind()), str(one.subject()), str(one.message())) for one in found.warnings()]
    warnings = pd.DataFrame(rows, columns=["kind", "subject", "message"])
    warnings["subject"] = _reading.labelled(panel, warnings["subject"])
    assets, skipped = pd.DataFrame(facts["assets"]), pd.DataFrame(facts["skipped"], columns=["name", "reason"])
    for table in assets, skipped:
        table["name"] = _reading.labelled(panel, table["name"])
    for column in "first_date", "last_date":
        assets[column] = _reading.dated(panel, assets[column].tolist(), set(warnings["kind"]))
    text = str(found.text("the result's table")).rstrip()
    return Inspection(facts["frequency"], tuple(facts["readings"]), assets, skipped, warnings, text)
