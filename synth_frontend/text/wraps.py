"""Tells a line that was wrapped from one that its author ended."""

from __future__ import annotations

import re

from accentor.synth_frontend.text.incoming import Incoming
from accentor.synth_frontend.text.kinds.reading import behind, is_cue, match
from accentor.synth_frontend.text.lines import Line, Role

_SHORT_LINE = 50  # characters; text is seldom wrapped narrower
_LONG_LINE = 140  # or wider
_HARD_BREAK = r"  \r?\n"  # of Markdown
_ENTRY_WITH_VALUE = r"\**[A-Z][\w '()/-]{1,40}(?:\**:\** | = )\S"  # "Cook time: 5 minutes"
_ENTRY = r"([A-Z\d¼½¾⅓⅔][^\r\n]{0,34}(?<=[\w)]))(?=[ \t]*(?:[\r\n]|\Z))"
_BREAK = r"[ \t]*(?:\r\n|\r|\n)[ \t]*"
_NEXT_ENTRY = _BREAK + _ENTRY
_FIELD = r"[A-Z][A-Za-z-]{1,15}: "  # "Subject: "
_CONTACT = r"(?:Tel|Phone|Fax|Mobile|Cell|E-?mail|Web)\.?: "
_LEADERS = r"(?:\. ?){4} *\d{1,4}"  # in a table of contents
_MARGIN = 12  # characters by which the next line shows that wrapping did not end this one
_ABOVE, _BELOW = 200, 100  # characters in view


def joint_between(source: Incoming, line: Line, end: int, next_start: int) -> str | None:
    """What stands for a line break: a space, a hyphen or nothing. None ends the sentence."""
    above = source.before(next_start, _ABOVE)
    start, end = (place - next_start + len(above) for place in (line.start, end))
    if end <= 0:
        return " "
    if (
        above[end] not in "-\u00ad"
        and above[end - 1].isalpha()
        and source.ahead(next_start, 1).islower()
    ):
        return " "  # as most lines end
    may_be_title = end - start <= _SHORT_LINE and above[end - 1] not in ".?!"
    below = source.ahead(next_start, _BELOW, r"\n.*\n" if may_be_title else r"\s")
    if line.role is Role.POINT and not below[:1].islower():
        return None
    if stands_alone(above + below, start, end, len(above)):
        return None
    return hyphen_or_space(above + below, end, len(above))


def stands_alone(text: str, start: int, end: int, next_start: int) -> bool:
    """Whether the line from `start` to `end` is a title, a header or the like, with no stop."""
    is_short = start >= 0 and end - start <= _SHORT_LINE
    if match(_CONTACT, text, next_start) or (is_short and _is_in_column(text, start)):
        return True
    if text[end - 1].isdigit() and behind(_LEADERS, text, end):
        return True
    following = match(r"[A-Z][a-z]+\b|A(?= )", text, next_start)
    if not following:
        return False
    if is_short and match(_FIELD, text, start) and match(_FIELD, text, next_start):
        return True
    last = behind(r"([\w%]+)[*_)]*", text, end)
    if not last or is_cue("function-words", last[1]):
        return False
    if end - start > _LONG_LINE or match(_HARD_BREAK, text, end):
        return True
    if start < 0 or text[start].islower():
        return False
    if match(_ENTRY_WITH_VALUE, text, start) and (
        is_short or match(_ENTRY_WITH_VALUE, text, next_start)
    ):
        return True
    is_title = following[0] in ("Mr", "Mrs", "Ms", "Dr", "Prof")
    starts_sentence = is_cue("starters", following[0]) and not is_title
    if not is_short:  # a line of verse, but no wrapped line of a title
        return starts_sentence and last[1].islower() and text[start].isupper()
    return starts_sentence or _is_heading(text, start, end, following)


def _is_heading(text: str, start: int, end: int, following: re.Match[str]) -> bool:
    """Its words have capitals, and the word that follows would have fitted after them."""
    words = [word for word in text[start:end].split() if not is_cue("function-words", word)]
    if len(words) < 2 or any(word[0].islower() for word in words):
        return False
    width = end - start + len(following[0]) + _MARGIN
    next_line = text[following.start() : following.start() + width].splitlines()[0]
    return len(next_line) == width


def _is_in_column(text: str, start: int) -> bool:
    """Three short lines running, each with a capital or a number: an address, a shopping list."""
    below = match(_ENTRY + _NEXT_ENTRY + f"(?:{_NEXT_ENTRY})?", text, start)
    above = behind(rf"(?m:^)[ \t]*{_ENTRY}{_BREAK}", text, start) if below else None
    entries = [entry for lines in (above, below) if lines for entry in lines.groups() if entry]
    return len(entries) > 2 and not any(is_cue("function-words", e.split()[-1]) for e in entries)


def hyphen_or_space(text: str, end: int, next_start: int) -> str:
    if text[end : end + 1] == "\u00ad":
        return ""
    if text[end : end + 1] != "-":
        return " "
    head, tail = behind(r"[^\W\d_]+", text, end), match(r"[^\W\d_]{1,40}", text, next_start)
    return "" if head and tail and is_split_word(head[0].lower(), tail[0]) else "-"


def is_split_word(head: str, tail: str) -> bool:
    """As in "exam-ple", but not "well-known"."""
    from accentor.synth_frontend.words.dictionary import lookup  # most text never needs it here

    if not tail.islower() or not lookup(head + tail) or lookup(f"{head}-{tail}"):
        return False
    return (
        not all(len(half) > 2 and lookup(half) for half in (head, tail))
        or is_cue("syllables", head)
        or is_cue("syllables", tail)
    )
