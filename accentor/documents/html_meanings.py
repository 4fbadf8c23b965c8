"""What an element of HTML is for: whether it is silent, a footnote or in italics."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache
from itertools import islice

from lxml.etree import _Element as Element

from accentor.documents.small_marks import is_note_mark
from accentor.synth_frontend.resources import read_toml

_WHOLE_PAGE = ("html", "body", "main", "article")
_SECTIONS = ("article", "aside", "blockquote", "figure", "main", "section")
_FEWEST_LINKS = 3  # in a list of contents


def is_listed(name: str, word: object) -> bool:
    return word in _list(name)


def text_of(element: Element) -> str:
    return "".join(map(str, element.itertext()))


def silence_reason(element: Element, style: Mapping[str, str], before: str) -> str | None:
    """Why the element is not spoken, if it is not. `before` is the text that it follows."""
    tag = element.tag
    if tag in ("html", "body"):  # a page may be hidden until its scripts have run
        return None
    if _is_hidden(element, style):
        return "hidden text"
    keys = [("tags", tag), *(("types", kind) for kind in types(element))]
    if tag not in _WHOLE_PAGE:
        keys += [("names", name) for name in _names(element)]
    if reason := next(filter(None, map(_reasons().get, keys)), None):
        return reason
    if _is_page_furniture(element) or _is_list_of_links(element):
        return "navigation"
    is_raised = tag == "sup" or style.get("vertical-align") == "super"
    return "footnote mark" if _is_note_mark(element, is_raised, before) else None


def is_note(element: Element) -> bool:
    kinds = (*types(element), *element.get("class", "").lower().split())
    is_block = element.tag not in (*_WHOLE_PAGE, "a", "sup")
    return is_block and any(is_listed("notes", kind) for kind in kinds)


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
    if is_empty or re.fullmatch(r"(?i).+\.(?:png|jpe?g|gif|svg|webp|bmp|tiff?)", alt):
        return ""
    for figure in image.iterancestors("figure"):
        for caption in figure.iter("figcaption"):
            if text_of(caption).split() == alt.split() and not _is_hidden(caption, {}):
                return ""
    return alt


def types(element: Element) -> list[str]:
    return f"{element.get('role', '')} {element.get('epub:type', '')}".lower().split()


def _names(element: Element) -> list[str]:
    """A heading's id is made from its words, so it says nothing of what the element is for."""
    is_headed = any(re.fullmatch(r"h\d", str(part.tag)) for part in (element, *islice(element, 1)))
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


def _is_page_furniture(element: Element) -> bool:
    """The site's own footer, and its header unless that holds the only title."""
    if element.tag not in ("header", "footer", "aside"):
        return False
    if next(element.iterancestors(*_SECTIONS), None) is not None:
        return False
    root = element.getroottree()
    if element.tag == "aside":
        return root.find(".//main") is not None and not is_note(element)
    has_own_title = any(root.find(f".//{part}//h1") is not None for part in ("main", "article"))
    return element.tag == "footer" or has_own_title or element.find(".//h1") is None


def _is_list_of_links(element: Element) -> bool:
    """Links within the document or the site, and no other words."""
    if element.tag not in ("ul", "ol", "table"):
        return False
    links = [link for link in element.iter("a") if "//" not in link.get("href", "//")]
    if len(links) < _FEWEST_LINKS:
        return False
    linked = sum(len(re.findall(r"[^\W\d]", text_of(link))) for link in links)
    return linked >= len(re.findall(r"[^\W\d]", text_of(element))) > 0


def _is_note_mark(element: Element, is_raised: bool, before: str) -> bool:
    if not is_raised and (element.tag != "a" or "#" not in element.get("href", "")):
        return False
    text = text_of(element).strip()
    is_linked = any("#" in link.get("href", "") for link in element.iter("a"))
    if is_linked and (is_raised or element.find("sup") is not None):
        return bool(re.fullmatch(r"\[.{1,20}\]|\W*\w{0,4}\W*", text))
    if is_linked:
        is_attached = bool(re.search(r"[^\s\d(]\Z", before)) and text.isdigit()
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
