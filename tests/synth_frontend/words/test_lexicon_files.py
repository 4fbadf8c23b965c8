import re

import pytest

from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.phones import to_arpabet
from accentor.synth_frontend.words.lexicon import ListedNominal
from accentor.synth_frontend.words.lexicon_files import load_lexicon

PLS = """<?xml version="1.0" encoding="UTF-8"?>
<lexicon version="1.0" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon"
  xmlns:claws="http://example.com/claws" alphabet="ipa" xml:lang="en-US">
{}
</lexicon>"""


@pytest.fixture
def load(tmp_path):
    def load_files(*contents, encoding="utf-8"):
        paths = [tmp_path / f"words{n}.txt" for n in range(len(contents))]
        for path, content in zip(paths, contents, strict=True):
            path.write_bytes(content.encode(encoding))
        return load_lexicon(paths)

    return load_files


def said(lexicon, text, pos="NN"):
    return " ".join(to_arpabet(lexicon.pronunciation(text, pos) or ()))


@pytest.mark.parametrize(
    "content",
    [
        "gif,JH IH1 F",
        "\ufeffWord;Pronunciation;Tag\r\n\r\n;;\r\nGIF;JH IH1 F;\r\n",
        "gif\tˈdʒɪf\tnoun\r",
        "sep=;\nterm;IPA\ngif;dʒɪf\n",
        "My words,,\n\nnotes,Sounds like,Word\nan image,jiff,Gif\n",
        '# accentor lexicon 1\n# a note, with "a quote\n"gif", "jiff"\n',
        ",gif,jiff\n,png,ping\n",
        "gif = jiff\n",
        "gif,jiff,n/a\n*apple* cake,-,-\n",
        ";;; as CMUdict has it\nGIF  JH IH1 F\n",
        "word,pronunciation\npng,ping\nword,pronunciation\ngif,jiff\n",
        'word,pronunciation,notes\ngif,jiff,"two\nlines"\n',
        "word,pronunciation (X-SAMPA)\ngif,dZIf\n",
    ],
)
def test_tables_as_people_save_them(load, content):
    assert said(load(content), "gif") == "JH IH1 F"


def test_a_spreadsheets_unicode_text(load):
    assert said(load("café\tkæˈfeɪ\r\n", encoding="utf-16"), "Cafe\u0301") == "K AE0 F EY1"


def test_a_first_row_about_the_word_word_is_no_header(load):
    assert said(load("word,W AO1 R D\n"), "word") == "W AO1 R D"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("a,AH0\n\ncat,K AE1 QQ\n", "line 3: unknown ARPAbet symbol 'QQ'"),
        ("cat,kat,nuon\n", "line 1: unknown tag or class 'nuon'"),
        ("dog,dawg\ncat\n", "line 2: 'cat' has no pronunciation"),
        ("dog,dawg\n,kat\n", "line 2: the row has no word"),
        ("cat,kat,noun,pet\n", "line 1: 'pet' is in no column"),
        ('dog,dawg\ncat,"kat\nrat,rat\n', "line 2: a '\"' is never closed"),
        ("word,how it goes\ncat,kat\n", "the heading 'how it goes' is unknown"),
        ("[air force academy\n", "never closed"),
        ("[air force academy] band\n", "in twos"),
        ("*air* *force*\n", "both sides of one word"),
        ("word,accent\napple cake,3\n", "line 2: unknown accent '3'"),
        ("# accentor lexicon 2\n", "lexicon format 2"),
        (PLS.format("<lexeme>"), "line 5: not well-formed XML"),
        ('<lexicon version="2.0"/>', "PLS version '2.0'"),
        ('<?xml version="1.0"?><speak/>', "not <speak>"),
    ],
)
def test_a_fault_is_named_with_its_line(load, content, message):
    with pytest.raises(InputError, match=re.escape(message)):
        load(content)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"cannot read .*absent\.csv"):
        load_lexicon([tmp_path / "absent.csv"])


def test_the_nearest_tag_wins(load):
    lexicon = load("read,reed,verb\nread,red,VBD\nread,rad\n")
    found = [said(lexicon, "read", pos) for pos in ("VBZ", "VBD", "VBN", "NN")]
    assert found == ["R IY1 D", "R EH1 D", "R EH1 D", "R AE1 D"]


def test_a_tagged_entry_leaves_other_tags_alone(load):
    lexicon = load("permit,per-MIT,noun\n")
    assert lexicon.pronunciation("permit", "VB") is None
    assert said(lexicon, "permit", "NNP") == said(lexicon, "permit", "") == "P ER0 M IH1 T"


def test_case_counts_only_where_it_must(load):
    lexicon = load("Nice,neess\nnice,nyss\nTOMATO,tuh-MAH-toh\nWHO,W H O\nCAT,kit\n")
    assert said(lexicon, "Nice") == "N IY1 S"
    assert said(lexicon, "nice") == said(lexicon, "NICE") == "N IH1 S"
    assert said(lexicon, "tomato") == "T AH0 M AA1 T OW0"
    assert said(lexicon, "cat") == "K IH1 T"
    assert said(lexicon, "WHO").endswith("OW1")
    assert lexicon.pronunciation("who", "WP") is None


@pytest.mark.parametrize(
    "content",
    [
        "[air *force*] academy\n",
        "word,accent,bracketing\nAir Force Academy,force,((air force) academy)\n",
        "word,accent\n[[air-force] academy],2\n",
    ],
)
def test_a_nominals_accent_and_bracketing(load, content):
    listed = ListedNominal(1, ((0, 1), 2))
    assert load(content).nominal(["Air", "force", "academies"]) == listed


def test_noun_classes(load):
    assert load("word,class\nzorb,Unit device\n").classes("Zorbs") == {"unit", "device"}
    assert load("zorb,,substance\n").classes("zorb") == {"substance"}


def test_a_later_file_overrides_even_tagged_entries(load):
    lexicon = load("gif,giff,noun\nzorb,zorb,unit\n", "Gif,jiff\nzorb,zurb\n")
    assert said(lexicon, "gif") == "JH IH1 F"
    assert lexicon.classes("zorb") == {"unit"}


def test_a_later_row_wins_with_a_warning(load):
    lexicon = load("gif,giff\ngif,jiff\n")
    assert said(lexicon, "gif") == "JH IH1 F"
    assert "line 2: 'gif' replaces" in lexicon.warnings[0]


def test_an_empty_lexicon_is_worth_a_warning(load):
    assert "has no entries" in load("word,pronunciation\n").warnings[0]


def test_a_file_is_read_again_only_when_it_changes(tmp_path):
    path = tmp_path / "words.csv"
    path.write_text("gif,jiff")
    assert load_lexicon([path]) is load_lexicon([path])
    path.write_text("gif,ghiff")
    assert said(load_lexicon([path]), "gif") == "G IH1 F"


def test_pls_graphemes_preferences_roles_and_aliases(load):
    lexicon = load(
        PLS.format("""
        <meta name="author" content="x"/>
        <lexeme><grapheme>colour</grapheme><grapheme>co<!-- US -->lor</grapheme>
          <phoneme>ˈkɑlɚ</phoneme>
          <phoneme prefer="true" alphabet="x-sampa">"kVl@`</phoneme></lexeme>
        <lexeme><grapheme>color</grapheme><phoneme>ˈkulɚ</phoneme></lexeme>
        <lexeme role="claws:VVD claws:VVN"><grapheme>read</grapheme><alias>red</alias></lexeme>
        <lexeme role="claws:ZZ9"><grapheme>bass</grapheme><phoneme>bæs</phoneme></lexeme>
        <lexeme><grapheme>W3C</grapheme><alias>R&amp;D group</alias></lexeme>""")
    )
    assert said(lexicon, "colour") == said(lexicon, "color") == "K AH1 L ER0"
    assert (said(lexicon, "read", "VBN"), said(lexicon, "read", "VB")) == ("R EH1 D", "")
    assert lexicon.alias("W3C") == "R&D group"
    assert "unknown role 'ZZ9'" in lexicon.warnings[0]


def test_pls_never_reads_an_external_entity(load, tmp_path):
    other = tmp_path / "other.txt"
    other.write_text("contents")
    lexeme = "<lexeme><grapheme>a</grapheme><alias>&other;</alias></lexeme>"
    doctype = f'<!DOCTYPE lexicon [<!ENTITY other SYSTEM "{other.as_uri()}">]>'
    with pytest.raises(InputError, match="the entity &other; is not read"):
        load(f"{doctype}<lexicon>{lexeme}</lexicon>")


@pytest.mark.parametrize(
    "content",
    [
        "Name,Phonetic spelling\ngif,JIFF\n",
        "Term,How to say it,Notes\ngif,JIFF,as in peanut butter\n",
        "| word | pronunciation |\n|---|:---|\n| gif | JIFF |\n",
        "```csv\ngif,JIFF\n```\n",
        "gif: JIFF\n",
    ],
)
def test_tables_as_people_type_them(tmp_path, content):
    (tmp_path / "typed.txt").write_text(content)
    ((key, (syllable,)),) = load_lexicon([tmp_path / "typed.txt"]).pronunciations.items()
    assert (key, syllable.phones) == (("gif", ""), ("JH", "IH", "F"))


@pytest.mark.parametrize("cell", ["ɹɛd / ɹiːd", "/ɹɛd/, /ɹiːd/"])
def test_two_pronunciations_in_a_cell_are_not_run_together(tmp_path, cell):
    (tmp_path / "typed.txt").write_text(f"read\t{cell}\n", encoding="utf-8")
    with pytest.raises(InputError, match=r"line 1: .* several pronunciations"):
        load_lexicon([tmp_path / "typed.txt"])
