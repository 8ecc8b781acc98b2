"""The types of the functions that conftest's fixtures give."""
from collections.abc import Callable

import pandas as pd

Command = Callable[[str], str]
Walks = Callable[..., pd.DataFrame]
