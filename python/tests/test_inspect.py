"""inspect() tells how data were read."""
import json

import numpy as np
import pandas as pd
import pytest

import trendsweep
from fixture_types import Command, Walks

pytestmark = pytest.mark.filterwarnings("error::trendsweep.TrendsweepWarning")


def test_the_facts_are_the_frames(walks: Walks) -> None:
    frame = walks(pd.bdate_range("2001-01-01", periods=300, tz="America/New_York"), [7, ("b", 1), 9])
    frame.iloc[:100, 0] = frame.iloc[-50:, 1] = np.nan
    frame.iloc[150, 0] *= 10
    frame.iloc[200, 2] = -1
    found = trendsweep.inspect(frame)
    assert found.frequency == "daily" and "a table in memory" in found.readings[0]
    assets = found.assets
    assert assets["name"].tolist() == [7, ("b", 1)] and assets["kind"].tolist() == ["price", "price"]
    assert assets["values"].tolist() == assets.bars.tolist() == [200, 250]
    assert assets.first_date.tolist() == [frame.index[100], frame.index[0]]
    assert assets.last_date.tolist() == [frame.index[299], frame.index[249]]
    assert assets.first_value.tolist() == [frame.iloc[100, 0], frame.iloc[0, 1]]
    assert assets.last_value.tolist() == [frame.iloc[299, 0], frame.iloc[249, 1]]
    assert found.skipped["name"].tolist() == [9] and "line 202" in found.skipped.reason[0]
    assert found.warnings[["kind", "subject"]].to_numpy().tolist() == [["spike", 7]]
    assert "\nskipped 9: " in repr(found) and "\nwarning: 7: " in repr(found)


def test_clean_data_have_empty_tables(walks: Walks) -> None:
    found = trendsweep.inspect(walks(100))
    assert found.skipped.empty and list(found.skipped) == ["name", "reason"]
    assert found.warnings.empty and list(found.warnings) == ["kind", "subject", "message"]


@pytest.mark.filterwarnings("ignore::trendsweep.TrendsweepWarning")
def test_a_file_and_a_panel_give_the_commands_facts(prices: pd.DataFrame, command: Command) -> None:
    prices.to_csv("prices.csv")
    printed = json.loads(command("inspect prices.csv --json --frequency weekly --risk-free 2%"))
    expected = pd.DataFrame(printed["assets"]).drop(columns="file")
    reading = dict(frequency="weekly", risk_free="2%")
    for found in trendsweep.inspect("prices.csv", **reading), trendsweep.inspect(trendsweep.load(prices, **reading)):
        assert found.frequency == printed["frequency"] == "weekly"
        assert len(found.warnings) == len(printed["warnings"])
        assets = found.assets.drop(columns="file").astype({"first_date": str, "last_date": str})
        pd.testing.assert_frame_equal(assets, expected, check_exact=True)


def test_bad_input_names_its_cause(walks: Walks) -> None:
    frame = walks(50)
    with pytest.raises(ValueError, match="`execute` open needs opens.*give `open_column`"):
        trendsweep.inspect(frame, execute="open")
    with pytest.raises(ValueError, match="give `execute` to load"):
        trendsweep.inspect(trendsweep.load(frame), execute="open")
    frame.iloc[20] = -1
    with pytest.raises(ValueError, match="none of the 3 assets can be read; the first: .*line 22"):
        trendsweep.inspect(frame, values="prices")
