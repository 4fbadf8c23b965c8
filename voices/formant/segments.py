"""Turns phrases into segments: timed parts of phones, each with its rows of the speaker's table."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from itertools import accumulate, chain, compress, repeat
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from accentor.synth_frontend.model import Accent, Phrase
from accentor.synth_frontend.phones import VOWELS
from accentor.voices.formant.allophones import FORMS, PAUSE, Phone, form_of, has_glottal_attack

SHORTEST_GESTURE_MS = 45
EDGE_PAUSE_MS = 1000


class Segments(NamedTuple):
    """Times count from the first phone. A pause stands at either end."""

    rows: NDArray[np.int64]  # [segment, its target and then its contexts]
    edges_ms: NDArray[np.float64]
    # The edges again, on a clock that gives every phone time to be articulated. Transitions are
    # timed by it, so in fast speech they quicken and do not swamp the phones.
    gesture_ms: NDArray[np.float64]


class NamedSegments(NamedTuple):
    names: list[tuple[str, ...]]  # of each segment's target and contexts
    ms: list[float]
    gesture_ms: list[float]


def segments_of(phrases: Iterable[Phrase], rows: Mapping[str, int]) -> Segments:
    names, lengths, gestures = named_segments(phrases)
    places = np.fromiter(map(rows.get, chain.from_iterable(names), repeat(0)), np.int64)
    return Segments(
        places.reshape(len(names), -1),
        np.fromiter(accumulate(lengths, initial=-EDGE_PAUSE_MS), np.float64),
        np.fromiter(accumulate(gestures, initial=0), np.float64),
    )


def named_segments(phrases: Iterable[Phrase]) -> NamedSegments:
    phones, times = _phones(phrases)
    forms = map(form_of, [PAUSE, *phones], phones, [*phones[1:], PAUSE])
    divided = map(_divide, forms, map(has_glottal_attack, phones), times)
    timed = [(phone, *part) for phone, parts in zip(phones, divided, strict=True) for part in parts]
    owners, targets, kinds, lengths, gestures = map(list, zip(*timed, strict=True))
    pause = FORMS[PAUSE.symbol][0].kind
    names = map(_row_names, targets, kinds, [pause, *kinds], [*kinds[1:], pause], owners)
    return NamedSegments(list(names), lengths, gestures)


def _row_names(target: str, kind: str, last: str, following: str, phone: Phone) -> tuple[str, ...]:
    between = _neighbour_names(kind, last, following)
    return (
        target,
        *between,
        *_place_names(kind, phone.stress, phone.last_syllable, phone.starts_word),
    )


@cache
def _neighbour_names(kind: str, last: str, following: str) -> tuple[str, str]:
    return f"{kind} after {last}", f"{kind} before {following}"


@cache
def _place_names(kind: str, stress: str, last_syllable: bool, starts_word: bool) -> tuple[str, ...]:
    return (
        f"{kind} {stress}",
        f"{kind} phrase-final" if last_syllable else "",
        f"{kind} word-initial" if starts_word else "",
    )


def _phones(phrases: Iterable[Phrase]) -> tuple[list[Phone], list[int]]:
    """Those that take any time, and their milliseconds."""
    phones, times = [PAUSE], [EDGE_PAUSE_MS]
    for phrase in phrases:
        for word in phrase.words:
            last = len(word.syllables) - 1 if word is phrase.words[-1] else None
            for place, syllable in enumerate(word.syllables):
                stress = "stressed" if syllable.stress else "unstressed"
                stress = stress if syllable.accent is Accent.NONE else "accented"
                phones += _syllable_phones(syllable.phones, stress, place == 0, place == last)
                times += syllable.phone_ms
        phones.append(PAUSE)
        times.append(phrase.pause_ms)
    return [*compress(phones, times), PAUSE], [*filter(None, times), EDGE_PAUSE_MS]


@lru_cache(maxsize=1024)
def _syllable_phones(
    symbols: tuple[str, ...], stress: str, starts_word: bool, last: bool
) -> tuple[Phone, ...]:
    vowel = next((n for n, symbol in enumerate(symbols) if symbol in VOWELS), len(symbols))
    return tuple(
        Phone(symbol, stress, n > vowel, starts_word and n == 0, last)
        for n, symbol in enumerate(symbols)
    )


@lru_cache(maxsize=4096)
def _divide(form: str, glottal: bool, ms: int) -> tuple[tuple[str, str, float, float], ...]:
    """Each part's target, kind, length, and length on the clock of gestures.

    A slow stop has a longer closure, and no longer a burst.
    """
    parts = FORMS["glottal"] + FORMS[form] if glottal else FORMS[form]
    lengths = [min(ms * part.share, part.longest_ms) for part in parts]
    limits = [part.longest_ms for part in parts]
    lengths[limits.index(max(limits))] += ms - sum(lengths)
    slowing = max(1, SHORTEST_GESTURE_MS / ms)
    return tuple(
        (part.name, part.kind, length, length * slowing)
        for part, length in zip(parts, lengths, strict=True)
    )
