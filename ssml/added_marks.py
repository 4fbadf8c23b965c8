"""The record of a mark that we add, from which `--explain` is written."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from accentor.ssml.prominence import Accenting, accentings
from accentor.synth_frontend.model import Phrase, Sentence, Word


class AddedMark(NamedTuple):
    tag: str  # its start tag
    text: str  # that it holds, or that a break follows
    basis: Accenting | Word | Phrase | None  # an accent, sounds, a pause, or the lexicon's alias
    line: int | None = None  # of the input, where that is kept


OnMark = Callable[[AddedMark], None]


def every_mark(sentence: Sentence) -> Iterator[AddedMark]:
    """For a dialect that writes the whole plan."""
    accents = iter(accentings(sentence, full=True))
    for phrase in sentence.phrases:
        for word in phrase.words:
            if accenting := next(accents):
                yield AddedMark("accent", word.text, accenting)
            if not word.pins.placeholder:
                yield AddedMark("phonemes", word.text, word)
        yield pause_mark(f'<break time="{phrase.pause_ms}ms"/>', phrase)


def pause_mark(tag: str, phrase: Phrase) -> AddedMark:
    texts = [word.pins.placeholder or word.text for word in phrase.words[-1:]]
    return AddedMark(tag, "".join(texts), phrase)
