import pytest

from evaluation.sets import arctic, helsinki, homographs, items, lj_speech, texts, wiktionary


def tier(name, *intervals):
    lines = (f'xmin = {start}\nxmax = {end}\ntext = "{text}"' for start, end, text in intervals)
    return "\n".join([f'name = "{name}"', *lines, ""])


def test_an_aligned_word_has_its_phones_and_pause_and_an_unknown_one_is_left_out():
    grid = tier("words", (0, 0.1, "a"), (0.1, 0.3, ""), (0.3, 0.6, "<unk>"), (0.6, 0.8, "go"))
    grid += tier("phones", (0, 0.1, "EY1"), (0.3, 0.6, "spn"), (0.6, 0.65, "G"), (0.65, 0.8, "OW1"))
    found = lj_speech.timed_words("A, Zorb go.", grid)
    assert found == [[0, 1, [100], "EY1", 200], [8, 10, [50, 150], "G OW1", 0]]


def test_punctuation_joins_the_word_before_it_and_has_no_labels():
    row = helsinki.sentence(["No\t2\t2\t1.5", ",\tNA\tNA\tNA", "sir\t0\t1\t0.2"], labels=2)
    assert row == {"text": "No, sir", "words": [[0, 2, 2, 2], [4, 7, 0, 1]]}


def test_a_homographs_reading_is_phones_and_a_stressed_syllable():
    assert homographs.reading("ˌoʊvɚ'floʊ") == {"phones": "OW V ER F L OW", "stress": 3}


@pytest.mark.parametrize(
    ("ipa", "shape"),
    [("/ɡlɒˈsaɪtɪs/", (2, 3)), ("/əˈfɪə(ɹ)d/", (2, 2)), ("/ˈbʌtn̩/", (1, 2)), ("/ˈbɝɡ/", None)],
)
def test_syllables_are_counted_in_ipa(ipa, shape):
    assert wiktionary.shape(ipa) == shape


def test_a_compound_with_two_main_stresses_has_no_side():
    sides = map(wiktionary.stressed_side, ["/ˈkɑɹ ˌpɑɹk/", "/maɪ ˈɡʊdnəs/", "/ˈfʌn ˈpæk/"])
    assert list(sides) == ["left", "right", None]


def test_a_point_that_one_reader_voiced_has_no_mean():
    readings = [[0, 2, [100, 100], [1, None]], [0, 2, [100], [2, None]], [0, 2, [150], [6, 4]]]
    assert arctic.mean_word(readings) == [0, 2, 150, [3, None]]


def test_tokens_are_joined_as_they_were_written():
    assert texts.detokenized("Ann 's ( 2003 ) , too .") == "Ann's (2003), too."


def test_the_sentences_that_are_kept_back_are_in_no_list():
    assert len(set(items.listed("melody"))) == 264
    assert not set(items.listed("melody")) & set(arctic.LIST_A)
    assert {49, 50}.isdisjoint([*lj_speech.TRAINING_CHAPTERS, *lj_speech.MEASURING_CHAPTERS])
