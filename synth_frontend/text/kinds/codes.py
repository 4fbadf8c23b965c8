"""Letters and digits run together, as in B2, MP3 and A380, and numbers that are names."""

from __future__ import annotations

import unicodedata

from accentor.synth_frontend.text.kinds.identifiers import counts_something
from accentor.synth_frontend.text.kinds.number_words import OH, digits, in_pairs, integer, plural
from accentor.synth_frontend.text.kinds.reading import (
    LETTER,
    Part,
    Reading,
    Said,
    behind,
    is_calendar_word,
    is_cue,
    is_cue_near,
    match,
    pattern,
    say,
    spell,
    whole,
    word_after,
    word_before,
)

_CODE = rf"(?:[{LETTER}]{{1,40}}\d|\d{{1,18}}[{LETTER}])[{LETTER}\d]{{0,80}}"
_ELEMENTS = "Ag|Al|Au|Ba|Br|Ca|Cl|Cr|Cu|Fe|Hg|Li|Mg|Mn|Na|Ni|Pb|Si|Sn|Ti|Zn"  # of two letters
_BEFORE_NAMING = r"\b[A-Z]+-|#|(?:localhost|\.\d{1,3}):"
_MOST_PIECES = 4  # a longer code is a hash or a key, and is spelled
_VOWELS = frozenset("aeiouy")


def code(text: str, at: int) -> Reading | None:
    if mark := match(r"(?:file)?cite(?:turn\d+[a-z]+\d+)+", text, at):  # a chatbot's citation
        return whole(mark, [])
    found = match(_CODE, text, at)
    if not found:
        return None
    if match(r"[1-9]\d*x\d", text, at):
        return None
    pieces = list(pattern(r"(?<=[Kk])[38](?=s$)|\d+(?:s$)?|\D+").finditer(text, *found.span()))
    if len(pieces) > _MOST_PIECES:
        return [Part(*piece.span(), digits(piece[0]) + spell(piece[0])) for piece in pieces]
    if match(r"\.\d|,\d{3}\b", text, found.end()) and pieces[-1][0].isdigit():
        pieces.pop()  # the decimal or version in "PM2.5" has its own rule
    return [Part(*piece.span(), code_words(piece[0])) for piece in pieces]


def code_words(piece: str) -> list[Said]:
    """The words for a row of digits, or of letters, that is part of a name."""
    if not piece[0].isdigit():
        is_word = len(piece) > 2 and (not piece.isascii() or _VOWELS.intersection(piece.lower()))
        is_word = is_word or piece in ("to", "my", "up")  # "9to5"
        return [Said(piece)] if is_word else spell(piece)
    if piece.endswith("s"):
        return plural(code_words(piece[:-1]))
    if len(piece) > 4 or (piece[0] == "0" and len(piece) > 1):
        return digits(piece, OH) if len(piece) <= 3 else digits(piece)
    return in_pairs(int(piece)) if len(piece) > 2 else integer(piece)


def naming_number(text: str, at: int) -> Reading | None:
    """As in "room 101", "Boeing 747" and "I-405"."""
    if plan := match(r"(40[13]|457|501)(?:\(([a-k])\)|(k))(s)?(?![a-z])", text, at):  # tax code
        letter = (plan[2] or plan[3]).upper() + ("'s" if plan[4] else "")
        return whole(plan, code_words(plan[1]) + say(letter))
    if standard := match(r"(802)\.(11|1|3)([a-z]{0,2}(?:/[a-z]{1,2})*)\b", text, at):  # of networks
        return whole(
            standard, code_words("802") + say("dot") + integer(standard[2]) + spell(standard[3])
        )
    found = match(r"\d{3,4}(?![\w%]|[.,:]\d)", text, at)
    if not found:
        return None
    is_cued = is_cue("numbered", word_before(text, at)) or behind(_BEFORE_NAMING, text, at)
    if is_cued or _names_noun(text, *found.span()) or _ends_name(text, *found.span()):
        return whole(found, code_words(found[0]))
    return None


def _names_noun(text: str, start: int, end: int) -> bool:
    """As in "a 404 error" and "403 Forbidden"."""
    following = word_after(text, end)
    if end - start == 3 and following[:1].isupper() and is_cue("statuses", following):
        return "200" <= text[start:end] < "512" and not following.isupper()
    return is_cue("numbered-after", following)


def _ends_name(text: str, start: int, end: int) -> bool:
    """As in "an Xbox 360" and "Section 230". Years have their own rule."""
    name = behind(r"(?:(?<=[\w,&] )[A-Z][a-z]+|\b[A-Za-z]+[A-Z][A-Za-z]*|\bU\.S\.) ", text, start)
    if not name or match(r"(?:1[1-9]|20)\d\d|\d+ ?[-–/+*×=] ?\d", text, start):
        return False
    last, following = name[0].strip(), word_after(text, end)
    if is_cue("starters", last) or is_cue("totals", last) or is_calendar_word(last):
        return False
    if counts_something(text, end):
        return False
    if is_cue("after-counts", following):
        return is_cue("labels", last)
    is_shouted = last.isupper() and following.isupper() and len(following) > 3
    may_be_counted = following.islower() and not is_cue("function-words", following)
    return not is_shouted and not (may_be_counted and last.istitle())


def color(text: str, at: int) -> Reading | None:
    """As in "#FF8800"."""
    found = match(r"#(?=\d*[A-Fa-f])(?=[A-Fa-f]*\d|(.)\1)[\dA-Fa-f]{6}(?!\w)", text, at)
    if not found:
        return None
    return whole(found, say("hash") + [w for sign in found[0] for w in digits(sign) or spell(sign)])


def ticker(text: str, at: int) -> Reading | None:
    """The code of a share or an index: "MCD.N", "6758.T", ".DJI"."""
    found = match(
        r"(?:([A-Z]{2,6}[a-z\d]?|\d{4,6})\.([A-Z]{1,2})"
        r"|(?<=[ (])\.([A-Z]{2,6}\d{0,3}|[A-Z]\d{3}))\b",
        text,
        at,
    )
    if not found or found[3] == "NET" or match(r"'|\.[A-Z]", text, found.end()):
        return None
    if found[2] in ("A", "I") and match(r" [a-z]", text, found.end()):  # a lost space
        return None
    signs = (say("dot") if sign == "." else digits(sign) or spell(sign) for sign in found[0])
    return whole(found, [word for sign in signs for word in sign])


def cashtag(text: str, at: int) -> Reading | None:
    """The sign before a share's code, "$AAPL", which a shell's variable has too."""
    found = match(r"\$([A-Z]{1,5})\b", text, at)
    if not found or not is_cue_near("markets", text, *found.span()):
        return None
    return [Part(at, at + 1, []), Part(*found.span(1), spell(found[1]))]


def formula(text: str, at: int) -> Reading | None:
    """A chemical formula is spelled, though "Na" and "Fe" could be said: "NaCl", "Fe2O3"."""
    element = rf"(?:(?:{_ELEMENTS}|[HCNOSPKFI])[\d₀-₉]{{0,2}})"
    found = match(rf"(?:{element}{{2,8}}|(?:{_ELEMENTS})[₂-₉])(?![\w'])", text, at)
    if not found or found[0] == "NaN" or not pattern(_ELEMENTS).search(found[0]):
        return None
    pieces = pattern(r"[\d₀-₉]+|.").finditer(text, *found.span())
    return [
        Part(*piece.span(), spell(piece[0]) or integer(unicodedata.normalize("NFKC", piece[0])))
        for piece in pieces
    ]
