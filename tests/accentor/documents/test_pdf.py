import pytest

import accentor

FONTS = ("Courier", "Courier-Oblique")
PICTURE = "100 0 0 100 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI"
LOCK = f"/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <{'1' * 64}> /U <{'2' * 64}> >>"


def line(y, text, x=72, size=10):
    """Stars switch to italics and back, and carets raise what is between them."""
    for mark, start, end in (
        ("*", "/F1 10 Tf", "/F0 10 Tf"),
        ("^", "/F0 6 Tf 4 Ts", "/F0 10 Tf 0 Ts"),
    ):
        text = text.replace(mark, f") Tj {start} (", 1).replace(mark, f") Tj {end} (", 1)
    return f"BT /F0 {size} Tf {x} {y} Td ({text}) Tj ET\n"


@pytest.fixture
def pdf(tmp_path):
    def write(*pages, trailer=""):
        fonts = "".join(
            f"/F{n} << /Type /Font /Subtype /Type1 /BaseFont /{name} >>"
            for n, name in enumerate(FONTS)
        )
        kids = " ".join(f"{3 + 2 * n} 0 R" for n in range(len(pages)))
        objects = ["<< /Type /Catalog /Pages 2 0 R >>"]
        objects.append(f"<< /Type /Pages /Kids [{kids}] /Count {len(pages)} >>")
        for page in pages:
            parts = f"/Contents {len(objects) + 2} 0 R /Resources << /Font << {fonts} >> >>"
            objects.append(f"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] {parts} >>")
            objects.append(f"<< /Length {len(page)} >>\nstream\n{page}\nendstream")
        body = "".join(f"{n} 0 obj\n{text}\nendobj\n" for n, text in enumerate(objects, 1))
        (tmp_path / "a.pdf").write_text(f"%PDF-1.4\n{body}trailer << /Root 1 0 R {trailer} >>")
        return tmp_path / "a.pdf"

    return write


def test_paragraphs_read_on_past_heads_numbers_notes_and_hyphens(pdf, said):
    def margins(number):
        return line(750, "A Short Tale") + line(40, str(number), x=300)

    first = (
        line(700, "The Start", size=18)
        + line(660, "It was *not* a very good exam-")
        + line(648, "ple of his work.^1^ He was well-")
        + line(636, "known in all the towns of the")
        + line(80, "1 So he said.", size=8)
    )
    second = (
        line(700, "north and the south.")
        + line(670, "Ann") + line(670, "34", x=200)
        + line(658, "Bob") + line(658, "5", x=200)
        + line(630, "The end came soon after that.")
    )  # fmt: skip
    assert said(pdf(first + margins(1), second + margins(2))) == [
        "The Start <heading>",
        "It was *not* a very good example of his work",
        "He was well known in all the towns of the north and the south",
        "Ann thirty four <row>",
        "Bob five <row>",
        "The end came soon after that <section>",
        "So he said",
    ]


@pytest.mark.parametrize(
    ("capital", "rest", "opening"),
    [("O", "nce", "Once"), ("A", "man", "A man"), ("A", "round", "Around")],
)
def test_a_drop_capital_joins_its_line(pdf, said, capital, rest, opening):
    body = line(700, f"{rest} and his old dog came", x=92) + line(688, "to the gate of the", x=92)
    page = body + line(676, "town at night.") + line(688, capital, size=30)
    assert said(pdf(page)) == [f"{opening} and his old dog came to the gate of the town at night"]


@pytest.mark.parametrize(
    ("head", "tail", "read"),
    [
        ("with", "out", "without"),
        ("demon", "strate", "demonstrate"),
        ("OP", "TIONAL", "OPTIONAL"),
        ("Pem", "brokes", "Pembrokes"),
        ("carbon", "free", "carbon-free"),
        ("twin", "zorble", "twin-zorble"),
        ("anti", "Stalin", "anti-Stalin"),
    ],
)
def test_only_the_typesetter_s_hyphen_is_dropped(pdf, head, tail, read):
    page = line(700, f"A twin-zorble is not {head}-") + line(688, f"{tail} at all.")
    assert accentor.read_document(pdf(page)).text == f"A twin-zorble is not {read} at all."


def test_a_note_under_the_first_column_waits_for_the_end(pdf):
    note = "BT /F0 5 Tf 72 83 Td (1) Tj /F0 8 Tf 4 -3 Td (It took just) Tj ET\n"
    left = line(700, "He walked^1^ from the") + line(688, "house to the end of") + note
    right = line(700, "the road, and then", x=320) + line(688, "he went home again.", x=320)
    text = accentor.read_document(pdf(left + line(70, "1 hour.", size=8) + right)).text
    assert text.split("\n\n") == [
        "He walked from the house to the end of the road, and then he went home again.",
        "It took just 1 hour.",
    ]


def test_a_stamp_up_the_margin_is_silent(pdf, said):
    words = ["It was a long", "way to the", "end of the", "road."]
    lines = [line(700 - 12 * n, text) for n, text in enumerate(words)]
    lines.insert(2, "BT /F0 10 Tf 0 1 -1 0 30 300 Tm (Filed in May) Tj ET\n")
    assert said(pdf("".join(lines))) == ["It was a long way to the end of the road"]
    assert said(pdf(lines[2])) == ["Filed in May"]


def test_pages_with_one_line_each_keep_it(pdf, said):
    pages = [line(700, f"This is step {n}.") for n in (1, 2, 3)]
    assert said(pdf(*pages))[2] == "This is step three"


def box(gray):
    return f"{gray} g 100 676 200 14 re f 0 g\n"


@pytest.mark.parametrize(
    ("before", "after", "is_seen"),
    [
        ("1 g ", "", False),
        ("3 Tr ", "", False),
        (box(0), "", False),
        ("", box(0), False),
        ("", box(1), False),
        (box(0) + "1 g ", "", True),
        (box(0.9), "", True),
        ("0.8 g ", "", True),
        (f"q {PICTURE} Q 3 Tr ", "", True),  # the words that OCR has found in a scan
    ],
)
def test_only_what_can_be_seen_is_read(pdf, said, before, after, is_seen):
    path = pdf(line(700, "Go on.") + before + line(680, "Stop here.", x=110) + after)
    assert said(path) == ["Go on", "Stop here"][: 1 + is_seen]
    hidden = [("Stop here.", "hidden text")] * (not is_seen)
    assert [(s.text, s.reason) for s in accentor.read_document(path).skipped] == hidden


def test_a_scanned_page_among_others_is_a_warning(pdf, said):
    with pytest.warns(accentor.AccentorWarning, match="page 2.*scanned"):
        assert said(pdf(line(700, "Go on."), PICTURE)) == ["Go on"]


def test_one_line_says_what_is_wrong(pdf, tmp_path, monkeypatch):
    with pytest.raises(accentor.InputError, match="is scanned"):
        accentor.analyze(pdf(PICTURE))
    with pytest.raises(accentor.InputError, match="is encrypted"):
        accentor.analyze(pdf(line(700, "Go."), trailer=LOCK))
    (tmp_path / "b.pdf").write_text("%PDF-1.4 cut off")
    with pytest.raises(accentor.InputError, match="is damaged"):
        accentor.analyze(tmp_path / "b.pdf")
    monkeypatch.setattr("accentor.documents.pdf.MOST_PAGES", 1)
    with pytest.raises(accentor.InputError, match="more pages than the limit"):
        accentor.analyze(pdf("", ""))
