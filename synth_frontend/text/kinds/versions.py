"""Numbers with several dots: versions, sections and network addresses."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.groupings import is_grouped_by_dots
from accentor.synth_frontend.text.kinds.number_words import POINT, digits, integer
from accentor.synth_frontend.text.kinds.reading import (
    Reading,
    Said,
    behind,
    is_cue,
    match,
    say,
    spell,
    whole,
    word_before,
)

_VERSION = r"(?P<v>[vV]?)(?P<number>\d{1,9}(?:\.(?:\d{1,9}|[xyz]\b)){0,9})(?!\d)"
_ADDRESS = r"(?:(?:25[0-5]|2[0-4]\d|1?\d?\d)\.){3}(?!000)\d{1,3}(?!\w|\.\d)"


def version(text: str, at: int) -> Reading | None:
    """As in "v2", "1.2.3" and "Python 3.11", which is "three point eleven"."""
    found = match(_VERSION, text, at)
    if not found or (found["v"] == "V" and "." not in found[0]):
        return None
    first, *rest = found["number"].split(".")
    first_of_range = behind(r"\d+\.\d+(?:[-–]| to | and | or |, )", text, at)
    previous = word_before(text, first_of_range.start() if first_of_range else at)
    is_cued = found["v"] or (rest and is_cue("versioned", previous))
    is_cued = is_cued or (rest and previous[:1].isupper() and text.startswith("+", found.end()))
    if not is_cued and (not (len(rest) > 1 or "x" in rest) or is_grouped_by_dots(text, at)):
        return None
    words = say("version") if found["v"] and previous.lower() != "version" else []
    words += integer(first)
    for number in rest:
        words += [POINT, *(spell(number) or integer(number))]
    return whole(found, words)


def network_address(text: str, at: int) -> Reading | None:
    found = match(_ADDRESS, text, at)
    if not found or (len(found[0]) == len("1.2.3.4") and is_cue("labels", word_before(text, at))):
        return None
    words: list[Said] = []
    for number in found[0].split("."):
        words += say("dot") + (digits(number) if len(number) > 2 else integer(number))
    return whole(found, words[1:])
