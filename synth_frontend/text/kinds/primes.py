"""Measures written with primes: heights and coordinates."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.compass import direction_name
from accentor.synth_frontend.text.kinds.number_words import decimal
from accentor.synth_frontend.text.kinds.reading import Reading, behind, match, say, whole

_HEIGHT = r"""(\d{1,2})' ?(\d{1,2}(?:\.\d)?)(?:"|''|(?![\w']))"""
_ANGLE = (
    r"(\d{1,3}(?:\.\d{1,8})?)[°º˚] ?"
    r"""(?:(\d\d?(?:\.\d{1,6})?)' ?(?:(\d\d?(?:\.\d{1,6})?)" ?)?)?(?:([NSEW])\b)?(?<! )"""
)
_BARE_ANGLE = r"(\d{1,3}\.\d{1,8}) ?([NSEW])\b"  # "25.4N 80.1W"


def height(text: str, at: int) -> Reading | None:
    """As in 5'10"."""
    found = match(_HEIGHT, text, at)
    if not found:
        return None
    return whole(found, decimal(found[1]) + say("foot") + decimal(found[2]))


def coordinate(text: str, at: int) -> Reading | None:
    """As in 40°26'46"N."""
    found = match(_ANGLE, text, at)
    if not found and (bare := match(_BARE_ANGLE, text, at)):
        is_paired = match(r",? \d[\d.]* ?[EW]\b", text, bare.end())
        if is_paired if bare[2] in "NS" else behind(r"\d ?[NS],? ", text, at):
            return whole(bare, decimal(bare[1]) + say(direction_name(bare[2])))
    if not found or not (found[2] or found[4]):
        return None
    words = []
    for amount, noun in zip(found.groups(), ("degree", "minute", "second"), strict=False):
        if amount:
            words += decimal(amount) + say(noun if amount == "1" else noun + "s")
    return whole(found, words + say(direction_name(found[4] or "")))
