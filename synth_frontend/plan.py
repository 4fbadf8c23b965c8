"""A planned document, and its JSON."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import fields
from functools import cache
from typing import Any

from accentor.synth_frontend.errors import InputError
from accentor.synth_frontend.model import Branch, Phrase, Sentence, Syllable, Word
from accentor.synth_frontend.records import record
from accentor.synth_frontend.tobi import edge_tones, pitch_accent
from accentor.synth_frontend.typed_data import build

FORMAT = 2

Json = dict[str, Any]

# The contract's keys are always written; any other is left out while it has its default. So a new
# field with a default needs no new format.
_ALWAYS: dict[type, frozenset[str]] = {
    Sentence: frozenset({"nominals"}),
    Phrase: frozenset({"tone", "pause_ms", "start_ms"}),
    Word: frozenset({"pos", "why", "syllables", "source"}),
    Syllable: frozenset({"accent", "type", "start_ms", "phone_ms", "pitch"}),
}


@record
class Plan:
    """How a document should sound."""

    sentences: tuple[Sentence, ...]

    @property
    def words(self) -> list[Word]:
        return [word for sentence in self.sentences for word in sentence.words]

    @property
    def duration_ms(self) -> int:
        return self.sentences[-1].end_ms if self.sentences else 0

    def to_json(self) -> str:
        """One line of JSON."""
        return "".join(json_pieces(self.sentences))

    @classmethod
    def from_json(cls, text: str | bytes) -> Plan:
        from accentor.synth_frontend.plan_checks import check_sentences  # few runs read a plan
        from accentor.synth_frontend.plan_format_1 import with_facts

        try:
            data = json.loads(text)
            if not isinstance(data, dict) or "format" not in data:
                raise InputError("it has no 'format' key")
            if (version := build(int, data.pop("format"), "format")) not in (1, FORMAT):
                raise InputError(f"it has format {version}, and this release reads 1 and {FORMAT}")
            _drop_derived_keys(data)
            plan = build(cls, data)
            check_sentences(plan.sentences)
            if version == 1:
                plan = cls(tuple(map(with_facts, plan.sentences)))
            plan.to_json().encode()  # JSON can spell a lone surrogate, which no file can hold
        except (ValueError, RecursionError) as error:
            raise InputError(f"not a readable plan: {error}") from None
        return plan


def json_pieces(sentences: Iterable[Sentence]) -> Iterator[str]:
    """A plan's JSON a sentence at a time, so that a long document need not be held."""
    yield f'{{"format": {FORMAT}, "sentences": ['
    for number, sentence in enumerate(sentences):
        yield (", " if number else "") + json_text(sentence_json(sentence))
    yield "]}"


def json_text(data: object) -> str:
    """JSON on one line. It may hold any of the model's dataclasses."""
    text = json.dumps(data, ensure_ascii=False, default=record_json)
    # Some readers split lines at these, and JSON does not escape them by itself.
    for separator in "\x85\u2028\u2029":
        text = text.replace(separator, f"\\u{ord(separator):04x}")
    return text


def sentence_json(sentence: Sentence) -> Json:
    words = sentence.words
    nominals = [{"tree": word_tree(n.root, words), **record_json(n)} for n in sentence.nominals]
    phrases = list(map(_phrase_json, sentence.phrases))
    return {**record_json(sentence), "phrases": phrases, "nominals": nominals}


def _phrase_json(phrase: Phrase) -> Json:
    data = record_json(phrase)
    if phrase.words:
        data |= {"words": [_word_json(w, phrase) for w in phrase.words], "tobi": edge_tones(phrase)}
    return data


def _word_json(word: Word, phrase: Phrase) -> Json:
    syllables = list(map(record_json, word.syllables))
    for data, syllable in zip(syllables, word.syllables, strict=True):
        if label := pitch_accent(syllable, word, phrase):
            data["tobi"] = label
    return {**record_json(word), "syllables": syllables}


def word_tree(node: Branch | int, words: Sequence[Word]) -> str | list[Any]:
    if isinstance(node, int):
        return words[node].text
    return [word_tree(node.left, words), word_tree(node.right, words)]


def record_json(part: Any) -> Json:
    """One level of a model dataclass."""
    data = {
        name: value
        for name, always, default in _layout(type(part))  # type: ignore[arg-type]
        if (value := getattr(part, name)) != default or always
    }
    if isinstance(part, Word):
        data["accent"] = part.accent
    return data


@cache
def _layout(cls: type) -> list[tuple[str, bool, object]]:
    return [(f.name, f.name in _ALWAYS.get(cls, ()), f.default) for f in fields(cls)]


def _drop_derived_keys(plan: Json) -> None:
    """A word's `accent`, a nominal's `tree` and `tobi` follow from the rest."""
    for sentence in _tables(plan, "sentences"):
        for nominal in _tables(sentence, "nominals"):
            nominal.pop("tree", None)
        for phrase in _tables(sentence, "phrases"):
            phrase.pop("tobi", None)
            for word in _tables(phrase, "words"):
                word.pop("accent", None)
                for syllable in _tables(word, "syllables"):
                    syllable.pop("tobi", None)


def _tables(parent: Json, key: str) -> list[Json]:
    children = parent.get(key)
    return [c for c in children if isinstance(c, dict)] if isinstance(children, list) else []
