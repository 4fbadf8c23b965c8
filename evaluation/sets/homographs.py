"""The train part of the Wikipedia homograph data, with every tenth row kept for measuring."""

from __future__ import annotations

import csv
import io
import re
from collections import defaultdict
from collections.abc import Iterator

from evaluation.sets.sources import HOMOGRAPHS
from training.corpora import Row

MEASURED_EVERY = 10
# The corpus transcribes a reading of each of these wrongly.
_MISTRANSCRIBED = ("abuses", "approximate", "document", "tear")
_SYMBOLS = """
    aɪ AY  aʊ AW  eɪ EY  oʊ OW  ɔɪ OY  ɑ AA  æ AE  ʌ AH  ə AH  ɔ AO  ɛ EH  ɚ ER  ɪ IH  i IY  ʊ UH
    u UW  ʧ CH  ʤ JH  ð DH  θ TH  ʃ SH  ŋ NG  ɡ G  h HH  j Y  ɹ R  c K
"""
_PHONES = dict(re.findall(r"(\S+) (\S+)", _SYMBOLS))


def training() -> Iterator[Row]:
    return (row for number, row in _numbered_rows() if number % MEASURED_EVERY)


def measuring() -> Iterator[Row]:
    return (row for number, row in _numbered_rows() if not number % MEASURED_EVERY)


def reading(ipa: str) -> Row:
    """Its phones, and the number from 1 of the syllable with the main stress."""
    before, after = (_phones(part) for part in ipa.rpartition("'")[::2])
    return {"phones": " ".join(before + after), "stress": 1 + sum(p[0] in "AEIOU" for p in before)}


def _phones(ipa: str) -> list[str]:
    return [_PHONES.get(s, s.upper()) for s in re.findall("|".join([*_PHONES, "[a-z]"]), ipa)]


def _table(text: str) -> Iterator[Row]:
    return csv.DictReader(io.StringIO(text), delimiter="\t")


def _numbered_rows() -> Iterator[tuple[int, Row]]:
    """Rows are numbered within each homograph's file."""
    readings: dict[str, dict[str, Row]] = defaultdict(dict)
    for entry in _table(HOMOGRAPHS.text("data/wordids.tsv")):
        readings[entry["homograph"]][entry["wordid"]] = reading(entry["pronunciation"])
    for table in HOMOGRAPHS.texts(HOMOGRAPHS.paths("data/train")):
        for number, row in enumerate(_table(table)):
            others, text = dict(readings[row["homograph"]]), row["sentence"]
            right = others.pop(row["wordid"])
            # The corpus counts bytes.
            span = [len(text.encode()[: int(row[end])].decode()) for end in ("start", "end")]
            if right not in others.values() and row["homograph"] not in _MISTRANSCRIBED:
                wrong = list(others.values())
                yield number, {"text": text, "span": span, "right": right, "wrong": wrong}
