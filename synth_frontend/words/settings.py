"""The `[words]` table of a variant."""

from __future__ import annotations

from typing import Literal

from accentor.synth_frontend.records import record

LevelTwoStress = Literal["fitted", "compound", "neutral"]

StressRule = Literal[
    "neutral-suffix",
    "vowel-lengthening",
    "final-vowel-shortening",
    "english-stress-rule",
    "stress-retraction",
    "lexical-category-prominence",
    "destressing",
]

StrongFormRule = Literal["accented", "phrase-final", "stranded", "before-gap", "main-verb"]

MorphologyRule = Literal[
    "inflection",
    "respelling",
    "level-1-suffix",
    "level-1-prefix",
    "level-2-suffix",
    "level-2-prefix",
    "compound",
    "greek-compound",
    "bound-root",
    "non-latinate",
    "stem-classes",
    "vowel-shift",
    "branching",
]


@record
class WordSettings:
    stress_from: Literal["dictionary", "rules"]
    stress_ranker: bool
    stress_rules_off: tuple[StressRule, ...]
    extra_dictionary: bool
    heteronyms: bool
    weak_forms: bool
    weak_form_rules_off: tuple[StrongFormRule, ...]
    initialisms: bool
    derive_listed_words: bool
    level_two_stress: LevelTwoStress
    morphology_rules_off: tuple[MorphologyRule, ...]
