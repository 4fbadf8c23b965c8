"""Gives punctuation one spelling, and decides whether it opens or closes."""

from __future__ import annotations

from typing import NamedTuple

from accentor.synth_frontend.text.kinds.reading import match

_CLUSTER = (
    r"(?P<stop>(?<=\w)\.(?= \. \. \. [A-Z]))"  # the ellipsis belongs to the next sentence
    r"|(?P<ellipsis>\[(?:\.\.\.|…)\]|\.(?: ?\.){2,}|\.\.|…+\.?)"
    r"|(?P<cry>[?!‽]+)"
    r"|(?P<dash>--+|[—–]+)"
    r"""|[-.,;:|·/()\[\]"']"""
)
_QUOTES = "\"'"


class Punctuation(NamedTuple):
    end: int
    mark: str  # as in `Word.before` and `Word.after`; empty where it means nothing
    opens: bool = False


def read_punctuation(text: str, at: int, open_quotes: set[str]) -> Punctuation | None:
    """The punctuation at a place, if any. It keeps `open_quotes` up to date."""
    if text[at] in ",;:" or (text[at] == "." and "." not in text[at + 1 : at + 3]):
        return Punctuation(at + 1, text[at])
    found = match(_CLUSTER, text, at)
    if not found:
        return None
    written, end = found[0], found.end()
    previous, following = text[at - 1 : at] or " ", text[end : end + 1] or " "
    if found["ellipsis"]:
        return Punctuation(end, "…")
    if found["cry"]:
        asks, exclaims = written.strip("!") != "", written.strip("?") != ""
        return Punctuation(end, "?" * asks + "!" * exclaims)
    if found["dash"]:
        joins = written == "–" and previous.isalnum() and following.isupper()
        return Punctuation(end, "-" if joins else "—")
    if written == "-":
        return Punctuation(end, _hyphen(previous, following))
    if written == "/" and previous != " ":
        return None
    if written in "|·/":  # between the cells of a table, or the links of a footer
        return Punctuation(end, "," if following == " " and end + 1 < len(text) else "")
    if written in _QUOTES:
        opens = _quote_opens(previous, following, written in open_quotes)
        (open_quotes.add if opens else open_quotes.discard)(written)
        return Punctuation(end, written, opens)
    return Punctuation(end, written, written in "([")


def _hyphen(previous: str, following: str) -> str:
    if previous != " ":
        return "-"
    return "—" if following == " " else ""


def _quote_opens(previous: str, following: str, is_open: bool) -> bool:
    may_close = previous not in " (["
    may_open = following not in " ,;:?!)]" and not (may_close and following == ".")
    if may_open == may_close:
        return not is_open and not (may_close and previous.isalnum() and not following.isalnum())
    return may_open
