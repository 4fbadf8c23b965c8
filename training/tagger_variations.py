"""Varies tagged sentences, to give the tagger more of what its corpora have little of."""

from __future__ import annotations

import random
from collections.abc import Iterator, Sequence
from itertools import pairwise

from accentor.synth_frontend.tagging.tagset import FINITE_VERBS, NOUNS
from accentor.synth_frontend.tagging.vocabulary import Category, Form, category_of, entry_of
from training.corpora import held_out
from training.nominal_sources import Tagged, lemmas_of, senses, web_counts

COMPOUNDS = 14_000
COINED_COMPOUNDS = 3_000
CONTRACTIONS = 1_500
LONE_WORDS = 3_000
LONGEST_FRAME = 14

_IN_NOUN_PHRASES = NOUNS | {"JJ", "DT", "PRP$", "POS", "CD"}
_PLURAL_PRONOUNS = {"i", "you", "we", "they", "us", "them"}
_PRONOUNS = _PLURAL_PRONOUNS | {"he", "she", "it", "me", "him", "her"}
_ONLY_AFTER_PRONOUNS = {"know", "think", "say", "see", "mean", "thank", "beg", "guess"}


def variations(sentences: Sequence[Tagged]) -> list[Tagged]:
    chance = random.Random(0)
    compounds = chance.sample(_wordnet_compounds(), COMPOUNDS) + _coined_compounds(chance)
    return [
        *_in_the_present(sentences),
        *_with_noun_subjects(sentences, chance),
        *chance.sample(list(_contracted(sentences)), CONTRACTIONS),
        *_with_compounds(sentences, compounds, chance),
        *_lone_words(chance),
    ]


def _in_the_present(sentences: Sequence[Tagged]) -> Iterator[Tagged]:
    """Stories are in the past, where verbs do not look like nouns: *the door opened*, *opens*."""
    for sentence in sentences:
        varied = list(sentence)
        for place, (text, tag) in enumerate(sentence):
            if tag == "VBD" and _follows_its_subject(sentence, place):
                varied[place] = _present(text, sentence[place - 1][1]) or (text, tag)
        if varied != sentence:
            yield varied


def _follows_its_subject(sentence: Tagged, place: int) -> bool:
    before = [tag for _, tag in reversed(sentence[:place])]
    governor = next((tag for tag in before if tag not in _IN_NOUN_PHRASES), "")
    return bool(before) and before[0] in NOUNS and governor not in ("IN", "CC")


def _present(past: str, subject_tag: str) -> tuple[str, str] | None:
    for verb in lemmas_of(past, "verb", {"ed": ["e", ""]})[:1]:
        ending = "es" if verb.endswith(("s", "sh", "ch", "x", "o")) else "s"
        form = (verb, "VBP") if subject_tag.endswith("S") else (verb + ending, "VBZ")
        if category_of(form[0]) is Category.NOUN_OR_VERB:
            return form
    return None


def _with_noun_subjects(sentences: Sequence[Tagged], chance: random.Random) -> Iterator[Tagged]:
    """A noun phrase takes a pronoun's place before a verb: *let him check*, *let the vet check*."""
    subjects = _subjects(sentences)
    for sentence in sentences:
        for place, ((pronoun, _), (verb, tag)) in enumerate(pairwise(sentence)):
            present = pronoun.lower() in _PRONOUNS and tag in ("VB", "VBP", "VBZ")
            if present and category_of(verb) is Category.NOUN_OR_VERB:
                plural = pronoun.lower() in _PLURAL_PRONOUNS
                subject = list(chance.choice(subjects[plural]))
                if place == 0:
                    subject[0] = (subject[0][0][0].upper() + subject[0][0][1:], subject[0][1])
                if len(sentence) <= 2 * LONGEST_FRAME and verb not in _ONLY_AFTER_PRONOUNS:
                    yield [*sentence[:place], *subject, *sentence[place + 1 :]]
                break


def _subjects(sentences: Sequence[Tagged]) -> dict[bool, list[Tagged]]:
    """The short noun phrases that open a sentence as its subject, by whether they are plural."""
    found: dict[bool, list[Tagged]] = {False: [], True: []}
    for sentence in sentences:
        end = next((n for n, (_, tag) in enumerate(sentence) if tag not in _IN_NOUN_PHRASES), 0)
        if 0 < end <= 4 and sentence[end][1] in FINITE_VERBS and sentence[end - 1][1] in NOUNS:
            first, tag = sentence[0]
            opening = (first if tag.startswith("NNP") else first.lower(), tag)
            found[sentence[end - 1][1].endswith("S")].append([opening, *sentence[1:end]])
    return found


def _contracted(sentences: Sequence[Tagged]) -> Iterator[Tagged]:
    """In print, 's after a noun is nearly always possessive; in talk it is often *is*."""
    for sentence in sentences:
        for place, ((_, tag), (verb, _)) in enumerate(pairwise(sentence), 1):
            if tag in ("NN", "NNP") and verb == "is" and len(sentence) <= LONGEST_FRAME:
                yield [*sentence[:place], ("'s", "VBZ"), *sentence[place + 1 :]]


def _modifier_tag(word: str) -> str | None:
    entry = entry_of(word)
    if entry.usual in ("NN", "NNS", "JJ", "VBN"):
        return entry.usual
    if entry.forms & Form.NOUN:
        return None if entry.forms & Form.ADJECTIVE else "NN"
    return "JJ" if entry.forms & Form.ADJECTIVE else None


def _wordnet_compounds() -> list[Tagged]:
    barred = held_out("compounds")
    found = []
    for words in (lemma.split("_") for lemma in senses("noun")):
        if len(words) == 2 and " ".join(words) not in barred:
            tag, head = _modifier_tag(words[0]), entry_of(words[1]).forms
            if tag and head & Form.NOUN and not head & Form.PLURAL:
                found.append([(words[0], tag), (words[1], "NN")])
    return found


def _coined_compounds(chance: random.Random) -> list[Tagged]:
    """Technical prose makes modifiers of words that are usually verbs: *the abort request*."""
    nouns = [word for word in web_counts("dictionary") if entry_of(word).forms & Form.NOUN][:8000]
    verbal = [word for word in nouns if entry_of(word).forms == Form.NOUN | Form.VERB]
    heads = [word for word in nouns if _modifier_tag(word) == "NN"]
    return [
        [(chance.choice(verbal), "NN"), (chance.choice(heads), "NN")]
        for _ in range(COINED_COMPOUNDS)
    ]


def _with_compounds(
    sentences: Sequence[Tagged], compounds: Sequence[Tagged], chance: random.Random
) -> Iterator[Tagged]:
    """Each compound takes the place of a noun that follows a determiner."""
    frames = [
        (sentence, place)
        for sentence in sentences
        for place in range(1, len(sentence))
        if len(sentence) <= LONGEST_FRAME
        and sentence[place][1] == "NN"
        and sentence[place - 1][0].lower() in ("the", "my", "his", "her", "their", "your")
    ]
    for compound in compounds:
        sentence, place = chance.choice(frames)
        yield [*sentence[:place], *compound, *sentence[place + 1 :]]


def _lone_words(chance: random.Random) -> Iterator[Tagged]:
    """In the corpora, a word that stands alone is nearly always a name or a greeting."""
    for part, tag in (("noun", "NN"), ("adj", "JJ")):
        others = {w for other in {"noun", "adj", "verb", "adv"} - {part} for w in senses(other)}
        words = [word for word in senses(part) if word.isalpha() and word not in others]
        for word in chance.sample(words, LONE_WORDS // 2):
            yield [(word, tag)]
