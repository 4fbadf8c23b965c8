"""Liberman and Prince's (1977) stress rules, as McPeters and Tharp adapt them to phonetic input."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from typing import NamedTuple

from accentor.synth_frontend.words.stress.affixes import Prefix, Suffix, affix_length
from accentor.synth_frontend.words.stress.vowels import Vowel, find_vowels

_MOST_NEUTRAL_SUFFIXES = 3
_LENGTHENED = frozenset({"IY", "UW", "OW"})


@dataclass(slots=True)
class StressState:
    """A word on its way through the rules. Numbers are places among its vowels."""

    phones: tuple[str, ...]  # less any neutral suffixes, once they are set aside
    vowels: list[Vowel]
    pos: str
    stressed: list[int] = field(default_factory=list)  # from right to left, as the rules find them
    main: int | None = None

    def has(self, affix: Prefix | Suffix) -> bool:
        return affix_length(self.phones, affix) > 0

    def can_stress(self, place: int) -> bool:
        """Neither stress rule applies to a schwa: McPeters and Tharp's third change."""
        return place >= 0 and not self.vowels[place].reduced and not self.lengthened(place)

    def lengthened(self, place: int) -> bool:
        return self.vowels[place].phone in _LENGTHENED and not self.vowels[place].long


def neutral_suffix(word: StressState) -> bool:
    """A suffix such as *-ing* or *-ness* leaves its stem's stress alone: the affix option."""
    before = len(word.vowels)
    for _ in range(_MOST_NEUTRAL_SUFFIXES):
        if not (length := affix_length(word.phones, Suffix.NEUTRAL)):
            break
        stem = word.phones[:-length]
        vowels = find_vowels(stem)
        if all(vowel.reduced for vowel in vowels):
            break
        word.phones, word.vowels = stem, vowels
    return len(word.vowels) < before


def vowel_lengthening(word: StressState) -> bool:
    """A vowel before another is long only on the surface (*radium*), so it is stressed as short.

    The Exceptionless Vowel Lengthening Rule, undone, since phonetic input has been through it.
    """
    places = [
        place
        for place, vowel in enumerate(word.vowels[:-1])
        if place and vowel.phone in _LENGTHENED and not vowel.consonants
        if not all(earlier.reduced for earlier in word.vowels[max(place - 2, 0) : place])
    ]
    for place in places:
        word.vowels[place] = word.vowels[place]._replace(long=False)
    return bool(places)


def final_vowel_shortening(word: StressState) -> bool:
    """A long vowel that ends a word (*story*, *window*) counts as short.

    McPeters and Tharp's fourth change.
    """
    *earlier, last = word.vowels
    ends_word = last.consonants in ((), ("Z",)) and last.phone in ("IY", "OW")
    if not ends_word or all(vowel.reduced for vowel in earlier):
        return False
    word.vowels[-1] = last._replace(long=False)
    return True


def english_stress_rule(word: StressState) -> bool:
    """Stress a long final vowel (*negate*); else a heavy penult (*aroma*, *amalgam*); else the
    vowel before that (*America*). Where the vowel is a schwa, the next best case applies.
    """
    final = len(word.vowels) - 1
    last = word.vowels[final]
    if word.has(Suffix.PRESTRESSING):
        cases = [final - 1, final - 2, final]
    elif last.long or (last.phone != "IH" and word.can_stress(final)) or word.has(Suffix.FRENCH):
        cases = [final, final - 1, final - 2]
    elif final and (not word.vowels[final - 1].light or word.has(Suffix.WEAK)):
        cases = [final - 1, final - 2, final]
    else:
        cases = [final - 2, final - 1, final]
    word.stressed += [place for place in cases if word.can_stress(place)][:1]
    return bool(word.stressed)


def stress_retraction(word: StressState) -> bool:
    """From the leftmost stress, stress another vowel further left, until the word is used up."""
    found = len(word.stressed)
    while word.stressed and (place := _retraction_target(word, word.stressed[-1])) is not None:
        word.stressed.append(place)
    return len(word.stressed) > found


def _retraction_target(word: StressState, stress: int) -> int | None:
    """No lexicon marks a word's kind of retraction, so the kinds are ordered disjunctively."""
    weak, strong, long = stress - 1, stress - 2, stress - 3
    if long == 0 and word.has(Prefix.GREEK):
        return long  # heterodox
    if weak > 0 and word.can_stress(weak) and not word.vowels[weak].light:
        kinds = [strong, weak] if word.has(Suffix.WEAK) else [weak]  # designate, but stalagmite
    else:
        kinds = [strong, long, weak] if word.vowels[weak].phone == "IH" else [strong, weak, long]
    further = range(long - 1, -1, -1)
    return next((n for places in (kinds, further) for n in places if word.can_stress(n)), None)


def lexical_category_prominence(word: StressState) -> bool:
    """Of two sisters the right is strong if it branches, or if Liberman and Prince except it.

    Feet are joined from the right, so every sister but the last foot branches, and the main
    stress is in one of the last two feet.
    """
    if len(word.stressed) < 2:
        return False
    last, previous = word.stressed[:2]
    branches = last < len(word.vowels) - 1 and not word.has(Suffix.WEAK)  # dictionary
    word.main = last if branches or _strong_without_branching(word, previous, last) else previous
    return True


def _strong_without_branching(word: StressState, previous: int, last: int) -> bool:
    if word.has(Suffix.FRENCH):
        return True  # engineer
    if last - previous > 1:
        return word.pos.startswith("VB") and word.has(Prefix.LATIN) and not word.has(Suffix.WEAK)
    if previous:
        return not word.has(Suffix.WEAK)
    if word.vowels[0].phone == "IH" and word.vowels[0].light and word.vowels[last].long:
        return True  # negate
    if word.pos.startswith("VB"):
        return not word.has(Suffix.WEAK) or word.has(Prefix.LATIN)  # torment, but locate
    return word.has(Prefix.LATIN)


def destressing(word: StressState) -> bool:
    """A weak syllable just before a stress loses its own if it is light (*dilemma*) or a prefix.

    McPeters and Tharp keep the English Destressing Rule for initial syllables, since any other
    vowel that it would reduce is a schwa already.
    """
    if word.stressed[-2:] != [1, 0] or word.main == 0:
        return False
    if not (word.vowels[0].light or word.has(Prefix.LATIN)) or word.vowels[0].phone == "AH":
        return False
    word.stressed.pop()
    return True


RULES: dict[str, Callable[[StressState], bool]] = {
    "neutral-suffix": neutral_suffix,
    "vowel-lengthening": vowel_lengthening,
    "final-vowel-shortening": final_vowel_shortening,
    "english-stress-rule": english_stress_rule,
    "stress-retraction": stress_retraction,
    "lexical-category-prominence": lexical_category_prominence,
    "destressing": destressing,
}
"""In order of application. Each returns whether it applied."""


class RuleOutcome(NamedTuple):
    stresses: tuple[int, ...]  # one for each vowel
    steps: tuple[str, ...]
    dropped_through: bool


def apply_rules(phones: tuple[str, ...], pos: str = "", off: Collection[str] = ()) -> RuleOutcome:
    """A word that drops through is still given a stress, on its last full vowel or its first."""
    vowels = find_vowels(phones)
    if len(vowels) < 2:
        return RuleOutcome((1,) * len(vowels), ("monosyllable",), dropped_through=True)
    word = StressState(phones, list(vowels), pos)
    steps = tuple(name for name, rule in RULES.items() if name not in off and rule(word))
    stresses = [0] * len(vowels)
    if not word.stressed:
        full = (place for place in range(len(word.vowels)) if word.can_stress(place))
        stresses[max(full, default=0)] = 1
        return RuleOutcome(tuple(stresses), (*steps, "dropped-through"), dropped_through=True)
    for place in word.stressed:
        stresses[place] = 2
    stresses[word.stressed[0] if word.main is None else word.main] = 1
    return RuleOutcome(tuple(stresses), steps, dropped_through=False)
