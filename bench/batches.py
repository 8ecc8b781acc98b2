"""The measurements that run many commands in one warm process, with trendsweep batch."""
import csv
import json
import math
import shlex
import statistics
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from commands import LAUNCHER, WINDOWS, make_panel, timed

AVERAGES = ["sma", "lma", "ema:lambda=0.8", "rema:lambda=0.8", "tma", "ewma", "dema", "tema"]
RULES = [form.format(average) for form in ("p-{}", "d-{}", "dcm:ma={}:s=10") for average in AVERAGES][1:] + [
    "mom", "p-ema:lambda=0.1", "dcm:ma=sma:s=10:fast-ma=ewma", "dcm:ma=tema:s=10:fast-ma=tma", "trend:m=5", "skip:m=5",
    "macd:fast=12:signal=9", "macd:fast=12:signal=9:part=trend", "macd:fast=12:signal=9:part=reversion",
    "p-ewma+p-sma"]
# Rules between two runs of p-sma.
GROUP = 6

Command = Sequence[object]


def mean_sharpe(table: Path) -> float:
    with open(table) as rows:
        return statistics.mean(float(row["sharpe"]) for row in csv.DictReader(rows))


def run_all(commands: list[Command], folder: Path) -> float:
    """Returns the whole process's seconds. Each command's results are in the folder, under its index."""
    folder.mkdir()
    lines = (shlex.join(map(str, [*command, "--out", folder / str(at)])) for at, command in enumerate(commands))
    (folder / "commands.txt").write_text("\n".join(lines) + "\n")
    return timed(LAUNCHER, "batch", folder / "commands.txt")


def warm_seconds(commands: list[Command], folder: Path, repeats: int) -> list[float]:
    """Each command's least time after reading its input, when the whole list is run so many times."""
    run_all(commands * repeats, folder)
    timings = [json.loads((folder / f"{at}/run.json").read_text())["timings"] for at in range(len(commands) * repeats)]
    seconds = [one["study_seconds"] + one["write_seconds"] for one in timings]
    return [min(seconds[at::len(commands)]) for at in range(len(commands))]


def ten_studies(work: Path, answer: float) -> float:
    """Ten costs. The first is the default, whose mean Sharpe ratio the peer has given."""
    seconds = run_all([["run", work / "2000.csv", *WINDOWS, "--threads", 2, "--cost", f"{25 - step}bp"]
                       for step in range(10)], work / "ten")
    found = [mean_sharpe(work / f"ten/{at}/summary.csv") for at in range(10)]
    assert math.isclose(found[0], answer, abs_tol=1e-5) and len(set(found)) == 10, found
    return seconds


def rules(work: Path) -> dict[str, dict[str, float]]:
    """Each rule's seconds, and the mean of those of p-sma before and after its group."""
    groups = [RULES[first:first + GROUP] for first in range(0, len(RULES), GROUP)]
    order = ["p-sma", *(rule for group in groups for rule in (*group, "p-sma"))]
    seconds = warm_seconds([["run", work / "200.csv", *WINDOWS, "--rules", rule, "--lookbacks", "20-250", "--no-report"]
                            for rule in order], work / "rules", 2)
    plain = [own for rule, own in zip(order, seconds) if rule == "p-sma"]
    return {rule: {"seconds": seconds[order.index(rule)], "p-sma_seconds": statistics.mean(plain[at:at + 2])}
            for at, group in enumerate(groups) for rule in group}


def shapes(work: Path) -> dict[str, Any]:
    """How the time of snoop follows bars and threads, and that of a grid the shape of its strategies."""
    commands: dict[str, Command] = {}
    for bars in (5040, 30240):
        make_panel(1, bars + 250, work / f"bars{bars}.csv")
        for threads in (1, 2):
            commands[f"snoop_{bars}_{threads}"] = [
                "snoop", work / f"bars{bars}.csv", "--rules", "p-sma", "--lookbacks", "1-250", "--threads", threads]
    for name, lambdas, lookbacks in (("many_rules", "0.001..1/0.001", "125"), ("few_rules", "0.2..0.8/0.2", "1-250")):
        commands[name] = ["grid", work / "200.csv", "--rules", f"p-ema:lambda={lambdas}", "--lookbacks", lookbacks,
                          "--no-report"]
    found = dict(zip(commands, warm_seconds(list(commands.values()), work / "shapes", 3)))
    tests = [(work / f"shapes/{at}/snoop.csv").read_bytes() for at in range(4)]
    assert tests[0] == tests[1] and tests[2] == tests[3], "snoop depends on the threads"
    return found
