"""Fractions, and other numbers with a slash between them."""

from __future__ import annotations

import unicodedata

from accentor.synth_frontend.model import Kind
from accentor.synth_frontend.text.kinds.arithmetic import is_term_of_equation
from accentor.synth_frontend.text.kinds.number_words import (
    cardinal,
    decimal,
    integer,
    ordinal,
    plural,
)
from accentor.synth_frontend.text.kinds.reading import (
    Reading,
    Said,
    behind,
    is_cue,
    is_cue_near,
    match,
    say,
    table,
    whole,
    word_after,
    word_before,
)

VULGAR = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"
_FRACTION = (
    rf"(?:(?P<units>\d{{1,3}})(?:[ -]|(?=[{VULGAR}])))?"
    rf"(?:(?P<vulgar>[{VULGAR}])|(?P<over>[1-9]\d?/[1-9]\d{{0,3}})(?:(?:st|nd|rd|th)s?\b)?)"
    r"(?![\d/]|\.\d|[- ]bit\b)"
)
_SLASHED = r"(\d{1,4}|\d\d?\.\d\d?(?=/(?:4|5|10|20|100)\b))/(\d{1,4})(?![\w/]|[.,]\d)"
_METER = (
    r"\d\d?/(?:[248]|16) (?:time|meter|metre|signature|rhythm|waltz|groove)\b(?<!1/2 time)"
    r"|(?<=in )4/4\b(?! [a-z])"
)
_USUAL_DENOMINATORS = frozenset({*range(2, 11), 12, 16, 32, 64})
_NAMED = {2: ("half", "halves"), 4: ("quarter", "quarters")}


def fraction_words(numerator: int, denominator: int, units: str = "") -> list[Said]:
    """With `units`, a mixed number: "two and a half"."""
    if denominator < 2:
        return cardinal(numerator) + say("over") + cardinal(denominator)
    if denominator in _NAMED:
        share = say(_NAMED[denominator][numerator != 1], Kind.NUMBER)
    else:
        share = ordinal(cardinal(denominator))
        share = share[1:] if share[0].text == "one" else share
        share = share if numerator == 1 else plural(share)
    if not units:
        return cardinal(numerator) + share
    article = say("an" if share[0].text.startswith("e") else "a")
    return (
        integer(units) + say("and") + (article if numerator == 1 else cardinal(numerator)) + share
    )


def fraction(text: str, at: int) -> Reading | None:
    """Only a proper fraction is taken for one, and not "70/100"."""
    found = match(_FRACTION, text, at)
    if not found:
        return None
    terms = found["over"] or unicodedata.normalize("NFKC", found["vulgar"]).replace("⁄", "/")
    numerator, denominator = map(int, terms.split("/"))
    if numerator >= denominator or (numerator > 1 and denominator not in _USUAL_DENOMINATORS):
        return None
    if found[0] in ("1/2", "½") and word_after(text, found.end()) in ("a", "an"):
        return whole(found, say("half", Kind.NUMBER))
    return whole(found, fraction_words(numerator, denominator, found["units"] or ""))


def slashed_pair(text: str, at: int) -> Reading | None:
    """What is no fraction: "24/7", a rating of "4/5 stars", a pressure of "120/80"."""
    found = match(_SLASHED, text, at) or match(r"24/7/365\b", text, at)
    if not found:
        return None
    if found[0] in table("idioms"):
        return whole(found, say(table("idioms")[found[0]][0], Kind.NUMBER))
    first, second = found.groups()
    if "." in first:
        link = "out of" if float(first) <= int(second) else "over"
        return whole(found, decimal(first) + say(link) + integer(second))
    if match(r"[- ]bit\b", text, found.end()):
        return whole(found, integer(first) + say("or") + integer(second))
    if is_cue("odds", word_after(text, found.end())) or behind(r"\bodds (?:of|are|at) ", text, at):
        return whole(found, integer(first) + say("to") + integer(second))
    is_meter = match(_METER, text, at) and not behind(r"\bwork(?:s|ed|ing)? ", text, at)
    if is_meter or (is_cue_near("music", text, *found.span()) and _is_meter(text, at)):
        return whole(found, integer(first) + integer(second))
    rated = is_cue("ratings", word_before(text, at).rstrip(":")) or is_cue(
        "ratings", word_after(text, found.end())
    )
    rated = rated or bool(behind(r"[★☆⭐] ?\(?", text, at))
    rated = rated or _is_tally(text, found.end())
    if not rated and fraction(text, at):
        return None
    if "0" in (first[0], second[0]) and not rated:
        return whole(found, integer(first) + integer(second))
    is_share = int(first) <= int(second) and not is_term_of_equation(text, at)
    link = "out of" if rated or is_share else "over"
    return whole(found, integer(first) + say(link) + integer(second))


def _is_tally(text: str, end: int) -> bool:
    """Things that come whole are counted, not divided: "3/12 files"."""
    following = word_after(text, end)
    return is_cue("indivisible", following) or is_cue("tallied", following)


def _is_meter(text: str, at: int) -> bool:
    return bool(
        match(r"\d\d?/[248]\b(?! of)", text, at) and behind(r"\b(?:in|is|of|to) ", text, at)
    )
