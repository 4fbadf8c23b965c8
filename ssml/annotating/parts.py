"""Cuts a document into parts within a service's limit, and opens the enclosing tags again."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from accentor.ssml.annotating.places import is_style
from accentor.ssml.annotating.script import Script, break_ms, line_ends
from accentor.ssml.annotating.tokens import CHARACTERS, Kind, Node, Token
from accentor.ssml.markup import PAUSE_MARKS
from accentor.ssml.splitting import Size, measure
from accentor.ssml.values import read_setting
from accentor.synth_frontend.errors import InputError

# The text is not ours to reword, so its time is judged by its length.
_CHARACTER_MS = 70
_DIGIT_MS = 400
_SENTENCE, _PHRASE, _WORD = 2, 1, 0
_OPENS = (Kind.START, Kind.EMPTY)


class Part(NamedTuple):
    text: str
    lines_before: int  # add this to one of its line numbers for that line's in the whole


class _Cut(NamedTuple):
    """The greatest is the best."""

    is_outside_blocks: bool  # of a template, as from {% if %} to {% endif %}
    follows: int  # a sentence, a phrase or a word
    words_before: int
    shallowness: int
    place: int  # of the token after it
    inside: Node


def fits(script: Script, limit: Size) -> bool:
    text = "".join(token.raw for token in script.tokens)
    return measure(text, sum(map(_ms, script.tokens))).fits(limit)


def split(script: Script, sentence_ends: Collection[int], limit: Size) -> Iterator[Part]:
    """`sentence_ends` has the offset of each sentence's last character."""
    tokens, cuts = script.tokens, {cut.place: cut for cut in _cuts(script, sentence_ends)}
    root = next(place for place, token in enumerate(tokens) if token.kind is Kind.START)
    prolog = "".join(token.raw for token in tokens[:root])
    lasting = [t for t in tokens if t.kind is Kind.EMPTY and t.node.is_among("lasting")]
    start, opening, lines = 0, "", 0
    while start < len(tokens):
        cut = _best_cut(tokens, cuts, start, measure(opening), limit)
        end = cut.place if cut else len(tokens)
        body = "".join(token.raw for token in tokens[start:end])
        closing = _closing(cut.inside) if cut else ""
        yield Part(opening + body + closing, lines - len(line_ends(opening)))
        start, lines = end, lines + len(line_ends(body))
        if cut:
            opening = prolog + _opening(cut.inside, lasting, tokens[end].start)


def _best_cut(
    tokens: Sequence[Token], cuts: dict[int, _Cut], start: int, used: Size, limit: Size
) -> _Cut | None:
    """None if all the rest fits."""
    fitting = []
    for place in range(start, len(tokens)):
        cut = cuts.get(place) if place > start else None
        if cut and used.plus(measure(_closing(cut.inside))).fits(limit):
            fitting.append(cut)
        used = used.plus(measure(tokens[place].raw, _ms(tokens[place])))
        if not used.fits(limit):
            if fitting:
                return max(fitting)
            raise InputError(
                f"the text at {tokens[place].raw[:30]!r} cannot be cut, and with the tags around "
                f"it is too long for one request ({limit.describe()})"
            )
    return None


def _cuts(script: Script, sentence_ends: Collection[int]) -> Iterator[_Cut]:
    """Between words, and never so that an element is left empty."""
    follows, words, previous = _WORD, 0, Kind.START
    for place, token in enumerate(script.tokens):
        if token.kind in (Kind.SPACE, Kind.COMMENT):
            continue
        at, node = script.starts[place], token.node
        inside = node.ancestors[-1] if token.kind in _OPENS and node.ancestors else node
        edge = script.text[max(at - 1, 0) : at + 1]
        is_between = previous is not Kind.START and token.kind is not Kind.END
        is_gap = len(edge.strip()) < 2 and not script.is_inside_placeholder(at)
        if is_between and is_gap and _can_reopen(inside):
            yield _Cut(
                not script.is_inside_block(at),
                follows,
                words,
                -len(inside.ancestors),
                place,
                inside,
            )
        if token.kind in CHARACTERS:
            ends_sentence = token.end - 1 in sentence_ends or token.start in sentence_ends
            ends_phrase = token.raw[-1] in PAUSE_MARKS
            follows, words = _SENTENCE if ends_sentence else _PHRASE * ends_phrase, words + 1
        previous = token.kind


def _can_reopen(node: Node) -> bool:
    return bool(node.name) and all(
        (each.is_among("open") or is_style(each) or each.name == "emphasis")
        and not each.is_among("whole")
        for each in node.lineage
    )


def _opening(node: Node, lasting: Sequence[Token], offset: int) -> str:
    return "".join(
        each.tag
        + "".join(t.raw for t in lasting if t.start < offset and t.node.ancestors[-1] is each)
        for each in node.lineage
    )


def _closing(node: Node) -> str:
    return "".join(f"</{each.written_name}>" for each in reversed(node.lineage))


def _ms(token: Token) -> int:
    if token.node.name == "break":
        return break_ms(token.node) if token.kind in _OPENS else 0
    if token.kind is not Kind.TEXT:
        return _CHARACTER_MS if token.kind in CHARACTERS else 0
    ms = _CHARACTER_MS * len(token.raw) + _DIGIT_MS * sum(map(str.isdigit, token.raw))
    for node in token.node.lineage:
        ms = round(ms / _slowing(node.attributes.get("rate", "")))
    return ms


@lru_cache(maxsize=64)
def _slowing(rate: str) -> float:
    with suppress(InputError):
        return min(max(read_setting("rate", rate).value, 0.5), 1.0)
    return 1.0
