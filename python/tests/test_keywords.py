"""The functions that run no job have a keyword for each of their command's flags, and no other."""
import inspect
import re

import pytest

import trendsweep
from fixture_types import Command


@pytest.mark.parametrize("name", ["trace", "describe", "inspect", "uncover"])
def test_every_flag_is_a_keyword(name: str, command: Command) -> None:
    flags = set(re.findall(r"^ +(?:-\w, )?--([a-z-]+)", command(f"{name} --help"), re.MULTILINE))
    # A function's result has all that --json adds.
    expected = {"from_" if flag == "from" else flag.replace("-", "_") for flag in flags - {"help", "version", "json"}}
    assert set(inspect.signature(getattr(trendsweep, name)).parameters) - {"data", "progress"} == expected
