"""Finds the words that repeat one said just before."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache

from accentor.synth_frontend.accents.amounts import (
    answers_amount,
    is_counted_unit,
    repeated_halves_of_day,
)
from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.word_classes import (
    CONTRAST_LINKS,
    OPPOSITES,
    is_content_word,
    key,
)
from accentor.synth_frontend.model import Block, Kind, Sentence, Word
from accentor.synth_frontend.nominals.extent import is_separator
from accentor.synth_frontend.relations import Relation

LONGEST_ECHO = 3  # repeated words that may stand between a contrasted word and a repeated noun
CONTRAST_REACH = 2  # how many times longer a noun is remembered for a rival modifier
LONGEST_NAME_PAIR = 6  # words from the end of one name to the end of the other

_OPEN_CLASSES = ("NN", "VB", "JJ")


class Echoes:
    """The recent words, and where each word of this sentence was last said among them."""

    def __init__(self, drafts: Sequence[Draft], history: Iterable[Sentence], within: int) -> None:
        last_item, fresh = _recent_words(history)
        recent = (last_item + fresh)[-within * CONTRAST_REACH :]
        block_start = len(recent) - len(fresh)
        self.drafts = drafts
        self.offset = len(recent)
        self.words = recent + [draft.word for draft in drafts]
        self.earlier: dict[int, int] = {}  # from a place in the sentence to one in `words`
        last_said: dict[str, int] = {}
        for place, word in enumerate(self.words):
            if word.pos.startswith(_OPEN_CLASSES) and word.kind is Kind.WORD:
                lemma = _lemma(word.text, word.pos)
                said = last_said.get(lemma)
                last_said[lemma] = place
                is_content = place >= self.offset and drafts[place - self.offset].is_content
                if not is_content or said is None or place - said == 1:
                    continue
                is_in_block = said >= block_start
                is_near = (is_in_block and place - said <= within) or (
                    place - said <= within * CONTRAST_REACH
                    and self._has_rival(place, said, is_in_block)
                )
                if is_near and self._is_echo(place, said):
                    self.earlier[place - self.offset] = said
                    self._add_repeated_number(place, said)
        for place, said in repeated_halves_of_day(self.words[self.offset :], within):
            said += self.offset
            self.earlier |= {place: said, place + 1: said + 1}
            self._add_repeated_number(self.offset + place, said)

    def distance(self, place: int) -> int:
        """In words, since this word of the sentence was last said; 0 if it never was."""
        now = self.offset + place
        return now - self.earlier.get(place, now)

    def _has_rival(self, place: int, said: int, is_in_block: bool) -> bool:
        """Its modifier answers the earlier one: *the Triassic period*, *the CRETACEOUS period*."""
        new, old, noun = self.words[place - 1], self.words[said - 1], self.words[place]
        if not said or new.after or old.after or key(new) == key(old) or noun.pos[:2] != "NN":
            return False
        are_named = new.text.istitle() and old.text.istitle() and noun.text.islower()
        are_alike = {new.pos, old.pos} <= {"JJ", "NNP"} and new.head == old.head == 1
        are_compared = all(w.pos[:2] == "JJ" and key(w).endswith("er") for w in (new, old))
        is_opposed = (are_compared and "JJR" in (new.pos, old.pos)) or (
            {key(new), key(old)} in OPPOSITES
        )
        return is_opposed or (is_in_block and are_named and are_alike)

    def _is_echo(self, place: int, said: int) -> bool:
        """The word is said again in the same sense, and is no part of something new."""
        first, link = self.words[said : said + 2]
        previous, word = self.words[place - 1 : place + 1]
        if place - said == 2 and first.after in ("", "-") and not is_content_word(link):
            return False  # a figure of speech: "eye to EYE"
        was_adjective = first.pos.startswith("VB") and first.relation is Relation.ADJECTIVE
        if was_adjective and word.relation is not Relation.ADJECTIVE:
            return False
        if _is_cited(word, previous) or (
            self._ends_new_name(place) and not self._is_paired_name(place, said)
        ):
            return False
        if is_counted_unit(word, previous):
            return answers_amount(word, self.words[said + 1 : place], said >= self.offset)
        return True

    def _ends_new_name(self, place: int) -> bool:
        """A name keeps its stress, though its last word is old: *New JERsey*, *Bank of CHIna*."""
        start = place - 1 - (key(self.words[place - 1]) == "of")
        first = self.words[start]
        is_name = self.words[place].pos[:3] == first.pos[:3] == "NNP" and not first.after
        return is_name and not first.possessive and start - self.offset not in self.earlier

    def _is_paired_name(self, place: int, said: int) -> bool:
        """Two linked names differ in their first words: *North Korea and SOUTH Korea*."""
        if said <= self.offset or place - said > LONGEST_NAME_PAIR:
            return False
        rival, modifier = self.words[said - 1], self.words[place - 1]
        is_linked = any(key(word) in CONTRAST_LINKS for word in self.words[said:place])
        return is_linked and rival.pos == modifier.pos == "NNP" and not rival.after

    def _add_repeated_number(self, place: int, said: int) -> None:
        """Digits recur by chance, so a number is an echo only with its noun: *fifty cents*."""
        for step in range(1, min(LONGEST_ECHO, place - self.offset, said) + 1):
            word = self.words[place - step]
            if word.pos != "CD" or key(word) != key(self.words[said - step]):
                return
            self.earlier[place - step - self.offset] = said - step


def _is_cited(word: Word, previous: Word) -> bool:
    """It is quoted, or is a value or a part of an identifier."""
    if ('"' in word.before and '"' in word.after) or "_" in word.written:
        return True
    return is_separator(previous) or (key(previous) == "equals" and bool(previous.written))


def _recent_words(history: Iterable[Sentence]) -> tuple[list[Word], list[Word]]:
    """The words of the list item just before, if any, and those said since.

    The text starts afresh after a heading, an item, a row or a section. An item is kept only for
    the next one to contrast with.
    """
    last_item: list[Word] = []
    fresh: list[Word] = []
    for sentence in history:
        fresh += sentence.words
        if sentence.ends_block:
            last_item, fresh = fresh if sentence.ends_block is Block.ITEM else [], []
    return last_item, fresh


@lru_cache(maxsize=512)
def _lemma(text: str, tag: str) -> str:
    """Near enough to match *car* with *cars*, and *walked* with *walking*."""
    spelling = text.lower().removesuffix("'s").removesuffix("\N{RIGHT SINGLE QUOTATION MARK}s")
    if tag in ("NNS", "NNPS", "VBZ"):
        spelling = spelling.removesuffix("s")
    elif tag in ("VBD", "VBN", "VBG"):
        spelling = spelling.removesuffix("ed").removesuffix("ing")
    return tag[:2] + spelling.removesuffix("e")
