"""Gathers a document's paragraphs as a reader finds them, and makes a manuscript of them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager

from accentor.documents.chapters import Heading, chapters_at
from accentor.documents.locator import Locator, spread
from accentor.documents.manuscript import ChapterStart, Manuscript, Skipped
from accentor.documents.paragraphs import Fragment, Paragraph, Setting, paragraph_pieces
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.text.pieces import (
    HEADING_END,
    ITEM_END,
    PARAGRAPH_END,
    SECTION_END,
    Piece,
    SentenceEnd,
)

NOTES_TITLE = "Notes"

_FLOURISH = "*#~§∗⁂⁕◆◇◈◊○●♠♣♦☙★✢-✧✱-❇❖❦❧"
_ORNAMENT = rf"(?:[{_FLOURISH}]\s*)+|(?:[{_FLOURISH}•·_=+—–-]\s*){{3,}}|[-~ ]*o[0O]o[-~ ]*"
_COLOUR_CODE = r"\x1b\[[\d;]*m"  # pasted from a terminal
_LONGEST_SKIPPED = 200  # characters


class Composer:
    def __init__(self, name: str, source: str | None = None) -> None:
        """Spans count into `source` if it is given, and otherwise into the words alone."""
        self.name = name
        self.warnings: list[str] = []
        self._source = source
        self._locator = None if source is None else Locator(source)
        self._body: list[Paragraph] = []
        self._notes: list[Paragraph] = []
        self._paragraphs = self._body
        self._open = Paragraph()
        self._skipped: list[Skipped] = []

    @property
    def text_so_far(self) -> str:
        """The end of the open paragraph."""
        return "".join(fragment.text for fragment in self._open.fragments[-3:])

    @property
    def has_text(self) -> bool:
        return bool(self._body or self._notes)

    def text(self, text: str, italic: bool = False) -> None:
        self._written(text, Setting.of_prose(italic))

    def code_line(self, text: str) -> None:
        """A shell's prompt is silent, as in Markdown."""
        self.text(text if self._open.fragments else text.removeprefix("$ "))

    def inline_code(self, text: str) -> None:
        self._written(text, Setting.CODE)

    def formula(self, tex: str, written: str = "") -> None:
        """`written` is its text in the source."""
        found = self._locator.find(written.strip()) if self._locator else None
        if tex := " ".join(tex.split()):
            self._open.add(Fragment(tex, Setting.TEX, found and spread(tex, found[0], found[-1])))

    def description(self, alt: str) -> None:
        """Of a picture. One letter is a drop capital, which joins its word."""
        gap = " " * (len(alt) > 1)
        self.unwritten(gap)
        offsets = self._locator.find_alt(alt) if self._locator else None
        self._open.add(Fragment(alt, Setting.PLAIN, offsets))
        self.unwritten(gap)

    def unwritten(self, text: str) -> None:
        """Words that do not stand in the source's text, such as an item's number."""
        offsets = self._locator.here(text) if self._locator else None
        self._open.add(Fragment(text, Setting.PLAIN, offsets))

    def line_break(self) -> None:
        self.unwritten("\n")

    def cell_end(self) -> None:
        self.unwritten("\t")

    def skip(self, text: str, reason: str = "") -> None:
        """Text that is silent. `check` lists it if there is a reason to give."""
        if self._locator:
            self._locator.find(text)
        if reason and re.search(r"\w", text):
            self._skipped.append(Skipped(" ".join(text.split())[:_LONGEST_SKIPPED], reason))

    def chapter(self, title: str) -> None:
        """Starts with the open paragraph, or the next that has words. The first title stays."""
        self._open.chapter = self._open.chapter or title

    def forget_chapter(self) -> None:
        """One that has had no words, such as a cover, must not lend its title to the next."""
        self._open.chapter = ""

    def end(self, end: SentenceEnd = PARAGRAPH_END, level: int = 0) -> None:
        """Ends the open paragraph. A heading has a level, from 1."""
        paragraph = self._open
        if re.fullmatch(_ORNAMENT, paragraph.text.strip()) and end in (PARAGRAPH_END, HEADING_END):
            paragraph.fragments, end, level = [], SECTION_END, 0
        if not paragraph.text.strip():
            paragraph.fragments = []
            if end is not HEADING_END and self._paragraphs:
                self._paragraphs[-1].add_end(end)
            return
        paragraph.ends, paragraph.level = [end], level
        self._paragraphs.append(paragraph)
        self._open = Paragraph()

    @contextmanager
    def note(self) -> Iterator[None]:
        """A footnote, which waits until the end so that it interrupts no sentence."""
        outer = self._paragraphs, self._open
        self._paragraphs, self._open = self._notes, Paragraph()
        yield
        self.end(ITEM_END)
        self._paragraphs, self._open = outer

    def manuscript(self, title: str = "", author: str = "", cover: bytes = b"") -> Manuscript:
        self.end()
        if self._body and self._notes:
            self._body[-1].add_end(SECTION_END)
        paragraphs = self._body + self._notes
        if not paragraphs:
            raise InputError(f"{self.name} has no words to read{self._all_skipped()}")
        pieces: list[Piece] = []
        texts: list[str] = []
        starts, length = [], 0
        for paragraph in paragraphs:
            own = list(paragraph_pieces(paragraph, length))
            starts.append((paragraph.fragments[0].offsets or [length])[0])
            pieces += [SECTION_END] * bool(paragraph.level or paragraph.chapter) + own
            texts.append(paragraph.text)
            length += len(texts[-1]) + 2
        return Manuscript(
            "\n\n".join(texts) if self._source is None else self._source,
            tuple(pieces),
            title=" ".join(title.split()),
            author=" ".join(author.split()),
            cover=cover,
            chapters=tuple(self._chapters(starts)),
            skipped=tuple(self._skipped),
            warnings=tuple(self.warnings),
        )

    def _written(self, text: str, setting: Setting) -> None:
        for part in filter(None, re.split(_COLOUR_CODE, re.sub(r"\s+", " ", text))):
            offsets = self._locator.find(part) if self._locator else None
            self._open.add(Fragment(part, setting, offsets))

    def _all_skipped(self) -> str:
        reasons = dict.fromkeys(skipped.reason for skipped in self._skipped)
        return f", but for what is silent: {', '.join(reasons)}" if reasons else ""

    def _chapters(self, starts: list[int]) -> list[ChapterStart]:
        """Those that the contents name, if there are several; otherwise the headings make them."""
        placed = list(zip(self._body, starts, strict=False))
        listed = [ChapterStart(p.chapter, at) for p, at in placed if p.chapter]
        headed = chapters_at(
            [Heading(p.level, p.text, at, at + len(p.text)) for p, at in placed if p.level]
        )
        chapters = listed if len(listed) > 1 or (listed and len(headed) < 2) else headed
        if chapters and self._notes and starts[len(self._body)] > starts[len(self._body) - 1]:
            chapters.append(ChapterStart(NOTES_TITLE, starts[len(self._body)]))
        return chapters
