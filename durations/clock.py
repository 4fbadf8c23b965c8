"""Places each phrase and syllable in the document's time."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import Phrase, Sentence

DOCUMENT_GAP_MS = 1000


def set_clock(sentence: Sentence, context: Context) -> Sentence:
    return clocked(sentence, context.history[-1].end_ms if context.history else 0)


def clocked(sentence: Sentence, now: int) -> Sentence:
    """The sentence, starting at `now`."""
    phrases, starts = [], []
    for phrase in sentence.phrases:
        phrases.append(replace(phrase, start_ms=now))
        for word in phrase.words:
            for syllable in word.syllables:
                starts.append(now)
                now += sum(syllable.phone_ms)
        now += phrase.pause_ms
    return replace(sentence, phrases=tuple(phrases)).with_each_syllable(start_ms=starts)


def from_the_start(sentences: Iterable[Sentence]) -> Iterator[Sentence]:
    """A part of a document, as if it were the whole."""
    now = 0
    for sentence in sentences:
        yield (sentence := clocked(sentence, now))
        now = sentence.end_ms


def one_after_another(documents: Iterable[Iterable[Sentence]]) -> Iterator[Iterator[Sentence]]:
    """Several documents on one clock, with a pause between. Each is read before the next."""
    now = 0

    def moved(sentences: Iterable[Sentence], start: int) -> Iterator[Sentence]:
        nonlocal now
        gap = [Phrase((), pause_ms=DOCUMENT_GAP_MS, pinned_pause_ms=DOCUMENT_GAP_MS)]
        for sentence in sentences:
            if start:
                sentence = clocked(replace(sentence, phrases=(*gap, *sentence.phrases)), now)
            now, gap = sentence.end_ms, []
            yield sentence

    for sentences in documents:
        yield moved(sentences, now)
