"""Tells IPA, ARPAbet and respellings apart, and reads each alphabet."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from contextlib import suppress

from accentor.synth_frontend.alphabets import from_azure_ipa, from_ipa, from_xsampa
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.words.lexicon import Syllables
from accentor.synth_frontend.words.lexicon_formats.arpabet import (
    from_arpabet,
    from_sapi,
    looks_like_arpabet,
)
from accentor.synth_frontend.words.lexicon_formats.entry import quoted
from accentor.synth_frontend.words.lexicon_formats.respelling import from_respelling

_READERS: dict[str, Callable[[str], list[Syllables]]] = {
    "ipa": lambda text: [from_ipa(text.strip("/[] "))],
    "microsoftipa": lambda text: [from_azure_ipa(text.strip("/[] "))],
    "xsampa": lambda text: [from_xsampa(text.strip("/[] "))],
    "arpabet": from_arpabet,
    "sapi": from_sapi,
    "respelling": from_respelling,
}
_SAME_ALPHABET = {
    "sampa": "xsampa",
    "cmu": "arpabet",
    "cmuarpabet": "arpabet",
    "microsoftsapi": "sapi",
}
_SPACED_BY_WORD = ("ipa", "microsoftipa", "xsampa")


def alphabet_named(name: str) -> str | None:
    """Our name for "IPA", "x-sampa", "x-cmu-arpabet" and the like."""
    letters = re.sub(r"^x-|[\W_]", "", name.strip().lower())
    letters = _SAME_ALPHABET.get(letters, letters)
    return letters if letters in _READERS else None


def known_alphabet(name: str) -> str:
    if (known := alphabet_named(name)) is None:
        choices = "ipa, x-sampa, arpabet, sapi or respelling"
        raise InputError(f"unknown alphabet {quoted(name)}: use {choices}")
    return known


def guess_alphabet(text: str) -> str:
    if looks_like_arpabet(text):
        return "arpabet"
    if text.startswith(("/", "[")):
        return "ipa"
    # A respelling may hold a schwa, but then it has capitals too.
    foreign = re.sub(r"[\x00-\x7f’‐‑–·\s]", "", text)
    return "ipa" if foreign.strip("ə") or (foreign and text.islower()) else "respelling"


def read_pronunciation(text: str, spelling: str, alphabet: str = "") -> tuple[Syllables, ...]:
    """The syllables of each word of the spelling if the text divides them so, else of the whole."""
    name = known_alphabet(alphabet) if alphabet else guess_alphabet(text)
    count = len(spelling.split())
    if name == "ipa" and count == 1 and re.search(r"[/;~]|, ", text.strip("/[] ")):
        raise InputError(
            f"{quoted(text)} gives several pronunciations: keep one, or give each its own tag"
        )
    whole, words = read_transcription(text, name)
    return tuple(as_one_word([word]) for word in (words if len(words) == count else [whole]))


def read_transcription(text: str, alphabet: str) -> tuple[Syllables, tuple[Syllables, ...]]:
    """The syllables of the whole, and those of each word if the text divides into words."""
    read = _READERS[alphabet]
    words = read(text)
    whole = words[0] if len(words) == 1 else as_one_word(words)
    if alphabet in _SPACED_BY_WORD and len(parts := text.split()) > 1:
        with suppress(InputError):  # a stress mark or a dot stands alone: the spaces part no words
            words = [word for part in parts for word in read(part)]
    return whole, tuple(words)


def as_one_word(words: Sequence[Syllables]) -> Syllables:
    """Only the last primary stress stays primary."""
    syllables = [syllable for word in words for syllable in word]
    primaries = [place for place, syllable in enumerate(syllables) if syllable.stress == 1]
    for place in primaries[:-1]:
        syllables[place] = replace(syllables[place], stress=2)
    return tuple(syllables)
