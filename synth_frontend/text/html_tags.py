"""The HTML that Markdown files hold. Anything else in angle brackets, as <Enter> is, is words."""

from __future__ import annotations

from accentor.synth_frontend.text.cues import is_listed
from accentor.synth_frontend.text.incoming import Incoming
from accentor.synth_frontend.text.kinds.reading import is_cue, match
from accentor.synth_frontend.text.pieces import (
    CELL_END,
    HEADING_END,
    ITEM_END,
    PARAGRAPH_END,
    ROW_END,
    Piece,
    Run,
    SayAs,
    SentenceEnd,
)

RAISED = str.maketrans("-−0123456789", "⁻⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_ATTRIBUTE = r"""\s+[A-Za-z:-]{1,30}(?:\s*=\s*(?:"[^"<]*"|'[^'<]*'|\{[^<>]*\}|[^\s"'<>]+))?"""
_TAG = (
    rf"<(?P<closes>/?)(?P<name>[A-Za-z][A-Za-z\d]{{0,23}})(?P<attributes>(?:{_ATTRIBUTE})*+)\s*/?>"
)
_LONE_SIGN = r"([-/?.,;:\\\[\]*#~|!^_])</kbd>"
_SCRIPT = r"([-−+]?\w{1,8}(?:[-+]\w)?)</su[bp]>"
_LONGEST_NAME = 26
_REACH = 2000  # characters searched for the end of a tag, or for its closing tag
_LONGEST_HIDDEN = 200_000
_ENDS: dict[str, Piece] = {
    **dict.fromkeys(("h1", "h2", "h3", "h4", "h5", "h6"), HEADING_END),
    **dict.fromkeys(("p", "blockquote", "table", "ul", "ol"), PARAGRAPH_END),
    **dict.fromkeys(("summary", "figcaption", "dt", "dd"), SentenceEnd()),
    **dict.fromkeys(("td", "th"), CELL_END),
    "li": ITEM_END,
    "tr": ROW_END,
}


def read_html(source: Incoming, at: int) -> tuple[list[Piece], int] | None:
    """What stands for the tag, comment or hidden element at `at`, and where it ends."""
    if source.ahead(at, 4, "[^<!-]") == "<!--":
        end = _end_of("-->", source, at + 4, _LONGEST_HIDDEN)
        return ([], end) if end else None
    written = source.ahead(at + 1, _LONGEST_NAME, r"[^A-Za-z\d/]")[:-1].strip("/")
    if match(r"[A-Z][a-z]", written, 0):
        return _component(source, at)
    name = written.lower() if len(written) > 1 else written  # "<P>" may be a key or a type
    is_hidden, is_block = is_listed("html-hidden", name), is_cue("html-blocks", name)
    if not (is_hidden or is_block or is_cue("html-inline", name) or is_listed("html-others", name)):
        return None
    tag = match(_TAG, "<" + source.ahead(at + 1, _REACH, "[<>]"), 0)
    if not tag:
        return None
    end = at + tag.end()
    if name == "kbd" and (key := match(_LONE_SIGN, source.ahead(end, 7, ">"), 0)):
        offsets = (end, end + 1)
        return [Run(key[1], offsets, say_as=SayAs("verbatim"))], end + key.end()
    if tag[0] in ("<sup>", "<sub>") and (script := match(_SCRIPT, source.ahead(end, 18, ">"), 0)):
        return _raised_or_lowered(name, script[1], end), end + script.end()
    if match(r" (?:tag|element|block)s?\b", source.ahead(end, 10, r"\w\W|\n"), 0):
        return None
    if is_hidden:
        closed = 0 if tag["closes"] else _end_of(f"</{written}>", source, end, _LONGEST_HIDDEN)
        return [Run(" ", (at, closed or end))], closed or end
    is_used = tag["closes"] or "=" in tag["attributes"] or name in ("br", "hr")
    starts_block = is_block and _starts_block(source, at)
    if not (is_used or starts_block or _end_of(f"</{written}>", source, end, _REACH)):
        return None
    if tag["closes"] and name in _ENDS:
        return [_ENDS[name]], end
    if name == "br" and match(r"\s*[*_]*[A-Z][a-z]", source.ahead(end, 8, r"[^\s*_].|\n\n"), 0):
        return [CELL_END], end
    return [Run(" ", (at, end))] if is_block else [], end


def _component(source: Incoming, at: int) -> tuple[list[Piece], int] | None:
    """One of MDX, as <Tabs> is. Inside a sentence it is talked about: "renders <App /> twice"."""
    is_closing = source.ahead(at + 1, 1) == "/"
    if not (is_closing or _starts_block(source, at)):
        return None
    tag = match(_TAG, "<" + source.ahead(at + 1, _REACH, "[<>]"), 0)
    if not tag:
        return None
    end = at + tag.end()
    is_alone = tag[0].endswith("/>") and source.ahead(end, 1) in ("", "\r", "\n")
    is_used = is_closing or is_alone or "=" in tag["attributes"]
    if is_used or _end_of(f"</{tag['name']}>", source, end, _REACH):
        return [SentenceEnd() if is_closing else Run(" ", (at, end))], end
    return None


def _starts_block(source: Incoming, at: int) -> bool:
    return source.before(at, 20).rstrip(" \t")[-1:] in ("", "\n", ">")


def _raised_or_lowered(name: str, text: str, at: int) -> list[Piece]:
    """Raised digits are left to the rule that tells a power from a footnote."""
    offsets, sign = range(at, at + len(text) + 1), (at - len("<sup>"), at)
    if text.lstrip("-−").isdigit():
        return [Run(text.translate(RAISED) if name == "sup" else text, offsets)]
    if name == "sub":
        return [Run("_", sign, alias="sub"), Run(text, offsets)]
    is_power = match(r"[-−]?\d*[nxk](?:[-+]\w)?$", text, 0)
    return [Run("^", sign), Run(text, offsets)] if is_power else [Run(text, offsets)]


def _end_of(closing: str, source: Incoming, at: int, most: int) -> int:
    """Zero if it does not come. A lull is no reason to speak what is hidden."""
    is_hidden = most > _REACH
    reopening = "<!--" if closing == "-->" else closing.replace("/", "")
    text = source.ahead(at, most, f"{closing}|{reopening}" if is_hidden else closing, is_hidden)
    return at + len(text) if text.endswith(closing) else 0
