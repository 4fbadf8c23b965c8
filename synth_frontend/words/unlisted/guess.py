"""Morphology, then letter-to-sound."""

from __future__ import annotations

from functools import lru_cache

from accentor.synth_frontend.words.arpabet import (
    Phones,
    compound,
    stress_pattern,
    vowel_places,
    with_primary,
)
from accentor.synth_frontend.words.church.decomposition import Decomposer
from accentor.synth_frontend.words.church.derivation import SOUNDED_OUT, Derivation
from accentor.synth_frontend.words.church.steps import PLAUSIBLE_COST
from accentor.synth_frontend.words.letter_names import spell_out
from accentor.synth_frontend.words.letter_to_sound.alignment import flatten
from accentor.synth_frontend.words.letter_to_sound.model import fitted_models
from accentor.synth_frontend.words.letter_to_sound.search import likeliest_readings
from accentor.synth_frontend.words.phonotactics import can_be_said, eased
from accentor.synth_frontend.words.settings import WordSettings
from accentor.synth_frontend.words.unlisted.candidates import gather, shape
from accentor.synth_frontend.words.unlisted.features import NAME
from accentor.synth_frontend.words.unlisted.ranker import choose
from accentor.synth_frontend.words.vocabulary import lemma

LONGEST_WORD = 48  # a longer string is sounded out in pieces of this length


@lru_cache(maxsize=512)  # a name comes back with other tags and endings
def guess(word: str, word_class: str, is_name: bool, settings: WordSettings) -> Derivation:
    """The likeliest pronunciation of the letters a to z. It has one primary stress."""
    likeliest = _likeliest(word, word_class, is_name, settings)
    return likeliest._replace(phones=eased(likeliest.phones))


def _likeliest(word: str, word_class: str, is_name: bool, settings: WordSettings) -> Derivation:
    if len(word) > LONGEST_WORD:
        pieces = [word[start : start + LONGEST_WORD] for start in range(0, len(word), LONGEST_WORD)]
        return Derivation(word, compound(list(map(_sounded_out, pieces)), -1), SOUNDED_OUT)
    if settings.level_two_stress != "fitted":  # the theory's answer stands, however unlikely
        for derivation in Decomposer(settings).derivations(word, word_class)[:1]:
            if derivation.cost <= 2 * PLAUSIBLE_COST:
                return derivation
    field = gather(word, word_class, settings, fitted_models())
    if not field.candidates:
        return Derivation(word, _sounded_out(word), SOUNDED_OUT)
    sayable = [each for each in field.candidates if can_be_said(each.derivation.phones)]
    field = field._replace(candidates=sayable or field.candidates)
    if field.derivations and _is_transparent_compound(field.derivations[0]):
        _, count = shape(field.derivations[0].phones)
        rivals = [each for each in field.candidates if shape(each.derivation.phones)[1] == count]
        field = field._replace(candidates=rivals or field.candidates)
    return choose(field, NAME if is_name else word_class)


def _is_transparent_compound(derivation: Derivation) -> bool:
    """Two everyday words keep their syllables, however Latin they look together: *basecamp*."""
    return derivation.rule == "compound" and all(
        len(stem.spelling) >= 4 and (entry := lemma(stem.spelling)) and entry.frequency >= 2
        for stem in derivation.stems
    )


def _sounded_out(letters: str) -> Phones:
    phones = flatten(likeliest_readings(letters, fitted_models().backward, beam=3)[0])
    if "1" in stress_pattern(phones):
        return phones
    vowels = vowel_places(phones)
    return with_primary(phones, vowels[0]) if vowels else spell_out(letters)
