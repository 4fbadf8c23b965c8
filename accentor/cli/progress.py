"""A progress bar on standard error, for long work at a terminal."""

from __future__ import annotations

import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from time import monotonic
from typing import TYPE_CHECKING

from accentor.synth_frontend.model import Sentence

if TYPE_CHECKING:
    from accentor.voices.audio import Audio

QUIET_SECONDS = 1.5  # work that ends sooner shows no bar
ESTIMATE_SECONDS = 120  # the time left is reckoned from the speed over these

Advance = Callable[[int], None]


@contextmanager
def progress_bar(label: str, characters: int, wanted: bool) -> Iterator[Advance]:
    """Gives a function that takes the number of characters done."""
    if not (wanted and sys.stderr.isatty()):
        yield lambda done: None
        return
    due = monotonic() + QUIET_SECONDS
    move: Advance | None = None

    def advance(done: int) -> None:
        nonlocal move
        if move is None and monotonic() >= due:
            move = stack.enter_context(_drawn(label, characters))
        if move:
            move(done)

    with ExitStack() as stack:
        yield advance


class SpeechProgress:
    """Moves a bar as sentences are heard, which may be long after they were planned."""

    def __init__(self, advance: Advance) -> None:
        self._advance = advance
        self._waiting: deque[tuple[int, int]] = deque()  # milliseconds, and characters by then
        self._characters = self._planned_ms = 0
        self._heard_ms = 1.0  # ahead by more than rounding to samples can lose

    def planned(self, sentences: Iterable[Sentence], characters: int) -> Iterator[Sentence]:
        for sentence in sentences:
            self._planned_ms += sentence.end_ms - sentence.start_ms
            self._waiting.append((self._planned_ms, self._characters + sentence.span[1]))
            yield sentence
        self._characters += characters

    def heard(self, chunks: Iterable[Audio]) -> Iterator[Audio]:
        for chunk in chunks:
            self._heard_ms += 1000 * chunk.seconds
            while self._waiting and self._waiting[0][0] <= self._heard_ms:
                self._advance(self._waiting.popleft()[1])
            yield chunk


@contextmanager
def _drawn(label: str, total: int) -> Iterator[Advance]:
    from rich.console import Console
    from rich.progress import Progress

    with Progress(
        *Progress.get_default_columns(),
        "left",
        console=Console(stderr=True),
        transient=True,
        redirect_stdout=False,
        speed_estimate_period=ESTIMATE_SECONDS,
    ) as progress:
        task = progress.add_task(label, total=total)
        yield lambda done: progress.update(task, completed=done)
