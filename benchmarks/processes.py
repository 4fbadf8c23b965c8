"""Measures a whole process from the outside."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
import wave
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

FIRST_AUDIO_BYTES = 1000  # more than any header
RSS_UNIT = 1 if sys.platform == "darwin" else 1024


class Cost(NamedTuple):
    cpu_seconds: float
    wall_seconds: float
    first_audio_seconds: float  # until samples reach the disk
    peak_mb: float
    audio_seconds: float


def measure(command: Sequence[str], text: str) -> Cost:
    """`{text}` and `{out}` in the command stand for the input and output files."""
    with tempfile.TemporaryDirectory() as scratch:
        source, out = Path(scratch, "in.txt"), Path(scratch, "out", "out.wav")
        source.write_text(text, encoding="utf-8")
        out.parent.mkdir()
        arguments = [part.format(text=source, out=out) for part in command]
        started = time.perf_counter()
        process = subprocess.Popen(arguments, stdout=subprocess.DEVNULL)
        while not _has_audio(out.parent) and not _has_ended(process.pid):
            time.sleep(0.002)
        first_audio = time.perf_counter() - started
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            raise subprocess.CalledProcessError(process.returncode, arguments)
        peak_mb = usage.ru_maxrss * RSS_UNIT / 1e6
        return Cost(usage.ru_utime + usage.ru_stime, wall, first_audio, peak_mb, _seconds(out))


def _has_ended(pid: int) -> bool:
    return os.waitid(os.P_PID, pid, os.WEXITED | os.WNOHANG | os.WNOWAIT) is not None


def _has_audio(folder: Path) -> bool:
    with suppress(FileNotFoundError):  # a draft may be renamed meanwhile
        return any(path.stat().st_size > FIRST_AUDIO_BYTES for path in folder.iterdir())
    return False


def _seconds(path: Path) -> float:
    if not path.exists():
        return 0.0
    with wave.open(str(path)) as file:
        return file.getnframes() / file.getframerate()
