"""Draws sentences at random from real documents.

Sentences are found here and not by the planner, so that a seed draws the same ones from every
version, and a wrong sentence end shows on the sheet.
"""

import random
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path

NOT_PROSE = re.compile(
    r"^[ \t>]*(```|~~~).*?(?:^[ \t>]*\1|\Z)|<!--.*?-->|^[ \t]*<[^>]*>[ \t]*$"
    r"|^\[[^]\n]+\]: \S+$",
    re.MULTILINE | re.DOTALL,
)
PARAGRAPH = re.compile(r"(?:^.*\S.*(?:\n|\Z))+", re.MULTILINE)
ABBREVIATION = r"(?<!\b[A-Z])(?<!\b[A-Z][a-z])(?<!\b[A-Z][a-z]{2})(?<!\.[a-z])"
LIST_NUMBER = r"(?<!\n\d)(?<!\n\d\d)(?<!^\d)"
SENTENCE_END = re.compile(
    rf"""(?:{ABBREVIATION}{LIST_NUMBER}\.|[!?])["'”’)*]*\s+(?=["'“‘(*`\[]*[A-Z])"""
    r"|\n(?=[ \t]*(?:[-*+•|]|\d+[.)]|#+)\s)"
)
TWO_WORDS = re.compile(r"[A-Za-z]\S*\s+\S*[A-Za-z]")


@dataclass(frozen=True)
class Item:
    """A sentence, at `start:end` of the passage that is planned with it."""

    genre: str
    file: str
    passage: str
    start: int
    end: int

    @property
    def text(self) -> str:
        return " ".join(self.passage[self.start : self.end].split())


def sentences(document: str) -> Iterator[tuple[str, int, int]]:
    """Each sentence of prose, in a passage of its paragraph and the one before."""
    prose = NOT_PROSE.sub(lambda block: " " * len(block[0]), document)
    previous = None
    for paragraph in PARAGRAPH.finditer(prose):
        origin = (previous or paragraph).start()
        passage = document[origin : paragraph.end()]
        cuts = [end.end() for end in SENTENCE_END.finditer(prose, *paragraph.span())]
        for start, end in zip([paragraph.start(), *cuts], [*cuts, paragraph.end()], strict=True):
            if TWO_WORDS.search(prose, start, end):
                yield passage, start - origin, end - origin
        previous = paragraph


def draw(pool: Path, size: int, seed: int, seen: Collection[str] = ()) -> list[Item]:
    """`size` different sentences, none of them `seen`, from each genre's folder in `pool`."""
    folders = sorted(path for path in pool.iterdir() if path.is_dir())
    if not folders:
        raise ValueError(f"{pool} has no folder for any genre")
    drawn = []
    for folder in folders:
        unseen = {item.text: item for item in _items(folder) if item.text not in seen}
        if len(unseen) < size:
            raise ValueError(f"{folder} has {len(unseen)} unseen sentences, not {size}")
        drawn += random.Random(f"{seed} {folder.name}").sample(list(unseen.values()), size)
    return drawn


def _items(folder: Path) -> Iterator[Item]:
    for file in sorted(path for path in folder.rglob("*") if path.is_file()):
        try:
            document = file.read_text(encoding="utf-8-sig")
        except UnicodeDecodeError:
            raise ValueError(f"{file} is not UTF-8 text") from None
        for found in sentences(document):
            yield Item(folder.name, file.relative_to(folder).as_posix(), *found)
