"""A loaded panel gives what its data give."""
import gc
import inspect
import json
import pickle
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import trendsweep
from trendsweep import _jvm, _options

pytestmark = pytest.mark.filterwarnings("ignore::trendsweep.TrendsweepWarning")

SMALL = dict(rules="mom", lookbacks="2-6")


def assert_same(found, expected):
    assert (found.tables, found.readings) == (expected.tables, expected.readings)
    for table in expected.tables:
        pd.testing.assert_frame_equal(getattr(found, table), getattr(expected, table), check_exact=True, obj=table)


def test_studies_at_the_same_time_equal_those_of_the_frame_as_it_was(walks):
    frame = walks(pd.bdate_range("2001-01-01", periods=900, tz="Asia/Tokyo"), [7, ("b", 1), "C"])
    reading = dict(frequency="weekly", risk_free=pd.Series(0.03, frame.index), risk_free_units="yield")
    studies = [(trendsweep.run, dict(target_vol=0.2, portfolio=True)), (trendsweep.grid, {}),
               (trendsweep.snoop, dict(resamples=50))]
    expected = [study(frame, **SMALL, **reading, **keywords) for study, keywords in studies]
    with trendsweep.load(frame, **reading) as panel, ThreadPoolExecutor(3) as threads:
        frame.iloc[:, :] = 1.0
        running = [threads.submit(study, panel, **SMALL, **keywords) for study, keywords in studies]
        found = [one.result() for one in running]
    assert panel.assets == (7, ("b", 1), "C") and len(panel) == 3 and panel.readings == expected[0].readings
    for one, other in zip(found, expected):
        assert_same(one, other)
    found[0].save("panel")
    expected[0].save("frame")
    ours, theirs = ({**json.loads(Path(out, "run.json").read_text()), "timings": 0} for out in ("panel", "frame"))
    assert ours == theirs


def test_a_study_starts_on_the_panels_first_day_or_on_its_own(walks):
    walks().to_csv("prices.csv")
    panel = trendsweep.load("prices.csv", from_=2002)
    assert_same(trendsweep.grid(panel, **SMALL), trendsweep.grid("prices.csv", from_=2002, **SMALL))
    assert_same(trendsweep.grid(panel, from_=2003, **SMALL), trendsweep.grid("prices.csv", from_=2003, **SMALL))


def test_faults_are_told_at_once(walks):
    frame = walks()
    frame.iloc[300, 0] *= 10
    frame.iloc[300, 1] = -1
    with warnings.catch_warnings(record=True) as heard:
        warnings.simplefilter("always")
        trendsweep.load(frame)
    assert [(str(one.message)[:2], one.filename) for one in heard] == [("B:", __file__), ("A:", __file__)]
    with pytest.raises(ValueError, match="line 302"):
        trendsweep.load(frame["B"])


def test_what_a_panel_cannot_do_is_refused(walks):
    panel = trendsweep.load(walks())
    assert repr(panel).startswith("Panel of 3 assets: 'A', 'B', 'C'\nRead ")
    with pytest.raises(ValueError, match="give `to`, `frequency` to load"):
        trendsweep.run(panel, frequency="weekly", to=2003)
    with pytest.raises(ValueError, match="Panel already"):
        trendsweep.load(panel)
    with pytest.raises(TypeError, match="cannot be pickled"):
        pickle.dumps(panel)
    panel.close()
    with pytest.raises(ValueError, match="the panel is closed"):
        trendsweep.grid(panel)


def test_a_panel_is_closed_when_it_is_collected(walks):
    loaded = trendsweep.load(walks())._loaded
    gc.collect()
    with pytest.raises(ValueError, match="closed"), _jvm.translated():
        loaded.names()


def test_every_option_for_reading_is_a_keyword():
    _jvm.start()
    reading = {keyword for keyword, option in _options._table().items() if option.topic in ("PERIOD", "READING")}
    assert set(inspect.signature(trendsweep.load).parameters) == reading | {"data", "execute", "threads", "progress"}


@pytest.mark.parametrize("cells", [1 << 26, 150])
def test_numbers_cross_whole_however_they_lie_in_memory(cells, monkeypatch):
    monkeypatch.setattr("trendsweep._frames._CELLS_A_CALL", cells)
    _jvm.start()
    matrix = np.random.default_rng(1).normal(size=(70, 5))
    matrix[3, 2] = np.nan
    matrix.flags.writeable = False
    by_row = pd.DataFrame(matrix, columns=list("abcde"), copy=False)
    by_column = pd.DataFrame(np.asfortranarray(matrix), columns=list("abcde"), copy=False)
    mixed = by_row.assign(b=np.arange(70), c=by_row.c.astype("Float64"), e=by_row.e.astype("float32"))
    for frame in (by_row, by_column, by_row.iloc[::-2], by_column.iloc[5:, ::-1], mixed):
        columns = _options.source(frame.reset_index(drop=True)).to_java().columns()
        assert [column.name() for column in columns] == list(frame.columns)
        for column, (_, expected) in zip(columns, frame.items()):
            np.testing.assert_array_equal(np.array(column.values()), expected.to_numpy(np.float64, na_value=np.nan))


def test_opens_are_read_from_a_frame_and_from_a_panel_that_was_loaded_without_them(walks):
    closes = walks()
    opens = (closes.shift() + np.sin(np.arange(len(closes)))[:, None] / 2).round(2)
    frame = pd.concat({"Open": opens, "Close": closes, "Adj Close": closes / 2}, axis=1)
    momentum = dict(rules="mom", lookbacks=1, select="average", cost=0, paths=True)
    expected = trendsweep.run(frame, execute="open", **momentum)
    path = expected.paths[expected.paths["asset"] == "B"].set_index("date")
    bought = path.index[path["position"].diff() == 1]
    assert len(bought) > 100
    np.testing.assert_allclose(path["return"][bought], (closes["B"] / opens["B"] - 1)[bought], atol=1e-14)

    with trendsweep.load(frame) as panel:
        assert_same(trendsweep.run(panel, execute="open", **momentum), expected)
    with trendsweep.load(frame, execute="open") as panel:
        assert_same(trendsweep.run(panel, **momentum), expected)
        assert_same(trendsweep.run(panel, execute="close", **momentum), trendsweep.run(frame, **momentum))
    with pytest.raises(ValueError, match="`execute` open needs opens.*date, A, B, C; give `open_column`"):
        trendsweep.run(closes, execute="open")
