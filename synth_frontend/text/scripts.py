"""Passes over what cannot be spoken, with a warning if it is writing or SSML."""

from __future__ import annotations

import unicodedata

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.text.kinds.reading import LETTER, match

_FOREIGN = rf"(?:[^\W\d_{LETTER}]|[\u0370-\u1aaf])+"
_TRANSCRIPTION = r"(?<!\w)[/\[](?=[^/\]]{0,80}[ˈˌːɪɛɔɑʊʌʃʒŋəɒɜ])[^/\[\]\dA-Z]{1,80}[/\]]"
_SSML_TAG = (
    r"(?i)<(?:/(?:speak|prosody|emphasis|say-as|phoneme)>|break (?:time|strength)=|break ?/>)"
)
_PHONETIC = "phonetic (IPA)"
_JAPANESE = "Japanese (kana and kanji)"
_CHINESE = "Chinese (CJK Han)"
# By the first word of a character's Unicode name, where that is not what people call the script.
_NAMES = {
    "CJK": _CHINESE,
    "IDEOGRAPHIC": _CHINESE,
    "HIRAGANA": _JAPANESE,
    "KATAKANA": _JAPANESE,
    "KATAKANA-HIRAGANA": _JAPANESE,
    "HANGUL": "Korean (Hangul)",
    "LATIN": _PHONETIC,
    "MODIFIER": _PHONETIC,
}


def skip_unspeakable(text: str, at: int, context: Context) -> int:
    """Returns the place after the symbol or foreign word at `at`."""
    if text[at] == "<" and match(_SSML_TAG, text, at):
        context.warn("SSML tags are read as words, since they are not markup inside <speak>")
    found = match(_FOREIGN, text, at) if text[at].isalpha() and text[at] not in "ªº" else None
    if context.on_skip and (found or unicodedata.category(text[at]) in ("Sc", "Sm", "So", "No")):
        context.on_skip(text, at, found.end() if found else at + 1)
    if not found:
        return at + 1
    scripts = {_script(letter) for letter in set(found[0]) if letter.isalpha()}
    if _JAPANESE in scripts or _warning(_JAPANESE) in context.warned:
        scripts.discard(_CHINESE)
    for script in sorted(scripts):
        context.warn(_warning(script))
    return found.end()


def skip_transcription(text: str, at: int, context: Context) -> int | None:
    """The place after /ˈaɪnstaɪn/, whose few plain letters would be read as nonsense."""
    found = match(_TRANSCRIPTION, text, at)
    if found:
        context.warn(_warning(_PHONETIC))
        if context.on_skip:
            context.on_skip(text, *found.span())
    return found.end() if found else None


def _script(letter: str) -> str:
    first_word = unicodedata.name(letter, "unknown").split()[0]
    return _NAMES.get(first_word, first_word.title())


def _warning(script: str) -> str:
    return f"skipped text in {script} script: only English in Latin letters can be spoken"
