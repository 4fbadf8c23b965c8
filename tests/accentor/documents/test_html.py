import pytest

import accentor


@pytest.mark.parametrize(
    "silent",
    [
        "<nav><a href='/'>Home</a></nav>",
        "<script>var a = '<p>no</p>';</script><style>p {}</style><!-- no -->",
        "<span hidden>no</span><span aria-hidden='true'>no</span>",
        "<span style='DISPLAY: none'>no</span>",
        "<style>p > .a, #b { display: none }</style><span class='z a'>no</span><i id='b'>no</i>",
        "<sup>12</sup>",
        "<sup><a href='#n'>[a]</a></sup>",
        "<a href='notes.html#n' epub:type='noteref'>note</a>",
        "<span class='pagenum'>[Pg 12]</span><span role='doc-pagebreak'>13</span>",
        "<img src='a.png' alt='Illustration 3'><img alt='a.png'>",
        "<footer>Copyright</footer>",
        "<sup>a</sup>",
        "<a href='#main'>Skip to main content</a><a href='#go'>#</a><img alt='blog-image-2'>",
        "<div><a href='//a.org'>Our shop</a> now</div><main></main>",
        "<span style='opacity:0'>no</span><span style='position:absolute;left:-9999px'>no</span>",
        "<style>@media screen { .a { font-size: 0 } }</style><span class=a>no</span>",
        "<div class=sidebar><h3>More</h3><a href='//a.org'>Other stories</a></div>",
        "<p>" + "<a href='#a'>Chapter</a><br>" * 3 + "</p>",
        "<h2>Contents</h2><table>" + "<tr><td><a href='#a'>I.</a><td>The Inn" * 3 + "</table>",
        "<ul>" + "<li><a href='#a'>Chapter</a></li>" * 3 + "</ul>",
    ],
)
def test_what_is_silent(said, silent):
    assert said(f"<html><body><p>Go home.{silent}</p><p>Then rest.</p>") == ["Go home", "Then rest"]


@pytest.mark.parametrize(
    ("markup", "spoken"),
    [
        ("It is <em>not</em> so.", "It is *not* so"),
        (
            "<style>.c { font-style: italic }</style>It is <span class=c>not</span> so.",
            "It is *not* so",
        ),
        ("She read <i>The Times</i> daily.", "She read The Times daily"),
        ("She read <cite>it</cite> daily.", "She read it daily"),
        ("He ate <i lang='fr'>pain</i> daily.", "He ate pain daily"),
        ("<i>Go home.</i>", "Go home"),
        ("<span class=drop>O</span>nce up<b>on</b> a&nbsp;time", "Once upon a time"),
        ("It is 9 m<sup>2</sup> on the 1<sup>st</sup>.", "It is nine square meters on the first"),
        ("<style>@media print { p { display: none } }</style>It shows.", "It shows"),
        ("It costs <del>ten</del> <ins>five</ins>.", "It costs five"),
        ("See figures <a href='#a'>1</a>,<a href='#b'>2</a>.", "See figures one two"),
        ("Take <math><mfrac><mn>1</mn><mn>2</mn></mfrac></math>.", "Take one half"),
        (
            "Take <span style='display:none'><math><msqrt><mi>x</mi></msqrt><mo>−</mo><mn>1</mn>"
            "</math></span><img aria-hidden=true alt='x'>.",
            "Take the square root of x minus one",
        ),
        ("Take <span class='math'>\\(x^2\\)</span>.", "Take x squared"),
        ("Roses are red,<br>violets are blue.", "Roses are red violets are blue"),
    ],
)
def test_inline_markup(said, markup, spoken):
    assert said(f"<p>{markup}</p>") == [spoken]


def test_structure_is_heard(said):
    page = """<h1>Plans</h1><p>Wait.</p><p>* * *</p>
        <ol start=3><li><p>Eat</p></li><li>Rest</li></ol>
        <table><tr><td>1</td><td>2</td></tr></table><p>Stop.</p>"""
    assert said(page) == [
        "Plans <heading>",
        "Wait <section>",
        "three Eat <item>",
        "four Rest <item>",
        "one two <row>",
        "Stop",
    ]


@pytest.mark.parametrize(
    "block",
    [
        "<header><h2>The bees</h2></header>",
        "<div class='sidebar'><p>The <a href='#a'>b</a>ees</p></div>",
        "<div class='nav'><main>The bees</main></div>",
        "<div style='font-size:0'><p style='font-size:1em'>The bees</p></div>",
    ],
)
def test_prose_is_not_taken_for_navigation_or_hidden_text(said, block):
    assert said(f"<html>{block}")[0].startswith("The bees")


def test_a_page_with_only_silent_text_says_why():
    with pytest.raises(accentor.InputError, match="but for what is silent: navigation"):
        accentor.analyze("<html><nav>Home</nav>")


@pytest.mark.parametrize(
    "ornament", ["<p>❖</p>", "<p>◊ ◊ ◊</p>", "<p>o0o</p>", "<p role=separator>"]
)
def test_an_ornament_is_a_scene_break(said, ornament):
    assert said(f"<html><p>Go.</p>{ornament}<p>Stop.</p>") == ["Go <section>", "Stop"]


def test_a_list_may_count_down_and_a_role_may_make_a_heading(said):
    page = "<div role=heading>Best</div><ol reversed><li>Tea<li>Milk</ol>"
    assert said(page) == ["Best <heading>", "two Tea <item>", "one Milk"]


def test_preformatted_prose_reads_on_but_code_does_not(said):
    page = "<div><pre>It was a very long and cold\nday in the town that we had left.</pre>"
    assert said(f"{page}<pre>$ make\nmake test</pre></div>")[1:] == ["make", "make test"]


def test_a_footnote_waits_until_the_end(said):
    page = "<div>It was <aside epub:type='footnote'>A lie.</aside> late.</div>"
    assert said(page) == ["It was late <section>", "A lie"]


def test_spans_point_into_the_file():
    page = "<p title='Tom'><span hidden>Tom</span><b>Tom</b> &amp; J<i>err</i>y ran.</p>"
    spans = [word.span for word in accentor.analyze(page).words]
    assert [page[slice(*span)] for span in spans] == ["Tom", "&amp;", "J<i>err</i>y", "ran"]
    assert spans[0][0] == page.index("<b>") + 3


def test_a_picture_s_words_have_their_own_spans():
    page = "<p>See <img src=a.png alt='the black cat'> here.</p>"
    spans = [word.span for word in accentor.analyze(page).words]
    assert [page[slice(*span)] for span in spans] == ["See", "the", "black", "cat", "here"]


def test_xhtml_may_close_any_element_at_once(said):
    page = (
        "<?xml version='1.0'?><html><head><title/><script/></head><p>Go<![CDATA[ on]]>.</p></html>"
    )
    assert said(page) == ["Go on"]


def test_tags_that_are_never_closed_lose_no_text(said):
    assert said("<html>" + "<font>" * 1500 + "Deep.") == ["Deep"]
    with pytest.raises(accentor.InputError, match="nested too deeply"):
        accentor.analyze("<html>Top." + "<font>" * 5000 + "Deep.")


def test_the_extension_or_the_content_tells_and_input_overrules(said, tmp_path):
    (tmp_path / "a.htm").write_text("Go <span hidden>not</span> on.")
    (tmp_path / "a.txt").write_text("<!doctype html><title>No</title>Go on.")
    assert said(tmp_path / "a.htm") == said(tmp_path / "a.txt") == ["Go on"]
    assert "doctype" in said(tmp_path / "a.txt", input="text")[0]


def test_a_page_says_its_own_encoding(said, tmp_path):
    page = "<html><meta charset='koi8-r'><p>It is 5° here.".encode("koi8-r")
    (tmp_path / "a.html").write_bytes(page)
    assert said(tmp_path / "a.html") == ["It is five degrees here"]


def test_nothing_that_it_links_to_is_opened(said, tmp_path):
    (tmp_path / "secret").write_text("Secret p { display: none }")
    address = (tmp_path / "secret").as_uri()
    page = f"""<!DOCTYPE html [<!ENTITY e SYSTEM "{address}">]>
        <link rel=stylesheet href="{address}"><p>Go &e;</p><iframe src="{address}"></iframe>"""
    (words,) = said(page)
    assert words.startswith("Go") and "Secret" not in words


def test_xml_of_another_kind_is_not_read_aloud_without_a_warning():
    with pytest.warns(accentor.AccentorWarning, match="neither SSML nor XHTML"):
        accentor.analyze("<?xml version='1.0'?><book>Go.</book>")


LINKS = "".join(f'<li><a href="https://a.org/{n}">{n}</a></li>' for n in ("Home", "News", "Shop"))


@pytest.mark.parametrize(
    "menu",
    [
        f"<div><h3>Sections</h3><ul>{LINKS}</ul></div>",
        f"<table><tr><td><ul>{LINKS}</ul></td></tr></table>",
        '<div class="post_share-bar">Share: <a href="https://b.org">Email</a></div>',
        '<ul id="top-menu"><li><a href="https://a.org">Home</a></li></ul>',
        '<form><p>Get our letter.</p><label>Name</label><input name="n"></form>',
    ],
)
def test_a_menu_is_known_by_its_shape(said, menu):
    assert said(f"<html><body>{menu}<p>It rained.</p></body></html>") == ["It rained"]


@pytest.mark.parametrize(
    "content",
    [
        f"<h2>Links</h2><ul>{LINKS}</ul>",
        f"<div><p>We like these three best.</p><ul>{LINKS}</ul></div>",
        '<div class="has-sidebar"><p>The <a href="/a">old</a> News is late.</p></div>',
        '<div class="related"><a name="top">The News is late.</a></div>',
        '<form><input type="hidden"><p>The News is late.</p></form>',
    ],
)
def test_links_that_belong_to_the_text_are_read(said, content):
    assert "News" in " ".join(said(f"<html><body>{content}<p>It rained.</p></body></html>"))


def test_a_quotation_inside_another_does_not_end_it():
    page = "<html><p>He said <q>say <q>no</q> now</q> and left.</p></html>"
    words = accentor.analyze(page, dialogue_voice="espeak").words
    assert [word.text for word in words if word.delivery.voice] == ["say", "no", "now"]
