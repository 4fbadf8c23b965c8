"""Knows a page's navigation by its shape, where no role or class name declares it."""

from __future__ import annotations

import re
from collections.abc import Iterator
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
_ALL_LINKED = 0.9
_CONTAINERS = ("aside", "center", "div", "dl", "footer", "form", "ol", "table", "td", "ul")
_CONTENT = ("blockquote", "h1", "main", "pre", "th")
_NOT_PROSE = ("button", "label", "script", "select", "style", "svg", *HEADINGS)
_MOST_UNLINKED = 300  # letters and digits in a menu
_LARGEST_MENU = 2000  # elements that are looked at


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


def is_menu(element: Element, is_named_so: bool) -> bool:
    """A block of links or a small form, which is no part of the prose around it.

    Less has to be linked where its class `is_named_so`, as in "main-menu" or "share_bar".
    """
    if element.tag not in _CONTAINERS or not (is_named_so or _is_apart_from_prose(element)):
        return False
    if not (counts := _link_counts(element)):
        return False
    links, share = counts
    is_all_links = links >= _FEWEST_LINKS and share > _ALL_LINKED
    # Some sites put the whole page in a form, with only hidden fields.
    is_form = element.tag == "form" and any(
        field.get("type") != "hidden" for field in element.iter("input", "select", "textarea")
    )
    return is_form or is_all_links or (is_named_so and share > _LINKED_SHARE)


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


def _link_counts(block: Element) -> tuple[int, float] | None:
    """Its links, and their share of its text. None once it proves to hold more than a menu does."""
    linked = unlinked = links = 0
    waiting = [(block, False)]
    for _ in range(_LARGEST_MENU):
        if not waiting:
            return links, linked / max(linked + unlinked, 1)
        part, is_caption = waiting.pop()
        if part.tag in _CONTENT:
            break
        if part.tag == "a" and "href" in part.attrib:
            links, linked = links + 1, linked + _length(text_of(part))
        elif isinstance(part.tag, str):
            if not (is_caption := is_caption or part.tag in _NOT_PROSE):
                unlinked += sum(
                    _length(text or "") for text in (part.text, *(c.tail for c in part))
                )
            waiting += [(child, is_caption) for child in reversed(part)]
        if unlinked > _MOST_UNLINKED:
            break
    return None


def _length(text: str) -> int:
    return len(re.findall(r"\w", text))


def _is_apart_from_prose(element: Element) -> bool:
    """Links among a text's paragraphs, such as a list of further reading, belong to that text."""
    parent = element.getparent()
    if element.tag in ("div", "form") or parent is None:
        return True
    return parent.tag in _CONTAINERS and all(s.tag != "p" for s in _near_siblings(element))


def _near_siblings(element: Element) -> Iterator[Element]:
    """The nearest few on each side are enough, and keep the time linear."""
    return chain(*(islice(element.itersiblings(preceding=back), _NEAR) for back in (True, False)))


def _is_beside_main(element: Element) -> bool:
    return any(s.tag == "main" or s.get("role") == "main" for s in _near_siblings(element))


def _is_contents_heading(element: Element | None) -> bool:
    if element is None or element.tag not in HEADINGS:
        return False
    return bool(re.fullmatch(_CONTENTS, text_of(element)))


def _inner_links(element: Element) -> list[Element]:
    return [link for link in element.iter("a") if "//" not in link.get("href", "//")]


def _letters(element: Element) -> int:
    return len(re.findall(r"[^\W\d]", text_of(element)))
