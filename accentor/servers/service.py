"""What a server offers, and the one call through which every protocol gets speech."""

from __future__ import annotations

import sys
from collections.abc import Generator, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import chain, islice
from typing import NamedTuple

from accentor.planner import Planner
from accentor.reading import deciding_head
from accentor.ssml.detect import looks_like_ssml
from accentor.synth_frontend.context import Warn
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import PLAIN_DELIVERY, Delivery, Phrase, Sentence
from accentor.synth_frontend.plan import Plan
from accentor.synth_frontend.typed_data import suggestion
from accentor.voices.audio import Audio
from accentor.voices.catalogue import open_voice
from accentor.voices.rendering import render
from accentor.voices.voice import sample_at

LANGUAGE = "en-US"
LAST_PAUSE_MS = 60  # enough for the sound to die away


@lru_cache(maxsize=256)
def log_warning(message: str) -> None:
    """A warning is not repeated while it is among the recent ones."""
    print(f"accentor: warning: {message}", file=sys.stderr, flush=True)


class Speech(NamedTuple):
    rate: int
    chunks: Generator[Audio, None, None]  # each is made only when it is asked for
    frames: int | None  # the length in samples, if the text was planned first


@dataclass(frozen=True)
class Service:
    """A client chooses among these by name, and can never name a file. The first is the default."""

    planners: Mapping[str, Planner]
    voices: Sequence[str]

    def speak(
        self,
        source: str | Iterable[str],
        *,
        voice: str | None = None,
        variant: str | None = None,
        delivery: Delivery = PLAIN_DELIVERY,
        input: str | None = None,
        punctuation: str | None = None,
        warn: Warn = log_warning,
        plan_first: bool = False,
        closing_pause: bool = True,
    ) -> Speech:
        """Returns once the first chunk is made, so that a failure can still be the whole answer.

        `plan_first` makes that true of a fault anywhere in the text.
        """
        opened = open_voice(self.offered_voice(voice))
        if input is None:  # never a plan, a web page or subtitles
            head, source = (source, source) if isinstance(source, str) else _with_head(source)
            input = "ssml" if looks_like_ssml(head) else "text"
        planner = self.planners[variant or next(iter(self.planners))]
        planner = replace(
            planner,
            delivery=delivery.within(planner.delivery),
            input=input,
            punctuation=punctuation or planner.punctuation,
            warn=warn,
        )
        sentences = planner.sentences(source)
        if not closing_pause:
            sentences = _without_closing_pause(sentences)
        frames = None
        if plan_first:
            plan = Plan(tuple(sentences))
            sentences, frames = iter(plan.sentences), sample_at(plan.duration_ms, opened.rate)
        chunks = render(sentences, opened)
        return Speech(opened.rate, _resumed(list(islice(chunks, 1)), chunks), frames)

    def offered_voice(self, name: str | None) -> str:
        if name and name not in self.voices:
            raise InputError(f"unknown voice {name[:80]!r}; {suggestion(name[:80], self.voices)}")
        return name or self.voices[0]

    def warm_up(self) -> None:
        """Loads the tables now, so that the first client does not wait for them."""
        self.speak("The 2 dog catchers zorbled.")


def _with_head(fragments: Iterable[str]) -> tuple[str, Iterator[str]]:
    """The start of an arriving text, and all of the text again."""
    rest = iter(fragments)
    head = deciding_head(rest)
    return head, chain([head], rest)


def _resumed(made: Sequence[Audio], rest: Iterator[Audio]) -> Generator[Audio, None, None]:
    yield from made
    yield from rest


def _without_closing_pause(sentences: Iterator[Sentence]) -> Iterator[Sentence]:
    """A screen reader queues many short messages, and its user waits through each one's pause."""
    owed: list[Sentence] = []  # the rest of a pause, which is due only if more speech follows
    for sentence in sentences:
        yield from owed
        *phrases, last = sentence.phrases
        owed = []
        if last.pinned_pause_ms is None and (rest := last.pause_ms - LAST_PAUSE_MS) > 0:
            last = replace(last, pause_ms=LAST_PAUSE_MS)
            owed = [Sentence("", sentence.span, (Phrase((), pause_ms=rest, start_ms=last.end_ms),))]
        yield replace(sentence, phrases=(*phrases, last))
