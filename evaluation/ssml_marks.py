"""How many of the marks that `--annotate` adds are right, on the gold heteronyms and compounds."""

from __future__ import annotations

import re
import warnings
from collections.abc import Sequence
from html import unescape

import accentor
from accentor.synth_frontend.alphabets import from_ipa
from evaluation.plans import Json
from evaluation.sets.catalogue import measuring_rows
from evaluation.tasks.nominals import OPENING, in_sentence
from evaluation.tasks.words import is_right_reading


def _added(text: str, element: str) -> dict[int, str]:
    """The start tag of each such element, by where its content starts in the text."""
    ssml = accentor.to_ssml(text, "polly", annotate=True, input="text")
    return {
        len(unescape(re.sub("<[^>]*>", "", ssml[: tag.start()]))): tag[0]
        for tag in re.finditer(f"<{element} [^>]*>", ssml)
    }


def _is_nearest_to_right(tag: str, row: Json) -> bool:
    syllables = from_ipa(tag.partition('ph="')[2].rstrip('">'))
    return is_right_reading([{"phones": s.phones, "stress": s.stress} for s in syllables], row)


def _report(name: str, marks: Sequence[tuple[bool, str]], wanted: int) -> None:
    for is_right, item in marks:
        if not is_right:
            print(f"  wrong: {item}")
    right = sum(is_right for is_right, _ in marks)
    print(f"{name}: {len(marks)} marks for {wanted} items ({len(marks) / wanted:.1%}), ", end="")
    print(f"{right} right ({right / len(marks):.2%})")


def heteronyms() -> None:
    rows, marks = measuring_rows("heteronyms"), []
    for row in rows:
        if tag := _added(row["text"], "phoneme").get(row["span"][0]):
            marks.append((_is_nearest_to_right(tag, row), f"{tag} in {row['text']}"))
    _report("heteronyms", marks, len(rows))


def compounds() -> None:
    rows, marks = measuring_rows("compounds"), []
    for row in rows:
        text = in_sentence(row)
        stressed = len(OPENING) if row["label"] == "left" else text.rindex(" ") + 1
        marks += [(start == stressed, row["text"]) for start in _added(text, "emphasis")]
    _report("left-stressed compounds", marks, sum(row["label"] == "left" for row in rows))


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    compounds()
    heteronyms()
