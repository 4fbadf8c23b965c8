"""A moving view of a reader's pieces as one cleaned text, so that rules can look both ways."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Iterable, Iterator

from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import Span
from accentor.synth_frontend.text.cleaning import Cleaned, clean, fold
from accentor.synth_frontend.text.fences import WORD_START, ends_in_stop, next_fence
from accentor.synth_frontend.text.kinds.reading import AUTHORED, match
from accentor.synth_frontend.text.pieces import (
    Break,
    CellEnd,
    Lull,
    Mark,
    NoBreak,
    Piece,
    Run,
    SentenceEnd,
    SentenceStart,
)

_UNSHOWN = "\0"
_CLINGING = " .,;:?!…)]”’"  # a break before one of these does not part it from its word
_SLICE = 400  # characters cleaned at a time
_LOOKAHEAD = 200
_LOOKBEHIND = 100
_LONGEST_TOKEN = 10_000
_END = SentenceEnd()  # of the pieces; known by identity
_SPACE = re.compile(r"\s")
_EXTRA_SPACES = re.compile(r"(?<= ) +")
_NO_RUN = Run("", (0,))

Event = Break | NoBreak | Mark
Boundary = SentenceStart | SentenceEnd | CellEnd | Lull


class Window:
    """`text` is what the rules read. No view reaches across a boundary that the reader gave."""

    def __init__(self, pieces: Iterable[Piece]) -> None:
        self._pieces = _sliced(pieces)
        self.text = ""
        self.limit = 0  # a token that starts before this place has all its context in view
        self.word_follows = False  # at the limit
        self._held = ""  # `text`, and what has been read beyond it
        self._runs: list[Run] = []  # one for each character held, as are the next three
        self._shown = ""
        self._starts: list[int] = []
        self._ends: list[int] = []
        self.events: deque[tuple[int, Event]] = deque()
        self.boundary: Boundary | None = None  # what follows `text`, if that is known
        self.exhausted = False
        self._coming: Boundary | None = None  # what follows all that is held
        self._is_fresh = False  # nothing has been shown since a boundary
        self._after_break = False

    def span(self, start: int, end: int) -> Span:
        return self._starts[start], self._ends[end - 1]

    def shown(self, start: int, end: int) -> str:
        """The text as its author wrote it, curly quotes and all."""
        return self._shown[start:end].replace(_UNSHOWN, "")

    def run(self, start: int, end: int) -> Run:
        """The run that speaks for a token: its first, unless only a later one is emphasised."""
        first = self._runs[start]
        if self._runs[end - 1] is first:
            return first
        return next((run for run in self._runs[start:end] if run.pins.emphasis), first)

    def tokens(
        self, lead: int, places: Iterable[tuple[int, int]]
    ) -> Iterator[tuple[int, int, Span, Run, str]]:
        """Each place with its span, its run, and all that is shown since the last or `lead`."""
        runs, starts, ends, shown = self._runs, self._starts, self._ends, self._shown
        for start, end in places:
            run = runs[start] if runs[start] is runs[end - 1] else self.run(start, end)
            span = starts[start], ends[end - 1]
            yield start, end, span, run, shown[lead:end].replace(_UNSHOWN, "")
            lead = end

    def island_end(self, start: int) -> int:
        end = start + 1
        while end < len(self._runs) and self._runs[end] is self._runs[start]:
            end += 1
        return end

    def advance(self, at: int) -> int:
        """Forgets what is well behind `at` and reads on. Returns the new place of `at`."""
        if self.boundary:
            at = dropped = len(self._held)
            self.boundary = self._coming = None
            self._is_fresh = True
        else:
            dropped = max(0, at - _LOOKBEHIND)
        self._held, self._shown = self._held[dropped:], self._shown[dropped:]
        del self._runs[:dropped], self._starts[:dropped], self._ends[:dropped]
        if self.events:
            self.events = deque((place - dropped, event) for place, event in self.events)
        at -= dropped
        while not self._choose_view(at):
            self._take(next(self._pieces, _END))
        return at

    def _choose_view(self, at: int) -> bool:
        """False if more must be read. The view does not depend on how much has been."""
        held = self._held
        if not (held or self._coming):
            return False
        if self._is_fresh and (first := match(f"( ?){WORD_START}", held, 0)):
            self._is_fresh = False
            return self._show(first.end(), first.end(1), word_follows=True)
        far = held.find(" ", at + 2 * _LOOKAHEAD, at + _LONGEST_TOKEN) + 1
        if not far and len(held) >= at + _LONGEST_TOKEN:
            far = at + _LONGEST_TOKEN
        if fence := next_fence(held, at, far or len(held)):
            self._is_fresh = False
            return self._show(fence.view_end, fence.start, word_follows=True)
        if far:
            self._is_fresh = False
            return self._show(far, far - _LOOKAHEAD)
        if not self._coming:
            return False
        self.boundary, self.exhausted = self._coming, self._coming is _END
        end = len(held.rstrip(" "))
        return self._show(end, end)

    def _show(self, end: int, limit: int, word_follows: bool = False) -> bool:
        self.text, self.limit, self.word_follows = self._held[:end], limit, word_follows
        return True

    def _take(self, piece: Piece) -> None:
        if isinstance(piece, Run):
            self._take_run(piece)
        elif isinstance(piece, Lull):
            if not self._held.strip() or ends_in_stop(self._held):
                self._coming = piece
        elif isinstance(piece, Boundary):
            self._coming = piece
        else:
            self.events.append((len(self._held), piece))
            self._after_break |= not isinstance(piece, Mark)

    def _take_run(self, run: Run) -> None:
        cleaned = clean(run.text, run.offsets)
        if self._after_break and cleaned.text:
            self._after_break = False
            if self._held[-1:].strip() and cleaned.text[0] not in _CLINGING:
                self._separate(" ")
        if run.has_reading:
            if not cleaned.text:
                cleaned = Cleaned(_UNSHOWN, [run.offsets[0]], [run.offsets[-1]])
            # A copy, because such runs are told apart by identity.
            self._append(AUTHORED * len(cleaned.text), cleaned, replace(run))
            return
        if "  " in cleaned.text or (cleaned.text[:1] == " " and self._held[-1:] == " "):
            cleaned = _single_spaced(cleaned, self._held[-1:])
        touches = self._held[-1:].isalnum() and cleaned.text[:1].isalnum()
        if touches and (run.token or self._runs[-1].token):
            self._separate(_UNSHOWN)
        self._append(fold(cleaned.text), cleaned, run)

    def _separate(self, shown: str) -> None:
        self._append(" ", Cleaned(shown, self._ends[-1:], self._ends[-1:]), _NO_RUN)

    def _append(self, text: str, cleaned: Cleaned, run: Run) -> None:
        self._held += text
        self._shown += cleaned.text
        self._starts += cleaned.starts
        self._ends += cleaned.ends
        self._runs += [run] * len(text)


def _single_spaced(cleaned: Cleaned, previous: str) -> Cleaned:
    """Without each space that follows another, so that no rule need allow for layout."""
    text = cleaned.text
    starts, ends = list(cleaned.starts), list(cleaned.ends)
    for row in reversed(list(_EXTRA_SPACES.finditer(previous + text))):
        extra = slice(row.start() - len(previous), row.end() - len(previous))
        text = text[: extra.start] + text[extra.stop :]
        del starts[extra], ends[extra]
    return Cleaned(text, starts, ends)


def _sliced(pieces: Iterable[Piece]) -> Iterator[Piece]:
    """The same pieces, with long runs cut at spaces."""
    for piece in pieces:
        if not isinstance(piece, Run) or len(piece.text) <= _SLICE or piece.has_reading:
            yield piece
            continue
        start = 0
        while start < len(piece.text):
            space = _SPACE.search(piece.text, start + _SLICE)
            end = space.end() if space else len(piece.text)
            yield piece.cut(start, end)
            start = end
