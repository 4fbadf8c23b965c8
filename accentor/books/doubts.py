"""What a producer should look at before recording: guessed words, heteronyms and skipped text."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import IO

from accentor.documents.manuscript import Skipped
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Sentence, Word
from accentor.synth_frontend.words.lexicon_formats.respeller import to_respelling
from accentor.synth_frontend.words.lexicon_formats.table import read_table

SURE_HETERONYM = 0.8  # the probability from which a reading is not listed
GUESSED, HETERONYM = "guessed", "heteronym"

_CONTEXT = 30  # characters on each side
_COUNTED_TOGETHER = ("page number", "footnote mark")
_COLUMNS = ("word", "pronunciation", "tag", "count", "why", "context", "unedited")


@dataclass(slots=True)
class Doubt:
    text: str
    why: str
    context: str
    reading: str = ""  # a respelling
    tag: str = ""
    count: int = 0
    is_possessive: bool = False


class Doubts:
    def __init__(self) -> None:
        self._found: dict[tuple[str, ...], Doubt] = {}

    def commonest_first(self) -> list[Doubt]:
        return sorted(self._found.values(), key=lambda doubt: -doubt.count)

    def note_sentence(self, sentence: Sentence) -> None:
        words = sentence.words
        for place, word in enumerate(words):
            probability = word.heteronym_probability
            if word.guessed:
                self._note_guess(word, _context(sentence, words[: place + 1]))
            elif probability is not None and probability < SURE_HETERONYM:
                text, reading = word.text.lower(), to_respelling(word.syllables)
                context = _context(sentence, words[: place + 1])
                self._count(
                    (text, reading, word.pos), Doubt(text, HETERONYM, context, reading, word.pos)
                )

    def note_skipped(self, skipped: Skipped, context: str = "") -> None:
        text, reason = skipped
        key = (reason, "" if reason in _COUNTED_TOGETHER else text)
        doubt = Doubt(_shortened(text), f"skipped: {reason}", " ".join(context.split()) or text)
        self._count(key, doubt)

    def _note_guess(self, word: Word, context: str) -> None:
        """An entry serves the possessive too, so the two are counted together."""
        stem = re.sub(r"(?i)'s?$", "", word.text).lower()
        known, is_possessive = self._found.get((stem,)), stem != word.text.lower()
        if known is None or (known.is_possessive and not is_possessive):
            reading, count = to_respelling(word.syllables), known.count if known else 0
            self._found[stem,] = Doubt(
                word.text, GUESSED, context, reading, "", count, is_possessive
            )
        self._found[stem,].count += 1

    def _count(self, key: tuple[str, ...], doubt: Doubt) -> None:
        self._found.setdefault(key, doubt).count += 1


def write_lexicon(doubts: Iterable[Doubt], file: IO[str]) -> None:
    """A row acts only once its pronunciation differs from its last cell."""
    writer = csv.writer(file)
    writer.writerow(_COLUMNS)
    for d in doubts:
        writer.writerow(
            (_as_text(d.text), d.reading, d.tag, d.count, d.why, _as_text(d.context), d.reading)
        )


def is_edited(text: str) -> bool:
    """Whether it is a list of ours in which someone has changed a row, even wrongly."""
    if _COLUMNS[-1] not in text.partition("\n")[0]:
        return False
    try:
        return bool(read_table(text, "", lambda warning: None))
    except InputError:
        return True


def _as_text(cell: str) -> str:
    """A spreadsheet would take it for a formula."""
    return f"'{cell}" if cell.startswith(("=", "+", "-", "@")) else cell


def _context(sentence: Sentence, words: list[Word]) -> str:
    """The text around the last of these words, which may not be the first with its spelling."""
    text, written = sentence.text, words[-1].written or words[-1].text
    earlier = sum((word.written or word.text) == written for word in words[:-1])
    pattern = rf"(?<!\w){re.escape(written)}(?!\w)"
    found = list(re.finditer(pattern, text.replace("’", "'")))[: earlier + 1]
    return around(text, *(found[-1].span() if found else (0, _CONTEXT)))


def around(text: str, start: int, end: int) -> str:
    """Whole words on each side of a place."""
    before, after = text[max(start - _CONTEXT, 0) : start], text[end : end + _CONTEXT]
    if start > _CONTEXT:
        before = "…" + before.partition(" ")[2]
    if end + _CONTEXT < len(text):
        after = after.rpartition(" ")[0] + "…"
    return before + text[start:end] + after


def _shortened(text: str) -> str:
    if len(text) <= _CONTEXT:
        return text
    return around(text, 0, 0) if " " in text[:_CONTEXT] else text[:_CONTEXT]
