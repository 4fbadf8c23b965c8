import pytest

from accentor.synth_frontend.facts import Origin
from accentor.synth_frontend.phones import PHONES
from accentor.synth_frontend.resources import read_lines
from accentor.synth_frontend.words import extra_dictionary
from accentor.synth_frontend.words.arpabet import parse, stress_pattern
from accentor.synth_frontend.words.extra_dictionary import extra_file
from tests.synth_frontend.words.word_helpers import marked_word, planned_words, said
from training.wiktionary import AMERICAN, CONVERTED, american


@pytest.mark.parametrize(
    ("text", "phones"),
    [
        ("They ate [ciabatta].", "CH AH0 B AA1 T AH0"),
        ("Two [kestrels] flew.", "K EH1 S T R AH0 L Z"),
        ("It is [Niamh's] turn.", "N IY1 V Z"),
        ("Ask [Sinéad].", "SH IH0 N EY1 D"),
        ("She was [forbidden] to go.", "F ER0 B IH1 D AH0 N"),
        ("It has an [OLED] screen.", "OW1 L EH2 D"),
        ("Run [chmod] now.", "CH AH1 M AA2 D"),
        ("Two [booleans] differ.", "B UW1 L IY0 AH0 N Z"),
        ("Read [STDIN] first.", "S T AE2 N D ER0 D IH1 N"),
        ("What a faux [pas].", "P AA1"),
        ("We served hors [d'oeuvres].", "D ER1 V Z"),
        ("The cul-de-[sac] is quiet.", "S AE1 K"),
        ("The maître [d' ]came.", "D IY1"),
        ("She does tai [chi].", "CH IY1"),
        ("Not tai, [chi].", "K AY1"),
        ("We flew to [Nice] in May.", "N IY1 S"),
        ("[Nice], France, is warm.", "N IY1 S"),
        ("[Nice] to see you.", "N AY1 S"),
        ("Have a [Nice] Day.", "N AY1 S"),
        ('He said, "[Nice]."', "N AY1 S"),
    ],
)
def test_what_cmudict_lacks_or_gets_wrong(text, phones):
    assert said(marked_word(text)) == phones


def test_a_variant_switches_it_off(tmp_path):
    variant = tmp_path / "off.toml"
    variant.write_text("[words]\nextra_dictionary = false\n")
    text = "Saoirse faux pas"
    listed, unlisted = planned_words(text), planned_words(text, variant=variant)
    assert {(w.source, w.origin, w.guessed) for w in listed} == {
        ("extra-dictionary", Origin.DICTIONARY, False)
    }
    assert [word.guessed for word in unlisted] == [True, False, False]
    assert said(unlisted[1]) == "F AO1 K S"


def test_the_users_lexicon_beats_a_phrase(tmp_path):
    lexicon = tmp_path / "own.csv"
    lexicon.write_text("word,pronunciation\nmoines,M OY1 N Z\n")
    assert said(marked_word("In Des [Moines].", lexicon=lexicon)) == "M OY1 N Z"


def test_entries_are_found_and_well_formed():
    for line in read_lines(extra_dictionary.__file__, "extra_dictionary.txt")[::5]:
        headword, _, entry = line.partition(" ")
        assert entry in extra_file().entries(headword.partition("(")[0])
        assert "_" in headword or extra_dictionary.extra_entry(headword) == parse(entry)
        for phones in map(parse, entry.split("\t")["_" in headword :]):
            assert {phone.rstrip("012") for phone in phones} <= PHONES, line
            assert stress_pattern(phones).count("1") in (1, "_" not in headword), line


@pytest.mark.parametrize(
    ("spelling", "ipa", "expected"),
    [
        ("merlot", "mɚˈloʊ", (AMERICAN, "M ER0 L OW1")),
        ("nullo", "ˈnʌləʊ", (CONVERTED, "N AH1 L OW0")),
        ("barn", "bɑːn", None),
        ("laughter", "lɑːftɚ", None),
        ("lath", "lɑːθ", None),
        ("tomato", "ʈoˈmæʈo", None),
    ],
)
def test_only_what_americans_say_is_taken_from_wiktionary(spelling, ipa, expected):
    found = american(spelling, ipa)
    assert (found and (found[0], " ".join(found[1][0]))) == expected
