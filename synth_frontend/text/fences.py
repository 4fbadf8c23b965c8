"""Finds how little text after a likely end of a sentence is enough to be sure of it.

No rule is shown more than that, so a sentence is read alike whether or not more has arrived.
"""

from __future__ import annotations

from typing import NamedTuple

from accentor.synth_frontend.text.kinds.reading import (
    AUTHORED,
    behind,
    is_cue,
    match,
    pattern,
    table,
)

WORD_START = rf"""["'(\[]{{0,4}}[A-Za-z0-9{AUTHORED}]"""

_CLOSERS = r"""["')\]]{0,4}(?:\[\d+\]|[⁰¹²³⁴-⁹]){0,4}"""
_STOP = rf"(?P<mark>[.?!…])(?P<closers>{_CLOSERS}) (?={WORD_START})"
_TITLES = ("Mr", "Mrs", "Ms", "Dr", "Prof", "I", "A")
_SOME_WORDS = r"""(?:[^ ]+ ){{0,{}}}?[^ ]*?[a-z]{{4}}[.?!]["']? ["A-Z]|(?:[^ ]+ ){{{}}}"""
_NAME_AND_VERB = _SOME_WORDS.format(3, 5)  # "Is it?" Mr. Tom Lee asked
_LONG_READING = _SOME_WORDS.format(8, 10)  # Jan. 5, 2020 - Feb. 6, 2021


class Fence(NamedTuple):
    start: int  # of what may be the next sentence
    view_end: int


def next_fence(text: str, at: int, end: int) -> Fence | None:
    """The first fence from `at`, if all that it needs lies before `end`."""
    stop = pattern(_STOP).search(text, at, end)
    if not stop:
        return None
    start = stop.end()
    first = match(WORD_START, text, start)
    assert first
    is_capital = first[0][-1].isupper()
    may_be_reported = stop["closers"] and stop["mark"] != "."
    is_plain = not may_be_reported and _is_plain_end(text, stop.start(), stop["mark"])
    if is_plain and is_capital:
        return Fence(start, first.end())
    word = pattern(r"(.\w*+)\W").match(text, first.end() - 1, end)
    if not word:
        return None
    if is_cue("starters", word[1]) and word[1] not in _TITLES and (is_capital or is_plain):
        return Fence(start, word.end())
    words = pattern(_NAME_AND_VERB if is_capital else _LONG_READING).match(text, start, end)
    return Fence(start, words.end()) if words else None


def ends_in_stop(text: str) -> bool:
    """Whether a lull after this text ends a sentence: not after "Dr." or "e.g."."""
    stop = behind(r"""([.?!…])[\])"'”’»]*\s*""", text, len(text))
    if not stop or stop[1] != ".":
        return bool(stop)
    word = behind(r"[A-Za-z.]+", text, stop.start())
    uses = table("abbreviations").get(word[0].lower(), [])[::2] if word else []
    return not (word and ("link" in uses or ("title" in uses and word[0][0].isupper())))


def _is_plain_end(text: str, end: int, mark: str) -> bool:
    """Nothing before the mark can be an abbreviation, an initial or a name with its own mark."""
    word = text[max(0, end - 20) : end].rpartition(" ")[2].lstrip("\"'([").lower()
    if mark != ".":
        return mark != "…" and not is_cue("exclaimed-names", word)
    if word[-1:].isdigit() or word[-1:] in (")", '"', "%", AUTHORED.lower()):
        return True
    is_word = len(word) > 1 and word[-1].isalpha() and "." not in word
    is_short = word in table("abbreviations") or word in table("months")
    return is_word and not (is_short or word.title() in table("weekdays"))
