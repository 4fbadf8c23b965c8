"""Finds the accents that a cloud service would likely get wrong, and that we are sure of.

A service is taken to accent content words, and to put each phrase's main accent on the last.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from enum import Enum, StrEnum, auto
from typing import NamedTuple

from accentor.ssml.sureness import is_sure_of_side
from accentor.synth_frontend.accents.word_classes import (
    AUXILIARIES,
    DEICTIC_ADVERBIALS,
    LIGHT_WORDS,
    PERIODS,
    TRAILING_ADVERBS,
    key,
)
from accentor.synth_frontend.model import Accent, Branch, Emphasis, Sentence, Side, Word

_WEIGHTY_TAGS = ("NN", "VB", "JJ", "CD", "FW")
_CONTENT_TAGS = (*_WEIGHTY_TAGS, "RB", "UH", "RP")
_WEIGHTLESS = AUXILIARIES | DEICTIC_ADVERBIALS | LIGHT_WORDS | PERIODS | TRAILING_ADVERBS
_STRENGTH = {Accent.NONE: 0, Accent.MINOR: 1, Accent.MAJOR: 2}
_FOCUSING = (Emphasis.STRONG, Emphasis.MODERATE)


class Prominence(StrEnum):
    STRONG = "strong"
    MAIN = "main"
    ACCENTED = "accented"
    NONE = "none"
    REDUCED = "reduced"


class Cause(Enum):
    AUTHOR = auto()
    COMPOUND = auto()
    CONTRAST = auto()
    EARLY = auto()  # the main accent is not on the phrase's last content word
    FULL = auto()


class Accenting(NamedTuple):
    degree: Prominence
    cause: Cause
    word: Word  # that has the accent, if its token is several words
    branch: Branch | None = None  # of a compound


_BY_ACCENT = {Accent.MAJOR: Prominence.MAIN, Accent.MINOR: Prominence.ACCENTED}
_BY_EMPHASIS = {
    Emphasis.STRONG: Prominence.STRONG,
    Emphasis.MODERATE: Prominence.MAIN,
    Emphasis.NONE: Prominence.NONE,
    Emphasis.REDUCED: Prominence.REDUCED,
}


def accentings(sentence: Sentence, full: bool) -> list[Accenting | None]:
    """What to mark on each word: the author's emphasis, and surprising accents, or all of them.

    A surprising accent covers its whole token, so that *U.S.* is not marked on its S alone.
    """
    words = sentence.words
    takes_all = full or not sentence.has_confidences
    surprising = {found.word.span: found for found in _surprising(sentence, words, takes_all)}
    return [_accenting(word, surprising.get(word.span), full) for word in words]


def _accenting(word: Word, surprising: Accenting | None, full: bool) -> Accenting | None:
    if word.pins.emphasis:
        return Accenting(_BY_EMPHASIS[word.pins.emphasis], Cause.AUTHOR, word)
    if word.pins.placeholder:
        return None
    if surprising or not full or word.accent is Accent.NONE:
        return surprising
    return Accenting(_BY_ACCENT[word.accent], Cause.FULL, word)


def _surprising(sentence: Sentence, words: list[Word], takes_all: bool) -> Iterator[Accenting]:
    compounds, doubtful = _compounds(sentence, words, takes_all)
    end = 0
    for phrase in sentence.phrases:
        places = range(end, end := end + len(phrase.words))
        is_template = any(w.pins.placeholder for w in phrase.words)  # what is new is unknown
        has_focus = any(word.pins.emphasis in _FOCUSING for word in phrase.words)
        expected = _last_content(words, places, sentence.has_confidences)
        for place in places:
            word = words[place]
            if word.contrastive and not is_template and word.accent is not Accent.NONE:
                yield Accenting(Prominence.MAIN, Cause.CONTRAST, word)
            elif has_focus:
                continue
            elif place in compounds:
                yield Accenting(Prominence.MAIN, Cause.COMPOUND, word, compounds[place])
            elif place in expected or len(places) == 1 or is_template or place in doubtful:
                continue
            elif word.accent is Accent.MAJOR:
                yield Accenting(Prominence.MAIN, Cause.EARLY, word)


def _last_content(words: Sequence[Word], places: range, has_confidences: bool) -> Sequence[int]:
    """Where a main accent is no surprise: a service also passes over *here* and *is*."""
    if not has_confidences:
        return [place for place in places if words[place].pos.startswith(_CONTENT_TAGS)][-1:]
    last = max((place for place in places if _is_weighty(words[place])), default=0)
    return [place for place in places if place >= last or "," in words[place].after]


def _is_weighty(word: Word) -> bool:
    return word.pos.startswith(_WEIGHTY_TAGS) and key(word) not in _WEIGHTLESS


def _compounds(
    sentence: Sentence, words: Sequence[Word], takes_all: bool
) -> tuple[dict[int, Branch], set[int]]:
    """The places of the stressed members that we are sure of (DOG catcher), and of the others."""
    sure, doubtful = {}, set()
    for nominal in sentence.nominals:
        has_contrast = any(words[place].contrastive for place in nominal.places)
        for branch in nominal.root.branches():
            if branch.strong is not Side.LEFT:
                continue
            place, weak = branch.strongest, [words[n] for n in _places(branch.right)]
            if any(words[n].pins.placeholder for n in _places(branch)):
                doubtful.add(place)
            elif not (takes_all or all(map(is_sure_of_side, _path(branch)))):
                if not all(word.given for word in weak):
                    doubtful.add(place)
            elif not has_contrast and _keeps_accent(words[place], weak):
                sure[place] = branch
    return sure, doubtful


def _keeps_accent(strong: Word, weak: Sequence[Word]) -> bool:
    return all(_STRENGTH[word.accent] < _STRENGTH[strong.accent] for word in weak)


def _places(node: Branch | int) -> list[int]:
    return [node] if isinstance(node, int) else _places(node.left) + _places(node.right)


def _path(node: Branch | int) -> list[Branch]:
    """The branches that lead down to the main stress."""
    if isinstance(node, int):
        return []
    return [node, *_path(node.left if node.strong is Side.LEFT else node.right)]
