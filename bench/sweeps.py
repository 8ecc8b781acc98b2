"""Measures filters, statistics, positions and the Dow's sweep, and writes their section of the page."""
import json
import os
import statistics
from pathlib import Path
from typing import Any

from commands import LAUNCHER, ROOT, call, timed

DOW_ROUNDS = 3


def filters(java: list[str]) -> dict[str, dict[str, float]]:
    found: dict[str, dict[str, float]] = {}
    for line in call(*java, "org.trendsweep.bench.FilterCosts").splitlines():
        rule, addition, ratio = line.split(",")
        found.setdefault(addition, {})[rule] = float(ratio)
    return found


def positions(java: list[str]) -> dict[str, list[float]]:
    found: dict[str, list[float]] = {}
    for line in call(*java, "org.trendsweep.bench.PositionCosts").splitlines():
        flags, ratio = line.split(",")
        found.setdefault(flags, []).append(float(ratio))
    return found


def dow(work: Path) -> list[float]:
    """The manual's own command, on the file that DOW names."""
    (work / "djia_daily.csv").symlink_to(Path(os.environ["DOW"]).resolve())
    blocks = (ROOT / "docs/sweeps.md").read_text().split("```")
    script = (f"trendsweep() {{ :; }}\n{blocks[1].removeprefix('sh')}\n"
              f"trendsweep() {{ \"$0\" \"$@\"; }}\n{blocks[3].removeprefix('sh')}")
    times = [timed("sh", "-c", script, LAUNCHER, cwd=work) for _ in range(DOW_ROUNDS)]
    assert json.loads((work / "dow-snoop/run.json").read_text())["strategies"] == 2040
    assert ",dcm:ma=sma:s=0,4," in (work / "dow-snoop/snoop.csv").read_text()
    return times


def measure(work: Path, java: list[str]) -> dict[str, Any]:
    """Takes the folder of the panels, and the command that starts Java on the benchmarks' classes."""
    return {"dow": dow(work), "filters": filters(java), "positions": positions(java)}


def spread(values: list[float], places: int = 2) -> str:
    return f"**{statistics.median(values):.{places}f}** ({min(values):.{places}f}-{max(values):.{places}f})"


def fields(found: dict[str, Any]) -> dict[str, Any]:
    """The values for page.md. A table is its rows, with the heading first."""
    rules = list(found["filters"]["--stats"])
    return {
        "dow": spread(found["dow"], 1),
        "positions": [["added", "time over that of `walk`"], *(
            [f"`{flags}`", spread(ratios)] for flags, ratios in found["positions"].items())],
        "filters": [["added", *(f"`{rule}`" for rule in rules)], *(
            [f"`{addition}`", *(f"{by_rule[rule]:.2f}" for rule in rules)]
            for addition, by_rule in found["filters"].items())],
    }
