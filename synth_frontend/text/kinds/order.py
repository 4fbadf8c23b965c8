"""The order in which the rules are tried: the more particular first."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.text.kinds import (
    abbreviations,
    addresses,
    arithmetic,
    codes,
    compass,
    dates,
    durations,
    emoji,
    fractions,
    identifiers,
    initials,
    keys,
    money,
    numbers,
    primes,
    ranges,
    ratings,
    roman,
    scores,
    scripture,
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

_AT_LETTER: tuple[Rule, ...] = (
    web.web_address,
    web.path,
    money.money,
    telephone.extension,
    ranges.dimension,
    identifiers.masked_number,
    dates.format_mask,
    scripture.scripture,
    ranges.days_by_letter,
    words.stammer,
    keys.key,
    arithmetic.factorial,
    arithmetic.function_of,
    initials.joined_initials,
    dates.month_first_date,
    dates.short_month,
    dates.weekday,
    years.era_before_year,
    compass.compass_point,
    addresses.state,
    initials.letter_plural,
    abbreviations.abbreviation,
    initials.dotted_letters,
    roman.world_war,
    roman.numeral_series,
    roman.roman_numeral,
    versions.version,
    codes.code,
    words.bound_compound,
    units.lone_unit,
    initials.letter,
    words.word,
)
_AT_DIGIT: tuple[Rule, ...] = (
    web.web_address,
    dates.numeric_date,
    dates.packed_date,
    telephone.telephone_number,
    telephone.grouped_digits,
    addresses.zip_code,
    identifiers.identifier,
    numbers.serial_number,
    dates.day_first_date,
    dates.month_and_day,
    scripture.scripture,
    scripture.verse,
    times.duration,
    times.time_of_day,
    times.time_without_colon,
    times.ratio,
    versions.network_address,
    versions.version,
    money.money_after_number,
    money.small_change,
    arithmetic.factorial,
    compass.road_and_direction,
    durations.short_duration,
    numbers.ordinal_number,
    numbers.scientific_number,
    numbers.scaled_number,
    years.decade,
    years.year_of_era,
    addresses.house_number,
    codes.naming_number,
    years.year,
    scores.record,
    scores.score,
    fractions.slashed_pair,
    primes.height,
    primes.coordinate,
    units.multiple,
    units.quantity,
    codes.code,
    numbers.plain_number,
)
_AT_SYMBOL: dict[str, tuple[Rule, ...]] = {
    **dict.fromkeys(
        "-–", (times.zone_offset, arithmetic.grade_sign, arithmetic.subtraction, ranges.range_dash)
    ),
    "−": (times.zone_offset,),
    "—": (ranges.range_dash,),
    ">": (keys.menu_step,),
    "*": (identifiers.star_code,),
    "#": (identifiers.star_code, codes.color),
    **dict.fromkeys(ratings.STARS, (ratings.stars,)),
    "'": (keys.menu_step, years.decade, years.short_year, words.elision),
    ".": (web.path, units.quantity, numbers.plain_number),
    "/": (arithmetic.division, symbols.per, web.path),
    ":": (emoji.shortcode,),
    "~": (web.path,),
    "(": (telephone.telephone_number,),
    "+": (times.zone_offset, telephone.telephone_number, arithmetic.grade_sign),
    "×": (ranges.dimension,),
    **dict.fromkeys(money.SIGNS, (money.money, money.loss)),
    **dict.fromkeys(fractions.VULGAR, (units.quantity,)),
}
_AT_ANY_SYMBOL: tuple[Rule, ...] = (symbols.symbol_in_context, symbols.named_symbol)
_BEYOND_ASCII: tuple[Rule, ...] = (
    roman.unicode_numeral,
    symbols.greek_letter,
    symbols.raised_or_lowered,
    emoji.emoji,
)


def rules_for(first: str) -> Sequence[Rule]:
    """The rules that can read something which starts with this character."""
    if "0" <= first <= "9":
        return _AT_DIGIT
    if match(f"[{LETTER}]", first, 0):
        return _AT_LETTER
    return _AT_SYMBOL.get(first, ()) + _AT_ANY_SYMBOL + (() if first.isascii() else _BEYOND_ASCII)
