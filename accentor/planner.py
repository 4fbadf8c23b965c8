"""Checked options for planning, shared by the Python API and the commands."""

from __future__ import annotations

import os
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from numbers import Real
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple, TypedDict

from accentor.arrivals import Arrivals, TextFragments
from accentor.durations.delivery import BOUNDS
from accentor.pipeline import STAGES, plan_sentences
from accentor.reading import read_pieces
from accentor.synth_frontend.context import (
    PUNCTUATION_LEVELS,
    Choose,
    Context,
    Stage,
    Warn,
    issue_warning,
)
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Delivery, Sentence
from accentor.synth_frontend.plan import Plan
from accentor.synth_frontend.text.pieces import Piece
from accentor.synth_frontend.user_rules import NO_RULES, UserRules
from accentor.synth_frontend.variants import Variant, VariantLike, load_variant
from accentor.synth_frontend.words.lexicon import Lexicon

INPUT_KINDS = ("text", "ssml", "characters", "plan")

PathLike = str | os.PathLike[str]
Source = str | Plan | TextFragments | Arrivals
Rules = PathLike | ModuleType | Callable[..., Any] | Iterable[Callable[..., Any]] | UserRules


class ReadingOptions(TypedDict, total=False):
    lexicon: PathLike | None
    rate: float
    pitch: float
    volume: float
    input: str | None
    punctuation: str
    rules: Rules | None


class Options(ReadingOptions, total=False):
    """What every function that takes text also takes."""

    variant: VariantLike


@dataclass(frozen=True, slots=True)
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

    def context(self) -> Context:
        return Context(
            self.variant,
            self.lexicon,
            self.delivery,
            self.warn,
            self.choose,
            self.rules,
            self.punctuation,
        )

    def sentences(self, source: Source) -> Iterator[Sentence]:
        if isinstance(source, Plan):
            return self._planned_already(source)
        if self.input == "plan":
            return self._planned_already(Plan.from_json(_whole_text(source)))
        context = self.context()
        if isinstance(source, str):
            return plan_sentences(read_pieces(source, self.input, context), context, self.stages)
        pieces = read_pieces(_arrivals(source), self.input, context)
        return plan_sentences(pieces, context, self.stages, batch_words=0)  # none waits for another

    def sentences_of(self, pieces: Iterable[Piece]) -> Iterator[Sentence]:
        """Plans what a reader of some other format has made of a document."""
        return plan_sentences(pieces, self.context(), self.stages)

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
        return iter(plan.sentences)


def whole(source: Source) -> str | Plan:
    """For a result that waits for all the text, and so need not hurry any of it."""
    return source if isinstance(source, Plan) else _whole_text(source)


def stoppable(source: Source, stop: threading.Event) -> Source:
    """The same, but a wait for its next fragment raises `Abandoned` once `stop` is set."""
    return source if isinstance(source, str | Plan | Arrivals) else Arrivals(source, stop)


def _whole_text(source: str | TextFragments | Arrivals) -> str:
    return source if isinstance(source, str) else _arrivals(source).whole()


def _arrivals(source: TextFragments | Arrivals) -> Arrivals:
    return source if isinstance(source, Arrivals) else Arrivals(source)


class Document(NamedTuple):
    """A text to plan, whose errors say which line of a longer input it was."""

    text: str
    line: int | None = None  # under --lines

    def planned(self, planner: Planner) -> Iterator[Sentence]:
        with self.naming_line():
            yield from planner.sentences(self.text)

    @contextmanager
    def naming_line(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            if self.line is None:
                raise
            raise InputError(f"the document on line {self.line}: {error}") from None


def make_planner(
    variant: VariantLike | Variant = "default",
    lexicon: PathLike | None = None,
    rate: float = 1.0,
    pitch: float = 0.0,
    volume: float = 0.0,
    input: str | None = None,
    rules: Rules | None = None,
    punctuation: str = "none",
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
    if not isinstance(lexicon, str | os.PathLike | None):
        raise InputError(f"lexicon must be a string or a path, not {lexicon!r}")
    own = _user_rules(rules)
    settings = load_variant(variant, own)
    paths = [Path(path) for path in (*settings.lexicons, lexicon) if path is not None]
    return Planner(settings, _lexicon(paths), delivery, input, rules=own, punctuation=punctuation)


def _user_rules(rules: Rules | None) -> UserRules:
    if rules is None:
        return NO_RULES
    from accentor.synth_frontend.user_rule_files import load_rules

    return load_rules(rules)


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
