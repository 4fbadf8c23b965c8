"""What an element of HTML is for: whether it is silent, a footnote or in italics."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache
from itertools import islice

from lxml.etree import _Element as Element

from accentor.documents.html_navigation import (
    HEADINGS,
    is_contents,
    is_menu,
    is_mostly_links,
    is_shortcut,
    is_site_furniture,
    text_of,
)
from accentor.documents.small_marks import is_note_mark
from accentor.synth_frontend.resources import read_toml

_WHOLE_PAGE = ("html", "body", "main", "article")
_FILE_NAME = r"(?i:.+\.(?:png|jpe?g|gif|svg|webp|bmp|tiff?))|[a-z\d]+(?:[-_][a-z\d]+){2,}"
_NOTHING = r"0*\.?0+(?:px|pt|r?em|%)?"
_FAR_OFF = r"-\d{4,}px|-\d{3,}r?em"


def is_listed(name: str, word: object) -> bool:
    return word in _list(name)


def silence_reason(
    element: Element, style: Mapping[str, str], before: str, in_book: bool
) -> str | None:
    """Why the element is not spoken, if it is not. `before` is the text that it follows."""
    tag = element.tag
    if tag in ("html", "body"):  # a page may be hidden until its scripts have run
        return None
    if _is_hidden(element, style) and not (len(element) == 1 and element[0].tag == "math"):
        return "hidden text"  # MathML is hidden from the eye only, where a picture shows it
    if style and not in_book and _is_out_of_sight(element, style):
        return "hidden text"  # but a book may set its title so, behind a picture of it
    if tag == "del" and _is_replaced(element):
        return "deleted text"
    keys = [("tags", tag), *(("types", kind) for kind in types(element))]
    names = [] if tag in _WHOLE_PAGE else _names(element)
    keys += [("names", name) for name in names]
    if reason := next(filter(None, map(_reasons().get, keys)), None):
        return reason if element.find(".//main") is None else None
    is_furniture = not in_book and _is_furniture(element, names)
    if (is_furniture and not is_note(element)) or is_contents(element) or is_shortcut(element):
        return "navigation"
    is_raised = tag == "sup" or style.get("vertical-align") == "super"
    return "footnote mark" if _is_note_mark(element, is_raised, before) else None


def is_note(element: Element) -> bool:
    kinds = (*types(element), *element.get("class", "").lower().split())
    is_block = element.tag not in (*_WHOLE_PAGE, "a", "sup")
    return is_block and any(is_listed("notes", kind) for kind in kinds)


def is_formula(element: Element) -> bool:
    """MathML, or a formula as pandoc and Sphinx mark one."""
    return str(element.tag).rpartition(":")[2] == "math" or (
        element.tag in ("span", "div")
        and "math" in element.get("class", "").split()
        and not any(is_listed("blocks", part.tag) for part in element.iterdescendants())
    )


def heading_level(element: Element) -> int:
    if element.tag in HEADINGS:
        return int(str(element.tag)[1])
    level = element.get("aria-level", "")
    return 0 if element.get("role") != "heading" else int(level) if level in list("123456") else 2


def is_verse_line(element: Element) -> bool:
    parent = element.getparent()
    kinds = [] if parent is None else [*types(parent), *parent.get("class", "").lower().split()]
    is_line = element.tag != "p" and not any(is_listed("blocks", child.tag) for child in element)
    return is_line and any(is_listed("stanzas", kind) for kind in kinds)


def is_italic(element: Element, style: Mapping[str, str], inherited: bool) -> bool:
    """False of italics that the markup itself says are for a title or another language."""
    language = element.get("lang") or element.get("xml:lang") or "en"
    is_named = any(kind.startswith(("se:name", "z3998:")) for kind in types(element))
    if is_listed("citations", element.tag) or is_named or not language.lower().startswith("en"):
        return False
    if "font-style" in style and element.tag != "em":
        return style["font-style"].startswith(("italic", "oblique"))
    if is_listed("italics", element.tag):
        return not (inherited and element.tag == "em")  # inside italics, stress is set upright
    return inherited


def description(image: Element) -> str:
    """Its alternative text, unless that is a file's name or is repeated by a caption."""
    alt = " ".join(image.get("alt", "").split())
    is_empty = all(is_listed("empty-alts", word) for word in re.findall(r"[^\W\d_]+", alt.lower()))
    if is_empty or re.fullmatch(_FILE_NAME, alt):
        return ""
    for figure in image.iterancestors("figure"):
        for caption in figure.iter("figcaption"):
            if text_of(caption).split() == alt.split() and not _is_hidden(caption, {}):
                return ""
    return alt


def types(element: Element) -> list[str]:
    return f"{element.get('role', '')} {element.get('epub:type', '')}".lower().split()


def _is_furniture(element: Element, names: list[str]) -> bool:
    if any(is_listed("menus", name) for name in names) and is_mostly_links(element):
        return True
    words = re.findall("[a-z]+", " ".join(names))
    is_named_so = any(is_listed("menu-words", word) for word in words)
    return is_site_furniture(element) or is_menu(element, is_named_so)


def _names(element: Element) -> list[str]:
    """A heading's id is made from its words, so it says nothing of what the element is for."""
    is_headed = any(part.tag in HEADINGS for part in (element, *islice(element, 1)))
    names = element.get("class", "").lower().split()
    own = element.get("id", "").lower()
    return (
        [*names, own] if own and (not is_headed or own in ("toc", "title-block-header")) else names
    )


def _is_hidden(element: Element, style: Mapping[str, str]) -> bool:
    return (
        element.get("hidden") not in (None, "until-found")
        or element.get("aria-hidden") == "true"
        or style.get("display") == "none"
        or style.get("visibility") in ("hidden", "collapse")
        or (element.tag == "dialog" and element.get("open") is None)
    )


def _is_out_of_sight(element: Element, style: Mapping[str, str]) -> bool:
    """Not a block that is transparent or has no size: it may fade in, or hold text that has one."""
    if any(re.fullmatch(_FAR_OFF, style.get(name, "")) for name in ("left", "top", "text-indent")):
        return True
    is_faint = any(re.fullmatch(_NOTHING, style.get(name, "")) for name in ("opacity", "font-size"))
    return is_faint and len(element) == 0


def _is_replaced(deleted: Element) -> bool:
    """Text that is only struck out is still there to be read, as in Markdown."""
    following = deleted.getnext()
    return following is not None and following.tag == "ins" and not (deleted.tail or "").strip()


def _is_note_mark(element: Element, is_raised: bool, before: str) -> bool:
    if not is_raised and (element.tag != "a" or "#" not in element.get("href", "")):
        return False
    text = text_of(element).strip()
    is_linked = any("#" in link.get("href", "") for link in element.iter("a"))
    if is_linked and (is_raised or element.find("sup") is not None):
        return bool(re.fullmatch(r"\[.{1,20}\]|\W*\w{0,4}\W*", text))
    if is_linked:
        is_in_series = re.search(r"\b\d\d?[,–-]\Z", before)  # "figures 1,2"
        is_attached = bool(re.search(r"[^\s\d(]\Z", before)) and text.isdigit() and not is_in_series
        return is_attached or bool(re.fullmatch(r"\[\w{1,4}\]|[*†‡↩︎]+", text))
    return is_note_mark(text, before) or bool(re.fullmatch(r"\[.{1,30}\]", text))


@cache
def _list(name: str) -> frozenset[str]:
    return frozenset(read_toml(__file__, "html.toml")[name].split())


@cache
def _reasons() -> dict[tuple[str, str], str]:
    return {
        (kind, word): reason
        for reason, lists in read_toml(__file__, "html.toml")["silent"].items()
        for kind, words in lists.items()
        for word in words.split()
    }
