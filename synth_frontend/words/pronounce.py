"""Gives each word its syllables, and says where they came from."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.facts import Origin
from accentor.synth_frontend.model import Kind, Sentence, Syllable, Word
from accentor.synth_frontend.phones import syllabify, to_arpabet
from accentor.synth_frontend.words.arpabet import Phones
from accentor.synth_frontend.words.assembly import SPELLED, UNREADABLE, source_of
from accentor.synth_frontend.words.capitals import is_shouted, stands_for_a_name, stands_for_a_noun
from accentor.synth_frontend.words.church.derivation import EXTRA, LISTED, Derivation
from accentor.synth_frontend.words.expressive import false_starts, stammered
from accentor.synth_frontend.words.extra_dictionary import extra_entry, phrase_readings
from accentor.synth_frontend.words.heteronyms import heteronym_reading
from accentor.synth_frontend.words.initialisms import is_shouted_word
from accentor.synth_frontend.words.own_words import own_pronunciation
from accentor.synth_frontend.words.reading import Reader
from accentor.synth_frontend.words.settings import WordSettings

_LONGEST_REMEMBERED = 60
_MOST_SETTLED = 12_000
_RESTRESSED = (Origin.DICTIONARY, Origin.HETERONYM, Origin.DERIVED)
_ORIGINS = {"dictionary": Origin.DICTIONARY, EXTRA: Origin.DICTIONARY, SPELLED: Origin.LETTERS}


class Pronunciation(NamedTuple):
    syllables: tuple[Syllable, ...]
    source: str
    origin: Origin
    derivation: Derivation | None = None
    guessed: bool = False
    probability: float | None = None  # of a heteronym's reading, or of a guess's stress

    def given_to(self, word: Word) -> Word:
        return replace(
            word,
            syllables=self.syllables,
            source=self.source,
            origin=self.origin,
            guessed=self.guessed,
            heteronym_probability=None if self.guessed else self.probability,
            guess_probability=self.probability if self.guessed else None,
        )


Settled = dict[str | tuple[str, str], Pronunciation]
"""Words that sound the same in any sentence, by their text, or by their text and tag."""


def pronounce_words(sentence: Sentence, context: Context) -> Sentence:
    words, spoken, settings = sentence.words, [], context.variant.words
    in_capitals = sentence.text.isupper() and any(is_shouted_word(word.text) for word in words)
    phrases = phrase_readings(words) if settings.extra_dictionary else {}
    settled = {} if context.lexicon.pronunciations else _settled_words(settings)
    for place, word in enumerate(words):
        is_plain = not (word.kind is Kind.LETTER or word.pins.syllables or place in phrases)
        found = (settled.get(word.text) or settled.get((word.text, word.pos))) if is_plain else None
        if not found:
            found = pronunciation(words, place, context, in_capitals, phrases.get(place))
            if is_plain:
                _settle(settled, word, found, settings)
        if word.written and (starts := false_starts(word.written, word.text)):
            phones = stammered(tuple(to_arpabet(found.syllables)), starts)
            found = found._replace(syllables=syllabify(phones))
        if settings.stress_from == "rules" and found.origin in _RESTRESSED:
            found = found._replace(source=f"stress-rules:{found.source}")
        spoken.append(found.given_to(word))
    return sentence.with_words(spoken)


@lru_cache(maxsize=4)
def _settled_words(settings: WordSettings) -> Settled:
    return {}


def _settle(settled: Settled, word: Word, found: Pronunciation, settings: WordSettings) -> None:
    """Remembers a word, unless its neighbours have a say in its sounds, or it needs a warning."""
    text = word.text
    if found.origin is Origin.HETERONYM or found.source == UNREADABLE:
        return
    if len(text) > _LONGEST_REMEMBERED or (len(text) > 1 and text.isupper()) or _name_entry(text):
        return
    if len(settled) >= _MOST_SETTLED:  # the common words are soon back
        settled.clear()
    is_listed = found.origin is Origin.DICTIONARY and len(text) > 1
    suits_any_tag = (
        is_listed and settings.stress_from == "dictionary" and not settings.derive_listed_words
    )
    settled[text if suits_any_tag else (text, word.pos)] = found._replace(derivation=None)


def pronunciation(
    words: Sequence[Word],
    place: int,
    context: Context,
    in_capitals: bool = False,
    in_phrase: Phones | None = None,
) -> Pronunciation:
    """From the first source that knows the word: its author, the user's lexicon, then our own."""
    word, settings = words[place], context.variant.words
    if word.pins.syllables:
        # A spelling that the text's rules would rewrite, such as "C++", is pinned by the lexicon.
        is_own = own_pronunciation(word.text, "", context.lexicon) == word.pins.syllables
        if is_own:
            return Pronunciation(word.pins.syllables, "lexicon", Origin.LEXICON)
        return Pronunciation(word.pins.syllables, "pinned", Origin.AUTHOR)
    if word.kind is Kind.LETTER and not in_phrase:
        return _said(Reader(settings).read_letters(word.text), word.pos, settings)
    if own := own_pronunciation(word.text, word.pos, context.lexicon):
        return Pronunciation(own, "lexicon", Origin.LEXICON)
    if context.lexicon.roots and (built := _built_on_lexicon(word, context)):
        return Pronunciation(syllabify(built.phones), "lexicon", Origin.LEXICON, built)
    if phones := in_phrase or (settings.extra_dictionary and _as_a_name(words, place)):
        return _said(Derivation(word.text.lower(), phones, EXTRA), word.pos, settings)
    if settings.initialisms and word.text.isupper() and stands_for_a_noun(words, place):
        return _said(Reader(settings).read_letters(word.text), word.pos, settings)
    shouted = word.text.isupper() and is_shouted(words, place, in_capitals)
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


def _as_a_name(words: Sequence[Word], place: int) -> Phones | None:
    phones = _name_entry(words[place].text)
    return phones if phones and stands_for_a_name(words, place) else None


def _name_entry(text: str) -> Phones | None:
    """The entry of a name that is spelled as a common word is."""
    return extra_entry(text) if text.istitle() else None


def _built_on_lexicon(word: Word, context: Context) -> Derivation | None:
    if not context.lexicon.has_root_in(word.text.lower()):
        return None
    from accentor.synth_frontend.words.own_derivatives import OwnDerivatives  # few runs need it

    reader = Reader(context.variant.words, word.pos)
    return OwnDerivatives(context.lexicon, reader).read(word.text)


def _read(text: str, tag: str, shouted: bool, settings: WordSettings) -> Pronunciation:
    return _said(Reader(settings, tag, shouted).read(text), tag, settings)


_remembered = lru_cache(maxsize=512)(_read)


def _said(derivation: Derivation, tag: str, settings: WordSettings) -> Pronunciation:
    source, phones = source_of(derivation), derivation.phones
    syllables = syllabify(phones) if source == SPELLED else _syllables(phones, tag, settings)
    origin = _ORIGINS.get(source, Origin.DERIVED)
    guessed = _is_guess(derivation)
    probability = _guess_probability(derivation) if guessed else None
    return Pronunciation(syllables, source, origin, derivation, guessed, probability)


def _guess_probability(derivation: Derivation) -> float | None:
    """A regular form is as likely as its stem."""
    if derivation.probability is None and derivation.rule == "inflection":
        return _guess_probability(derivation.stems[0])
    return derivation.probability


def _is_guess(derivation: Derivation) -> bool:
    if derivation.rule in ("inflection", "parts"):
        return any(map(_is_guess, derivation.stems))
    return derivation.rule not in (LISTED, EXTRA, SPELLED)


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
