"""Finds where noun sequences end (Arens, Granacki and Parker 1987).

The tagger has already guessed. A rule that disagrees with it sways it by the rule's weight, so
that the rest of the sentence can overrule a rule that looks at three words only.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.decisions import SequenceEnd
from accentor.synth_frontend.model import Sentence, Word
from accentor.synth_frontend.nominals.extent import touching
from accentor.synth_frontend.nominals.listed import is_known
from accentor.synth_frontend.nominals.member import member_of
from accentor.synth_frontend.nominals.nouns import singular
from accentor.synth_frontend.nominals.questions import places_for_question_verb, question_verb
from accentor.synth_frontend.nominals.readings import VERBS, as_noun, as_verb, settle_ambiguities
from accentor.synth_frontend.nominals.sequence_rules import RULES, Rule, Site, Verdict
from accentor.synth_frontend.tagging.tagger import TagBias, Tagger, with_tagging
from accentor.synth_frontend.tagging.tagset import NOUNS
from accentor.synth_frontend.tagging.vocabulary import Category, category_of, is_plural
from accentor.synth_frontend.words.lexicon import Lexicon

_PINNED = {"NN": Category.NOUN, "VB": Category.VERB, "MD": Category.VERB}


def end_noun_sequences(sentence: Sentence, context: Context) -> Sentence:
    words, weights = sentence.words, context.variant.nominals.sequences
    verb_missing = _lacks_its_verb(words)
    verdicts = {
        place: rule_for(site_at(words, place, verb_missing, context.lexicon), weights)
        for place in _places_in_doubt(words)
    }
    biases, doubtful = _disagreements(words, verdicts, weights)
    verb_places = places_for_question_verb(words) if weights["question-verb"] else []
    if biases or doubtful or verb_places:
        tagger = Tagger(words)
        if verb_places:
            biases.append(question_verb(tagger, verb_places, weights["question-verb"]))
        tagging, ambiguities = settle_ambiguities(sentence, tagger, biases, doubtful, context)
        sentence = replace(with_tagging(sentence, tagging), ambiguities=ambiguities)
    ends = tuple(_explained(words, sentence, verdicts, verb_places))
    return replace(sentence, sequences=ends) if ends else sentence


def _disagreements(
    words: Sequence[Word], verdicts: Mapping[int, Rule | None], weights: Mapping[str, float]
) -> tuple[list[TagBias], list[int]]:
    """Where the rules disagree with the tagger, and where they find two readings."""
    biases, doubtful = [], []
    for place, rule in verdicts.items():
        if rule and rule.verdict is Verdict.AMBIGUOUS:
            doubtful.append(place)
        elif rule and (words[place].pos in VERBS) != (rule.verdict is Verdict.VERB):
            lean = as_verb if rule.verdict is Verdict.VERB else as_noun
            biases.append(lean(words, place, weights[rule.name]))
    return biases, doubtful


def _explained(
    guessed: Sequence[Word],
    sentence: Sentence,
    verdicts: Mapping[int, Rule | None],
    verb_places: Sequence[int],
) -> Iterator[SequenceEnd]:
    """A rule is credited only where it turned the tagger's guess."""
    words = sentence.words
    asked = {
        ambiguity.start + step
        for ambiguity in sentence.ambiguities
        for step, tag in enumerate(ambiguity.readings[ambiguity.chosen].tags)
        if tag != ambiguity.readings[0].tags[step]
    }
    for place in sorted({*verdicts, *verb_places, *_pinned_places(words)}):
        rule, ends = verdicts.get(place), words[place].pos.startswith("VB")
        has_turned = ends != guessed[place].pos.startswith("VB")
        has_verdict = rule is not None and rule.verdict is not Verdict.AMBIGUOUS
        name = rule.name if rule and has_verdict else ""
        agrees = rule is not None and has_verdict and (rule.verdict is Verdict.VERB) == ends
        if words[place].pins.role or place in asked:
            yield SequenceEnd(place, ends, "author", name * agrees, name * (not agrees))
        elif has_turned and agrees:
            yield SequenceEnd(place, ends, name)
        elif has_turned and ends and place in verb_places:
            yield SequenceEnd(place, ends, "question-verb", outweighed=name)
        else:
            yield SequenceEnd(place, ends, "tagger", name * agrees, name * (not agrees))


def _pinned_places(words: Sequence[Word]) -> Iterator[int]:
    """Words after a noun that the author made a noun or a verb."""
    for place, word in enumerate(words[1:], 1):
        is_pinned = word.pins.role[:2] in _PINNED and not word.pins.exact
        if is_pinned and words[place - 1].pos in NOUNS and touching(words[place - 1], word):
            yield place


def rule_for(site: Site, weights: Mapping[str, float]) -> Rule | None:
    return next((rule for rule in RULES if weights[rule.name] and rule.matches(site)), None)


def _lacks_its_verb(words: Sequence[Word]) -> bool:
    statement = bool(words) and words[0].pos in ("DT", "PRP$") and "." in words[-1].after
    return statement and not any(word.pos.startswith(("VB", "MD")) for word in words)


def _places_in_doubt(words: Sequence[Word]) -> Iterator[int]:
    """Words that follow a noun and may be noun or verb."""
    for place, (current, word) in enumerate(pairwise(words), 1):
        if (
            current.pos in NOUNS
            and word.pos in ("NN", "NNS", *VERBS)
            and _next_category(words, place - 1) is Category.NOUN_OR_VERB
        ):
            yield place


def _next_category(words: Sequence[Word], place: int) -> Category:
    word = words[place]
    if place + 1 == len(words) or not touching(word, words[place + 1]):
        return Category.OTHER
    if "-" in (word.after, words[place + 1].after) or "'" in word.text or word.possessive:
        return Category.OTHER
    if words[place + 1].written:  # read from a symbol or an address
        return Category.OTHER
    if role := words[place + 1].pins.role:
        return _PINNED.get(role[:2], Category.OTHER)
    return category_of(words[place + 1].text.lower())


def site_at(words: Sequence[Word], place: int, verb_missing: bool, lexicon: Lexicon) -> Site:
    current, word = (member_of(words, range(n, n + 1), lexicon) for n in (place - 1, place))
    plural = is_plural(word.text)
    word = replace(word, lemma=singular(word.text) if plural else word.text)
    after_next, known = _next_category(words, place), is_known(current, word, lexicon)
    return Site(current, word, plural, after_next, known, verb_missing)
