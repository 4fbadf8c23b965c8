"""Describes a word by its meaning and form, so that like words can lean alike in compounds."""

from __future__ import annotations

import math
import re
from collections import Counter
from functools import cache

import numpy as np

from accentor.synth_frontend.nominals.nouns import classes_of
from accentor.synth_frontend.noun_class import NounClass
from accentor.synth_frontend.tagging.vocabulary import Form, entry_of
from training.nominal_fitting import Floats, singular_text
from training.nominal_sources import senses, web_counts
from training.teacher import word_vectors

VOCABULARY = 40_000
_DERIVED = (NounClass.ACTION, NounClass.AGENT)
_FORMS = (Form.ADJECTIVE, Form.VERB, Form.PLURAL)


@cache
def profiles() -> dict[str, Floats]:
    """For each of the commoner words, its vector and then its traits, both centred."""
    counts, vectors = web_counts("dictionary"), word_vectors()
    ranked = sorted(counts, key=counts.__getitem__, reverse=True)
    words = [word for word in ranked if word in vectors][:VOCABULARY]
    meanings = np.array([vectors[word] for word in words], dtype=np.float64)
    traits = np.array([_traits(word) for word in words])
    in_compounds = [_family_sizes(0)[word] + _family_sizes(1)[word] for word in words]
    usual_traits = np.average(traits, axis=0, weights=in_compounds)
    points = np.hstack([meanings - meanings.mean(axis=0), traits - usual_traits])
    return dict(zip(words, points, strict=True))


@cache
def _family_sizes(place: int) -> Counter[str]:
    """How many of WordNet's two-word nouns have each word in this place."""
    return Counter(noun.split("_")[place] for noun in senses("noun") if noun.count("_") == 1)


def _traits(word: str) -> list[float]:
    """A long or informative word draws the stress (Bell and Plag 2012). Each spans about 1."""
    entry, lemma = entry_of(word), singular_text(word)
    syllables = len(re.findall("[aeiouy]+", re.sub("(?<!l)es?$", "", word)))
    length = [len(word) / 4, min(syllables, 4) / 2]
    derived = word.endswith("ing") or not classes_of(lemma).isdisjoint(_DERIVED)
    return [
        *length,
        *(derived * value for value in (1, *length)),  # a suffix adds length, but draws no stress
        math.log(web_counts("dictionary")[word]) / 4,
        math.log1p(len(senses("noun").get(lemma, ()))),
        *(math.log1p(_family_sizes(place)[lemma]) / 2 for place in (0, 1)),
        *(bool(entry.forms & form) for form in _FORMS),
        *(word.endswith(ending) for ending in ("ing", "er")),
        entry.usual == "JJ",
    ]
