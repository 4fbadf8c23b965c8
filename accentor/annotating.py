"""`--annotate` for the command, the API and the playground: what it takes, and how it plans."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from accentor.documents.exact_text import ExactText, exact_text, not_annotated, read_exact_file
from accentor.documents.manuscript import Manuscript, Text
from accentor.durations.clock import set_clock
from accentor.durations.delivery import apply_delivery
from accentor.durations.phone_durations import time_phones
from accentor.durations.syllable_types import type_syllables
from accentor.planner import Planner, Whole
from accentor.ssml.added_marks import OnMark
from accentor.ssml.annotating.annotator import Annotator
from accentor.ssml.annotating.marking import Target
from accentor.synth_frontend.context import Choose, Context
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import PLAIN_DELIVERY, Ambiguity, Sentence
from accentor.synth_frontend.plan import Plan
from accentor.synth_frontend.tune.drawing import draw_tune

_NOT_NEEDED = (type_syllables, time_phones, draw_tune, apply_delivery, set_clock)


def annotate(
    text: str,
    planner: Planner,
    dialect: str,
    *,
    full: bool = False,
    target_voice: str | None = None,
    may_split: bool = True,
    on_mark: OnMark | None = None,
    adapted: Callable[[Planner, str], Planner] = lambda planner, words: planner,
) -> Iterator[str]:
    """The text with our marks in it, as documents that each fit the dialect's limit.

    Only its words are planned, so a planner that holds offsets must be `adapted` to those.
    """
    kind = exact_text(text, planner.input).kind
    if planner.delivery != PLAIN_DELIVERY or planner.punctuation != "none":
        raise InputError(
            "annotating only inserts marks: leave out rate, pitch, volume and punctuation"
        )
    if planner.dialogue_voice:
        raise InputError("annotating only inserts marks: leave out the dialogue voice")
    warn = Context(planner.variant, sink=planner.warn).warn  # each message once
    for warning in planner.lexicon.warnings:
        warn(warning)
    # What we could not read aloud is no loss here, since the service reads the text itself.
    quiet = replace(
        planner,
        warn=lambda message: None,
        stages=tuple(stage for stage in planner.stages if stage not in _NOT_NEEDED),
        keeps_placeholders=True,
        choose=planner.choose and _remembering(planner.choose),
    )

    def plan(words: str) -> Iterator[Sentence]:
        return adapted(quiet, words).sentences(Text(words, "text"))

    target = Target(dialect, target_voice, full, planner.lexicon.alias, warn)
    return Annotator(target, plan, on_mark).parts(text, kind == "ssml", may_split)


def exact_source(source: Whole, kind: str | None) -> ExactText:
    if isinstance(source, os.PathLike):
        return read_exact_file(Path(source), kind)
    if isinstance(source, Plan | Manuscript):
        raise not_annotated("plan" if isinstance(source, Plan) else "document")
    if isinstance(source, Text):
        return exact_text(source.text, source.kind)
    return exact_text(source, kind)


def _remembering(choose: Choose) -> Choose:
    """The text is planned more than once, and the user is asked only the first time."""
    answers: dict[tuple[str, int], int] = {}

    def chosen(sentence: Sentence, ambiguity: Ambiguity) -> int:
        if (key := (sentence.text, ambiguity.start)) not in answers:
            answers[key] = choose(sentence, ambiguity)
        return answers[key]

    return chosen
