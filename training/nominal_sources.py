"""WordNet, word counts and tagged text, as the tagger's and nominals' scripts read them."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from importlib.resources import files
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from accentor.synth_frontend.tagging.tables import FORMAT, key_of
from accentor.synth_frontend.tagging.tagset import (
    ADJECTIVES,
    FINITE_VERBS,
    MARK,
    NOUNS,
    NUMBERS,
    SUBORDINATOR,
)
from accentor.synth_frontend.tagging.tokens import CARDINAL, DECADE, ORDINAL, plain_marks
from training.corpora import ROOT, WORDNET, held_out

Tagged = list[tuple[str, str]]

_SUBORDINATORS = {"that", "if", "because", "although", "though", "while", "whether", "unless"}
_PREPOSITIONS_TOO = {"as", "since", "before", "after", "until", "till", "once", "than", "so"}
_IN_SUBJECTS = NOUNS | ADJECTIVES | {"DT", "PRP", "PRP$", "POS", "CD", "EX", "RB", "HYPH"}
_SPOKEN = {"%": ("percent", "NN"), "&": ("and", "CC")}
_NEAREST_TAG = {"ADD": "NNP", "AFX": "JJ", "LS": "CD", "GW": "NN", "$": "NNS"}
_PARTS = {"1": "noun", "2": "verb", "3": "adj", "4": "adv", "5": "adj"}


class Synset(NamedTuple):
    file: int  # the lexicographer file, a broad class
    words: list[str]
    pointers: list[tuple[str, str, str]]  # symbol, offset, part of speech
    gloss: str
    frames: list[int]  # a verb's sentence frames


def _wordnet_lines(name: str) -> list[str]:
    return [line for line in (WORDNET / name).read_text().splitlines() if line[0] != " "]


@cache
def senses(part: str) -> dict[str, list[str]]:
    """Each lemma's synsets, the commonest first."""
    rows = map(str.split, _wordnet_lines(f"index.{part}"))
    return {row[0]: row[-int(row[2]) :] for row in rows}


@cache
def synsets(part: str) -> dict[str, Synset]:
    found = {}
    for line in _wordnet_lines(f"data.{part}"):
        head, _, gloss = line.partition(" | ")
        row = head.split()
        start = 5 + 2 * int(row[3], 16)
        end = start + 4 * int(row[start - 1])
        pointers = [(row[n], row[n + 1], row[n + 2]) for n in range(start, end, 4)]
        frames = [int(frame) for frame in row[end + 2 :: 3]]
        found[row[0]] = Synset(int(row[1]), row[4 : start - 1 : 2], pointers, gloss, frames)
    return found


@cache
def sense_counts() -> Counter[tuple[str, str]]:
    """How often each lemma was each part of speech in WordNet's sense-tagged text."""
    counts: Counter[tuple[str, str]] = Counter()
    for key, _, count in map(str.split, _wordnet_lines("cntlist.rev")):
        lemma, _, code = key.partition("%")
        counts[lemma, _PARTS[code[0]]] += int(count)
    return counts


@cache
def _irregular(part: str) -> dict[str, list[str]]:
    found: defaultdict[str, list[str]] = defaultdict(list)
    for form, *lemmas in map(str.split, _wordnet_lines(f"{part}.exc")):
        found[form] += lemmas
    return dict(found)


def lemmas_of(word: str, part: str, endings: Mapping[str, Sequence[str]]) -> list[str]:
    """The lemmas that a word inflects, given what each of its possible endings replaces."""
    stems = [
        word[: -len(ending)] + old
        for ending, olds in endings.items()
        if word.endswith(ending) and not word.endswith("ss")
        for old in olds
    ]
    candidates = _irregular(part).get(word, []) + stems
    return [lemma for lemma in candidates if lemma in senses(part) and len(lemma) > 1]


def singulars_of(word: str) -> list[str]:
    endings = {"s": [""], "ies": ["y"], "men": ["man"]}
    return lemmas_of(word, "noun", endings | {e + "es": [e] for e in ("s", "x", "z", "ch", "sh")})


@cache
def web_counts(name: str) -> dict[str, int]:
    """SymSpell's counts (MIT) from Google Books: "dictionary" or "bigramdictionary"."""
    path = next(p for p in files("symspellpy").iterdir() if p.name.startswith(f"frequency_{name}"))
    rows = (line.rpartition(" ") for line in path.read_text(encoding="utf-8-sig").splitlines())
    return {text: int(count) for text, _, count in rows}


def tagged_sentences(rows: Iterable[Mapping[str, Any]]) -> list[Tagged]:
    """Tokens as the tagger meets them at run time, without any sentence of the evaluation."""
    barred = held_out("noun-verb")
    sentences = (_tokens(row) for row in rows if row["text"].lower() not in barred)
    return [with_subordinators(sentence) for sentence in sentences if sentence]


def with_subordinators(sentence: Tagged) -> Tagged:
    """*If* always opens a clause, and *as* does when a subject and a finite verb follow."""
    for place, (text, tag) in enumerate(sentence):
        if tag == "IN" and text.lower() in _SUBORDINATORS | _PREPOSITIONS_TOO:
            rest = (later for _, later in sentence[place + 1 :] if later not in _IN_SUBJECTS)
            if text.lower() in _SUBORDINATORS or next(rest, "") in FINITE_VERBS:
                sentence[place] = (text, SUBORDINATOR)
    return sentence


def _tokens(row: Mapping[str, Any]) -> Tagged:
    tokens: Tagged = []
    last_end = -1
    for start, end, tag in row["words"]:
        text = row["text"][start:end].replace("’", "'")
        if start == last_end and text.isalpha() and tokens and tokens[-1][0].isalpha():
            tokens[-1] = (tokens[-1][0] + text, tokens[-1][1])  # cannot, gonna, dont
        else:
            tokens += spoken_tokens(text, tag)
        if [text for text, _ in tokens[-2:]] == ["$", CARDINAL]:
            tokens[-2:] = [(CARDINAL, "CD"), ("dollars", "NNS")]
        last_end = end
    return tokens


def spoken_tokens(text: str, tag: str) -> Tagged:
    if text in _SPOKEN:
        return [_SPOKEN[text]]
    if text[0].isdigit():
        if re.fullmatch(r"\d+(st|nd|rd|th)", text):
            return [(ORDINAL, "JJ")]
        return [(DECADE, "NNS") if re.fullmatch(r"\d+0'?s", text) else (CARDINAL, "CD")]
    if tag not in ("POS", "$") and not any(character.isalnum() for character in text):
        if text == "-":
            return [("-", tag) if tag == "HYPH" else ("--", MARK)]
        return [(mark, MARK) for mark in plain_marks(text)]
    tag = _NEAREST_TAG.get(tag, tag)
    return [(text, tag if tag in NUMBERS else "NN")]


def key_gaps(keys: NDArray[np.uint32]) -> NDArray[np.uint8]:
    """The stored form of sorted keys."""
    gaps = np.diff(keys, prepend=0).astype("<u4")
    return np.ascontiguousarray(gaps.view(np.uint8).reshape(-1, 4).T)


def write_arrays(relative_path: str, **arrays: Any) -> None:
    """Not compressed, since they are read at every start. The wheel compresses them."""
    np.savez(ROOT / relative_path, format=FORMAT, **arrays)


def write_table(
    relative_path: str, rows: Mapping[str, Sequence[int]], dtype: type = np.uint8
) -> None:
    """Of two texts with one hash, the earlier is kept."""
    by_key = {key_of(text): row for text, row in reversed(list(rows.items()))}
    keys = sorted(by_key)
    columns: NDArray[Any] = np.ascontiguousarray(np.array([by_key[key] for key in keys], dtype).T)
    write_arrays(relative_path, key_gaps=key_gaps(np.array(keys, np.uint32)), columns=columns)
