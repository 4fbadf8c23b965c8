"""Builds the tagger's tables of words and word pairs. Run `training.teacher` first."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Sequence

import numpy as np
from sklearn.cluster import MiniBatchKMeans

from accentor.synth_frontend.tagging.tagset import ADJECTIVES, NOUNS, NUMBERS
from accentor.synth_frontend.tagging.vocabulary import Entry, Form, Pair
from training.corpora import training_rows
from training.fit_records import record_fit
from training.nominal_sources import (
    Tagged,
    lemmas_of,
    sense_counts,
    senses,
    singulars_of,
    synsets,
    tagged_sentences,
    web_counts,
    write_table,
)
from training.teacher import taught_rows, word_vectors

FOLDER = "synth_frontend/tagging/data"
COMMON_WORDS = 50_000
LEAST_COUNT = 4  # a rarer word's tags would give away the answer in training
CLUSTERS = 255
VERB_ENDINGS = {"s": [""], "es": [""], "ies": ["y"], "ed": ["", "e"], "ing": ["", "e"]}
CONTENT_TAGS = NOUNS | ADJECTIVES | {"VB", "VBP", "VBZ", "VBG", "VBN", "VBD"}


def _verbs_of(word: str) -> list[str]:
    return lemmas_of(word, "verb", VERB_ENDINGS)


def _forms(word: str) -> int:
    inflection = {"s": Form.VERB_S, "g": Form.VERB_ING}.get(word[-1], Form.VERB_ED)
    compared = lemmas_of(word, "adj", {"er": ["", "e"], "est": ["", "e"]})
    return (
        Form.NOUN * (word in senses("noun"))
        | Form.PLURAL * bool(singulars_of(word))
        | Form.VERB * (word in senses("verb"))
        | inflection * bool(_verbs_of(word))
        | Form.ADJECTIVE * bool(word in senses("adj") or compared)
        | Form.ADVERB * (word in senses("adv"))
    )


def _verb_share(word: str) -> int:
    counts = sense_counts()
    verbs = sum(counts[lemma, "verb"] for lemma in {word, *_verbs_of(word)})
    nouns = sum(counts[lemma, "noun"] for lemma in {word, *singulars_of(word)})
    if not verbs + nouns:
        return 0
    return 4 + max(-3, min(3, round(math.log((verbs + 0.5) / (nouns + 0.5)))))


def _usage(tags: Counter[str]) -> tuple[int, int]:
    if tags.total() < LEAST_COUNT:
        return 0, 0
    (usual, _), (other, count) = (*tags.most_common(2), ("", 0))[:2]
    often = count >= max(2, 0.04 * tags.total())
    return NUMBERS[usual] + 1, NUMBERS[other] + 1 if often else 0


def _kind(word: str) -> int:
    lemma = next((w for w in (*singulars_of(word), word) if w in senses("noun")), None)
    return synsets("noun")[senses("noun")[lemma][0]].file if lemma else 0


def _clusters(words: Sequence[str]) -> dict[str, int]:
    vectors = word_vectors()
    known = [word for word in words if word in vectors]
    points = np.array([vectors[word] for word in known])
    means = MiniBatchKMeans(CLUSTERS, batch_size=4096, n_init=1, random_state=0).fit(points[:20000])
    return dict(zip(known, (means.predict(points) + 1).tolist(), strict=True))


def entries(sentences: Sequence[Tagged]) -> dict[str, Entry]:
    tags: dict[str, Counter[str]] = defaultdict(Counter)
    for sentence in sentences:
        for text, tag in sentence:
            tags[text.lower()][tag] += 1
    seen = [word for word in tags if tags[word].total() >= LEAST_COUNT]
    by_count = sorted(web_counts("dictionary"), key=web_counts("dictionary").__getitem__)[::-1]
    verbs = [word for word in by_count if _forms(word) & ~(Form.NOUN | Form.PLURAL)]
    words = list(dict.fromkeys([*by_count[:COMMON_WORDS], *seen, *verbs]))
    clusters = _clusters(words)
    return {
        w: Entry(_forms(w), _verb_share(w), *_usage(tags[w]), clusters.get(w, 0), _kind(w))
        for w in words
    }


def _whole_nominals(sentences: Sequence[Tagged]) -> Counter[str]:
    counts: Counter[str] = Counter()
    inside = NOUNS | ADJECTIVES
    for sentence in sentences:
        padded = [("", ""), *sentence, ("", "")]
        for n in range(len(sentence) - 1):
            before, first, second, after = padded[n : n + 4]
            alone = before[1] not in NOUNS and after[1] not in NOUNS
            if alone and first[1] in inside and second[1] in NOUNS:
                counts[f"{first[0]} {second[0]}".lower()] += 1
    return counts


def pairs(sentences: Sequence[Tagged], words: dict[str, Entry]) -> dict[str, Pair]:
    content = {w for w, e in words.items() if not e.usual or e.usual in CONTENT_TAGS}
    content -= {"is", "are", "was", "were", "be", "been", "being", "has", "have", "had"}
    plurals = defaultdict(list)
    for word in words:
        for singular in singulars_of(word):
            plurals[singular].append(word)
    listed = set()
    for first, *rest in (lemma.split("_") for lemma in senses("noun")):
        if len(rest) == 1:
            listed |= {f"{first} {head}" for head in (*rest, *plurals[rest[0]])}
    counted, nominals = web_counts("bigramdictionary"), _whole_nominals(sentences)
    rarest = min(counted.values())
    return {
        text: Pair(
            text in listed,
            1 + round(2 * math.log2(counted[text] / rarest)) if text in counted else 0,
            min(nominals[text], 255),
        )
        for text in sorted({*listed, *counted, *(t for t in nominals if nominals[t] > 1)})
        if content.issuperset(text.split())
    }


def main() -> None:
    sentences = tagged_sentences([*training_rows("tagged"), *taught_rows()])
    words = entries(sentences)
    write_table(f"{FOLDER}/vocabulary.npz", words)
    write_table(f"{FOLDER}/pairs.npz", pairs(sentences, words))


if __name__ == "__main__":
    main()
    record_fit("tagger_tables")
