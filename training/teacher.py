"""Tags text with spaCy and saves its word vectors, for the tagger and nominals to learn from.

spaCy's model (MIT) is downloaded, unless ACCENTOR_SPACY names its folder.
"""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from training.corpora import WORDNET, WORK, training_rows

MODEL, VERSION = "en_core_web_lg", "3.8.0"
CORPORA = ("breaks", "prominence", "durations", "heteronyms")


def taught_rows() -> list[dict[str, Any]]:
    """Rows like those of train/tagged."""
    with _cached("tagged.jsonl").open(encoding="utf-8") as rows:
        return [json.loads(row) for row in rows]


def word_vectors() -> dict[str, NDArray[np.float32]]:
    """Unit vectors of lower-case words."""
    with np.load(_cached("vectors.npz")) as saved:
        vectors = saved["vectors"].astype(np.float32)
        vectors /= np.linalg.norm(vectors, axis=1, keepdims=True)
        return dict(zip(saved["words"].tolist(), vectors, strict=True))


def _cached(name: str) -> Path:
    if not (WORK / name).exists():
        raise SystemExit(f"{WORK / name} is missing; run python -m training.teacher first")
    return WORK / name


def wordnet_examples() -> Iterator[str]:
    """WordNet's examples are short and everyday, and many are imperatives."""
    for part in ("noun", "verb", "adj", "adv"):
        for example in re.findall(r'"([^"\n]{8,})"', (WORDNET / f"data.{part}").read_text()):
            yield example[0].upper() + example[1:] + ("." if example[-1].isalnum() else "")


def spacy_model() -> Any:
    import spacy

    folder = os.environ.get("ACCENTOR_SPACY")
    if not folder and not spacy.util.is_package(MODEL):
        spacy.cli.download(f"{MODEL}-{VERSION}", direct=True)
    return spacy.load(folder or MODEL, exclude=["parser", "ner", "lemmatizer", "attribute_ruler"])


def main() -> None:
    model = spacy_model()
    WORK.mkdir(parents=True, exist_ok=True)
    known = [model.vocab.strings[key] for key in model.vocab.vectors]
    words = [word for word in known if re.fullmatch("[a-z]+", word)]
    vectors = np.array([model.vocab.get_vector(word) for word in words], dtype=np.float16)
    np.savez(WORK / "vectors.npz", words=words, vectors=vectors)

    texts = [row["text"] for name in CORPORA for row in training_rows(name)]
    with (WORK / "tagged.jsonl").open("w", encoding="utf-8") as out:
        for document in model.pipe(dict.fromkeys([*texts, *wordnet_examples()]), batch_size=128):
            tags = [[t.idx, t.idx + len(t), t.tag_] for t in document if not t.is_space]
            print(json.dumps({"text": document.text, "words": tags}), file=out)


if __name__ == "__main__":
    main()
