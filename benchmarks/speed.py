"""Speed, time to first audio and peak memory, as whole processes beside stock engines.

python -m benchmarks.speed [--text FILE] [--runs N]
"""

from __future__ import annotations

import argparse
import compileall
import shutil
import statistics
import sys
import time
from collections.abc import Mapping, Sequence
from pathlib import Path

from accentor.explain.columns import aligned
from benchmarks.processes import Cost, measure
from benchmarks.texts import file_lines, prose_lines, text_of

WORDS, MANY_WORDS = 2900, 29_000
SENTENCE = "The dog catcher left his van in the parking lot."
WARM_TRIALS = 40
VOICES = ("formant", "espeak")

Commands = Mapping[str, Sequence[str]]


def say(voice: str) -> list[str]:
    return [*ACCENTOR, "say", "--voice", voice, "-o", "{out}", "-f", "{text}"]


ACCENTOR = [sys.executable, "-m", "accentor"]
ESPEAK = {"eSpeak NG": ["espeak-ng", "-v", "en-us", "-w", "{out}", "-f", "{text}"]}
OTHER_PEERS = {
    "Flite kal16": ["flite", "-voice", "kal16", "-o", "{out}", "-f", "{text}"],
    "Flite slt": ["flite", "-voice", "slt", "-o", "{out}", "-f", "{text}"],
    "Festival": ["text2wave", "-o", "{out}", "{text}"],
}
OURS = {**{voice: say(voice) for voice in VOICES}, "ssml": [*ACCENTOR, "ssml", "-f", "{text}"]}


def show(title: str, rows: Sequence[Sequence[str]]) -> None:
    print(f"\n{title}", *(f"  {line}" for line in aligned(rows)), sep="\n", flush=True)


def best_in_turn(runs: int, commands: Commands, text: str) -> dict[str, Cost]:
    """Other work on the machine only adds time, so the least of each figure is kept.

    The commands take turns, so that a slow spell falls on all alike.
    """
    rounds = [{name: measure(c, text) for name, c in commands.items()} for _ in range(runs)]
    return {
        name: Cost(*map(min, zip(*(costs[name] for costs in rounds), strict=True)))
        for name in commands
    }


def compile_source() -> None:
    """As `pip install` does. Under PYTHONDONTWRITEBYTECODE, a checkout compiles at every start."""
    root = Path(__file__).parents[1]
    for folder in ("accentor", "synth_frontend", "durations", "ssml", "voices"):
        compileall.compile_dir(root / folder, quiet=1)


def cold_start(runs: int) -> None:
    costs = best_in_turn(runs, {**OURS, **ESPEAK, **OTHER_PEERS}, SENTENCE)
    festival = costs["Festival"].wall_seconds
    rows = [
        (n, f"{c.wall_seconds:.3f}", f"{c.wall_seconds / festival:.2f}") for n, c in costs.items()
    ]
    show("One sentence from a cold start", [("", "s", "x Festival's time"), *rows])


def whole_text(commands: Commands, lines: list[str], words: int, runs: int) -> dict[str, Cost]:
    """Speed is words a second, so that a voice gains nothing by speaking slowly."""
    costs = best_in_turn(runs, {**commands, **ESPEAK}, text_of(lines, words))
    espeak = costs["eSpeak NG"].wall_seconds
    rows = [
        (
            name,
            f"{cost.wall_seconds:.2f}",
            f"{cost.cpu_seconds:.2f}",
            f"{espeak / cost.wall_seconds:.2f}",
            f"{cost.wall_seconds / espeak:.2f}",
            f"{cost.audio_seconds / cost.wall_seconds:.0f}" if cost.audio_seconds else "",
            f"{cost.first_audio_seconds:.2f}" if cost.audio_seconds else "",
            f"{cost.peak_mb:.0f}",
        )
        for name, cost in costs.items()
    ]
    heads = ("s", "CPU s", "x eSpeak's speed", "x its time", "x real time", "first audio s", "MB")
    show(f"{words:,} words to a file", [("", *heads), *rows])
    return costs


def warm_first_audio(lines: list[str]) -> None:
    """Each trial starts the long text at another line, so its first sentence is new."""
    import accentor

    lines, rows = text_of(lines, MANY_WORDS).splitlines(), [("", "median ms", "worst ms")]
    for number, voice in enumerate(VOICES):
        accentor.synthesize("\n".join(lines[-WARM_TRIALS:]), voice)
        delays = []
        for trial in range(number * WARM_TRIALS, (number + 1) * WARM_TRIALS):
            text = "\n".join(lines[trial:])
            started = time.perf_counter()
            next(accentor.stream(text, voice))
            delays.append(1000 * (time.perf_counter() - started))
        rows.append((voice, f"{statistics.median(delays):.0f}", f"{max(delays):.0f}"))
    show(f"First audio of {MANY_WORDS:,} words, warm process, {WARM_TRIALS} trials", rows)


def main() -> None:
    parser = argparse.ArgumentParser(description="Measure Accentor's speed beside its peers.")
    parser.add_argument("--text", type=Path, help="its lines are repeated as needed")
    parser.add_argument("--runs", type=int, default=1, help="the best of this many is shown")
    options = parser.parse_args()
    if not all(shutil.which(command[0]) for command in (ESPEAK | OTHER_PEERS).values()):
        raise SystemExit("install the peers: apt-get install espeak-ng flite festival")
    lines = file_lines(options.text) if options.text else prose_lines()
    compile_source()
    cold_start(runs=5 * options.runs)
    short = whole_text({**OURS, **OTHER_PEERS}, lines, WORDS, options.runs)
    with_jobs = {f"{name} --jobs 2": [*OURS[name], "--jobs", "2"] for name in ("formant", "ssml")}
    long = whole_text({**OURS, **with_jobs}, lines, MANY_WORDS, options.runs)
    growth = [(name, f"{long[name].peak_mb / short[name].peak_mb:.2f}") for name in OURS]
    show(f"Peak memory for {MANY_WORDS:,} words over that for {WORDS:,}", growth)
    warm_first_audio(lines)  # last: a child's peak memory starts from this process's


if __name__ == "__main__":
    main()
