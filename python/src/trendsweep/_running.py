"""Runs a job on a thread of its own, so that the caller's is free to show progress and to be interrupted."""
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any

import jpype

from . import _jvm

_QUIET_SECONDS = 1
_POLL_SECONDS = 0.1
# Where a line cannot be redrawn, as in a log. With the wait for a poll, that is under five seconds of silence.
_LOG_SECONDS = 4.5


class Listener:
    """A JobListener. It only keeps what it hears, for the caller's thread to act on."""

    def __init__(self) -> None:
        self.warnings: list[str] = []
        self.notes: list[str] = []
        self.assets: tuple[int, int] | None = None
        self.state = "reading"

    def progress(self, done: int, total: int) -> None:
        self.assets = int(done), int(total)

    def phase(self, phase: Any, done: int, total: int) -> None:
        self.state = str(phase.text()) + (f", {done:,} of {total:,} {phase.unit()}" if total > 1 else "")

    def reading(self, done: int, total: int) -> None:
        self.state = f"reading, {done >> 20:,} of {total >> 20:,} MB" if done < total else "reading"

    def note(self, text: object) -> None:
        self.notes.append(str(text))

    def warning(self, text: object) -> None:
        self.warnings.append(str(text))


class _Display:
    """Progress and notes on standard error, or progress to the caller's function."""

    def __init__(self, listener: Listener, progress: bool | Callable[[int, int], object]) -> None:
        self._listener = listener
        self._progress = progress
        self._redraws = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
        self._started = self._shown = time.monotonic()
        self._told: tuple[int, int] | None = None
        self._width = 0

    def update(self) -> None:
        while self._listener.notes:
            self.clear()
            print("note:", self._listener.notes.pop(0), file=sys.stderr)
        assets, now = self._listener.assets, time.monotonic()
        if callable(self._progress):
            if assets is not None and assets != self._told:
                self._told = assets
                self._progress(*assets)
        elif self._progress and now - self._shown >= (_QUIET_SECONDS if self._redraws else _LOG_SECONDS):
            line = f"trendsweep: {self._listener.state}, {now - self._started:.0f} s"
            print("\r" + line.ljust(self._width) if self._redraws else line + "\n", end="", file=sys.stderr, flush=True)
            self._shown, self._width = now, max(self._width, len(line)) if self._redraws else 0

    def clear(self) -> None:
        if self._width:
            print("\r" + " " * self._width + "\r", end="", file=sys.stderr, flush=True)
            self._width = 0


def perform(job: Any, engine: Any, listener: Listener, progress: bool | Callable[[int, int], object]) -> Any:
    """Runs a job, and closes the engine."""
    def work() -> Any:
        try:
            with _jvm.translated("data"):
                return job.run(engine, jpype.JProxy(_jvm.library("batch.JobListener"), inst=listener))
        finally:
            engine.close()

    return _watch(work, job.cancel, _Display(listener, progress))


def fetch(found: Any, name: str, progress: bool) -> Any:
    """A result's table, which Java may compute only now."""
    return compute(f"making the table {name}", lambda: found.table(name), progress)


def compute(state: str, call: Callable[[], Any], progress: bool) -> Any:
    """Makes a call into Java that stops when its thread is interrupted."""
    listener = Listener()
    listener.state = state
    threads = []
    cancelled = threading.Event()

    def work() -> Any:
        threads.append(jpype.JClass("java.lang.Thread").currentThread())
        with _jvm.translated():
            return None if cancelled.is_set() else call()

    def cancel() -> None:
        cancelled.set()
        for thread in threads:
            thread.interrupt()

    return _watch(work, cancel, _Display(listener, progress))


def _watch(work: Callable[[], Any], cancel: Callable[[], object], display: _Display) -> Any:
    """Whatever ends the wait early, such as an interrupt, cancels the work."""
    def attached() -> Any:
        try:
            return work()
        finally:
            jpype.JClass("java.lang.Thread").detach()

    with ThreadPoolExecutor(1, "trendsweep") as thread:
        try:
            running = thread.submit(attached)
            while wait([running], _POLL_SECONDS).not_done:
                display.update()
            display.update()
        finally:
            cancel()
            display.clear()
    return running.result()
