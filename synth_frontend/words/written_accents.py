"""What the accents of a borrowed word say about its vowels and stress."""

from __future__ import annotations

from accentor.synth_frontend.words.arpabet import Phones, is_vowel, vowel_places, with_primary
from accentor.synth_frontend.words.dictionary import lookup
from accentor.synth_frontend.words.spelling import syllables_after_acute
from accentor.synth_frontend.words.vocabulary import lemma


def with_written_accents(phones: Phones, word: str, plain: str) -> Phones:
    """`phones` are those of `plain`, which is the word without its accents."""
    if word.endswith(("é", "ée", "és", "ées")):
        return _with_french_e(phones, word, plain)
    vowels, after = vowel_places(phones), syllables_after_acute(word)
    if after is not None and after < len(vowels) and not lemma(plain):
        return with_primary(phones, vowels[-1 - after])
    return phones


def _with_french_e(phones: Phones, word: str, plain: str) -> Phones:
    """A final é is sounded, whatever the word without its accent does: *blasé*, *passé*."""
    plural = ("Z",) if word.endswith("s") else ()
    for listed in (phones, *lookup(plain)):
        if listed[-1 - len(plural) :][0].startswith("EY"):
            return listed
    stem = phones[:-1] if plural and len(phones) > 1 else phones
    stem = stem[:-1] if is_vowel(stem[-1]) else stem
    return (*with_primary((*stem, "EY1"), len(stem)), *plural)
