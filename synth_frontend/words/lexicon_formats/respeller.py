"""Writes a pronunciation in ordinary letters, such that a lexicon reads it back: *KWEE-kweg*."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from itertools import islice, product

from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Syllable
from accentor.synth_frontend.phones import VOWELS, main_stress
from accentor.synth_frontend.resources import read_rows
from accentor.synth_frontend.words.lexicon_formats.respelling import from_respelling

_MOST_TRIES = 60


def to_respelling(syllables: Sequence[Syllable]) -> str:
    """Capitals mark the main stress, and any stress well before it."""
    main, alone = main_stress(syllables), len(syllables) == 1
    parts = [_spelled(phones, alone) for phones in _closed(syllables)]
    capitals = [n == main or (n < main - 1 and s.stress > 0) for n, s in enumerate(syllables)]
    return "-".join(p.upper() if big else p for p, big in zip(parts, capitals, strict=True))


def _closed(syllables: Sequence[Syllable]) -> list[tuple[str, ...]]:
    """A short vowel takes the next consonant, or it would look long: *NAV-uh*, not *NA-vuh*."""
    parts = [syllable.phones for syllable in syllables]
    for place, syllable in enumerate(syllables[:-1]):
        vowel, following = parts[place][-1], parts[place + 1]
        is_short = vowel == "AE" or (vowel in ("EH", "IH", "AH", "UH") and syllable.stress)
        if is_short and following[0] not in (*VOWELS, "HH", "W", "Y"):
            parts[place : place + 2] = (*parts[place], following[0]), following[1:]
    return parts


def _spelled(phones: tuple[str, ...], alone: bool) -> str:
    """The first of the syllable's spellings that reads back as it should."""
    spellings = [
        "".join(letters)
        for letters in islice(
            product(*(_choices(phones, n) for n in range(len(phones)))), _MOST_TRIES
        )
    ]
    return next((text for text in spellings if _read(text, alone) == phones), spellings[0])


def _choices(phones: tuple[str, ...], place: int) -> list[str]:
    phone, is_last = phones[place], place == len(phones) - 1
    if phone == "AY" and not place:
        return ["eye"]
    key = f"{phone} {' '.join(phones[place + 1 : place + 2]) or '#'}"
    if is_last and place and phones[place - 1] in VOWELS and phone == "S":
        return ["ss", "s"]  # or it would look like a plural's z
    return _spellings().get(key) or _spellings().get(phone) or [phone.lower()]


def _read(text: str, alone: bool) -> tuple[str, ...]:
    """A syllable that stands alone is looked up in the dictionary, so it is tried alone."""
    with suppress(InputError):
        syllables = from_respelling(text if alone else f"{text}-OY")[0]
        return tuple(phone for s in syllables for phone in s.phones)[: None if alone else -1]
    return ()


@cache
def _spellings() -> dict[str, list[str]]:
    return {phones: letters.split() for phones, letters in read_rows(__file__, "respeller.tsv")}
