"""What is heard differently under another variant, each with our own side's reason."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from accentor.explain.causes import places_of, turned_branches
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
    """A nominal whose stress has turned is one difference, though it moves several accents."""
    ours, theirs, words = decisions(sentence), decisions(other), sentence.words
    differing = {
        key: _without_shared_steps(one, two)
        for key in sorted({*ours, *theirs})
        if (one := ours.get(key, _NOTHING)).outcome != (two := theirs.get(key, _NOTHING)).outcome
    }
    moved = {place for place, aspect in differing if aspect == "accent"}
    turned = {place for branch in turned_branches(sentence, other) for place in places_of(branch)}
    explained = {place for (place, _), decision in differing.items() if decision.reason}
    for (place, aspect), (outcome, reason) in differing.items():
        word = words[place]
        if aspect.startswith("stress "):
            tree = aspect.removeprefix("stress ")
            if outcome:
                yield Contrast(sorted(moved & turned), tree, outcome[len(tree) + 1 :], reason)
        elif (aspect == "accent" and place in turned) or (not reason and place in explained):
            continue
        else:
            yield Contrast([place], word.text, _outcome(word, aspect, outcome), reason)


def _without_shared_steps(ours: Explained, theirs: Explained) -> Explained:
    """A reason that both sides give explains no difference."""
    if ours.reason == theirs.reason:
        return ours._replace(reason="")
    own = [step for step in ours.reason.split("; ") if step not in theirs.reason.split("; ")]
    return ours._replace(reason="; ".join(own) or ours.reason)


def _outcome(word: Word, aspect: str, outcome: str) -> str:
    if aspect == "phones":
        return f"is said /{to_ipa(word.syllables)}/"
    if aspect == "then":
        return f"ends a phrase ({outcome})" if outcome else "has no break after it"
    return f"is tagged {word.pos}" if aspect == "tag" else f"has {outcome}"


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
