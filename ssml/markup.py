"""Small pieces of SSML that the dialects share."""

from __future__ import annotations

from collections.abc import Iterable

PAUSE_MARKS = frozenset(".?!…,;:—")  # at which a service pauses of its own accord

# XML has no way to write these characters.
_FORBIDDEN = [*range(0x20), *range(0xD800, 0xE000), 0xFFFE, 0xFFFF]
_ESCAPES = {
    **dict.fromkeys(_FORBIDDEN, "\ufffd"),
    **{ord(space): f"&#{ord(space)};" for space in "\t\n\r\x85\u2028\u2029"},
    **str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"}),
}


def escaped(text: str) -> str:
    return text if text.isalpha() else text.translate(_ESCAPES)


def quoted(value: str) -> str:
    """An attribute's value."""
    return '"' + escaped(value).replace('"', "&quot;") + '"'


def marks(names: Iterable[str], tag: str = "mark name") -> str:
    return "".join([f"<{tag}={quoted(name)}/>" for name in names])


def breaks(ms: int, longest_ms: int, attributes: str = "") -> str:
    """A pause that is too long for one `<break>` takes several."""
    whole, rest = divmod(max(ms - 1, 0), longest_ms)
    last = f'<break time="{min(rest + 1, ms)}ms"{attributes}/>'
    return f'<break time="{longest_ms}ms"/>' * whole + last
