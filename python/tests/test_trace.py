"""trace() follows a strategy as plain pandas would."""
import io

import numpy as np
import pandas as pd
import pytest

import trendsweep
from fixture_types import Command, Walks

MONTHS = pd.period_range("2024-01", periods=7, freq="M")
PRICES = pd.Series([100, 110, 99, 108.9, 98.01, 117.612, 105.8508], MONTHS, name="A")


def test_by_hand() -> None:
    found = trendsweep.trace(PRICES, "mom@1", cost="1%")
    assert found.date.tolist() == MONTHS[2:].tolist()
    assert found.price.tolist() == PRICES.tolist()[2:]
    assert found.indicator.tolist() == pytest.approx([-11, 9.9, -10.89, 19.602, -11.7612])
    assert found.position.tolist() == [1, 0, 1, 0, 1]
    assert found.market_return.tolist() == pytest.approx([-0.1, 0.1, -0.1, 0.2, -0.1])
    assert found.risk_free.tolist() == [0] * 5
    assert found.strategy_return.tolist() == pytest.approx([-0.11, -0.01, -0.11, -0.01, -0.11])


@pytest.mark.parametrize("keywords, positions", [
    (dict(short=True), [1, -1, 1, -1, 1]),
    (dict(neutral=10.5), [0, -1, 0, -1, 1]),
    (dict(neutral=10.5, position="long"), [0, 0, 0, 0, 1]),
    (dict(position="score"), [10, -11, 9.9, -10.89, 19.602]),
    (dict(delay=1), [1, 0, 1, 0]),
    (dict(from_="2024-05"), [1, 0, 1]),
    (dict(to="2024-05", warm_up=True), [np.nan, 1, 0, 1]),
])
def test_positions_by_hand(keywords: dict[str, object], positions: list[float]) -> None:
    assert trendsweep.trace(PRICES, "mom@1", **keywords).position.tolist() == pytest.approx(positions, nan_ok=True)


def test_a_standardised_score_equals_pandas(walks: Walks) -> None:
    prices = walks(200).A
    change = prices.diff(12) / 12
    score = (change - change.rolling(30).mean()) / change.rolling(30).std()
    found = trendsweep.trace(prices, "mom@12", zscore=30, position="score").set_index("date")
    assert found.index.equals(score.shift().dropna().index)
    np.testing.assert_allclose(found.indicator, score[found.index], atol=1e-9)
    np.testing.assert_allclose(found.strategy_return, (score.shift() * prices.pct_change()).dropna(), atol=1e-11)


def test_a_frame_a_file_and_a_panel_give_the_commands_table(walks: Walks, command: Command) -> None:
    closes = walks(300)
    frame = pd.concat({"Open": (closes.shift().bfill() + 0.3).round(2), "Close": closes}, axis=1)
    frame.to_csv("prices.csv")
    expected = pd.read_csv(io.StringIO(command(
        "trace prices.csv --strategy p-ewma@9 --asset B --position scaled --short --cap 1.5 --buffer 10% --execute open"
        " --borrow-cost 1% --target-vol 20% --vol-bars 20 --max-leverage 2 --cost 5bp --risk-free 2% --from 2001-06")),
        parse_dates=["date"])
    trading = dict(asset="B", position="scaled", short=True, cap=1.5, buffer="10%", borrow_cost=0.01, target_vol=0.2,
                   vol_bars=20, max_leverage=2, cost="5bp")
    reading = dict(execute="open", risk_free="2%", from_="2001-06")
    for data, keywords in (frame, reading), ("prices.csv", reading), (trendsweep.load(frame, **reading), {}):
        found = trendsweep.trace(data, "p-ewma@9", **trading, **keywords)
        pd.testing.assert_frame_equal(found, expected, check_dtype=False, rtol=1e-9)


@pytest.mark.parametrize("label", [7, ("b", 1), " C "])
def test_an_asset_is_chosen_by_its_own_label(label: object, walks: Walks) -> None:
    frame = walks(50, [7, ("b", 1), " C "])
    with trendsweep.load(frame) as panel:
        for data in frame, panel, panel:
            assert trendsweep.trace(data, "mom@3", asset=label).price.tolist() == frame[label].tolist()[4:]


def test_dates_come_back_as_they_were(walks: Walks) -> None:
    local = walks(pd.bdate_range("2020-01-01", periods=300, tz="Asia/Tokyo")).A
    assert trendsweep.trace(local, "mom@3").date.tolist() == local.index[4:].tolist()
    with pytest.warns(trendsweep.TrendsweepWarning, match="local midnight"):
        assert trendsweep.trace(local.tz_convert("UTC"), "mom@3").date.tolist() == local.index[4:].tolist()
    undated = trendsweep.trace(local.reset_index(drop=True), "mom@3", periods_per_year=252)
    assert undated.date.tolist() == list(range(5, 301))


def test_only_the_traced_assets_warnings_are_raised(walks: Walks, recwarn: pytest.WarningsRecorder) -> None:
    frame = walks(300)
    frame.iloc[100, 0] *= 10
    trendsweep.trace(frame, "mom@3", asset="B")
    assert not recwarn.list
    trendsweep.trace(frame, "mom@3", asset="A", position="long", short=True)
    unused, spike = (str(one.message) for one in recwarn)
    assert unused.startswith("`short` has no effect, since `position` long") and "2001-05-21" in spike
    assert {one.filename for one in recwarn} == {__file__}


@pytest.mark.parametrize("keywords, cause", [
    (dict(asset=None), "give `asset` with one of A, B, C"),
    (dict(asset="D"), "give `asset` with one of A, B, C"),
    (dict(strategy="mom"), "^strategy: .*@"),
    (dict(strategy=["mom@3"]), "`strategy` must be text"),
    (dict(strategy="mom@60"), "too few bars: A has 50"),
    (dict(position="short"), "`position` must be one of signal, long, score, scaled"),
    (dict(zscore=1), "`zscore` needs a window of at least 2"),
    (dict(zscore=2.5), "`zscore` must be a whole number"),
    (dict(cost="cheap"), "`cost` must be a rate"),
    (dict(delay=-1), "`delay`.* cannot be negative"),
    (dict(warm_up="yes"), "`warm_up` must be True or False"),
    (dict(vol_bars=9), "give `target_vol` or `position` scaled too"),
    (dict(borrow_cost=0.01), "give `short` too"),
    (dict(execute="open"), "`execute` open needs opens"),
])
def test_bad_input_names_its_cause(keywords: dict[str, object], cause: str, walks: Walks) -> None:
    with pytest.raises(ValueError, match=cause) as error:
        trendsweep.trace(walks(50), **{"strategy": "mom@3", "asset": "A", **keywords})
    assert "--" not in str(error.value)


def test_a_panel_is_not_read_again() -> None:
    with trendsweep.load(PRICES) as panel:
        with pytest.raises(ValueError, match="give `from_`, `frequency` to load"):
            trendsweep.trace(panel, "mom@1", from_=2024, frequency="monthly")
        with pytest.raises(ValueError, match="give `execute` to load"):
            trendsweep.trace(panel, "mom@1", execute="open")
    with pytest.raises(ValueError, match="the panel is closed"):
        trendsweep.trace(panel, "mom@1")
