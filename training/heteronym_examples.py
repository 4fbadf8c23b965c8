"""Tagged sentences in which a heteronym's reading is known, from four sources."""

from __future__ import annotations

import random
import re
from collections.abc import Callable, Iterable, Iterator
from difflib import SequenceMatcher
from itertools import permutations
from typing import NamedTuple

from accentor.synth_frontend.model import Word
from accentor.synth_frontend.phones import main_stress, syllabify
from accentor.synth_frontend.resources import read_rows
from accentor.synth_frontend.words.heteronym_features import class_of
from accentor.synth_frontend.words.heteronym_table import HeteronymReading, find_heteronym, stems
from accentor.synth_frontend.words.pronounce import pronounce_words
from training.corpora import held_out, training_rows
from training.partial_plans import Row, plan_before

WORDS_PER_FRAME = 20

# The corpus often gives the adjective in "she was upset" the stress of the noun.
_MISLABELLED = r"(\b(is|are|was|were|be|being|bec[ao]mes?|gets?|more|very|so|too|\w+ly)|,) upset\b"


class Example(NamedTuple):
    source: str
    text: str
    words: list[Word]
    place: int
    sense: str


def all_examples() -> list[Example]:
    sources: dict[str, Callable[[], Iterable[Row]]] = {
        "wikipedia": _wikipedia,
        "treebank": _treebank,
        "everyday": _everyday,
        "frames": _frames,
    }
    excluded = held_out("user-cases") | held_out("heteronyms")
    examples = []
    for source, read in sources.items():
        rows = (row for row in read() if row["text"].lower() not in excluded)
        for row, sentences in plan_before(pronounce_words, rows):
            examples += [
                Example(source, row["text"], sentence.words, place, row["sense"])
                for sentence in sentences
                for place, word in enumerate(sentence.words)
                if word.span[0] == row["start"] and len(_readings(word.text)) > 1
            ]
    return examples


def _readings(text: str) -> tuple[HeteronymReading, ...]:
    heteronym = find_heteronym(text)
    return heteronym.readings if heteronym else ()


def _wikipedia() -> Iterator[Row]:
    """The corpus's readings are paired with ours so that they agree best over all."""
    for row in training_rows("heteronyms"):
        start, end = row["span"]
        ours = _readings(row["text"][start:end])
        theirs = [row["right"], *row["wrong"]][: len(ours)]
        pairing = max(permutations(ours, len(theirs)), key=lambda p: sum(map(_likeness, p, theirs)))
        if not re.search(_MISLABELLED, row["text"]):
            yield {"text": row["text"], "start": start, "sense": pairing[0].sense}


def _likeness(ours: HeteronymReading, theirs: Row) -> float:
    phones = [phone.rstrip("012") for phone in ours.phones]
    same_stress = main_stress(syllabify(ours.phones)) + 1 == theirs["stress"]
    return SequenceMatcher(None, phones, theirs["phones"].split()).ratio() + same_stress


def _treebank() -> Iterator[Row]:
    """Words whose true tag leaves only one reading. Names are too loosely tagged to count."""
    for row in training_rows("tagged"):
        for start, end, tag in row["words"]:
            readings = _readings(row["text"][start:end])
            senses = [reading.sense for reading in readings if class_of(tag) in reading.classes]
            if len(readings) > 1 and len(senses) == 1 and class_of(tag) != "M":
                yield {"text": row["text"], "start": start, "sense": senses[0]}


def _everyday() -> Iterator[Row]:
    for _, sense, sentence in read_rows(__file__, "heteronym_sentences.tsv"):
        yield _unbracketed(sentence, sense)


def _frames() -> Iterator[Row]:
    chance = random.Random(0)
    for letter, frame in read_rows(__file__, "heteronym_frames.tsv"):
        fillers = [
            (stem, reading.sense)
            for stem in stems()
            if not stem.endswith("s")
            and sorted(r.classes == "V" for r in _readings(stem)) == [0, 1]
            for reading in _readings(stem)
            if letter in reading.classes and not any(r.cues for r in _readings(stem))
        ]
        for stem, sense in chance.sample(fillers, WORDS_PER_FRAME):
            sentence = re.sub(r"(x|ch|sh)s\]", r"\1es]", frame.replace("@", stem))
            capitalized = re.sub(r"^\[.", lambda first: first[0].upper(), sentence)
            yield _unbracketed(capitalized, sense)


def _unbracketed(sentence: str, sense: str) -> Row:
    return {"text": re.sub(r"[\[\]]", "", sentence), "start": sentence.index("["), "sense": sense}
