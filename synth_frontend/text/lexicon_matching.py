"""Finds the lexicon's spellings in running text, before the text's own rules can rewrite them.

An ordinary word is left for the pronouncing stage, which knows its tag. This step serves aliases,
entries of several words, and spellings such as *C++* or *SQL* that would not reach it whole.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import Kind
from accentor.synth_frontend.phones import syllabify, to_arpabet
from accentor.synth_frontend.text.cleaning import fold
from accentor.synth_frontend.text.kinds.dispatch import read_at
from accentor.synth_frontend.text.pieces import Piece, Run
from accentor.synth_frontend.text.sentence_ends import abbreviation_ends_sentence
from accentor.synth_frontend.words.church.inflections import inflect
from accentor.synth_frontend.words.lexicon import TOKEN, Lexicon, Syllables, plain_spelling

_CONTEXT = 40  # characters on each side that the text's rules are shown
_MOST_JOINED = 1000  # runs, so that text with no paragraphs still streams
_PLURALS = ("", "s", "es")
_SIBILANTS = ("s", "x", "z", "ch", "sh")
_INSIDE_ADDRESS = r"\w[.@]\w"
_PARAGRAPH_END = r"\n\s*\n"

Found = list[tuple[int, int, str | Syllables]]
"""The start, the end, and the alias or the syllables of each word of a match."""


def apply_lexicon(pieces: Iterable[Piece], context: Context) -> Iterator[Piece]:
    lexicon = context.lexicon
    for warning in lexicon.warnings:
        context.warn(warning)
    for piece in _joined(pieces):
        if isinstance(piece, Run) and not piece.has_reading:
            yield from _divided(piece, lexicon)
        else:
            yield piece


def _joined(pieces: Iterable[Piece]) -> Iterator[Piece]:
    """Runs that only a line end divides become one, so that an entry can wrap."""
    waiting: list[Run] = []
    for piece in pieces:
        if waiting and not (len(waiting) < _MOST_JOINED and _carries_on(waiting[-1], piece)):
            yield _as_one(waiting)
            waiting = []
        if isinstance(piece, Run) and not piece.has_reading:
            waiting.append(piece)
        else:
            yield piece
    if waiting:
        yield _as_one(waiting)


def _carries_on(run: Run, piece: Piece) -> bool:
    return (
        isinstance(piece, Run)
        and not (run.token or piece.token or piece.has_reading)
        and (run.offsets[-1], run.pins, run.delivery)
        == (piece.offsets[0], piece.pins, piece.delivery)
    )


def _as_one(runs: list[Run]) -> Run:
    if len(runs) == 1:
        return runs[0]
    offsets = [offset for run in runs for offset in run.offsets[:-1]] + [runs[-1].offsets[-1]]
    return replace(runs[0], text="".join(run.text for run in runs), offsets=offsets)


def _divided(run: Run, lexicon: Lexicon) -> Iterator[Run]:
    done = 0
    for token in re.finditer(TOKEN, run.text):
        if token.start() < done:
            continue
        for start, end, reading in _longest_match(run.text, token, lexicon):
            if done < start:
                yield run.cut(done, start)
            part, done = run.cut(start, end), end
            if isinstance(reading, str):
                yield replace(part, alias=reading)
            else:
                yield replace(part, pins=replace(run.pins, syllables=reading))
    if not done:
        yield run
    elif done < len(run.text):
        yield run.cut(done, len(run.text))


def _longest_match(text: str, first: re.Match[str], lexicon: Lexicon) -> Found:
    key, start = plain_spelling(first[0]).lower(), first.start()
    lengths = [n for plural in _PLURALS for n in lexicon.lengths.get(key.removesuffix(plural), ())]
    if not lengths:
        return []
    tokens = re.compile(TOKEN).finditer(text, start)
    ends = [token.end() for _, token in zip(range(max(lengths)), tokens, strict=False)]
    for end in (ends[n - 1] for n in sorted(set(lengths), reverse=True) if n <= len(ends)):
        if _stands_alone(text, start, end) and (found := _match(text, start, end, lexicon)):
            return _sparing_full_stop(text, found)
    return []


def _stands_alone(text: str, start: int, end: int) -> bool:
    """Not a part of *w3c.org* or *3.5*, nor divided between paragraphs."""
    edges = text[max(start - 2, 0) : start + 1], text[end - 1 : end + 2]
    inside = any(re.fullmatch(_INSIDE_ADDRESS, edge) for edge in edges)
    return not inside and not re.search(_PARAGRAPH_END, text[start:end])


def _match(text: str, start: int, end: int, lexicon: Lexicon) -> Found:
    written = text[start:end]
    for plural in filter(written.endswith, _PLURALS):
        stem = written.removesuffix(plural)
        if plural and not _may_be_plural(written, stem):
            continue
        if alias := lexicon.alias(stem):
            return [(start, end, _plural_spelling(alias) if plural else alias)]
        if whole := lexicon.pronunciation(stem, ""):
            if _is_read_as_it_stands(text, start, end):
                return []
            *others, last = words = lexicon.each_word(stem) or (whole,)
            extent = r"\S+" if len(words) > 1 else r"(?s).+"
            spans = [word.span() for word in re.compile(extent).finditer(text, start, end)]
            readings = [*others, _plural_sound(last) if plural else last]
            return [(*span, reading) for span, reading in zip(spans, readings, strict=True)]
    return []


def _may_be_plural(written: str, stem: str) -> bool:
    """*W3Cs* and *configs* are plurals, but *is* is not that of an entry *i*."""
    if written == stem + "es" and not stem.lower().endswith(_SIBILANTS):
        return False
    return len(stem) > 2 or (len(stem) == 2 and not stem[1].islower())


def _plural_spelling(alias: str) -> str:
    if alias.endswith(_SIBILANTS):
        return alias + "es"
    return re.sub(r"(?<=[^aeiou\s])y$", "ie", alias) + "s"


def _plural_sound(syllables: Syllables) -> Syllables:
    return syllabify(inflect(tuple(to_arpabet(syllables)), "s"))


def _is_read_as_it_stands(text: str, start: int, end: int) -> bool:
    left = max(start - _CONTEXT, 0)
    reading = read_at(fold(text[left : end + _CONTEXT]), start - left)
    if not reading or len(reading[0].words) != 1:
        return False
    said = reading[0].words[0]
    return said.kind is Kind.WORD and said.text.removesuffix("'s") == fold(text[start:end])


def _sparing_full_stop(text: str, found: Found) -> Found:
    """The dot of an entry such as *approx.* may also end the sentence."""
    start, end, reading = found[-1]
    following = fold(text[end - 1 : end + _CONTEXT])
    if end - start > 1 and following[0] == "." and abbreviation_ends_sentence(following, 1, [""]):
        return [*found[:-1], (start, end - 1, reading)]
    return found
