"""Ladd and Monaghan's (1987) own rules for long noun phrases.

The clauses that every variant shares are elsewhere: 1 in `default_accents`, 3 in `nucleus`, and 4
in `Word.stressed`, which makes every syllable of a word that never had an accent type 6.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby

from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.stress_places import secondary_stress, with_accents
from accentor.synth_frontend.model import Accent, Word
from accentor.synth_frontend.phones import main_stress

_DETERMINERS = ("DT", "PDT", "PRP$", "WDT")


def hyphenated_lexeme(phrase: Sequence[Draft]) -> None:
    """A hyphenated word is one lexeme, with its accent on the last part until clause 6 moves it."""
    for places in _lexemes([draft.word for draft in phrase]):
        *parts, last = phrase[places.start : places.stop]
        if parts and not any(part.word.pins.emphasis for part in parts):
            if last.accent is Accent.NONE and any(part.stressed for part in parts):
                last.give(Accent.MAJOR)
            for part in parts:
                part.remove()


def odd_even_nouns(phrase: Sequence[Draft]) -> None:
    """In a group of common nouns, odd-numbered items get major accent and even-numbered minor."""
    for group in _groups(phrase, ("NN", "NNS")):
        for number, draft in enumerate(group, 1):
            draft.give(Accent.MAJOR if number % 2 else Accent.MINOR)
            draft.may_trail = True


def proper_name(phrase: Sequence[Draft]) -> None:
    """A name has its major accent on its last item: *Buckingham PALACE*."""
    for *earlier, last in _groups(phrase, ("NNP", "NNPS")):
        for draft in earlier:
            draft.give(Accent.MINOR)
        last.give(Accent.MAJOR)


def _groups(phrase: Sequence[Draft], tags: tuple[str, ...]) -> Iterator[list[Draft]]:
    """Runs of two or more lexemes with these tags."""
    lexemes = [draft for draft in phrase if draft.word.after != "-"]
    for matches, run in groupby(lexemes, lambda d: d.is_content and d.word.pos in tags):
        if matches and len(group := list(run)) > 1:
            yield group


def of_rule(phrase: Sequence[Draft]) -> None:
    """The noun before *of* is deaccented, unless a determiner follows, when it keeps its accent.

    *Models of phoNOLogy*, but *PART of any adequate THEory*.
    """
    for noun, link, following in zip(phrase, phrase[1:], phrase[2:], strict=False):
        if link.key == "of" and noun.word.pos.startswith("NN") and noun.accent is not Accent.NONE:
            if following.word.pos in _DETERMINERS:
                noun.give(noun.accent)
                noun.insisted = True
            else:
                noun.remove()


def double_accent(phrase: Sequence[Draft]) -> None:
    """Clause 2: a word with a secondary stress is accented twice, as in *INterNAtional*."""
    for draft in phrase:
        if draft.accent is not Accent.NONE and secondary_stress(draft.word) is not None:
            draft.give(draft.accent)
            draft.doubled = True


def alternation(words: list[Word], grid: Sequence[int | None]) -> None:
    """Clause 5: delete every odd minor accent leftward from the major, and every one rightward.

    The phrase's first accent stays. So does one that the author or the *of* rule insists on, and
    the count starts again from it.
    """
    beats = [
        (place, number, syllable.accent)
        for place, word in enumerate(words)
        for number, syllable in enumerate(word.syllables)
        if syllable.accent is not Accent.NONE
    ]
    delete, past_major = True, False
    for place, number, accent in reversed(beats[1:]):
        word = words[place]
        if accent is Accent.MAJOR or _is_insisted_on(word, number):
            past_major |= accent is Accent.MAJOR
            delete = True
        elif delete:
            words[place] = with_accents(word, {number: Accent.NONE}, "alternation")
            delete = not past_major
        else:
            delete = True


def _is_insisted_on(word: Word, syllable: int) -> bool:
    return word.pins.exact or (word.insisted and syllable == main_stress(word.syllables))


def hyphen_shift(words: list[Word], grid: Sequence[int | None]) -> None:
    """Clause 6: shift any accent on a hyphenated lexeme to the part before the hyphen."""
    for places in _lexemes(words):
        first, last = words[places[0]], words[places[-1]]
        pinned = any(word.pins.exact or word.pins.emphasis for word in (first, last))
        if len(places) > 1 and last.accent is not Accent.NONE and not pinned:
            cleared = {n: Accent.NONE for n, s in enumerate(last.syllables) if s.stress}
            words[places[-1]] = with_accents(last, cleared, "hyphen-shift")
            moved = {main_stress(first.syllables): last.accent}
            words[places[0]] = with_accents(first, moved, "hyphen-shift")


def _lexemes(words: Sequence[Word]) -> Iterator[range]:
    """The places of each word's hyphenated parts."""
    start = 0
    for end, word in enumerate(words, 1):
        if word.after != "-" or end == len(words):
            yield range(start, end)
            start = end
