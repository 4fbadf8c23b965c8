"""Shares a `<prosody>` duration or contour among the sentences that it holds.

Sentences are planned one at a time, so the shares come from an estimate of each one's length.
"""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from accentor.durations.fitting import contour_between
from accentor.durations.stretches import DURATION_NOT_MET, word_timer
from accentor.synth_frontend.context import Context
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import Sentence, Span, Stretch
from accentor.synth_frontend.text.pieces import Piece, Run, SentenceStart
from accentor.synth_frontend.text.sentences import build_sentences

# Lengths are counted in letters.
_WORD_LENGTH = 1  # besides its letters
_PAUSE_LENGTH = 7


@dataclass(slots=True)
class _Share:
    sentence: int
    start: int
    end: int
    length: float = 0.0
    free_length: float = 0.0  # of what no inner duration fixes


def share_stretches(
    pieces: Sequence[Piece], closed: Mapping[Span, Stretch], in_sentence: bool, context: Context
) -> Iterator[Piece]:
    """`closed` has the final form of each stretch that the pieces were given while it was open."""
    opening = [SentenceStart()] if in_sentence else []
    quiet = replace(context, sink=lambda _: None, warned=set())
    starts: list[int] = []
    shares: dict[Span, list[_Share]] = {}
    for number, sentence in enumerate(build_sentences([*opening, *pieces], quiet)):
        starts.append(sentence.span[0])
        _measure(sentence, number, shares)
    parts: dict[tuple[Span, int], Stretch] = {}
    for span, its_shares in shares.items():
        if closed[span].duration_ms and not any(share.free_length for share in its_shares):
            context.warn(DURATION_NOT_MET)
        for share, part in zip(its_shares, _parts(closed[span], its_shares), strict=True):
            parts[span, share.sentence] = part
    for piece in pieces:
        if isinstance(piece, Run):
            yield from _with_parts(piece, starts, parts)
        else:
            yield piece


def _measure(sentence: Sentence, number: int, shares: dict[Span, list[_Share]]) -> None:
    for word in sentence.words:
        length = (len(word.text) + _WORD_LENGTH) / word.delivery.rate
        for stretch in word.pins.stretches:
            its_shares = shares.setdefault(stretch.span, [])
            if not its_shares or its_shares[-1].sentence != number:
                its_shares.append(_Share(number, *word.span))
            its_shares[-1].end = word.span[1]
            its_shares[-1].length += length
        if timer := word_timer(word):
            shares[timer.span][-1].free_length += length


def _parts(stretch: Stretch, shares: Sequence[_Share]) -> Iterable[Stretch]:
    """A part's span reaches to the next part, which shows that it holds the pause between them."""
    for share, following in pairwise(shares):
        share.end = following.start
        share.length += _PAUSE_LENGTH
        share.free_length += _PAUSE_LENGTH if share.free_length else 0
    durations = pairwise(_fractions([share.free_length for share in shares]))
    places = pairwise(_fractions([share.length for share in shares]))
    whole = stretch.duration_ms or 0
    for share, (begun, done), (start, end) in zip(shares, durations, places, strict=True):
        yield Stretch(
            (share.start, share.end),
            round(whole * done) - round(whole * begun) if share.free_length else None,
            stretch.contour and contour_between(stretch.contour, start, end),
        )


def _fractions(lengths: Sequence[float]) -> list[float]:
    ends = list(accumulate(lengths, initial=0.0))
    return [end / (ends[-1] or 1) for end in ends]


def _with_parts(
    run: Run, starts: Sequence[int], parts: Mapping[tuple[Span, int], Stretch]
) -> Iterator[Run]:
    """The run cut where sentences start, each cut with its own sentence's parts."""
    first = max(bisect_right(starts, run.offsets[0]), 1)
    is_whole = run.token or run.has_reading
    inside = () if is_whole else starts[first : bisect_left(starts, run.offsets[-1])]
    cuts = [0, *(bisect_left(run.offsets, start) for start in inside), len(run.text)]
    for number, (start, end) in enumerate(pairwise(cuts), first - 1):
        keys = [(stretch.span, number) for stretch in run.pins.stretches]
        pins = replace(run.pins, stretches=tuple(parts[key] for key in keys if key in parts))
        yield replace(run.cut(start, end), pins=pins)
