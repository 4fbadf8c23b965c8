"""Gives each character one spelling, and remembers where in the input it came from."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from accentor.synth_frontend.text.cues import is_listed

_UNUSUAL = re.compile(r"[^ -~‘’“”–—…£€áäçèéíñóöü]")  # these stand as they are
_INVISIBLE = frozenset({"Cf", "Cs", "Co", "Cn"})
_PLACEHOLDERS = "\ufffc\ufffd"
_MEANINGFUL_FORMS = "ºªµ…™℠№´″⁻ⁿₐₖₘₙₚₛₜₓᵢⱼᵣ"  # their compatibility forms would be misread
_LAST_LATIN = "\u036f"
# UTF-8 that a program once read as Windows-1252: "Ã©" for "é", "â€™" for an apostrophe.
_MISREAD = r"[ÂÃ]{0}|â[€‚„†ˆ]{0}|ðŸ{0}{0}".format("[\x80-\xbfŒœŠšŸŽžƒˆ˜–—‘’‚“”„†‡•…‰‹›€™]")
_SMALL = "ᴀʙᴄᴅᴇꜰɢʜɪᴊᴋʟᴍɴᴏᴘꞯʀꜱᴛᴜᴠᴡʏᴢ"
_SMALL_CAPITALS = f"[{_SMALL}]{{2,}}|(?!ɪ)[{_SMALL}]"  # a lone ɪ is more often phonetic
_LOWER_CASE = str.maketrans(_SMALL, "abcdefghijklmnopqrstuvwyz")
_FOLDS = {
    "'": "‘’‚‛ʼʻʹ′´`‹›",
    '"': "“”„‟«»″「」『』",
    "-": "‐‑‒",
    "—": "―⸺⸻",
    "/": "⁄∕",
    "μ": "µ",
    ".": "。",
    ",": "、",
    "(": "{【⟨",
    ")": "}】⟩",
}
_FOLD = str.maketrans({form: plain for plain, forms in _FOLDS.items() for form in forms})
_FOLDED = re.compile(f"[{''.join(_FOLDS.values())}]")


class Cleaned(NamedTuple):
    text: str
    starts: Sequence[int]  # of each character, in the raw input
    ends: Sequence[int]


def clean(text: str, offsets: Sequence[int]) -> Cleaned:
    """Mends and composes accents, opens ligatures, makes spaces plain, drops what is invisible."""
    if not _UNUSUAL.search(text):
        return Cleaned(text, offsets[:-1], offsets[1:])
    text, offsets = _repaired(*_repaired(text, offsets))  # it may have been misread twice
    text = re.sub(_SMALL_CAPITALS, _full_size, text)
    characters: list[str] = []
    starts: list[int] = []
    ends: list[int] = []
    for place, character in enumerate(text):
        plain = character if " " <= character <= "~" else _plain_form(character)
        if plain is None:
            if not characters:
                continue
            ends[-1] = offsets[place + 1]
            characters[-1], plain = _accented(characters[-1], character)
        for piece in plain:
            characters.append(piece)
            starts.append(offsets[place])
            ends.append(offsets[place + 1])
    return Cleaned("".join(characters), starts, ends)


def fold(text: str) -> str:
    """Makes typographers' quotes and hyphens plain, character for character."""
    return _FOLDED.sub(lambda form: form[0].translate(_FOLD), text)


def _full_size(small: re.Match[str]) -> str:
    letters = small[0].translate(_LOWER_CASE)
    is_word = not small.string[small.start() - 1 : small.start()].isalpha()
    return letters.upper() if is_word and is_listed("small-capitals", letters) else letters


def _repaired(text: str, offsets: Sequence[int]) -> tuple[str, Sequence[int]]:
    characters: list[str] = []
    places: list[int] = []
    done = 0
    for misread in re.finditer(_MISREAD, text):
        content = b"".join(c.encode("cp1252", "ignore") or c.encode("latin-1") for c in misread[0])
        characters += [text[done : misread.start()], content.decode("utf-8", "replace")[0]]
        places += offsets[done : misread.start() + 1]
        done = misread.end()
    return "".join([*characters, text[done:]]), [*places, *offsets[done:]]


@lru_cache(maxsize=4096)
def _plain_form(character: str) -> str | None:
    """None for a combining mark."""
    category = unicodedata.category(character)
    if character.isspace() or category == "Cc":
        return " "
    if category in _INVISIBLE or character in _PLACEHOLDERS:
        return ""
    if category[0] == "M":
        return None
    if category == "Nd":
        return str(unicodedata.decimal(character))
    if category in ("No", "Nl", "Sk") or character in _MEANINGFUL_FORMS:
        return character
    return unicodedata.normalize("NFKC", character)


def _accented(base: str, mark: str) -> tuple[str, str]:
    """The base with the mark on it, and the mark itself where another script needs it apart."""
    composed = unicodedata.normalize("NFC", base + mark)
    if len(composed) == 1:
        return composed, ""
    in_other_script = base > _LAST_LATIN and _LAST_LATIN < mark < "\u1ab0"
    return base, mark if in_other_script else ""
