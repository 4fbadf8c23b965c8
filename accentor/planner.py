"""Checked options for planning, shared by the Python API and the commands."""

from __future__ import annotations

import os
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from itertools import chain
from numbers import Real
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple, TypedDict

from accentor.arrivals import Arrivals, TextFragments
from accentor.documents.kinds import INPUT_KINDS, STREAMED_KINDS, is_streamed
from accentor.documents.manuscript import Manuscript, Text
from accentor.documents.reading import read_file, read_text
from accentor.durations.delivery import BOUNDS
from accentor.pipeline import STAGES, Run, plan_sentences, through_stages
from accentor.reading import read_pieces
from accentor.synth_frontend.context import (
    PUNCTUATION_LEVELS,
    Choose,
    Context,
    Skip,
    Stage,
    Warn,
    issue_warning,
)
from accentor.synth_frontend.decoding import MOST_TEXT_MB
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Delivery, Sentence
from accentor.synth_frontend.plan import Plan
from accentor.synth_frontend.records import record
from accentor.synth_frontend.text.incoming import Fragments
from accentor.synth_frontend.text.pieces import Lull, Piece
from accentor.synth_frontend.user_rules import NO_RULES, UserRules
from accentor.synth_frontend.variants import Variant, VariantLike, load_variant
from accentor.synth_frontend.words.lexicon import Lexicon
from accentor.voices.catalogue import is_named_voice

PathLike = str | os.PathLike[str]
Whole = PathLike | Plan | Manuscript | Text  # a str is the text itself, and a path is a file
Source = Whole | TextFragments | Arrivals
Lexicons = PathLike | list[PathLike] | None  # a later file overrides an earlier one
Rules = PathLike | ModuleType | Callable[..., Any] | Iterable[Callable[..., Any]] | UserRules

_WHOLE = (str, os.PathLike, Plan, Manuscript, Text)


class ReadingOptions(TypedDict, total=False):
    lexicon: Lexicons
    rate: float
    pitch: float
    volume: float
    input: str | None
    punctuation: str
    rules: Rules | None
    dialogue_voice: str | None


class Options(ReadingOptions, total=False):
    """What every function that takes text also takes."""

    variant: VariantLike


@record
class Planner:
    variant: Variant
    lexicon: Lexicon
    delivery: Delivery
    input: str | None
    warn: Warn = issue_warning
    choose: Choose | None = None
    stages: tuple[Stage, ...] = STAGES
    rules: UserRules = NO_RULES
    punctuation: str = "none"
    dialogue_voice: str | None = None
    has_voice: Callable[[str], bool] = is_named_voice  # a server may offer fewer
    on_skip: Skip | None = None
    run: Run | None = None  # takes sentences through the stages, if not this process alone
    keeps_placeholders: bool = False  # for SSML that a program will fill in

    def context(self) -> Context:
        return Context(
            self.variant,
            self.lexicon,
            self.delivery,
            self.warn,
            self.choose,
            self.rules,
            self.punctuation,
            self.has_voice,
            self.on_skip,
        )

    def sentences(self, source: Source) -> Iterator[Sentence]:
        if not self.dialogue_voice:
            return self._sentences(source)
        from accentor.synth_frontend.dialogue import with_dialogue_voice

        return with_dialogue_voice(self._sentences(source), self.dialogue_voice)

    def read(self, source: Whole) -> Plan | Manuscript | Text:
        if isinstance(source, str):
            return read_text(source, "the text", self.input)
        return read_file(Path(source), self.input) if isinstance(source, os.PathLike) else source

    def _sentences(self, source: Source) -> Iterator[Sentence]:
        context = self.context()
        if not isinstance(source, _WHOLE) and self.input in (None, *STREAMED_KINDS):
            return self._arriving_sentences(iter(_arrivals(source)), context)
        content = self.read(whole(source))
        if isinstance(content, Plan):
            return self._planned_already(content)
        if isinstance(content, Manuscript):
            return self._manuscript_sentences(content, context)
        if content.kind == "plan":
            return self._planned_already(Plan.from_json(content.text))
        return self._planned(self._pieces(content.text, content.kind, context), context)

    def _pieces(self, text: str | Fragments, kind: str | None, context: Context) -> Iterator[Piece]:
        if not self.keeps_placeholders:
            return read_pieces(text, kind, context)
        from accentor.ssml.placeholders import placeholder_at

        return read_pieces(text, kind, context, placeholder_at)

    def _planned(
        self, pieces: Iterable[Piece], context: Context, run: Run = through_stages
    ) -> Iterator[Sentence]:
        if self.keeps_placeholders:
            from accentor.ssml.placeholders import with_placeholders

            pieces = with_placeholders(pieces, context.warn)
        return plan_sentences(pieces, context, self.stages, self.run or run)

    def _arriving_sentences(
        self, fragments: Iterator[str | Lull], context: Context
    ) -> Iterator[Sentence]:
        """What turns out to be HTML, subtitles or a plan is gathered, and read whole."""
        head = ""
        while self.input is None and not is_streamed(head):
            if (fragment := next(fragments, None)) is None:
                yield from self._sentences(head)
                return
            head += fragment if isinstance(fragment, str) else ""
            if len(head) > MOST_TEXT_MB * 10**6:
                raise InputError(f"the document is larger than the limit of {MOST_TEXT_MB} MB")
        pieces = self._pieces(chain([head], fragments), self.input, context)
        yield from self._planned(pieces, context, partial(through_stages, batch_words=0))

    def _manuscript_sentences(self, manuscript: Manuscript, context: Context) -> Iterator[Sentence]:
        for warning in manuscript.warnings:
            context.warn(warning)
        sentences = self._planned(manuscript.pieces, context)
        if not manuscript.cues:
            return sentences
        from accentor.documents.cue_timing import at_cue_times

        return at_cue_times(sentences, manuscript.cues, context.warn)

    def plan(self, source: Source) -> Plan:
        return Plan(tuple(self.sentences(whole(source))))

    def _planned_already(self, plan: Plan) -> Iterator[Sentence]:
        plain = (load_variant("default"), Lexicon(), Delivery())
        if (self.variant, self.lexicon, self.delivery) != plain:
            raise InputError(
                "a plan is already made: give variant, rules, lexicon, rate, pitch and volume "
                "when the text is analyzed"
            )
        if self.punctuation != "none":
            raise InputError("a plan is already made: give punctuation when the text is analyzed")
        if self.choose:
            self.warn("a plan is already made, so there is nothing to ask")
        return iter(plan.sentences)


def whole(source: Source) -> Whole:
    """For a result that waits for all the text, and so need not hurry any of it."""
    return source if isinstance(source, _WHOLE) else _arrivals(source).whole()


def stoppable(source: Source, stop: threading.Event) -> Source:
    """The same, but a wait for its next fragment raises `Abandoned` once `stop` is set."""
    return source if isinstance(source, (*_WHOLE, Arrivals)) else Arrivals(source, stop)


def _arrivals(source: TextFragments | Arrivals) -> Arrivals:
    return source if isinstance(source, Arrivals) else Arrivals(source)


class Document(NamedTuple):
    """A text to plan, whose errors say which file, or which line of one, it was."""

    text: str
    line: int | None = None  # under --lines
    source: Source | None = None  # what is planned, if not just the text
    name: str = ""  # of its file
    is_one_of_many: bool = False  # files

    @property
    def manuscript(self) -> Manuscript | None:
        return self.source if isinstance(self.source, Manuscript) else None

    def planned(self, planner: Planner) -> Iterator[Sentence]:
        with self.naming_line():
            yield from self.sentences(planner)

    def sentences(self, planner: Planner) -> Iterator[Sentence]:
        return planner.sentences(self.text if self.source is None else self.source)

    @contextmanager
    def naming_line(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            places = [self.name] * self.is_one_of_many
            places += [f"the document on line {self.line}"] * (self.line is not None)
            raise InputError(": ".join([*places, str(error)])) from None


def make_planner(
    variant: VariantLike | Variant = "default",
    lexicon: Lexicons = None,
    rate: float = 1.0,
    pitch: float = 0.0,
    volume: float = 0.0,
    input: str | None = None,
    rules: Rules | None = None,
    punctuation: str = "none",
    dialogue_voice: str | None = None,
) -> Planner:
    if punctuation not in PUNCTUATION_LEVELS:
        levels = ", ".join(PUNCTUATION_LEVELS)
        raise InputError(f"punctuation must be one of {levels}, not {punctuation!r}")
    if input is not None and input not in INPUT_KINDS:
        raise InputError(f"input must be one of {', '.join(INPUT_KINDS)}, not {input!r}")
    delivery = Delivery(
        rate=checked_number("rate", rate, BOUNDS["rate"]),
        pitch=checked_number("pitch", pitch, BOUNDS["pitch"]),
        volume=checked_number("volume", volume, BOUNDS["volume"]),
    )
    if not isinstance(variant, str | os.PathLike | Mapping | Variant):
        raise InputError(f"variant must be a string or a path, or a dict, not {variant!r}")
    lexicons = lexicon if isinstance(lexicon, list) else [lexicon]
    if not all(isinstance(path, str | os.PathLike | None) for path in lexicons):
        raise InputError(f"lexicon must be a string or a path, not {lexicon!r}")
    own = _user_rules(rules)
    settings = load_variant(variant, own)
    paths = [Path(path) for path in (*settings.lexicons, *lexicons) if path is not None]
    return Planner(
        settings,
        _lexicon(paths),
        delivery,
        input,
        rules=own,
        punctuation=punctuation,
        dialogue_voice=checked_voice(dialogue_voice),
    )


def _user_rules(rules: Rules | None) -> UserRules:
    if rules is None:
        return NO_RULES
    from accentor.synth_frontend.accents.user_rules import check_names
    from accentor.synth_frontend.user_rule_files import load_rules

    loaded = load_rules(rules)
    check_names(loaded)
    return loaded


def checked_voice(name: str | None) -> str | None:
    """A plan holds it, so it is a name and never a model's file."""
    if name is not None and not (isinstance(name, str) and is_named_voice(name)):
        raise InputError(f"the dialogue voice {name!r} is not one of ours: see 'accentor voices'")
    return name


def checked_number(name: str, value: object, bounds: tuple[float, float]) -> float:
    low, high = bounds
    if not isinstance(value, Real) or not low <= float(value) <= high:
        raise InputError(f"{name} must be a number from {low:g} to {high:g}, not {value!r}")
    return float(value)


def _lexicon(paths: list[Path]) -> Lexicon:
    if not paths:
        return Lexicon()
    from accentor.synth_frontend.words.lexicon_files import load_lexicon

    return load_lexicon(paths)
