"""Reads one line into runs, without the Markdown or other markup inside it."""

from __future__ import annotations

from collections.abc import Callable, Generator, Sequence

from accentor.synth_frontend.model import NO_PINS
from accentor.synth_frontend.text.html_tags import RAISED, read_html
from accentor.synth_frontend.text.incoming import Incoming, retried
from accentor.synth_frontend.text.italics import EMPHASIZED
from accentor.synth_frontend.text.kinds.reading import match
from accentor.synth_frontend.text.lines import NEWLINE, NEWLINES, POINTER
from accentor.synth_frontend.text.links import link_at, reference_at
from accentor.synth_frontend.text.machine_marks import LEADS, machine_mark
from accentor.synth_frontend.text.paired_marks import PairedMarks
from accentor.synth_frontend.text.pieces import CELL_END, Piece, Run

Markup = tuple[Sequence[Piece], int]
"""What stands for some markup, and where it ends."""

Kept = Callable[[Incoming, int], str]
"""The text at a place that is to stay as it stands, although it looks like markup."""

_SPECIAL = NEWLINES + r"*_`~\[\]\\&<!$^" + LEADS
_LONGEST_CODE = 500
_CODE = r"(`{1,3})(?!`)([^`\r\n']+|[^`\r\n]{1,80})\1(?!`)"
_OPEN_CODE = r"``?[^\s`'][^`']*[\r\n]\Z"
_WRAPPED_CODE = r"(``?)([^`'\r\n]+\r?\n[ \t]*(?![-*+] |[\s>|#]|\d+[.)] )[^`'\r\n]*[^\s`'])\1(?!`)"
_LONGEST_REST = 120  # of a span of code, on its second line
_ESCAPE = r"\\([*_`\[\]#~|<>!().+$&%{}\"'-])"
_ENTITY = r"&(?:[A-Za-z]{2,8}|#\d{1,6}|#x[\dA-Fa-f]{1,5});"


class InlineReader:
    """Markup may open on one line and close on the next, so one reader serves the whole text."""

    def __init__(self, source: Incoming, kept: Kept | None = None) -> None:
        self._source, self._kept = source, kept
        self._pairs = PairedMarks(source)
        self._link_ends: dict[int, int] = {}  # where what follows each open link's text ends
        self._readers: dict[str, tuple[Callable[[int], Markup | None], ...]] = {
            **dict.fromkeys("*_", (self._paired_mark,)),
            "~": (self._raised_or_lowered, self._paired_mark),
            "^": (self._raised_or_lowered,),
            **dict.fromkeys(LEADS, (self._machine_mark,)),
            "[": (self._machine_mark, self._link),
            "!": (self._link,),
            "`": (self._reference, self._code),
            "$": (self._formula,),
            "\\": (self._formula, self._machine_mark, self._escape),
            "<": (self._machine_mark, self._html),
            "&": (self._entity,),
        }
        self.text_end = 0  # of the last line, without spaces or a hyphen that breaks a word

    def close_marks(self) -> None:
        """No markup reaches from one block into the next."""
        self._pairs.close()
        self._link_ends.clear()

    def line(self, at: int, is_literal: bool, cell_end: str) -> Generator[Piece, None, int]:
        """Returns where the next line starts."""
        source = self._source
        special = NEWLINE if is_literal else f"[{_SPECIAL}]" + (cell_end and f"|{cell_end}")
        while (yield from retried(source.goes_on, at)):
            text, mark = yield from retried(source.stretch, at, special)
            if mark and mark in NEWLINES:
                return (yield from self._line_end(at, text, mark))
            if text:
                yield self._run(at, text)
                at += len(text)
            if mark:
                pieces, at = yield from retried(self._markup, at, mark)
                yield from pieces
        return at

    def _line_end(self, start: int, text: str, newline: str) -> Generator[Piece, None, int]:
        ahead, next_line, text = self._source.ahead, start + len(text) + 1, text.rstrip()
        has_hyphen = text[-1:] in ("-", "\u00ad") and text[-2:-1].isalnum()
        self.text_end = start + len(text) - has_hyphen
        if text:
            yield self._run(start, text[: len(text) - has_hyphen])
        if newline == "\r" and (yield from retried(ahead, next_line, 1)) == "\n":
            next_line += 1
        if has_hyphen and self._source.before(self.text_end, 1) in "ABCDO":  # a grade: "B-"
            below = yield from retried(ahead, next_line, 20, r"[^ \t>]")
            if not below[-1:].isalnum():
                yield self._run(self.text_end, text[-1])
                self.text_end += 1
        return next_line

    def _run(self, start: int, text: str, offsets: Sequence[int] = ()) -> Run:
        pins = EMPHASIZED if start < self._pairs.emphasis_end else NO_PINS
        return Run(text, offsets or range(start, start + len(text) + 1), pins)

    def _markup(self, at: int, mark: str) -> Markup:
        if at in self._link_ends:
            return [], self._link_ends.pop(at)
        if mark in ("|", "  "):
            return [CELL_END], at + len(mark)
        if self._kept and (text := self._kept(self._source, at)):
            return [self._run(at, text)], at + len(text)
        for read in self._readers.get(mark, ()):
            if markup := read(at):
                return markup
        return [self._run(at, mark)], at + 1

    def _paired_mark(self, at: int) -> Markup:
        marks, is_markup = self._pairs.read(at)
        return [] if is_markup else [self._run(at, marks)], at + len(marks)

    def _raised_or_lowered(self, at: int) -> Markup | None:
        """As pandoc writes them: m^2^, H~2~O."""
        if not self._source.before(at, 1).strip():
            return None
        mark = self._source.ahead(at, 1)
        found = match(rf"([-+]?\w+)\{mark}", self._source.ahead(at + 1, 12, r"[^\w+-]"), 0)
        if not found or (mark == "^" and self._source.ahead(at + 1 + found.end(), 1).isalnum()):
            return None
        text = found[1].translate(RAISED) if mark == "^" and found[1][-1].isdigit() else found[1]
        return [self._run(at + 1, text)], at + 1 + found.end()

    def _machine_mark(self, at: int) -> Markup | None:
        found = machine_mark(self._source, at)
        if not found:
            return None
        end, parts_words = found
        return [Run(" ", (at, end))] * parts_words, end

    def _link(self, at: int) -> Markup | None:
        link = link_at(self._source, at)
        if not link:
            return None
        self._link_ends[link.text_end] = link.end
        text = self._source.ahead(link.text_start, link.text_end - link.text_start)
        ornament = match(rf"(?:{POINTER})(?<= )(?=\w)", text, 0)  # an emoji before a title
        return [], link.text_start + (ornament.end() if ornament else 0)

    def _reference(self, at: int) -> Markup | None:
        link = reference_at(self._source, at)
        if not link:
            return None
        self._link_ends[link.text_end] = link.end
        return [], link.text_start

    def _code(self, at: int) -> Markup | None:
        text = self._source.ahead(at, 4, "[^`]")
        text += self._source.ahead(at + len(text), _LONGEST_CODE, rf"`[^`]|{NEWLINE}")
        if match(_OPEN_CODE, text, 0):
            text += self._source.ahead(at + len(text), _LONGEST_REST, r"`[^`]|.\n|\A\s*\n")
        found = match(_CODE, text, 0) or match(_WRAPPED_CODE, text, 0)
        if not found:
            return None
        from accentor.synth_frontend.text.code_spans import code_runs  # prose has none

        return code_runs(self._run(at + found.start(2), found[2])), at + found.end()

    def _formula(self, at: int) -> Markup | None:
        from accentor.synth_frontend.text.latex.delimiters import formula_at  # seldom needed

        return formula_at(self._source, at)

    def _escape(self, at: int) -> Markup | None:
        text = self._source.ahead(at, 2)
        if match(rf"\\{NEWLINE}", text, 0):  # Markdown's hard line break
            return [], at + 1
        return ([self._run(at + 1, text[1])], at + 2) if match(_ESCAPE, text, 0) else None

    def _html(self, at: int) -> Markup | None:
        return read_html(self._source, at)

    def _entity(self, at: int) -> Markup | None:
        found = match(_ENTITY, "&" + self._source.ahead(at + 1, 10, r"[^\w#]"), 0)
        if not found:
            return None
        from html import unescape

        character, end = unescape(found[0]), at + found.end()
        return ([self._run(at, character, (at, end))], end) if len(character) == 1 else None
