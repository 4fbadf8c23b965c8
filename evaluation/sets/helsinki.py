"""The Helsinki Prosody Corpus: its dev part, and an earlier labelling of its train part."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from evaluation.sets.items import listed
from evaluation.sets.sources import EARLIER_HELSINKI, HELSINKI
from training.corpora import Row


def measuring() -> Iterator[Row]:
    """Each word is its span, its prominence and the boundary after it, both from 0 to 2."""
    sentences = dev_sentences()
    return (sentences[int(number)] for number in listed("prominence"))


def breaks() -> Iterator[Row]:
    measured = {row["text"] for row in measuring()}
    return (row for row in dev_sentences() if row["text"] not in measured)


def earlier_prominence() -> Iterator[Row]:
    for text in EARLIER_HELSINKI.texts(EARLIER_HELSINKI.paths("data")):
        yield sentence(text.splitlines(), labels=1)


def dev_sentences() -> list[Row]:
    blocks = HELSINKI.text("data/dev.txt").split("<file>")[1:]
    return [sentence(block.splitlines()[1:], labels=2) for block in blocks]


def sentence(lines: Iterable[str], labels: int) -> Row:
    """From a token on each line, with its labels after it."""
    text, words = "", []
    for token, *fields in (line.split("\t") for line in lines if line):
        is_word = any(map(str.isalnum, token))
        text += " " * bool(text and is_word) + token
        if is_word and "NA" not in fields[:labels]:
            words.append([len(text) - len(token), len(text), *map(int, fields[:labels])])
    return {"text": text, "words": words}
