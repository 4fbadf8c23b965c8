"""Turns phrases into segments: timed parts of phones, each with its rows of the speaker's table."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from itertools import chain, compress, repeat
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from accentor.synth_frontend.model import Accent, Phrase
from accentor.synth_frontend.phones import VOWELS
from accentor.voices.formant.allophones import FORMS, PAUSE, Phone, form_of
from accentor.voices.formant.speaker import Rows

SHORTEST_GESTURE_MS = 45
EDGE_PAUSE_MS = 1000

_phone = cache(Phone)
_FIRST_KIND = {form: parts[0].kind for form, parts in FORMS.items()}
_LAST_KIND = {form: parts[-1].kind for form, parts in FORMS.items()}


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


_InContext = tuple[str, Phone, str, str]  # a form, its phone, and the kinds of sound beside it


def segments_of(phrases: Iterable[Phrase], rows: Rows) -> Segments:
    """Each phone's numbers are cached as bytes, which are quick to join."""
    phones, lengths = _in_context(phrases)
    places = np.frombuffer(b"".join(map(_packed_rows, phones, repeat(rows))), np.int64)
    edges_ms, gesture_ms = np.frombuffer(bytes(16) + lengths).reshape(-1, 2).T.copy().cumsum(axis=1)
    return Segments(places.reshape(len(edges_ms) - 1, -1), edges_ms - EDGE_PAUSE_MS, gesture_ms)


def named_segments(phrases: Iterable[Phrase]) -> NamedSegments:
    phones, lengths = _in_context(phrases)
    names = [names for phone in phones for names in _row_names(*phone)]
    return NamedSegments(names, np.frombuffer(lengths)[::2].tolist())


def _in_context(phrases: Iterable[Phrase]) -> tuple[Iterable[_InContext], bytes]:
    """With the lengths of all their parts, as `_divide` gives them."""
    phones, times = _phones(phrases)
    forms = list(map(form_of, [PAUSE, *phones], phones, [*phones[1:], PAUSE]))
    before = map(_LAST_KIND.__getitem__, [PAUSE.symbol, *forms])
    after = map(_FIRST_KIND.__getitem__, [*forms[1:], PAUSE.symbol])
    return zip(forms, phones, before, after, strict=False), b"".join(map(_divide, forms, times))


@lru_cache(maxsize=8192)
def _packed_rows(phone: _InContext, rows: Rows) -> bytes:
    return array("q", map(rows.get, chain(*_row_names(*phone)), repeat(0))).tobytes()


def _row_names(form: str, phone: Phone, before: str, after: str) -> Iterator[tuple[str, ...]]:
    kinds = [before, *(part.kind for part in FORMS[form]), after]
    for (target, kind, _, _), last, following in zip(FORMS[form], kinds, kinds[2:], strict=False):
        yield (
            target,
            f"{kind} after {last}",
            f"{kind} before {following}",
            f"{kind} {phone.stress}",
            f"{kind} phrase-final" if phone.last_syllable else "",
            f"{kind} word-initial" if phone.starts_word else "",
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


@lru_cache(maxsize=4096)
def _syllable_phones(
    symbols: tuple[str, ...], stress: str, starts_word: bool, last: bool
) -> tuple[Phone, ...]:
    vowel = next((n for n, symbol in enumerate(symbols) if symbol in VOWELS), len(symbols))
    return tuple(
        _phone(symbol, stress, n > vowel, starts_word and n == 0, last)
        for n, symbol in enumerate(symbols)
    )


@lru_cache(maxsize=8192)
def _divide(form: str, ms: int) -> bytes:
    """Each part's length, and its length on the clock of gestures.

    A slow stop has a longer closure, and no longer a burst.
    """
    lengths = [min(ms * part.share, part.longest_ms) for part in FORMS[form]]
    limits = [part.longest_ms for part in FORMS[form]]
    lengths[limits.index(max(limits))] += ms - sum(lengths)
    slowing = max(1, SHORTEST_GESTURE_MS / ms)
    return array("d", chain(*((length, length * slowing) for length in lengths))).tobytes()
