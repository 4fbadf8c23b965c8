"""Names punctuation and single characters, as the user of a screen reader asks."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator
from functools import cache
from itertools import groupby

from accentor.synth_frontend.context import PUNCTUATION_LEVELS
from accentor.synth_frontend.resources import read_rows
from accentor.synth_frontend.text.incoming import Fragments
from accentor.synth_frontend.text.kinds.number_words import cardinal
from accentor.synth_frontend.text.kinds.reading import Said, say, table
from accentor.synth_frontend.text.pieces import Lull, Piece, Run, SayAs, SentenceEnd

_VERBATIM = SayAs("verbatim")
_MOST_REPEATS = 3  # a longer row of one sign is counted: "ten dash"
_NAME_FILLERS = ("latin", "small", "letter", "sign", "symbol")


def names_markup(level: str) -> bool:
    """Whoever asks for brackets wants the text as it is written, with Markdown's marks."""
    return level in ("most", "all")


def sign_names(signs: str, level: str) -> list[Said]:
    """The names of those characters that this level of punctuation speaks."""
    words: list[Said] = []
    for sign, row in groupby(signs.replace("...", "…")):
        name, lowest = _signs().get(sign) or _unlisted(sign)
        if lowest in PUNCTUATION_LEVELS[: PUNCTUATION_LEVELS.index(level) + 1]:
            count = len(list(row))
            words += cardinal(count) + say(name) if count > _MOST_REPEATS else say(name) * count
    return words


def named_character(run: Run) -> Run:
    """A run of one character, to be said by its name, whatever it is."""
    character = unicodedata.normalize("NFC", run.text)[0]
    if character.isascii() and character.isalnum():
        return Run(run.text, run.offsets, run.pins, run.delivery, say_as=_VERBATIM)
    return Run(run.text, run.offsets, run.pins, run.delivery, alias=_character_name(character))


def read_characters(text: str | Fragments) -> Iterator[Piece]:
    """Spells all of a text, its spaces too."""
    at, previous = 0, ""
    for fragment in [text] if isinstance(text, str) else text:
        if isinstance(fragment, Lull):
            yield from (SentenceEnd(), fragment)
            continue
        for character in fragment:
            if previous + character != "\r\n":
                yield named_character(Run(character, (at, at + 1)))
            at, previous = at + 1, character


def _character_name(character: str) -> str:
    if row := _signs().get(character) or table("symbols").get(character):
        return row[0]
    words = unicodedata.name(character, "").lower().replace("-", " ").split()
    if not words:
        return f"character {ord(character)}"
    words = [word for word in words if word not in _NAME_FILLERS] or words
    return " ".join(word.upper() + "," if len(word) == 1 else word for word in words).rstrip(",")


def _unlisted(sign: str) -> tuple[str, str]:
    category = unicodedata.category(sign)[0]
    level = {"S": "some", "P": "most"}.get(category)
    return (_character_name(sign).replace(",", ""), level) if level else ("", "")


@cache
def _signs() -> dict[str, tuple[str, str]]:
    rows = read_rows(__file__, "signs.tsv")
    spelled = {sign: row[0] for sign, row in table("symbols").items()}
    signs = {}
    for code, level, *name in rows:
        sign = chr(int(code[2:], 16)) if code.startswith("U+") else code
        signs[sign] = (name[0] if name else spelled[sign], level)
    return signs
