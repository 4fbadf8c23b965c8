"""Which clusters of consonants English can say, and how it eases the others."""

from __future__ import annotations

import re
from functools import lru_cache

from accentor.synth_frontend.phones import ONSETS, VOWELS, syllabify
from accentor.synth_frontend.words.arpabet import Phones, is_vowel

# English speakers also start a borrowed word so: schlep, Vlad, tsar, bueno, moi, Nyasa.
_BORROWED_ONSET = r"SH [LMNWT]|V [LRW]|T S|S [RV]|[PBFMN] W|ZH W|[NLTDS] Y"
_VOICELESS = r"(?:[PKFTS]|TH|SH|CH)"
_VOICED = r"(?:[BGVDZ]|DH|ZH|JH)"
# Sonority falls from the vowel: a liquid, a nasal, then obstruents of one voicing. After the first
# two of those only coronals follow, as in "sixths".
_CODA = (
    r"(?: R)?(?: L)?(?: M| NG?)?"
    rf"(?: {_VOICELESS}(?: (?:[TS]|TH|SH)|(?<= S) [PK])?(?: [TS]| TH){{0,2}}"
    rf"| {_VOICED}(?: [DZ]){{0,2}}| D(?: TH| S T)(?: S)?)?"
)
_SCHWA = "AH0"


def can_be_said(phones: Phones) -> bool:
    """Every syllable has a vowel, an English onset and an English coda."""
    return all(_is_syllable(syllable.phones) for syllable in syllabify(phones))


def eased(phones: Phones) -> Phones:
    """With as few schwas as break up its unsayable clusters: *Mbeki*, *Gdansk*."""
    if can_be_said(phones):
        return phones
    result: list[str] = []
    for place, phone in enumerate(phones):
        if result[-1:] == [phone] and not is_vowel(phone):
            continue
        if not is_vowel(phone) and not _may_follow(tuple(result), phone, phones[place + 1 :]):
            result.append(_SCHWA)
        result.append(phone)
    return tuple(result if can_be_said(tuple(result)) else [*result, _SCHWA])


def _may_follow(before: Phones, consonant: str, after: Phones) -> bool:
    """Whether it can end the word, if it is last, or else start a syllable or close one."""
    if not after and consonant not in ("HH", "W", "Y"):
        return can_be_said((*before, consonant))
    return can_be_said((*before, consonant, _SCHWA))


@lru_cache(maxsize=2048)
def _is_syllable(phones: Phones) -> bool:
    nucleus = next((place for place, phone in enumerate(phones) if phone in VOWELS), None)
    if nucleus is None:
        return False
    onset, coda = phones[:nucleus], phones[nucleus + 1 :]
    if onset not in ONSETS and not re.fullmatch(_BORROWED_ONSET, " ".join(onset)):
        return False
    is_doubled = any(map(str.__eq__, coda, coda[1:]))
    return not is_doubled and bool(re.fullmatch(_CODA, "".join(f" {phone}" for phone in coda)))
