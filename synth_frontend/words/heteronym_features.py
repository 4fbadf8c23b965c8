"""What the heteronym model sees of a word's context."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from accentor.synth_frontend.model import Kind, Word
from accentor.synth_frontend.words.heteronym_table import Heteronym, HeteronymReading

SHARED = "*"
"""The group of weights that every reading has."""

_REACH = 14  # words on each side that can tell the topic
_CLAUSE = 6  # words back in which to look for the verb that sets the tense
_MOST_CUES = 3
_CLASS_OF_TAG = {"NNP": "M", "NNPS": "M", "VBD": "P", "VBN": "P", "RB": "J"}
_CONTENT_TAGS = ("NN", "JJ", "VB")
_EDGE = ("#", "#")
_AUXILIARIES = (
    r"(?P<have>(have|has|had)(n't)?|having|\w+'ve)"
    r"|(?P<be>(am|is|are|was|were)(n't)?|be|been|being|\w+'(m|re)|(it|that|he|she)'s)"
    r"|(?P<get>gets?|got|gotten|getting|seem(s|ed)?|look(s|ed)?|feels?|felt|bec[ao]mes?|stay)"
    r"|(?P<do>(do|does|did|could|would|should|must)(n't)?|can(not|'t)?|will|won't|\w+'ll|let's)"
    r"|(?P<to>to|please|may|might)"
)

Evidence = list[tuple[str, list[str]]]
"""Groups of weights, each with the features to look up in it."""


def evidence(words: Sequence[Word], place: int, heteronym: Heteronym) -> list[Evidence]:
    """For each reading: what holds of all heteronyms, of its classes, and of it alone."""
    left, right = _neighbours(words, place, -1), _neighbours(words, place, 1)
    nearby = [*words[max(place - _REACH, 0) : place], *words[place + 1 : place + 1 + _REACH]]
    topic = sorted({word.text.lower() for word in nearby if word.pos.startswith(_CONTENT_TAGS)})
    cues = {word.text.lower() for word in nearby}
    beside = {f"{left[0][0]}_", f"_{right[0][0]}"}
    syntax = [*_own(words, place, heteronym), *_frame(words[place].pos, left, right)]
    syntax += [*_clause(words, place), *_dependencies(words, place)]
    auxiliary = _auxiliary(words, place)
    syntax += [f"aux={auxiliary}", f"aux+={auxiliary},{right[0][0]},{right[1][1]}"]
    own = syntax if _class_decides(heteronym) else [*syntax, *(f"near={text}" for text in topic)]
    return [
        [
            (SHARED, _agreement(words[place].pos, reading, heteronym, cues, beside)),
            *((letter, syntax) for letter in reading.classes if letter != "N"),
            (f"{heteronym.stem}/{reading.sense}", own),
        ]
        for reading in heteronym.readings
    ]


def is_cued(reading: HeteronymReading, words: Sequence[Word], place: int) -> bool:
    near = {word.text.lower() for word in words[max(place - _REACH, 0) : place + 1 + _REACH]}
    (before, _), (after, _) = _neighbours(words, place, -1)[0], _neighbours(words, place, 1)[0]
    return not reading.cues.isdisjoint({*near, f"{before}_", f"_{after}"})


def class_of(tag: str) -> str:
    return _CLASS_OF_TAG.get(tag) or tag[:1]


def _class_decides(heteronym: Heteronym) -> bool:
    return not any(reading.cues for reading in heteronym.readings)


def _agreement(
    tag: str, reading: HeteronymReading, heteronym: Heteronym, nearby: set[str], beside: set[str]
) -> list[str]:
    features = [f"cue={n}" for n in range(min(len(reading.cues & nearby), _MOST_CUES))]
    features += [f"cue-beside={n}" for n in range(len(reading.cues & beside))]
    if class_of(tag) in reading.classes:
        features += ["fits", f"fits={class_of(tag)}"]
    if reading is heteronym.readings[0]:
        features.append("usual")
    return features


def _neighbours(words: Sequence[Word], place: int, step: int) -> list[tuple[str, str]]:
    """The text and tag of the three words or marks on one side, the nearest first."""
    found: list[tuple[str, str]] = []
    for near in range(place + step, place + 4 * step, step):
        first = min(near, near - step)
        if 0 <= first < len(words) - 1 and (mark := words[first].after or words[first + 1].before):
            found.append((mark[0], mark[0]))
        if not 0 <= near < len(words):
            break
        word = words[near]
        text = "0" if word.kind is Kind.NUMBER else word.text.lower().replace("’", "'")
        found.append((text, "POS" if word.possessive else word.pos))
    return [*found, _EDGE, _EDGE, _EDGE][:3]


def _own(words: Sequence[Word], place: int, heteronym: Heteronym) -> Iterator[str]:
    word = words[place]
    yield "bias"
    yield f"tag={word.pos}"
    yield f"class={class_of(word.pos)}"
    yield f"ending={'+'.join(heteronym.endings)}"
    yield f"case={_case(word)}{'-first' if place == 0 else ''}"
    around = "".join(map(_case, words[max(place - 1, 0) : place + 2]))
    yield f"cases={around}{'-first' if place < 2 else ''}"


def _case(word: Word) -> str:
    return "U" if word.text.isupper() else "C" if word.text[:1].isupper() else "l"


def _frame(tag: str, left: list[tuple[str, str]], right: list[tuple[str, str]]) -> list[str]:
    (before, before_tag), (earlier, earlier_tag), _ = left
    (after, after_tag), (later, later_tag), _ = right
    head, head_tag = next((pair for pair in left if pair[1] != "RB"), _EDGE)
    own = class_of(tag)
    return [
        f"-1={before}",
        f"+1={after}",
        f"-2={earlier}",
        f"+2={later}",
        f"-1t={before_tag}",
        f"+1t={after_tag}",
        f"-1t0={before_tag},{own}",
        f"+1t0={after_tag},{own}",
        f"-2t={earlier_tag},{before_tag}",
        f"+2t={after_tag},{later_tag}",
        f"tags={before_tag},{after_tag}",
        f"-1+t={before},{after_tag}",
        f"+1-t={before_tag},{after}",
        f"-1-t={earlier_tag},{before}",
        f"-2-1={earlier},{before}",
        f"+1+2={after},{later}",
        f"head={head}",
        f"head-t={head_tag}",
    ]


def _clause(words: Sequence[Word], place: int) -> list[str]:
    """The verbs around it: they tell the tense of *read*, and whether a verb is still wanted."""
    before = [word for word in words[max(place - _CLAUSE, 0) : place] if _is_verb(word)]
    others = (*words[max(place - _REACH, 0) : place], *words[place + 1 : place + _REACH])
    tenses = {word.pos for word in others if _is_verb(word)} - {"VB", "VBG", "VBN"}
    tag = words[place].pos
    features = [f"verb={before[-1].text.lower()}", f"verb-t={before[-1].pos}"] if before else []
    return [*features, *(f"tense={t}" for t in sorted(tenses)), f"finite={bool(tenses)},{tag}"]


def _dependencies(words: Sequence[Word], place: int) -> list[str]:
    """What the parser made of it, and of the words that depend on it."""
    word = words[place]
    head = words[place + word.head]
    near = range(max(place - _CLAUSE, 0), min(place + _CLAUSE, len(words)))
    dependents = {words[n].relation for n in near if n != place and n + words[n].head == place}
    features = [f"as={word.relation}", f"as-t={word.relation},{head.pos}"]
    return [*features, *(f"has={relation}" for relation in sorted(dependents))]


def _auxiliary(words: Sequence[Word], place: int) -> str:
    """The verb that the word may depend on, past adverbs and a subject: *has anyone read*."""
    for word in reversed(words[max(place - _CLAUSE, 0) : place]):
        text = word.text.lower().replace("’", "'")
        if word.after or word.pos in ("CC", "IN", "WDT", "WP"):
            break
        if found := re.fullmatch(_AUXILIARIES, text):
            return str(found.lastgroup)
        if _is_verb(word):
            return "verb"
    return "none"


def _is_verb(word: Word) -> bool:
    return word.pos.startswith(("VB", "MD"))
