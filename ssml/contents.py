"""Makes runs of what `<w>`, `<phoneme>`, `<sub>` and `<say-as>` hold."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import groupby

from accentor.durations.fitting import fitted
from accentor.ssml.element_types import Alias, Content, ExactSyllable, Phoneme, WordRole
from accentor.synth_frontend.alphabets import to_ipa
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import Pins, Syllable
from accentor.synth_frontend.text.cleaning import clean
from accentor.synth_frontend.text.pieces import Mark, Piece, Run, SayAs
from accentor.synth_frontend.text.sign_names import named_character


def close_content(
    content: Content, pieces: Sequence[Piece], blank: Run, exact: ExactSyllable | None
) -> list[Piece]:
    """`blank` is a run with no text, at the element's start and under its pins."""
    if isinstance(content, SayAs):
        return _said_as(content, pieces)
    runs = [piece for piece in pieces if isinstance(piece, Run)] or [blank]
    if isinstance(content, WordRole):
        made = _token(content, runs)
    elif isinstance(content, Alias):
        made = _spaced([replace(_joined(runs), alias=content.text)], runs)
    else:
        made = _pronounced(content, runs, exact)
    # Nothing can happen inside a word: its marks come before it, and its breaks after it.
    marks = [piece for piece in pieces if isinstance(piece, Mark)]
    return [*marks, *made, *(piece for piece in pieces if not isinstance(piece, Mark | Run))]


def space_at(offset: int) -> Run:
    return Run(" ", (offset, offset))


def _joined(runs: Sequence[Run]) -> Run:
    """One plain run with no space around it, under the pins of the first that has text."""
    written = [run for run in runs if run.text.strip()]
    if not written:
        return Run("", runs[0].offsets[:1], runs[0].pins, runs[0].delivery)
    first, last = written[0], written[-1]
    inside = [run for run in runs if first.offsets[0] <= run.offsets[0] <= last.offsets[0]]
    text = "".join(run.text for run in inside)
    offsets = [offset for run in inside for offset in run.offsets[:-1]] + [last.offsets[-1]]
    start, end = len(text) - len(text.lstrip()), len(text.rstrip())
    return Run(text[start:end], offsets[start : end + 1], first.pins, first.delivery)


def _spaced(made: Sequence[Run], runs: Sequence[Run]) -> list[Run]:
    """With the spaces that `_joined` took from its ends."""
    before = [space_at(made[0].offsets[0])] if runs[0].text[:1].isspace() else []
    after = [space_at(made[-1].offsets[-1])] if runs[-1].text[-1:].isspace() else []
    return [*before, *made, *after]


def _said_as(say_as: SayAs, pieces: Sequence[Piece]) -> list[Piece]:
    made: list[Piece] = []
    for is_text, group in groupby(pieces, key=lambda piece: isinstance(piece, Run)):
        if is_text:
            runs = [piece for piece in group if isinstance(piece, Run)]
            made += _said_run(say_as, runs)
        else:
            made += group
    return made


def _said_run(say_as: SayAs, runs: Sequence[Run]) -> list[Run]:
    """Where characters are asked for, a lone one is named, even a space."""
    from accentor.synth_frontend.text.say_as import asks_for_characters

    joined = _joined(runs)
    lone = joined if joined.text else runs[0].cut(0, 1)
    if len(lone.text) == 1 and asks_for_characters(say_as):
        return _spaced([named_character(lone)], runs)
    return _spaced([replace(joined, say_as=say_as)], runs)


def _token(token: WordRole, runs: Sequence[Run]) -> list[Run]:
    """Its parts make one word, unless only some of them have a reading of their own."""
    parts = [run for run in runs if run.text.strip() or run.has_reading]
    if not parts:
        return list(runs)
    pins = replace(
        parts[0].pins,
        role=token.role,
        emphasis=next((part.pins.emphasis for part in parts if part.pins.emphasis), None),
    )
    if all(part.pins.syllables for part in parts):
        pins = _joined_pins(pins, [part.pins for part in parts])
    elif any(part.has_reading for part in parts):
        return [replace(run, pins=replace(run.pins, role=token.role)) for run in runs]
    return _spaced([replace(_joined(runs), pins=pins, token=True)], runs)


def _joined_pins(pins: Pins, parts: Sequence[Pins]) -> Pins:
    syllables = tuple(syllable for part in parts for syllable in part.syllables)
    return replace(pins, syllables=syllables, exact=all(part.exact for part in parts))


def _pronounced(phoneme: Phoneme, runs: Sequence[Run], exact: ExactSyllable | None) -> list[Run]:
    run = _joined(runs)
    if exact:
        syllable = _exact_syllable(phoneme, exact)
        # Emphasis is only there for other engines, and the phrases are all written out.
        pins = replace(run.pins, syllables=(syllable,), exact=True, emphasis=None, no_break=True)
        return [replace(run, pins=pins, token=True)]
    if not _is_visible(run.text):  # a word needs some text to be shown by
        ipa = to_ipa(phoneme.syllables)
        run = replace(run, text=ipa, offsets=[run.offsets[0]] * (len(ipa) + 1))
    made: list[Run] = []
    for word, syllables in _word_by_word(run, phoneme):
        pins = replace(run.pins, syllables=syllables)
        made += [space_at(word.offsets[0]), replace(word, pins=pins, token=True)]
    return _spaced(made[1:], runs)


def _is_visible(text: str) -> bool:
    return bool(clean(text, range(len(text) + 1)).text.strip())


def _word_by_word(run: Run, phoneme: Phoneme) -> list[tuple[Run, tuple[Syllable, ...]]]:
    """Each word with its own syllables, if the text and the transcription have spaces to match."""
    words = [word for word in re.finditer(r"\S+", run.text) if _is_visible(word[0])]
    if len(words) != len(phoneme.words):
        return [(run, phoneme.syllables)]
    return [
        (run.cut(*word.span()), syllables)
        for word, syllables in zip(words, phoneme.words, strict=True)
    ]


def _exact_syllable(phoneme: Phoneme, exact: ExactSyllable) -> Syllable:
    """Where someone has edited `ph` or `duration`, the standard attribute beats ours."""
    phones = phoneme.phones or tuple(
        phone for syllable in phoneme.syllables for phone in syllable.phones
    )
    times = exact.phone_ms if len(exact.phone_ms) == len(phones) else [1] * len(phones)
    total = exact.prosody.duration_ms or sum(exact.phone_ms)
    return Syllable(
        phones,
        phoneme.marked_stress,
        exact.accent,
        exact.type,
        phone_ms=tuple(times if sum(times) == total else fitted(times, total)),
        pitch=exact.prosody.contour,
    )
