"""Reads text as `<say-as>` asks. What does not fit the kind is read in the usual way."""

from __future__ import annotations

from functools import partial

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.text.kinds import compass, dates, fractions, times, web
from accentor.synth_frontend.text.kinds.codes import code_words
from accentor.synth_frontend.text.kinds.groupings import NUMBER
from accentor.synth_frontend.text.kinds.number_words import (
    cardinal,
    decimal,
    digits,
    ordinal,
)
from accentor.synth_frontend.text.kinds.reading import (
    LETTER,
    Part,
    Reading,
    Rule,
    Said,
    behind,
    followed_by,
    match,
    pattern,
    say,
    spell,
    table,
    whole,
    word_before,
)
from accentor.synth_frontend.text.kinds.roman import roman_value
from accentor.synth_frontend.text.kinds.telephone import digit_groups
from accentor.synth_frontend.text.kinds.years import year_words
from accentor.synth_frontend.text.passages import read_passage
from accentor.synth_frontend.text.pieces import SayAs

_DURATION_UNITS = {"h": "hour", "m": "minute", "s": "second", "ms": "millisecond"}
_ISO_DURATION = r"P(?:(\d{1,9})D)?T?(?:(\d{1,9})H)?(?:(\d{1,9})M)?(?:(\d{1,9})S)?$"
_SYNONYMS = {
    "character": "characters",
    "letters": "characters",
    "spell-out": "characters",
    "spell": "characters",
    "acronym": "characters",
    "alphanumeric": "characters",
    "tts:char": "verbatim",
    "number": "cardinal",
    "digit": "digits",
    "number_digit": "digits",
    "tts:digits": "digits",
    "phone": "telephone",
    "measure": "unit",
    "bleep": "expletive",
    "email": "url",
    "net": "url",
    "uri": "url",
}
_READ_AS_USUAL = ("currency", "money", "name", "interjection", "boolean")


def asks_for_characters(say_as: SayAs) -> bool:
    return _kind(say_as) in ("characters", "verbatim")


def _kind(say_as: SayAs) -> str:
    kind = say_as.interpret_as.strip().lower().removeprefix("vxml:")
    return _SYNONYMS.get(kind, kind)


def read_say_as(text: str, say_as: SayAs, context: Context) -> Reading:
    kind, form = _kind(say_as), say_as.format.strip().lower()
    if kind == "cardinal" and form in ("ordinal", "digits", "telephone"):
        kind = form
    elif kind in ("cardinal", "ordinal"):
        text = _with_usual_separators(text, say_as, context)
    rules: dict[str, Rule] = {
        "characters": partial(_character, signs=False),
        "verbatim": partial(_character, signs=True),
        "digits": _digit,
        "cardinal": _cardinal,
        "ordinal": _ordinal,
        "fraction": _fraction,
        "date": partial(_date, form=form),
        "time": partial(_time, form=form),
        "duration": partial(_duration, form=form),
        "telephone": _telephone,
        "address": _address,
        "unit": _unit,
        "url": _url,
        "expletive": _expletive,
    }
    if kind not in rules and kind not in _READ_AS_USUAL:
        context.warn(f'say-as interpret-as="{say_as.interpret_as}" is unknown: read as plain text')
    return read_passage(text, context, [rules[kind]] if kind in rules else [])


def _with_usual_separators(text: str, say_as: SayAs, context: Context) -> str:
    """On a number, `format` is its decimal point, and `detail` is what groups its digits."""
    usual = {}
    for name, given, ours in (("format", say_as.format, "."), ("detail", say_as.detail, ",")):
        if len(given) == 1 and not given.isalnum():
            usual[given] = ours
        elif given.strip().lower() not in ("", "cardinal", "ordinal"):
            context.warn(f'say-as {name}="{given:.20}" on a number is unknown, and ignored')
    if usual.get(",") == ".":
        usual.setdefault(".", ",")
    elif usual.get(".") == ",":
        usual.setdefault(",", ".")
    return pattern(r"(?<=\d)\D(?=\d)").sub(lambda found: usual.get(found[0], found[0]), text)


def _character(text: str, at: int, signs: bool) -> Reading | None:
    """A dot or hyphen between characters only groups them, unless `signs` asks for each."""
    character = text[at]
    if match(rf"[{LETTER}\d]", text, at):
        return [Part(at, at + 1, spell(character) or digits(character))]
    if character in table("symbols") and (signs or character not in ".,-" or len(text) == 1):
        return [Part(at, at + 1, say(table("symbols")[character][0]))]
    return [Part(at, at + 1, [])] if character in ".-" else None


def _digit(text: str, at: int) -> Reading | None:
    if match(r"(?<=\d)[-,](?=\d)", text, at):
        return [Part(at, at + 1, [])]
    found = match(r"\d|(?<=\d)\.(?=\d)", text, at)
    return whole(found, digits(found[0]) or say("point")) if found else None


def _cardinal(text: str, at: int) -> Reading | None:
    if found := match(NUMBER, text, at):
        return whole(found, decimal(pattern(r"^0+(?=\d)").sub("", found[0])))
    found = match(r"[A-Za-z]+\b", text, at)
    value = roman_value(found[0]) if found else None
    return whole(found, cardinal(value)) if found and value else None


def _ordinal(text: str, at: int) -> Reading | None:
    reading = _cardinal(text, at)
    if not reading:
        return None
    start, end, words, _ = reading[0]
    suffix = match(r"(?i:st|nd|rd|th)\b", text, end)
    return [Part(start, suffix.end() if suffix else end, ordinal(words))]


def _fraction(text: str, at: int) -> Reading | None:
    found = match(r"(?:(\d{1,9})[+ ])?(\d{1,9})/(\d{1,9})(?!\d)", text, at)
    if not found:
        return None
    return whole(found, fractions.fraction_words(int(found[2]), int(found[3]), found[1] or ""))


def _date(text: str, at: int, form: str) -> Reading | None:
    """`form` gives the order of the fields, as "dmy" or "yyyymmdd" does."""
    found = match(r"[\d?]{1,8}(?:[-/. ]\d{1,4}){0,2}(?!\w)", text, at)
    if not found or found[0] != text.strip():
        return None
    values = pattern(r"[\d?]+").findall(found[0])
    order = "".join(dict.fromkeys(letter for letter in form if letter in "ymd"))
    if len(found[0]) == 8 and len(values) == 1:
        order, rest, values = order if len(order) == 3 else "ymd", found[0], []
        for field in order:
            width = 4 if field == "y" else 2
            values, rest = [*values, rest[:width]], rest[width:]
    if len(values) != len(order):
        order = {1: "y", 2: "ym", 3: ""}[len(values)] if len(values[0]) == 4 else "md"
    fields = {name: value for name, value in zip(order, values, strict=False) if value.isdigit()}
    words = _date_words(fields, order.startswith("dm")) if len(order) == len(values) else []
    return whole(found, words) if words else None


def _date_words(fields: dict[str, str], day_first: bool) -> list[Said]:
    if not (0 < int(fields.get("m", 1)) <= 12 and 0 < int(fields.get("d", 1)) <= 31):
        return []
    month = dates.month_name(int(fields["m"])) if "m" in fields else []
    day = dates.day_words(fields["d"]) if "d" in fields else []
    year = year_words(fields["y"]) if "y" in fields else []
    return (say("the") + day + say("of") + month if day_first else month + day) + year


def _time(text: str, at: int, form: str) -> Reading | None:
    if found := match(r"""(\d{1,3})' ?(\d\d?)\"""", text, at):
        return whole(found, times.duration_words({"minute": found[1], "second": found[2]}))
    if form == "ms":
        return _duration(text, at, form)
    if found := match(r"([01]\d|2[0-3])([0-5]\d)$", text, at):
        return whole(found, times.clock_words(int(found[1]), int(found[2]), is_bare=True))
    return times.time_of_day(text, at)


def _duration(text: str, at: int, form: str) -> Reading | None:
    if (found := match(_ISO_DURATION, text, at)) and any(found.groups()):
        amounts = zip(("day", "hour", "minute", "second"), found.groups(), strict=True)
        return whole(found, times.duration_words({unit: n for unit, n in amounts if n}))
    found = match(r"\d{1,9}(?::\d{1,3}){1,3}(?!\d)", text, at)
    if not found:
        return None
    values = found[0].split(":")
    fields = pattern(r"(?<=:)ms|h+|m+|s+").findall(form)
    units = [_DURATION_UNITS[field if field == "ms" else field[0]] for field in fields]
    if len(units) != len(values):
        units = list(_DURATION_UNITS.values())
    return whole(found, times.duration_words(dict(zip(units, values, strict=False))))


def _telephone(text: str, at: int) -> Reading | None:
    if found := match(r"(\d{3})(\d{3})(\d{4})(?!\d)", text, at):
        groups = [digit_groups(text, found.start(n), found.end(n)) for n in (1, 2, 3)]
        return [
            part._replace(words=followed_by(part.words, "," if part.end < found.end() else ""))
            for (part,) in groups
        ]
    if found := match(r"(?<!\d)1(?=[89]\d\d[-. ]\d{3}[-. ])", text, at):  # "1800-555-0132"
        return whole(found, digits(found[0]))
    if found := match(r"(?i:x|ext\.?) ?(?=\d)", text, at):
        return whole(found, say("extension"))
    found = match(r"[+(]?\d(?:[-. ()]{0,2}\d){0,30}", text, at)
    return digit_groups(text, *found.span()) if found else None


def _address(text: str, at: int) -> Reading | None:
    if found := match(r"\d{1,9}(?![\w-])", text, at):
        return whole(found, code_words(found[0]))
    found = match(r"[A-Z]{1,4}\b", text, at)
    if not found:
        return None
    is_state = match(r",? \d{5}\b", text, found.end()) or behind(", ", text, at)
    if not is_state and (street := _street_word(found[0])):  # "CT" is also Connecticut
        return whole(found, say(street))
    follows_street = _street_word(word_before(text, at)) and not is_state
    if found[0] in table("states") and not follows_street:
        return whole(found, say(table("states")[found[0]][0]))
    found = match(r"([NS][EW]?|[EW])\b\.?", text, at)
    return whole(found, say(compass.direction_name(found[1]).title())) if found else None


def _street_word(written: str) -> str:
    senses = table("abbreviations").get(written.rstrip(".").lower(), [])
    uses = dict(zip(senses[::2], senses[1::2], strict=True))
    return uses.get("street") or uses.get("always", "")


def _unit(text: str, at: int) -> Reading | None:
    """Here "5 in" and "20 C" need no context to be units, and "10 foot" is plural."""
    found = match(rf"({NUMBER})[ -]?([A-Za-z][A-Za-z ]{{0,30}})$", text, at)
    if not found:
        return None
    unit, is_plural = found[2], found[1] != "1"
    if len(unit) <= 2 and unit in table("units"):
        return whole(found, decimal(found[1]) + say(table("units")[unit][is_plural]))
    singulars = {plural: singular for singular, plural, *_ in table("units").values()}
    if not is_plural and unit.lower() in singulars:
        return whole(found, decimal(found[1]) + say(singulars[unit.lower()]))
    plurals = {singular: plural for singular, plural, *_ in table("units").values()}
    words = unit.lower().split()
    for start in range(len(words)):  # the longest name that ends the text, as in "square foot"
        if is_plural and (plural := plurals.get(" ".join(words[start:]))):
            return whole(found, decimal(found[1]) + say(" ".join([*words[:start], plural])))
    return None


def _url(text: str, at: int) -> Reading | None:
    found = match(rf"[{LETTER}\d/?#&=%+~:@._-]+", text, at)
    return web.spell_out(text, *found.span()) if found else None


def _expletive(text: str, at: int) -> Reading:
    return [Part(at, len(text), say("bleep"))]
