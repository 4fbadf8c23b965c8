"""A nominal's word as the patterns see it."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.model import Kind, Word
from accentor.synth_frontend.nominals.nouns import (
    StressTendencies,
    classes_of,
    is_common_noun,
    singular,
    tendencies_of,
)
from accentor.synth_frontend.noun_class import NounClass
from accentor.synth_frontend.records import record
from accentor.synth_frontend.tagging.tagset import ADJECTIVES, NOUNS
from accentor.synth_frontend.words.lexicon import Lexicon


@record
class Member:
    """One word, or the several that are said for one number or one run of letters."""

    places: range
    text: str  # in lower case
    lemma: str
    tag: str
    classes: frozenset[str]
    tendencies: StressTendencies
    capitalized: bool = False
    inner_capital: bool = False  # as in an acronym or a trade name: API, GitHub
    possessive: bool = False
    spelled: bool = False
    hyphenated: bool = False  # to the next member

    def has(self, *classes: NounClass) -> bool:
        """It is in one of these classes."""
        return not self.classes.isdisjoint(classes)

    @property
    def is_noun(self) -> bool:
        return self.tag in NOUNS and not self.possessive

    @property
    def is_adjective(self) -> bool:
        return self.tag in ADJECTIVES or self.tag in ("VBN", "VBD")

    @property
    def is_letter(self) -> bool:
        """As in *T-shirt*, but not the article of *one-of-a-kind*."""
        is_article = self.tag == "DT" and not self.capitalized
        return len(self.text) == 1 and self.text.isalpha() and not is_article

    @property
    def is_name(self) -> bool:
        return self.capitalized and self.tag in ("NNP", "NNPS") and not self.spelled

    @property
    def is_proper(self) -> bool:
        """A name that is not just a common noun with a capital: *Boston*, but not *University*."""
        return self.is_name and (self.has(NounClass.NAME) or not is_common_noun(self.lemma))


def member_of(words: Sequence[Word], places: range, lexicon: Lexicon) -> Member:
    last = words[places[-1]]
    spelled = last.kind is Kind.LETTER
    written = "".join(words[place].text for place in places) if spelled else last.text
    text = written.lower().replace("’", "'")
    bare = text.removesuffix("'s").removesuffix("'")
    lemma = singular(bare) if last.pos in ("NNS", "NNPS", "VBZ") else bare
    if last.kind is Kind.NUMBER:
        text = last.written or text  # as a lexicon would spell it: "route 66"
    return Member(
        places=places,
        text=text,
        lemma=lemma,
        tag=last.pos,
        classes=_classes(last, bare, lemma, lexicon),
        tendencies=tendencies_of(bare),
        capitalized=written[:1].isupper(),
        inner_capital=written[1:] != written[1:].lower(),
        possessive=last.possessive,
        spelled=spelled,
        hyphenated=last.after == "-",
    )


def _classes(word: Word, text: str, lemma: str, lexicon: Lexicon) -> frozenset[str]:
    if word.kind is Kind.NUMBER and len(word.written) == 4 and "1500" <= word.written < "2100":
        return frozenset({NounClass.TIME})
    return lexicon.classes(text) or lexicon.classes(lemma) or classes_of(lemma)
