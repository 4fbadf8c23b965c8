"""How long each phone lasts: its intrinsic length, times its syllable's factor and surroundings."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, lru_cache

from accentor.durations import surroundings as effects
from accentor.durations.surroundings import Surroundings, intrinsic_names, roles, surroundings
from accentor.synth_frontend.context import Context
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.duration_settings import DurationSettings
from accentor.synth_frontend.model import Phrase, Sentence
from accentor.synth_frontend.resources import read_weights

Effect = Callable[[Surroundings, int, str], tuple[str, ...]]

# Rare effects can pile up on one phone, and the corpus counts silence into a phrase's last one.
SHORTEST_MS = 30.0
LONGEST_VOWEL_MS = 300.0
LONGEST_CONSONANT_MS = 180.0


def time_phones(sentence: Sentence, context: Context) -> Sentence:
    settings = context.variant.durations
    phrases = [_timed(phrase, settings) if phrase.words else phrase for phrase in sentence.phrases]
    return replace(sentence, phrases=tuple(phrases))


def chosen_effects(settings: DurationSettings) -> tuple[Effect, ...]:
    switches = (
        (effects.final_lengthening, settings.final_lengthening),
        (effects.neighbours, settings.neighbours),
        (effects.word_shape, settings.word_shape),
    )
    return tuple(effect for effect, on in switches if on)


def _timed(phrase: Phrase, settings: DurationSettings) -> Phrase:
    factors, chosen = settings.type_factors, chosen_effects(settings)
    places, words = surroundings(phrase), []
    for word in phrase.words:
        emphasis = settings.emphasis[word.pins.emphasis] if word.pins.emphasis else 1.0
        syllables = []
        for s in word.syllables:
            factor = factors[s.type - 1] * emphasis
            lengths = _lengths(next(places), chosen)
            phone_ms = tuple([round(ms * factor) or 1 for ms in lengths])
            syllables.append(replace(s, phone_ms=phone_ms))
        words.append(replace(word, syllables=tuple(syllables)))
    return replace(phrase, words=tuple(words))


@lru_cache(maxsize=2048)
def _lengths(syllable: Surroundings, chosen: tuple[Effect, ...]) -> tuple[float, ...]:
    """Each phone's milliseconds before the type's factor."""
    table, lengths = _table(), []
    for place, (name, role) in enumerate(
        zip(intrinsic_names(syllable), roles(syllable.phones), strict=True)
    ):
        ms = table[name]
        for effect in chosen:
            for key in effect(syllable, place, role):
                ms *= table.get(key, 1.0)
        longest = LONGEST_VOWEL_MS if role[0] == "v" else LONGEST_CONSONANT_MS
        lengths.append(SHORTEST_MS if ms < SHORTEST_MS else longest if ms > longest else ms)
    return tuple(lengths)


@cache
def _table() -> dict[str, float]:
    return read_weights(__file__, "phone_lengths.tsv")
