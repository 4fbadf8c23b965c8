"""Reads EPUB 2 and 3: the spine in order, with chapters named from the contents."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from functools import cache, partial
from typing import NamedTuple
from urllib.parse import unquote

from lxml.etree import _Element as Element

from accentor.documents.archives import Archive, resolved
from accentor.documents.composer import Composer
from accentor.documents.html import Walker
from accentor.documents.html_meanings import types
from accentor.documents.html_navigation import text_of
from accentor.documents.html_parsing import parse_html
from accentor.documents.manuscript import Manuscript
from accentor.synth_frontend.decoding import decode
from accentor.synth_frontend.errors import InputError

LARGEST_COVER = 20_000_000  # bytes

_ENCRYPTION = "META-INF/encryption.xml"

_Entry = tuple[str, str, str]  # the file that lists it, its address and its title


class _Item(NamedTuple):
    path: str
    media_type: str
    properties: list[str]


def read_epub(archive: Archive) -> Manuscript:
    package = _Package(archive)
    composer, spine = Composer(archive.name), package.spine()
    _refuse_encrypted(archive, spine)
    archive.check_room(sum(map(archive.size, spine)))
    chapters: dict[str, dict[str, str]] = defaultdict(dict)
    for path, anchor, title in package.contents():
        chapters[path.lower()].setdefault(anchor, " ".join(title.split()))

    @cache
    def stylesheet(path: str) -> str:
        return archive.read(path).decode("utf-8", "replace") if path in archive else ""

    def linked_stylesheet(page: str, address: str) -> str:
        return stylesheet(resolved(address, page))

    for path in spine:
        root = _page(archive, path)
        _drop_title_block(root, package.title, composer)
        starts = chapters[path.lower()]
        present = {part.get("id") or part.get("name") for part in root.iter()}
        if title := next((title for anchor, title in starts.items() if anchor not in present), ""):
            composer.chapter(title)
        Walker(composer, root, starts, partial(linked_stylesheet, path)).read()
        composer.end()
        composer.forget_chapter()
    if not composer.has_text and any(i.media_type.startswith("image") for i in package.items()):
        raise InputError(f"{archive.name} is scanned: its pages are pictures, with no text")
    return composer.manuscript(package.title, package.author, package.cover())


class _Package:
    """The book's own list of its parts."""

    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        rootfile = archive.xml("META-INF/container.xml").find(".//{*}rootfile")
        self._path = "" if rootfile is None else resolved(rootfile.get("full-path", ""), "")
        self._root = root = archive.xml(self._path)
        self._items = {
            item.get("id"): _Item(
                resolved(item.get("href", ""), self._path),
                item.get("media-type", ""),
                item.get("properties", "").split(),
            )
            for item in root.iterfind(".//{*}item")
        }
        self.title = root.findtext(".//{*}title", "")
        self.author = ", ".join(filter(None, map(text_of, root.iterfind(".//{*}creator"))))

    def items(self) -> list[_Item]:
        return list(self._items.values())

    def spine(self) -> list[str]:
        """The pages in reading order, without the cover, the contents and what is out of line."""
        guides = self._root.iterfind(".//{*}reference[@type='toc']")
        unread = {
            resolved(g.get("href", ""), self._path) for g in guides if "#" not in g.get("href", "")
        }
        paths = []
        for reference in self._root.iterfind(".//{*}itemref"):
            if (item := self._items.get(reference.get("idref"))) is None:
                raise self._archive.damaged(f"it lacks the part {reference.get('idref')!r}")
            is_page = not item.media_type.startswith("image") and "nav" not in item.properties
            if is_page and reference.get("linear") != "no":
                paths.append(item.path)
        return list(dict.fromkeys([path for path in paths if path not in unread] or paths))

    def contents(self) -> Iterator[tuple[str, str, str]]:
        """The page, the anchor and the title of each entry, however deep it is."""
        for base, address, title in list(self._navigation()) or self._older_navigation():
            yield resolved(address, base), unquote(address.partition("#")[2]), title

    def cover(self) -> bytes:
        named = self._root.find(".//{*}meta[@name='cover']")
        older = None if named is None else self._items.get(named.get("content"))
        pictures = [item for item in self.items() if item.media_type.startswith("image")]
        candidates = [
            *(item for item in pictures if "cover-image" in item.properties),
            *(item for item in pictures if item == older),
            *(item for item in pictures if "cover" in item.path.lower()),
        ]
        for path, *_ in candidates:
            if 0 < self._archive.size(path) <= LARGEST_COVER:
                return self._archive.read(path)
        return b""

    def _navigation(self) -> Iterator[_Entry]:
        for path, _, properties in self.items():
            if "nav" in properties and path in self._archive:
                lists = list(_page(self._archive, path).iter("nav"))
                for contents in [nav for nav in lists if "toc" in types(nav)][:1] or lists[:1]:
                    for link in contents.iter("a"):
                        yield path, link.get("href", ""), text_of(link)

    def _older_navigation(self) -> Iterator[_Entry]:
        for path, media_type, _ in self.items():
            if "dtbncx" in media_type and path in self._archive:
                for point in self._archive.xml(path).iterfind(".//{*}navPoint"):
                    if (content := point.find("{*}content")) is not None:
                        title = point.findtext("{*}navLabel/{*}text", "")
                        yield path, content.get("src", ""), title


def _page(archive: Archive, path: str) -> Element:
    try:
        text = decode(archive.read(path), repr(path))
    except InputError as error:
        if str(error).startswith(archive.name):
            raise
        raise archive.damaged(str(error)) from None
    return parse_html(text, archive.name)


def _refuse_encrypted(archive: Archive, spine: list[str]) -> None:
    """Fonts alone are often scrambled, in books that anyone may read."""
    if _ENCRYPTION in archive:
        references = archive.xml(_ENCRYPTION).iterfind(".//{*}CipherReference")
        if {resolved(reference.get("URI", ""), "") for reference in references} & set(spine):
            raise InputError(f"{archive.name} is encrypted (DRM), so its text cannot be read")


def _drop_title_block(root: Element, title: str, composer: Composer) -> None:
    """Pandoc repeats the metadata on a page of its own, and as a heading for text that has none."""
    for heading in root.iter("h1"):
        is_generated = heading.get("class") in ("title", "unnumbered")
        if is_generated and text_of(heading).split() == title.split():
            siblings = heading.itersiblings() if heading.get("class") == "title" else ()
            credits = [p for p in siblings if p.get("class") in ("subtitle", "author", "date")]
            for part in (heading, *credits):
                composer.skip(text_of(part), "title block")
                part.clear()
        return
