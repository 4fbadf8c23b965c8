"""References to the Bible and the Quran."""

from __future__ import annotations

import re

from accentor.synth_frontend.text.kinds.number_words import cardinal, integer, ordinal
from accentor.synth_frontend.text.kinds.reading import (
    Part,
    Reading,
    behind,
    is_cue,
    match,
    say,
    table,
    word_after,
    word_before,
)

_REFERENCE = (
    r"(?:(?P<part>[123]|I{1,3}) ?)?(?P<book>(?P<name>[A-Z][a-z]{1,13})(?P<dot>\.?))"
    r"(?: (?P<chapter>[1-9]\d{0,2})(?::(?P<verse>[1-9]\d{0,2}))?"
    r"(?!(?!ff?\b|[ab]\b)[\w%]|[:.,]\d\d\d|:\d| ?[AaPp]\.?[Mm]\b))?"
)


def scripture(text: str, at: int) -> Reading | None:
    """As in "Rom. 8:28" and "1 Corinthians 13". `data/scriptures.tsv` says what each book needs."""
    found = match(_REFERENCE, text, at)
    row = table("scriptures").get(found["name"]) if found else None
    if not found or not row:
        return None
    name, parts, needs = row
    part = found["part"] and (int(found["part"]) if found["part"].isdigit() else len(found["part"]))
    if part and part > int(parts):
        return None
    if part and needs in ("verse", "chapter"):  # "1 John 4" is no one's name
        is_read = is_cue("before-books", word_before(text, at)) and name == found["name"]
        needs = "part" if is_read and not word_after(text, found.end()).istitle() else "chapter"
    if not (found[needs] if needs != "part" else part or found["chapter"]):
        return None
    end = found.end("book" if found["chapter"] else "name")
    if found["dot"] and found["chapter"] and name == found["name"]:
        return None  # the end of a sentence
    reading = [Part(*found.span("part"), ordinal(cardinal(part)))] if part else []
    reading.append(Part(found.start("book"), end, say(name)))
    return reading + _numbers(found)


def _numbers(found: re.Match[str]) -> Reading:
    """Without the word "verse", 20:3 would sound like 23."""
    chapter, verse = found["chapter"], found["verse"]
    parts = [Part(*found.span("chapter"), integer(chapter))] if chapter else []
    if verse:
        runs_on = chapter.endswith("00") or (
            chapter[-1] == "0" and chapter != "10" and len(verse) == 1
        )
        parts.append(Part(*found.span("verse"), say("verse") * runs_on + integer(verse)))
    return parts


def verse(text: str, at: int) -> Reading | None:
    """The numbers of "Genesis 1:1", whose book has been read as an ordinary word."""
    found = match(r"(?P<chapter>\d{1,3}):(?P<verse>\d{1,3})(?![\w:]| ?[AaPp]\.?[Mm]\b)", text, at)
    if not found:
        return None
    earlier = behind(r"([A-Z][a-z]+)\.? (?:\d+:\d+(?:[-–]\d+)?(?:[-–]|[;,] | and ))*", text, at)
    is_cited = earlier and earlier[1] in table("scriptures") and earlier[0] != f"{earlier[1]}. "
    return _numbers(found) if is_cited else None
