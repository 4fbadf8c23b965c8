"""Marks that chatbots, subtitles, templates and terminals leave in text, not for the listener."""

from __future__ import annotations

from accentor.synth_frontend.text.incoming import Incoming
from accentor.synth_frontend.text.kinds.reading import behind, match
from accentor.synth_frontend.words.dictionary import lookup

_NOTES = "♩♪♫♬"  # subtitles set them around a song's words
LEADS = "{:【\ue200\x1b" + _NOTES
"""The first characters of those marks that start with none of Markdown's."""

_REACH = 200
_STAMP = r"\d\d?:\d\d(?::\d\d)?[.:]\d{2,3}"
_ATTRIBUTES = r'=[a-z]+|(?:[#.][A-Za-z][\w.:-]* ?|[a-z-]+="[^"]*" ?)++'  # pandoc, kramdown
_CITATION = r"(?:oai)?cit(?:e|ation)(?:_start|_end|: ?[\d, -]+)"
_TURN_MARK = r"/think(?:ing)?|(?:end|start)_of_turn|eos"
_ROLE = r"\{[a-z]+(?::[a-z]+)?\}(?=`)"  # of MyST
_TEMPLATE_TAG = r"\{\{[<%].*?[>%]\}\}|\{%.*?%\}"  # of Hugo, Jekyll and Jinja
# By its first character: what a mark goes on with, what ends it, and the whole of it.
_MARKS = {
    "\x1b": (r"\[", r"[A-Za-z]", r"\x1b\[[\d;?]{0,30}[A-Za-z]"),
    "【": (r"[\w{]", "】", r"【(?:[^】]*†[^】]*|[\d:, ]+|oaicite:\d+)】"),
    "\ue200": (r"\w", "\ue201", "\ue200[^\ue201]*\ue201"),
    "{": (
        r"[\\#.=:/a-zY]",
        r"[}\n]",
        rf"\{{(?:\\\d?[a-z][^}}]*|(?:[yY]:|/)[ibu]|index=\d+|:toc|(?:: ?)?(?:{_ATTRIBUTES}))\}}",
    ),
    "[": (
        r"[\dcodPI/]",
        r"[\]\n]",
        rf"\[(?:{_STAMP}|{_CITATION}|doc\d+|Pg \w+|/?INST)\]",
    ),
    "<": (
        r"[\d|/cves]",
        r"[>\n]",
        rf"<(?:{_STAMP}|\|\w+\||v[ .][^<>]+|c\.[\w.]+|/[cv]|{_TURN_MARK})>",
    ),
    ":": (
        "[a-z]",
        r"[^\w:]",
        r":contentReference(?=\[)|(?::[a-z]{1,12}){1,2}:(?=`)",
    ),  # or Sphinx's
}


def machine_mark(source: Incoming, at: int) -> tuple[int, bool] | None:
    """Where the mark at a place ends, and whether it parts the words around it."""
    start = source.ahead(at, 2)
    if start[0] in _NOTES:
        return at + 1, True
    if start[0] == "\\":
        return (at + 2, True) if _is_line_break(source, at, start) else None
    if start[0] == "[" and start[1:].isdigit():
        if end := _citations_end(source, at):
            return end, False
        if end := _lyric_stamp_end(source, at):
            return end, True
    if start[0] == "{" and (role := match(_ROLE, source.ahead(at, 24, r"[^{}a-z:]"), 0)):
        return at + role.end(), False
    if start in ("{{", "{%"):
        found = match(_TEMPLATE_TAG, source.ahead(at, _REACH, r"\}\}|%\}[^}]|\n"), 0)
        return (at + found.end(), True) if found else None
    second, last, whole = _MARKS[start[0]]
    if not match(second, start, 1) or source.before(at, 1) + start[0] == "{{":  # a template's
        return None
    found = match(whole, start + source.ahead(at + 2, _REACH, last), 0)
    return (at + found.end(), found[0][-1] == "]") if found else None


def _citations_end(source: Incoming, at: int) -> int | None:
    """Two or more that stand apart, as in "is big [1][3]", are no indexes."""
    found = match(r"(?:\[\d\d?\]){2,}", source.ahead(at, _REACH, r"[^][\d]"), 0)
    return at + found.end() if found and source.before(at, 1) == " " else None


def _lyric_stamp_end(source: Incoming, at: int) -> int | None:
    """Minutes and seconds alone are a stamp only at the start of a line, and against its words."""
    found = match(r"\[\d\d:\d\d\](?=[A-Za-z])", source.ahead(at, 8, r"[^][\d:]"), 0)
    return at + found.end() if found and source.before(at, 1) in ("", "\n") else None


def _is_line_break(source: Incoming, at: int, start: str) -> bool:
    r"""A subtitle's \N or \h, or a \n that was never decoded, but no folder's first letter."""
    if start not in (r"\N", r"\n", r"\h"):
        return False
    before, after = source.before(at, 40), source.ahead(at + 2, 40, "[^a-z]")
    if behind(r"(?:\b[A-Za-z]:|(?<!\{)\\(?![Nn]))\S*", before, len(before)):
        return False
    if start != r"\N" and not behind(r"\w[.,:;?!]?|\\n", before, len(before)):
        return False
    word = match("[a-z]+", after, 0)
    if start == r"\h" and not (word and lookup(word[0])):
        return False
    return (
        not word
        or not lookup(start[1].lower() + word[0])
        or (len(word[0]) < 4 and bool(lookup(word[0])))
    )
