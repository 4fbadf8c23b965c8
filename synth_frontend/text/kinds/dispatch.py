"""Reads an ordinary word at once, and asks the rules about anything else."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import cache

from accentor.synth_frontend.text.kinds.reading import (
    Part,
    Reading,
    Rule,
    Said,
    credited,
    match,
    table,
    with_ending,
)

_ORDINARY_WORD = re.compile(
    r"(?!(?<=[a-z] )[AI]s\b|(?<=&)As\b)"
    r"(?:[A-Za-z][a-z]+|I(?=')|a(?= [A-Za-z])|(?<![\w.] )(?:I(?= [a-z])|A(?= [a-z]{4})))"
    r"""(?:'[a-z]+)?(?! - [a-z])(?=[ ,;!?)"]|[.:](?: |"|$)|$)"""
)
_ORDINARY_SIGN = re.compile(r"""[,?)]|(?:(?<! )"|"(?! ))(?!\W")|(?:\.|(?<!\))!)(?![^ "])""")


def ordinary_words(text: str, at: int, limit: int) -> list[tuple[int, int]]:
    """The places of the next words, for as long as they need no rule and only spaces part them."""
    find, short_forms, spans = _ORDINARY_WORD.match, _short_forms(), []
    while at < limit and (found := find(text, at)):
        if found[0].removesuffix("'s") in short_forms:
            break
        spans.append(found.span())
        at = found.end() + 1
        if text[at - 1 : at] != " ":
            break
    return spans


def read_at(text: str, at: int) -> Reading | None:
    """The reading of whatever starts at `at`, or None for punctuation and the unspeakable."""
    for start, end in ordinary_words(text, at, at + 1):
        return [Part(start, end, (Said(text[start:end]),))]
    if _ORDINARY_SIGN.match(text, at):
        return None
    for rule in _rules_for()(text, at):
        if reading := rule(text, at):
            if reading[-1].words and match(r"'s\b", text, reading[-1].end):
                reading = with_ending(reading, "'s")
            return credited(reading, rule.__name__.strip("_").replace("_", "-"))
    return None


@cache
def _short_forms() -> frozenset[str]:
    """What looks like an ordinary word, and may not be one."""
    units = [name for name, row in table("units").items() if row[2] == "alone"]
    ones = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
    numerals = [tens + one for tens in ("", "x", "xx", "xxx", "xl") for one in ones]
    books = [name for name, row in table("scriptures").items() if name != row[0]]
    plurals = [f"{letter}s" for letter in "BCDEFGHJKLNOPQRSTVWXYZ"]
    tables = (*table("abbreviations"), *table("months"), *table("weekdays"), *table("keys"))
    names = (*tables, *units, *numerals, "rp", "kr", "fr", "ps", "qs", "yy", "dd", "yyyy", "xxxx")
    names += ("sin", "cos", "tan")
    names += tuple(spelling.removesuffix("'s") for spelling in table("dialect"))
    return frozenset([*map(str.lower, names), *map(str.capitalize, names), *books, *plurals])


@cache
def _rules_for() -> Callable[[str, int], Sequence[Rule]]:
    """Imported late, because a sentence of ordinary words needs none of the rules."""
    from accentor.synth_frontend.text.kinds.order import rules_for

    return rules_for
