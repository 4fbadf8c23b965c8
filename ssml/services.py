"""Loads the table of what each service accepts, as one of its voices changes it."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from accentor.ssml.markup import quoted
from accentor.ssml.prominence import Prominence
from accentor.ssml.splitting import Size
from accentor.synth_frontend.alphabets import ipa_spellings
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Delivery
from accentor.synth_frontend.resources import read_toml

OUR_LOCALE = "en-US"
OUTSIDE_OUR_LOCALE = f"pronunciations for a voice or text outside {OUR_LOCALE}, whose phones differ"

_LOCALE_IN_NAME = r"(?i)(?:^|[(.])([a-z]{2,3})[-_]([a-z]{2})(?=[-_,:])"
_UNKNOWN_LOCALE = "und"


class Control(NamedTuple):
    """One attribute of `<prosody>`."""

    unit: str
    low: float
    high: float

    def written(self, name: str, value: float) -> str:
        value = min(max(value, self.low), self.high)
        if self.unit in ("st", "dB"):
            return f'{name}="{round(value, 1) + 0.0:+g}{self.unit}"'
        ratio = {"pitch": 2 ** (value / 12), "volume": 10 ** (value / 20)}.get(name, value)
        percent = f"{round(100 * ratio)}" if self.unit == "%" else f"{round(100 * ratio - 100):+}"
        return f'{name}="{percent}%"'


@dataclass(frozen=True, slots=True)
class Service:
    """`data/services.toml` explains the fields. An empty or zero value means "not accepted"."""

    opening: str
    has_structure: bool
    mark_tag: str
    longest_break_ms: int
    limit: Size
    ipa: Mapping[str, str]
    prosody: Mapping[str, Control]
    emphasis: Mapping[str, str]
    stand_in: Mapping[str, Delivery]
    emphasis_not_in: Collection[str] = field(default_factory=list)
    has_phonemes: bool = True
    takes_ssml: bool = True
    names_voice: bool = False
    default_voice: str = ""  # only where the document must name a voice
    locale: str = ""  # of the voice, where its name tells

    def way_to_say(self, degree: Prominence, may_emphasize: bool = True) -> str | Delivery | None:
        """A level of `<emphasis>`, or else a change of delivery."""
        return (may_emphasize and self.emphasis.get(degree)) or self.stand_in.get(degree)

    def frame(self, voice: str | None) -> tuple[str, str]:
        """What opens and closes a document."""
        if not self.takes_ssml:
            raise InputError(f"the voice {voice} takes no SSML at all: send it the plain text")
        opening = self.opening.format(locale=self.locale or OUR_LOCALE)
        if self.names_voice and (name := voice or self.default_voice):
            return f"{opening}<voice name={quoted(name)}>", "</voice></speak>"
        return opening, "</speak>"


def has_our_phones(locale: str) -> bool:
    return locale.lower().replace("_", "-") in ("", "en", OUR_LOCALE.lower())


@lru_cache(maxsize=64)
def load_service(name: str, target_voice: str | None) -> Service:
    tables = read_toml(__file__, "services.toml")
    table = {**tables.get(tables[name].pop("extends", ""), {}), **tables[name]}
    voice = target_voice or table.get("default_voice", "")
    for changes in table.pop("voices", ()):
        if re.search(changes.pop("pattern"), voice, re.IGNORECASE):
            table |= changes
            break
    table["locale"] = _locale(voice, table.pop("locales", {}))
    table["limit"] = Size(**{**dict.fromkeys(Size._fields, float("inf")), **table["limit"]})
    table["ipa"] = {**ipa_spellings(), **table["ipa"]}
    table["prosody"] = {name: Control(**control) for name, control in table["prosody"].items()}
    table["stand_in"] = {degree: Delivery(**way) for degree, way in table["stand_in"].items()}
    return Service(**table)


def _locale(voice: str, listed: Mapping[str, str]) -> str:
    if found := re.search(_LOCALE_IN_NAME, voice):
        return f"{found[1].lower()}-{found[2].upper()}"
    words = set(re.findall(r"[a-z]+", voice.lower()))
    locales = (locale for locale, names in listed.items() if words & set(names.lower().split()))
    return next(locales, _UNKNOWN_LOCALE if voice and listed else "")
