"""What the ranker knows about each of a word's rival pronunciations."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache

from accentor.synth_frontend.words.arpabet import Phones, is_vowel, stress_pattern
from accentor.synth_frontend.words.church.derivation import SOUNDED_OUT, Derivation
from accentor.synth_frontend.words.letter_to_sound.alignment import Alignment
from accentor.synth_frontend.words.stress.rules import apply_rules
from accentor.synth_frontend.words.stress.vowels import without_stress
from accentor.synth_frontend.words.unlisted.candidates import Candidate, Field, Shape, shape
from accentor.synth_frontend.words.vocabulary import lemma

NAME = "name"  # stands in for the part of speech of a proper noun
MEASURES = 8

_COST_UNIT = 20
_WORST_COST = 6 * _COST_UNIT
_OUTLINE = str.maketrans("aeiouybcdfghjklmnpqrstvwxz", "VVVVVV" + "C" * 20)


def measures(field: Field, word_class: str) -> list[list[float]]:
    """How far each candidate lies behind the best in each n-gram model.

    Names and derivations have weights of their own: the models know less about them.
    """
    aligned = [candidate for candidate in field.candidates if candidate.sounds]
    backward = min((candidate.backward_cost for candidate in aligned), default=0)
    forward = min((candidate.forward_cost for candidate in aligned), default=0)
    rows = []
    for candidate in field.candidates:
        gaps = [
            min(gap if candidate.sounds else _WORST_COST, _WORST_COST) / _COST_UNIT
            for gap in (candidate.backward_cost - backward, candidate.forward_cost - forward)
        ]
        derived = candidate.derivation.rule != SOUNDED_OUT
        row = [gap * factor for factor in (1, word_class == NAME, derived) for gap in gaps]
        rows.append(row + [gap**0.5 for gap in gaps])
    return rows


def shape_features(field: Field, word_class: str, of: Shape) -> Iterator[str]:
    """The evidence for a number of syllables and a place for the main stress."""
    word, (main, count) = field.spelling, of
    after = count - main
    yield f"shape {word_class} {main} {count}"
    spare = count - len(re.findall("[aeiouy]+", word))
    for length in range(1, 7):
        yield f"end {word[-length:]} {after}"
    for length in range(2, 6):
        yield f"start {word[:length]} {main}"
    for length in (2, 3):
        yield f"end+count {word[-length:]} {main} {count}"
        yield f"end+class {word[-length:]} {word_class} {after}"
        yield f"end+spare {word[-length:]} {spare}"
        yield f"start+class {word[:length]} {word_class} {main}"
    yield f"outline {word.translate(_OUTLINE)[-6:]}{word[-1]} {after}"
    for derivation in field.derivations:
        if shape(derivation.phones) == of:
            cheapest = derivation.cost == field.derivations[0].cost
            yield from (f"for {f}" for f in _derivation_features(derivation, word_class, cheapest))


def sound_features(candidate: Candidate, word_class: str) -> Iterator[str]:
    """The evidence for one candidate's own phones."""
    derivation = candidate.derivation
    word, phones, pattern = (
        derivation.spelling,
        derivation.phones,
        stress_pattern(derivation.phones),
    )
    yield f"pattern {pattern}"
    yield f"pattern+end {word[-3:]} {pattern[-3:]}"
    yield f"pattern+start {word[:3]} {pattern[:3]}"
    yield f"rhyme {_rhyme_outline(phones)}"
    yield f"liberman-prince {_agrees_with_stress_rules(phones)} {len(pattern) - pattern.find('1')}"
    if derivation.rule != SOUNDED_OUT:
        yield from _derivation_features(derivation, word_class, False)
    if candidate.sounds:
        yield from _letter_features(word, candidate.sounds)
        yield from _syllable_features(word, candidate.sounds)


def _derivation_features(derivation: Derivation, word_class: str, cheapest: bool) -> Iterator[str]:
    rule = f"{derivation.rule} {derivation.stress_rule}"
    yield f"{rule} {cheapest}"
    yield f"{rule} {word_class}"
    yield f"{rule} affix {derivation.affix}"
    yield f"{rule} cost {min(derivation.cost, 20)}"
    yield f"derived {word_class == NAME} {min(derivation.cost, 20) // 2}"
    for place, stem in enumerate(derivation.stems):
        entry = lemma(stem.spelling)
        kind = entry.frequency if entry else stem.rule
        yield f"{derivation.rule} stem {place} {kind} {min(len(stem.spelling), 7)}"
        yield f"{rule} stem {place} {stress_pattern(stem.phones)[:3]} {stem.classes[:1]}"
        if derivation.rule == "compound":
            yield f"{rule} member {place} {stem.spelling}"


def _letter_features(word: str, sounds: Alignment) -> Iterator[str]:
    padded = f"^^{word}$$$"
    for place, sound in enumerate(sounds):
        if not sound:
            yield f"silent {padded[place + 1 : place + 3]}"
            yield f"silent {padded[place + 1 : place + 4]}"
        if word[place] in "aeiouy":
            name = " ".join(sound)
            yield f"vowel {padded[place + 1 : place + 5]} {name}"
            if "1" in name:
                yield f"tail {word[place:]}"
                yield f"tail after {word[place + 1 :]}"
                yield f"tail outline {word[place:].translate(_OUTLINE)} {name}"
                yield f"head {word[:place]}"
                yield f"stressed {padded[place : place + 4]}"
                yield f"stressed then {padded[place + 2 : place + 6]}"


def _syllable_features(word: str, sounds: Alignment) -> Iterator[str]:
    """The spelling shows the weight that decides Latin stress, which reduced vowels hide."""
    nuclei = [(place, p[2]) for place, sound in enumerate(sounds) for p in sound if is_vowel(p)]
    ends = [*(place for place, _ in nuclei[1:]), len(word)]
    rhymes = [word[place:end] for (place, _), end in zip(nuclei, ends, strict=True)]
    stresses = "".join(stress for _, stress in nuclei)
    after = len(stresses) - stresses.index("1")
    for place, (rhyme, stress) in enumerate(zip(rhymes, stresses, strict=True)):
        yield f"syllable {rhyme} {min(len(rhymes) - place, 4)} {stress == '1'}"
    outlines = [rhyme.translate(_OUTLINE) for rhyme in rhymes]
    yield f"weights {' '.join(outlines[-3:])} {after}"
    yield f"weights+end {' '.join(outlines[-3:-1])} {rhymes[-1]} {after}"
    yield f"penult {outlines[-2:][0]} {rhymes[-1]} {after}"
    yield f"penult vowel {rhymes[-2:][0][:1]} {outlines[-2:][0]} {rhymes[-1]} {after}"
    yield f"last two {''.join(rhymes[-2:])} {after}"
    yield f"first {word[: ends[0]]} {stresses[0]} {min(len(rhymes), 4)}"


def _rhyme_outline(phones: Phones) -> str:
    """The vowels and consonants from the main stress on."""
    main = next(place for place, phone in enumerate(phones) if phone.endswith("1"))
    return phones[main] + "".join(p[2] if is_vowel(p) else "C" for p in phones[main + 1 :])


def _agrees_with_stress_rules(phones: Phones) -> bool:
    return _stresses_by_rule(without_stress(phones))[stress_pattern(phones).index("1")] == 1


@lru_cache(maxsize=64)  # rivals often differ only in stress
def _stresses_by_rule(phones: Phones) -> tuple[int, ...]:
    return apply_rules(phones).stresses
