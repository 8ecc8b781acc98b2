"""Runs the programs that the benchmarks time."""
import os
import subprocess
import sys
from pathlib import Path


def call(*command: object, cwd: Path | None = None, **env: str) -> str:
    """Returns what the command printed. If it fails, the whole measurement stops."""
    done = subprocess.run([str(word) for word in command], cwd=cwd, env={**os.environ, **env},
                          capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{command} failed:\n{done.stdout[-2000:]}{done.stderr[-2000:]}")
    return done.stdout
