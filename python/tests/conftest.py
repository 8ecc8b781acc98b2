"""The tests run against the installed wheel, and hold it to the checkout's command."""
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def root():
    return ROOT


@pytest.fixture
def walks():
    """Makes random walks in cents, on an index or on so many working days."""
    def make(index=900, labels=("A", "B", "C")):
        index = pd.bdate_range("2001-01-01", periods=index) if isinstance(index, int) else index
        moves = np.random.default_rng(1).normal(3e-4, 0.01, (len(index), len(labels)))
        columns = labels if isinstance(labels, pd.Index) else pd.Index(list(labels), tupleize_cols=False)
        return pd.DataFrame(100 * np.exp(moves.cumsum(axis=0)), index, columns).round(2)
    return make


@pytest.fixture
def prices(walks):
    """Assets that start, pause and end on their own dates. The last is too short."""
    frame = walks(labels=["A", "=B", "株 📈", "NA", "young"])
    frame.iloc[:100, 1] = frame.iloc[400:403, 2] = frame.iloc[-50:, 3] = frame.iloc[:-10, 4] = np.nan
    return frame


@pytest.fixture
def command():
    def run(line):
        done = subprocess.run([ROOT / "trendsweep", *line.split()], capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stdout
    return run


@pytest.fixture
def python(prices):
    """Runs a script in a fresh Python, in which `prices` is defined. A variable that is None is unset."""
    def run(script, **variables):
        prices[["A"]].to_pickle("prices.pkl")
        start = "import pandas, trendsweep; prices = pandas.read_pickle('prices.pkl')\n"
        environment = {name: value for name, value in {**os.environ, **variables}.items() if value is not None}
        done = subprocess.run([sys.executable, "-c", start + script], capture_output=True, text=True, env=environment)
        assert done.returncode == 0, done.stderr
        return done
    return run
