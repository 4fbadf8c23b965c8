"""Fits letter-to-sound's n-gram models to CMUdict."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np

from accentor.synth_frontend.words.arpabet import Phones, parse
from accentor.synth_frontend.words.dictionary import cmudict_file, lookup
from accentor.synth_frontend.words.letter_names import is_spelled_out
from accentor.synth_frontend.words.letter_to_sound.alignment import Alignment, align
from accentor.synth_frontend.words.letter_to_sound.ngrams import Arrays
from accentor.synth_frontend.words.vocabulary import lemmas
from training.corpora import ROOT
from training.fit_records import record_fit
from training.graphone_ngrams import estimate

# The uses that an n-gram of each length needs if it is to be kept.
BACKWARD_LEAST_USES = (1, 1, 1, 1, 2, 2, 2)
FORWARD_LEAST_USES = (1, 1, 1, 1, 1, 1, 2)


def carefully(word: str, phones: Phones) -> Phones:
    """A strange word is said slowly, so *-lia* and *-tual* keep both of their syllables."""
    text = " ".join(phones)
    if re.search("[ln]i(a|al|um|us)$", word):
        text = re.sub(" Y( A[AH]0( [LMS])?)$", r" IY0\1", text)
    if re.search("[dstx]u[aeo]", word):
        text = re.sub("(CH|JH|SH|ZH)( AH0)? W AH0", r"\1 UW0 AH0", text)
    return parse(text)


def headwords() -> list[str]:
    return list(filter(str.isalpha, cmudict_file().headwords()))


def aligned_words() -> dict[str, Alignment]:
    """CMUdict's words, less abbreviations and others whose letters do not spell their sounds."""
    aligned = {}
    for word in headwords():
        phones = carefully(word, lookup(word)[0])
        if not is_spelled_out(word, phones) and (sounds := align(word, phones)):
            aligned[word] = sounds
    return aligned


def fit(words: Mapping[str, Alignment]) -> dict[str, Arrays]:
    pairs = {word: list(zip(word, sounds, strict=True)) for word, sounds in words.items()}
    common = lemmas()
    return {
        "backward": estimate(list(pairs.values()), BACKWARD_LEAST_USES, -1),
        "forward": estimate(
            [pairs[word] for word in pairs if word in common], FORWARD_LEAST_USES, 1
        ),
    }


def main() -> None:
    for name, arrays in fit(aligned_words()).items():
        path = ROOT / f"synth_frontend/words/letter_to_sound/data/{name}.npz"
        np.savez_compressed(path, allow_pickle=False, **arrays)
        print(f"{name}: {len(arrays['cost'])} n-grams, {path.stat().st_size} bytes")


if __name__ == "__main__":
    main()
    record_fit("letter_to_sound")
