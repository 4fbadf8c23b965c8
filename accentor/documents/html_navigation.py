"""Knows a page's navigation by its shape, where no role or class name declares it."""

from __future__ import annotations

import re
from itertools import chain, islice

from lxml.etree import _Element as Element

HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")

_SECTIONS = ("article", "aside", "blockquote", "figure", "main", "section")
_LISTS = ("ul", "ol", "table", "p")
_CONTENTS = r"(?i)\W*(?:table of )?contents\W*"
_SHORTCUT = r"(?i)(?:skip|jump) (?:to )?[\w ]{1,30}|(?:back|return) to top|[#¶§🔗]"
_NEAR = 8  # elements
_FEWEST_LINKS = 3  # in a list of contents
_LINKED_SHARE = 0.3  # of a sidebar's letters, from which it is a menu and not prose


def text_of(element: Element) -> str:
    return "".join(map(str, element.itertext()))


def is_site_furniture(element: Element) -> bool:
    """The site's footer, asides and menus, and its header unless that holds the only title."""
    if element.tag in ("div", "ul", "section") and _is_beside_main(element):
        return is_mostly_links(element) and element.find(".//h1") is None
    if element.tag not in ("header", "footer", "aside"):
        return False
    if next(element.iterancestors(*_SECTIONS), None) is not None:
        return False
    root = element.getroottree()
    if element.tag == "aside":
        return root.find(".//main") is not None
    has_own_title = any(root.find(f".//{part}//h1") is not None for part in ("main", "article"))
    return element.tag == "footer" or has_own_title or next(element.iter(*HEADINGS), None) is None


def is_contents(element: Element) -> bool:
    """A list of links within the document or the site, or the heading of one."""
    if _is_contents_heading(element):
        following = element.getnext()
        return following is not None and len(_inner_links(following)) >= _FEWEST_LINKS
    if element.tag not in _LISTS or len(links := _inner_links(element)) < _FEWEST_LINKS:
        return False
    # Under such a heading, a chapter's number may be the link and its name plain text.
    is_headed = _is_contents_heading(element.getprevious())
    return is_headed or sum(map(_letters, links)) >= _letters(element) > 0


def is_shortcut(element: Element) -> bool:
    """A link that skips to the content or back to the top, or a heading's link to itself."""
    is_link = element.tag == "a" and "#" in element.get("href", "")
    return is_link and bool(re.fullmatch(_SHORTCUT, text_of(element).strip()))


def is_mostly_links(element: Element) -> bool:
    linked = sum(map(_letters, element.iterfind(".//a[@href]")))
    return linked > _LINKED_SHARE * _letters(element)


def _is_beside_main(element: Element) -> bool:
    """The nearest few on each side are enough, and keep the time linear."""
    siblings = (islice(element.itersiblings(preceding=back), _NEAR) for back in (True, False))
    return any(s.tag == "main" or s.get("role") == "main" for s in chain(*siblings))


def _is_contents_heading(element: Element | None) -> bool:
    if element is None or element.tag not in HEADINGS:
        return False
    return bool(re.fullmatch(_CONTENTS, text_of(element)))


def _inner_links(element: Element) -> list[Element]:
    return [link for link in element.iter("a") if "//" not in link.get("href", "//")]


def _letters(element: Element) -> int:
    return len(re.findall(r"[^\W\d]", text_of(element)))
