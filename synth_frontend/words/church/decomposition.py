"""Finds the ways in which a word may be built from words that the dictionary has.

Level 2 morphemes nest outside level 1 morphemes (Church 1986, section 3), so the stem of a level 1
affix is sought at level 1 only.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import cache
from operator import attrgetter

from accentor.synth_frontend.resources import read_rows
from accentor.synth_frontend.words.arpabet import stress_pattern
from accentor.synth_frontend.words.church import affixes, level_one, level_two
from accentor.synth_frontend.words.church.affixes import beginnings, endings
from accentor.synth_frontend.words.church.derivation import LISTED, Derivation, formula_of
from accentor.synth_frontend.words.church.inflections import inflect, inflections
from accentor.synth_frontend.words.church.joins import stems_before
from accentor.synth_frontend.words.church.steps import (
    MISFIT_COST,
    SHORTEST_STEM,
    listed,
    pair,
    step,
    suffixed,
)
from accentor.synth_frontend.words.church.truncation import (
    Truncation,
    is_latinate,
    prefix_truncations,
    suffix_truncations,
)
from accentor.synth_frontend.words.letter_to_sound.alignment import align, flatten
from accentor.synth_frontend.words.settings import WordSettings
from accentor.synth_frontend.words.vocabulary import (
    ADJECTIVE,
    NOUN,
    VERB,
)

DEEPEST = 3  # steps from a word down to its listed stems

Listed = Callable[[str, str], Derivation | None]
"""Finds a stem by its spelling and part of speech."""

_Rule = Callable[["Decomposer", str, str, int], Iterator[Derivation]]


@cache
def _respellings() -> list[tuple[re.Pattern[str], str]]:
    return [(re.compile(old), new) for old, new in read_rows(__file__, "respellings.tsv")]


class Decomposer:
    """Analyses one word, and remembers the stems that it has sought."""

    def __init__(self, settings: WordSettings, listed: Listed = listed) -> None:
        self._listed = listed
        self._settings = settings
        self._off = settings.morphology_rules_off
        self._stems: dict[tuple[str, str, int, bool], Derivation | None] = {}
        self._level_one = self._switched_on(
            ("level-1-suffix", Decomposer._level_one_suffixes),
            ("level-1-prefix", Decomposer._level_one_prefixes),
        )
        level_two_rules = self._switched_on(
            ("respelling", Decomposer._respellings),
            ("inflection", Decomposer._inflections),
            ("level-2-suffix", Decomposer._level_two_suffixes),
            ("level-2-prefix", Decomposer._level_two_prefixes),
            ("greek-compound", Decomposer._greek_compounds),
            ("compound", Decomposer._compounds),
        )
        self._all_levels = level_two_rules + self._level_one  # the more productive wins a tie

    def _switched_on(self, *rules: tuple[str, _Rule]) -> list[_Rule]:
        return [rule for name, rule in rules if name not in self._off]

    def derivations(self, word: str, word_class: str) -> list[Derivation]:
        """Every analysis of a lower-case word, the cheapest first."""
        return self._apply(self._all_levels, word, word_class, DEEPEST)

    def _apply(
        self, rules: list[_Rule], word: str, word_class: str, depth: int
    ) -> list[Derivation]:
        found = [step for rule in rules for step in rule(self, word, word_class, depth - 1)]
        return sorted(found, key=attrgetter("cost"))

    def _stem(
        self, word: str, word_class: str, depth: int, *, level_one_only: bool = False
    ) -> Derivation | None:
        """The listed word, or else its cheapest analysis."""
        key = (word, word_class, depth, level_one_only)
        if key not in self._stems:
            stem = self._listed(word, word_class)
            if stem is None and depth > 0 and len(word) > 5:
                rules = self._level_one if level_one_only else self._all_levels
                stem = next(iter(self._apply(rules, word, word_class, depth)), None)
            self._stems[key] = stem
        return self._stems[key]

    def _respellings(self, word: str, word_class: str, depth: int) -> Iterator[Derivation]:
        for pattern, letters in _respellings():
            american = pattern.sub(letters, word)
            if american != word and (stem := self._stem(american, word_class, depth)):
                formula = stem.formula or american
                yield step(word, stem.phones, "respelling", [stem], stem.classes, letters, formula)

    def _inflections(self, word: str, word_class: str, depth: int) -> Iterator[Derivation]:
        for letters, ending in inflections(word):
            stem_class = word_class if ending == "s" else VERB
            if stem := self._stem(letters, stem_class, depth):
                phones, formula = inflect(stem.phones, ending), f"{formula_of(stem)} # {ending}"
                yield step(word, phones, "inflection", [stem], "", ending, formula)

    def _level_one_stem(self, cut: Truncation, word_class: str, depth: int) -> Derivation | None:
        # Only a likely truncation is worth a search for a stem that is itself unlisted.
        stem = self._stem(cut.stem, word_class, min(depth, cut.percent >= 40), level_one_only=True)
        if stem and ("non-latinate" in self._off or is_latinate(cut.stem)):
            return stem._replace(cost=stem.cost + (cut.percent < 30) + 2 * (cut.percent < 10))
        return None

    def _level_one_suffixes(self, word: str, _: str, depth: int) -> Iterator[Derivation]:
        for cut in suffix_truncations(word):
            stem, suffix = (
                self._level_one_stem(cut, "", depth),
                affixes.level_one_suffixes()[cut.added],
            )
            if not (stem and suffix.phones and (sounds := align(cut.stem, stem.phones))):
                continue
            if phones := level_one.add_suffix(cut.root, sounds[: len(cut.root)], suffix, self._off):
                removed = f" - {cut.removed}" if cut.removed else ""
                formula = f"{formula_of(stem)}{removed} + {cut.added}"
                rule = level_one.STRESS_RULES[suffix.shift]
                yield step(
                    word, phones, "level-1-suffix", [stem], suffix.makes, cut.added, formula, rule
                )

    def _level_one_prefixes(self, word: str, _: str, depth: int) -> Iterator[Derivation]:
        for cut in prefix_truncations(word):
            stem = self._level_one_stem(cut, VERB, 0 if cut.removed else depth)
            if not stem or not (sounds := align(cut.stem, stem.phones)):
                continue
            root = flatten(sounds[len(cut.removed) :])
            if "1" in stress_pattern(root):
                phones = level_one.add_prefix(affixes.level_one_prefixes()[cut.added], root)
                base = f"({formula_of(stem)} - {cut.removed})" if cut.removed else formula_of(stem)
                formula = f"{cut.added} + {base}"
                yield step(word, phones, "level-1-prefix", [stem], stem.classes, cut.added, formula)

    def _level_two_suffixes(self, word: str, _: str, depth: int) -> Iterator[Derivation]:
        for before, suffix in endings(word, affixes.level_two_suffixes()):
            for letters in stems_before(suffix.spelling, before):
                if stem := self._stem(letters, suffix.takes[0], depth):
                    if stem.rule == "inflection" and suffix.takes[0] != ADJECTIVE:
                        continue  # an inflection closes the word, unless it makes an adjective
                    if stem.classes and not set(stem.classes) & set(suffix.takes):
                        stem = stem._replace(cost=stem.cost + MISFIT_COST)
                    yield suffixed(word, stem, suffix, "level-2-suffix", self._settings)

    def _level_two_prefixes(self, word: str, word_class: str, depth: int) -> Iterator[Derivation]:
        for letters, prefix, rest in beginnings(word, affixes.level_two_prefixes()):
            if stem := self._stem(rest, word_class, depth):
                left = Derivation(letters, prefix.phones, LISTED)
                if prefix.can_be_strong:
                    yield from self._joined(left, stem, word_class, "level-2-prefix")
                else:
                    yield pair(left, stem, "level-2-prefix", level_two.RIGHT, "weak-prefix")

    def _greek_compounds(self, word: str, word_class: str, depth: int) -> Iterator[Derivation]:
        for letters, phones, rest in beginnings(word, affixes.initial_forms()):
            left = Derivation(letters, phones, LISTED)
            if rest in affixes.final_forms():
                form = affixes.final_forms()[rest]
                yield suffixed(word, left, form, "greek-compound", self._settings)
            elif stem := self._stem(rest, word_class, depth):
                yield from self._joined(left, stem, word_class, "greek-compound")

    def _compounds(self, word: str, word_class: str, depth: int) -> Iterator[Derivation]:
        for cut in range(SHORTEST_STEM, len(word) - SHORTEST_STEM + 1):
            left = self._listed(word[:cut], "")
            if left and (right := self._stem(word[cut:], "", min(depth, bool(left.classes)))):
                yield from self._joined(left, right, word_class, "compound")

    def _joined(
        self, left: Derivation, right: Derivation, word_class: str, rule: str
    ) -> Iterator[Derivation]:
        for side, stress_rule in level_two.strong_members(
            right,
            word_class or right.classes[:1] or NOUN,
            self._settings,
            is_prefix=rule != "compound",
        ):
            yield pair(left, right, rule, side, stress_rule)
