#!/usr/bin/python3
"""Writes perf-results/README.md and its plot from the JSON files beside them and from page.md."""
import functools
import json
import operator
import statistics
import string
from pathlib import Path

import sweeps

HERE = Path(__file__).resolve().parent
OUT = HERE.parent / "perf-results"
PYTHON_JOBS = ("walk", "grid", "pool")
ENGINE_JOBS = ("walk", "grid", "ema", "macd", "pairs", "pool", "scaled", "rank")


def table(head, rows):
    return "\n".join("| " + " | ".join(map(str, row)) + " |" for row in [head, ["---"] * len(head), *rows])


class Jmh:
    def __init__(self):
        self.results = json.loads((OUT / "jmh.json").read_text())

    def find(self, name, *params):
        return next(r for r in self.results if r["benchmark"].endswith(name) and tuple(r.get("params", {}).values()) == params)

    def micros(self, name, *params):
        return self.find(name, *params)["primaryMetric"]["rawData"][0]

    def median(self, name, *params):
        return statistics.median(self.micros(name, *params))

    def flops(self, name):
        return self.find("PeakBenchmark." + name)["secondaryMetrics"]["flops"]["rawData"][0]


def speeds(one):
    """A round's speeds over Numba's."""
    return {**{f"{data} {job}": one["numba_" + job]["seconds"] / one["python_" + job][data]["seconds"]
               for data in ("frame", "loaded") for job in PYTHON_JOBS},
            **{f"cold {assets}": one[f"numba_cold_{assets}"] / one[f"cold_{assets}"] for assets in (2000, 8000)},
            **{f"engine {job}": one["numba_" + job]["seconds"] / one[job]["seconds"] for job in ENGINE_JOBS}}


def headlines(results):
    """The fields that the rounds give: what a user gets, and then the engine."""
    rounds = results["rounds"]

    def median(*keys):
        return statistics.median(functools.reduce(operator.getitem, keys, one) for one in rounds)

    def speed(name):
        return sweeps.spread([speeds(one)[name] for one in rounds])

    return dict(
        python=table(["job", "data", "seconds", "Numba's seconds", "speed over Numba's"], [
            [f"`{job}`", label, f"{median('python_' + job, data, 'seconds'):.2f}", f"{median('numba_' + job, 'seconds'):.2f}", speed(f"{data} {job}")]
            for data, label in (("frame", "a DataFrame"), ("loaded", "a loaded panel")) for job in PYTHON_JOBS]),
        first_call=f"{median('python_walk', 'first_seconds'):.1f}", load=f"{median('python_pool', 'load_seconds'):.2f}",
        cold=table(["assets", "seconds", "Numba's seconds", "speed over Numba's"], [
            [f"{assets:,}", f"{median(f'cold_{assets}'):.1f}", f"{median(f'numba_cold_{assets}'):.1f}", speed(f"cold {assets}")]
            for assets in (2000, 8000)]),
        batch=f"{results['batch']:.1f}", batch_share=f"{results['batch'] / (10 * median('cold_2000')):.2f}",
        short=sweeps.spread([one["run"] for one in results["short"]]),
        short_over_version=sweeps.spread([one["run"] / one["version"] for one in results["short"]], 1),
        engine=table(["job", "seconds", "million strategy-bars a second", "Numba's seconds", "speed over Numba's"], [
            [f"`{job}`", f"{median(job, 'seconds'):.2f}", f"{median(job, 'strategy_bars_per_second') / 1e6:,.0f}",
             f"{median('numba_' + job, 'seconds'):.2f}", speed(f"engine {job}")] for job in ENGINE_JOBS]))


def shapes(found):
    return dict(
        snoop=table(["threads", "5,040 bars, seconds", "30,240 bars, seconds", "ratio"], [
            [threads, f"{short:.2f}", f"{long:.2f}", f"{long / short:.1f}"]
            for threads in (1, 2) for short, long in [(found[f"snoop_5040_{threads}"], found[f"snoop_30240_{threads}"])]]),
        many_rules=f"{found['many_rules']:.2f}", few_rules=f"{found['few_rules']:.2f}",
        many_over_few=f"{found['many_rules'] / found['few_rules']:.1f}")


def ratios(results, jmh):
    def over(top, bottom):
        found = results["machine"]
        return [found[top]["seconds"] / found[bottom]["seconds"]] if bottom in found else []

    def cross(tops, bottoms):
        return [top / bottom for top in tops for bottom in bottoms]

    def blas(name):
        return [1e6 * run[name + "_seconds"] for run in results["jmh"]["openblas"]]

    rows = [
        ("Time of `bench sized` over that of `bench walk`", over("sized", "walk")),
        ("Speed of the indicator product for 142 strategies over OpenBLAS's", cross(blas("product"), jmh.micros("planned", "VECTOR"))),
        ("Dense product's share of the multiply-add peak, those 142 strategies", cross(jmh.flops("dense24"), jmh.flops("peak"))),
        ("The same for `p-sma` at lookbacks 1-250", cross(jmh.flops("dense250"), jmh.flops("peak"))),
        ("Speed of the dense vector product over its scalar twin's", cross(jmh.micros("dense", "SCALAR"), jmh.micros("dense", "VECTOR"))),
        ("Speed of two threads over one, on the panel", over("walk_one_thread", "walk")),
        ("The same on one series of 2 million bars", over("long_one_thread", "long")),
        ("Speed with AVX2 over that with AVX-512", over("walk", "walk_avx2")),
        ("Speed on JDK 17 over that on JDK 25", over("walk", "walk_jdk17")),
        ("Time of the SPA test over OpenBLAS's bare product", cross(jmh.micros("spa"), blas("bootstrap"))),
        ("Speed of one asset's `grid` over ta4j's", cross(jmh.micros("ta4j"), jmh.micros("Ta4jBenchmark.trendsweep"))),
    ]
    return table(["measure", "median", "range"], [
        [name, f"**{statistics.median(v):.2f}**", f"{min(v):.2f}-{max(v):.2f}" if len(v) > 1 else ""] for name, v in rows if v])


def stages(jmh):
    rows = [
        ("Signals of 142 strategies, by recurrence", "planned", "VECTOR"), ("The same by the dense product", "dense", "VECTOR"),
        ("Word sums of 24 lookbacks", "sums"), ("Rolling choice among 24", "rollingChoice"),
        ("Expanding choice among 24", "expandingChoice"), ("Statistics of one path", "statistics"),
        ("All of `walk` for 20 assets", "walk", "usual=1"), ("Reading 200 assets from a wide CSV", "read"),
        ("Formatting one asset's rows", "write"),
        ("SPA, 1,000 strategies × 2,000 bars × 1,000 resamples", "spa"),
    ]
    return table(["stage, on 5,040 bars", "µs", "range", "bytes allocated"], [
        [label, f"{jmh.median(*key):,.1f}", f"{min(jmh.micros(*key)):,.1f}-{max(jmh.micros(*key)):,.1f}",
         f"{jmh.find(*key)['secondaryMetrics']['gc.alloc.rate.norm']['score']:,.0f}"] for label, *key in rows])


def plot(jmh):
    import matplotlib
    matplotlib.use("svg")
    import matplotlib.pyplot as plt
    plt.rcParams.update({"svg.hashsalt": "trendsweep", "svg.fonttype": "none", "font.size": 9})
    panels = [("assets", 20, "Assets"), ("bars", 5040, "Bars"), ("rules", 6, "Strategies"),
              ("lookback", 24, "Longest lookback (bars)"), ("window", None, "Window (bars), on 50,400 bars")]
    figure, axes = plt.subplots(2, 3, figsize=(9, 5.2), constrained_layout=True)
    axes.flat[-1].remove()
    sizes = [r["params"]["size"] for r in jmh.results if "size" in r.get("params", {})]
    for axis, (name, usual, label) in zip(axes.flat, panels):
        points = {int(size.split("=")[1]): jmh.median("walk", size) for size in sizes if size.startswith(name)}
        points.update({usual: jmh.median("walk", "usual=1")} if usual else {})
        x = sorted(points)
        axis.plot([24 * value - 2 if name == "rules" else value for value in x], [points[value] / 1000 for value in x], "o-", color="#0072b2")
        axis.set(xlabel=label, ylabel="Time (ms)", xscale="log" if name == "window" else "linear")
        axis.set_ylim(0, 1.1 * max(points.values()) / 1000)
        axis.grid(alpha=0.3)
    figure.savefig(OUT / "scaling.svg", metadata={"Date": None, "Creator": None})


def write():
    results, jmh = json.loads((OUT / "results.json").read_text()), Jmh()
    rounds = results["rounds"]
    library = results["parquet"]["tiny"]["parquet"] - results["parquet"]["tiny"]["csv"]

    def parquet(shape):
        run = results["parquet"][shape]
        return [f"{run['csv']:.1f}", f"{run['parquet']:.1f}", f"{(run['parquet'] - library) / run['csv']:.2f}"]

    def server(run, name):
        one = run[name]
        return [f"{run['assets']:,}", run["threads"], name, f"{one['seconds']:.1f}", f"{one['cpu_seconds']:.1f}",
                f"{one['serial_seconds']:.2f}", f"{one['serial_share']:.1%}", one["blocks"]]

    plot(jmh)
    (OUT / "README.md").write_text(string.Template((HERE / "page.md").read_text()).substitute(
        date=results["date"], cores=results["cores"], rounds=len(rounds), **rounds[0]["walk"],
        **{name: table(value[0], value[1:]) if isinstance(value, list) else value for name, value in sweeps.fields(results["sweeps"]).items()},
        ratios=ratios(results, jmh), stages=stages(jmh),
        **headlines(results), **shapes(results["shapes"]),
        **{name + "_version": version for name, version in results["peer"].items()},
        rules=table(["rule", "seconds", "over `p-sma`'s"], [
            [f"`{rule}`", f"{run['seconds']:.2f}", f"{run['seconds'] / run['p-sma_seconds']:.2f}"] for rule, run in results["rules"].items()]),
        rank_growth=table(["assets", "seconds", "over a tenth of the assets"], [
            [f"{run['assets']:,}", f"{run['seconds']:.2f}", sweeps.spread(run["growth"], 1)] for run in results["ranked"]["growth"]]),
        library=f"{library:.1f}",
        parquet=table(["200 assets as", "CSV, seconds", "Parquet, seconds", "Parquet without that start, over CSV"], [
            [label, *parquet(shape)] for label, shape in (("a file each", "files"), ("one long table", "long"), ("one wide table", "wide"))]),
        server=table(["assets", "threads", "run", "seconds", "processor seconds", "serial seconds", "serial share", "locks found taken"], [
            server(run, name) for run in results["server"] for name in ("first", "second")]),
        large=table(["study", "heap", "seconds", "peak resident MB", "report MB"], [
            [name, run["heap"], f"{run['seconds']:.0f}", f"{run['resident_mb']:.0f}", f"{run['report_mb']:.1f}" if run["report_mb"] else ""]
            for name, run in {**results["large"], **results["average"], **results["ranked"]["large"]}.items()]),
        cluster=table(["assets of 5,040 bars", "one machine, seconds", "Spark, seconds"], [
            [assets, f"{run['one_machine']:.1f}", f"{run['spark']:.1f}"] for assets, run in results["cluster"].items()])))


if __name__ == "__main__":
    write()
