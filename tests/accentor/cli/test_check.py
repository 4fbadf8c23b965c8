import csv

import pytest

import accentor
from accentor.synth_frontend.phones import syllabify
from accentor.synth_frontend.words.lexicon_formats.respeller import to_respelling
from accentor.synth_frontend.words.lexicon_formats.respelling import from_respelling

PAGE = "<nav>=Home</nav><p>Glimbor's dog met Zarvik, Glimbor and 中文. Then Glimbor left.</p>"


@pytest.fixture
def listed(cli, tmp_path):
    (tmp_path / "a.html").write_text(PAGE, encoding="utf-8")
    assert cli("check", "-f", tmp_path / "a.html", "-o", tmp_path / "words.csv").status == 0
    with (tmp_path / "words.csv").open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def test_commonest_first_with_count_context_and_reading(listed):
    assert {row["word"]: (row["count"], row["why"]) for row in listed} == {
        "Glimbor": ("3", "guessed"),
        "Zarvik": ("1", "guessed"),
        "中文": ("1", "skipped: cannot be spoken"),
        "'=Home": ("1", "skipped: navigation"),
    }
    assert listed[0]["pronunciation"].lower().startswith("glim-")
    assert "dog met Zarvik, Glimbor" in listed[0]["context"]


def test_unedited_it_changes_nothing(cli, listed, tmp_path):
    command = ("analyze", "--json", "-f", tmp_path / "a.html")
    assert cli(*command, "--lexicon", tmp_path / "words.csv") == cli(*command)


def test_an_edited_row_acts_and_is_not_listed_again(cli, listed, tmp_path):
    path = tmp_path / "words.csv"
    old = f"Glimbor,{listed[0]['pronunciation']},"
    path.write_text(path.read_text("utf-8").replace(old, "Glimbor,gleem-BOH,"), "utf-8")
    word = accentor.analyze("Glimbor", lexicon=path).words[0]
    assert [s.phones[-1] for s in word.syllables] == ["M", "OW"]
    table = cli("check", "-f", tmp_path / "a.html", "--lexicon", path).out
    assert "1  Zarvik" in table and "  Glimbor  " not in table


def test_a_second_run_replaces_the_list_but_never_its_corrections(cli, listed, tmp_path):
    path = tmp_path / "words.csv"
    assert cli("check", "Glimbor", "-o", path).status == 0
    edited = path.read_text("utf-8").replace(listed[0]["pronunciation"], "gleem-BOH", 1)
    path.write_text(edited, "utf-8")
    assert "holds your corrections" in cli("check", "Glimbor", "-o", path).err
    assert path.read_text("utf-8") == edited


def test_only_a_close_heteronym_is_listed(cli, monkeypatch):
    assert cli("check", "They will record it.").out == "Nothing was guessed or skipped.\n"
    monkeypatch.setattr("accentor.books.doubts.SURE_HETERONYM", 1.01)
    assert "KORD  heteronym" in cli("check", "They will record it.").out


@pytest.mark.parametrize(
    ("arpabet", "respelling"),
    [
        ("N AE1 V AH0 G AH0 B AH0 L", "NAV-uh-guh-bul"),
        ("K W IY1 K W EH0 G", "KWEE-kweg"),
        ("HH AA2 R P AH0 N IH1 R", "HAR-puh-NEER"),
        ("AY1 L AH0 N D", "EYE-lund"),
        ("R EH1 D", "RED"),
    ],
)
def test_a_respelling_reads_back(arpabet, respelling):
    syllables = syllabify(arpabet.split())
    assert to_respelling(syllables) == respelling
    assert from_respelling(respelling) == [syllables]
