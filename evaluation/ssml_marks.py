"""How many of the marks that `--annotate` adds are right, on the gold heteronyms and compounds."""

from __future__ import annotations

import re
import warnings
from collections.abc import Sequence
from html import unescape

import accentor
from accentor.synth_frontend.alphabets import from_ipa
from training.corpora import Row, measuring_path, read_set

CARRIER = "They talked about the {}."
STRESS_COST = 3  # in wrong phones


def _added(text: str, element: str) -> dict[int, str]:
    """The start tag of each such element, by where its content starts in the text."""
    ssml = accentor.to_ssml(text, "polly", annotate=True, input="text")
    return {
        len(unescape(re.sub("<[^>]*>", "", ssml[: tag.start()]))): tag[0]
        for tag in re.finditer(f"<{element} [^>]*>", ssml)
    }


def _edit_distance(ours: Sequence[str], theirs: Sequence[str]) -> int:
    row = list(range(len(theirs) + 1))
    for i, a in enumerate(ours, 1):
        above, row = row, [i]
        for j, b in enumerate(theirs, 1):
            row.append(min(above[j] + 1, row[-1] + 1, above[j - 1] + (a != b)))
    return row[-1]


def _is_nearest_to_right(tag: str, row: Row) -> bool:
    """Dictionaries differ over small things, such as IH and AH, so no reading need match."""
    syllables = from_ipa(tag.partition('ph="')[2].rstrip('">'))
    phones = [phone.replace("IH", "AH") for each in syllables for phone in each.phones]
    stress = max((n for n, each in enumerate(syllables, 1) if each.stress == 1), default=0)
    right, *wrong = (
        _edit_distance(phones, reading["phones"].replace("IH", "AH").split())
        + STRESS_COST * (stress != reading["stress"])
        for reading in (row["right"], *row["wrong"])
    )
    return bool(right < min(wrong))


def _report(name: str, marks: Sequence[tuple[bool, str]], wanted: int) -> None:
    for is_right, item in marks:
        if not is_right:
            print(f"  wrong: {item}")
    right = sum(is_right for is_right, _ in marks)
    print(f"{name}: {len(marks)} marks for {wanted} items ({len(marks) / wanted:.1%}), ", end="")
    print(f"{right} right ({right / len(marks):.2%})")


def heteronyms() -> None:
    rows, marks = read_set(measuring_path("heteronyms")), []
    for row in rows:
        if tag := _added(row["text"], "phoneme").get(row["span"][0]):
            marks.append((_is_nearest_to_right(tag, row), f"{tag} in {row['text']}"))
    _report("heteronyms", marks, len(rows))


def compounds() -> None:
    rows, marks = read_set(measuring_path("compounds")), []
    for row in rows:
        text = CARRIER.format(row["text"])
        stressed = CARRIER.index("{") if row["label"] == "left" else text.rindex(" ") + 1
        marks += [(start == stressed, row["text"]) for start in _added(text, "emphasis")]
    _report("left-stressed compounds", marks, sum(row["label"] == "left" for row in rows))


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    compounds()
    heteronyms()
