"""The words that show what kind of juncture a gap is."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.resources import read_word_lists

_LISTS = read_word_lists(__file__, "break_words.toml")

REASON_LINKS = _LISTS["reason_links"]
GOVERNED_PREPOSITIONS = _LISTS["governed_prepositions"]
LIGHT_HEADS = _LISTS["light_heads"]
LINKING_VERBS = _LISTS["linking_verbs"]
SPANS_OF_TIME = _LISTS["spans_of_time"]
INFINITIVE_NOUNS = _LISTS["infinitive_nouns"]
RELATIVES = _LISTS["relatives"]
BEFORE_GERUNDS = _LISTS["before_gerunds"]
TIME_LINKS = _LISTS["time_links"]
EQUATING_WORDS = _LISTS["equating_words"]
URGING_VERBS = _LISTS["urging_verbs"]
SENTENCE_OPENERS = _LISTS["sentence_openers"]
FRONTING_LINKS = _LISTS["fronting_links"]
BRIDGE_WORDS = _LISTS["bridge_words"]
CLAUSE_OR_PHRASE_LINKS = FRONTING_LINKS | _LISTS["trailing_links"]
ASKING_WORDS = _LISTS["asking_words"]


class Openers:
    """Expressions of one word or more, looked up by their first."""

    def __init__(self, name: str) -> None:
        self._by_first: dict[str, list[list[str]]] = {}
        for entry in sorted(_LISTS[name], key=len, reverse=True):
            words = entry.split("_")
            self._by_first.setdefault(words[0], []).append(words)

    def length_at(self, keys: Sequence[str], place: int) -> int:
        """How many words the longest has that starts here; 0 if none does."""
        for words in self._by_first.get(keys[place], ()):
            if keys[place : place + len(words)] == words:
                return len(words)
        return 0


CLAUSE_LINKS = Openers("clause_links")
LOOSE_PREPOSITIONS = Openers("loose_prepositions")
