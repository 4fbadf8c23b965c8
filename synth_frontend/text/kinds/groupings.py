"""The ways in which a number's digits are grouped, and its fraction marked."""

from __future__ import annotations

from typing import NamedTuple

from accentor.synth_frontend.text.kinds.reading import (
    is_cue,
    is_cue_near,
    match,
    word_after,
    word_before,
)

NUMBER = (
    r"(?:(?:[1-9]\d?(?:,\d\d){1,8},\d{3}|[1-9]\d{0,2}(?:,\d{3}){1,40}|\d{1,18})(?:\.\d{1,18})?"
    r"|(?<![\w.])\.\d{1,18})(?!\d)"
)
"""With commas between groups, of three or as in India (1,00,000), and a decimal point."""

_WHOLE = r"([1-9]\d{0,2}(?:(['_ .])\d{3})(?:\2\d{3}){0,39})(?:([.,])(\d{1,18}))?(?!\d|['_.]\d)"
_DECIMAL_COMMA = r"(\d{1,9}),(\d\d?|(?<=\b0,)\d{1,9}|\d{5,9})(?!\d|[,.]\d)"
_MEASURED = (
    r" ?(?:[%‰°€£$]|(?:[mb]illion|percent|per cent|[kcm]m|[km]?g|m?l|m|kWh|EUR|USD|euros?|bn|mn)\b)"
)
_PUMP_PRICE = r" ?/| (?:per|an?|[mb]illion|bn|mn)\b|[mMbB]"


class Numeral(NamedTuple):
    end: int
    plain: str  # digits, and perhaps a point


def numeral_at(text: str, at: int, currency: str = "") -> Numeral | None:
    """The number that starts here. A currency before it allows more ways to write it."""
    if text[at - 1 : at] == "," and (item := match(r"(?<=\d,)\d{1,3}(?=,\d)", text, at)):
        return Numeral(item.end(), item[0])  # in a list: "5,7,101,18"
    if found := _otherwise_grouped(text, at, currency) or _with_decimal_comma(text, at, currency):
        return found
    usual = match(NUMBER, text, at)
    return Numeral(usual.end(), usual[0].replace(",", "")) if usual else None


def is_grouped_by_dots(text: str, at: int) -> bool:
    """As "1.000.000" is, though it looks like a version."""
    found = _otherwise_grouped(text, at, "")
    return found is not None and text.count(".", at, found.end) > 1


def _otherwise_grouped(text: str, at: int, currency: str) -> Numeral | None:
    """As in "1'000", "1_000", "1 000" and "1.000,50"."""
    found = match(_WHOLE, text, at)
    if not found or found[2] == found[3]:
        return None
    groups, end = found[1].split(found[2]), found.end()
    if found[2] == " " and not (currency or _is_one_number(text, at, end, groups)):
        return None
    is_lone_dot = found[2] == "." and len(groups) == 2 and not found[3]
    if is_lone_dot and not _dot_marks_thousands(text, at, end, currency):
        return None
    return Numeral(end, "".join(groups) + (f".{found[4]}" if found[4] else ""))


def _is_one_number(text: str, start: int, end: int, groups: list[str]) -> bool:
    """Spaces also stand between numbers: "100 200 300", "on May 5 300 people came"."""
    if match(r"-\d| \d{3}", text, end):
        return False
    if any(group[0] == "0" for group in groups[1:]) or (len(groups) > 2 and len(groups[0]) < 3):
        return True
    previous = word_before(text, start)
    is_name = previous.istitle() and not is_cue("starters", previous)
    if is_name or is_cue("labels", previous) or is_cue("rates", previous):  # "day 3 200 came"
        return False
    following = word_after(text, end)
    if is_cue("always-counted", following) or match(r" ?(?:[€£$]|km\b|EUR\b)", text, end):
        return True
    is_plural = match(r" [a-z]{2,}[^su\W]s\b", text, end)  # but "2 100 watt bulbs"
    is_closed = is_cue("function-words", following) or match(r"[.,;?!](?!\d)", text, end)
    return bool(is_plural or (is_closed and is_cue("before-totals", previous)))


def _dot_marks_thousands(text: str, start: int, end: int, currency: str) -> bool:
    """In "€2.500" and "10.000 people" it does, but not in "$2.500" or "€1.659 a liter"."""
    if not currency and (sign := match(r"(?:[-–][\d.]+)? ?(€|(?:EUR|euros|kr|zł)\b)", text, end)):
        currency = sign[1]
    is_sure = text[start + 1] != "." or text[end - 1] == "0"  # "12.345", "2.500"
    if not currency:
        return is_sure and is_cue("indivisible", word_after(text, end))
    is_round, is_per_unit = text.endswith("000", 0, end), match(_PUMP_PRICE, text, end)
    if not is_cue("dot-grouping-currencies", currency):
        return is_round and not is_per_unit
    is_price = is_cue_near("prices", text, start, end) and not is_cue_near(
        "exchange", text, start, end
    )
    return is_round or (not is_per_unit and (is_sure or is_price))


def _with_decimal_comma(text: str, at: int, currency: str) -> Numeral | None:
    """As in "€3,50" and "2,5 kg". With nothing to measure, "2,5" is two numbers."""
    found = match(_DECIMAL_COMMA, text, at)
    if not found or text[at - 1 : at] == ",":
        return None
    has_many_places = len(found[1]) == 1 and len(found[2]) > 4  # "3,14159"
    if not (currency or has_many_places or match(_MEASURED, text, found.end())):
        return None
    return Numeral(found.end(), f"{found[1]}.{found[2]}")
