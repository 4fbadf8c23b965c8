"""The peers, and the tasks that each can do."""

from __future__ import annotations

from pkgutil import resolve_name
from typing import NamedTuple

from evaluation.plans import System
from evaluation.unavailable import Unavailable


class Peer(NamedTuple):
    title: str
    adapter: str
    tasks: tuple[str, ...]

    def start(self) -> System:
        try:
            system: System = resolve_name(f"evaluation.peers.{self.adapter}")()
        except ModuleNotFoundError as error:
            advice = "pip install '.[peers]'"
            raise Unavailable(f"{self.title} needs the module {error.name}: {advice}") from None
        return system


_WORDS = ("heteronyms", "unknown-words")
_SPEECH = ("compounds", *_WORDS, "prominence", "durations")
PEERS = {
    "espeak": Peer("eSpeak NG", "espeak:ESpeak", _SPEECH),
    "festival": Peer(
        "Festival", "festival:Festival", (*_SPEECH, "melody", "noun-verb", "normalization")
    ),
    "misaki": Peer("misaki", "misaki:Misaki", _WORDS),
    "spacy": Peer("spaCy", "spacy_tagger:Spacy", ("noun-verb",)),
    "nemo": Peer("NeMo", "nemo:Nemo", ("normalization",)),
}
