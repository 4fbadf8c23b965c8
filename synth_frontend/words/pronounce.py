"""Gives each word its syllables, and says where they came from."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.facts import Origin
from accentor.synth_frontend.model import Kind, Sentence, Syllable, Word
from accentor.synth_frontend.phones import syllabify
from accentor.synth_frontend.words.arpabet import Phones
from accentor.synth_frontend.words.church.derivation import LISTED, Derivation
from accentor.synth_frontend.words.heteronyms import heteronym_reading
from accentor.synth_frontend.words.initialisms import is_shouted_word
from accentor.synth_frontend.words.own_words import own_pronunciation
from accentor.synth_frontend.words.reading import SPELLED, UNREADABLE, Reader, source_of
from accentor.synth_frontend.words.settings import WordSettings

_LONGEST_REMEMBERED = 60
_ORIGINS = {"dictionary": Origin.DICTIONARY, SPELLED: Origin.LETTERS}
_RESTRESSED = (Origin.DICTIONARY, Origin.HETERONYM, Origin.DERIVED)


class Pronunciation(NamedTuple):
    syllables: tuple[Syllable, ...]
    source: str
    origin: Origin
    derivation: Derivation | None = None
    guessed: bool = False
    probability: float | None = None  # of a heteronym's reading

    def given_to(self, word: Word) -> Word:
        return replace(
            word,
            syllables=self.syllables,
            source=self.source,
            origin=self.origin,
            guessed=self.guessed,
            heteronym_probability=self.probability,
        )


def pronounce_words(sentence: Sentence, context: Context) -> Sentence:
    words, spoken = sentence.words, []
    in_capitals = sentence.text.isupper() and any(is_shouted_word(word.text) for word in words)
    by_rules = context.variant.words.stress_from == "rules"
    for place, word in enumerate(words):
        found = pronunciation(words, place, context, in_capitals)
        if by_rules and found.origin in _RESTRESSED:
            found = found._replace(source=f"stress-rules:{found.source}")
        spoken.append(found.given_to(word))
    return sentence.with_words(spoken)


def pronunciation(
    words: Sequence[Word], place: int, context: Context, in_capitals: bool = False
) -> Pronunciation:
    """From the first source that knows the word: its author, the user's lexicon, then our own."""
    word, settings = words[place], context.variant.words
    if word.pins.syllables:
        # A spelling that the text's rules would rewrite, such as "C++", is pinned by the lexicon.
        is_own = own_pronunciation(word.text, "", context.lexicon) == word.pins.syllables
        if is_own:
            return Pronunciation(word.pins.syllables, "lexicon", Origin.LEXICON)
        return Pronunciation(word.pins.syllables, "pinned", Origin.AUTHOR)
    if word.kind is Kind.LETTER:
        return _said(Reader(settings).read_letters(word.text), word.pos, settings)
    if own := own_pronunciation(word.text, word.pos, context.lexicon):
        return Pronunciation(own, "lexicon", Origin.LEXICON)
    if context.lexicon.roots and (built := _built_on_lexicon(word, context)):
        return Pronunciation(syllabify(built.phones), "lexicon", Origin.LEXICON, built)
    shouted = word.text.isupper() and _is_shouted(words, place, in_capitals)
    read = _remembered if len(word.text) <= _LONGEST_REMEMBERED else _read
    found = read(word.text, word.pos, shouted, settings)
    if found.source == UNREADABLE:
        context.warn(
            f"'{word.text[:40]}' cannot be read: what is not in Latin letters is said as 'uh'"
        )
    if (
        settings.heteronyms
        and found.origin is not Origin.LETTERS
        and (chosen := heteronym_reading(words, place))
    ):
        syllables = _syllables(chosen[0], word.pos, settings)
        return Pronunciation(syllables, "heteronym", Origin.HETERONYM, probability=chosen[1])
    return found


def _built_on_lexicon(word: Word, context: Context) -> Derivation | None:
    if not context.lexicon.has_root_in(word.text.lower()):
        return None
    from accentor.synth_frontend.words.own_derivatives import OwnDerivatives  # few runs need it

    reader = Reader(context.variant.words, word.pos)
    return OwnDerivatives(context.lexicon, reader).read(word.text)


def _is_shouted(words: Sequence[Word], place: int, in_capitals: bool) -> bool:
    """Its capitals are for emphasis, as those of its neighbours are."""
    text = words[place].text
    before = words[place - 1].text if place else ""
    after = words[place + 1].text if place + 1 < len(words) else ""
    if before.lower() == "the" and text in ("US", "WHO", "IT"):  # no pronoun follows an article
        return False
    if (before, text) == ("I", "AM"):
        return True
    return in_capitals or is_shouted_word(before) or is_shouted_word(after)


def _read(text: str, tag: str, shouted: bool, settings: WordSettings) -> Pronunciation:
    return _said(Reader(settings, tag, shouted).read(text), tag, settings)


_remembered = lru_cache(maxsize=4096)(_read)


def _said(derivation: Derivation, tag: str, settings: WordSettings) -> Pronunciation:
    source, phones = source_of(derivation), derivation.phones
    syllables = syllabify(phones) if source == SPELLED else _syllables(phones, tag, settings)
    origin = _ORIGINS.get(source, Origin.DERIVED)
    return Pronunciation(syllables, source, origin, derivation, _is_guess(derivation))


def _is_guess(derivation: Derivation) -> bool:
    if derivation.rule in ("inflection", "parts"):
        return any(map(_is_guess, derivation.stems))
    return derivation.rule not in (LISTED, SPELLED)


def _syllables(phones: Phones, tag: str, settings: WordSettings) -> tuple[Syllable, ...]:
    if settings.stress_from == "dictionary":
        return syllabify(phones)
    # Only this variant pays for importing the stress rules.
    from accentor.synth_frontend.words.stress.assign import assign_stress
    from accentor.synth_frontend.words.stress.vowels import without_stress

    return assign_stress(
        without_stress(phones),
        pos=tag,
        ranked=settings.stress_ranker,
        off=settings.stress_rules_off,
    ).syllables
