"""URLs, e-mail addresses, paths and file names, with each sign in them spoken."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.codes import code_words
from accentor.synth_frontend.text.kinds.reading import (
    LETTER,
    Part,
    Reading,
    Said,
    is_cue,
    match,
    pattern,
    say,
    spell,
    table,
)

_TAIL = rf"[{LETTER}\d/?#&=%+~:@._-]{{0,2000}}[{LETTER}\d/]"
_NAME = rf"[{LETTER}\d][{LETTER}\d_-]{{0,62}}"
_URL = rf"(?:[A-Za-z]{{2,10}}://|(?i:www)\.|mailto:){_TAIL}"
_EMAIL = rf"[{LETTER}\d][{LETTER}\d._%+-]{{0,63}}@{_NAME}(?:\.{_NAME}){{0,8}}"
_DOTTED = (
    rf"(?:{_NAME}[./]){{0,8}}{_NAME}\.(?P<last>[A-Za-z][A-Za-z\d_]{{0,30}})\b"
    rf"(?:\.\d\d?\b){{0,3}}(?::\d{{2,5}})?(?:/(?:{_TAIL})?)?"
)
_PATH = (
    rf"(?<![^ (\[\"'=])(?:(?:~|\.\.?)?/\.?[A-Za-z_](?:{_TAIL})?"
    rf"|[A-Z]:\\[{LETTER}\d\\._-]{{0,260}}(?<!\.))"
)
_QUALIFIED = (  # what no two sentences run together have: "System.Text.Json", "sf.SoundFile"
    r"(?:[A-Za-z]\w{2,}\.){2}|\w\w+\.(?:\w+\(|[A-Z][a-z]{2,}[A-Z_])"
    r"|(?:[A-Za-z][a-z]{2,}[A-Z_\d]\w*|[b-df-hj-np-tv-xz]{2,4})\.\w\w"
)
_PIECE = rf"[{LETTER}]+|\d+|."


def web_address(text: str, at: int) -> Reading | None:
    if not match(r"[^ .@:]{1,64}(?:[.:][^ ]|@(?!\d+(?:Hz|fps))[^ ])", text, at):
        return None
    found = match(f"{_URL}|{_EMAIL}", text, at)
    if not found and (found := match(_DOTTED, text, at)):
        is_name = _is_name(found[0], found["last"], text[found.end() : found.end() + 1])
        found = found if is_name else None
    if not found:
        return None
    *parts, last = spell_out(text, *found.span())
    return [*parts, last._replace(words=[]) if found[0].endswith("/") else last]


def _is_name(written: str, last: str, following: str) -> bool:
    """A domain, file or attribute, and not initials or two sentences with no space between."""
    if match(r"[DRI]-[A-Z]\.", written, 0):  # a party and a state: "D-W.Va."
        return False
    if is_cue("endings", last) and (last.islower() or len(last) > 2) and not last.istitle():
        return len(written) > len("a.m")
    first = written.partition(".")[0]
    if is_cue("starters", last) and last.istitle():
        return False
    if last[0].isupper() and match(_QUALIFIED, written + following, 0):
        return first.lower() not in table("abbreviations")
    if last == "so" and first.startswith("lib"):  # a shared library
        return True
    if last in ("c", "h", "o") and len(first) > 2 and first.islower():  # "main.c"
        return True
    if last.islower() and len(last) > 1 and (following == "(" or "_" in last):  # "d.items()"
        return True
    if (
        len(first) < 2
        or len(last) < 2
        or first.isdigit()
        or first.lower() in table("abbreviations")
    ):
        return False
    if first.isupper() and len(first) > 2 and last.istitle() and not is_cue("starters", last):
        return bool(first.strip("IVX"))  # "ADW.Launcher"
    return last[0].islower() and not is_cue("function-words", last)


def path(text: str, at: int) -> Reading | None:
    found = match(_PATH, text, at) if text[at] in "./~" or text.startswith(":", at + 1) else None
    return spell_out(text, *found.span()) if found else None


def spell_out(text: str, start: int, end: int) -> Reading:
    return [
        Part(*piece.span(), _piece_words(piece[0], text, piece.start()))
        for piece in pattern(_PIECE).finditer(text, start, end)
    ]


def _piece_words(piece: str, text: str, at: int) -> list[Said]:
    previous = text[at - 1 : at]
    if not piece.isalnum():
        return say(table("symbols")[piece][0])
    if name := table("path_names").get(previous + piece):
        return say(name[0])
    if is_cue("spelled", piece):
        return spell(piece)
    is_ending = previous == "." and not match(r"\w\w[_(]", text, at)
    is_short_word = is_cue("function-words", piece) and len(piece) == 2 and not is_ending
    return (
        [Said(piece)]
        if is_short_word or piece in ("co", "me", "go", "up", "in")
        else code_words(piece)
    )
