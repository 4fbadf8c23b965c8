"""What a rule answers, and the tools that all rules share.

A rule is a function of the cleaned text and a place in it. It returns the parts that it reads
from there, or None. Its patterns are bounded, or consume what they scan, so reading stays linear.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from accentor.synth_frontend.model import Kind
from accentor.synth_frontend.resources import read_lines, read_rows

LETTER = "A-Za-zÀ-ÖØ-öø-ɏḀ-ỿəƏ"
"""The letters that can be spoken, for use inside a character class."""

AUTHORED = "Ⓐ"
"""Stands for each character of a run whose reading the author has fixed.

Cleaning leaves none in the text. It is a capital but no letter, so rules take it for a name.
"""

_CONTEXT = 60  # characters


class Said(NamedTuple):
    text: str
    kind: Kind = Kind.WORD
    after: str = ""
    rule: str = ""  # the one that read it, once `read_at` has noted that


class Part(NamedTuple):
    """The words for one stretch of the text. With none, the stretch is silent."""

    start: int
    end: int
    words: Sequence[Said]
    leads_on: bool = False  # its dot cannot end a sentence, as in "Mr."


Reading = list[Part]
Rule = Callable[[str, int], Reading | None]


@cache
def pattern(source: str) -> re.Pattern[str]:
    """Compiles on first use: an ordinary sentence needs few of the patterns."""
    return re.compile(source)


def match(source: str, text: str, at: int) -> re.Match[str] | None:
    return pattern(source).match(text, at)


def behind(source: str, text: str, at: int) -> re.Match[str] | None:
    """A match that ends at `at`."""
    return _ending(source).search(text, max(0, at - _CONTEXT), at)


@cache
def _ending(source: str) -> re.Pattern[str]:
    return re.compile(f"(?:{source})$")


def words_before(text: str, at: int) -> list[str]:
    return text[max(0, at - _CONTEXT) : at].split()


def word_before(text: str, at: int) -> str:
    """The last word with its closing punctuation, so that nothing matches across a comma."""
    found = words_before(text, at)
    return found[-1].lstrip("([\"'") if found else ""


def word_after(text: str, at: int) -> str:
    """The letters that follow one space."""
    found = match(rf" ([^\W\d_]{{1,40}}|{AUTHORED})", text, at)
    return found[1] if found else ""


def say(phrase: str, kind: Kind = Kind.WORD) -> list[Said]:
    """The words of a phrase from a rule or a table, where a lone capital is a letter's name."""
    return [
        Said(word, Kind.LETTER if word[0].isupper() and word[1:] in ("", "'s") else kind)
        for word in phrase.split()
    ]


def spell(letters: str) -> list[Said]:
    return [Said(letter, Kind.LETTER) for letter in letters if letter.isalpha()]


def followed_by(words: Sequence[Said], punctuation: str) -> list[Said]:
    return [*words[:-1], words[-1]._replace(after=punctuation)] if words else []


def with_ending(reading: Reading, ending: str) -> Reading:
    """The same, with the possessive that follows it in the text joined to its last word."""
    *rest, (start, end, (*words, owner), _) = reading
    owner = owner._replace(text=owner.text + ending)
    return [*rest, Part(start, end + len(ending), [*words, owner])]


def whole(found: re.Match[str], words: Sequence[Said]) -> Reading:
    return [Part(*found.span(), words)]


def first_reading(rules: Sequence[Rule], text: str, at: int) -> Reading | None:
    for rule in rules:
        if reading := rule(text, at):
            return reading
    return None


def credited(reading: Reading, rule: str) -> Reading:
    return [
        part._replace(words=[Said(word.text, word.kind, word.after, rule) for word in part.words])
        for part in reading
    ]


@cache
def table(name: str) -> dict[str, list[str]]:
    """A table in `data`, by its first column."""
    return {key: columns for key, *columns in read_rows(__file__, f"{name}.tsv")}


@cache
def word_lists() -> dict[str, frozenset[str]]:
    lists: dict[str, list[str]] = {}
    for line in read_lines(__file__, "cues.txt"):
        if line.startswith("["):
            current = lists.setdefault(line.strip("[]"), [])
        else:
            current += line.split()
    return {name: frozenset(words) for name, words in lists.items()}


def is_cue(name: str, word: str) -> bool:
    """Whether a word, in any case, is in the named list of `data/cues.txt`."""
    return word.lower() in word_lists()[name]


def is_cue_near(name: str, text: str, start: int, end: int) -> bool:
    """Whether a word of the named list is within a few words of a stretch, in its sentence."""
    before = pattern(r"[a-z][.?!] (?=[A-Z])").split(text[max(0, start - _CONTEXT) : start + 1])[-1]
    after = pattern(r"[.?!] (?=[A-Z])").split(text[end : end + _CONTEXT])[0]
    near = pattern(r"[a-z]+").findall(f"{before} {after}".lower())
    return not word_lists()[name].isdisjoint(near)


def is_calendar_word(word: str) -> bool:
    return word.lower() in table("months") or (
        word[:3] in table("weekdays") and (word in table("weekdays") or word.endswith("day"))
    )
