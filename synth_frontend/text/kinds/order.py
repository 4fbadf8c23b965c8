"""The order in which the rules are tried: the more particular first."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

from accentor.synth_frontend.text.kinds import (
    abbreviations,
    addresses,
    aircraft,
    arithmetic,
    citations,
    codes,
    compass,
    dates,
    dialect,
    durations,
    emoji,
    fractions,
    identifiers,
    initials,
    keys,
    money,
    numbers,
    numeric_dates,
    options,
    primes,
    ranges,
    ratings,
    roman,
    scores,
    scripture,
    slashes,
    symbols,
    telephone,
    times,
    units,
    versions,
    web,
    words,
    years,
)
from accentor.synth_frontend.text.kinds.reading import LETTER, Rule, match

# Beside each rule are the signs that may follow the first row of letters or digits, so that most
# rules are never tried, nor their patterns compiled. "a" is any letter, "0" any digit, "$" any
# currency sign, "-" either dash, "°" any degree sign and "?" any other sign beyond ASCII.
_ANY = ""
_AT_LETTER: dict[Rule, str] = {
    web.web_address: ".@:-_/%+0",
    web.path: ":",
    money.money: " .-0$",
    telephone.extension: " 0",
    ranges.dimension: " .0$",
    identifiers.masked_number: " -0",
    numeric_dates.format_mask: _ANY,
    scripture.scripture: _ANY,
    ranges.days_by_letter: "- ",
    ranges.listed_days: "/",
    ranges.days_in_lower_case: "-",
    numeric_dates.packed_month_first: "-/0",
    dialect.clipped_word: "'",
    dialect.prefixed_word: "-",
    words.censored_word: "*-",
    words.drawled_word: "-",
    words.verb_of_letters: "-",
    words.verb_in_name: "(_",
    words.stammer: "-.?",
    units.defined_unit: "/)",
    keys.key: _ANY,
    arithmetic.factorial: "!",
    arithmetic.function_of: "( ",
    initials.joined_initials: "&",
    dates.month_first_date: " .",
    dates.short_month: _ANY,
    dates.weekday: _ANY,
    years.era_before_year: " ",
    compass.compass_point: _ANY,
    addresses.party: "-",
    addresses.dotted_state: ".",
    addresses.state: _ANY,
    initials.letter_plural: _ANY,
    abbreviations.abbreviation: _ANY,
    dialect.respelled_word: _ANY,
    initials.dotted_letters: ".",
    roman.world_war: _ANY,
    roman.numeral_series: " ,-/",
    roman.roman_numeral: _ANY,
    codes.ticker: ".0",
    versions.version: "0",
    codes.formula: _ANY,
    codes.code: "0",
    words.bound_compound: "-",
    units.lone_unit: _ANY,
    initials.letter: _ANY,
    words.word: _ANY,
}
_NEED_A_CAPITAL: tuple[Rule, ...] = (
    scripture.scripture,
    ranges.days_by_letter,
    ranges.listed_days,
    numeric_dates.packed_month_first,
    dates.short_month,
    dates.weekday,
    years.era_before_year,
    compass.compass_point,
    addresses.state,
    roman.world_war,
    codes.formula,
)
_AT_DIGIT: dict[Rule, str] = {
    web.web_address: "a.@-_/%+",
    numeric_dates.numeric_date: "-/.",
    numeric_dates.packed_date: "a-",
    numeric_dates.year_and_month: "-",
    abbreviations.abbreviation: "a",
    telephone.telephone_number: " -.",
    telephone.grouped_digits: " -",
    addresses.zip_code: _ANY,
    identifiers.identifier: _ANY,
    numbers.serial_number: _ANY,
    aircraft.aircraft_model: _ANY,
    dates.day_first_date: "a -",
    numeric_dates.month_and_day: "/",
    scripture.scripture: "a ",
    scripture.verse: ":",
    times.duration: ":",
    times.short_half_day: "a:",
    times.time_of_day: "a :.",
    times.time_without_colon: "a ",
    times.ratio: ":.",
    codes.ticker: ".",
    versions.network_address: ".",
    versions.version: ".",
    money.money_after_number: "a .,'_-$",
    money.shillings: "a",
    money.small_change: "a .,'_",
    arithmetic.factorial: "!",
    compass.road_and_direction: "a ",
    durations.short_duration: "a. ",
    numbers.ordinal_number: "a,.-",
    numbers.number_with_er: "a",
    numbers.scientific_number: "a.",
    numbers.scaled_number: "a .",
    years.decade: "a',",
    years.year_of_era: _ANY,
    addresses.house_number: " ",
    codes.naming_number: _ANY,
    years.year: _ANY,
    scores.record: "-/",
    scores.score: "-",
    fractions.slashed_pair: "/.",
    primes.height: "'",
    primes.coordinate: "a.°",
    units.multiple: "a.,×",
    units.quantity: _ANY,
    codes.code: "a",
    numbers.plain_number: _ANY,
}
_AT_SYMBOL: dict[str, tuple[Rule, ...]] = {
    **dict.fromkeys(
        "-–", (times.zone_offset, arithmetic.grade_sign, arithmetic.subtraction, ranges.range_dash)
    ),
    "−": (times.zone_offset,),
    "—": (ranges.range_dash,),
    **dict.fromkeys(">▸►", (keys.menu_step,)),
    '"': (keys.menu_step, symbols.quoted_sign),
    "!": (arithmetic.factorial_of_sum,),
    "^": (arithmetic.bracketed_exponent,),
    "*": (identifiers.star_code, arithmetic.product),
    **dict.fromkeys("·∙", (arithmetic.product,)),
    "|": (arithmetic.bar,),
    **dict.fromkeys("ΘΩ", (arithmetic.function_of,)),
    "#": (identifiers.star_code, codes.color),
    **dict.fromkeys(ratings.STARS, (ratings.stars,)),
    "'": (keys.menu_step, symbols.quoted_sign, years.decade, years.short_year, words.elision),
    ".": (web.path, codes.ticker, scores.unspoken_point, units.quantity, numbers.plain_number),
    "/": (
        arithmetic.division,
        slashes.per,
        slashes.between_measures,
        web.path,
        slashes.slash_in_path,
        slashes.alternatives,
    ),
    ":": (emoji.shortcode, emoji.emoticon),
    ";": (emoji.emoticon,),
    "~": (web.path,),
    "[": (citations.citation,),
    "(": (telephone.telephone_number, arithmetic.implied_product),
    "+": (times.zone_offset, telephone.telephone_number, arithmetic.grade_sign),
    "×": (ranges.dimension,),
    **dict.fromkeys(money.SIGNS, (money.money, money.loss, money.price_level, codes.cashtag)),
    **dict.fromkeys(fractions.VULGAR, (units.quantity,)),
}
_LIKE_SIGNS = {"–": "-", "˚": "°", **dict.fromkeys(money.SIGNS, "$")}
_AT_ANY_SYMBOL: tuple[Rule, ...] = (
    symbols.symbol_in_context,
    options.short_option,
    symbols.named_symbol,
)
_BEYOND_ASCII: tuple[Rule, ...] = (
    roman.unicode_numeral,
    symbols.greek_letter,
    symbols.raised_or_lowered,
    emoji.emoji,
)


def rules_for(text: str, at: int) -> Sequence[Rule]:
    """The rules that can read something which starts here."""
    first = text[at]
    if found := match(rf"(?:([0-9]+)|[{LETTER}]+)(.?)", text, at):
        return _fitting(bool(found[1]), first.isupper(), _kind_of_sign(found[2]))
    return _AT_SYMBOL.get(first, ()) + _AT_ANY_SYMBOL + (() if first.isascii() else _BEYOND_ASCII)


def _kind_of_sign(sign: str) -> str:
    if sign.isalnum():
        return "0" if sign.isdigit() else "a"
    return _LIKE_SIGNS.get(sign) or (sign if " " <= sign <= "~" or sign in ("°", "×") else "?")


@cache
def _fitting(is_number: bool, has_capital: bool, sign: str) -> Sequence[Rule]:
    return [
        rule
        for rule, signs in (_AT_DIGIT if is_number else _AT_LETTER).items()
        if (signs == _ANY or sign in signs)
        and (is_number or has_capital or rule not in _NEED_A_CAPITAL)
    ]
