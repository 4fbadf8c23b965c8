"""Spreads work over an executor, keeping the order and a bounded amount in hand."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Executor, Future
from functools import partial
from typing import TypeVar

from accentor.synth_frontend.model import Sentence
from accentor.voices.audio import Audio, joined
from accentor.voices.catalogue import open_voice
from accentor.voices.rendering import render

Item = TypeVar("Item")
Result = TypeVar("Result")

BATCH_MS = 15_000  # enough speech to outweigh the cost of handing it to a worker


def ordered_map(
    executor: Executor, work: Callable[[Item], Result], items: Iterable[Item], in_hand: int
) -> Iterator[Result]:
    """Like `executor.map`, which would take every item at once."""
    pending: deque[Future[Result]] = deque()
    try:
        for item in items:
            pending.append(executor.submit(work, item))
            if len(pending) >= in_hand:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        for future in pending:
            future.cancel()


def render_whole(voice_name: str, sentences: Sequence[Sentence]) -> Audio:
    """A worker's job. The voice goes by name, because each process opens its own."""
    voice = open_voice(voice_name)
    return joined(render(sentences, voice), voice.rate)


def render_chunks(voice_name: str, sentences: Sequence[Sentence]) -> list[Audio]:
    """The same sound, for a caller that needs it neither joined nor marked."""
    return list(render(sentences, open_voice(voice_name), marks=False))


def render_in_parallel(
    sentences: Iterable[Sentence], voice_name: str, executor: Executor, in_hand: int
) -> Iterator[Audio]:
    return ordered_map(executor, partial(render_whole, voice_name), batches(sentences), in_hand)


def batches(sentences: Iterable[Sentence]) -> Iterator[list[Sentence]]:
    batch, ms = [], 0
    for sentence in sentences:
        batch.append(sentence)
        ms += sentence.end_ms - sentence.start_ms
        if ms >= BATCH_MS:
            yield batch
            batch, ms = [], 0
    if batch:
        yield batch
