"""Chooses the reader for a text, whether it is whole or still arriving."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain

from accentor.ssml.detect import TAGS_WITHOUT_SPEAK, has_ssml_tags, is_decided, looks_like_ssml
from accentor.synth_frontend.context import Context
from accentor.synth_frontend.text.incoming import Fragments
from accentor.synth_frontend.text.inline_markup import Kept
from accentor.synth_frontend.text.pieces import Lull, Piece
from accentor.synth_frontend.text.plain import read_plain
from accentor.synth_frontend.text.sign_names import names_markup, read_characters

_OTHER_FORMATS = {
    "<?xml": "XML that is neither SSML nor XHTML",
    "[Script Info]": "a SubStation Alpha file",
    "<tt xmlns": "a TTML file",
    "<SAMI>": "a SAMI file",
}
_TAG_START = 40  # characters that show a tag to be SSML's


def read_pieces(
    text: str | Fragments, kind: str | None, context: Context, kept: Kept | None = None
) -> Iterator[Piece]:
    """`kind` is "text", "ssml" or "characters", or None for a guess between the first two."""
    if kind == "characters":
        return read_characters(text)
    if not isinstance(text, str):
        return _read_arriving(text, kind, context, kept)
    if kind == "ssml" or (kind is None and looks_like_ssml(text)):
        from accentor.ssml.reader import read_ssml  # plain text starts faster without it

        return read_ssml(text, context)
    _warn_of_other_formats(text, context)
    if has_ssml_tags(text):
        context.warn(TAGS_WITHOUT_SPEAK)
    return read_plain(text, not names_markup(context.punctuation), kept)


def _read_arriving(
    text: Fragments, kind: str | None, context: Context, kept: Kept | None
) -> Iterator[Piece]:
    rest = iter(text)
    head = "" if kind == "text" else deciding_head(rest)
    if kind == "ssml" or (kind is None and looks_like_ssml(head)):
        from accentor.ssml.reader import read_arriving_ssml

        yield from read_arriving_ssml(head, rest, context)
    else:
        fragments = _watched_for_tags(chain([head], rest), context)
        yield from read_plain(fragments, not names_markup(context.punctuation), kept)


def deciding_head(fragments: Iterator[str | Lull]) -> str:
    """Takes enough of an arriving text to tell whether it is SSML."""
    head = ""
    while not is_decided(head) and (fragment := next(fragments, None)) is not None:
        if not isinstance(fragment, Lull):
            head += fragment
    return head


def _warn_of_other_formats(text: str, context: Context) -> None:
    for opening, name in _OTHER_FORMATS.items():
        if text.startswith(opening):
            context.warn(f"{name} is read as plain text, markup and all: convert it first")


def _watched_for_tags(fragments: Fragments, context: Context) -> Iterator[str | Lull]:
    recent = ""
    for fragment in fragments:
        if not isinstance(fragment, Lull):
            recent = recent[-_TAG_START:] + fragment
            if has_ssml_tags(recent):
                context.warn(TAGS_WITHOUT_SPEAK)
        yield fragment
