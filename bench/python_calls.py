"""Times calls of the Python package for bench/run: python_calls.py PANEL.csv

It reads a job's name from each line of standard input, and answers with a line of JSON. So one process serves a whole
round, and each job is still timed right after its peer.
"""
import json
import sys
import time
import warnings
from collections.abc import Callable
from typing import Any

import pandas
import trendsweep

WARM_UP_SECONDS = 3
JOBS: dict[str, Callable[[Any], pandas.DataFrame]] = {
    "walk": lambda data: trendsweep.run(data, windows="rolling:1260,expanding:1260", threads=2).summary,
    "grid": lambda data: trendsweep.grid(data, rules="p-sma", lookbacks="1-250", threads=2).grid,
    "pool": lambda data: trendsweep.grid(data, rules="p-sma", lookbacks="1-250", short=True, target_vol=0.4,
                                         portfolio=True, threads=2).portfolio_grid,
}


def timed(job: str, data: Any) -> dict[str, float]:
    start = time.perf_counter()
    table = JOBS[job](data)
    return {"seconds": time.perf_counter() - start, "mean_sharpe": float(table["sharpe"].mean())}


def best_of_three(job: str, data: Any) -> dict[str, float]:
    return min((timed(job, data) for _ in range(3)), key=lambda run: run["seconds"])


def measure(job: str, frame: pandas.DataFrame) -> dict[str, Any]:
    first = timed(job, frame)
    start = time.perf_counter()
    with trendsweep.load(frame) as panel:
        loaded = time.perf_counter()
        while time.perf_counter() - loaded < WARM_UP_SECONDS:
            timed(job, panel)
            timed(job, frame)
        return {"first_seconds": first["seconds"], "load_seconds": loaded - start,
                "frame": best_of_three(job, frame), "loaded": best_of_three(job, panel)}


def main() -> None:
    warnings.simplefilter("ignore")
    frame = pandas.read_csv(sys.argv[1], index_col=0, parse_dates=True)
    print(json.dumps("ready"), flush=True)
    for line in sys.stdin:
        print(json.dumps(measure(line.strip(), frame)), flush=True)


if __name__ == "__main__":
    main()
