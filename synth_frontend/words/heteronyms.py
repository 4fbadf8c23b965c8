"""Chooses among the readings of a spelling, with the model that `training.heteronyms` fits."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import repeat

from accentor.synth_frontend.model import Word
from accentor.synth_frontend.resources import read_lines
from accentor.synth_frontend.words.arpabet import Phones
from accentor.synth_frontend.words.church.inflections import inflect
from accentor.synth_frontend.words.heteronym_features import Evidence, class_of, evidence, is_cued
from accentor.synth_frontend.words.heteronym_table import (
    Heteronym,
    HeteronymReading,
    find_heteronym,
)

# "A" may be a letter, and "her" and "his" may stand alone.
_ARTICLES = frozenset({"the", "an", "my", "your", "our", "their", "its"})
_FINITE = ("VBZ", "VBP", "VBD", "MD")
_FOCUSING = frozenset({"only", "mostly", "mainly", "especially", "particularly", "merely"})
_SUBORDINATORS = frozenset({"if", "unless", "when", "once", "since", "whether", "case", "after"})


def heteronym_reading(words: Sequence[Word], place: int) -> tuple[Phones, float] | None:
    """The reading that the tagged context calls for and its probability, if it is a heteronym."""
    heteronym = find_heteronym(words[place].text)
    if heteronym is None:
        return None
    heteronym = _with_role(_possible(heteronym, words, place), words[place].pins.role)
    heteronym = _after_article(_in_its_case(heteronym, words[place]), words, place)
    heteronym = _in_tense_of_series(_as_command(heteronym, words, place), words, place)
    reading, probability = _choose(words, place, heteronym)
    phones = reading.phones
    for ending in heteronym.endings:
        phones = inflect(phones, ending)
    return phones, probability


def _possible(heteronym: Heteronym, words: Sequence[Word], place: int) -> Heteronym:
    """Without a reading that lacks the next word (*used to*) or the cue (a *row*) that it needs."""
    following = [word.text.lower() for word in words[place + 1 : place + 2]]
    readings = (r for r in heteronym.readings if not r.only_before or [r.only_before] == following)
    cued = (r for r in readings if not r.is_rare or is_cued(r, words, place))
    return heteronym._replace(readings=tuple(cued))


def _in_its_case(heteronym: Heteronym, word: Word) -> Heteronym:
    """A word in lower case is no name: *polish*, *job*."""
    if not word.text.islower():
        return heteronym
    readings = tuple(reading for reading in heteronym.readings if reading.classes != "M")
    return heteronym._replace(readings=readings or heteronym.readings)


def _after_article(heteronym: Heteronym, words: Sequence[Word], place: int) -> Heteronym:
    """No topic makes a verb of *the wind*."""
    if not place or words[place - 1].after or words[place - 1].text.lower() not in _ARTICLES:
        return heteronym
    readings = tuple(reading for reading in heteronym.readings if reading.classes != "V")
    return heteronym._replace(readings=readings or heteronym.readings)


def _as_command(heteronym: Heteronym, words: Sequence[Word], place: int) -> Heteronym:
    """A bare verb that starts a sentence and has an object is a command: *Close Chrome*."""
    word, is_last = words[place], place + 1 == len(words)
    is_first = not place or (place < 3 and words[place - 1].after == ":")  # after an item's number
    is_command = is_first and word.pos == "VB" and not word.after and not is_last
    is_verb = (
        is_command or word.read_by == "verb-in-name" or _follows_adverb(heteronym, words, place)
    )
    return _only(heteronym, "V") if is_verb else heteronym


def _follows_adverb(heteronym: Heteronym, words: Sequence[Word], place: int) -> bool:
    """An adverb of manner starts no noun phrase: *Automatically update lists*."""
    if place != 1 or len(words) < 3 or heteronym.endings or words[0].after or words[1].after:
        return False
    adverb = words[0].text.lower()
    is_manner = words[0].pos == "RB" and adverb.endswith("ly") and adverb not in _FOCUSING
    may_be_adjective = any(each.classes in ("P", "J") for each in heteronym.readings)
    has_verb = any(word.pos in _FINITE for word in words[2:-1])
    return is_manner and not (may_be_adjective or has_verb or words[2].pos in ("IN", "CC"))


def _in_tense_of_series(heteronym: Heteronym, words: Sequence[Word], place: int) -> Heteronym:
    """A verb shares the tense of the one that it is joined to: *he smiled and read on*."""
    has_past = not heteronym.endings and any(each.classes == "P" for each in heteronym.readings)
    if not has_past or not words[place].pos.startswith("VB"):
        return heteronym
    before = [word for word in words[:place] if word.pos != "RB" or word.text.lower() == "please"]
    if not before or not (before[-1].pos == "CC" or before[-1].after == ","):
        return heteronym
    for word in reversed(before):
        if word.pos in ("VB", "VBP", "VBZ", "MD") or '"' in word.after:
            break
        if word.pos == "VBD":
            is_joined = before[-1].pos == "CC" or not _has_subordinator(before)
            return _only(heteronym, "P") if is_joined else heteronym
    return heteronym


def _has_subordinator(words: Sequence[Word]) -> bool:
    """*If you missed it, read this* is no series."""
    return any(word.text.lower() in _SUBORDINATORS for word in words)


def _only(heteronym: Heteronym, word_class: str) -> Heteronym:
    readings = tuple(reading for reading in heteronym.readings if word_class in reading.classes)
    return heteronym._replace(readings=readings or heteronym.readings)


def _with_role(heteronym: Heteronym, role: str) -> Heteronym:
    """A role that the author pinned beats the context, if any reading has it."""
    if not role:
        return heteronym
    for letter in (class_of(role), role[0]):  # a past tense is a verb, and a name a noun
        if fitting := tuple(r for r in heteronym.readings if letter in r.classes):
            return heteronym._replace(readings=fitting)
    return heteronym


def _choose(
    words: Sequence[Word], place: int, heteronym: Heteronym
) -> tuple[HeteronymReading, float]:
    if len(heteronym.readings) == 1:
        return heteronym.readings[0], 1.0
    scores = [_score(groups) for groups in evidence(words, place, heteronym)]
    best = max(scores)
    total = sum(math.exp((score - best) / 100) for score in scores)  # the weights are hundredths
    return heteronym.readings[scores.index(best)], round(1 / total, 2)


def _score(groups: Evidence) -> int:
    return sum(sum(map(_weights(group).get, features, repeat(0))) for group, features in groups)


@lru_cache(maxsize=48)
def _weights(group: str) -> dict[str, int]:
    """A group's line is parsed only when a sentence needs it."""
    fields = _lines().get(group, "").split()
    return dict(zip(fields[::2], map(int, fields[1::2]), strict=True))


@cache
def _lines() -> dict[str, str]:
    lines = (line.partition("\t") for line in read_lines(__file__, "heteronym_weights.tsv"))
    return {group: weights for group, _, weights in lines}
