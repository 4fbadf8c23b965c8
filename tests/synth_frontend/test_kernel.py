"""The planner's C kernel against its Python twins. CI also runs this file under the sanitizers."""

import dataclasses
import gc
import pickle
import random
import sys
import weakref
from array import array
from string import ascii_lowercase

import numpy as np
import pytest

import accentor
from accentor.synth_frontend import copying, layers
from accentor.synth_frontend.compiled import kernel
from accentor.synth_frontend.copying import replace, replace_in_python
from accentor.synth_frontend.model import Word
from accentor.synth_frontend.tagging import encoder, features, tables, tagger, weights
from accentor.synth_frontend.tagging import search as tag_search
from accentor.synth_frontend.tagging.features import feature_keys
from accentor.synth_frontend.tagging.tagset import TAGS
from accentor.synth_frontend.words.letter_to_sound import ngrams, search
from accentor.synth_frontend.words.letter_to_sound.model import fitted_models

pytestmark = pytest.mark.skipif(not kernel, reason="the C kernel is not built")

WITH_TWINS = (copying, layers, encoder, features, tag_search, tables, weights, ngrams, search)
TEXT = 'The cpu signal interrupts transfer activity. "Isn\'t that odd?" she asked, and left. Go.'


@pytest.fixture
def both(monkeypatch):
    """What a function gives with the kernel, and then without."""

    def run(function, *arguments):
        compiled = function(*arguments)
        with monkeypatch.context() as patch:
            for module in WITH_TWINS:
                patch.setattr(module, "kernel", None)
            tagger.read_tokens.cache_clear()
            return compiled, function(*arguments)

    return run


@pytest.mark.parametrize(("count", "top"), [(1, 2**32), (5000, 2**32), (500, 900)])
def test_rows_are_found_however_the_keys_are_spread(both, count, top):
    random = np.random.default_rng(count)
    keys = np.unique(random.integers(top, size=count, dtype=np.uint32))
    wanted = np.r_[random.choice(keys, 99), random.integers(top, size=99), 0, 2**32 - 1]
    compiled, reference = both(tables.rows_of, keys, wanted.astype(np.uint32).reshape(-1, 4))
    assert np.array_equal(compiled, reference)


def test_the_tags_get_the_same_scores(both):
    keys = feature_keys(TEXT.split())
    assert np.array_equal(*both(weights.fitted_weights().scores, keys))


@pytest.mark.parametrize("beam", [1, 3, 10, 16, 17])
def test_letters_get_the_same_readings_and_costs(both, beam):
    chance = random.Random(beam)
    words = ["", "x", "hmm", "quilter", "bumptiously", "abracadabra" * 6, "a" * 64]
    words += ["".join(chance.choices(ascii_lowercase + "aeiou" * 2, k=n)) for n in range(2, 14)]
    for model in fitted_models():
        for word in words:
            compiled, reference = both(search.likeliest_readings, word, model, beam)
            assert compiled == reference
            for sounds in (compiled[0], compiled[-1][::-1]):  # the second has unseen graphones
                cost, reference = both(model.cost, list(zip(word, sounds, strict=True)))
                assert cost == reference


def test_a_trie_or_letters_that_do_not_fit_are_refused():
    trie = fitted_models().forward.trie
    for letters, beam in [([1, 9999], 3), ([2, 1], 3), ([1, 2] * 65, 3), ([1, 2], 0), ([1, 2], 17)]:
        with pytest.raises(ValueError, match="do not fit"):
            kernel.likeliest_graphones(*trie, array("H", letters), beam)
    with pytest.raises(ValueError, match="do not fit"):
        kernel.graphones_cost(trie[0][:-1], *trie[1:], [1])
    with pytest.raises(TypeError):
        kernel.graphones_cost(*trie, ["a"])


@pytest.mark.parametrize("tokens", [["Go"], TEXT.split()])
def test_the_features_and_states_are_the_same(both, tokens):
    keys, reference = both(feature_keys, tokens)
    assert np.array_equal(keys, reference)
    for compiled, reference in zip(*both(encoder.encode, keys), strict=True):
        assert np.allclose(compiled, reference, atol=1e-4)


@pytest.mark.parametrize("spread", [0, 2, 30, 1000])
def test_the_search_finds_the_same_path_even_among_ties(both, spread):
    random = np.random.default_rng(spread)
    transitions = random.integers(spread + 1, size=tag_search.TRANSITION_COUNT).astype(np.float32)
    for length in (1, 2, 9):
        scores = random.integers(spread + 1, size=(length, len(TAGS))).astype(np.float32)
        compiled, reference = both(tag_search.best_path, scores, transitions)
        assert compiled == reference


@pytest.mark.parametrize(("count", "columns"), [(1, 2), (5, 16), (13, 37)])
@pytest.mark.parametrize(("reach", "step"), [(0, 1), (1, 2), (2, 1)])
def test_a_layer_gives_the_same_rows(both, count, columns, reach, step):
    normal = np.random.default_rng(count).standard_normal
    shapes = (count, 7), ((2 * reach + 1) * 7, columns), columns
    arrays = [normal(shape, np.float32) for shape in shapes]
    assert np.allclose(*both(layers.layer, *arrays, step, reach > 0), atol=1e-5)


def test_the_plan_is_the_same(both):
    compiled, reference = both(accentor.analyze, TEXT)
    assert compiled == reference


KEYS, FLOATS, FAR = np.arange(4, dtype=np.uint32), np.zeros(8, np.float32), np.full(3, 9)


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("hash_features", (1, KEYS, FAR, FAR, FAR[:1], KEYS)),
        ("find_rows", (KEYS, KEYS, FAR)),
        ("add_weights", (1, FAR, KEYS, bytes(4), bytes(4), FLOATS)),
        ("add_vectors", (1, FAR, bytes(64), FLOATS)),
        ("apply_layer", (1, True, FLOATS, FLOATS[:6], FLOATS[:2], FLOATS[:4])),
        ("read_both_ways", (8, FLOATS, FLOATS, np.zeros(16, np.float32))),
        ("search_tags", ((0, 0, 0), 1.0, bytes(8), FLOATS, FLOATS, bytearray(2))),
    ],
)
def test_arrays_that_do_not_fit_are_refused(name, arguments):
    with pytest.raises(ValueError, match="do not fit"):
        getattr(kernel, name)(*arguments)


def test_a_compact_record_acts_as_an_ordinary_one():
    word = Word("dog", span=(0, 3))
    assert vars(word) == dataclasses.asdict(word) | {"pins": word.pins, "delivery": word.delivery}
    assert weakref.ref(word)() is word
    with pytest.raises(dataclasses.FrozenInstanceError):
        word.text = "cat"
    with pytest.raises(TypeError, match=r"Word.__init__.* 'span'"):
        Word("dog")
    with pytest.raises(TypeError, match="a value for each"):
        kernel.fill_record(word, ("text",))


def test_a_copy_is_the_same_and_leaks_nothing():
    word, text = Word("dog", (0, 3)), "".join(["c", "at"])
    assert pickle.loads(pickle.dumps(replace(word, text=text))) == replace_in_python(
        word, text=text
    )
    assert replace(word) == word == Word("dog", (0, 3))
    references = sys.getrefcount(text)
    for _ in range(10):
        replace(word, text=text)
        with pytest.raises(TypeError, match="'txet'"):
            replace(word, txet=text)
    assert sys.getrefcount(text) == references


def test_every_syllable_takes_its_own_values(both):
    sentence = accentor.analyze(TEXT).sentences[1]
    numbers = list(range(sum(len(word.syllables) for word in sentence.words)))
    columns = {"start_ms": numbers, "phones": [(str(number),) for number in numbers]}
    compiled, reference = both(lambda: sentence.with_each_syllable(**columns))
    assert compiled == reference != sentence
    assert [s.start_ms for word in compiled.words for s in word.syllables] == numbers


@pytest.mark.parametrize(
    ("field", "spare", "fault"), [("pos", 1, "more"), ("pos", -1, "too few"), ("poss", 0, "'poss'")]
)
def test_values_that_do_not_fit_the_words_are_refused_and_leak_nothing(field, spare, fault):
    sentence, tag = accentor.analyze(TEXT).sentences[0], "".join(["N", "N", "!"])
    tags = [tag] * (len(sentence.words) + spare)
    references = sys.getrefcount(tag)
    with pytest.raises((TypeError, ValueError), match=fault):
        sentence.with_each_word(**{field: tags})
    gc.collect()
    assert sys.getrefcount(tag) == references
