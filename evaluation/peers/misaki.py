"""misaki, which turns text into phones for Kokoro, with eSpeak NG for the words that it lacks."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from misaki.en import G2P
from misaki.espeak import EspeakFallback

from evaluation.peers.plan_parts import plan_of, syllables_of, word_of
from evaluation.plans import Json

_SYMBOLS = """
    ɜɹ ER  əɹ ER  A EY  I AY  O OW  W AW  Y OY  ɑ AA  æ AE  ʌ AH  ə AH  ɐ AH  ᵊ AH  ɔ AO  ɛ EH  ɜ ER
    ɪ IH  ᵻ IH  i IY  ʊ UH  u UW  ʧ CH  ʤ JH  ð DH  θ TH  ʃ SH  ʒ ZH  ŋ NG  ɡ G  h HH  j Y  ɹ R  T T
"""
_PHONES = dict(re.findall(r"(\S+) (\S+)", _SYMBOLS))
_SOUND = re.compile(f"([ˈˌ]?)({'|'.join(_PHONES)}|[a-z])")


class Misaki:
    def __init__(self) -> None:
        self._pronounce = G2P(fallback=EspeakFallback(british=False))

    def analyze(self, lines: Sequence[str]) -> list[Json]:
        return [plan_of([list(self._words(line))]) for line in lines]

    def _words(self, text: str) -> Iterator[Json]:
        end = 0
        for token in self._pronounce(text, preprocess=False)[1]:
            start = max(text.find(token.text, end), end)
            end = start + len(token.text)
            sounds = [
                (_PHONES.get(symbol, symbol.upper()), {"ˈ": 1, "ˌ": 2, "": 0}[mark], 0)
                for mark, symbol in _SOUND.findall(token.phonemes or "")
            ]
            yield word_of(token.text, (start, end)) | {"syllables": syllables_of(sounds)}
