"""What is added to the network's plain reading. `GESTURES` has the order."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from itertools import islice, pairwise

from accentor.synth_frontend.accents.word_classes import is_content_word
from accentor.synth_frontend.model import Accent, Emphasis, Sentence, Tone
from accentor.synth_frontend.records import record
from accentor.synth_frontend.tune.outline import Outline
from accentor.synth_frontend.tune.rule_tune import focus_peak
from accentor.synth_frontend.tune.settings import FittedPitchSettings, PitchSettings

MINOR_SHARE = 0.7  # of the major accent's lift
RAISED_SHARE = 0.5  # of the step down to a deaccented word; the rest lowers that word
LOWEST_EXCLAIMED = 3.5  # a major accent, before the exclamation's lift
PARAGRAPH_EDGE = 12  # syllables over which a paragraph's start and end fade
GIVING_WAY = 0.6  # the share of its height that the rest of a sentence keeps beside an emphasis
HIGHEST_BESIDE_EMPHASIS = 3.0
SHOULDER_SHARE = 0.3  # of an emphasis's lift, for the other syllables of its word
CLIMB = 1.0  # semitones that an emphasised vowel rises, unless it must also start the fall
HIGHEST_AFTER_FOCUS = -1.0
REDUCED_DROP = 1.2
FLOOR, CEILING = -3.0, 5.6  # before `range`


@record
class TuneDraft:
    sentence: Sentence
    previous: Sentence | None
    outlines: list[Outline]
    pitch: PitchSettings
    fitted: FittedPitchSettings

    @property
    def ends_paragraph(self) -> bool:
        return _ends_paragraph(self.sentence)

    def fall_end(self, outline: Outline) -> float:
        """Only a paragraph's last fall goes all the way down."""
        is_last = self.ends_paragraph and outline is self.outlines[-1]
        return self.pitch.fall_end + (0 if is_last else self.fitted.paragraph_end)


def lift_accents(draft: TuneDraft) -> None:
    """Readers differ in the words that they accent, so their mean understates every accent."""
    lift = draft.fitted.accent_lift
    for outline in draft.outlines:
        for place in outline.accents:
            if place == outline.nucleus:
                outline.lift(place, lift)
            elif not outline.words[place].fitted_accent:
                outline.lift(place, lift * MINOR_SHARE)


def step_down_to_deaccented(draft: TuneDraft) -> None:
    """An accent stands clear of a content word after it that has none: *DOG catcher*.

    After the major accent pitch stays down; after a minor one, only for the next word.
    """
    step = draft.fitted.deaccent_step
    for outline in draft.outlines:
        words = outline.words
        for place, end in pairwise([*outline.accents, len(words)]):
            start = place + 1
            while start < end and words[start] is words[place]:
                start += 1
            if start == end or words[start].accent is not Accent.NONE:
                continue
            if place != outline.nucleus:
                end = start + len(words[start].syllables)
            if any(map(is_content_word, words[start:end])):
                outline.lift(place, step * RAISED_SHARE)
                for later in range(start, end):
                    outline.lift(later, step * (RAISED_SHARE - 1))


def shape_paragraph(draft: TuneDraft) -> None:
    """A paragraph starts higher and ends lower than the sentences inside it (Lehiste 1975)."""
    outlines, fitted = draft.outlines, draft.fitted
    if draft.previous is None or _ends_paragraph(draft.previous):
        _fade((pair for o in outlines for pair in o.levels), fitted.paragraph_start)
    if draft.ends_paragraph:
        _fade((pair for o in outlines[::-1] for pair in o.levels[::-1]), -fitted.paragraph_end)


def keep_in_range(draft: TuneDraft) -> None:
    """Low tails level out at the voice's floor, and the top of its range is left for emphasis."""
    floor, ceiling = FLOOR * draft.fitted.range, CEILING * draft.fitted.range
    for outline in draft.outlines:
        for pair in outline.levels:
            if not (floor < pair[0] < ceiling and floor < pair[1] < ceiling):
                pair[:] = (min(max(st, floor), ceiling) for st in pair)


def lift_exclamation(draft: TuneDraft) -> None:
    """Its accents are higher, and its major accent is not stepped down as a statement's is."""
    for outline in draft.outlines:
        if outline.phrase.exclaimed:
            if (nucleus := outline.nucleus) is not None:
                outline.lift(nucleus, max(LOWEST_EXCLAIMED - max(outline.levels[nucleus]), 0))
            for place in outline.accents:
                outline.lift(place, draft.pitch.exclamation_lift)


def give_way_to_emphasis(draft: TuneDraft) -> None:
    """The author's emphasis lowers the rest of its sentence, and reduced emphasis its own word."""
    emphases = {word.pins.emphasis for o in draft.outlines for word in o.phrase.words}
    if emphases == {None}:
        return
    gives_way = not emphases.isdisjoint((Emphasis.STRONG, Emphasis.MODERATE))
    for outline in draft.outlines:
        for place, (word, pair) in enumerate(zip(outline.words, outline.levels, strict=True)):
            if gives_way:
                pair[:] = (min(st, st * GIVING_WAY, HIGHEST_BESIDE_EMPHASIS) for st in pair)
            if word.pins.emphasis is Emphasis.REDUCED:
                outline.lift(place, -REDUCED_DROP)


def raise_focus(draft: TuneDraft) -> None:
    """Emphasis and contrast reach a peak of their own, and what follows the last is low."""
    for outline in draft.outlines:
        for place in outline.accents:
            if (peak := focus_peak(outline.words[place], draft.pitch)) is not None:
                _raise_to(peak, outline, place)


GESTURES: tuple[Callable[[TuneDraft], None], ...] = (
    lift_accents,
    step_down_to_deaccented,
    shape_paragraph,
    keep_in_range,
    lift_exclamation,
    give_way_to_emphasis,
    raise_focus,
)


def _ends_paragraph(sentence: Sentence) -> bool:
    return sentence.ends_paragraph or sentence.ends_text


def _fade(pairs: Iterable[list[float]], semitones: float) -> None:
    for place, pair in enumerate(islice(pairs, PARAGRAPH_EDGE)):
        share = 1 - (place / PARAGRAPH_EDGE) ** 2
        pair[:] = pair[0] + semitones * share, pair[1] + semitones * share


def _raise_to(peak: float, outline: Outline, place: int) -> None:
    lift = max(peak - max(outline.levels[place]), 0)
    peak = max(peak, *outline.levels[place])
    for other, word in enumerate(outline.words):
        if word is outline.words[place] and other not in outline.accents:
            outline.lift(other, lift * SHOULDER_SHARE)
    falls_here = place == len(outline.levels) - 1 and outline.phrase.tone is Tone.FALL
    outline.levels[place] = [peak if falls_here else peak - CLIMB, peak]
    if place == outline.nucleus:
        for word, pair in zip(outline.words[place:], outline.levels[place:], strict=True):
            if word is not outline.words[place]:
                pair[:] = (min(st, HIGHEST_AFTER_FOCUS) for st in pair)
