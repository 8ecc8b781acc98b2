"""Data that have been read and checked once, for any number of studies."""
import weakref
from collections.abc import Hashable, Mapping
from typing import Any, NoReturn

import jpype

from . import _jvm
from ._clock import Clock

_NAMES_SHOWN = 5


class Panel:
    """What load() gives, and run(), grid() and snoop() take as their data. Several threads may use it at a time.

    Its memory is freed when it is collected, by close(), or at the end of a `with` block.
    """

    def __init__(self, loaded: Any, names: list[str], labels: dict[str, Hashable], clock: Clock,
                 defaults: dict[str, object]) -> None:
        self._loaded = loaded
        self._labels = labels
        self._clock = clock
        self._defaults = defaults
        self._close = weakref.finalize(self, _jvm.close, loaded)
        # Java may be gone by then, and its temporary file goes with the process.
        self._close.atexit = False
        self.assets = tuple(labels.get(name, name) for name in names)
        """The assets' labels, also of those that cannot be read."""
        self.readings = tuple(_jvm.from_texts(loaded.readings()))
        """How the data were read."""

    def close(self) -> None:
        """Frees its memory and any temporary file. Results that came from it stay usable."""
        self._close()

    def _with_defaults(self, keywords: Mapping[str, Any]) -> dict[str, Any]:
        """A call's keywords, with those that load() was given where the call has none."""
        return {**keywords, **{name: value for name, value in self._defaults.items() if keywords.get(name) is None}}

    def __len__(self) -> int:
        return len(self.assets)

    def __enter__(self) -> "Panel":
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def __repr__(self) -> str:
        names = ", ".join(map(repr, self.assets[:_NAMES_SHOWN])) + (", ..." if len(self) > _NAMES_SHOWN else "")
        return (f"{'Panel' if self._close.alive else 'Closed panel'} of {len(self):,} asset{'s' * (len(self) != 1)}: "
                f"{names}\nRead {'; '.join(self.readings)}.")

    def __reduce__(self) -> NoReturn:
        raise TypeError("a Panel lives in this process's Java, so it cannot be pickled or copied; share it between "
                        "threads, or call trendsweep.load in each process")


class Loading:
    """Java's loader, in the shape of the job that _running.perform runs and cancels."""

    def __init__(self, loader: Any) -> None:
        self._loader = loader
        self.warnings: list[str] = []

    def run(self, engine: Any, listener: Any) -> Any:
        heard = jpype.JObject(listener, _jvm.library("batch.JobListener"))

        def checking(done: int, total: int) -> None:
            heard.phase(_jvm.library("batch.JobListener$Phase").SURVEYING, done, total)
            heard.progress(done, total)

        methods = {"reading": heard.reading, "checking": checking}
        loaded = self._loader.load(engine, jpype.JProxy(_jvm.library("io.Panel$Listener"), dict=methods))
        try:
            self.warnings = _jvm.from_texts(_jvm.library("batch.Formats").warnings(loaded, "a study's result"))
        except BaseException:
            loaded.close()
            raise
        return loaded

    def cancel(self) -> None:
        self._loader.cancel()
