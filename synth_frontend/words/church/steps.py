"""Builds the steps of a derivation, and gives each its cost."""

from __future__ import annotations

import re
from collections.abc import Sequence

from accentor.synth_frontend.words.arpabet import Phones, compound, stress_pattern
from accentor.synth_frontend.words.church import affixes, level_two
from accentor.synth_frontend.words.church.derivation import LISTED, Derivation, formula_of
from accentor.synth_frontend.words.church.inflections import inflections
from accentor.synth_frontend.words.dictionary import lookup
from accentor.synth_frontend.words.heteronym_table import find_heteronym
from accentor.synth_frontend.words.settings import WordSettings
from accentor.synth_frontend.words.vocabulary import (
    FUNCTION_WORD,
    NOUN,
    VERB,
    Lemma,
    lemma,
)

SHORTEST_STEM = 3

# As in MITalk, compounding costs more than affixation, so "formally" is not "form" and "ally".
COSTS = {
    "respelling": 1,
    "inflection": 2,
    "level-2-suffix": 4,
    "level-1-suffix": 4,
    "level-2-prefix": 5,
    "greek-compound": 5,
    "compound": 8,
    "level-1-prefix": 9,
    "bound-root": 12,
}
PLAUSIBLE_COST = 9  # a dearer analysis is more often spurious than not
NAME_COST = 6  # of a stem that is no common word
MISFIT_COST = 4  # of a stem that has the wrong part of speech for its suffix


def listed(word: str, word_class: str = "") -> Derivation | None:
    """The dictionary's entry as a stem. The verb *record* is stressed later than the noun."""
    found = lookup(word) if len(word) >= SHORTEST_STEM or lemma(word) else ()
    if not found or not re.search("[aeiouy]", word) or "1" not in stress_pattern(found[0]):
        return None
    entry, phones = lemma(word), found[0]
    if entry is None:
        base = next(filter(None, (lemma(form.stem) for form in inflections(word))), None)
        return Derivation(word, phones, LISTED, cost=2 if base else NAME_COST)
    if word_class == VERB and NOUN in entry.classes and stress_pattern(phones) in ("10", "12"):
        phones = next((p for p in found if stress_pattern(p) in ("01", "21")), phones)
    if word_class == VERB and (heteronym := find_heteronym(word)) and not heteronym.endings:
        phones = next((each.phones for each in heteronym.readings if each.classes == "V"), phones)
    return Derivation(word, phones, LISTED, entry.classes, cost=_stem_cost(word, entry))


def _stem_cost(word: str, entry: Lemma) -> int:
    if entry.classes == FUNCTION_WORD:
        return NAME_COST
    return 2 * max(4 - len(word), 0) + MISFIT_COST * (word in affixes.level_two_prefixes())


def suffixed(
    word: str, stem: Derivation, suffix: affixes.LevelTwoSuffix, rule: str, settings: WordSettings
) -> Derivation:
    phones, stress_rule = level_two.add_suffix(stem.phones, suffix, settings)
    formula = f"{formula_of(stem)} # {suffix.spelling}"
    return step(word, phones, rule, [stem], suffix.makes, suffix.spelling, formula, stress_rule)


def pair(left: Derivation, right: Derivation, rule: str, side: int, stress: str) -> Derivation:
    word, phones = left.spelling + right.spelling, compound((left.phones, right.phones), side)
    formula = f"{left.spelling} # {formula_of(right)}"
    stems, affix = ([left, right], "") if rule == "compound" else ([right], left.spelling)
    return step(word, phones, rule, stems, right.classes, affix, formula, stress)


def step(
    word: str,
    phones: Phones,
    rule: str,
    stems: Sequence[Derivation],
    classes: str,
    affix: str,
    formula: str,
    stress_rule: str = "",
) -> Derivation:
    cost = COSTS[rule] + sum(stem.cost for stem in stems)
    return Derivation(word, phones, rule, classes, affix, formula, stress_rule, tuple(stems), cost)
