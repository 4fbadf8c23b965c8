"""Reads one written word: the dictionary, then morphology, then letter-to-sound."""

from __future__ import annotations

import re
from typing import NamedTuple

from accentor.synth_frontend.words import spelling
from accentor.synth_frontend.words.arpabet import is_vowel
from accentor.synth_frontend.words.assembly import SPELLED, UNREADABLE, inflected, joined, spelled
from accentor.synth_frontend.words.church.derivation import (
    EXTRA,
    LISTED,
    SOUNDED_OUT,
    Derivation,
)
from accentor.synth_frontend.words.church.inflections import clitic, inflections
from accentor.synth_frontend.words.dictionary import lookup
from accentor.synth_frontend.words.expressive import drawn_out_word, interjections
from accentor.synth_frontend.words.extra_dictionary import extra_entry
from accentor.synth_frontend.words.heteronym_table import reading_in_name
from accentor.synth_frontend.words.initialisms import (
    is_initialism,
    is_listed_as,
    singular_initialism,
)
from accentor.synth_frontend.words.letter_names import has_name
from accentor.synth_frontend.words.name_pieces import Piece, Role, clipping
from accentor.synth_frontend.words.run_together import is_plain, pieces_of
from accentor.synth_frontend.words.settings import WordSettings
from accentor.synth_frontend.words.vocabulary import NOUN, VERB, class_of_tag, lemma
from accentor.synth_frontend.words.written_accents import with_written_accents

_FILLER = ("AH0",)
_MOST_CLITICS = 3
_WEAK_GUESSES = (SOUNDED_OUT, "bound-root")  # they show no word inside
_SURE_PLURAL = "[aeiouy].*[bdfgklmnprtw]s$|^[b-df-hj-np-tv-z]+[aeiouy][bdfklmnprtv]es$"  # "nomes"
_SILENT_E = "[^aeiou](?:[aiou][dklmpv]|[ao]t|i[nsz]|ag)es$"  # "encodes", "mixtapes"
_PLURAL_REACH = 8  # letters searched for the last vowel


class Reader(NamedTuple):
    """What is known about a word besides its letters."""

    settings: WordSettings
    tag: str = ""
    shouted: bool = False

    def read(self, text: str, clitics: int = _MOST_CLITICS) -> Derivation:
        """Any text at all gets at least one vowel."""
        text = spelling.tidied(text)
        return (
            self._interjection(text)
            or self._extra_first(text)
            or self._initialism(text)
            or self._extra(text.lower())
            or self._listed(text)
            or self._prefixed(text)
            or self._with_clitic(text, clitics)
            or self._slurred(text)
            or self._accented(text)
            or self._in_parts(text)
            or self._unlisted(text)
        )

    def read_letters(self, text: str) -> Derivation:
        """Letters said by their names, perhaps with a plural or a possessive: *c*, *c's*."""
        word = spelling.tidied(text).lower()
        stem = word.removesuffix("'s")
        letters = "".join(filter(has_name, spelling.without_accents(stem)))
        if not letters:
            return self.read(text)
        return spelled(letters) if stem == word else inflected(text, spelled(letters), "'s")

    def word_class(self, word: str) -> str:
        """The tag's part of speech, unless the word never has it."""
        tagged, entry = class_of_tag(self.tag), lemma(word)
        if entry and not (tagged and tagged in entry.classes):
            return entry.classes[0]
        return tagged or NOUN

    def _interjection(self, text: str) -> Derivation | None:
        """Or any word that is drawn out as they are. *ER* and *HM* in capitals are initials."""
        if text.isupper() and is_listed_as("in_capitals", text) and len(text) > 2:
            return None
        word = drawn_out_word(text) or text.lower()
        if word not in interjections():
            return self.read(word) if word != text.lower() else None
        if (
            text.isupper()
            and not self.shouted
            and len(text) < 3
            and text not in ("OH", "HI", "AH", "OW")
        ):
            return None
        return Derivation(word, interjections()[word], LISTED)

    def _extra_first(self, text: str) -> Derivation | None:
        """What the second dictionary lists is not spelled, though it may look as if it were."""
        if text.isupper():
            return self._extra(text) or (self._extra(text.lower()) if len(text) > 4 else None)
        is_spelled = singular_initialism(text) or (text[1:].isupper() and text[0] not in "ei")
        return None if is_spelled else self._extra(text.lower())

    def _extra(self, spelled: str) -> Derivation | None:
        phones = extra_entry(spelled) if self.settings.extra_dictionary else None
        return Derivation(spelled.lower(), phones, EXTRA) if phones else None

    def _initialism(self, text: str) -> Derivation | None:
        if not self.settings.initialisms or _is_plainly_a_word(text):
            return None
        if (singular := singular_initialism(text)) and not _ends_in_initials(text):
            return inflected(text, self.read(singular), "s")
        if is_initialism(text, self.shouted):
            is_name = len(text) > 3 and not lookup(text.lower())  # "zlib", "NXDOMAIN"
            return (is_name and self._run_together(text)) or spelled(text)
        if text.endswith("'s") and is_initialism(text[:-2], self.shouted):  # "IT's" is not "it's"
            return inflected(text, spelled(text[:-2]), "'s")
        if verb := re.fullmatch(
            r"([A-Z]{2,6}|X(?=')|[bcdf-hj-np-tvwxz]{2,3}(?='))(?:'?(ed|ing)|'d)", text
        ):
            stem = self.read(verb[1])  # "DM'd", "OKed", "cc'ing"
            return inflected(text, stem, verb[2] or "ed") if stem.rule in (SPELLED, EXTRA) else None
        if plural := re.fullmatch("([A-Z]{1,5}[SX])es", text):  # "SMSes"
            return inflected(text, self.read(plural[1]), "s")
        return None

    def _listed(self, text: str) -> Derivation | None:
        word = text.lower()
        if len(word) == 1 and has_name(word) and (word not in "ai" or self.tag.startswith("NN")):
            return spelled(text)
        if not (found := lookup(word)):
            return None
        if self.settings.derive_listed_words and (derived := self._derived(word)):
            return derived
        return Derivation(word, found[0], LISTED)

    def _derived(self, word: str) -> Derivation | None:
        from accentor.synth_frontend.words.church.listed_words import true_derivations

        found = true_derivations(word, self.word_class(word), self.settings)
        return next((each for each in found if each.rule not in ("compound", "respelling")), None)

    def _with_clitic(self, text: str, clitics: int) -> Derivation | None:
        word = text.lower()
        if not clitics or not (form := clitic(word)):
            return None
        if word.endswith("in'") and lookup(word[:-1] + "g"):  # "walkin'"
            return Derivation(word, (*lookup(word[:-1] + "g")[0][:-1], "N"), LISTED)
        return inflected(text, self.read(text[: -len(form.ending)], clitics - 1), form.ending)

    def _prefixed(self, text: str) -> Derivation | None:
        """The weak *a-* of dialect: *a-goin'*."""
        if not (found := re.fullmatch("[Aa]-([a-z]{3,}'?)", text)):
            return None
        rest = self.read(found[1])
        return rest._replace(spelling=text.lower(), phones=("AH0", *rest.phones))

    def _slurred(self, text: str) -> Derivation | None:
        """A first syllable of which only the consonant is written: *g'day*, *y'think*."""
        found = re.fullmatch(r"([BDGMPSTYbdgmpsty])'([a-z]{2,})", text)
        if not found or (found[1] in "Dd" and not lemma(found[2])):  # "d'or" is French
            return None
        rest = self.read(found[2])
        onset = (found[1].upper(),) if is_vowel(rest.phones[0]) else (found[1].upper(), "AH0")
        return rest._replace(spelling=text.lower(), phones=(*onset, *rest.phones))

    def _accented(self, text: str) -> Derivation | None:
        plain = spelling.without_accents(text)
        if plain == text:
            return None
        if extra := self._extra(plain.lower()):
            return extra
        if not lookup(plain.lower()) and text[1:].islower():
            respelled = spelling.sound_alike(text)
            plain = respelled.capitalize() if text[0].isupper() else respelled
        found = self.read(plain)
        return found._replace(
            phones=with_written_accents(found.phones, text.lower(), plain.lower())
        )

    def _in_parts(self, text: str) -> Derivation | None:
        parts = spelling.parts(text)
        if parts == [text] and text.isascii():
            return None
        if parts in ([], [text]):
            return Derivation(text, _FILLER, UNREADABLE)
        read = self._part_of_name if text.isalpha() and self.settings.heteronyms else self.member
        members = [read(part) for part in parts]
        if text.lower().startswith("de-"):  # the prefix, and not the particle of "de Gaulle"
            members[0] = Derivation("de", ("D", "IY1"), LISTED)
        return members[0] if len(members) == 1 else joined(text, members)

    def _part_of_name(self, part: str) -> Derivation:
        stem = part.lower().removesuffix("s")
        if is_listed_as("in_any_case", stem) and self.settings.initialisms and part.istitle():
            return self.read(stem.upper() + part[len(stem) :])  # "userId", "nodeIds"
        phones = reading_in_name(part)
        return Derivation(part.lower(), phones, LISTED) if phones else self.member(part)

    def member(self, part: str) -> Derivation:
        if len(part) == 1 and has_name(part.lower()):
            return spelled(part)
        return Derivation("mc", ("M", "AH0", "K"), LISTED) if part == "Mc" else self.read(part)

    def _unlisted(self, text: str) -> Derivation:
        word = text.lower().replace("'", "")
        if (shortened := re.sub(r"(.)\1\1+", r"\1\1", word)) != word:
            return self.read(shortened)
        if word.endswith("in") and len(word) > 4 and text.islower() and lookup(word + "g"):
            return self.read(word + "'")  # "comin"
        if phones := clipping(word):
            return Derivation(word, phones, LISTED)
        if form := self._inflection(text, word):
            return form
        if not is_plain(pieces_of(text)) and (name := self._run_together(text)):
            return name
        from accentor.synth_frontend.words.unlisted.guess import guess  # imports numpy

        is_name = self.tag.startswith("NNP") and text[0].isupper()
        guessed = guess(word, self.word_class(word), is_name, self.settings)
        return (guessed.rule in _WEAK_GUESSES and self._run_together(text)) or guessed

    def _inflection(self, text: str, word: str) -> Derivation | None:
        """A sure inflection needs no ranking, and sounds like its stem whatever that is given."""
        if "inflection" in self.settings.morphology_rules_off:
            return None
        for stem, ending in inflections(word):
            entry = lemma(stem)
            if entry and len(stem) > 3 and (NOUN if ending == "s" else VERB) in entry.classes:
                return inflected(text, self.read(stem), ending)
        for stem, ending in inflections(word):
            if len(stem) > 3 and (ending == "s" or text.islower()) and (extra := self._extra(stem)):
                return inflected(text, extra, ending)
        has_silent_e = self.tag in ("NNS", "VBZ") and text.islower() and re.search(_SILENT_E, word)
        is_plural = has_silent_e or re.search(_SURE_PLURAL, text[-_PLURAL_REACH:])
        if len(word) > 4 and is_plural and not _ends_in_initials(text):
            return inflected(text, self.read(text[:-1]), "s")
        return None

    def _run_together(self, text: str) -> Derivation | None:
        pieces = pieces_of(text)
        return joined(text, list(map(self._piece, pieces))) if pieces else None

    def _piece(self, piece: Piece) -> Derivation:
        if piece.role in (Role.INITIALS, Role.CONSONANTS, Role.LETTER):
            return spelled(piece.letters)
        if phones := clipping(piece.letters):
            return Derivation(piece.letters, phones, LISTED)
        return Reader(self.settings).read(piece.letters)


def _ends_in_initials(text: str) -> bool:
    """Its last letter makes no plural: *littlefs*."""
    return any(piece.role is Role.INITIALS for piece in pieces_of(text)[-1:])


def _is_plainly_a_word(text: str) -> bool:
    """It is listed, and has no capital inside it. Most words need no further question."""
    word = text.lower()
    is_plain = text[1:].islower() and word.isalpha() and not is_listed_as("in_any_case", word)
    return is_plain and bool(lookup(word))
