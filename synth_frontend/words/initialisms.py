"""Decides which words are said letter by letter."""

from __future__ import annotations

import re
from functools import cache

from accentor.synth_frontend.resources import read_word_lists
from accentor.synth_frontend.words.church.inflections import inflections
from accentor.synth_frontend.words.dictionary import is_supplied, lookup
from accentor.synth_frontend.words.vocabulary import lemma

_LONGEST_IN_LOWER_CASE = 5  # a longer word with an odd cluster is likelier to be foreign
_VOWELS = "[aeiouy]+"
_SHORT_INITIALS = "[ui][aeiou][^aeiouy]?|[aeiou](?:s[cmp]|[bcdgpt]s)"  # "uid", "esm"
_INSTITUTION = "^U[SC][^AEIOUH].{1,2}$|II|UU|^I[HW]|^Y[^AEIOU]"  # "USPTO", "UCSB", "YMCA"


@cache
def _lists() -> dict[str, frozenset[str]]:
    return read_word_lists(__file__, "initialisms.toml")


def is_listed_as(name: str, text: str) -> bool:
    return text in _lists()[name]


def is_initialism(text: str, shouted: bool = False) -> bool:
    """`shouted`: the words around it are in capitals too, so its own capitals say nothing."""
    word = text.lower()
    if len(word) < 2 or not (word.isascii() and word.isalpha()):
        return False
    if word in _lists()["in_any_case"]:
        return text != text.title() or not lookup(word)
    if re.fullmatch("[A-Z]?[a-z][A-Z]", text):  # "pH", "PoS"
        return True
    if text.isupper() and not shouted:
        return _is_capital_initialism(text)
    if text in _lists()["in_capitals"] and len(text) > 2 and not lemma(word):  # even among capitals
        return True
    if lookup(word):
        return False
    if not re.search(_VOWELS, word):
        return True
    if text.islower() or text.isupper():
        if re.fullmatch(_SHORT_INITIALS, word) or (text.isupper() and len(text) == 2):
            return True
        is_short = len(word) <= _LONGEST_IN_LOWER_CASE or not re.search("[aeiou]|y.", word)
        return is_short and not has_english_clusters(word)
    return len(text) <= 4 and sum(map(str.islower, text)) == 1 < len(text) - 1  # "IoT"


def _is_capital_initialism(text: str) -> bool:
    word = text.lower()
    if text in _lists()["in_capitals"] or not re.search(_VOWELS, word):
        return True
    if is_supplied(word) or _is_everyday_word(word):
        return False
    if len(word) <= 3:  # "RAM" and "TOM" are words, but "DEA" and "ABA" are not
        return not (lookup(word) and re.fullmatch("[^aeiou][aeiou][^aeiou]", word))
    return not (lookup(word) or (has_english_clusters(word) and not re.search(_INSTITUTION, text)))


def _is_everyday_word(word: str) -> bool:
    """The shorter a word is, the commoner it must be: most pairs of letters spell something."""
    entries = [lemma(word), *(lemma(form.stem) for form in inflections(word) if len(word) > 3)]
    least_frequency = {2: 4, 3: 2}.get(len(word), 0)
    return any(entry.frequency >= least_frequency for entry in entries if entry)


def has_english_clusters(word: str) -> bool:
    """Its consonants divide into English onsets and codas."""
    if not has_vowel(word):
        return False
    first, *inner, last = re.split(_VOWELS, word)
    return (
        _is_onset(first)
        and _is_coda(last)
        and all(
            any(_is_coda(run[:cut]) and _is_onset(run[cut:]) for cut in range(min(len(run), 5) + 1))
            for run in inner
        )
    )


def _is_onset(letters: str) -> bool:
    return len(letters) < 2 or letters in _lists()["onsets"]


def _is_coda(letters: str) -> bool:
    bare = letters.removesuffix("s")
    return len(bare) < 2 or bare in _lists()["codas"]


def has_vowel(letters: str) -> bool:
    return bool(re.search(_VOWELS, letters))


def singular_initialism(text: str) -> str | None:
    """The initialism of which this is the plural: *URLs*, *cpus*."""
    stem = text.removesuffix("s")
    if stem == text or len(stem) < 2 or not stem.isalpha():
        return None
    if stem.isupper():
        return stem
    if lookup(text.lower()) or text.lower() in _lists()["in_any_case"]:
        return None
    has_vowel = re.search(_VOWELS, stem.lower())  # "https" and "dns" are no plurals
    return stem if has_vowel and is_initialism(stem) else None


def is_shouted_word(text: str) -> bool:
    """An ordinary word in capitals, which shows that the capitals around it are for emphasis."""
    word = text.lower()
    return len(text) > 1 and text.isupper() and not is_initialism(text) and _is_plain(word)


def _is_plain(word: str) -> bool:
    return _is_everyday_word(word) or ("'" in word and bool(lookup(word)))
