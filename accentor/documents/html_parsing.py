"""From the text of a page to its tree."""

from __future__ import annotations

import re
from html import escape
from typing import Any

from lxml import etree
from lxml.etree import _Element as Element

from accentor.synth_frontend.errors import InputError

_SELF_CLOSED = r"""(?i)<(?!(?:br|hr|img|meta|link)\b)([a-z][\w:-]*+)(\s[^<>]*?)?(?<=[\w"'\s])/>"""


def parse_html(text: str, name: str) -> Element:
    """HTML's parser serves XHTML too: it forgives more, and knows no DTD or entity to fetch."""
    text = re.sub(
        r"(?s)<!\[CDATA\[((?:(?!<!\[).)*?)\]\]>", lambda found: escape(found[1], False), text
    )
    text = re.sub(_SELF_CLOSED, r"<\1\2></\1>", text)
    text = re.sub(r"(?is)</(?:body|html)\s*>|<!DOCTYPE[^\[>]*+\[.{0,9999}?\]\s*>", "", text)
    parser = etree.HTMLParser(
        encoding="utf-8", remove_comments=True, remove_pis=True, huge_tree=True
    )
    root = etree.fromstring(text.encode("utf-8", "replace") or b" ", parser)
    errors: Any = parser.error_log
    if any("depth" in error.message for error in errors):
        raise InputError(f"{name} is damaged: its elements are nested too deeply")
    return etree.Element("html") if root is None else root
