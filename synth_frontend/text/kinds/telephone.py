"""Telephone numbers, and other digits that come in groups and name no amount."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.number_words import HUNDRED, digits
from accentor.synth_frontend.text.kinds.reading import (
    Part,
    Reading,
    behind,
    followed_by,
    is_cue,
    match,
    pattern,
    say,
    words_before,
)

_NORTH_AMERICAN = (
    r"(?:1[-. ])?(?:\(\d{3}\) ?|\d{3}[-. ](?!(?<= )\d{3}\.))\d{3}[-. ]\d{4}|1-8\d\d(?=-[A-Z])"
)
_INTERNATIONAL = r"\+\d{1,3}(?:[-. ]?\(\d{1,4}\))?(?:[-. ]?\d){7,12}|0\d{2,4}(?: \d{3,6}){1,2}"
# Card, account and book numbers, and ZIP+4 codes.
_GROUPED = r"\d{4}(?: \d{4}){3}|\d{1,9}(?:-\d{1,9}){2,7}|\d{5}-\d{4}"
_LOCAL = r"[2-9]\d\d-\d{4}"
_END = r"(?!\w|[.,]\d)"
_FEWEST_DIGITS = 7


def telephone_number(text: str, at: int) -> Reading | None:
    found = match(f"(?:{_NORTH_AMERICAN}|{_INTERNATIONAL}){_END}", text, at)
    if not found and (found := match(_LOCAL + _END, text, at)):
        is_range = found[0][2] == "0" and found[0].endswith("00")  # "500-1000"
        if (is_range and not is_cued(text, at)) or behind(r"\bpp?\. ?|\bpages ", text, at):
            return None
    return digit_groups(text, *found.span()) if found else None


def grouped_digits(text: str, at: int) -> Reading | None:
    found = match(f"(?:{_GROUPED}){_END}", text, at)
    if not found:
        return None
    if sum(map(str.isdigit, found[0])) >= _FEWEST_DIGITS:
        return digit_groups(text, *found.span())
    return None


def extension(text: str, at: int) -> Reading | None:
    """As in "555-0132 x204"."""
    found = match(r"x ?(\d{2,5})\b", text, at)
    if not found or not behind(r"\d[-. ]\d{4},? ?", text, at):
        return None
    return [Part(at, at + 1, say("extension")), Part(*found.span(1), digits(found[1]))]


def is_cued(text: str, at: int) -> bool:
    """Whether a word such as "call" or "PIN" shows that digits follow."""
    before = [word.strip("().:#") for word in words_before(text, at)[-4:]]
    if before and match(r"\d{4,8},", text, at):  # "Your code, 482913, expires"
        before[-1] = before[-1].rstrip(",")
    while before and (not before[-1] or is_cue("between-cue-and-number", before[-1])):
        before.pop()
    return bool(before) and is_cue("before-digits", before[-1])


def digit_groups(text: str, start: int, end: int) -> Reading:
    """Digit by digit, with a comma after each group but the last."""
    parts = []
    for group in pattern(r"\+|\d+").finditer(text, start, end):
        words = digits(group[0]) or say("plus")
        if group[0] in ("800", "900") and group.end() - start <= len("+1 (800"):
            words = [words[0], HUNDRED]
        runs_on = group.end() == end or group[0] in ("+", "1")
        parts.append(Part(*group.span(), words if runs_on else followed_by(words, ",")))
    return parts
