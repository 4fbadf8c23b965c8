"""Dialect as novels spell it."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.reading import (
    Reading,
    Said,
    behind,
    is_cue,
    match,
    table,
    whole,
    word_after,
)

_CLIPPED = {"an": "and", "o": "of", "wi": "with", "th": "the"}
_SPELLING = r"(?<![\w'/.=_-])[A-Za-z][a-z]{1,8}(?:-[a-z]{3,6}|'[ms])?(?![\w'/=(-]|\.\w)"
_PREFIXED = (
    r"(?<![\w-])[Aa]-(?:[b-df-hj-np-tv-z]*[aeiouy][a-z]*in(?:g\b|'|\b)"
    r"|(?:fire|foot|bed|shore|board|while|plenty|tall)\b)(?!-)"
)


def respelled_word(text: str, at: int) -> Reading | None:
    """As in "got ter go". It becomes the standard word, so it is tagged and weakened as that is."""
    found = match(_SPELLING, text, at)
    senses = table("dialect").get(found[0].lower()) if found else None
    if not found or not senses:
        return None
    following = word_after(text, found.end())
    if text[at].isupper() and (behind(r"\w ", text, at) or not following.islower()):
        return None  # a name
    if following.istitle() and found[0] == "ter" and behind(r"\w [A-Z][a-z]+ ", text, at):
        return None  # "by Gerard ter Borch"
    if behind(r"\b(?:de|du|le|en|\d+(?: [a-z]+)?) ", text, at):
        return None  # "chemin de fer", "12 oak ter"
    leads_noun = following and not (
        is_cue("function-words", following) or is_cue("after-pronouns", following)
    )
    word = senses[0] if leads_noun else senses[-1]
    return whole(found, [Said(word.capitalize() if text[at].isupper() else word)])


def prefixed_word(text: str, at: int) -> Reading | None:
    """As in "a-goin'" and "a-hunting", which are one word each."""
    found = match(_PREFIXED, text, at)
    if not found or (text[at] == "A" and behind(r"\w ", text, at)):  # "the A-rating"
        return None
    return whole(found, [Said(found[0])])


def clipped_word(text: str, at: int) -> Reading | None:
    """A function word that has lost its end: "slang an' words", "a cup o' tea"."""
    found = match(r"(?<!')(?i:an|o|wi|th)'(?= [A-Za-z])", text, at)
    return whole(found, [Said(_CLIPPED[found[0][:-1].lower()])]) if found else None
