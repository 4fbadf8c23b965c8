"""The English Web Treebank: its train part for fitting, and its dev and test parts to measure."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from operator import itemgetter

from evaluation.sets.items import listed
from evaluation.sets.sources import TREEBANK
from training.corpora import Row

_FOLDER = "not-to-release"


def trees() -> Iterator[Row]:
    """Each token is its text, Penn tag, head (from 1, or 0 for the root) and relation."""
    for part in ("train", "dev"):
        yield from ({"part": part, **sentence} for sentence in _sentences(part))


def tagged() -> Iterator[Row]:
    for sentence in sorted(_sentences("train"), key=itemgetter("document")):
        yield {"text": sentence["text"], "words": _spans(sentence)}


def noun_verb() -> Iterator[Row]:
    """Words that follow a noun, and could be either a noun or a verb."""
    sentences = measuring_sentences()
    for item in listed("noun-verb"):
        number, place = map(int, item.split(":"))
        *span, tag = _spans(sentences[number])[place]
        label = {"NN": "noun", "VB": "verb"}[tag[:2]]
        yield {"text": sentences[number]["text"], "span": span, "label": label}


def measuring_sentences() -> list[Row]:
    return _sentences("dev") + _sentences("test")


@cache
def _sentences(part: str) -> list[Row]:
    names = TREEBANK.text(f"{_FOLDER}/file-lists/files.{part}").split()
    documents = TREEBANK.texts([f"{_FOLDER}/sources/{name}" for name in names])
    return [
        {"document": name, **_sentence(block)}
        for name, document in zip(names, documents, strict=True)
        for block in document.split("\n\n")
        if block.strip()
    ]


def _sentence(block: str) -> Row:
    rows = (line.split("\t") for line in block.split("\n"))
    return {
        "text": block.partition("# text = ")[2].partition("\n")[0],
        "tokens": [[row[1], row[4], int(row[6]), row[7]] for row in rows if row[0].isdigit()],
    }


def _spans(sentence: Row) -> list[list[int | str]]:
    words, end = [], 0
    for text, tag, *_ in sentence["tokens"]:
        start = sentence["text"].index(text, end)
        end = start + len(text)
        words.append([start, end, tag])
    return words
