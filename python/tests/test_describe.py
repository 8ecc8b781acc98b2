"""describe() gives the statistics that numpy does."""
import json

import numpy as np
import pandas as pd
import pytest

import trendsweep
from fixture_types import Command, Walks


def test_the_moments_equal_numpys(walks: Walks) -> None:
    frame = walks(pd.period_range("2001-01", periods=120, freq="M"), [7, ("b", 1)])
    found = trendsweep.describe(frame, from_=2003)
    assert list(zip(found.asset, found.returns)) == [(7, "CAP"), (7, "MKT"), (("b", 1), "CAP"), (("b", 1), "MKT")]
    for row in found.to_dict("records"):
        returns = frame[row["asset"]].pct_change()["2003":].to_numpy()
        scores = (returns - returns.mean()) / returns.std()
        expected = dict(count=96, mean=12 * returns.mean(), stdev=12 ** 0.5 * returns.std(ddof=1),
                        skewness=(scores ** 3).mean(), kurtosis=(scores ** 4).mean() - 3,
                        autocorrelation=np.corrcoef(returns[1:], returns[:-1])[0, 1])
        assert {name: row[name] for name in expected} == pytest.approx(expected)


@pytest.mark.filterwarnings("ignore::trendsweep.TrendsweepWarning")
def test_a_frame_a_file_and_a_panel_give_the_commands_table(prices: pd.DataFrame, command: Command) -> None:
    prices.to_csv("prices.csv")
    printed = command("describe prices.csv --json --frequency weekly --risk-free 2% --from 2002")
    expected = pd.DataFrame(json.loads(printed)["descriptions"])
    assert set(expected.returns) == {"CAP", "MKT", "RF"}
    reading = dict(frequency="weekly", risk_free="2%", from_=2002)
    for data, keywords in (prices, reading), ("prices.csv", reading), (trendsweep.load(prices, **reading), {}):
        pd.testing.assert_frame_equal(trendsweep.describe(data, **keywords), expected, check_exact=True)


@pytest.mark.filterwarnings("ignore::trendsweep.TrendsweepWarning")
def test_what_is_not_defined_is_nan() -> None:
    found = trendsweep.describe(pd.Series(2.0 ** np.arange(8), pd.period_range("2001", periods=8, freq="M")))
    assert found["mean"].tolist() == [12, 12] and found.stdev.tolist() == [0, 0]
    assert found.skewness.dtype == np.float64 and found.skewness.isna().all()


def test_a_short_asset_is_skipped_unless_none_is_left(walks: Walks) -> None:
    frame = walks(50)
    frame.iloc[:-4, 1] = np.nan
    with pytest.warns(trendsweep.TrendsweepWarning, match="skipped B: too few bars: B has 3 returns") as heard:
        assert set(trendsweep.describe(frame).asset) == {"A", "C"}
    assert heard[0].filename == __file__
    with pytest.raises(ValueError, match="B has 3 returns to describe, but needs 4"):
        trendsweep.describe(frame.B)
    with pytest.warns(trendsweep.TrendsweepWarning, match="skipped"):
        with pytest.raises(ValueError, match="no asset has enough bars"):
            trendsweep.describe(frame[-4:])
