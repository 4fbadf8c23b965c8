"""Takes the fragments of a text as they come, and notices when they stop coming."""

from __future__ import annotations

import threading
from collections.abc import Iterable, Iterator, Mapping, Set
from contextvars import copy_context
from queue import Empty, SimpleQueue
from time import monotonic

from accentor.documents.kinds import binary_kind
from accentor.synth_frontend.decoding import decode_fragments
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.text.pieces import LULL, Lull

LULL_SECONDS = 0.5

_POLL_SECONDS = 0.02  # how soon a wait for input notices that it was stopped

TextFragments = Iterable[str | bytes]


class Abandoned(Exception):
    """The speech was stopped while it waited for more text."""


class Arrivals:
    """The text of some fragments, with a `Lull` wherever the next one is slow to come.

    Without `lulls`, how fast they come makes no difference.
    """

    def __init__(
        self, fragments: TextFragments, stop: threading.Event | None = None, lulls: bool = True
    ) -> None:
        unordered = isinstance(fragments, Mapping | Set | bytes | bytearray)
        if unordered or not isinstance(fragments, Iterable):
            hint = ": astream and aspeak take that" if hasattr(fragments, "__aiter__") else ""
            raise InputError(
                "expected text (a str) or a Plan, or the fragments of a text, "
                f"not {type(fragments).__name__}{hint}"
            )
        self._texts = decode_fragments(_not_a_document(fragments))
        self._may_wait = lulls and not isinstance(fragments, list | tuple)
        self._stop = stop or threading.Event()

    def __iter__(self) -> Iterator[str | Lull]:
        return self._watched() if self._may_wait else self._texts

    def whole(self) -> str:
        return "".join(self._texts)

    def _watched(self) -> Iterator[str | Lull]:
        """A thread waits for each fragment, and asks for none before it is needed."""
        wanted: SimpleQueue[bool] = SimpleQueue()
        answers: SimpleQueue[str | BaseException | None] = SimpleQueue()

        def fetch() -> None:
            try:
                while wanted.get():
                    answers.put(next(self._texts, None))
            except BaseException as error:  # it is the caller's, and is raised there
                answers.put(error)

        threading.Thread(target=copy_context().run, args=[fetch], daemon=True).start()
        try:
            while True:
                wanted.put(True)
                answer = self._answer(answers, monotonic() + LULL_SECONDS)
                if answer is LULL:
                    yield LULL
                    answer = self._answer(answers, float("inf"))
                if answer is None:
                    return
                yield answer
        finally:
            wanted.put(False)

    def _answer(
        self, answers: SimpleQueue[str | BaseException | None], deadline: float
    ) -> str | Lull | None:
        while not self._stop.is_set():
            try:
                answer = answers.get(timeout=_POLL_SECONDS)
            except Empty:
                if monotonic() >= deadline:
                    return LULL
                continue
            if isinstance(answer, BaseException):
                raise answer
            return answer
        raise Abandoned


def _not_a_document(fragments: TextFragments) -> Iterator[str | bytes]:
    """A file that is open for bytes is an iterable too, and would be spoken as noise."""
    for number, fragment in enumerate(fragments):
        if not number and isinstance(fragment, bytes) and binary_kind(fragment):
            raise InputError(
                "these bytes are an EPUB, DOCX or PDF file, not text: "
                "give its Path, or what read_document(file) returns"
            )
        yield fragment
