"""What is heard differently under another variant, each with our own side's reason."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict
from itertools import count
from typing import TYPE_CHECKING, Any, NamedTuple

from accentor.explain.causes import places_of, turned_branches
from accentor.explain.decisions import Explained, decisions
from accentor.lab.tunes import TUNE_MEANINGS, tune_of
from accentor.synth_frontend.alphabets import to_ipa
from accentor.synth_frontend.model import Sentence, Word
from accentor.synth_frontend.plan import Plan
from accentor.synth_frontend.variants import Variant

if TYPE_CHECKING:
    from _typeshed import DataclassInstance

_NOTHING = Explained("", "")


class Contrast(NamedTuple):
    words: Sequence[int]  # places in the whole text, to be shaded
    subject: str
    outcome: str
    reason: str


class Pair(NamedTuple):
    place: int
    ours: Word
    theirs: Word


def contrasts(ours: Plan, theirs: Plan, variant: Variant, against: Variant) -> list[Contrast]:
    """The decisions that differ, and then timing and tune, where they differ of themselves."""
    others, start = {sentence.span: sentence for sentence in theirs.sentences}, 0
    found: list[Contrast] = []
    undecided: list[Pair] = []
    for sentence in ours.sentences:
        words, other = sentence.words, others.get(sentence.span)
        if other is None or [w.text for w in words] != [w.text for w in other.words]:
            own = [Contrast(range(len(words)), "The words", "are read otherwise", "")]
        elif not (own := list(_decided(sentence, other))):
            undecided += map(Pair, count(start), words, other.words)
        found += [one._replace(words=[start + n for n in one.words]) for one in own]
        start += len(words)
    return [*found, *_timing(undecided, variant, against), *_tune(undecided, variant, against)]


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


def _timing(pairs: Sequence[Pair], variant: Variant, against: Variant) -> Iterator[Contrast]:
    """`pairs` are the words of the sentences in which no decision differs."""
    if timed := [pair for pair in pairs if _times(pair.ours) != _times(pair.theirs)]:
        _, *sides = zip(*timed, strict=True)
        here, there = (sum(sum(_times(word)) for word in side) for side in sides)
        outcome = f"differs, with {here} ms for the shaded words against {there} ms"
        reason = _own_settings(variant.durations, against.durations)
        yield Contrast([pair.place for pair in timed], "The timing", outcome, reason)


def _tune(pairs: Sequence[Pair], variant: Variant, against: Variant) -> Iterator[Contrast]:
    """Another kind of tune is heard in every sentence, so it is named even beside decisions."""
    pitched = [pair.place for pair in pairs if _pitch(pair.ours) != _pitch(pair.theirs)]
    if (tune := tune_of(variant)) != tune_of(against):
        yield Contrast(pitched, "The tune", "differs throughout", f"{TUNE_MEANINGS[tune]} ({tune})")
    elif pitched and all(_times(pair.ours) == _times(pair.theirs) for pair in pairs):
        reason = _own_settings(variant.accents, against.accents)
        yield Contrast(pitched, "The tune", "differs", reason)


def _own_settings(ours: DataclassInstance, theirs: DataclassInstance) -> str:
    """Those that differ, as a variant's file would write them."""
    written = ", ".join(_differing_keys(asdict(ours), asdict(theirs)))
    return written and f"this variant has {written}"


def _differing_keys(ours: Mapping[str, Any], theirs: Mapping[str, Any]) -> Iterator[str]:
    for key, value in ours.items():
        if isinstance(value, Mapping):
            yield from (f"{key}.{inner}" for inner in _differing_keys(value, theirs[key]))
        elif value != theirs.get(key):
            yield f"{key} = {json.dumps(value)}"


def _times(word: Word) -> list[int]:
    return [ms for syllable in word.syllables for ms in syllable.phone_ms]


def _pitch(word: Word) -> list[float]:
    return [level for syllable in word.syllables for _, level in syllable.pitch]
