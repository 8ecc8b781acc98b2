"""Runs the programs that the benchmarks time."""
import json
import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib import metadata
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
LAUNCHER = ROOT / "trendsweep"
PEERS = ROOT / "bench/peers"
WINDOWS = ["--windows", "rolling:1260,expanding:1260"]
OLDEST_NUMBA = (0, 68)


def call(*command: object, cwd: Path | None = None, **env: str) -> str:
    """Returns what the command printed. If it fails, that part of the measurement stops."""
    done = subprocess.run([str(word) for word in command], cwd=cwd, env={**os.environ, **env},
                          capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{command} failed:\n{done.stdout[-2000:]}{done.stderr[-2000:]}")
    return done.stdout


def timed(*command: object, cwd: Path | None = None, **env: str) -> float:
    start = time.perf_counter()
    call(*command, cwd=cwd, **env)
    return time.perf_counter() - start


def make_panel(assets: int, bars: int, file: Path) -> None:
    call(sys.executable, PEERS / "make_panel.py", assets, bars, file)


def install_package(folder: Path) -> Path:
    """Returns a Python that has this checkout's package."""
    call(sys.executable, "-m", "venv", "--system-site-packages", folder)
    call(folder / "bin/pip", "install", "--no-index", "--no-build-isolation", ROOT / "python")
    return folder / "bin/python"


@contextmanager
def python_calls(python: Path, panel: Path) -> Iterator[Callable[[str], Any]]:
    """Gives a function that times a job in one Python process, which is idle between jobs."""
    with subprocess.Popen([python, ROOT / "bench/python_calls.py", panel], text=True,
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        def answer() -> Any:
            assert process.stdout
            return json.loads(process.stdout.readline() or sys.exit("python_calls.py failed"))

        def ask(job: str) -> Any:
            print(job, file=process.stdin, flush=True)
            return answer()

        # Nothing is timed while it still reads the panel.
        answer()
        yield ask


def numba(job: str, panel: Path, *options: str) -> dict[str, float]:
    """Runs the peer in a process of its own, on two threads like the engine."""
    found: dict[str, float] = json.loads(call(sys.executable, PEERS / "numba_peer.py", job, panel, *options,
                                              NUMBA_NUM_THREADS="2", POLARS_MAX_THREADS="2"))
    return found


def numba_versions() -> dict[str, str]:
    """What the peer runs on. Refuses an old Numba, which would flatter the engine."""
    advice = "run this with a current Python from conda-forge, as the top of bench/run shows"
    try:
        found = {name: metadata.version(name) for name in ("numba", "llvmlite", "numpy", "polars", "pandas")}
    except metadata.PackageNotFoundError as missing:
        sys.exit(f"{missing}: {advice}")
    if tuple(map(int, found["numba"].split(".")[:2])) < OLDEST_NUMBA:
        sys.exit(f"Numba {found['numba']} is too old: {advice}")
    return {"python": sys.version.split()[0], **found}
