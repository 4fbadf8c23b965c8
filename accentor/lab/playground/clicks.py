"""A click on a word gives it its phrase's major accent, whatever the text's own markup asks."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from accentor.explain.reasons import accent_reason
from accentor.synth_frontend.accents.placement import place_accents
from accentor.synth_frontend.context import Context, Stage
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import Accent, Emphasis, Sentence, Syllable, Word
from accentor.synth_frontend.variants import Variant


class Click(NamedTuple):
    start: int  # of the word's span
    text: str
    repeat: int = 0  # "2020" is read as two words with one span and one text


def with_clicks(stages: Sequence[Stage], clicks: Collection[Click]) -> tuple[Stage, ...]:
    """Rival emphasis can be found only once the phrases are known."""
    accents = stages.index(place_accents)
    emphasise, silence = partial(_emphasise, clicks), partial(_silence_rivals, clicks)
    return (emphasise, *stages[:accents], silence, *stages[accents:])


def click_names(words: Sequence[Word]) -> list[Click]:
    """What a request must say to click each of these."""
    seen: Counter[tuple[int, str]] = Counter()
    names = []
    for word in words:
        names.append(Click(word.span[0], word.text, seen[word.span[0], word.text]))
        seen[word.span[0], word.text] += 1
    return names


def unmet_clicks(
    words: Sequence[Word], clicks: Collection[Click], variant: Variant
) -> Iterator[str]:
    by_name = dict(zip(click_names(words), words, strict=True))
    for click in clicks:
        if (word := by_name.get(click)) is None:
            yield f'The accent cannot move to "{click.text}": no such word starts at {click.start}.'
        elif word.accent is not Accent.MAJOR:
            off = f"the variant {variant.name} gives no word an accent"
            reason = accent_reason(word) if variant.accents.accents else off
            yield f'The accent cannot move to "{word.text}": {reason}.'


def _clicked_words(
    sentence: Sentence, clicks: Collection[Click]
) -> Iterator[tuple[Word, bool, bool]]:
    """Each word, whether it was clicked, and whether a word of its phrase was."""
    clicked = iter([name in clicks for name in click_names(sentence.words)])
    for phrase in sentence.phrases:
        own = [next(clicked) for _ in phrase.words]
        yield from ((word, is_it, any(own)) for word, is_it in zip(phrase.words, own, strict=True))


def _emphasise(clicks: Collection[Click], sentence: Sentence, context: Context) -> Sentence:
    words = []
    for word, clicked, in_phrase in _clicked_words(sentence, clicks):
        freed = _freed(word) if in_phrase and word.pins.exact else word
        words.append(_with_emphasis(freed, Emphasis.STRONG) if clicked else freed)
    return sentence.with_words(words)


def _silence_rivals(clicks: Collection[Click], sentence: Sentence, context: Context) -> Sentence:
    rivals = (Emphasis.STRONG, Emphasis.MODERATE)
    return sentence.with_words(
        [
            _with_emphasis(word, None)
            if in_phrase and not clicked and word.pins.emphasis in rivals
            else word
            for word, clicked, in_phrase in _clicked_words(sentence, clicks)
        ]
    )


def _freed(word: Word) -> Word:
    """`w3c` SSML fixes accents, times and pitch. Only its phones stay, and no weak form."""
    syllables = tuple(Syllable(each.phones, each.stress) for each in word.pins.syllables)
    kept = syllables if any(syllable.stress for syllable in syllables) else ()
    return replace(word, pins=replace(word.pins, exact=False, syllables=kept))


def _with_emphasis(word: Word, emphasis: Emphasis | None) -> Word:
    return replace(word, pins=replace(word.pins, emphasis=emphasis))
