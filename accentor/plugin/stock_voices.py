"""Finds our nearest voice for an id that a program chose for one of pyttsx3's stock drivers."""

from __future__ import annotations

import re

from accentor.synth_frontend.resources import read_toml
from accentor.voices.catalogue import VOICES, installed_voices, is_female


def our_voice(name: str) -> str:
    """Our own names come back unchanged, and so do those that are not of an English voice."""
    if name.partition(":")[0] in VOICES:
        return name
    known = read_toml(__file__, "stock_voices.toml")
    # Windows marks its newer voices with a final M, as in MSTTS_V110_enUS_ZiraM.
    words = set(re.findall(r"[a-z0-9]+", re.sub(r"(?<=[a-z])M$", "", name).lower()))
    if words.isdisjoint(known["english"] + known["male"] + known["female"]):
        return name
    female = not words.isdisjoint(known["female"] + known["female_variants"])
    return next(voice for voice in installed_voices() if is_female(voice) == female)
