import pytest


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("The big bad wolf.", "big:1 wolf:1"),
        ("Three blind mice.", "three:1 mice:1"),
        ("San Francisco International Airport.", "san:1 international:1 airport:1"),
        ("The City Hall parking lot.", "city:1 parking:1"),
        ("Thirteen men.", "thirteen:1 men:1"),
        ("Fifteen men.", "fifteen:1 men:1"),
        ("Japanese food.", "japanese:1 food:1"),
        ("Chinese food.", "chinese:1 food:1"),
        ("Thirteen.", "thirteen:2"),
        ("International affairs.", "international:3 affairs:2"),
        ("Understand Greek.", "understand:3 greek:1"),
        ("Dogs chase cats.", "dogs:1 chase:1 cats:1"),
    ],
)
def test_rhythm_acts_only_inside_a_noun_phrase(beats, text, expected):
    assert beats(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("An important meeting.", "important:2 meeting:1"),
        ("The industrial average.", "industrial:2 average:1"),
        ("An illegal move.", "illegal:2 move:1"),
        ("Italian food.", "italian:2 food:1"),
        ("An intense heat.", "intense:2 heat:1"),
        ("A unique chance.", "unique:2 chance:1"),
        ("A robust test.", "robust:2 test:1"),
        ("An official visit.", "official:2 visit:1"),
        ("An unpopular war.", "unpopular:2 war:1"),
        ("An academic paper.", "academic:1 paper:1"),
        ("An unknown soldier.", "unknown:1 soldier:1"),
        ("An antique chair.", "antique:1 chair:1"),
        ("An outspoken critic.", "outspoken:1 critic:1"),
        ("Fourteen days.", "fourteen:1 days:1"),
    ],
)
def test_stress_shifts_only_to_a_syllable_that_heads_a_foot(beats, text, expected):
    assert beats(text) == expected


def test_no_rhythm_shifts_and_deletes_nothing(beats):
    assert beats("The big bad wolf.", "no-rhythm") == "big:1 bad:1 wolf:1"
    assert beats("Thirteen men.", "no-rhythm") == "thirteen:2 men:1"


def test_the_rules_name_themselves(words):
    assert words("The big bad wolf.")["bad"].why[-1] == "between-accents"
    assert words("Thirteen men.")["thirteen"].why[-1] == "stress-shift"


def test_emphasis_holds_an_accent_in_place(beats):
    assert beats("The big *bad* *wolf*.") == "big:1 bad:1 wolf:1"


def test_a_number_keeps_its_digits_accented_and_not_its_hundreds(marked):
    assert marked("In 350 feet.") == "in ^three hundred ^fifty FEET"


def test_a_longer_word_has_room_for_its_accent(marked):
    assert marked("A big yellow taxi.") == "a ^big ^yellow TAXI"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("In 1987.", "in ^nineteen eighty SEVEN"),
        ("It is 3.14159.", "it is ^three point ^one four ^one five NINE"),
    ],
)
def test_the_words_of_a_number_alternate(marked, variant, text, expected):
    assert marked(text) == expected
    assert marked(text, variant("accents.rules.number-rhythm = false")) != expected


def test_inside_a_long_nominal_only_rhythm_deletes_accents(marked):
    assert marked("It was a fine old stone bridge.", "no-rhythm").endswith("^old ^stone BRIDGE")


def test_a_word_that_only_looks_prefixed_keeps_its_stress(beats):
    assert beats("The offending line.") == "offending:2 line:1"
