"""The neural voices beside their uncut models, and whether their playback would run dry.

python -m benchmarks.neural [--text FILE] [--words N] [--runs N] [VOICE ...]
"""

from __future__ import annotations

import argparse
import os
import sys
import time
from collections.abc import Sequence
from pathlib import Path
from unittest.mock import patch

from benchmarks.speed import best_in_turn, say, show
from benchmarks.texts import file_lines, prose_lines, text_of


def beside_uncut(voices: Sequence[str], text: str, runs: int) -> None:
    rows = [("", "CPU s", "x uncut", "x real time", "first audio s", "peak MB")]
    for voice in voices:
        command = [sys.executable, "-m", "benchmarks.uncut", voice, "{text}", "{out}"]
        with patch.dict(os.environ, OMP_NUM_THREADS="1"):
            costs = best_in_turn(runs, {voice: say(voice), f"{voice}, uncut": command}, text)
        uncut = costs[f"{voice}, uncut"]
        rows += [
            (
                name,
                f"{cost.cpu_seconds:.1f}",
                f"{cost.cpu_seconds / uncut.cpu_seconds:.2f}",
                f"{cost.audio_seconds / cost.cpu_seconds:.1f}",
                f"{cost.first_audio_seconds:.2f}",
                f"{cost.peak_mb:.0f}",
            )
            for name, cost in costs.items()
        ]
    show(f"{len(text.split())} words to a file, whole process, one thread", rows)


def playback(voices: Sequence[str], text: str) -> None:
    """The margin is the least sound still unplayed as a chunk arrives: below zero is a gap."""
    import accentor

    rows = [("", "first chunk s", "ready after s", "least margin s")]
    for voice in voices:
        accentor.synthesize("The voice is open.", voice)
        started, arrivals, made = time.perf_counter(), [], [0.0]
        for chunk in accentor.stream(text, voice):
            arrivals.append(time.perf_counter() - started)
            made.append(made[-1] + chunk.seconds)
        margins = [arrivals[0] + due - at for due, at in zip(made[1:], arrivals[1:], strict=False)]
        rows.append((voice, f"{made[1]:.2f}", f"{arrivals[0]:.2f}", f"{min(margins):.2f}"))
    show("Playback, warm process, by the clock", rows)


def main() -> None:
    parser = argparse.ArgumentParser(description="Measure the neural voices' speed.")
    parser.add_argument("voices", nargs="*", default=["kokoro", "piper"], metavar="VOICE")
    parser.add_argument("--text", type=Path, help="a sentence on each line, repeated as needed")
    parser.add_argument("--words", type=int, default=200)
    parser.add_argument("--runs", type=int, default=1, help="the best of this many is shown")
    options = parser.parse_args()
    text = text_of(file_lines(options.text) if options.text else prose_lines(), options.words)
    beside_uncut(options.voices, text, options.runs)
    playback(options.voices, text)  # last: a child's peak memory starts from this process's


if __name__ == "__main__":
    main()
