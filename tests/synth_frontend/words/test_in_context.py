import pytest

from tests.synth_frontend.words.word_helpers import marked_word, planned_words, said


@pytest.mark.parametrize(
    ("text", "phones"),
    [
        ("[Hmmmm].", "HH AH1 M"),
        ("[SHHH]!", "SH AH1 SH"),
        ("[Nooo]!", "N OW1"),
        ("[Pleeease].", "P L IY1 Z"),
        ("It is [gooood].", "G UH1 D"),
        ("[heyy] you.", "HH EY1"),
        ("It is on the [www].", "D AH2 B AH0 L Y UW0 D AH2 B AH0 L Y UW0 D AH1 B AH0 L Y UW0"),
        ("Go to the [ER].", "IY2 AA1 R"),
        ("[Th-th-thanks].", "TH AH0 TH AH0 TH AE1 NG K S"),
        ("[O-only] once.", "OW2 OW1 N L IY0"),
        ("Add some [ají].", "AA2 HH IY1"),
        ("Set [ReadOptions] first.", "R IY1 D AA2 P SH AH0 N Z"),
        ("That will would be [invalid], he said.", "IH0 N V AE1 L IH0 D"),
        ("It depends on the phone [used] to take it.", "Y UW1 Z D"),
        ("Run [myapp] now.", "M AY1 AE2 P"),
        ("It allows [reusers] to copy.", "R IY0 Y UW1 Z ER0 Z"),
        ("Run [scrcpy] now.", "EH2 S S IY2 AA2 R S IY2 P IY2 W AY1"),
        ("It is near [Punta] Gorda.", "P UH1 N T AH0"),
        ("Ask [Wentworth].", "W EH1 N T W ER2 TH"),
        ("It uses [PoS] now.", "P IY2 OW2 EH1 S"),
        ("She [OK'd] it.", "OW2 K EY1 D"),
        ("Stop [DMing] me.", "D IY2 EH1 M IH0 NG"),
        ("Use the [OR] operator.", "AO0 R"),
        ("Fly to [SEA] today.", "EH2 S IY2 EY1"),
        ("He sat down and [read] the news.", "R EH1 D"),
        ("He wanted to sit and [read].", "R IY1 D"),
        ("If you missed it, [read] this.", "R IY1 D"),
        ("It is a [circulation] pump.", "S ER2 K Y AH0 L EY1 SH AH0 N"),
    ],
)
def test_a_spelling_in_its_context(text, phones):
    assert said(marked_word(text)) == phones


def test_a_function_word_in_dialect_spelling_has_no_accent():
    words = planned_words("It's got ter be fer yer own good.")
    respelled = [word for word in words if word.written in ("ter", "fer", "yer")]
    assert [(word.text, word.accent) for word in respelled] == [
        (text, "none") for text in ("to", "for", "your")
    ]
