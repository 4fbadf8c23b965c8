"""A researcher's Markdown as HTML for listeners. Any HTML in it stays text."""

from __future__ import annotations

import base64
import mimetypes
import re
from pathlib import Path
from urllib.parse import unquote, urlsplit

from markdown_it import MarkdownIt
from markdown_it.token import Token

from accentor.synth_frontend.decoding import read_text
from accentor.synth_frontend.errors import InputError

_CODE_OR_COMMENT = re.compile(
    r"(?P<code>^```.*?^```|`[^`\n]+`)|<!--.*?(?:-->|\Z)", re.DOTALL | re.MULTILINE
)
_NEW_TAB = {"target": "_blank", "rel": "noopener"}  # so that the test stays open


def page_html(path: Path) -> str:
    markdown = MarkdownIt("commonmark", {"html": False}).enable(["table", "strikethrough"])
    tokens = markdown.parse(_CODE_OR_COMMENT.sub(r"\g<code>", read_text(path)))
    for token in tokens:
        if style := token.attrs.pop("style", None):  # the page's policy forbids inline styles
            token.attrs["class"] = str(style).removeprefix("text-align:")
        if token.children:
            token.children = [new for child in token.children for new in _adapted(child, path)]
    return str(markdown.renderer.render(tokens, markdown.options, {}))


def _adapted(token: Token, page: Path) -> list[Token]:
    if token.type == "link_open":
        token.attrs.update(_NEW_TAB)
    if token.type != "image":
        return [token]
    source = str(token.attrs["src"])
    address = urlsplit(source)
    if address.netloc:  # fetching it would give the listener's network address to another site
        link = Token("link_open", "a", 1, attrs={"href": source, **_NEW_TAB})
        label = Token("text", "", 0, content=token.content or source)
        return [link, label, Token("link_close", "a", -1)]
    if address.scheme != "data":
        token.attrs["src"] = _embedded(unquote(address.path), page)
    return [token]


def _embedded(name: str, page: Path) -> str:
    """The picture itself as an address, so that no file of the study needs to be served."""
    path = (page.parent / name).resolve()
    kind = mimetypes.guess_type(path)[0] or ""
    inside = path.is_relative_to(page.parent.resolve())
    if not (inside and kind.startswith("image/") and path.is_file()):
        raise InputError(f"{page} shows '{name}', which is not a picture in the study's folder")
    return f"data:{kind};base64,{base64.b64encode(path.read_bytes()).decode()}"
