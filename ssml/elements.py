"""Reads what each SSML element asks for, from its name and attributes alone."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from enum import StrEnum
from functools import cache, lru_cache
from typing import TypeVar

from accentor.durations.fitting import LONGEST_PHONE_MS
from accentor.ssml.element_types import (
    Alias,
    Bookmark,
    Element,
    ExactSyllable,
    Pause,
    Phoneme,
    Prosody,
    Structure,
    Trim,
    VoiceNames,
    WordRole,
)
from accentor.ssml.values import (
    SETTING_NAMES,
    bad_value,
    labels,
    read_contour,
    read_setting,
    read_time_ms,
)
from accentor.ssml.vocabulary import LONGEST_BREAK_MS
from accentor.ssml.xml_parser import Attributes
from accentor.synth_frontend.alphabets import STRESS_MARKS
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Accent, Emphasis, Tone
from accentor.synth_frontend.phones import PHONES
from accentor.synth_frontend.resources import read_rows
from accentor.synth_frontend.text.pieces import SayAs

_LONGEST_REMEMBERED = 500  # characters of one tag

_ATTRIBUTES = {  # of the elements that make do without any
    "break": ("time", "strength"),
    "emphasis": ("level",),
    "prosody": (*SETTING_NAMES, "duration", "contour"),
    "w": ("role",),
    "token": ("role",),
}

_Choice = TypeVar("_Choice", bound=StrEnum)


def read_element(name: str, attributes: Attributes) -> Element:
    """Raises an InputError for a value that cannot be read or that breaks a limit."""
    if len(name) + len("".join([*attributes, *attributes.values()])) > _LONGEST_REMEMBERED:
        return _read(name, attributes)
    return _remembered(name, tuple(attributes.items()))


@lru_cache(maxsize=1 << 12)
def _remembered(name: str, pairs: tuple[tuple[str, str], ...]) -> Element:
    return _read(name, dict(pairs))


def _read(name: str, attributes: Attributes) -> Element:
    if name in _READERS:
        element = _READERS[name](attributes)
    else:
        unknown = Element(Structure.APART, f"the SSML element <{name:.40}> is unknown, and ignored")
        element = _FIXED.get(name, unknown)
    warning = _language_warning(attributes) or element.warning or _ignored(name, attributes)
    return Element(element.meaning, warning)


def _language_warning(attributes: Attributes) -> str:
    language = attributes.get("xml:lang", "")
    is_english = not language or language.lower().startswith("en")
    return "" if is_english else f"SSML in the language '{language:.20}' is read as English"


def _ignored(name: str, attributes: Attributes) -> str:
    """A misspelt attribute must not pass in silence."""
    for key in attributes if name in _ATTRIBUTES else ():
        if key not in _ATTRIBUTES[name] and not key.startswith(("xml", "acc:")):
            return f"'{key:.40}' on <{name}> is ignored"
    return ""


def _required(attributes: Attributes, element: str, name: str) -> str:
    if name not in attributes:
        raise InputError(f"<{element}> needs the attribute '{name}'")
    return attributes[name]


def _choice(kind: type[_Choice], attribute: str, value: str) -> _Choice:
    try:
        return kind(value.strip().lower())
    except ValueError:
        raise bad_value(attribute, value, f"one of {', '.join(kind)}") from None


def read_azure_element(name: str, attributes: Attributes) -> Element:
    """For Azure every percentage is a change: rate="0%" is normal, and "50%" is faster."""
    changes = {
        key: f"+{value.strip()}"
        for key, value in attributes.items()
        if key in SETTING_NAMES and value.strip()[:1].isdigit() and "%" in value
    }
    if name == "phoneme" and attributes.get("alphabet", "ipa").strip().lower() == "ipa":
        changes["alphabet"] = "x-microsoft-ipa"
    return read_element(name, {**attributes, **changes})


def _break(attributes: Attributes) -> Element:
    tone = _choice(Tone, "acc:tone", attributes["acc:tone"]) if "acc:tone" in attributes else None
    if "time" in attributes:
        ms = read_time_ms("time", attributes["time"])
        if ms > LONGEST_BREAK_MS:
            limit = LONGEST_BREAK_MS // 1000
            raise InputError(f"a break of {ms / 1000:g} s is longer than the limit of {limit} s")
        return Element(Pause(ms, tone))
    strength, lengths = attributes.get("strength", "medium").strip().lower(), labels("break_ms")
    if strength == "none":
        return Element(Pause(None))
    if strength not in lengths:
        raise bad_value("strength", strength, f"one of none, {', '.join(lengths)}")
    return Element(Pause(int(lengths[strength]), tone))


def _emphasis(attributes: Attributes) -> Element:
    level = attributes.get("level", "moderate").replace("x-strong", "strong")  # eSpeak's own
    return Element(_choice(Emphasis, "level", level))


def _prosody(attributes: Attributes) -> Element:
    settings = {n: read_setting(n, attributes[n]) for n in SETTING_NAMES if n in attributes}
    duration = attributes.get("duration")
    contour = read_contour(attributes.get("contour", ""))
    if contour:  # it takes precedence (SSML 1.1, section 3.2.4)
        settings = {name: s for name, s in settings.items() if name not in ("pitch", "range")}
    duration_ms = None if duration is None else read_time_ms("duration", duration)
    prosody = Prosody(settings, duration_ms, contour)
    if "acc:phone-ms" in attributes:
        return Element(_exact_syllable(attributes, prosody))
    return Element(prosody)


def _exact_syllable(attributes: Attributes, prosody: Prosody) -> ExactSyllable:
    times, kind = attributes["acc:phone-ms"], _required(attributes, "prosody", "acc:type")
    phone_ms = tuple(read_time_ms("acc:phone-ms", time) for time in times.split())
    if not phone_ms or min(phone_ms) < 1 or max(phone_ms) > LONGEST_PHONE_MS:
        raise bad_value("acc:phone-ms", times, f"a list of times from 1 to {LONGEST_PHONE_MS}")
    if kind not in list("123456"):
        raise bad_value("acc:type", kind, "a type from 1 to 6")
    accent = _choice(Accent, "acc:accent", attributes.get("acc:accent", "none"))
    return ExactSyllable(accent, int(kind), phone_ms, prosody)


def _phoneme(attributes: Attributes) -> Element:
    from accentor.synth_frontend.words.lexicon_formats import notation  # few documents need it

    transcription = _required(attributes, "phoneme", "ph")
    written = attributes.get("alphabet", "ipa")
    alphabet = notation.alphabet_named(written)
    if alphabet is None:
        warning = f"the phonetic alphabet '{written:.40}' is unknown, so the spelling is read"
        return Element(Structure.APART, warning)
    phones = tuple(attributes.get("acc:phones", "").split())
    if not PHONES.issuperset(phones):
        raise bad_value("acc:phones", attributes["acc:phones"], "ARPAbet without digits")
    stress = STRESS_MARKS.index(transcription[0]) if transcription[:1] in STRESS_MARKS[1:] else 0
    whole, words = notation.read_transcription(transcription, alphabet)
    return Element(Phoneme(whole, words, stress, phones))


def _token(attributes: Attributes) -> Element:
    roles = attributes.get("role", attributes.get("acc:pos", ""))
    names = [role.rpartition(":")[2].upper() for role in roles.split()]
    tag = next((_penn_tags()[name] for name in names if name in _penn_tags()), "")
    if tag or "role" not in attributes or names in ([], ["DEFAULT"]):
        return Element(WordRole(tag))
    return Element(WordRole(""), f"the word role '{roles:.40}' is unknown, and ignored")


@cache
def _penn_tags() -> Mapping[str, str]:
    rows = read_rows(__file__, "roles.tsv")
    return {name.upper(): row[0] for row in rows for name in " ".join(row).split()}


def _say_as(attributes: Attributes) -> Element:
    kind = _required(attributes, "say-as", "interpret-as").strip().lower()
    return Element(SayAs(kind, attributes.get("format", ""), attributes.get("detail", "")))


_READERS: Mapping[str, Callable[[Attributes], Element]] = {
    "speak": lambda found: Element(Trim(found.get("startmark"), found.get("endmark"))),
    "break": _break,
    "emphasis": _emphasis,
    "prosody": _prosody,
    "phoneme": _phoneme,
    "w": _token,
    "token": _token,
    "say-as": _say_as,
    "voice": lambda attributes: Element(VoiceNames(tuple(attributes.get("name", "").split()))),
    "sub": lambda attributes: Element(Alias(_required(attributes, "sub", "alias"))),
    "mark": lambda attributes: Element(Bookmark(_required(attributes, "mark", "name"))),
    "bookmark": lambda attributes: Element(Bookmark(_required(attributes, "bookmark", "mark"))),
}

_FIXED: Mapping[str, Element] = {
    "lookup": Element(Structure.INLINE),
    "lang": Element(Structure.APART),
    "p": Element(Structure.PARAGRAPH),
    "paragraph": Element(Structure.PARAGRAPH),
    "s": Element(Structure.SENTENCE),
    "sentence": Element(Structure.SENTENCE),
    "audio": Element(Structure.APART, "<audio> is never fetched: any text inside it is spoken"),
    "lexicon": Element(Structure.UNSPOKEN, "<lexicon> is never fetched: use the lexicon option"),
    "desc": Element(Structure.UNSPOKEN),
    "meta": Element(Structure.UNSPOKEN),
    "metadata": Element(Structure.UNSPOKEN),
}
