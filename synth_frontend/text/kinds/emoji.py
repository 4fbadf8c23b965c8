"""Emoji, by their Unicode names, and emoticons."""

from __future__ import annotations

import unicodedata
from functools import cache

from accentor.synth_frontend.text.kinds.number_words import integer
from accentor.synth_frontend.text.kinds.reading import (
    Reading,
    Said,
    behind,
    followed_by,
    is_cue,
    match,
    pattern,
    say,
    spell,
    table,
    whole,
    word_after,
)

_PICTURES = (
    "\u231a\u231b\u23e9-\u23fa\u2600-\u2767\u2b50\u2b55\U0001f300-\U0001f3fa\U0001f400-\U0001f64f"
    "\U0001f680-\U0001f6ff\U0001f7e0-\U0001f7f0\U0001f90c-\U0001f9ff\U0001fa70-\U0001faff"
)
_SKIN_TONE = "[\U0001f3fb-\U0001f3ff]"
_ROW = f"{_PICTURES}\U0001f3fb-\U0001f3ff"
_EMOJI = rf"([{_PICTURES}])(?:{_SKIN_TONE}|[♀♂]|\1)*"
_EMOTICON = r"(?<![^ ])(?::-?[()D]|;-?\))(?!\w)"
_EMOTICONS = {":)": "smiley", ":D": "smiley", ":(": "sad face", ";)": "wink"}
_FLAG = "[\U0001f1e6-\U0001f1ff]{2}"
_FIRST_FLAG_LETTER = 0x1F1E6
_STYLES = frozenset({"heavy", "black", "white", "medium", "sign", "symbol"})  # say how it is drawn


def emoji(text: str, at: int) -> Reading | None:
    """A row of the same one is said once, and an ornament not at all."""
    if found := match(_FLAG, text, at):
        country = "".join(chr(ord(letter) - _FIRST_FLAG_LETTER + ord("A")) for letter in found[0])
        return whole(found, spell(country) + say("flag"))
    found = match(_joined_pictures(), text, at) or match(_EMOJI, text, at)
    if not found:
        return None
    if _is_ornament(text, *found.span()):
        return whole(found, [])
    following = word_after(text, found.end())
    starts_sentence = following[:1].isupper() and is_cue("starters", following)
    pauses = starts_sentence or match(" ?" + _EMOJI, text, found.end())
    name = _name(pattern(_SKIN_TONE).sub("", found[1]))
    return whole(found, followed_by(name, "," if pauses else ""))


def _is_ornament(text: str, start: int, end: int) -> bool:
    """It stands beside words, and neither takes the place of one nor gives a verdict."""
    before, after = behind(rf"(\S*?)[ {_ROW}]*", text, start), match(rf"[ {_ROW}]*(.?)", text, end)
    assert before and after
    previous, following = before[1], after[1]
    if not (previous or following) or (previous.endswith(":") and not following):
        return False
    is_between_sentences = not previous or previous.rstrip("\"')").endswith((*".?!…:",))
    if is_cue("verdicts", text[start]):
        return is_between_sentences and following.isupper()
    if is_cue("function-words", previous) and not is_cue("ends-of-clauses", previous):
        return following.isupper() and is_cue("ornaments", text[start])
    if is_cue("before-emoji", previous):
        return False
    return is_between_sentences or is_cue("ornaments", text[start]) or not following.islower()


def emoticon(text: str, at: int) -> Reading | None:
    """It is said, or left out, as an emoji would be."""
    found = match(_EMOTICON, text, at)
    if not found:
        return None
    name = _EMOTICONS[found[0].replace("-", "")]
    return whole(found, [] if _is_ornament(text, *found.span()) else say(name))


def shortcode(text: str, at: int) -> Reading | None:
    """As in ":red_apple:"."""
    found = match(r"(?<![^ ]):([a-z]{2,20}(?:_[a-z]{1,20}){0,5}):(?![^ .,!?])", text, at)
    if not found:
        return None
    return whole(
        found, [] if _is_ornament(text, *found.span()) else say(found[1].replace("_", " "))
    )


@cache
def _joined_pictures() -> str:
    """A pattern for the table's emoji of several pictures. Cleaning has dropped their joiners."""
    joined = sorted((key for key in table("emoji") if len(key) > 1), key=len, reverse=True)
    return "({})".format("|".join("".join(f"{p}{_SKIN_TONE}?" for p in key) for key in joined))


def _name(picture: str) -> list[Said]:
    if picture in table("emoji"):
        return say(table("emoji")[picture][0])
    words = pattern(r"[a-z]+|\d+").findall(unicodedata.name(picture, "").lower())
    if picture < "\U0001f000" or words[-1:] in (["sign"], ["symbol"]):
        words = [word for word in words if word not in _STYLES]
    return [said for word in words for said in (integer(word) if word.isdigit() else say(word))]
