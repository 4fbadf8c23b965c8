"""Cardinals, decimals and ordinals."""

from __future__ import annotations

from accentor.synth_frontend.model import Kind
from accentor.synth_frontend.text.kinds.groupings import numeral_at
from accentor.synth_frontend.text.kinds.number_words import (
    MOST_DIGITS,
    POINT,
    decimal,
    digits,
    integer,
    ordinal,
    plural,
)
from accentor.synth_frontend.text.kinds.reading import (
    Part,
    Reading,
    Said,
    behind,
    is_cue,
    is_cue_near,
    match,
    say,
    whole,
    word_after,
)

SCALES = {
    **dict.fromkeys(("k", "K", "thousand"), "thousand"),
    **dict.fromkeys(("m", "M", "mn", "MM", "mm", "mil", "mln", "million"), "million"),
    **dict.fromkeys(("b", "B", "bn", "bil", "bln", "billion"), "billion"),
    **dict.fromkeys(("t", "T", "tn", "trn", "trillion"), "trillion"),
    **dict.fromkeys(("L", "lakh", "lakhs"), "lakh"),
    **dict.fromkeys(("cr", "crore", "crores"), "crore"),
}
_SERIAL = r"\d{8,}(?<!000)(?!\.?\d)|\d{19,}|\d{1,18}\.\d{19,}"
# An "º" is far more often a mistyped degree sign than the Spanish ordinal of "1º de mayo".
_ORDINAL = (
    r"(?!\d\d?st \d\d? ?lb)([1-9]\d{0,2}(?:,\d{3}){1,4}|\d{1,15}|\d\d\.\d{1,3}(?=th))"
    r"(?:-?(?i:st|nd|rd|th)|ª|\.º|º(?= (?:de|piso|place|floor|grade|edition|lugar)\b))(s?)(?!\w)"
)
_EXPONENT = r"(\d{1,3}(?:\.\d{1,18})?)[eE]([-+]?)(\d{1,3})(?!\w)"
_SCALED = (
    r"(\d{1,3}(?:\.\d{1,3})?)(?:([mM]|B(?= [a-z]{3}))| ?(bn|mn(?! [-+] \d?[a-z]\b)|mln|bln|tn))\b"
)


def plain_number(text: str, at: int) -> Reading | None:
    found = numeral_at(text, at)
    return [Part(at, found.end, decimal(found.plain))] if found else None


def serial_number(text: str, at: int) -> Reading | None:
    """A long row of digits is no amount. Each digit has its own span, as there may be thousands."""
    found = match(_SERIAL, text, at)
    if not found:
        return None
    if found[0].isdigit() and _is_amount(text, *found.span()):
        return whole(found, integer(found[0]))
    return [Part(n, n + 1, digits(text[n]) or [POINT]) for n in range(*found.span())]


def _is_amount(text: str, start: int, end: int) -> bool:
    total = behind(r"(\w+)(?: is| was| of|:) ", text, start)
    is_counted = is_cue("counted-in-millions", word_after(text, end))
    is_round = match(r"[1-9]\d{0,2}0+\b", text, start)
    return end - start <= MOST_DIGITS and bool(
        is_counted or is_round or (total and is_cue("totals", total[1]))
    )


def ordinal_number(text: str, at: int) -> Reading | None:
    found = match(_ORDINAL, text, at)
    if not found:
        return None
    words = ordinal(decimal(found[1].lstrip("0") or "0"))
    return whole(found, plural(words) if found[2] else words)


def number_with_er(text: str, at: int) -> Reading | None:
    """As in "49ers" and "a 14er"."""
    found = match(r"([1-9]\d)(ers?)\b", text, at)
    if not found:
        return None
    *first, last = integer(found[1])
    if not last.text.endswith(("n", "nine", "x")):
        return None
    return whole(found, [*first, Said(last.text.removesuffix("e") + found[2])])


def scientific_number(text: str, at: int) -> Reading | None:
    found = match(_EXPONENT, text, at)
    if not found:
        return None
    sign = say("minus") if found[2] == "-" else []
    power = say("times ten to the") + sign + ordinal(integer(str(int(found[3]))))
    return whole(found, decimal(found[1]) + power)


def scaled_number(text: str, at: int) -> Reading | None:
    """As in "2.5M users" and "3bn". "5m" is more often meters, and "3M" or "4B" a name."""
    found = match(_SCALED, text, at)
    if not found:
        return None
    is_doubtful = found[2] == "m" or (found[2] and len(found[1]) == 1)
    if is_doubtful and not _is_millions(text, *found.span()):
        return None
    return whole(found, decimal(found[1]) + say(SCALES[found[2] or found[3]], Kind.NUMBER))


def _is_millions(text: str, start: int, end: int) -> bool:
    """With no noun after it, the sentence must show it: "the population rose to 1.4m"."""
    noun = word_after(text, end)
    if noun and not is_cue("function-words", noun):
        return _comes_in_millions(noun)
    return is_cue_near("millions", text, start, end) and not is_cue_near(
        "lengths", text, start, end
    )


def _comes_in_millions(noun: str) -> bool:
    """Any plural does, but those of the track and the pool: "113m ounces", "400m hurdles"."""
    is_plural = match(r"[a-z]{2,}[^su]s$", noun, 0) and not is_cue("function-words", noun)
    return is_cue("counted-in-millions", noun) or bool(is_plural and not is_cue("measured", noun))
