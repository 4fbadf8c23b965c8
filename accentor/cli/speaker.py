"""Plans documents and sounds their sentences: in this process, or in those of `--jobs`."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from itertools import chain
from typing import NamedTuple

from accentor.planner import Document, Planner
from accentor.synth_frontend.model import Sentence
from accentor.voices.audio import Audio
from accentor.voices.catalogue import open_voice
from accentor.voices.rendering import Speak, render


class Speaker(NamedTuple):
    plan: Callable[[Planner, Sequence[Document]], Iterator[Iterable[Sentence]]]
    speak: Speak  # without marks, which the commands take from the plan
    speak_each: Callable[[Iterable[Iterable[Sentence]]], Iterator[Iterable[Audio]]]
    """For many short documents."""


@contextmanager
def open_speaker(voice: str, jobs: int) -> Iterator[Speaker]:
    if jobs == 1:
        speak = partial(render, voice=open_voice(voice), marks=False)
        yield Speaker(_plan_here, speak, partial(map, speak))
        return
    from accentor.cli.workers import process_pool
    from accentor.parallel_planning import plan_documents
    from accentor.voices.parallel import batches, ordered_map, render_chunks

    with process_pool(jobs) as pool:
        rendered = partial(ordered_map, pool, partial(render_chunks, voice), in_hand=2 * jobs)
        spread = partial(plan_documents, pool, jobs)
        yield Speaker(
            # Only this process can ask the user.
            lambda planner, many: (_plan_here if planner.choose else spread)(planner, many),
            lambda sentences: chain.from_iterable(rendered(batches(sentences))),
            lambda many: rendered(map(list, many)),
        )


def _plan_here(planner: Planner, documents: Sequence[Document]) -> Iterator[Iterable[Sentence]]:
    return (document.planned(planner) for document in documents)
