"""What bears on a phone's length apart from its syllable's type, as a row of small numbers.

The fit and the planner both describe a phone here, so they cannot drift apart.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache, lru_cache
from itertools import product

import numpy as np
from numpy.typing import NDArray

from accentor.synth_frontend.accents.junctures import ends_lightly
from accentor.synth_frontend.accents.word_classes import FUNCTION_WORDS, function_spelling
from accentor.synth_frontend.model import Phrase, Tone
from accentor.synth_frontend.phones import MANNER, VOICED, VOWELS, vowel_place
from accentor.synth_frontend.tagging.tagset import TAGS

EDGE = "#"  # a phone's neighbour at either end of a phrase
FAR_FROM_END = 4  # syllables; final lengthening reaches no further back
LONG_WORD = 5  # syllables

_KIND = {EDGE: EDGE} | {phone: MANNER[phone][:3] + "-+"[phone in VOICED] for phone in MANNER}
_PHONES, _KINDS = tuple(_KIND), tuple(dict.fromkeys(_KIND.values()))
_JOINS = ("-", ".", "/")  # inside a syllable, between syllables, between words
_ENDINGS = map("".join, product(("full", "light", "marked"), map(str, range(FAR_FROM_END))))

# The values that each column may take; a row holds their places. "" is for none.
_OWN = {
    "phone": _PHONES,
    "sound": (*_PHONES, "AX"),  # tells schwa from the full vowel that ARPAbet spells the same
    "role": ("o1", "o2", "v0", "v1", "v2", "c1", "c2"),
    "stress": ("0", "1", "2"),
    "last": ("inner", "last"),  # in its syllable
    "place": ("only", "first", "middle", "last"),  # its syllable's, in the word
    "left_join": _JOINS,
    "right_join": _JOINS,
}
_SHARED_IN_SYLLABLE = {
    "word_length": tuple(map(str, range(LONG_WORD + 1))),
    "word_class": ("", *sorted(FUNCTION_WORDS | {tag[:2] for tag in TAGS})),
    "next_stress": ("0", "1"),
    "ending": ("", *_ENDINGS),  # the kind of phrase end, and the number of syllables to it
}
_NEIGHBOURS = {"left": _PHONES, "right": _PHONES, "left_kind": _KINDS, "right_kind": _KINDS}
COLUMNS = _OWN | _SHARED_IN_SYLLABLE | _NEIGHBOURS

_CODES = {name: {value: n for n, value in enumerate(values)} for name, values in COLUMNS.items()}
_WIDTH = len(_OWN) + len(_SHARED_IN_SYLLABLE)
_TO_KIND = bytes(map(_KINDS.index, _KIND.values())).ljust(256)
_AT_EDGE = bytes([_PHONES.index(EDGE)])

Surroundings = NDArray[np.uint8]
"""[phone, column]"""


def surroundings(phrases: Iterable[Phrase]) -> Surroundings:
    described = [_rows(phrase) for phrase in phrases if phrase.words]
    phones = [rows[::_WIDTH] for rows in described]
    left = b"".join([_AT_EDGE + each[:-1] for each in phones])
    right = b"".join([each[1:] + _AT_EDGE for each in phones])
    around = left + right + left.translate(_TO_KIND) + right.translate(_TO_KIND)
    found = np.empty((len(left), len(COLUMNS)), np.uint8)
    found[:, :_WIDTH] = np.frombuffer(b"".join(described), np.uint8).reshape(-1, _WIDTH)
    found[:, _WIDTH:] = np.frombuffer(around, np.uint8).reshape(len(_NEIGHBOURS), -1).T
    return found


def _rows(phrase: Phrase) -> bytes:
    """All but the neighbours. It works back from the end, where final lengthening starts."""
    rows, endings, next_stress = [], iter(_ending_codes(_ending(phrase))), False
    for word in reversed(phrase.words):
        word_class = _CODES["word_class"].get(function_spelling(word) or word.pos[:2], 0)
        length = len(word.syllables)
        places, size = iter(_places_from_the_end(length)), min(length, LONG_WORD)
        for syllable in reversed(word.syllables):
            shared = bytes((size, word_class, next_stress, next(endings, 0)))
            rows.append(shared.join(_own_rows(syllable.phones, syllable.stress, next(places))))
            next_stress = syllable.stress > 0
    return b"".join(reversed(rows))


def _ending(phrase: Phrase) -> str:
    if phrase.tone is not Tone.CONTINUE:
        return "full"
    return "light" if ends_lightly(phrase) else "marked"


@cache
def _ending_codes(ending: str) -> list[int]:
    return [_CODES["ending"][f"{ending}{left}"] for left in range(FAR_FROM_END)]


@lru_cache(maxsize=16)
def _places_from_the_end(length: int) -> tuple[str, ...]:
    return ("only",) if length == 1 else ("last", *["middle"] * (length - 2), "first")


@lru_cache(maxsize=4096)
def _own_rows(phones: tuple[str, ...], stress: int, place: str) -> tuple[bytes, ...]:
    """It ends in an empty row, so that a join puts the shared columns after every phone's."""
    last = len(phones) - 1
    onset = len(phones) if VOWELS.isdisjoint(phones) else vowel_place(phones)
    rows = [
        _own_row(phones[n], role, stress, place, n == 0, n == last)
        for n, role in enumerate(_roles(onset, last - onset))
    ]
    return (*rows, b"")


@cache
def _own_row(phone: str, role: str, stress: int, place: str, opens: bool, closes: bool) -> bytes:
    values = {
        "phone": phone,
        "sound": "AX" if phone == "AH" and not stress else phone,
        "role": role,
        "stress": str(stress),
        "last": "last" if closes else "inner",
        "place": place,
        "left_join": "-" if not opens else "/" if place in ("only", "first") else ".",
        "right_join": "-" if not closes else "/" if place in ("only", "last") else ".",
    }
    return bytes([_CODES[name][values[name]] for name in _OWN])


@lru_cache(maxsize=64)
def _roles(onset: int, coda: int) -> list[str]:
    """For each phone: onset, vowel or coda, and the size of its cluster (a vowel's coda)."""
    rhyme = [f"v{min(coda, 2)}", *[f"c{min(coda, 2)}"] * coda] if coda >= 0 else []
    return [f"o{min(onset, 2)}"] * onset + rhyme
