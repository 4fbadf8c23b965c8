"""A command's short option, where its shape alone could be a word after a dash: "-a", "-url"."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.reading import (
    Part,
    Reading,
    behind,
    is_cue,
    match,
    say,
    spell,
    word_before,
)

_OPTION = r"(?:(?<![^ \[(])|(?<=[a-z],))-([a-z]{1,12}|I)(?![\w'-])"
_OTHER = r"(?<![^ \[(])(?:--[a-z][a-z-]{1,30}|-[b-zA-HJ-Z])(?![\w'-])"
_SUBCOMMAND = r"\b(?:git (?:add|branch|commit|tag|push|fetch)|docker (?:run|exec|ps|images)) "
_NO_SENTENCE_END = r"(?:(?![.?!] ).){0,50}"
_LONGEST_SPELLED = 2  # letters: "-la" is two options


def short_option(text: str, at: int) -> Reading | None:
    found = match(_OPTION, text, at)
    if not found or not _is_in_command(text, at, found.end()):
        return None
    dash = Part(at, at + 1, say("dash"))
    is_spelled = len(found[1]) <= _LONGEST_SPELLED
    return [dash, Part(*found.span(1), spell(found[1]))] if is_spelled else [dash]


def _is_in_command(text: str, start: int, end: int) -> bool:
    """It follows a well-known command, is called an option, or has a plainer one near it."""
    if is_cue("commands", word_before(text, start)) or behind(_SUBCOMMAND, text, start):
        return True
    return bool(
        match(rf" (?:option|flag|switch)\b|{_NO_SENTENCE_END}{_OTHER}", text, end)
        or behind(_OTHER + _NO_SENTENCE_END, text, start)
    )
