"""Tells a hyphen that the typesetter put at a line's end from one that belongs to the word."""

from __future__ import annotations

import re
from collections.abc import Iterable

from accentor.documents.pdf_lines import BROKEN
from accentor.synth_frontend.words.dictionary import lookup


class Hyphens:
    def __init__(self, lines: Iterable[str]) -> None:
        text = "\n".join(line for line in lines if "-" in line).lower()
        self._compounds = set(re.findall(r"(?<!\w)(?=([^\W\d_]++-[^\W\d_]+))", text))

    def joint(self, line: str, following: str) -> tuple[str, int]:
        """What stands for the break between two lines, and for how many characters of the first."""
        if not re.search(rf"\w[-{BROKEN}]\Z", line):
            return ("" if line.endswith("—") else " "), 0
        head, tail = re.search(r"[^\W\d_]*(?=.\Z)", line), re.match(r"[^\W\d_]*", following)
        return "" if head and tail and self._is_one_word(head[0], tail[0]) else "-", 1

    def _is_one_word(self, head: str, tail: str) -> bool:
        """Typesetters also break names that no dictionary has, so only two words stay apart."""
        is_one_case = tail.islower() or (head + tail).isupper()
        head, tail = head.lower(), tail.lower()
        compound = f"{head}-{tail}"
        if not (head and tail and is_one_case) or compound in self._compounds or lookup(compound):
            return False
        return bool(lookup(head + tail)) or not (lookup(head) and lookup(tail))
