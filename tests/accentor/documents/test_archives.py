import shutil
import subprocess

import pytest

import accentor
from accentor.documents import archives

PACKAGE = """<package xmlns="http://www.idpf.org/2007/opf" xmlns:dc="http://purl.org/dc/elements/1.1/">
<metadata><dc:title>Tales</dc:title><dc:creator>A. Teller</dc:creator>
<meta name="cover" content="c"/></metadata><manifest>
<item id="a" href="a.xhtml"/><item id="z" href="text/z%201.xhtml"/><item id="x" href="x.xhtml"/>
<item id="n" href="toc.ncx" media-type="application/x-dtbncx+xml"/>
<item id="c" href="front.png" media-type="image/png"/></manifest>
<spine><itemref idref="x" linear="no"/><itemref idref="z"/><itemref idref="a"/></spine></package>"""
POINT = '<navPoint><navLabel><text>{}</text></navLabel><content src="{}"/></navPoint>'
PLACES = {"Dawn": "text/z%201.xhtml", "Noon": "text/z%201.xhtml#b", "Dusk": "a.xhtml"}
EPUB = {
    "META-INF/container.xml": '<container><rootfile full-path="o/p.opf"/></container>',
    "o/p.opf": PACKAGE,
    "o/toc.ncx": f"<ncx>{''.join(POINT.format(*pair) for pair in PLACES.items())}</ncx>",
    "o/text/z 1.xhtml": '<link rel="stylesheet" href="../s.css"/><p>Up.</p><p class="h">No.</p>'
    '<p id="b">On.</p>',
    "o/a.xhtml": "<p>Down.</p>",
    "o/x.xhtml": "<p>Aside.</p>",
    "o/s.css": ".h { display: none }",
    "o/front.png": b"picture",
}
ENCRYPTION = '<encryption><CipherReference URI="{}"/></encryption>'

MARKDOWN = """# The First Night

It was *not* dark, and he read *The Times*. "I paid $3.50---in 1984," he said.[^1]

*This whole paragraph is in italics.*

- a dog catcher
- the blue car

Then:

1. Open the door.
2. Close it again.

| Name | Age |
|------|-----|
| Ann  | 34  |

| Term | Meaning |
|------|---------|
| Dusk | the long and very quiet time of day at which the light has gone but it is not dark |
| Dawn | morning |

> A quoted remark, with a [link](http://example.com).

* * *

# The Second Night

She was **very** glad.

Call `area(r)` for $\\pi r^2$, or $\\frac{1}{2}$ of it.

- [ ] Buy milk

[^1]: He was lying.
"""


def docx(body, **parts):
    namespace = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
    links = "".join(f'<Relationship Type="a/{name}" Target="{name}.xml"/>' for name in parts)
    return {
        "_rels/.rels": "<Relationships/>",
        "word/document.xml": f"<w:document {namespace}><w:body>{body}</w:body></w:document>",
        "word/_rels/document.xml.rels": f"<Relationships>{links}</Relationships>",
        **{f"word/{name}.xml": f"<w:a {namespace}>{xml}</w:a>" for name, xml in parts.items()},
    }


def run(text, properties=""):
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>"


def test_an_epub_goes_in_spine_order_with_chapters_from_its_contents(archive):
    book = accentor.read_document(archive("no-extension", EPUB))
    assert (book.title, book.author, book.cover) == ("Tales", "A. Teller", b"picture")
    assert book.text == "Up.\n\nOn.\n\nDown."
    assert book.chapters == (("Dawn", 0), ("Noon", 5), ("Dusk", 10))


def test_a_book_has_no_site_whose_header_or_footer_could_be_silent(archive):
    page = "<header><p style='left:-999em'>Dear Jo,</p></header><footer>Yours, Mina.</footer>"
    book = accentor.read_document(archive("a.epub", EPUB | {"o/a.xhtml": page}))
    assert book.text.endswith("Dear Jo,\n\nYours, Mina.")


def test_a_drop_capital_joins_its_word(archive, said):
    body = (
        f'<w:p><w:pPr><w:framePr w:dropCap="drop"/></w:pPr>{run("O")}</w:p><w:p>{run("nce.")}</w:p>'
    )
    assert said(archive("a.docx", docx(body))) == ["Once"]


def test_a_list_that_word_restarts_counts_on_from_there(archive):
    item = '<w:p><w:pPr><w:numPr><w:numId w:val="{}"/></w:numPr></w:pPr>' + run("Go") + "</w:p>"
    numbering = (
        '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"/></w:abstractNum>'
        '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>'
        '<w:num w:numId="2"><w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="0">'
        '<w:startOverride w:val="1"/></w:lvlOverride></w:num>'
    )
    path = archive("a.docx", docx("".join(map(item.format, "1121")), numbering=numbering))
    assert accentor.read_document(path).text.split()[::2] == ["1.", "2.", "1.", "2."]


def test_a_scrambled_font_is_no_encryption(archive, said):
    entries = EPUB | {"META-INF/encryption.xml": ENCRYPTION.format("o/font.otf")}
    assert len(said(archive("a.epub", entries))) == 3


def test_a_word_file_by_its_styles(archive, said):
    body = (
        f'<w:p><w:pPr><w:pStyle w:val="T1"/></w:pPr>{run("Contents 1")}</w:p>'
        f'<w:p><w:pPr><w:pStyle w:val="Titre"/></w:pPr>{run("Plans")}</w:p><w:p>{run("It is ")}'
        + run("no", "<w:i/>")
        + run("t", '<w:rStyle w:val="E"/>')
        + f"<w:del>{run('never')}</w:del>{run('secret', '<w:vanish/>')}<w:ins>{run(' so.')}</w:ins>"
        + run("3", '<w:vertAlign w:val="superscript"/>')
        + "</w:p>"
    )
    styles = (
        '<w:style w:styleId="T1"><w:name w:val="toc 1"/></w:style>'
        '<w:style w:styleId="Titre"><w:name w:val="heading 1"/></w:style>'
        '<w:style w:styleId="E"><w:rPr><w:i/></w:rPr></w:style>'
    )
    path = archive("a.docx", docx(body, styles=styles, header=f"<w:p>{run('Head')}</w:p>"))
    assert said(path) == ["Plans <heading>", "It is *not* so"]


@pytest.mark.parametrize(
    ("entries", "cause"),
    [
        (EPUB | {"META-INF/encryption.xml": ENCRYPTION.format("o/a.xhtml")}, "is encrypted"),
        ({k: v for k, v in EPUB.items() if k != "o/a.xhtml"}, "is damaged: it lacks 'o/a.xhtml'"),
        (EPUB | {"o/a.xhtml": bytes(range(256))}, "is damaged"),
        (EPUB | {"o/p.opf": ""}, "is damaged"),
        (EPUB | {"o/a.xhtml": "<img/>", "o/text/z 1.xhtml": "<img/>"}, "is scanned"),
        (EPUB | {"o/p.opf": PACKAGE.replace("a.xhtml", "../../a.txt")}, "lacks '../a.txt'"),
        (docx("<w:p>"), "is damaged"),
        ({"a.txt": "Go."}, "neither an EPUB nor a DOCX"),
        (EPUB | dict.fromkeys("abcdefghij", ""), "more entries than the limit"),
        (EPUB | {"o/a.xhtml": " " * 1_500_000}, "more text than the limit"),
        (EPUB | {"film": " " * 2_500_000}, "unpacks to more than the limit"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_one_line_says_what_is_wrong(archive, cli, monkeypatch, entries, cause):
    for limit, value in (("MOST_ENTRIES", 12), ("MOST_TEXT_MB", 1), ("MOST_UNPACKED_MB", 2)):
        monkeypatch.setattr(archives, limit, value)
    status, _, err = cli("analyze", "-f", archive("book", entries))
    assert (status, err.count("\n")) == (2, 1)
    assert cause in err


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"PK\x03\x04 cut off", "is damaged"),
        (b"Only text.", "is damaged"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "is encrypted"),
    ],
)
def test_what_is_no_archive(tmp_path, content, cause):
    (tmp_path / "a.docx").write_bytes(content)
    with pytest.raises(accentor.InputError, match=cause):
        accentor.analyze(tmp_path / "a.docx")


def test_an_archive_can_come_down_a_pipe(archive, cli):
    assert "Down" in cli("ssml", "-f", "-", stdin=archive("a.epub", EPUB).read_bytes()).out


@pytest.mark.skipif(not shutil.which("pandoc"), reason="needs pandoc")
@pytest.mark.parametrize("suffix", ["md", "html", "epub", "docx"])
def test_the_same_text_in_each_format_has_the_same_words_and_accents(tmp_path, suffix):
    path = tmp_path / f"a.{suffix}"
    command = ["pandoc", "--standalone", "-M", "title=Nights", "-M", "author=Me", "-o", path]
    subprocess.run(command, input=MARKDOWN.encode(), check=True)
    ours, expected = (accentor.analyze(source).words for source in (path, MARKDOWN))
    assert [(w.text, w.accent) for w in ours] == [(w.text, w.accent) for w in expected]
