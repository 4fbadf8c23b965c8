"""Parses XML with code-point offsets, and reads nothing but its input.

expat is used because lxml gives only line numbers.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from xml.parsers import expat

from accentor.ssml.vocabulary import ACCENTOR_NAMESPACE, ACCENTOR_NAMESPACE_STEM, SSML_NAMESPACE
from accentor.synth_frontend.errors import InputError

MOST_BYTES = 50_000_000

_CHUNK_BYTES = 1 << 20
_SSML_NAMESPACE_END = SSML_NAMESPACE.partition("//")[2]  # vendors' examples also have https
_HINTS = {
    expat.errors.XML_ERROR_INVALID_TOKEN: "a character is not allowed here (write & as &amp;, "
    "< as &lt;, and put values in straight quotes)",
    expat.errors.XML_ERROR_NO_ELEMENTS: "it ends before </speak>",
    expat.errors.XML_ERROR_TAG_MISMATCH: "mismatched tag (an earlier element is still open; "
    "an empty one ends in />, as <break/> does)",
    expat.errors.XML_ERROR_UNDEFINED_ENTITY: "undefined entity (XML has none of HTML's, "
    "such as &nbsp;: write the character itself)",
    expat.errors.XML_ERROR_JUNK_AFTER_DOC_ELEMENT: "something follows </speak> "
    "(for one document on each line, use --lines)",
}

Attributes = Mapping[str, str]


class Parser:
    """Resolves prefixes itself, because documents for Polly and Azure often declare none."""

    def __init__(self, text: str) -> None:
        self._text = text
        body = text.lstrip("\ufeff \t\r\n")
        if len(body) > MOST_BYTES or len(data := body.encode(errors="surrogatepass")) > MOST_BYTES:
            raise InputError(f"the SSML is larger than the limit of {MOST_BYTES // 10**6} MB")
        self._data = data
        self._byte, self._character = 0, len(text) - len(body)
        # A document that arrives in parts is forgotten as it is parsed: this much of it so far.
        self._bytes_gone = self._characters_gone = self._lines_gone = self._columns_gone = 0
        self._prefixes: list[Mapping[str, str]] = [{}]  # for each open element
        self._expat = expat.ParserCreate("utf-8")
        self._expat.specified_attributes = True

    def parse(self) -> Iterator[None]:
        """Pauses after each chunk."""
        for start in range(0, len(self._data) + 1, _CHUNK_BYTES):
            end = start + _CHUNK_BYTES
            self._feed(self._data[start:end], end > len(self._data))
            yield

    def parse_more(self, text: str, is_last: bool) -> None:
        """Parses the next part of a document that began as nothing but white space."""
        if hasattr(self._expat, "SetReparseDeferralEnabled"):  # it would hold small parts back
            self._expat.SetReparseDeferralEnabled(False)
        self._forget()
        data = text.encode(errors="surrogatepass")
        self._text, self._data = self._text + text, self._data + data
        if len(self._data) > MOST_BYTES:
            raise InputError(f"a tag in the SSML is larger than {MOST_BYTES // 10**6} MB")
        self._feed(data, is_last)

    def end_of(self, character: str, offset: int) -> int:
        """The offset after the next such character."""
        gone = self._characters_gone
        return self._text.index(character, offset - gone) + gone + 1

    def _feed(self, data: bytes, is_last: bool) -> None:
        try:
            self._expat.Parse(data, is_last)
        except expat.ExpatError as error:
            cause = expat.ErrorString(error.code)
            place = self._place(self._expat.ErrorByteIndex)
            raise InputError(f"malformed SSML at {place}: {_HINTS.get(cause, cause)}") from None

    def _forget(self) -> None:
        line, column = self._line_and_column(self._expat.CurrentByteIndex)
        self._lines_gone, self._columns_gone = line - 1, column - 1
        self._text = self._text[self._character - self._characters_gone :]
        self._data = self._data[self._byte - self._bytes_gone :]
        self._bytes_gone, self._characters_gone = self._byte, self._character

    def _offset(self, byte: int) -> int:
        """Counts on from the last offset that was asked for."""
        if byte > self._byte:
            passed = self._data[self._byte - self._bytes_gone : byte - self._bytes_gone]
            self._character += len(passed.decode(errors="ignore"))
            self._byte = byte
        return self._character

    def _place(self, byte: int) -> str:
        return "line {}, column {}".format(*self._line_and_column(byte))

    def _line_and_column(self, byte: int) -> tuple[int, int]:
        before = self._text[: self._offset(byte) - self._characters_gone]
        before = before.replace("\r\n", "\n").replace("\r", "\n")
        lines, column = before.count("\n"), len(before) - before.rfind("\n")
        return self._lines_gone + lines + 1, column + (0 if lines else self._columns_gone)

    def _open(self, name: str, attributes: Attributes) -> tuple[str, Attributes]:
        prefixes = self._prefixes[-1]
        if "xmlns:" in "".join(attributes):
            prefixes = _with_declarations(prefixes, attributes)
        self._prefixes.append(prefixes)
        if prefixes and prefixes != {"acc": "acc:"}:
            name = _resolved(name, prefixes)
            attributes = {_resolved(key, prefixes): value for key, value in attributes.items()}
        return name, attributes


def _with_declarations(outer: Mapping[str, str], attributes: Attributes) -> Mapping[str, str]:
    """Maps the document's prefix for each of our two namespaces to the prefix that we use."""
    usual = {ours: prefix for prefix, ours in outer.items()}
    for key, uri in attributes.items():
        if not key.startswith("xmlns:"):
            continue
        if uri == ACCENTOR_NAMESPACE or uri.endswith(_SSML_NAMESPACE_END):
            usual["acc:" if uri == ACCENTOR_NAMESPACE else ""] = key.removeprefix("xmlns:")
        elif uri.startswith(ACCENTOR_NAMESPACE_STEM):
            raise InputError(f"this version of Accentor reads {ACCENTOR_NAMESPACE}, not {uri:.60}")
    return {prefix: ours for ours, prefix in usual.items()}


def _resolved(name: str, prefixes: Mapping[str, str]) -> str:
    prefix, colon, local = name.partition(":")
    return prefixes[prefix] + local if colon and prefix in prefixes else name
