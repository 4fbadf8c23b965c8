"""Text that may still be arriving, which a reader sees only through views of a stated reach.

A view is the same however the text was cut into fragments, and so is all that a reader decides.
"""

from __future__ import annotations

from collections.abc import Callable, Generator, Iterable
from typing import TypeVar, TypeVarTuple

from accentor.synth_frontend.text.kinds.reading import pattern
from accentor.synth_frontend.text.pieces import LULL, Lull

Fragments = Iterable[str | Lull]

_KEPT = 1000  # characters behind the reader
_STRETCH = 1000  # characters handed out at a time, so that a huge line starts at once
_TAIL = 40
_CLOSED = r"""(?:[.?!…。][\])"'”’»*_`~]*|\n[^\S\n]*\n)\s*\Z"""
_LIST_NUMBER = r"(?:\n[ \t]*\d\d?|\A1)\. *\Z"
# The last place where a cut parts no letter from its accent, and no word from its line's end.
_LAST_CUT = r"(?s).+(?=[A-Za-z0-9]|(?<= )[^\W_])"

Result = TypeVar("Result")
Arguments = TypeVarTuple("Arguments")


class Stalled(Exception):
    """The input fell silent before a view was complete. The step that asked is taken again."""


def retried(
    step: Callable[[*Arguments], Result], *arguments: *Arguments
) -> Generator[Lull, None, Result]:
    """Takes a step, and passes on each lull that it waits through.

    So a step must change nothing until it has had all its views.
    """
    while True:
        try:
            return step(*arguments)
        except Stalled:
            yield LULL


class Incoming:
    """Places count from the start of the whole text, of which only a little is held."""

    def __init__(self, text: str | Fragments) -> None:
        self._has_ended = isinstance(text, str)
        self._held = text if isinstance(text, str) else ""
        self._fragments = iter(() if isinstance(text, str) else text)
        self._base = self._reached = 0
        self._rests = False  # a lull after closing punctuation: views end as if the text did

    def goes_on(self, at: int) -> bool:
        """Whether there is text at this place. What lies well before it may be forgotten."""
        self._reached = at
        while at - self._base >= len(self._held):
            if not self._take(patient=True):
                return False
        return True

    def before(self, at: int, most: int) -> str:
        end = at - self._base
        return self._held[max(0, end - most) : end]

    def ahead(self, at: int, most: int, until: str = "", patient: bool = False) -> str:
        """At most so many characters, ending with the first match of `until`.

        More text must not be able to change that match. A `patient` view outwaits any lull.
        """
        while True:
            start = at - self._base
            found = until and pattern(until).search(self._held, start, start + most)
            if found:
                return self._held[start : found.end()]
            if len(self._held) >= start + most or not self._take(patient):
                return self._held[start : start + most]

    def stretch(self, at: int, stop: str) -> tuple[str, str]:
        """Text that is safe to pass on, and the match of `stop` if that is what ends it."""
        while True:
            held, start = self._held, at - self._base
            end = start + _STRETCH
            if found := pattern(stop).search(held, start, end):
                return held[start : found.start()], found[0]
            if len(held) <= end and (self._has_ended or self._rests):
                return held[start:], ""
            if safe := pattern(_LAST_CUT).match(held, start, end):
                return safe[0], ""
            if len(held) >= end:
                return held[start:end], ""
            self._take(patient=False)

    def _take(self, patient: bool) -> bool:
        """Waits for a fragment. False if the text has ended, or is to be read as if it had."""
        if self._has_ended or (self._rests and not patient):
            return False
        fragment = LULL if self._rests else next(self._fragments, None)
        if fragment is None:
            self._has_ended = True
        elif isinstance(fragment, str):
            dropped = max(0, self._reached - _KEPT - self._base)
            self._held, self._base = self._held[dropped:] + fragment, self._base + dropped
        else:
            self._rests = not patient and self._is_closed()
            if not self._rests:
                raise Stalled
        return isinstance(fragment, str)

    def _is_closed(self) -> bool:
        tail = self._held[-_TAIL:]
        return bool(pattern(_CLOSED).search(tail) and not pattern(_LIST_NUMBER).search(tail))
