"""Lays the options and the author's prosody over what the rules have planned."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.durations.fast_speech import PAUSE, compliances, hurried
from accentor.durations.fitting import fitted
from accentor.durations.stretches import draw_contours, fit_durations, phone_times, retimed
from accentor.synth_frontend.context import Context, Warn
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import (
    PLAIN_DELIVERY,
    Delivery,
    Phrase,
    PitchPoints,
    Sentence,
    Word,
)

BOUNDS = {
    "rate": (0.1, 10.0),
    "pitch": (-24.0, 24.0),
    "range": (0.0, 4.0),
    "volume": (-120.0, 40.0),
}
FARTHEST_PITCH = 36.0  # semitones from the voice's base, with the tune's own movement


def apply_delivery(sentence: Sentence, context: Context) -> Sentence:
    """Volume is only recorded: it applies to the audio."""
    if context.delivery == PLAIN_DELIVERY and all(map(_is_left_to_rules, sentence.phrases)):
        return sentence
    sentence = sentence.with_words([_delivered(word, context) for word in sentence.words])
    phrases = [_paced(phrase) for phrase in sentence.phrases]
    for rate in {word.delivery.rate for word in sentence.words if _is_hurried(word)}:
        phrases = _hurried(phrases, rate)
    sentence = replace(sentence, phrases=tuple(phrases))
    if any(word.pins.stretches for word in sentence.words):
        sentence = draw_contours(fit_durations(sentence, context.warn))
    return sentence.with_words([_pitched(word) for word in sentence.words])


def bounded(delivery: Delivery, warn: Warn) -> Delivery:
    """Nested elements multiply, so each value is held to what a voice can do."""
    for name, (low, high) in BOUNDS.items():
        value = getattr(delivery, name)
        if not low <= value <= high:
            if name != "volume" or value > high:  # below silence nothing is lost
                warn(f"the {name} is kept from {low:g} to {high:g}")
            delivery = replace(delivery, **{name: min(max(value, low), high)})
    return delivery


def _is_left_to_rules(phrase: Phrase) -> bool:
    for word in phrase.words:
        if word.delivery is not PLAIN_DELIVERY or word.pins.exact or word.pins.stretches:
            return False
    return True


def _delivered(word: Word, context: Context) -> Word:
    delivery = bounded(word.delivery.within(context.delivery), context.warn)
    syllables = word.pins.syllables if word.pins.exact else word.syllables
    return replace(word, delivery=delivery, syllables=syllables)


def _is_hurried(word: Word) -> bool:
    """Times that the author gave keep their proportions at any rate."""
    return word.delivery.rate > 1 and not word.pins.exact


def _pause_setter(phrase: Phrase) -> Word | None:
    """A pause that the rules gave follows the rate of the word before it."""
    is_by_rule = phrase.pinned_pause_ms is None and phrase.pause_ms and phrase.words
    return phrase.words[-1] if is_by_rule else None


def _paced(phrase: Phrase) -> Phrase:
    """Scales evenly all that is not hurried."""
    pause_ms = phrase.pause_ms
    if (setter := _pause_setter(phrase)) and not _is_hurried(setter):
        pause_ms = round(pause_ms / setter.delivery.rate)
    return replace(phrase, words=tuple(map(_paced_word, phrase.words)), pause_ms=pause_ms)


def _paced_word(word: Word) -> Word:
    if word.delivery.rate == 1 or _is_hurried(word):
        return word
    times = phone_times(word.syllables)
    scaled = fitted(times, round(sum(times) / word.delivery.rate))
    return replace(word, syllables=retimed(word.syllables, iter(scaled)))


def _hurried(phrases: Sequence[Phrase], rate: float) -> list[Phrase]:
    """The words at this rate and their pauses are shortened together, so the rate stays true."""

    def is_due(word: Word | None) -> bool:
        return word is not None and _is_hurried(word) and word.delivery.rate == rate

    syllables = [s for p in phrases for word in p.words if is_due(word) for s in word.syllables]
    pauses = [phrase.pause_ms for phrase in phrases if is_due(_pause_setter(phrase))]
    times = hurried(
        pauses + phone_times(syllables), [PAUSE] * len(pauses) + compliances(syllables), rate
    )
    pause_ms, phone_ms = iter(times), iter(times[len(pauses) :])
    return [
        replace(
            phrase,
            words=tuple(
                replace(word, syllables=retimed(word.syllables, phone_ms)) if is_due(word) else word
                for word in phrase.words
            ),
            pause_ms=next(pause_ms) if is_due(_pause_setter(phrase)) else phrase.pause_ms,
        )
        for phrase in phrases
    ]


def _pitched(word: Word) -> Word:
    shift, scale = word.delivery.pitch, word.delivery.range
    if (shift, scale) == (0, 1):
        return word
    syllables = [replace(s, pitch=_moved(s.pitch, shift, scale)) for s in word.syllables]
    return replace(word, syllables=tuple(syllables))


def _moved(pitch: PitchPoints, shift: float, scale: float) -> PitchPoints:
    return tuple([(at, within_reach(round(st * scale + shift, 2))) for at, st in pitch])


def within_reach(semitones: float) -> float:
    return min(max(semitones, -FARTHEST_PITCH), FARTHEST_PITCH)
