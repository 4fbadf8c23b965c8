"""The readings of an ambiguous sentence (Arens, Granacki and Parker 1987, section 4.1)."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import Ambiguity, Interpretation, Sentence, Word
from accentor.synth_frontend.nominals.extent import touching
from accentor.synth_frontend.tagging.tagger import CERTAIN, TagBias, Tagger, Tagging
from accentor.synth_frontend.tagging.tagset import ADJECTIVES, NOUNS
from accentor.synth_frontend.tagging.vocabulary import is_plural

VERBS = ("VB", "VBP", "VBZ")

_MOST_TRIED = 4  # each try tags the whole sentence twice
_IN_NOUN_PHRASES = NOUNS | ADJECTIVES | {"CD"}
_DETERMINERS = ("DT", "PRP$")


def as_noun(words: Sequence[Word], place: int, points: float) -> TagBias:
    return TagBias(place, ["NNS" if is_plural(words[place].text) else "NN"], points)


def as_verb(words: Sequence[Word], place: int, points: float) -> TagBias:
    return TagBias(place, ["VBZ"] if is_plural(words[place].text) else ["VB", "VBP"], points)


def settle_ambiguities(
    sentence: Sentence,
    tagger: Tagger,
    biases: Sequence[TagBias],
    places: Sequence[int],
    context: Context,
) -> tuple[Tagging, tuple[Ambiguity, ...]]:
    """The tags under the likelier readings, or the user's, and the ambiguities that are real."""
    words, margin = sentence.words, context.variant.nominals.sequences["noun-or-verb-ahead"]
    best, ambiguities, settled_to = tagger.tag(biases), [], -1
    for place in [n for n in places if _second_may_be_verb(words, n)][:_MOST_TRIED]:
        if place <= settled_to or not _verb_is_wanted(best.tags, place):
            continue
        tried = [(tagger.tag([*biases, *fixed]), fixed) for fixed in _two_ends(words, place)]
        tried.sort(key=lambda option: -option[0].score)
        if tried[0][0].score - tried[1][0].score <= margin:
            ambiguity = _ambiguity(words, place, [tagging for tagging, _ in tried])
            if context.choose:
                ambiguity = replace(ambiguity, chosen=context.choose(sentence, ambiguity))
            best, fixed = tried[ambiguity.chosen]
            biases, settled_to = [*biases, *fixed], place + 1
            ambiguities.append(ambiguity)
    return best, tuple(ambiguities)


def _second_may_be_verb(words: Sequence[Word], place: int) -> bool:
    """The word after next is not a name, and would agree with the next (rule 1)."""
    word, following = words[place : place + 2]
    is_name = following.pos.startswith("NNP") and following.text.istitle()
    return not is_name and is_plural(word.text) != is_plural(following.text)


def _verb_is_wanted(tags: Sequence[str], place: int) -> bool:
    """One of the two words is a verb, or the sentence has none."""
    here = any(tag in VERBS for tag in tags[place : place + 2])
    return here or not any(tag.startswith(("VB", "MD")) for tag in tags)


def _two_ends(words: Sequence[Word], place: int) -> list[list[TagBias]]:
    """The noun phrase ends either at the current word or with the next."""
    return [
        [as_verb(words, verb, CERTAIN), as_noun(words, noun, CERTAIN)]
        for verb, noun in ((place, place + 1), (place + 1, place))
    ]


def _ambiguity(words: Sequence[Word], place: int, taggings: Sequence[Tagging]) -> Ambiguity:
    tags, start, end = taggings[0].tags, place - 1, place + 2
    while start and tags[start] not in _DETERMINERS and touching(words[start - 1], words[start]):
        if tags[start - 1] not in _IN_NOUN_PHRASES and tags[start - 1] not in _DETERMINERS:
            break
        start -= 1
    while end < len(words) and tags[end] in NOUNS and touching(words[end - 1], words[end]):
        end += 1
    readings = [tuple(tagging.tags[start:end]) for tagging in taggings]
    return Ambiguity(start, tuple(Interpretation(t, _gloss(words[start:end], t)) for t in readings))


def _gloss(words: Sequence[Word], tags: Sequence[str]) -> str:
    """As in "[the cpu signal] INTERRUPTS [transfer activity]"."""
    texts = [word.text for word in words]
    verb = next(place for place, tag in enumerate(tags) if tag in VERBS)
    subject, rest = " ".join(texts[:verb]), " ".join(texts[verb + 1 :])
    return f"[{subject}] {texts[verb].upper()}" + (f" [{rest}]" if rest else "")
