"""Reads one line into runs, without the Markdown or HTML inside it."""

from __future__ import annotations

import re
from collections.abc import Iterator

from accentor.synth_frontend.model import NO_PINS, Pins
from accentor.synth_frontend.text.html_tags import read_html
from accentor.synth_frontend.text.italics import EMPHASIZED, italics_are_emphasis
from accentor.synth_frontend.text.kinds.reading import match, pattern
from accentor.synth_frontend.text.lines import NEWLINES
from accentor.synth_frontend.text.pieces import CELL_END, Piece, Run

_STEP = 1000  # characters searched at a time, so that a huge line starts at once
_SPECIAL = rf"[{NEWLINES}*_`~\[\]\\&<\x1b]|!\["
# What lies between two marks: not too much, and no blank line.
_INSIDE = r"(?:(?!\n\s*\n|\r\r)[\s\S]){1,500}?"
_TARGET = r"""\]\((?:[^\s()]|\([^\s()]{0,200}\)){0,2000}(?:\s+["'][^\n]{0,200}?["'])?\)"""
_LABEL = r"(?:[^\[\]]|\[[^\[\]]{0,200}\]){0,300}?"
_PAIRS = {
    "*": (
        rf"(?P<open>\*\*\*(?![\s*])){_INSIDE}(?<![\s*])(?P<close>\*\*\*)",
        rf"(?<![\w*])(?P<open>\*\*)(?!\s|\*\*){_INSIDE}(?<!\s)(?P<close>\*\*)(?!\*)",
        rf"(?<![^\W_])(?P<open>\*)(?![\s*]){_INSIDE}(?<![\s*])(?P<close>\*)(?![^\W_]|\*(?!\*))",
    ),
    "_": (
        rf"(?<!\w)(?P<open>__)(?![\s_]){_INSIDE}(?<!\s)(?P<close>__)(?!\w)",
        rf"(?<!\w)(?P<open>_)(?![\s_]){_INSIDE}(?<![\s_])(?P<close>_)(?!\w)",
    ),
    "~": (rf"(?P<open>~~)(?![\s~]){_INSIDE}(?P<close>~~)",),
    "[": (
        rf"(?P<open>\[){_LABEL}(?P<close>{_TARGET})",
        r"(?<![\w\]])(?P<open>\[)[^\W\d][^\[\]]{0,200}(?P<close>\]\[[\w -]{0,50}\])",
    ),
    "!": (rf"(?P<open>!\[){_LABEL}(?P<close>{_TARGET})",),
}
_EMPHATIC = ("*", "_", "***")
_CODE = r"(?<!`)(``?)([^`\r\n']{1,500}|[^`\r\n]{1,80})\1(?!`)"
_ESCAPE = r"\\([*_`\[\]#~|<>!().+-])"
_TERMINAL_CODE = r"\x1b\[[\d;?]{0,30}[A-Za-z]"
_ENTITY = r"&(?:[A-Za-z]{2,8}|#\d{1,6}|#x[\dA-Fa-f]{1,5});"


class InlineReader:
    """Markup may open on one line and close on the next, so one reader serves the whole text."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._closers: dict[int, int] = {}  # where each awaited closing mark starts and ends
        self._emphasis_end = 0
        self.text_end = 0  # of the last line, without spaces or a hyphen that breaks a word
        self.next_line = 0

    def line(self, start: int, literal: bool, has_cells: bool) -> Iterator[Piece]:
        text, at = self._text, start
        special = pattern(f"[{NEWLINES}]" if literal else _SPECIAL + r"|\|" * has_cells)
        while True:
            space = pattern(r"\s").search(text, at + _STEP)
            limit = space.end() if space else len(text)
            while found := special.search(text, at, limit):
                if found[0] in NEWLINES:
                    yield from self._last_run(at, found.start())
                    return
                yield from self._run(at, found.start())
                if found[0] == "|":
                    yield CELL_END
                    at = found.end()
                    continue
                runs, at = self._markup(found.start())
                yield from runs
            if limit == len(text):
                yield from self._last_run(at, limit)
                return
            yield from self._run(at, limit)
            at = max(at, limit)

    def _last_run(self, start: int, end: int) -> Iterator[Run]:
        text = self._text
        self.next_line = end + 1 + text.startswith("\r\n", end)
        last = text[start:end].rstrip()
        breaks_word = last[-1:] in ("-", "\u00ad") and last[-2:-1].isalnum()
        self.text_end = start + len(last) - breaks_word
        yield from self._run(start, self.text_end)

    def _run(self, start: int, end: int) -> list[Run]:
        if start >= end:
            return []
        return [Run(self._text[start:end], range(start, end + 1), self._pins(start))]

    def _pins(self, at: int) -> Pins:
        return EMPHASIZED if at < self._emphasis_end else NO_PINS

    def _markup(self, at: int) -> tuple[list[Run], int]:
        """The runs for what may be markup at `at`, and where it ends."""
        text = self._text
        if at in self._closers:
            return [], self._closers.pop(at)
        for source in _PAIRS.get(text[at], ()):
            if found := match(source, text, at):
                return [], self._open(found)
        if text[at] == "`" and (found := match(_CODE, text, at)):
            return self._run(*found.span(2)), found.end()
        if text[at] == "\\" and (found := match(_ESCAPE, text, at)):
            return self._run(*found.span(1)), found.end()
        if text[at] == "\x1b" and (found := match(_TERMINAL_CODE, text, at)):
            return [], found.end()
        if text[at] == "<" and (html := read_html(text, at)):
            end, parts_words = html
            return [Run(" ", (at, end))] * parts_words, end
        if text[at] == "&" and (found := match(_ENTITY, text, at)):
            from html import unescape

            if len(character := unescape(found[0])) == 1:
                return [Run(character, found.span(), self._pins(at))], found.end()
        return self._run(at, at + 1), at + 1

    def _open(self, found: re.Match[str]) -> int:
        self._closers[found.start("close")] = found.end("close")
        text, (start, end) = self._text, found.span()
        before = re.split(r"\n\s*\n", text[max(0, start - 40) : start])[-1]
        after = re.split(r"\n\s*\n", text[end : end + 40])[0]
        italic = text[found.end("open") : found.start("close")]
        if found["open"] in _EMPHATIC and italics_are_emphasis(italic, before, after):
            self._emphasis_end = max(self._emphasis_end, found.end())
        return found.end("open")
