"""Words, with their apostrophes and those hyphens that belong to them."""

from __future__ import annotations

import re

from accentor.synth_frontend.text.kinds.reading import (
    LETTER,
    Reading,
    Said,
    behind,
    is_cue,
    match,
    whole,
    word_lists,
)
from accentor.synth_frontend.words.name_pieces import is_verb_in_names

_WORD = rf"[{LETTER}]+(?:'[{LETTER}]+)*"
_CENSORED = r"(?:[A-Za-z]{1,7}(?:\*{2,6}|\*(?=[A-Za-z]))|[a-z]-{3,6})[A-Za-z]{0,6}(?![\w*-])"
_FALSE_STARTS = (
    r"(?<![\w-])(?![IVX]+-[IVX]+\b|[ivx]+-[ivx]+\b)"
    r"(?i:([b-df-hj-np-tv-z]{1,3}|[aeiou](?=-)|(?!re|de|co|bi|no)(?:[stw]h|[b-df-hj-np-tv-z])[aeiou](?=-\w{3}))"
    r"(?:(?:-|[–—]|…|\.\.\.)\1){0,5}(?:-|(?<=\b.)- (?!and |or |to )|[–—]|…|\.\.\.)(?=\1[a-z']))"
)


def word(text: str, at: int) -> Reading | None:
    if found := match(rf"({_WORD})\((e?s)\)", text, at):  # "file(s)"
        return whole(found, [Said(found[1] if found[1].endswith("s") else found[1] + found[2])])
    found = match(rf"({_WORD})(?:\(\)('?s)\b)?", text, at)  # "main()'s"
    return whole(found, [Said(found[1] + (found[2] or ""))]) if found else None


def verb_in_name(text: str, at: int) -> Reading | None:
    """The word that names what a function or an option does: "close()", "read_config"."""
    found = match(r"([A-Za-z]+)(?:\(\)|_(?=[A-Za-z]))", text, at)
    return whole(found, [Said(found[1])]) if found and is_verb_in_names(found[1]) else None


def bound_compound(text: str, at: int) -> Reading | None:
    """A hyphenated word with a part that is no word alone: e-mail, re-enter, uh-huh."""
    found = match(rf"(?!(?<=\w-)de-)([A-Za-z]{{1,5}})-(?=[{LETTER}]{{2}})({_WORD})", text, at)
    if not found:
        return None
    is_prefixed = is_cue("bound-prefixes", found[1]) and (found[2].islower() or found[0].isupper())
    return (
        whole(found, [Said(found[0])])
        if is_prefixed or is_cue("bound-compounds", found[0])
        else None
    )


def elision(text: str, at: int) -> Reading | None:
    """A word that starts with an apostrophe: 'em, 'tis, rock 'n' roll."""
    found = match(r"(?<!\w)'(?:n'|([A-Za-z]{1,6})(?![\w']))", text, at)
    if match(r"(?<=\w )'(?:d|ll|re|ve)\b", text, at) and found:  # "Everybody 'd say"
        return whole(found, [Said(found[0])])
    if not found or (found[1] and not is_cue("elisions", found[1])):
        return None
    return whole(found, [Said(found[0] if found[1] else "and")])


def stammer(text: str, at: int) -> Reading | None:
    """As in "W-what" and "th-th-that". It is one word, whose false starts its `written` keeps."""
    found = match(f"{_FALSE_STARTS}({_WORD})", text, at)
    if not found or is_cue("not-stammered", found[0]):
        return None
    is_hyphenated = "-" in found[0] and "- " not in found[0]
    if text[at].isupper() and not is_hyphenated and behind(r"\w ", text, at):
        return None  # "plan B—but no"
    word = found[2]
    return whole(found, [Said(word[0].upper() + word[1:] if text[at].isupper() else word)])


def censored_word(text: str, at: int) -> Reading | None:
    """As in "f***ing" and "sh*t"."""
    found = match(_CENSORED, text, at)
    if not found:
        return None
    shape = re.sub("[-*]", ".", found[0].lower())
    word = next((w for w in sorted(word_lists()["censored"]) if re.fullmatch(shape, w)), "")
    ending = next((each for each in ("ing", "ed") if word.endswith(each)), "")
    is_hidden = word or match(r"[a-z]\*{3,6}", found[0], 0)
    return whole(found, [Said("bleep" + ending)]) if is_hidden else None


def drawled_word(text: str, at: int) -> Reading | None:
    """As in "We-e-ell" and "No-o"."""
    found = match(r"(?<!-)([A-Za-z]{0,6}([aehiouy]))(?:-\2+){1,6}([a-z]{0,6})(?![\w'-])", text, at)
    if not found or len(found[1]) < 2 or not is_cue("drawled", found[1] + found[3]):
        return None
    return whole(found, [Said(found[1] + found[3])])


def verb_of_letters(text: str, at: int) -> Reading | None:
    """As in "DM-ed" and "cc-ing"."""
    found = match(r"([A-Z]{2,5}|b?cc)-(ed|ing)\b", text, at)
    return whole(found, [Said(f"{found[1]}'{found[2]}")]) if found else None
