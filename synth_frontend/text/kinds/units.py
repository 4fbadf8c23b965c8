"""Units of measure, which agree with their number."""

from __future__ import annotations

import re
from typing import NamedTuple

from accentor.synth_frontend.model import Kind
from accentor.synth_frontend.text.kinds.agreement import modifies_noun, rates_noun
from accentor.synth_frontend.text.kinds.fractions import fraction
from accentor.synth_frontend.text.kinds.groupings import NUMBER
from accentor.synth_frontend.text.kinds.number_words import decimal
from accentor.synth_frontend.text.kinds.numbers import plain_number
from accentor.synth_frontend.text.kinds.reading import (
    AUTHORED,
    Part,
    Reading,
    behind,
    is_cue,
    is_cue_near,
    match,
    pattern,
    say,
    spell,
    table,
    whole,
    word_after,
    word_before,
    words_before,
)

_UNIT = (
    r"(?P<gap>[ -]?)(?P<area>(?:sq|cu)\.? ?)?"
    r"(?P<name>fl\.? ?oz|(?:in|mm) Hg"
    r"|(?:lbf?s?|ft|in|N|kW)(?:\.-|[-·⋅. ])(?:ft|lbf?s?|m|h)\b|lb-in\b"
    r"|(?:lbs?/ft|ft/lbs?)(?=\.? (?:of )?torque)|cmH2O|Å|[mk]b/d\b"
    r"|(?:[°º˚]|deg(?:rees)?) ?[CF](?!\w)|(?:[°º˚][cfK]|(?<=\d)[o⁰][CF])(?!\w)"
    r"|[°º˚%‰]|[A-Za-zμΩ]{1,6})"
    r"(?P<power>[²³]|\^?[23](?![\w.]\w|\w))?"
    r"(?:/(?P<per>[A-Za-zμ]{1,6})(?P<per_power>[²³23])?)?(?:(?<=[°º˚%‰])|(?![^\W\d]|['&+#]))"
)
_DEGREE = r"[º˚]|(?:deg(?:rees)?|^[o⁰])(?=[CF])"
_LENGTHS = ("meter", "inch", "foot", "yard", "mile")
_LONE_RATE = (  # of units that need a number when they are alone
    r"(?:(?:m|[kKMGT]i?[Bb])/s|(?:g|[kM]?J|W|N|lb)/(?:c?m[²³]|mol|kg|m?L|ft[²³]))(?![/.]?\w)"
)
_NEAR = 60  # characters
_POWERS = {
    "sq": "square ",
    "cu": "cubic ",
    "2": "square ",
    "3": "cubic ",
    "²": "square ",
    "³": "cubic ",
}
_AFTER_INCHES = (
    r"\. [a-z]|\.?[,)]| x \d| by \d| (?:tall|long|wide|thick|deep|high|of (?:rain|snow))\b"
)
_TEMPERATURE = r"\b(?:to|at|was|is|of|about|around) -?[\d.]{2,}|(?<![A-Za-z])-\d+|\b\d{3}|\d\.\d"


class Unit(NamedTuple):
    start: int
    end: int
    one: str
    many: str


def quantity(text: str, at: int) -> Reading | None:
    """A number or a fraction, with its unit if it has one."""
    shares = fraction(text, at)
    reading = shares or plain_number(text, at)
    if not reading:
        return None
    _, end, words, _ = reading[0]
    if scale := match(r" ([mb]illion|trillion)(?= )", text, end):  # "1.2 million bpd"
        reading, end = [*reading, Part(*scale.span(1), say(scale[1], Kind.NUMBER))], scale.end()
    unit = unit_after(text, end)
    if not unit or (scale and unit.one == "inch"):
        return shares
    is_one = text[at:end] == "1" or (bool(shares) and all(word.text != "and" for word in words))
    singular = is_one or text[end] == "-" or modifies_noun(text, at, unit.end)
    singular = singular or rates_noun(unit.one, text, unit.end)
    singular = singular or (unit.one == "minute" and word_after(text, unit.end) in ("read", "walk"))
    return [*reading, Part(unit.start, unit.end, say(unit.one if singular else unit.many))]


def unit_after(text: str, at: int) -> Unit | None:
    """The unit that follows a number ending at `at`."""
    found = match(_UNIT, text, at)
    if not found:
        return _inch_or_foot_mark(text, at)
    follows_hours = found["name"] == "m" and behind(r"\dh ?\d\d?", text, at)  # "2h30m"
    row = _sense(text, found) or _row("min" if follows_hours else found["name"])
    if not row:
        return None
    one, many, use = row
    if found["power"] in ("2", "3") and not one.endswith(_LENGTHS):
        return None  # "7h3", "10C2"
    is_sure = found["area"] or found["power"] or _row(found["per"] or "")
    if not is_sure and not _fits(use, text, at, found.end("name")):
        return None
    prefix = _POWERS.get((found["area"] or "")[:2] or (found["power"] or "")[-1:], "")
    end, per = max(found.end("name"), found.end("power")), ""
    if divisor := _row(found["per"] or ""):
        end, per = found.end(), _per(divisor[0], found["per_power"])
    if match(r"\.(?: [a-z\d(]|[,;)])", text, end) and (
        text[end - 1].islower() or one == "tablespoon"
    ):
        end += 1
    return Unit(found.end("gap"), end, prefix + one + per, prefix + many + per)


def unit_name(symbol: str, number: str) -> str:
    """For a symbol that can only be a unit, as in a formula. Empty if it is none that we know."""
    text = f"9{symbol.removesuffix('.')}"
    unit = unit_after(text, 1)
    names = unit[2:] if unit and unit.end == len(text) else table("unit_senses").get(symbol)
    return names[number != "1"] if names and (unit or symbol in "ANK") else ""


def _sense(text: str, found: re.Match[str]) -> list[str] | None:
    """The row for "2 c. flour" or "rose 25 bps", where a word nearby shows what is measured."""
    row = table("unit_senses").get(found["name"])
    if not row:
        return None
    one, many, cues = row
    near = [
        *words_before(text, found.start())[-4:],
        *text[found.end() : found.end() + _NEAR].split()[:4],
    ]
    is_cued = any(is_cue(cues, word.strip(".,;0123456789")) for word in near)
    return [one, many, "number"] if is_cued else None


def _row(name: str) -> list[str] | None:
    name = pattern(_DEGREE).sub("°", pattern(r"[-·⋅./ ]").sub("", name))
    name = name.upper() if name.startswith("°") else name
    row = table("units").get(name)
    if row or len(name) < 2:
        return row
    row = table("units").get(name.lower())
    return row if row and row[2] == "alone" and name != "MM" else None


def _per(divisor: str, power: str | None) -> str:
    if power and divisor == "second":
        return " per second squared"
    return f" per {_POWERS.get(power or '', '')}{divisor}"


def _fits(use: str, text: str, start: int, end: int) -> bool:
    """Whether letters that may be something else are a unit here. See `data/units.tsv`."""
    touches = text[start].isalpha()
    if text[end : end + 1].isdigit():  # "1h30m", but not "3m7"
        return touches and bool(match(r"\d\d?(?:min|m|s|in|oz)\b|(?<=ft)\d\d?\b", text, end))
    if use == "touching":
        is_second = behind(r"\d (?:ft\.?|in\.? (?:x|by)) [\d.]+", text, start) and not match(
            r" (?:the |an? |\d|[A-Z])", text, end
        )
        return touches or bool(is_second or match(_AFTER_INCHES, text, end))
    if use == "heat":
        is_mild = touches and text[start] == "F" and behind(r"(?<![\w-])[3-9]\d", text, start)
        is_seat = is_cue_near("seats", text, start, end)
        return bool(behind(_TEMPERATURE, text, start) or is_mild) and not (touches and is_seat)
    return use != "letter" or not _is_in_name(text, start, end)


def _is_in_name(text: str, start: int, end: int) -> bool:
    """As the letter is in "figure 2g" and "12 W Elm St"."""
    if match(r"W-[2-6]0\b(?! ?W)", text, start):  # an oil: "5W-30"
        return True
    label = behind(r"(\w+)\.? [\d.]+", text, start)
    if label and is_cue("labels", label[1]):
        return True
    initial = text[end - 1].isupper() and text.startswith(".", end)
    following = word_after(text, end + initial)
    leads_name = following[:2].istitle() and not is_cue("starters", following)
    goes_on = leads_name or match(r"\.? \d+[a-z]{2}\b|\.\w|-", text, end)
    return text[start] == " " and bool(goes_on)


def _inch_or_foot_mark(text: str, at: int) -> Unit | None:
    """A quote after a number, if no quotation is open."""
    mark = text[at : at + 1]
    if mark not in ('"', "'") or (text[at + 1 : at + 2].isalnum() and text[at + 1] != "x"):
        return None
    if behind(rf"(?<![\w.,!?]){mark}[^{mark}]*", text, at):
        return None
    if not match(r" ?[a-z(]", text, at + 1) and not behind(r"/\d+|x ?[\d.]+", text, at):
        return None
    is_depth = match(r" of (?:rain|snow|water|ice)", text, at + 1)
    if match(r"' (?:pen|og)\b", text, at):  # the minute of a goal
        return None
    if not is_depth and (
        is_cue("function-words", word_after(text, at + 1)) or behind(r"\d{4}", text, at)
    ):
        return None
    return Unit(at, at + 1, *table("units")["in" if mark == '"' else "ft"][:2])


def lone_unit(text: str, at: int) -> Reading | None:
    """A unit with no digits before it: "price per kg", "ten km"."""
    if (rate := match(_LONE_RATE, text, at)) and (name := unit_name(rate[0], "")):
        return whole(rate, say(name))
    if (area := match(r"([kcm]m)([²³])", text, at)) and not behind(r"[=+] ", text, at):
        return whole(area, say(_POWERS[area[2]] + table("units")[area[1]][1]))
    found = match(r"[A-Za-z]{2,4}\b(?!['.]\w)", text, at)
    row = table("units").get(found[0]) if found else None
    if not found or not row or row[2] != "alone":
        return None
    if found[0] == "mm" and not behind(r"[a-z\d] |[/(]", text, at):  # a murmur
        return None
    if behind(rf"(?<![^ ])[-{AUTHORED}]", text, at):  # an option
        return None
    singular = word_before(text, at).lower() in ("per", "a", "one", "each", "every")
    return whole(found, say(row[0] if singular or text[at - 1 : at] == "/" else row[1]))


def defined_unit(text: str, at: int) -> Reading | None:
    """A symbol in brackets after its own name is spelled: "kilometers per hour (km/h)"."""
    found = match(r"(?<=[a-z] \()([A-Za-z]{1,4})(?:/([A-Za-z]{1,3}))?(?=\))", text, at)
    row = table("units").get(found[2] or found[1]) if found else None
    if not found or not row:
        return None
    name = row[0].split()[-1][:-2]  # without the letters that differ in "litre" and "inches"
    if not behind(rf"(?i:{name}\w{{1,5}}) \(", text, at):
        return None
    return whole(found, spell(found[1]) + (say("slash") + spell(found[2]) if found[2] else []))


def multiple(text: str, at: int) -> Reading | None:
    """As in "3x faster"."""
    found = match(rf"({NUMBER})[x×](?!\w| \d| ?[+=^²³]| - |-\d+\b| is | equals )", text, at)
    if not found or behind(r"(?<![\w'])\w{1,3} ?= ?| [-+] ", text, at):  # a term, as in "y = 2x"
        return None
    return whole(found, decimal(found[1]) + say("times"))
