import random

import pytest

from accentor.synth_frontend.decoding import decode, read_text
from accentor.synth_frontend.errors import InputError

TEXT = "It’s a “naïve” café — €5.\r\nNext line.\n"


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_give_the_same_text_with_its_line_ends(encoding):
    assert decode(TEXT.encode(encoding), "f") == TEXT


def test_a_file_pasted_from_two_encodings():
    assert decode("café ".encode() + "café".encode("cp1252"), "f") == "café café"


@pytest.mark.parametrize(
    ("declared", "actual"), [("ISO-8859-2", "iso-8859-2"), ("UTF-16", "utf-8"), ("UTF-8", "utf-16")]
)
def test_xml_declaration(declared, actual):
    text = f'<?xml version="1.0" encoding="{declared}"?><speak>Łódź</speak>'
    assert decode(text.encode(actual), "f") == text


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (random.Random(1).randbytes(400), "binary"),
        (random.Random(2).randbytes(400).replace(b"\0", b""), "binary"),
        (b"\0" * 64, "binary"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "binary"),
        (b"%PDF-1.7\n", "PDF"),
        ("Hello".encode("utf-16")[:-1], "damaged UTF-16"),
        (b'<?xml version="1.0" encoding="hex"?>', "unknown encoding 'hex'"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals_name_the_file_and_the_cause(content, cause):
    with pytest.raises(InputError, match=f"notes.txt .*{cause}"):
        decode(content, "notes.txt")


def test_unreadable_paths(tmp_path):
    for path in (tmp_path / "missing.txt", tmp_path, tmp_path / "a\0b"):
        with pytest.raises(InputError, match="cannot read"):
            read_text(path)
