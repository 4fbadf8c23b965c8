"""Finds the pronunciations that a cloud service would likely get wrong, and writes them.

A service is taken to know the dictionary, and to guess at other words as well as we do.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from accentor.ssml.sureness import is_sure_of_sounds
from accentor.synth_frontend.alphabets import spell_syllable
from accentor.synth_frontend.facts import Origin
from accentor.synth_frontend.model import Accent, Kind, Sentence, Word
from accentor.synth_frontend.phones import VOWELS, main_stress
from accentor.synth_frontend.words.arpabet import Phones
from accentor.synth_frontend.words.dictionary import lookup
from accentor.synth_frontend.words.extra_dictionary import extra_entry
from accentor.synth_frontend.words.heteronym_table import find_heteronym

_DIGITS_ONLY = dict.fromkeys(range(ord("A"), ord("Z") + 1))
_LONGEST_TRANSCRIBED = 40  # syllables: IPA for more would crowd out the text
_OWN = (Origin.AUTHOR, Origin.LEXICON)


def transcribed(sentence: Sentence, full: bool) -> list[bool]:
    """For each word, whether it gets a `phoneme`."""
    words = sentence.words
    return [
        (full or _is_wanted(word, before, sentence.has_confidences)) and _can_transcribe(word)
        for before, word in zip([None, *words], words, strict=False)
    ]


def _is_wanted(word: Word, before: Word | None, has_confidences: bool) -> bool:
    if word.pins.syllables or word.origin in _OWN:
        return True
    if word.kind is Kind.LETTER and (word.text.lower() == "a" or len(word.text) > 1):
        return True  # a capital is enough, but not for A, or for the plural "As"
    if not has_confidences:  # such a plan keeps the marks that it always had
        is_listed = word.kind is Kind.LETTER or word.origin is Origin.DICTIONARY
        return not (is_listed and _has_listed_stress(word)) or has_shifted_stress(word)
    if not is_sure_of_sounds(word):
        return False
    if word.origin is Origin.HETERONYM:  # in "{n} records" it hangs on what is filled in
        return _has_rival(word) and not (before and before.pins.placeholder and not before.after)
    return word.origin is Origin.DICTIONARY and (_must_shift(word) or not _has_listed_stress(word))


def _has_rival(word: Word) -> bool:
    """*Using* can only be the verb, and *job* in lower case is not the name."""
    heteronym = find_heteronym(word.text)
    readings = heteronym.readings if heteronym else ()
    return sum(each.classes != "M" or not word.text.islower() for each in readings) != 1


def _must_shift(word: Word) -> bool:
    """Far from the next word's stress, as in *educational apps*, speakers often leave it."""
    return has_shifted_stress(word) and main_stress(word.syllables) >= len(word.syllables) - 2


def _can_transcribe(word: Word) -> bool:
    """Services want one vowel in each syllable, which *shh* does not have."""
    if word.pins.placeholder or len(word.syllables) > _LONGEST_TRANSCRIBED:
        return False
    return all(sum(phone in VOWELS for phone in each.phones) == 1 for each in word.syllables)


def _has_listed_stress(word: Word) -> bool:
    """A variant may stress a dictionary word by rule."""
    if len(word.syllables) == 1:
        return True
    stresses = "".join([str(syllable.stress) for syllable in word.syllables])
    listed = lookup(word.text.lower())
    return not listed or any(
        stresses == "".join(phones).translate(_DIGITS_ONLY) for phones in _entries(word, listed)
    )


def _entries(word: Word, listed: Iterable[Phones]) -> Iterator[Phones]:
    yield from listed
    yield from filter(None, map(extra_entry, (word.text, word.text.lower())))


def has_shifted_stress(word: Word) -> bool:
    """Its accent is not on its main stress: THIRteen men."""
    accented = [place for place, s in enumerate(word.syllables) if s.accent is not Accent.NONE]
    return bool(accented) and accented[-1] < main_stress(word.syllables)


def phoneme_tag(word: Word, spellings: Mapping[str, str]) -> str:
    """The start tag. Every syllable has its dot, without which Azure moves the stress."""
    ipa = ".".join(
        spell_syllable(syllable.phones, stress, spellings)
        for syllable, stress in zip(word.syllables, _stresses(word), strict=True)
    )
    return f'<phoneme alphabet="ipa" ph="{ipa}">'


def _stresses(word: Word) -> list[int]:
    """One primary stress at most, where our accent falls."""
    main = main_stress(word.syllables)
    if has_shifted_stress(word):
        main = max(n for n, s in enumerate(word.syllables) if s.accent is not Accent.NONE)
    elif not word.syllables[main].stress:
        return [0] * len(word.syllables)
    return [1 if n == main else 2 * bool(s.stress) for n, s in enumerate(word.syllables)]
