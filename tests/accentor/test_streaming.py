"""Text that arrives in fragments."""

import asyncio
import gc
import itertools
import random
import threading
import tracemalloc
from dataclasses import replace

import numpy as np
import pytest

import accentor
from accentor import arrivals
from accentor.planner import make_planner

PROSE = """Dr. Lee paid $3.50 on Jan. 5, 1999 at 5 p.m. Then he left. | "Is it?" Tom asked. | a red
car | He took a blue car. | the U.S. Senate | Acme Inc. Sales rose. | cafe\u0301 | cafÃ© | “naïve” |
Wait... | 1,205.5 km | well-known | SQL | New York City | T he end.12 It | amaz- ing | 😀 | 中文 |
Yes! | no. | (see p. 5) | IV | 44 ʙᴄ | e.g. | it's"""
MARKDOWN = r"""*very* | _so_ | **Bold. Text** | ** | * | `a. B` | ``` | [ | ] | ( |
[a. Link](http://x.org/a_(b)) | [![CI][i]][l] | $x^2$ | $$a+b$$ | \(\frac{1}{2}\) | $ |
<b> | </b> | <think>Hm. No.</think> |
<!-- c. D --> | &amp; | \* | {\an8} | \N | 【3†x】 | <br> | exam- | ~~x~~ |
m^2^ | H~2~O | [a]{.b}"""
LINES = ["\n", "\n", "\r\n", "\n\n", "\n# ", "\n- ", "\n1. ", "\n2. ", "\n* * *\n", "\n| a | b |\n"]
LINES += ["\n===\n", "\n\n12\n\n", "\n✅ ", "\n> ", "\n[i]: http://a.b\n", "\n**Title**\n", "\f"]
LINES += ["\n\n  A   B\n  --- --\n  1   2", "\n\n    ls x\n    ", "\n1.2 Title\n", "\n::: a\n"]
TAGS = """<break time="1s"/> | <mark name="m"/> | <emphasis>very big</emphasis> | &amp; | &#233; |
<s>One. Two</s> | <p>So.</p> | <sub alias="ten">X</sub> | <![CDATA[a & b]]> | <!-- x > y --> |
<say-as interpret-as="characters">ab c</say-as> | <prosody duration="2s">Go on. Stop</prosody>"""


def choices(*lists):
    return [" ".join(item.split()) for items in lists for item in items.split("|")]


def markdown(rng):
    items = rng.choices(choices(PROSE, PROSE, MARKDOWN) + LINES * 2, k=rng.randint(1, 40))
    return "".join(item + rng.choice(["", " ", " ", " "]) * (item not in LINES) for item in items)


def ssml(rng):
    items = rng.choices([*choices(PROSE, TAGS, TAGS), "\r\n"], k=rng.randint(1, 30))
    prolog = rng.choice(["", " \n", '<?xml version="1.0"?>\n<!-- a -->'])
    return f"{prolog}<speak>{' '.join(items)}</speak>"


def cut(text, rng):
    whole, size = rng.choice([text, text.encode()]), rng.choice([1, 3, 8, 60])
    ends = itertools.accumulate(rng.randint(1, size) for _ in whole)
    return [whole[a:b] for a, b in itertools.pairwise([0, *ends]) if a < len(whole)]


@pytest.fixture(scope="module")
def planner():
    return replace(make_planner(), warn=lambda _: None)


@pytest.fixture(scope="module")
def with_lexicon(tmp_path_factory):
    path = tmp_path_factory.mktemp("lexicon") / "words.csv"
    path.write_text("word,alias\nSQL,sequel\nNew York City,Gotham\ne.g.,say\n")
    return replace(make_planner(lexicon=path), warn=lambda _: None)


@pytest.mark.parametrize("make", [markdown, ssml])
def test_however_a_text_is_cut_its_plan_is_the_same(planner, with_lexicon, make):
    rng = random.Random(15)
    readers = [planner, with_lexicon, replace(planner, punctuation="all")]
    for trial in range(200):
        text = make(rng)
        chosen = planner if trial < 8 else replace(rng.choice(readers), stages=())
        assert list(chosen.sentences(cut(text, rng))) == list(chosen.sentences(text)), text


@pytest.mark.parametrize(
    ("start", "rest"),
    [
        ("It costs $3.50. Th", "at is all."),
        ('He said "Stop." Th', "en he left."),
        ("We met at 5 p.m. Then w", "e left."),
        ('"Is it?" Tom asked. No', " answer."),
        ("# Tea\nIt i", "s hot."),
        ("- milk\n- salt a", "nd pepper"),
        ("<speak><s>One</s><s>Tw", "o</s></speak>"),
    ],
)
def test_a_sentence_comes_as_soon_as_its_end_is_sure(planner, start, rest):
    def fragments():
        yield from start
        pytest.fail("it asked for more")

    assert next(planner.sentences(fragments())) == next(planner.sentences(start + rest))


@pytest.fixture
def stalling(monkeypatch):
    """Fragments that fall silent after the first until the event is set."""
    monkeypatch.setattr(arrivals, "LULL_SECONDS", 0.01)
    go_on = threading.Event()

    def fragments(first, second, seconds=20):
        yield first
        go_on.wait(seconds)
        go_on.set()
        yield second

    yield fragments, go_on
    go_on.set()


@pytest.mark.parametrize(
    "first", ["A red car.", "**A red car!** ", "A red car\n\n", "A red car. T", "<speak>A red car."]
)
def test_a_lull_after_closing_punctuation_ends_the_wait(planner, stalling, first):
    fragments, go_on = stalling
    rest = " A blue car." + "</speak>" * first.startswith("<")
    sentences = planner.sentences(fragments(first, rest))
    assert next(sentences).text.startswith("A red car") and not go_on.is_set()
    go_on.set()
    assert [word.text for word in next(sentences).words if word.accent == "major"] == ["blue"]


@pytest.mark.parametrize(
    "parts",
    [("Ask Dr.", " Lee."), ("A re", "d car."), ("1.", " Mix"), ("[A](http://a.", "org) b")],
)
def test_any_other_lull_changes_nothing(planner, stalling, parts):
    fragments, _ = stalling
    assert list(planner.sentences(fragments(*parts, 0.1))) == list(
        planner.sentences("".join(parts))
    )


@pytest.mark.parametrize("opening", ["", "<speak>"])
def test_memory_is_level(with_lexicon, opening):
    endless = itertools.chain([opening], itertools.repeat("One *more* line of SQL.\n" * 5))
    sentences, held = replace(with_lexicon, stages=()).sentences(endless), []
    tracemalloc.start()
    for _ in range(2):
        assert sum(1 for _ in itertools.islice(sentences, 500)) == 500
        gc.collect()
        held.append(tracemalloc.get_traced_memory()[0])
    tracemalloc.stop()
    assert held[1] - held[0] < 25_000  # 500 sentences kept would take twenty times that


@pytest.mark.parametrize(
    "text", ["<p>One &amp; <i>two</i></p>", "WEBVTT\n\n00:01.000 --> 00:03.000\nHi.\n", "We won."]
)
def test_fragments_are_taken_for_the_kind_that_their_whole_is(planner, text):
    assert list(planner.sentences(iter(text))) == list(planner.sentences(text))


def test_faults_reach_the_caller(planner):
    def failing():
        yield "Hello"
        raise ConnectionError("gone")

    with pytest.raises(ConnectionError):
        list(accentor.stream(failing()))
    with pytest.raises(accentor.InputError, match="str or bytes, not int"):
        list(accentor.stream(["a", 1]))
    with pytest.raises(accentor.InputError, match="line 2, column 7: mismatched"):
        list(planner.sentences(list("<speak>Hi.\nYou </b>")))


async def trickle(text):
    for word in text.split(" "):
        await asyncio.sleep(0)
        yield word + " "


def test_the_async_form_gives_the_same_sound():
    async def collect():
        return [chunk.samples async for chunk in accentor.astream(trickle("One. Two."))]

    whole = accentor.synthesize("One. Two.").samples
    assert np.array_equal(np.concatenate(asyncio.run(collect())), whole)


def test_cancelling_the_async_form_frees_its_threads():
    async def silent():
        yield "Hello"
        await asyncio.Event().wait()

    async def give_up():
        with pytest.raises(TimeoutError):
            await asyncio.wait_for(anext(accentor.astream(silent())), 0.1)

    before = set(threading.enumerate())
    asyncio.run(give_up())
    for thread in set(threading.enumerate()) - before:
        thread.join(10)
        assert not thread.is_alive()


def test_stop_ends_a_wait_for_text(stalling):
    fragments, go_on = stalling
    speaker = threading.Thread(target=accentor.speak, args=[fragments("Hel", "lo")])
    speaker.start()
    while speaker.is_alive():
        accentor.stop()
        speaker.join(0.02)
    assert not go_on.is_set()


@pytest.mark.parametrize("opening", [b"%PDF-1.4\n", b"PK\x03\x04\n"])
def test_an_open_document_is_not_taken_for_fragments(opening):
    with pytest.raises(accentor.InputError, match="read_document"):
        accentor.analyze(iter([opening, b"Go on."]))
    assert accentor.analyze(iter([b"PK is ", opening[1:3]])).words
