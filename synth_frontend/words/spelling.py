"""Brings a written word to the letters a to z, and divides one that is made of several."""

from __future__ import annotations

import re
import unicodedata

# Latin letters that Unicode does not decompose, and the marks that stand for an apostrophe.
_PLAIN = str.maketrans(
    {
        **dict(zip("øØłŁđĐðÐıħĦ", "oOlLdDdDihH", strict=True)),
        **{"ß": "ss", "æ": "ae", "Æ": "Ae", "œ": "oe", "Œ": "Oe", "þ": "th", "Þ": "Th"},
        **{"ŋ": "ng", "ə": "e"},
    }
)
_APOSTROPHES = str.maketrans(dict.fromkeys("’‘ʼʻ`´", "'"))

# English spellings of the sounds that accented letters have in their own languages.
_SOUND_ALIKE = str.maketrans(
    {"ñ": "ny", "ç": "ss", "š": "sh", "ş": "sh", "č": "ch", "ć": "ch", "ž": "zh", "ř": "rzh"}
)

_PART = "[A-Z]{2,}s(?![a-z])|[A-Z]+(?![a-z])|[A-Z]?[a-z]+(?:'[a-z]+)*|[^\\W_]"


def tidied(text: str) -> str:
    return text if text.isascii() else unicodedata.normalize("NFC", text.translate(_APOSTROPHES))


def without_accents(text: str) -> str:
    if text.isascii():
        return text
    decomposed = unicodedata.normalize("NFKD", text.translate(_PLAIN))
    return "".join(sign for sign in decomposed if not unicodedata.combining(sign))


def sound_alike(text: str) -> str:
    """A lower-case spelling that keeps what the accents say: *piñon* is *pinyon*."""
    word = text.lower()
    if re.search("[áíóúñ]", word):  # most often Spanish
        word = word.replace("j", "h")
    return without_accents(word.translate(_SOUND_ALIKE))


def syllables_after_acute(text: str) -> int | None:
    """How many follow the vowel whose acute marks a Spanish word's stress: one in *Eloísa*."""
    found = re.fullmatch("[^áéíóú]*[áíóú]([a-zñ]*)", text.lower())
    return len(re.findall("[aeo][iu]?|[iu](?![aeo])", found[1])) if found else None


def parts(text: str) -> list[str]:
    """Divides at hyphens, other signs and changes of case: *XML*, *Http*, *Request*.

    A digit or a letter of another script is a part by itself.
    """
    return re.findall(_PART, text)
