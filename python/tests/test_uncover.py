"""uncover() finds the weights that a strategy was made with."""
import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import trendsweep
from fixture_types import Command, Walks


@pytest.fixture
def returns() -> pd.DataFrame:
    """A fund that bets the last three log returns, weighted 3, 2 and 1."""
    market = pd.Series(np.random.default_rng(1).normal(0, 0.01, 200), pd.bdate_range("2001-01-01", periods=200))
    position = sum(weight * np.log1p(market).shift(lag) for lag, weight in enumerate([3, 2, 1], 1))
    return pd.DataFrame({"fund": position * market, "market": market})


def assert_three_two_one(found: trendsweep.ImpliedWeights) -> None:
    assert found.weights.weight.tolist() == pytest.approx([3 / 6, 2 / 6, 1 / 6, 0], abs=1e-8)


def test_known_weights_are_found(returns: pd.DataFrame) -> None:
    found = trendsweep.uncover(returns, 4, min_move=0.002)
    assert_three_two_one(found)
    moved = (returns.market[4:].abs() > 0.002).sum()
    assert (found.observations, found.left_out, found.peak_lag) == (moved, 196 - moved, 1)
    assert found.weights.lag.tolist() == [1, 2, 3, 4]
    assert (found.r_squared, found.similarity) == pytest.approx((1, 1))
    assert trendsweep.weights(found.closest_strategy).weight.tolist() == pytest.approx([3 / 6, 2 / 6, 1 / 6])
    assert repr(found).startswith(f"R-squared 1.000 on {moved} bars")


def test_a_bar_without_a_move_is_always_left_out(returns: pd.DataFrame) -> None:
    returns.iloc[-1] = 0
    found = trendsweep.uncover(returns, 4, min_move=-1)
    assert_three_two_one(found)
    assert found.left_out == 1


def test_a_noisy_fit_equals_numpys(returns: pd.DataFrame) -> None:
    returns["fund"] += np.random.default_rng(2).normal(0, 0.02, 200) * returns.market
    position = (returns.fund / returns.market)[4:].to_numpy()
    lagged = np.column_stack([np.ones(196), *(np.log1p(returns.market).shift(lag)[4:] for lag in range(1, 5))])
    slopes, (squares,), *_ = np.linalg.lstsq(lagged, position, rcond=None)
    errors = np.sqrt(squares / (196 - 5) * np.diag(np.linalg.inv(lagged.T @ lagged)))
    found = trendsweep.uncover(returns, 4, min_move=0)
    np.testing.assert_allclose(found.weights.weight, slopes[1:] / slopes[1:].sum())
    np.testing.assert_allclose(found.weights.standard_error, errors[1:] / slopes[1:].sum())
    assert found.r_squared == pytest.approx(1 - squares / (196 * position.var()))


def test_rows_go_by_their_dates_wherever_those_are(returns: pd.DataFrame) -> None:
    backwards = returns[::-1]
    autumn = pd.date_range("2020-10-24", periods=200, freq="30min", tz="Europe/Berlin")
    backwards.to_csv("returns.csv")
    for data in (backwards, backwards.reset_index(drop=True).assign(day=backwards.index), backwards.to_period("D"),
                 backwards.set_axis(autumn[::-1]), returns.reset_index(drop=True), Path("returns.csv")):
        assert_three_two_one(trendsweep.uncover(data, 4))


def test_columns_units_and_dates_can_be_named(returns: pd.DataFrame) -> None:
    numbered = pd.DataFrame(100 * np.log1p(returns.to_numpy()))
    assert_three_two_one(trendsweep.uncover(numbered, 4, strategy_column=0, market_column=1, units="percent-log"))
    days = [f"{day:02}/{month:02}/2001" for month in range(1, 13) for day in range(1, 13)]
    assert_three_two_one(trendsweep.uncover(returns[:144].set_axis(days)[::-1], 4, date_order="dmy"))


@pytest.mark.parametrize("dated", [True, False])
def test_a_trace_gives_back_its_strategys_weights(dated: bool, walks: Walks) -> None:
    prices = walks(300).A if dated else walks(300).A.reset_index(drop=True)
    steps = trendsweep.trace(prices, "trend:m=2@6", position="score", warm_up=True, periods_per_year=252)
    expected = trendsweep.weights("trend:m=2@6").weight
    np.testing.assert_allclose(trendsweep.uncover(steps, len(expected)).weights.weight, expected, atol=1e-8)


def test_the_figures_and_the_page_equal_the_commands(walks: Walks, command: Command) -> None:
    trendsweep.trace(walks().A, "p-sma@9", risk_free="2%").to_csv("trace.csv", index=False)
    expected = json.loads(command("uncover trace.csv --lags 12 --json --html theirs.html"))
    found = trendsweep.uncover("trace.csv", 12, html="ours.html")
    assert found.weights.weight.tolist() == expected.pop("weights")
    assert found.weights.standard_error.tolist() == expected.pop("standard_errors")
    assert {name: getattr(found, name) for name in expected} == expected
    assert Path("ours.html").read_bytes() == Path("theirs.html").read_bytes()


@pytest.mark.parametrize("keywords, cause", [
    (dict(lags=0), "`lags` must be from 1 to 2000"),
    (dict(lags=None), "`lags` must be a whole number"),
    (dict(lags=150), "too few rows.*take fewer `lags`"),
    (dict(market_column="spx"), "no column is called 'spx'; give `market_column` with one of date, fund, market"),
    (dict(strategy_column="market"), "position never changes"),
    (dict(units="bp"), "`units` must be one of"),
    (dict(min_move="small"), "`min_move` must be a number"),
    (dict(html="nowhere/page.html"), "`html`: cannot write"),
    (dict(data=pd.DataFrame({"who": ["x", "y"], "fund": 0.1, "market": 0.2})), "first column must hold dates.*'x'"),
    (dict(data="missing.csv"), "missing.csv"),
    (dict(data=pd.Series([0.1, 0.2])), "`data` must be a DataFrame or a file.*not this Series"),
])
def test_bad_input_names_its_cause(keywords: dict[str, object], cause: str, returns: pd.DataFrame) -> None:
    with pytest.raises(ValueError, match=cause):
        trendsweep.uncover(**{"data": returns, "lags": 4, **keywords})


def test_an_empty_row_is_refused_with_or_without_dates(returns: pd.DataFrame) -> None:
    returns.iloc[50] = np.nan
    for data in returns, returns.reset_index(drop=True):
        with pytest.raises(ValueError, match="line 52, column 'market': the market return is missing"):
            trendsweep.uncover(data, 4)
