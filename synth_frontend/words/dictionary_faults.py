"""Mends the faults that run through CMUdict's stress marks."""

from __future__ import annotations

from accentor.synth_frontend.words.arpabet import Phones, stress_pattern, vowel_places, with_primary
from accentor.synth_frontend.words.letter_names import is_spelled_out, spell_out
from accentor.synth_frontend.words.vocabulary import NOUN, lemma

_STRESSING_ENDINGS = ("ion", "ity", "ee", "eer", "ese", "ette", "teen", "teenth", "ia", "ic", "ogy")
_FIXING_ENDINGS = {  # and how far from the word's end the stress is, in syllables
    ("ation", "ations", "ician", "icians", "ential", "istic", "otic", "onic", "eering"): 2,
    ("ility", "ilities", "ivity", "ology", "ologies", "ologist", "ography", "ational"): 3,
}
_WEAK_ENDINGS = ("ate", "ize", "ise")
_ENDINGS_OF_NAMES = ("worth", "ford", "field", "wood", "ville", "town", "land", "berg", "burg")
_WEAK_PREFIXES = ("arch", "mid", "non", "un", "vice")


def mended(word: str, phones: Phones) -> Phones:
    pattern = stress_pattern(phones)
    if len(pattern) < 2:
        return with_primary(phones, vowel_places(phones)[0]) if pattern == "2" else phones
    if len(pattern) >= len(word) and is_spelled_out(word, phones):
        return spell_out(word)
    if word.endswith("y") and phones[-1] == "IY2" and not word.endswith("key"):
        phones = (*phones[:-1], "IY0")  # "ability", "liberty"
    if word.endswith("a") and not word.endswith("ra") and phones[-1] == "ER0":
        phones = (*phones[:-1], "AH0")  # "punta"
    if suffixed := _with_stress_of_suffix(word, phones):
        return suffixed
    if pattern.count("1") > 1:
        return _with_one_primary(word, phones)
    return phones if "1" in pattern else _with_a_primary(phones)


def _with_stress_of_suffix(word: str, phones: Phones) -> Phones | None:
    """These suffixes fix the main stress, and CMUdict may give it as secondary: *circulátion*."""
    for endings, from_end in _FIXING_ENDINGS.items():
        if word.endswith(endings) and len(vowels := vowel_places(phones)) > from_end + 1:
            place = vowels[-from_end]
            return with_primary(phones, place) if phones[place][2] != "0" else None
    return None


def _with_one_primary(word: str, phones: Phones) -> Phones:
    """A noun keeps its first (*bírdfeeder*), and any other word its last (*outspóken*)."""
    primaries = [place for place, phone in enumerate(phones) if phone.endswith("1")]
    bare = word.removesuffix("'s").rstrip("'")
    stem = bare if lemma(bare) else bare.removesuffix("s")
    entry = lemma(stem)
    is_noun = entry is not None and entry.classes[0] == NOUN
    keeps_first = stem.endswith(_WEAK_ENDINGS) and len(stress_pattern(phones)) > 2
    is_noun = is_noun or (entry is None and stem.endswith(_ENDINGS_OF_NAMES))
    if is_noun and not stem.endswith(_STRESSING_ENDINGS) and not stem.startswith(_WEAK_PREFIXES):
        keeps_first = True
    return with_primary(phones, primaries[0 if keeps_first else -1])


def _with_a_primary(phones: Phones) -> Phones:
    """The last stress before the final syllable is the main one: *accrédit*, *ínstagram*."""
    vowels = vowel_places(phones)
    stressed = [place for place in vowels if phones[place].endswith("2")]
    before_last = [place for place in stressed if place != vowels[-1]]
    return with_primary(phones, (before_last or stressed or vowels[:1])[-1])
