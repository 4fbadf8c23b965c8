"""Divides a sentence into phrases: at punctuation, where a reader would, and to keep them short."""

from __future__ import annotations

from bisect import bisect, insort
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate, pairwise

from accentor.synth_frontend.accents.asides import vocative_tails
from accentor.synth_frontend.accents.junctures import fitted_break, function_word_break
from accentor.synth_frontend.accents.questions import offers_alternative
from accentor.synth_frontend.accents.settings import AccentSettings
from accentor.synth_frontend.accents.subjects import long_subject
from accentor.synth_frontend.accents.tones import choose_tones
from accentor.synth_frontend.accents.word_classes import is_function_word, key
from accentor.synth_frontend.context import Context
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import Accent, Phrase, Sentence, Word

SHORTEST_PHRASE = 5  # syllables on each side of a break that no punctuation asks for
SHORTEST_PREDICATE = 4

# The strongest mark comes first.
_PUNCTUATION_RULES = (
    ("ellipsis", "…"),
    ("sentence-end", ".?!"),
    ("colon", ":;"),
    ("dash", "—"),
    ("bracket", ")]"),
    ("comma", ","),
)

Breaks = dict[int, str]
"""From the number of words before a break to the rule that made it."""


def divide_phrases(sentence: Sentence, context: Context) -> Sentence:
    settings, words = context.variant.accents, sentence.words
    tails = vocative_tails(words) if settings.rules["vocative-tail"] else []
    joined = {tail.start for tail in tails}
    bound = bound_junctures(sentence) | joined
    phrases: list[Phrase] = []
    start = 0
    for phrase in sentence.phrases:
        if not phrase.words:
            phrases.append(replace(phrase, why=("author-break",) if phrases else ()))
            continue
        end = start + len(phrase.words)
        marked = punctuation_breaks(words, start, end, settings.rules)
        breaks = {place: rule for place, rule in marked.items() if place not in joined}
        breaks |= _between_pinned_majors(words, start, end)
        for first, last in pairwise([start, *sorted(breaks), end]):
            breaks |= _unmarked_breaks(words, first, last, bound, settings)
        for last in sorted(breaks):
            phrases.append(Phrase(tuple(words[start:last]), why=(breaks[last],)))
            start = last
        why = _why_it_ends(sentence, words, end, settings.rules)
        phrases.append(replace(phrase, words=tuple(words[start:end]), why=why))
        start = end
    return replace(sentence, phrases=choose_tones(phrases, sentence.unfinished, settings.rules))


def punctuation_breaks(
    words: Sequence[Word], start: int, end: int, rules: Mapping[str, bool]
) -> Breaks:
    breaks = {}
    for place in range(start + 1, end):
        left, right = words[place - 1], words[place]
        marked = (left.after or right.before) and not _is_pinned_shut(left, right)
        if marked and (rule := _punctuation_rule(left.after, right.before, rules)):
            breaks[place] = rule
    return breaks


def bound_junctures(sentence: Sentence) -> set[int]:
    """The gaps inside a nominal, a hyphenated word or a token, and after a function word."""
    bound = {place for nominal in sentence.nominals for place in nominal.places[1:]}
    for place, (left, right) in enumerate(pairwise(sentence.words), 1):
        leans_on_next = is_function_word(left) and left.pos != "PRP"
        if left.after == "-" or left.span == right.span or leans_on_next:
            bound.add(place)
    return bound


def _between_pinned_majors(words: Sequence[Word], start: int, end: int) -> Breaks:
    """A phrase has one major accent, so two that the author fixed need a phrase each."""
    pinned = [n for n in range(start, end) if words[n].pins.exact]
    majors = [n for n in pinned if words[n].accent is Accent.MAJOR]
    return {n + 1: "author-accent" for n in majors[:-1]}


def _punctuation_rule(after: str, before: str, rules: Mapping[str, bool]) -> str:
    if "(" in before or "[" in before:
        after += ")"
    for rule, marks in _PUNCTUATION_RULES:
        if any(mark in after for mark in marks) and rules.get(rule, True):
            return rule
    return ""


def _is_pinned_shut(left: Word, right: Word) -> bool:
    """Exact words come from a finished plan, whose breaks are all written out."""
    return left.pins.no_break or (left.pins.exact and right.pins.exact)


def _why_it_ends(
    sentence: Sentence, words: Sequence[Word], end: int, rules: Mapping[str, bool]
) -> tuple[str, ...]:
    """For a phrase end that was there already."""
    last = end == len(words)
    if last and not sentence.unfinished:
        cause = "paragraph-end" if sentence.ends_paragraph else "sentence-end"
        return (cause, f"{sentence.ends_block}-end") if sentence.ends_block else (cause,)
    cause = "greatest-length" if last else "author-break"
    marked = _punctuation_rule(words[end - 1].after, "", rules)
    return (cause, marked) if marked else (cause,)


def _unmarked_breaks(
    words: Sequence[Word], start: int, end: int, bound: set[int], settings: AccentSettings
) -> Breaks:
    """The breaks in a stretch without punctuation."""
    stretch = words[start:end]
    sizes = list(accumulate([len(word.syllables) for word in stretch], initial=0))
    gaps = [n for n in range(1, len(stretch)) if not _is_pinned_shut(stretch[n - 1], stretch[n])]
    breaks = {}
    if settings.rules["alternative-question"] and offers_alternative(stretch):
        breaks = {n: "alternative-question" for n in gaps if key(stretch[n]) == "or"}
    if sizes[-1] >= 2 * SHORTEST_PHRASE or sizes[-1] > settings.longest_phrase:
        free = [n for n in gaps if start + n not in bound]
        verb = long_subject(stretch) if settings.rules["long-subject"] else None
        if verb and verb in free and sizes[-1] - sizes[verb] >= SHORTEST_PREDICATE:
            breaks[verb] = "long-subject"
        rule, scores = _scores(stretch, free, settings.rules)
        likely = [n for n in scores if scores[n] >= settings.break_threshold]
        likely.sort(key=lambda n: -scores[n])
        breaks |= dict.fromkeys(_spaced(likely, [0, *sorted(breaks), len(stretch)], sizes), rule)
        for first, last in pairwise([0, *sorted(breaks), len(stretch)]):
            cuts = _cuts(first, last, gaps, scores, sizes, settings.longest_phrase)
            breaks |= dict.fromkeys(cuts, "greatest-length")
    return {start + n: rule for n, rule in breaks.items()}


def _scores(
    stretch: Sequence[Word], gaps: Sequence[int], rules: Mapping[str, bool]
) -> tuple[str, dict[int, float]]:
    for rule, score in ("fitted-break", fitted_break), ("function-word-break", function_word_break):
        if rules[rule]:
            return rule, dict(zip(gaps, score(stretch, gaps), strict=True))
    return "", {}


def _spaced(wanted: Sequence[int], taken: list[int], sizes: Sequence[int]) -> Iterator[int]:
    """The wanted breaks, best first, that leave no phrase too short."""
    for gap in wanted:
        after = bisect(taken, gap)
        room = min(sizes[gap] - sizes[taken[after - 1]], sizes[taken[after]] - sizes[gap])
        if room >= SHORTEST_PHRASE:
            insort(taken, gap)
            yield gap


def _cuts(
    first: int,
    last: int,
    gaps: Sequence[int],
    scores: Mapping[int, float],
    sizes: Sequence[int],
    longest: int,
) -> list[int]:
    """Halves an overlong phrase at a good gap near its middle, until every part is short enough."""
    if sizes[last] - sizes[first] <= longest:
        return []

    def fitness(gap: int) -> float:
        room = min(sizes[gap] - sizes[first], sizes[last] - sizes[gap])
        return room * (scores.get(gap, 0.0) + 0.001)

    cut = max((gap for gap in gaps if first < gap < last), key=fitness, default=None)
    if cut is None:
        return []
    rest = gaps, scores, sizes, longest
    return [*_cuts(first, cut, *rest), cut, *_cuts(cut, last, *rest)]
