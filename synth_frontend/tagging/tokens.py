"""Turns spoken words back into a treebank's tokens, which is what the tagger has learnt from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache

from accentor.synth_frontend.model import Kind, Word

CARDINAL = "0"
ORDINAL = "0th"
DECADE = "0s"

_CLITICS = ("n't", "'s", "'re", "'ve", "'ll", "'d", "'m")
_ORDINAL_ENDINGS = ("first", "second", "third", "th")
_MARKS = {
    **dict.fromkeys("\"'“”‘’«»", '"'),
    **dict.fromkeys("([{", "("),
    **dict.fromkeys(")]}", ")"),
    **dict.fromkeys("—–", "--"),
    "…": "...",
    **{mark: mark for mark in ".,;:?!-"},
}


class TokenKind(Enum):
    STEM = auto()
    CLITIC = auto()
    MARK = auto()


# An enum's members are slow to reach through their class, and these are asked of every token.
STEM, _WORD = TokenKind.STEM, Kind.WORD


@dataclass(slots=True)
class TaggerToken:
    text: str
    part: TokenKind
    places: range  # the words that it stands for, or is attached to


@lru_cache(maxsize=128)
def plain_marks(punctuation: str) -> tuple[str, ...]:
    """The marks that the tagger knows, each once."""
    marks = (_MARKS.get(mark) for mark in punctuation.replace("...", "…").replace("--", "—"))
    return tuple(dict.fromkeys(filter(None, marks)))


def tokens_of(words: Sequence[Word]) -> list[TaggerToken]:
    tokens: list[TaggerToken] = []
    start = 0
    while start < len(words):
        word = words[start]
        if word.kind is _WORD and not (word.before or word.after) and word.text.isalpha():
            tokens.append(TaggerToken(word.text, STEM, range(start, start + 1)))
            start += 1
            continue
        places = range(start, _token_end(words, start))
        first, last = words[start], words[places[-1]]
        stem, clitic = _split_clitic(_text(words[start : places.stop]))
        if first.before:
            tokens += [
                TaggerToken(mark, TokenKind.MARK, places) for mark in plain_marks(first.before)
            ]
        tokens.append(TaggerToken(stem, STEM, places))
        after = last.after
        if stem.endswith("s") and after.startswith(("'", "’")) and not _in_quotes(tokens):
            clitic, after = "'", after[1:]
        if clitic:
            tokens.append(TaggerToken(clitic, TokenKind.CLITIC, places))
        if after:
            tokens += [TaggerToken(mark, TokenKind.MARK, places) for mark in plain_marks(after)]
        start = places.stop
    return tokens


def one_token(word: Word, following: Word) -> bool:
    """Both are from one number or one run of letters: *twenty one*, *c p u*."""
    return word.kind is not _WORD and word.kind is following.kind and word.span == following.span


def _token_end(words: Sequence[Word], start: int) -> int:
    end = start + 1
    while end < len(words) and one_token(words[end - 1], words[end]) and not words[end - 1].after:
        end += 1
    return end


def _text(words: Sequence[Word]) -> str:
    last = words[-1]
    if last.kind is Kind.NUMBER:
        if last.text.endswith(_ORDINAL_ENDINGS):
            return ORDINAL
        return DECADE if last.text.endswith("s") else CARDINAL
    if last.kind is Kind.LETTER:
        return "".join(word.text[:1].upper() + word.text[1:] for word in words)
    return last.text.replace("’", "'")


def _split_clitic(text: str) -> tuple[str, str]:
    if "'" in text:
        lower = text.lower()
        if lower.endswith("s'"):
            return text[:-1], "'"
        for clitic in _CLITICS:
            if lower.endswith(clitic) and lower != clitic:
                return _split_clitic(text[: -len(clitic)])[0], clitic
    return text, ""


def _in_quotes(tokens: Sequence[TaggerToken]) -> bool:
    return sum(token.text == '"' for token in tokens[-40:]) % 2 == 1
