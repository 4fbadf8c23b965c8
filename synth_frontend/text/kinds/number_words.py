"""The names of numbers, in American style: no "and" after "hundred"."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.model import Kind
from accentor.synth_frontend.text.kinds.reading import Said, say

_SMALL = say(
    "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen "
    "fifteen sixteen seventeen eighteen nineteen",
    Kind.NUMBER,
)
_TENS = say("zero ten twenty thirty forty fifty sixty seventy eighty ninety", Kind.NUMBER)
_POWERS = say(
    "thousand million billion trillion quadrillion quintillion sextillion septillion octillion "
    "nonillion decillion",
    Kind.NUMBER,
)
HUNDRED, OH, POINT = say("hundred oh point", Kind.NUMBER)
_ORDINALS = {
    "one": "first",
    "two": "second",
    "three": "third",
    "five": "fifth",
    "eight": "eighth",
    "nine": "ninth",
    "twelve": "twelfth",
}
MOST_DIGITS = 3 * (len(_POWERS) + 1)


def cardinal(number: int) -> list[Said]:
    if number < 20:
        return [_SMALL[number]]
    if number < 100:
        head, rest = [_TENS[number // 10]], number % 10
    elif number < 1000:
        head, rest = [_SMALL[number // 100], HUNDRED], number % 100
    else:
        power = (len(str(number)) - 1) // 3
        count, rest = divmod(number, 1000**power)
        head = [*cardinal(count), _POWERS[power - 1]]
    return head + cardinal(rest) if rest else head


def digits(written: str, zero: Said = _SMALL[0]) -> list[Said]:
    return [_SMALL[int(d)] if d != "0" else zero for d in written if "0" <= d <= "9"]


def integer(written: str) -> list[Said]:
    """A whole number, with or without commas; digit by digit if it is padded or has no name."""
    plain = written.replace(",", "")
    if len(plain) > MOST_DIGITS or (len(plain) > 1 and plain[0] == "0"):
        return digits(plain, OH if len(plain) <= 3 else _SMALL[0])
    return cardinal(int(plain))


def decimal(written: str) -> list[Said]:
    units, _, places = written.partition(".")
    words = integer(units) if units else []
    return [*words, POINT, *digits(places)] if places else words


def pair(number: int) -> list[Said]:
    """The second half of a year or a time: "oh five", "forty two"."""
    return [OH, _SMALL[number] if number else OH] if number < 10 else cardinal(number)


def in_pairs(number: int) -> list[Said]:
    """As years, rooms and flights are said: "nineteen oh five", "two thousand six", "one ten"."""
    high, low = divmod(number, 100)
    if not 0 < high < 100 or (high % 10 == 0 and low < 10):
        return cardinal(number)
    return cardinal(high) + (pair(low) if low else [HUNDRED])


def ordinal(words: Sequence[Said]) -> list[Said]:
    last = words[-1].text
    name = _ORDINALS.get(last) or (last[:-1] + "ieth" if last[-1] == "y" else last + "th")
    return [*words[:-1], Said(name, Kind.NUMBER)]


def plural(words: Sequence[Said]) -> list[Said]:
    last = words[-1].text
    name = last[:-1] + "ies" if last[-1] == "y" else last + ("es" if last[-1] == "x" else "s")
    return [*words[:-1], Said(name, Kind.NUMBER)]
