"""Chapters from headings, for a document that has no list of contents."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from accentor.documents.manuscript import ChapterStart

_PLAIN_HEADING = re.compile(
    r"""(?msx)
      ^(?:```|~~~) .*? ^(?:```|~~~) | \A---\r?\n .*? ^---
    | ^(?P<marks>\#{1,6}) [ \t]+ (?P<marked>[^\r\n]+)
    | ^(?P<underlined>\w[^\r\n]{0,100}) \r?\n (?P<rule>==+|--+) [ \t]*\r?$
    | (?: \A | \n\r?\n ) [ \t]*
      (?P<named> (?:CHAPTER|Chapter|STAVE|Stave|LETTER|Letter) [ ]
          (?: \d+ | [IVXLC]+ | [A-Z][A-Za-z-]+ ) \b (?: [.:—\ ] [^\r\n]{0,80} )?
          (?: \r?\n [^\r\n]{1,60} )?
        | (?i: prologue | epilogue | preface | introduction ) \.? ) [ \t]*
      (?= \r?\n\r?\n )
    """
)
_LEAST_BODY = 40  # characters; with fewer after it, a heading is a line of the contents


class Heading(NamedTuple):
    level: int
    title: str
    start: int
    end: int


def chapters_at(headings: Sequence[Heading]) -> list[ChapterStart]:
    """Down to the highest level that recurs: a lone heading above it is the book's title."""
    counts = Counter(heading.level for heading in headings)
    depth = min((level for level in counts if counts[level] > 1), default=min(counts, default=0))
    return [
        ChapterStart(" ".join(heading.title.split()), heading.start)
        for heading in headings
        if heading.level <= depth
    ]


def plain_chapters(text: str) -> list[ChapterStart]:
    """From Markdown's headings, or else from lines such as "CHAPTER IV."."""
    marked, named = [], []
    for found in _PLAIN_HEADING.finditer(text):
        if title := found["marked"] or found["underlined"]:
            level = len(found["marks"] or "") or 1 + found["rule"].startswith("-")
            title = re.sub(r"[*_`\\]|\s#+\s*$|\{[#.][^{}]*\}", "", title)
            marked.append(Heading(level, title, *found.span()))
        elif found["named"]:
            named.append(Heading(1, found["named"], *found.span("named")))
    following = [heading.start for heading in named[1:]] + [len(text) + _LEAST_BODY] * bool(named)
    named = [h for h, start in zip(named, following, strict=True) if start - h.end >= _LEAST_BODY]
    return chapters_at(marked or named)


def front_matter(text: str, key: str) -> str:
    """A title or an author, from the head of a Markdown file or of a Project Gutenberg text."""
    found = re.search(rf"(?im)^{key}: +(\S[^\r\n]*)", text[:2000])
    return found[1].strip("\"' ") if found else ""
