"""Wiktionary's transcriptions, as far as they tell how a word is said in the United States.

The data does not name a transcription's accent, so its symbols and its r's must show it.
"""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from functools import cache

from accentor.synth_frontend.alphabets import from_ipa
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.phones import to_arpabet
from accentor.synth_frontend.words.arpabet import (
    Phones,
    is_vowel,
    stress_pattern,
    vowel_places,
    with_primary,
)
from accentor.synth_frontend.words.phonotactics import can_be_said
from training.corpora import WIKTIONARY, read_set

AMERICAN, UNMARKED, CONVERTED = range(3)  # the better first

_ENGLISH = r"(?:a[ɪʊ]|[ɑæʌəɔɛeɝɚɜɪiɒoʊuɨᵻpbtdkɡgfvθðszʃʒhmnŋlɹrwjʍɫːˈˌ.() \u0329\u0361\u032f])+"
_AMERICAN = r"oʊ|[ɚɝ]|[ɑɔ](?![ːɪ])|[ɹr](?![.ˈˌ]*[aɑæʌəɔɛeɜɪiɒoʊu)])"
_BRITISH = r"ɒ|əʊ|[ɜɔɑ]ː|[ɪɛeʊ]ə|\([ɹr]\)"
_ELSEWHERE = r"ʌɪ|ɑɪ|æɪ|æʊ|[ɛeoɪə]ː"  # Australia, Scotland, and the newer British symbols
# Where the two accents differ in stress or in a vowel, and no rule says which words do.
_DIFFERING_SPELLINGS = r"(?:[aeo]ry|ony|ile|[aeo]rily)$|a(?:ff|ft|s[kpst]|th|n[cdt])"
_FULL_VOWELS = frozenset({"AA0", "AE0", "AO0", "AW0", "AY0", "EH0", "EY0", "OY0"})
_CORRESPONDENCES = (
    (r"\(j\)", ""),
    (r"(^|[ˈˌ ])(s?t|[dnslθ])j(?=[uʊ])", r"\1\2"),  # "new", "tune"
    (r"ɪ(?=$| )|ɪ(?=\.?[ˈˌ]?[əæɒɑeo](?!\(?[ɹr]))", "i"),  # "happy", "radio"
    (r"([ɪɛeʊ])ə[.(]?([ɹr])", r"\1\2"),
    (r"[()\u032f]", ""),
)


@cache
def transcriptions() -> dict[str, list[str]]:
    """The phonemic ones, between slashes."""
    found = defaultdict(list)
    for row in read_set(WIKTIONARY):
        for ipa in row["ipa"]:
            if ipa.startswith("/"):
                found[unicodedata.normalize("NFC", row["text"])].append(ipa.strip("/"))
    return found


def american(spelling: str, ipa: str) -> tuple[int, list[Phones]] | None:
    """How surely it is American, and the phones of each part that the transcription divides."""
    if not re.fullmatch(_ENGLISH, ipa) or re.search(_ELSEWHERE, ipa):
        return None
    is_british = re.search(_BRITISH, ipa) and not re.search("oʊ|[ɚɝ]", ipa)
    if is_british and re.search(_DIFFERING_SPELLINGS, spelling):
        return None
    rank = CONVERTED if is_british else AMERICAN if re.search(_AMERICAN, ipa) else UNMARKED
    for old, new in _CORRESPONDENCES:
        ipa = re.sub(old, new, ipa)
    parts = [_phones(part, " " in ipa) for part in ipa.split()]
    if not all(parts) or _drops_an_r(spelling, [phone for part in parts for phone in part]):
        return None
    return rank, parts


def _phones(ipa: str, in_phrase: bool) -> Phones:
    """None unless it can be said, and shows its stress."""
    try:
        phones = tuple(to_arpabet(from_ipa(ipa)))
    except InputError:
        return ()
    pattern = stress_pattern(phones)
    if not can_be_said(phones) or (len(pattern) > 1 and "ˈ" not in ipa and not in_phrase):
        return ()
    if len(pattern) > 1 and pattern.count("1") > 1:
        phones = with_primary(phones, max(n for n, p in enumerate(phones) if p.endswith("1")))
    return _with_secondary_stresses(phones) if "1" in pattern else phones


def _with_secondary_stresses(phones: Phones) -> Phones:
    """CMUdict gives one to a full vowel, unless the main stress follows at once."""
    vowels = vowel_places(phones)
    full = {
        place
        for place, following in zip(vowels, [*vowels[1:], vowels[-1]], strict=True)
        if phones[place] in _FULL_VOWELS and not phones[following].endswith("1")
    }
    return tuple(p[:2] + "2" if place in full else p for place, p in enumerate(phones))


def _drops_an_r(spelling: str, phones: list[str]) -> bool:
    """As British English does. A French "-er" is silent in both."""
    is_french = spelling.endswith("er") and is_vowel(phones[-1]) and phones[-1].startswith("EY")
    sounded = sum(phone == "R" or phone.startswith("ER") for phone in phones)
    return sounded + is_french < len(re.findall("r+", spelling))
