"""Tells SSML from plain text, and Azure's SSML from the rest."""

from __future__ import annotations

import re

# Possessive repeats keep the match linear, whatever the text.
_PROLOG = r"""(?sx)
    (?: [\s\ufeff]++
      | <\? .*? \?>
      | <!-- .*? -->
      | <!DOCTYPE [^\[>]*+ (?: \[ (?: <!--.*?(?:-->|\Z) | "[^"]*+" | [^\]] )*+ \] \s*+ )? >
    )*+
"""
_START = _PROLOG + r"< (?: [\w.-]++ : )? speak (?! [\w.:-] )"
_UNDECIDED = _PROLOG + r"(?: <[?!] | (?: < [\w.:-]*+ )? \Z )"
_OPENING_TAGS = r"(?:[\s\ufeff]++|<[^>]*+>?)*+"
_LONGEST_PROLOG = 100_000  # characters
_AZURE = r"""xmlns:mstts\s*=|<voice\s[^<>]*name\s*=\s*["'][^"'<>]*[a-z]Neural\)?["']"""
_HEAD = 2000  # characters: Azure requires its <voice> straight after <speak>
_SSML_TAG = r"""(?x) < (?: (?: mark | bookmark | break | phoneme | prosody | say-as | sub | voice
    | emphasis | lang | w ) \s+ (?: name | mark | time | strength | alphabet | ph | rate | pitch
    | volume | contour | interpret-as | alias | level | xml:lang | role ) \s* = \s* ["']
    | break \s* / > | / (?: emphasis | prosody | speak ) > | (?: amazon | mstts ) : [a-z] )"""

TAGS_WITHOUT_SPEAK = (
    "the text has SSML tags but does not start with <speak>, so they are not obeyed: "
    "wrap it in <speak> and </speak>"
)


def has_ssml_tags(text: str) -> bool:
    return "<" in text and re.search(_SSML_TAG, text) is not None


def looks_like_ssml(text: str) -> bool:
    """It starts with `<speak`, after any XML declaration, doctype or comment."""
    return "speak" in text and re.match(_START, text) is not None


def is_for_azure(text: str) -> bool:
    """It declares Microsoft's namespace, or opens with a voice such as en-US-JennyNeural."""
    return re.search(_AZURE, _opening_tags(text)) is not None


def is_decided(head: str) -> bool:
    """Whether what follows this start of a text can change neither of those answers."""
    if re.match(_UNDECIDED, head):
        return len(head) > _LONGEST_PROLOG
    return not looks_like_ssml(head) or len(_opening_tags(head)) < len(head)


def _opening_tags(text: str) -> str:
    head = text[:_HEAD]
    tags = re.match(_OPENING_TAGS, head)
    return tags[0] if tags else ""
