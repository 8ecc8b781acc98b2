"""The functions give what the commands give."""
import importlib.metadata
import inspect
import io
import json
import re
import typing
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import trendsweep
from trendsweep import _jvm

pytestmark = pytest.mark.filterwarnings("ignore::trendsweep.TrendsweepWarning")

STUDIES = [
    ("run", dict(rules=["mom", "p-sma:band=0,1%"], lookbacks=range(10, 60, 10), windows="rolling:200,expanding:1y",
                 cost="5bp", delay=1, short=True, refit=5, objective="sortino", across_rules=True, paths=True,
                 stats=True, snoop=True, resamples=200, seed=7, block_length=3, compare="mean", level=0.2,
                 from_="2001-06", to=2003, risk_free="2%"),
     "--rules mom,p-sma:band=0,1% --lookbacks 10-50/10 --windows rolling:200,expanding:1y --cost 5bp --delay 1 --short"
     " --refit 5 --objective sortino --across-rules --paths --stats --snoop --resamples 200 --seed 7 --block-length 3"
     " --compare mean --level 0.2 --from 2001-06 --to 2003 --risk-free 2%"),
    ("run", dict(lookbacks="2-8", frequency="weekly", select="portfolio", target_vol=0.4, vol_bars=20, max_leverage=2,
                 benchmark="cash", asset_info=Path("info.csv"), snoop=True, resamples=100, periods_per_year=50),
     "--lookbacks 2-8 --frequency weekly --select portfolio --target-vol 40% --vol-bars 20 --max-leverage 2"
     " --benchmark cash --asset-info info.csv --snoop --resamples 100 --periods-per-year 50"),
    ("run", dict(rules="mom", lookbacks=[5, 20], select="average", paths=True),
     "--rules mom --lookbacks 5,20 --select average --paths"),
    ("run", dict(rules="p-ewma", lookbacks=[5, 20], position="scaled", cap=1.5, buffer=0.1, short=True,
                 borrow_cost="1%"),
     "--rules p-ewma --lookbacks 5,20 --position scaled --cap 1.5 --buffer 0.1 --short --borrow-cost 1%"),
    ("run", dict(lookbacks="2-8", hold_top=1, relative=True, short=True, portfolio_vol="10%"),
     "--lookbacks 2-8 --hold-top 1 --relative --short --portfolio-vol 10%"),
    ("snoop", dict(lookbacks="2-8", hold_top="50%", resamples=100), "--lookbacks 2-8 --hold-top 50% --resamples 100"),
    ("grid", dict(rules="file:weights.csv,mom", lookbacks="1-30", top=3, portfolio=True, price_column=["A", "NA"]),
     "--rules file:weights.csv,mom --lookbacks 1-30 --top 3 --portfolio --price-column A,NA"),
    ("snoop", dict(lookbacks=20, resamples=100), "--lookbacks 20 --resamples 100"),
    ("run", dict(rules="sma20,mom", lookbacks="2-8", trades=True), "--rules sma20,mom --lookbacks 2-8 --trades"),
    ("backtest", dict(strategy=["sma20", "ewmac8/32"], weights=[2, 1], name="mine", short=True, portfolio_vol=0.1,
                      asset_info="info.csv", versus="prices.csv", paths=True),
     "--strategy sma20,ewmac8/32 --weights 2,1 --name mine --short --portfolio-vol 10% --asset-info info.csv"
     " --versus prices.csv --paths"),
    ("lags", dict(lags=12, strategy=["mom@5", "sma8"], vol_bars=20, to=2002),
     "--lags 12 --strategy mom@5,sma8 --vol-bars 20 --to 2002"),
]

# These name the file, or spell options as flags.
WORDED = ["file", "reason", "warnings", "message", "subject"]


def as_in_a_file(table):
    table = table.drop(columns=WORDED, errors="ignore").replace("=B", "'=B")
    return pd.read_csv(io.StringIO(table.to_csv(index=False)), float_precision="round_trip")


@pytest.mark.parametrize("name, keywords, flags", STUDIES, ids=range(len(STUDIES)))
def test_the_tables_equal_the_commands(name, keywords, flags, prices, command):
    prices.to_csv("prices.csv")
    Path("info.csv").write_text("asset,cost,group\nA,1bp,x\nNA,2bp,y\n")
    Path("weights.csv").write_text("2,1\n1,1\n")
    command(f"{name} prices.csv {flags}")
    files = {file.stem: file for file in Path("trendsweep-out").glob("*.csv")}
    for data in (prices, "prices.csv"):
        result = getattr(trendsweep, name)(data, **keywords)
        assert result.kernel == "vector"
        assert set(result.tables) == set(files)
        for table, file in files.items():
            expected = pd.read_csv(file, float_precision="round_trip").drop(columns=WORDED, errors="ignore")
            found = as_in_a_file(getattr(result, table))
            pd.testing.assert_frame_equal(found, expected, check_exact=True, check_dtype=False, obj=table)


@pytest.mark.parametrize("name", ["run", "grid", "snoop", "backtest", "lags", "weights"])
def test_every_option_is_a_keyword(name, command):
    flags = set(re.findall(r"^ +(?:-\w, )?--([a-z-]+)", command(f"{name} --help"), re.MULTILINE))
    renamed = {"from": "from_", "no-report": "report"}
    expected = {renamed.get(flag, flag.replace("-", "_")) for flag in flags - {"help", "version", "format"}}
    if name == "snoop":
        # The command accepts these and does not use them.
        expected -= {"windows", "objective", "refit", "across_rules", "paths", "no_portfolio_paths", "stats", "snoop",
                     "report", "trades"}
    elif name == "backtest":
        expected.remove("trades")
    parameters = set(inspect.signature(getattr(trendsweep, name)).parameters)
    assert parameters - {"data", "strategies", "progress"} == expected


@pytest.mark.parametrize("name", ["run", "grid", "snoop", "backtest", "lags"])
def test_the_keywords_are_those_of_the_librarys_table(name):
    _jvm.start()
    kind = _jvm.library("batch.JobKind").valueOf(name.upper())
    options = {_jvm.keyword(str(option.name()).replace("-", "_")): option
               for option in _jvm.library("batch.JobOption").all(_jvm.option_names()) if option.kinds().contains(kind)}
    parameters = inspect.signature(getattr(trendsweep, name)).parameters
    others = {"data", "out", "report", "resume", "replace", "save", "threads", "kernel", "progress"}
    assert set(parameters) - others == set(options)
    for keyword, option in options.items():
        java_type, parameter = option.type(), parameters[keyword]
        assert parameter.default is (False if java_type.getSimpleName() == "Boolean" else None), keyword
        if java_type.isEnum():
            choices = typing.get_args(typing.get_args(parameter.annotation)[0])
            assert choices == tuple(str(constant).lower() for constant in java_type.getEnumConstants()), keyword


def test_a_backtest_beside_a_series_agrees_with_pandas(prices):
    outside = prices["A"].dropna().rename("index")
    result = trendsweep.backtest(prices, "sma20", versus=outside, title="Ours")
    wealth = (1 + result.portfolio_paths.set_index("date")["return"]).cumprod()
    both = pd.concat([wealth, outside], axis=1, join="inner").pct_change().dropna()
    assert result.versus.correlation[0] == pytest.approx(both.corr().iloc[0, 1])
    assert result.versus.beta[0] == pytest.approx(both.cov().iloc[0, 1] / both["index"].var())
    assert result.trades.entry_date.isin(prices.index).all()
    assert repr(result).startswith("Ours")
    with pytest.raises(ValueError, match="needs `strategy`"):
        trendsweep.backtest(prices)


def test_lags_agree_with_pandas_and_their_weights_can_be_tested(prices):
    returns = prices["A"].dropna().pct_change().dropna()
    scaled = (returns / (returns ** 2).ewm(com=60, min_periods=60).mean().shift() ** 0.5).clip(-5, 5)
    with trendsweep.load(prices["A"]) as panel:
        found = trendsweep.lags(panel, 5, save="fitted.csv").lags
    products = pd.concat([scaled * scaled.shift(lag) for lag in range(1, 6)], axis=1)
    assert found.autocorrelation.tolist() == pytest.approx(products.mean().tolist())
    assert found.standard_error.tolist() == pytest.approx(products.sem().tolist())
    with pytest.warns(trendsweep.TrendsweepWarning, match="which this study overlaps"):
        trendsweep.backtest(prices["A"], "log-file:fitted.csv")


def test_options_of_an_analysis_that_does_not_run_are_named(prices):
    with pytest.warns(trendsweep.TrendsweepWarning, match="does not use `seed`"):
        trendsweep.run(prices, lookbacks="10-30", seed=5)


def test_the_wheel_has_its_readme_and_its_licence():
    wheel = importlib.metadata.distribution("trendsweep")
    assert {"LICENSE", "NOTICE"} <= {file.name for file in wheel.files}
    assert wheel.metadata["License"] == "Apache-2.0" and "# From Python" in wheel.read_text("METADATA")


def test_weights(command):
    expected = pd.read_csv(io.StringIO(command("weights trend:m=5@45 p-sma@3 --format csv --html theirs.html")))
    pd.testing.assert_frame_equal(trendsweep.weights("trend:m=5@45", "p-sma@3", html="ours.html"), expected)
    assert Path("ours.html").read_bytes() == Path("theirs.html").read_bytes()
    assert trendsweep.weights(["p-sma@3"], raw=True).weight.tolist() == pytest.approx([0.75, 0.5, 0.25])


def test_columns_have_their_types_and_are_fetched_once(prices):
    result = trendsweep.run(prices, rules="mom", lookbacks=[5, 20], select="average")
    assert "summary" not in vars(result)
    assert result.summary is result.summary
    assert result.summary.dtypes[["start", "bars", "sharpe"]].tolist() == [prices.index.dtype, np.int64, np.float64]
    assert result.signals.lookback.dtype == "Int64" and result.signals.lookback.isna().all()
    with pytest.raises(AttributeError, match=r"needs run\(paths=True\); this result has summary"):
        result.paths


def test_a_result_shows_its_verdict_as_text(walks):
    result = trendsweep.run(walks(labels=["<img src=x>"]), lookbacks="10-30")
    assert "buy-and-hold" in result.verdict
    page = result._repr_html_()
    assert result.verdict[:20] in page and "&lt;img src=x&gt;" in page and "<img" not in page


def test_saving(prices, command):
    prices.to_csv("prices.csv")
    command("run prices.csv --lookbacks 10-30")
    result = trendsweep.run(prices, lookbacks="10-30")
    assert sorted(file.name for file in Path().iterdir()) == ["prices.csv", "trendsweep-out"]
    result.save("saved")
    trendsweep.run(prices, lookbacks="10-30", out="direct")
    for folder in map(Path, ["saved", "direct"]):
        assert {file.name for file in folder.iterdir()} == {file.name for file in Path("trendsweep-out").iterdir()}
        assert (folder / "summary.csv").read_bytes() == Path("trendsweep-out/summary.csv").read_bytes()
        assert json.loads((folder / "run.json").read_text())["kernel"] == "vector"
    result.save_report("page.html")
    assert Path("page.html").read_bytes() == Path("saved/report.html").read_bytes()
    with pytest.raises(ValueError, match="not written by trendsweep"):
        result.save_report("prices.csv")


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_manuals_examples(page, root, walks):
    walks(3000).to_csv("prices.csv")
    names = {}
    for block in re.findall(r"```python\n(.*?)```", (root / page).read_text(), re.DOTALL):
        exec(block, names)
    assert names["result"].portfolio.rule.tolist() == ["mom", "mom"]
    assert Path("report.html").exists()
