"""Turns phrases into segments: timed parts of phones, each with its rows of the speaker's table."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache, lru_cache
from itertools import accumulate, compress
from operator import attrgetter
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
_NO_ACCENT = Accent.NONE

PARTS = [part for parts in FORMS.values() for part in parts]
KINDS = sorted({part.kind for part in PARTS})
CONTEXTS = [
    "target",  # the part's own row
    *(f"{side} {kind}" for side in ("after", "before") for kind in KINDS),
    *("unstressed", "stressed", "accented", "phrase-final", "word-initial", ""),
]
_TARGET, _AFTER, _BEFORE = 0, 1, 1 + len(KINDS)

_PACKED_PARTS = {
    form: np.arange(start, start + len(FORMS[form]), dtype=np.intp).tobytes()
    for form, start in zip(FORMS, accumulate(map(len, FORMS.values()), initial=0), strict=False)
}
# For each of the parts:
_KIND = np.array([KINDS.index(part.kind) for part in PARTS])
_SHARE, _LONGEST_MS = np.array([(part.share, part.longest_ms) for part in PARTS]).T
_STARTS_FORM = np.array([n == 0 for parts in FORMS.values() for n in range(len(parts))], np.intp)
_TAKES_THE_REST = np.array(
    [p is max(parts, key=attrgetter("longest_ms")) for parts in FORMS.values() for p in parts],
    np.float64,
)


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


class _Divided(NamedTuple):
    """For each segment."""

    parts: NDArray[np.intp]  # places in PARTS
    contexts: NDArray[np.uint8]  # places in CONTEXTS
    ms: NDArray[np.float64]
    gesture_ms: NDArray[np.float64]


def segments_of(phrases: Iterable[Phrase], rows: Rows) -> Segments:
    parts, contexts, ms, gesture_ms = _divided(phrases)
    edges = np.zeros((2, len(parts) + 1))
    edges[0, 1:], edges[1, 1:] = ms, gesture_ms
    edges = edges.cumsum(axis=1)
    return Segments(_row_table(rows)[parts[:, None], contexts], edges[0] - EDGE_PAUSE_MS, edges[1])


def named_segments(phrases: Iterable[Phrase]) -> NamedSegments:
    parts, contexts, ms, _ = _divided(phrases)
    names = [
        (PARTS[part].name, *(_context_name(PARTS[part].kind, CONTEXTS[n]) for n in places[1:]))
        for part, places in zip(parts, contexts, strict=True)
    ]
    return NamedSegments(names, ms.tolist())


def _context_name(kind: str, context: str) -> str:
    return context and f"{kind} {context}"


@lru_cache(maxsize=4)
def _row_table(rows: Rows) -> NDArray[np.int64]:
    """The speaker's row for each part in each context."""
    by_kind = [[rows.get(_context_name(kind, each), 0) for each in CONTEXTS] for kind in KINDS]
    table: NDArray[np.int64] = np.array(by_kind, np.int64)[_KIND]
    table[:, _TARGET] = [rows.get(part.name, 0) for part in PARTS]
    return table


def _divided(phrases: Iterable[Phrase]) -> _Divided:
    """The numbers for each form and phone are kept as bytes, which are quick to join."""
    phones, times = _phones(phrases)
    forms = map(form_of, [PAUSE, *phones], phones, [*phones[1:], PAUSE])
    parts = np.frombuffer(b"".join(map(_PACKED_PARTS.__getitem__, forms)), np.intp)
    owners = _STARTS_FORM[parts].cumsum() - 1  # each part's phone
    contexts = np.frombuffer(b"".join(map(_contexts, phones)), np.uint8).reshape(len(phones), -1)
    contexts, kinds = contexts.take(owners, axis=0), _KIND[parts]
    contexts[1:, 1], contexts[:-1, 2] = _AFTER + kinds[:-1], _BEFORE + kinds[1:]

    # A slow stop has a longer closure, and no longer a burst.
    phone_ms = np.array(times, np.float64)[owners]
    ms = np.minimum(phone_ms * _SHARE[parts], _LONGEST_MS[parts])
    ms += (phone_ms - np.bincount(owners, ms)[owners]) * _TAKES_THE_REST[parts]
    return _Divided(parts, contexts, ms, ms * np.maximum(SHORTEST_GESTURE_MS / phone_ms, 1))


@cache
def _contexts(phone: Phone) -> bytes:
    """As they are between two pauses."""
    final, initial = "phrase-final" * phone.last_syllable, "word-initial" * phone.starts_word
    names = ("target", "after pause", "before pause", phone.stress, final, initial)
    return bytes(map(CONTEXTS.index, names))


def _phones(phrases: Iterable[Phrase]) -> tuple[list[Phone], list[int]]:
    """Those that take any time, and their milliseconds."""
    phones, times = [PAUSE], [EDGE_PAUSE_MS]
    for phrase in phrases:
        for word in phrase.words:
            last = len(word.syllables) - 1 if word is phrase.words[-1] else None
            for place, syllable in enumerate(word.syllables):
                stress = "stressed" if syllable.stress else "unstressed"
                stress = stress if syllable.accent is _NO_ACCENT else "accented"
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
