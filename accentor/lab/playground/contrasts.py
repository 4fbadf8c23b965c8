"""What is heard differently under another variant, each with our own side's reason."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from accentor.explain.decisions import Explained, decisions
from accentor.synth_frontend.alphabets import to_ipa
from accentor.synth_frontend.model import Sentence, Word

_NOTHING = Explained("", "")


class Contrast(NamedTuple):
    words: Sequence[int]  # places in the whole text, to be shaded
    subject: str
    outcome: str
    reason: str


def contrasts(ours: Sequence[Sentence], theirs: Sequence[Sentence]) -> Iterator[Contrast]:
    """The decisions that differ in each sentence; failing those, its timing and its tune."""
    others, start = {sentence.span: sentence for sentence in theirs}, 0
    for sentence in ours:
        words, other = sentence.words, others.get(sentence.span)
        if other is None or [w.text for w in words] != [w.text for w in other.words]:
            found = [Contrast(range(len(words)), "The words", "are read otherwise", "")]
        else:
            found = list(_decided(sentence, other)) or list(_performed(sentence, other))
        yield from (one._replace(words=[start + n for n in one.words]) for one in found)
        start += len(words)


def _decided(sentence: Sentence, other: Sentence) -> Iterator[Contrast]:
    ours, theirs, words = decisions(sentence), decisions(other), sentence.words
    differing = {
        key: (one, two)
        for key in sorted({*ours, *theirs})
        if (one := ours.get(key, _NOTHING)).outcome != (two := theirs.get(key, _NOTHING)).outcome
    }
    explained = {place for (place, _), (one, two) in differing.items() if one.reason != two.reason}
    for (place, aspect), (one, two) in differing.items():
        # A reason that both sides give explains no difference.
        if one.reason == two.reason and place in explained:
            continue
        word, reason = words[place], one.reason if one.reason != two.reason else ""
        if aspect == "accent":
            yield Contrast([place], word.text, f"has {one.outcome}", reason)
        elif aspect == "phones":
            yield Contrast([place], word.text, f"is said /{to_ipa(word.syllables)}/", reason)
        elif aspect == "then":
            outcome = f"ends a phrase ({one.outcome})" if one.outcome else "has no break after it"
            yield Contrast([place], word.text, outcome, reason)
        elif aspect == "tag":
            yield Contrast([place], word.text, f"is tagged {word.pos}", reason)
        elif one.outcome:
            tree = aspect.removeprefix("stress ")
            yield Contrast([], tree, one.outcome.removeprefix(tree).strip(), reason)


def _performed(sentence: Sentence, other: Sentence) -> Iterator[Contrast]:
    pairs = list(enumerate(zip(sentence.words, other.words, strict=True)))
    if timed := [place for place, (a, b) in pairs if _times(a) != _times(b)]:
        ours, theirs = (sum(map(sum, map(_times, s.words))) for s in (sentence, other))
        outcome = f"differs: the words last {ours} ms here, and {theirs} ms on the other side"
        yield Contrast(timed, "The timing", outcome, "")
    elif pitched := [place for place, (a, b) in pairs if _pitch(a) != _pitch(b)]:
        levels = [level for word in sentence.words for level in _pitch(word)] or [0]
        outcome = f"differs: here it moves over {max(levels) - min(levels):.1f} semitones"
        yield Contrast(pitched, "The tune", outcome, "")


def _times(word: Word) -> list[int]:
    return [ms for syllable in word.syllables for ms in syllable.phone_ms]


def _pitch(word: Word) -> list[float]:
    return [level for syllable in word.syllables for _, level in syllable.pitch]
