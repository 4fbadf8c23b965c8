"""Finds the lexicon's spellings in running text, before the text's own rules can rewrite them.

An ordinary word is left for the pronouncing stage, which knows its tag. This step serves aliases,
entries of several words, and spellings such as *C++* or *SQL* that would not reach it whole.
"""

from __future__ import annotations

import re
from collections.abc import Generator, Iterable, Iterator
from itertools import chain, islice

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import Kind
from accentor.synth_frontend.phones import syllabify, to_arpabet
from accentor.synth_frontend.text.cleaning import fold
from accentor.synth_frontend.text.fences import ends_in_stop
from accentor.synth_frontend.text.kinds.dispatch import read_at
from accentor.synth_frontend.text.kinds.reading import match, pattern
from accentor.synth_frontend.text.pieces import Lull, Piece, Run
from accentor.synth_frontend.text.sentence_ends import abbreviation_ends_sentence
from accentor.synth_frontend.words.church.inflections import inflect
from accentor.synth_frontend.words.lexicon import TOKEN, Lexicon, Syllables, plain_spelling

_CONTEXT = 40  # characters on each side that the text's rules are shown
_MOST_HELD = 10_000  # characters, so that text with no spaces still streams
_NEXT_WORD = r"\S*\s+\S+\s"  # as far as the rules see past an entry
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
    held, done = None, 0  # text that an entry may go on from; up to `done` it is only context
    for piece in chain(pieces, [None]):
        if held and isinstance(piece, Lull) and not ends_in_stop(held.text):
            yield piece
            continue
        if held and isinstance(piece, Run) and _carries_on(held, piece):
            held, done = _as_one(held, max(0, done - _CONTEXT), piece), min(done, _CONTEXT)
        else:
            if held:
                yield from _divided(held, done, lexicon, is_whole=True)
            held, done = piece if isinstance(piece, Run) and not piece.has_reading else None, 0
        if held:
            done = yield from _divided(held, done, lexicon, is_whole=held.token)
        elif piece:
            yield piece


def _carries_on(run: Run, following: Run) -> bool:
    """So an entry can wrap, or arrive in parts."""
    return not (run.token or following.token or following.has_reading) and (
        (run.offsets[-1], run.pins, run.delivery)
        == (following.offsets[0], following.pins, following.delivery)
    )


def _as_one(run: Run, start: int, following: Run) -> Run:
    offsets = [*run.offsets[start:-1], *following.offsets]
    return replace(run, text=run.text[start:] + following.text, offsets=offsets)


def _divided(run: Run, done: int, lexicon: Lexicon, is_whole: bool) -> Generator[Run, None, int]:
    """Hands on as much as no later text can change, and returns where that ends."""
    text = run.text
    is_whole |= len(text) - done > _MOST_HELD
    settled = len(text) if is_whole else max(map(text.rfind, " \n\t")) + 1
    for token in pattern(TOKEN).finditer(text, done, settled):
        if token.start() < done or not (ends := _possible_ends(text, token, lexicon)):
            continue
        if not is_whole and not match(_NEXT_WORD, text, ends[-1]):
            settled = token.start()
            break
        for start, end, reading in _longest_match(text, token.start(), ends, lexicon):
            if done < start:
                yield run.cut(done, start)
            part, done = run.cut(start, end), end
            if isinstance(reading, str):
                yield replace(part, alias=reading)
            else:
                yield replace(part, pins=replace(run.pins, syllables=reading))
    if done < settled:
        yield run.cut(done, settled)
    return max(done, settled)


def _possible_ends(text: str, first: re.Match[str], lexicon: Lexicon) -> list[int]:
    """Where the entries that start with this token would end, or the text does, in order."""
    key = plain_spelling(first[0]).lower()
    lengths = [n for plural in _PLURALS for n in lexicon.lengths.get(key.removesuffix(plural), ())]
    if not lengths:
        return []
    tokens = islice(pattern(TOKEN).finditer(text, first.start()), max(lengths))
    ends = [token.end() for token in tokens]
    return sorted({ends[min(length, len(ends)) - 1] for length in lengths})


def _longest_match(text: str, start: int, ends: list[int], lexicon: Lexicon) -> Found:
    if following := match(_NEXT_WORD, text, ends[-1]):
        text = text[: following.end()]
    for end in reversed(ends):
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
