"""The default tune: a network draws a plain reading, and named rules add what the readers lack."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from accentor.synth_frontend.accents.junctures import ends_lightly
from accentor.synth_frontend.facts import Role
from accentor.synth_frontend.model import Sentence, Syllable, Tone
from accentor.synth_frontend.phones import vowel_place
from accentor.synth_frontend.tune.asides import lowered, tail
from accentor.synth_frontend.tune.features import features_of
from accentor.synth_frontend.tune.gestures import GESTURES, TuneDraft
from accentor.synth_frontend.tune.network import readers_pitch
from accentor.synth_frontend.tune.nuclear_tones import Points, nuclear_tone, sonorant_share
from accentor.synth_frontend.tune.outline import Outline, outlines_of
from accentor.synth_frontend.tune.rule_tune import focus_peak
from accentor.synth_frontend.tune.settings import FittedPitchSettings, PitchSettings

USUAL_LEVEL = 0.5  # semitones from the voice's base to a reader's usual pitch
LAST_DROP = 0.5  # the least that a fall has left for its last quarter of a vowel
EARLY_FALL = 0.35  # the least share of a last syllable's fall that comes before then
CONTINUATION_RISE, LOWEST_CONTINUATION = 2.0, 1.0  # at punctuation
LOWEST_DIP = -2.5  # a continuation stays above a fall's end


def fitted_tune(
    sentence: Sentence, previous: Sentence | None, pitch: PitchSettings, fitted: FittedPitchSettings
) -> Iterator[Points]:
    """The points of each syllable."""
    if not (outlines := outlines_of(sentence)):
        return
    plain = readers_pitch(features_of(outlines)) * fitted.range + USUAL_LEVEL
    levels, start = plain.tolist(), 0
    for outline in outlines:
        outline.levels = levels[start : (start := start + len(outline.syllables))]
    draft = TuneDraft(sentence, previous, outlines, pitch, fitted)
    for gesture in GESTURES:
        gesture(draft)
    for outline in outlines:
        if outline.phrase.is_tail:
            yield from tail(outline.phrase, draft.fall_end(outline), pitch)
        elif outline.phrase.aside:
            yield from lowered(_points(outline, draft), pitch)
        else:
            yield from _points(outline, draft)


def _points(outline: Outline, draft: TuneDraft) -> list[Points]:
    """The readers lack questions, lists and focus before a break: those end by rule."""
    phrase, nucleus, pitch = outline.phrase, outline.nucleus, draft.pitch
    if nucleus is not None and phrase.tone is not Tone.FALL:
        focus = focus_peak(outline.words[nucleus], pitch)
        if focus is not None or phrase.tone is Tone.RISE or phrase.role is Role.LIST_ITEM:
            head = map(_in_vowel, outline.syllables[:nucleus], outline.levels)
            before, rest = outline.levels[max(nucleus - 1, 0)][1], outline.syllables[nucleus:]
            peak = pitch.nuclear_peak if focus is None else focus
            return [*head, *nuclear_tone(phrase, rest, before, peak, pitch)]
    *last, end = _boundary_tone(outline, draft)
    tune = list(map(_in_vowel, outline.syllables[:-1], outline.levels))
    syllable = outline.syllables[-1]
    return [*tune, [*_in_vowel(syllable, last), (_voicing_end(syllable), end)]]


def _boundary_tone(outline: Outline, draft: TuneDraft) -> tuple[float, float, float]:
    """The last vowel's two levels, and the one where the voicing stops."""
    early, late = outline.levels[-1]
    if outline.phrase.tone is Tone.RISE:
        return early, late, draft.pitch.rise_end
    if outline.phrase.tone is Tone.FALL:
        end = draft.fall_end(outline)
        late = min(late, early + (end - early) * EARLY_FALL)
        return max(early, end + LAST_DROP), max(late, end + LAST_DROP), end
    early, late = max(early, LOWEST_DIP), max(late, LOWEST_DIP)
    if ends_lightly(outline.phrase):
        return early, late, late
    return early, late, max(late + CONTINUATION_RISE, LOWEST_CONTINUATION)


def _in_vowel(syllable: Syllable, levels: Sequence[float]) -> Points:
    """At hundredths of the syllable, which SSML's contour keeps; the limits keep points apart."""
    vowel, phone_ms = vowel_place(syllable.phones), syllable.phone_ms
    whole, quarter = sum(phone_ms), 25 * phone_ms[vowel]
    start = 100 * sum(phone_ms[:vowel]) + whole // 2
    early, late = (start + quarter) // whole, (start + 3 * quarter) // whole
    if not early < late < 99:
        early = min(early, 97)
        late = max(min(late, 98), early + 1)
    return (early / 100, levels[0]), (late / 100, levels[1])


def _voicing_end(syllable: Syllable) -> float:
    vowel, phone_ms = vowel_place(syllable.phones), syllable.phone_ms
    coda_ms = sum(phone_ms[vowel + 1 :]) * (1 - sonorant_share(syllable.phones))
    late = _in_vowel(syllable, (0, 0))[1][0]
    return round(max(1 - coda_ms / sum(phone_ms), late + 0.01), 2)
