"""Keeps only what lies between `startmark` and `endmark` (SSML 1.1, section 3.1.1.1)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from accentor.ssml.element_types import Trim
from accentor.synth_frontend.context import Warn
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.text.pieces import Mark, Piece


class Trimmer:
    def __init__(self, trim: Trim) -> None:
        self._trim = trim
        self._has_started, self._has_ended = trim.start is None, False

    def kept(self, pieces: Iterable[Piece]) -> Iterator[Piece]:
        for piece in pieces:
            is_mark = isinstance(piece, Mark)
            name = piece.name if isinstance(piece, Mark) else None
            self._has_started |= is_mark and name == self._trim.start
            if self._has_started and not self._has_ended:
                yield piece
            self._has_ended |= is_mark and name == self._trim.end

    def finish(self, warn: Warn) -> None:
        if not self._has_started:
            raise InputError(f"the SSML has no <mark> for its startmark '{self._trim.start:.40}'")
        if self._trim.end is not None and not self._has_ended:
            warn(f"the SSML has no <mark> for its endmark '{self._trim.end:.40}'")
