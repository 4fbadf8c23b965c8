"""Turns each kind of message into SSML."""

from __future__ import annotations

import html
import re
from collections.abc import Callable
from xml.sax.saxutils import escape

from accentor.servers.speechd.settings import Settings
from accentor.ssml.detect import looks_like_ssml
from accentor.synth_frontend.resources import read_rows

CAPITAL_MARK = "__accentor_capital"  # where a tone stands for a capital letter

_KEY_NAMES = {row[0]: row[1] for row in read_rows(__file__, "keys.tsv")}
_TAG = re.compile(r"(</?[A-Za-z?!][^<>]*>)")
_MARK = re.compile(r"""<mark\s+name=(?:"([^"<]*)"|'([^'<]*)')\s*/>""")
_READ_BY_AUTHOR = re.compile(r"<(/?)(?:say-as|sub|phoneme|w|token)\b[^<>]*(?<!/)>")
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_WORD = re.compile(r"&#?\w+;|[^\W\d_]+(?:['’][^\W\d_]+)*")
_CAPITAL_SIGNS = {"none": "", "spell": " capital ", "icon": f'<mark name="{CAPITAL_MARK}"/>'}


def text_ssml(message: str, settings: Settings) -> str:
    """The daemon sends even plain text as SSML, with marks of its own after full stops."""
    ssml = _NOT_XML.sub(" ", message)  # terminals are full of control characters
    if not looks_like_ssml(ssml):  # a client in SSML mode may leave out the root
        ssml = f"<speak>{ssml}</speak>"
    is_lone = len(html.unescape(_TAG.sub("", ssml))) == 1
    if is_lone or settings.spelling_mode == "on":
        return _with_text(ssml, lambda text: _spelt(html.unescape(text), settings))
    if settings.cap_let_recogn != "none":
        return _with_text(ssml, lambda text: _with_capitals(text, settings))
    return ssml


def is_brief(message: str, characters: int) -> bool:
    """It is a few words at most, with no markup that could draw them out."""
    text = _MARK.sub("", message).removeprefix("<speak>").removesuffix("</speak>")
    return len(text) <= characters and "<" not in text and len(message) < 50 * characters


def without_markup(message: str) -> str:
    """Only the words and marks, which can always be read."""

    def kept(place: int, part: str) -> str:
        if place % 2 == 0:
            return escape(html.unescape(part))
        mark = _MARK.fullmatch(part)
        name = mark and html.escape(html.unescape(mark[1] or mark[2] or ""))
        return f'<mark name="{name}"/>' if name else " "

    parts = [kept(*numbered) for numbered in enumerate(_TAG.split(message))]
    return f"<speak>{''.join(parts)}</speak>"


def character_ssml(character: str, settings: Settings) -> str:
    return f"<speak>{_spelt(' ' if character == 'space' else character, settings)}</speak>"


def key_ssml(key: str, settings: Settings) -> str:
    """`control_alt_delete`, `shift_A`, `kp-+` or `f12`."""

    def named(name: str) -> str:
        if len(name) == 1:
            return _spelt(name, settings)
        if name.startswith("kp-"):
            return f"{named('kp')} {named(name[3:])}"
        if re.fullmatch(r"[fF]\d+", name):
            return f"{named('f')} {name[1:]}"
        return escape(_NOT_XML.sub(" ", _KEY_NAMES.get(name.lower(), name.replace("-", " "))))

    return f"<speak>{' '.join(map(named, re.split('_(?=.)', key)))}</speak>"


def _with_text(ssml: str, change: Callable[[str], str]) -> str:
    """Changes the text between the tags, except where the author has said how to read it."""
    parts, depth = _TAG.split(ssml), 0
    for place, part in enumerate(parts):
        if place % 2 == 0:
            is_inside = 0 < place < len(parts) - 1
            parts[place] = change(part) if is_inside and depth == 0 else part
        elif tag := _READ_BY_AUTHOR.fullmatch(part):
            depth += -1 if tag[1] else 1
    return "".join(parts)


def _spelt(text: str, settings: Settings) -> str:
    sign = _CAPITAL_SIGNS[settings.cap_let_recogn]
    return " ".join(
        f'{sign * character.isupper()}<say-as interpret-as="tts:char">&#{ord(character)};</say-as>'
        for character in _NOT_XML.sub("", text)
    )


def _with_capitals(text: str, settings: Settings) -> str:
    def announced(word: re.Match[str]) -> str:
        if not word[0][0].isupper():
            return word[0]
        if settings.cap_let_recogn == "spell" and word[0].isupper() and len(word[0]) > 1:
            return f" all caps {word[0]}"
        return _CAPITAL_SIGNS[settings.cap_let_recogn] + word[0]

    return _WORD.sub(announced, text)
