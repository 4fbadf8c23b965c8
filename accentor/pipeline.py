"""The list of stages, and the way from input to planned sentences."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain

from accentor.durations.clock import set_clock
from accentor.durations.delivery import apply_delivery
from accentor.durations.pauses import time_pauses
from accentor.durations.phone_durations import time_phones
from accentor.durations.syllable_types import type_syllables
from accentor.synth_frontend.accents.phrasing import divide_phrases
from accentor.synth_frontend.accents.placement import adjust_rhythm, place_accents
from accentor.synth_frontend.context import Context, Stage, new_history
from accentor.synth_frontend.model import Sentence
from accentor.synth_frontend.nominals.sequences import end_noun_sequences
from accentor.synth_frontend.nominals.structure import build_nominals
from accentor.synth_frontend.syntax.parser import parse_words
from accentor.synth_frontend.tagging.tagger import tag_words
from accentor.synth_frontend.text.pieces import Piece
from accentor.synth_frontend.text.sentences import build_sentences
from accentor.synth_frontend.tune.drawing import draw_tune
from accentor.synth_frontend.words.pronounce import pronounce_words
from accentor.synth_frontend.words.weak_forms import choose_weak_forms

STAGES: tuple[Stage, ...] = (
    tag_words,
    end_noun_sequences,
    parse_words,
    pronounce_words,
    build_nominals,
    divide_phrases,
    place_accents,
    adjust_rhythm,
    choose_weak_forms,
    type_syllables,
    time_phones,
    draw_tune,
    time_pauses,
    apply_delivery,
    set_clock,
)

# A stage that takes several sentences in turn finds its tables still in the processor's cache.
BATCH_WORDS = 1000

Batches = Iterator[list[Sentence]]
Run = Callable[[Iterable[Sentence], Context, Sequence[Stage]], Iterator[Sentence]]


def through_stages(
    sentences: Iterable[Sentence],
    context: Context,
    stages: Sequence[Stage],
    batch_words: int = BATCH_WORDS,
) -> Iterator[Sentence]:
    """Plans a few sentences at a time, so that long text streams."""
    batches = growing_batches(sentences, batch_words)
    for stage in stages:
        batches = _through(stage, batches, replace(context, history=new_history()))
    return chain.from_iterable(batches)


def plan_sentences(
    pieces: Iterable[Piece], context: Context, stages: Sequence[Stage], run: Run = through_stages
) -> Iterator[Sentence]:
    planned = False
    for sentence in run(build_sentences(_with_lexicon(pieces, context), context), context, stages):
        planned = True
        yield sentence
    if not planned and not context.warned:
        context.warn("the text has no words to speak")


def _with_lexicon(pieces: Iterable[Piece], context: Context) -> Iterable[Piece]:
    if context.lexicon.lengths or context.lexicon.warnings:
        from accentor.synth_frontend.text.lexicon_matching import apply_lexicon

        pieces = apply_lexicon(pieces, context)
    return pieces


def growing_batches(sentences: Iterable[Sentence], most_words: int) -> Batches:
    """The first sentence goes alone, so that sound starts at once; then batches double."""
    batch, words, words_before = [], 0, 0
    for sentence in sentences:
        batch.append(sentence)
        words += len(sentence.words) or 1
        if words >= min(words_before, most_words):
            yield batch
            batch, words, words_before = [], 0, words_before + words
    if batch:
        yield batch


def _through(stage: Stage, batches: Batches, context: Context) -> Batches:
    for batch in batches:
        for place, sentence in enumerate(batch):
            batch[place] = stage(sentence, context)
            context.history.append(batch[place])
        yield batch
