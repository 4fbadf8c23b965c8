"""Tells the kinds of input apart, by content and by extension. It must be quick to import."""

from __future__ import annotations

import re

from accentor.ssml.detect import has_ssml_tags, is_decided, looks_like_ssml

BINARY_KINDS = ("epub", "docx", "pdf")
MARKED_KINDS = ("html", "srt", "vtt")
STREAMED_KINDS = ("text", "ssml", "characters")  # these can be spoken while they arrive
DOCUMENT_KINDS = (*MARKED_KINDS, *BINARY_KINDS)
INPUT_KINDS = (*STREAMED_KINDS, "plan", *DOCUMENT_KINDS)

OFFICE_SIGNATURE = b"\xd0\xcf\x11\xe0"

_SUFFIXES = {"htm": "html", "xhtml": "html", "xht": "html", "webvtt": "vtt"} | {
    kind: kind for kind in DOCUMENT_KINDS
}
_OPENINGS = {
    "html": r"""(?isx) (?: \s++ | <\?.*?\?> | <!--.*?--> )*+
        < (?: !DOCTYPE \s+ html | html | head | body ) [\s>]""",
    "vtt": r"\s*WEBVTT(?:[ \t][^\r\n]*)?[\r\n]",
    "srt": r"\s*(?:\d+\s*[\r\n]\s*)?\d+:\d\d?:\d\d?(?:[,.:]\d+)? *--> *\d+:\d",
    "plan": r"""\s*\{\s*"(?:format"\s*:\s*"?[\d.]+"?\s*,\s*")?sentences"\s*:\s*\[\s*(?:\]|\{)""",
}
# Markdown may also open with a tag, but then its paragraphs have none.
_FRAGMENT = r"(?is)\s*<(?:p|div|h[1-6]|section|article|main|[uo]l|table|blockquote|meta)[\s>]"
_BARE_PARAGRAPH = r">[ \t]*\r?\n\s*\n[^\s<]"
_UNFINISHED_OPENING = r"""(?sx) \s* (?: W(?:E(?:B(?:V(?:T(?:T.*)?)?)?)?)?
    | \d+ (?: \s* | (?:\s*[\r\n]|:) [\d\s:,.>-]* ) | \{ \s* (?: "(?:[fs].{0,100})? )? ) \Z"""
_HEAD = 20_000  # characters


def text_kind(text: str, suffix: str = "") -> str:
    """What the text's opening shows it to be, or else the extension of its file."""
    if looks_like_ssml(text):
        return "ssml"
    head = text[:_HEAD].lstrip("\ufeff")
    if head.lstrip()[:1] in "<{W0123456789":
        for kind, opening in _OPENINGS.items():
            if re.match(opening, head):
                return kind
    if (named := suffix_kind(suffix)) in MARKED_KINDS:
        return named
    is_fragment = (
        text[-100:].rstrip().endswith(">")
        and suffix.lower() not in (".md", ".markdown")
        and re.match(_FRAGMENT, head)
        and not re.search(_BARE_PARAGRAPH, head)
        and not has_ssml_tags(head)
    )
    return "html" if is_fragment else "text"


def is_streamed(head: str) -> bool:
    """Whether a text that starts so is plain text or SSML, whatever follows."""
    head = head[: 6 * _HEAD].lstrip("\ufeff")
    if not is_decided(head) or re.match(_UNFINISHED_OPENING, head[:_HEAD]):
        return False
    may_be_html = re.match(_FRAGMENT, head) and not re.search(_BARE_PARAGRAPH, head[:_HEAD])
    return not may_be_html and text_kind(head) in STREAMED_KINDS


def binary_kind(head: bytes, suffix: str = "") -> str | None:
    """From a file's first bytes. What a "zip" holds is known when it is opened."""
    if head.lstrip().startswith(b"%PDF-"):
        return "pdf"
    if head.startswith(b"PK\x03\x04"):
        return "zip"
    if head.startswith(OFFICE_SIGNATURE):
        return "docx"
    return named if (named := suffix_kind(suffix)) in BINARY_KINDS else None


def suffix_kind(suffix: str) -> str:
    return _SUFFIXES.get(suffix.lower().lstrip("."), "")
