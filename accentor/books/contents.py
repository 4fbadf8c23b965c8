"""A book's title, author and cover, and its sentences chapter by chapter."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from accentor.documents.chapters import front_matter, plain_chapters
from accentor.documents.manuscript import ChapterStart, Manuscript
from accentor.planner import Document
from accentor.synth_frontend.decoding import decode_argument, open_input, read_bounded
from accentor.synth_frontend.model import Sentence

LARGEST_COVER_MB = 20
OPENING_TITLE = "Opening"  # of what comes before the first chapter, in a book with no title


class Credits(NamedTuple):
    title: str = ""
    author: str = ""
    cover: bytes = b""  # a picture file


def credits_of(
    document: Document, title: str = "", author: str = "", cover: Path | None = None
) -> Credits:
    """The document's own, but for those that are given."""
    if isinstance(source := document.source, Manuscript):
        own = Credits(source.title, source.author, source.cover)
    else:
        own = Credits(front_matter(document.text, "title"), front_matter(document.text, "author"))
    if cover is not None:
        with open_input(cover) as file:
            own = own._replace(cover=read_bounded(file, str(cover), LARGEST_COVER_MB))
    return Credits(
        decode_argument(title or own.title), decode_argument(author or own.author), own.cover
    )


class Contents:
    """The chapters of one or more documents. A document that has none is one itself."""

    def __init__(self, documents: Sequence[Document], title: str) -> None:
        self._starts = [_starts(d, title if len(documents) == 1 else "") for d in documents]

    def __len__(self) -> int:
        return sum(map(len, self._starts))

    def divided(
        self, planned: Iterable[Iterable[Sentence]]
    ) -> Iterator[tuple[str, Iterator[Sentence]]]:
        """Each chapter's title and sentences, from each document's sentences."""
        for sentences, starts in zip(planned, self._starts, strict=True):
            for place, group in groupby(_placed(sentences, starts), key=lambda pair: pair[0]):
                yield starts[place].title, (sentence for _, sentence in group)


def _starts(document: Document, book_title: str) -> list[ChapterStart]:
    """The first is for any words before the first chapter."""
    if isinstance(source := document.source, Manuscript):
        chapters, title = list(source.chapters), source.title
    else:
        chapters, title = plain_chapters(document.text), front_matter(document.text, "title")
    name = decode_argument(Path(document.name).stem)
    fallback = name if name and not chapters else OPENING_TITLE
    return [ChapterStart(book_title or title or fallback, 0), *chapters]


def _placed(
    sentences: Iterable[Sentence], starts: Sequence[ChapterStart]
) -> Iterator[tuple[int, Sentence]]:
    place = 0
    for sentence in sentences:
        while place + 1 < len(starts) and starts[place + 1].offset < sentence.span[1]:
            place += 1
        yield place, sentence
