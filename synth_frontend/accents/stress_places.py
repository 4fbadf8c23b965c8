"""Which of a word's syllables can take an accent, and putting accents on them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import Accent, Kind, Syllable, Word
from accentor.synth_frontend.phones import main_stress
from accentor.synth_frontend.resources import read_toml
from accentor.synth_frontend.tagging.vocabulary import entry_of

_EARLY = {
    name: tuple(entries.split())
    for name, entries in read_toml(__file__, "early_stress.toml").items()
}


def secondary_stress(word: Word) -> int | None:
    """The syllable before the main stress that can take an accent, if there is any.

    It must head a foot of its own: *ACademic*, *iMAGination*. CMUdict's marks right before the main
    stress say only that the vowel is full, so there the word's make-up decides.
    """
    syllables = word.syllables
    main = main_stress(syllables) if len(syllables) > 1 else 0
    if main == 1:
        if word.pins.syllables or word.kind is Kind.LETTER:
            return 0 if syllables[0].stress else None
        return 0 if _has_strong_start(word.text.lower(), len(syllables)) else None
    stressed = [place for place in range(main - 1) if syllables[place].stress]
    feet = (place for place in stressed if not syllables[place + 1].stress)
    return next(feet, stressed[-1] if stressed else None)


def _has_strong_start(spelling: str, syllables: int) -> bool:
    if spelling in _EARLY["look_alikes"]:
        return False
    if _has_word_after(spelling, _EARLY["free_prefixes"]):
        return True
    return syllables == 2 and (
        spelling in _EARLY["words"]
        or spelling.endswith(_EARLY["stressing_endings"])
        or _has_word_after(spelling, _EARLY["bound_prefixes"])
    )


def _has_word_after(spelling: str, prefixes: Iterable[str]) -> bool:
    """*Unknown* and *midwest*, but not *unique* or *official*."""
    rests = (spelling.removeprefix(prefix) for prefix in prefixes if spelling.startswith(prefix))
    return any(entry_of(rest).forms for rest in rests)


def accented(syllables: Sequence[Syllable], accents: Mapping[int, Accent]) -> tuple[Syllable, ...]:
    """With the accents of these places changed. Only a stressed syllable can have one."""
    changed = list(syllables)
    for place, accent in accents.items():
        s = changed[place]
        stress = s.stress or (1 if place == main_stress(changed) else 2)
        changed[place] = Syllable(s.phones, stress, accent)
    return tuple(changed)


def with_accents(word: Word, accents: Mapping[int, Accent], rule: str) -> Word:
    """The word as a rhythm rule leaves it."""
    return replace(
        word,
        syllables=accented(word.syllables, accents),
        why=tuple(dict.fromkeys((*word.why, rule))),
        stressed=True,
        fitted_accent=False,
    )
