"""Writes planned sentences as SSML documents, in any dialect."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import groupby
from operator import itemgetter
from typing import NotRequired, TypedDict, Unpack

from accentor.ssml.added_marks import OnMark
from accentor.ssml.dialects import DIALECTS, Dialect, open_dialect
from accentor.ssml.splitting import Size, halves, length_ms, measure, too_long
from accentor.synth_frontend.context import Warn
from accentor.synth_frontend.model import Sentence

__all__ = ["DIALECTS", "write_document", "write_parts", "write_parts_in_pieces"]

Written = tuple[Sentence, str]


class Settings(TypedDict):
    warn: Warn
    full: NotRequired[bool]
    target_voice: NotRequired[str | None]
    on_mark: NotRequired[OnMark | None]


def write_document(
    sentences: Iterable[Sentence],
    dialect: str,
    *,
    is_awaited: bool = False,
    **settings: Unpack[Settings],
) -> Iterator[str]:
    """The text of one document, piece by piece.

    Text past the dialect's limit is refused before any is yielded, unless each sentence
    `is_awaited`. Then the document is closed at the limit, and the error follows it.
    """
    target = _opened(dialect, settings)
    parts = _parts(sentences, target, settings.get("on_mark"))
    pieces = _document(next(parts), target)
    if target.limit is None or is_awaited:
        yield from pieces
    held = list(pieces)
    if target.limit is not None and next(parts, None) is not None:
        raise too_long(dialect, target.limit)
    yield from held
    _warn_of_losses(target, settings["warn"])


def write_parts(
    sentences: Iterable[Sentence], dialect: str, **settings: Unpack[Settings]
) -> Iterator[str]:
    """Whole documents, each within the dialect's limit."""
    return map("".join, write_parts_in_pieces(sentences, dialect, **settings))


def write_parts_in_pieces(
    sentences: Iterable[Sentence], dialect: str, **settings: Unpack[Settings]
) -> Iterator[Iterator[str]]:
    """The same, for a file: a dialect with no limit has one part, as long as the text."""
    target = _opened(dialect, settings)
    for part in _parts(sentences, target, settings.get("on_mark")):
        yield _document(part, target)
    _warn_of_losses(target, settings["warn"])


def _opened(dialect: str, settings: Settings) -> Dialect:
    full, voice = settings.get("full", False), settings.get("target_voice")
    return open_dialect(dialect, full, voice, settings["warn"])


def _warn_of_losses(dialect: Dialect, warn: Warn) -> None:
    if dialect.not_carried:
        warn(f"the {dialect.name} dialect cannot carry {', '.join(dialect.not_carried)}")


def _document(written: Iterable[Written], dialect: Dialect) -> Iterator[str]:
    """The opening waits for the first sentence, so that refused input leaves no output."""
    previous = None
    for sentence, markup in written:
        yield _joint(previous, dialect) + markup
        previous = sentence
    yield _ending(dialect) if previous else dialect.opening + dialect.closing


def _joint(previous: Sentence | None, dialect: Dialect) -> str:
    """What comes before a sentence."""
    if previous is None:
        return dialect.opening + ("\n" if dialect.paragraph_gap else "\n<p>")
    if not previous.ends_paragraph:
        return "\n"
    return f"{dialect.paragraph_gap(previous)}\n" if dialect.paragraph_gap else "</p>\n<p>"


def _ending(dialect: Dialect) -> str:
    return ("\n" if dialect.paragraph_gap else "</p>\n") + dialect.closing


def _parts(
    sentences: Iterable[Sentence], dialect: Dialect, on_mark: OnMark | None
) -> Iterator[Iterable[Written]]:
    """Fills each document with as many sentences as fit. There is always at least one."""
    is_empty = True
    for _, part in groupby(_placed(sentences, dialect, on_mark), itemgetter(0)):
        is_empty = False
        yield (written for _, written in part)
    if is_empty:
        yield ()


def _placed(
    sentences: Iterable[Sentence], dialect: Dialect, on_mark: OnMark | None
) -> Iterator[tuple[int, Written]]:
    """Each sentence as soon as it is written, with the number of its document."""

    def kept(sentence: Sentence, markup: str) -> Written:
        if on_mark:
            for mark in dialect.added(sentence):
                on_mark(mark)
        return sentence, markup

    if (limit := dialect.limit) is None:
        yield from ((0, kept(each, dialect.sentence_markup(each))) for each in sentences)
        return
    frame = measure(f"{_joint(None, dialect)}{_ending(dialect)}\n")  # as a file ends
    number, used, previous = 0, frame, None
    for whole in sentences:
        for sentence, markup, size in _fitting(whole, dialect, frame, limit):
            used = used.plus(size).plus(measure(_joint(previous, dialect) if previous else ""))
            if not used.fits(limit):
                number, used = number + 1, frame.plus(size)
            yield number, kept(sentence, markup)
            previous = sentence


def _fitting(
    sentence: Sentence, dialect: Dialect, frame: Size, limit: Size
) -> Iterator[tuple[Sentence, str, Size]]:
    """The sentence, or pieces of it that each fit a document."""
    markup = dialect.sentence_markup(sentence)
    size = measure(markup, length_ms(sentence))
    if frame.plus(size).fits(limit):
        yield sentence, markup, size
    else:
        for half in halves(sentence):
            yield from _fitting(half, dialect, frame, limit)
