"""Weak and strong forms of function words: *I can go*, *I know who he is*, *the apple*."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from enum import StrEnum
from functools import cache

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.facts import Origin
from accentor.synth_frontend.model import Accent, Kind, Sentence, Word
from accentor.synth_frontend.phones import VOWELS
from accentor.synth_frontend.records import record
from accentor.synth_frontend.resources import read_rows

_FINITE_VERBS = frozenset({"MD", "VBD", "VBP", "VBZ"})
_GAP_MAKERS = frozenset({"who", "what", "where", "how", "whatever", "wherever", "than", "as"})
_AFTER_ELLIPSIS = frozenset({"too", "either", "though", "if", "because", "when", "unless"})
_BEFORE_TO = {"have": ("HH", "AE", "F"), "has": ("HH", "AE", "S")}
_LONGEST_SUBJECT = 3
_NO_WORD = Word("", (0, 0))


class WordClass(StrEnum):
    ARTICLE = "article"
    CONJUNCTION = "conjunction"
    PREPOSITION = "preposition"
    COPULA = "copula"
    MODAL = "modal"
    AUXILIARY = "auxiliary"  # also a main verb
    PRONOUN = "pronoun"


@record
class Forms:
    word_class: WordClass
    tags: tuple[str, ...]
    strong: tuple[str, ...]
    weak: tuple[str, ...]
    before_vowel: tuple[str, ...]


@cache
def _function_words() -> Mapping[str, Forms]:
    return {
        word: Forms(
            WordClass(word_class),
            tuple(tags.split()) or ("",),
            tuple(strong.split()),
            tuple(weak[0].split()),
            tuple(weak[-1].split()),
        )
        for word, word_class, tags, strong, *weak in read_rows(__file__, "weak_forms.tsv")
    }


def _following(words: Sequence[Word], place: int) -> Word:
    return words[place + 1] if place + 1 < len(words) else _NO_WORD


def accented(words: Sequence[Word], place: int, forms: Forms) -> bool:
    """A word that has an accent, or lost one only to the rhythm, keeps its full vowel."""
    return words[place].stressed or words[place].accent is not Accent.NONE


def phrase_final(words: Sequence[Word], place: int, forms: Forms) -> bool:
    """Only a pronoun can lean on the word before it: *I know who he is*, but *I saw them*."""
    return place == len(words) - 1 and forms.word_class is not WordClass.PRONOUN


def stranded(words: Sequence[Word], place: int, forms: Forms) -> bool:
    """A preposition whose object has moved: *what he looked at was red*, *to and from*."""
    if forms.word_class is not WordClass.PREPOSITION:
        return False
    following = _following(words, place)
    if words[place].text.lower() == "to":  # a finite tag here is likelier a mistagged infinitive
        return following.pos in ("CC", "IN", "TO", "MD", "VBZ")
    return following.pos in _FINITE_VERBS or following.pos in ("CC", "TO")


def before_gap(words: Sequence[Word], place: int, forms: Forms) -> bool:
    """A verb whose complement has moved or been left out: *I can and will*, *where he is now*."""
    if forms.word_class not in (WordClass.COPULA, WordClass.MODAL, WordClass.AUXILIARY):
        return False
    following = _following(words, place)
    if following.pos == "CC":
        return True
    if forms.word_class is not WordClass.COPULA:
        return following.text.lower() in _AFTER_ELLIPSIS
    before_subject = words[max(place - 1 - _LONGEST_SUBJECT, 0) : max(place - 1, 0)]
    moved = any(word.text.lower() in _GAP_MAKERS for word in before_subject)
    completed = any(
        word.pos.startswith(("VBG", "VBN", "JJ", "DT")) for word in words[place + 1 : place + 3]
    )
    return moved and (following.pos == "IN" or not completed)


def main_verb(words: Sequence[Word], place: int, forms: Forms) -> bool:
    """*Have* and *do* are weak only as auxiliaries: *they have gone*, but *they have time*."""
    if forms.word_class is not WordClass.AUXILIARY:
        return False
    for word in words[place + 1 : place + 2 + _LONGEST_SUBJECT]:
        if word.pos not in ("RB", "PRP", "EX"):
            return not word.pos.startswith("VB") or word.pos == "VBG"
    return True


STRONG_FORM_RULES: dict[str, Callable[[Sequence[Word], int, Forms], bool]] = {
    "accented": accented,
    "phrase-final": phrase_final,
    "stranded": stranded,
    "before-gap": before_gap,
    "main-verb": main_verb,
}
"""The first that holds of a word in its phrase keeps it strong."""


def choose_weak_forms(sentence: Sentence, context: Context) -> Sentence:
    if not context.variant.words.weak_forms:
        return sentence
    off = context.variant.words.weak_form_rules_off
    return sentence.with_words(
        [
            _in_its_form(phrase.words, place, off)
            for phrase in sentence.phrases
            for place in range(len(phrase.words))
        ]
    )


def _in_its_form(words: Sequence[Word], place: int, off: Sequence[str]) -> Word:
    word = words[place]
    forms = _function_words().get(word.text.lower())
    if forms is None or not word.pos.startswith(forms.tags) or _is_fixed(word):
        return word
    for name, rule in STRONG_FORM_RULES.items():
        if name not in off and rule(words, place, forms):
            return _said(word, _strong_form(words, place, forms), 1, f"strong-form:{name}")
    following = _following(words, place).syllables
    if forms.before_vowel != forms.weak and following and following[0].phones[0] in VOWELS:
        return _said(word, forms.before_vowel, 0, "weak-form:before-vowel")
    return _said(word, forms.weak, 0, "weak-form")


def _strong_form(words: Sequence[Word], place: int, forms: Forms) -> tuple[str, ...]:
    """*Have to* and *has to* lose their voicing before the *t*."""
    devoiced = _BEFORE_TO.get(words[place].text.lower())
    return devoiced if devoiced and _following(words, place).pos == "TO" else forms.strong


def _is_fixed(word: Word) -> bool:
    """Pinned by the author, listed by the user, or spelled out (*plan A*, *IT*)."""
    return (
        bool(word.pins.syllables)
        or word.kind is not Kind.WORD
        or len(word.syllables) != 1
        or word.origin is Origin.LEXICON
    )


def _said(word: Word, phones: tuple[str, ...], stress: int, source: str) -> Word:
    syllable = replace(word.syllables[0], phones=phones, stress=stress)
    return replace(word, syllables=(syllable,), source=source, origin=Origin.DICTIONARY)
