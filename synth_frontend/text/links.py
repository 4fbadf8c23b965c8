"""Links and images, in Markdown or reStructuredText, of which only the text is spoken."""

from __future__ import annotations

from typing import NamedTuple

from accentor.synth_frontend.text.cues import is_listed
from accentor.synth_frontend.text.incoming import Incoming
from accentor.synth_frontend.text.kinds.reading import behind, is_cue, match, pattern

_LONGEST_TEXT = 1000  # characters, with room for a badge's address
_LONGEST_TARGET = 2500
_TARGET = (
    r"""\(\s*(?:<[^<>\n]*>|\S*(?:\{[{%][^\n]*[%}]\}\S*)?)(?:\s+["'][^\n]*["']|\s+=\d*x\d*)?\s*\)"""
)
_REFERENCE = r"(?P<text>[^\s`<][^`<]*)(?P<target>(?<=\s)<[^<>`]+>)?`\Z"
_MOST_LEVELS = 4
_ADDRESS = r"[/#:]|\.(?:md|html?|com|org|net|io|pdf|txt|rst|png|jpe?g|svg)\b"
_INTERVAL = r"[-\d., ]+\Z|-?\w, ?-?\w\Z"
_NAME = r"[`*_]*[A-Za-z][^\[\]]+"


class Link(NamedTuple):
    text_start: int
    text_end: int
    end: int


def link_at(source: Incoming, at: int) -> Link | None:
    is_image = source.ahead(at, 1) == "!"
    start = at + is_image
    if source.ahead(start, 1) != "[":
        return None
    bracketed = _balanced(source, start, "[]", _LONGEST_TEXT)
    if not bracketed:
        return None
    text, close = bracketed[1:-1], start + len(bracketed)
    if match(r"![A-Z]+\Z", text, 0):  # one of GitHub's alerts
        return Link(start + 2, close - 1, close)
    if match(r"(?:#[\w-]*|\d\d?)\Z", text, 0) and match(
        r"_(?!\w)", source.ahead(close, 2, "[^_]"), 0
    ):
        return Link(close - 1, close - 1, close + 1)  # a footnote in reStructuredText
    before = "" if is_image else source.before(at, 20)
    if (end := _target_end(source, close, text, before)) is not None:
        is_note_mark = match(r"(?:\^\d+\^|<sup>\d+</sup>|↩\W?)\Z", text, 0)
        return Link(close - 1 if is_note_mark else start + 1, close - 1, end)
    after = source.ahead(close, 2)
    is_link = is_image or any(
        fits(text, before, after) for fits in (_is_shortcut, _is_blank, _is_emended)
    )
    return Link(start + 1, close - 1, close) if is_link else None


def reference_at(source: Incoming, at: int) -> Link | None:
    """One that has a target, or that a line's end cuts: `text <address>`_, :ref:`text <label>`."""
    previous = source.before(at, 1)
    if previous == "`" or previous.isalnum():
        return None
    inside = source.ahead(at + 1, _LONGEST_TEXT, r"`|\n[^\S\n]*\n|[.?!] [A-Z]")
    found = match(_REFERENCE, inside, 0)
    if not found or not (found["target"] or "\n" in inside):
        return None
    end = at + 1 + len(inside)
    marks = match("_*", source.ahead(end, 2, "[^_]"), 0)
    assert marks
    return (
        Link(at + 1, at + 1 + found.end("text"), end + marks.end())
        if (marks[0] or previous in (":", "}"))
        else None
    )


def _target_end(source: Incoming, at: int, text: str, before: str) -> int | None:
    """Not in code or sums: `handlers[name](event)`, `grid[row][column]`, `[0,1](inclusive)`."""
    following = source.ahead(at, 1)
    is_index = before[-1:].isalnum() or before[-1:] == "]"
    if following == "(":
        target = _balanced(source, at, "()", _LONGEST_TARGET)
        may_be_code = is_index or match(_INTERVAL, text, 0)
        if not match(_TARGET + r"\Z", target, 0):
            return None
        return None if may_be_code and not pattern(_ADDRESS).search(target) else at + len(target)
    if following == "[" and not is_index and pattern(r"[A-Za-z]|\d\.\d|^$").search(text):
        label = _balanced(source, at, "[]", _LONGEST_TEXT)
        return at + len(label) if label else None
    return at if following == "{" and not is_index else None  # pandoc's span


def _is_shortcut(text: str, before: str, after: str) -> bool:
    """Its definition may be far below, but no aside follows "see" or "the", or is a subject."""
    if not match(_NAME + r"\Z", text, 0) or is_listed("editorial", text.split()[0]):
        return False
    previous = behind(r"(\w+)\s+", before, len(before))
    leads_on = previous and (
        is_cue("prepositions", previous[1]) or is_listed("before-links", previous[1])
    )
    is_subject = behind(r"\A|[.?!] |\n[-*\s]*", before, len(before)) and match(" [a-z]", after, 0)
    is_name = previous and previous[1].islower() and text[0].isupper() and after[:1] in " .,"
    return bool(leads_on or is_subject or is_name or text[0] == "`")


def _is_blank(text: str, before: str, after: str) -> bool:
    """A part of the sentence that is left to be filled in: "Dear [Your Name],"."""
    words = pattern(r"[A-Za-z']+").findall(text)
    if not words or not match(r"[A-Za-z'’ /]+\Z", text, 0):
        return False
    is_inside = behind(r"[a-z,] ", before, len(before)) or after in ("'s", "’s")
    return bool(is_inside) and (is_listed("blanks", words[0]) or is_listed("blanks", words[-1]))


def _is_emended(text: str, before: str, after: str) -> bool:
    """An editor has changed a part of a quoted word: "[m]aybe", "walk[ed]"."""
    if before[-1:].isalpha():
        return text in ("s", "es", "ed", "ing") and bool(behind("[a-z]{3}", before, len(before)))
    return len(text) == 1 and text.isalpha() and after[:1].islower()


def _balanced(source: Incoming, start: int, brackets: str, most: int) -> str:
    """From an opening bracket to its mate, or nothing if the paragraph has none."""
    text, depth = "", 0
    bracket = rf"[\{brackets[0]}\{brackets[1]}]|\n[^\S\n]*\n"
    while depth < _MOST_LEVELS:
        # A lull after the dot in an address is no reason to speak it.
        more = source.ahead(start + len(text), most - len(text), bracket, brackets == "()")
        if not more.endswith(tuple(brackets)):
            return ""
        text, depth = text + more, depth + (1 if more[-1] == brackets[0] else -1)
        if not depth:
            return text
    return ""
