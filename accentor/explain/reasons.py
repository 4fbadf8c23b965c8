"""Each decision in plain words, with the name of what made it in brackets."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cache
from itertools import groupby

from accentor.synth_frontend.decisions import Overruling, SequenceEnd
from accentor.synth_frontend.facts import Origin
from accentor.synth_frontend.model import Accent, Branch, Phrase, Word
from accentor.synth_frontend.nominals.evidence import EVIDENCE
from accentor.synth_frontend.nominals.votes import deciding_vote
from accentor.synth_frontend.resources import read_toml

_WOULD = {
    "accent": "give it {wanted} accent",
    "stress": "stress the {wanted}",
    "bracketing": "group the words otherwise",
    "break": "break after it",
    "tone": "make it {wanted}",
}


@cache
def plain_words() -> dict[str, dict[str, str]]:
    """By the kind of decision, and then by name."""
    return read_toml(__file__, "reasons.toml")


def accent_reason(word: Word) -> str:
    """The rules that gave, moved or removed its accent, in order."""
    if not word.why:
        return "no rule accents it"
    steps = []
    for is_stress, names in groupby(word.why, _decides_stress):
        if is_stress:  # once for each branch that it leads
            steps.append(f"it is the stronger in its nominal ({', '.join(names)})")
        else:
            steps += (_accent_step(name, word) for name in names)
    return "; ".join(steps)


def _decides_stress(name: str) -> bool:
    tables = plain_words()
    return name not in tables["accents"] and (name in tables["stress"] or name in tables["votes"])


def _accent_step(name: str, word: Word) -> str:
    if name == "fitted-accent" and word.accent_probability is not None:
        return f"the accent network finds an accent {_likely(word.accent_probability)} ({name})"
    return _named("accents", name)


def pronunciation_reason(word: Word) -> str:
    probability = word.guess_probability if word.guessed else word.heteronym_probability
    if probability is None or word.origin is Origin.DICTIONARY:  # a weak form overrides a model
        return _named("sources", word.source)
    words = plain_words()["sources"].get(word.source, "a model chose it")
    if word.guessed:
        return f"{words} ({word.source}); a ranker finds its stress {_likely(probability)}"
    return f"{words}, {_likely(probability)} ({word.source})"


def reading_reason(word: Word) -> str:
    """Nothing for a word that is read as it stands."""
    if not word.read_by:
        return ""
    return f'"{word.written}" is read {_named("readings", word.read_by)}'


def branch_reason(branch: Branch) -> str:
    """What made one side the stronger, and the patterns that only agree."""
    if any(vote.rule == branch.rule for vote in branch.votes):
        meaning = plain_words()["votes"].get(branch.rule, "your rule votes for it")
        # A plan of format 1 may name a vote that only agreed.
        decides = deciding_vote(branch.votes) == branch.rule
        part = "and without that vote the side would turn" if decides else "among other votes"
        reason = f"{meaning} ({branch.rule}), {part}"
    else:
        reason = _named("stress", branch.rule)
    agreeing = agreeing_patterns(branch)
    return f"{reason}; agreeing: {', '.join(agreeing)}" if agreeing else reason


def agreeing_patterns(branch: Branch) -> list[str]:
    """Those on the strong side that did not decide. Statistical votes are no patterns."""
    backers = (vote.rule for vote in branch.votes if vote.side is branch.strong)
    return [name for name in backers if name != branch.rule and name not in EVIDENCE]


def bracketing_reason(branch: Branch) -> str:
    """Nothing for a pair, which has only one bracketing."""
    return _named("brackets", branch.bracketed_by) if branch.bracketed_by else ""


def sequence_reason(end: SequenceEnd, words: Sequence[Word]) -> str:
    text = words[end.place].text
    verdict = f'ends before "{text}"' if end.ends else f'goes on through "{text}"'
    reason = f"the noun sequence {verdict}: {_named('sequences', end.rule)}"
    if end.agreeing:
        return f"{reason}; agreeing: {end.agreeing}"
    if end.outweighed:
        return f"{reason}, {'overruling' if end.rule == 'author' else 'against'} {end.outweighed}"
    return reason


def break_reason(phrase: Phrase) -> str:
    steps = [
        f"the break model finds a break {_likely(phrase.break_probability)} ({name})"
        if name == "fitted-break" and phrase.break_probability is not None
        else _named("breaks", name)
        for name in phrase.why[: len(phrase.ended_by)]
    ]
    if phrase.pinned_pause_ms is not None:
        steps.append("the author fixed the pause")
    return "; ".join(steps)


def tone_reason(phrase: Phrase) -> str:
    """A rule that chose both the break and the tone is in `why` once."""
    names = phrase.why[len(phrase.ended_by) :]
    shared = [name for name in phrase.why[: len(phrase.ended_by)] if name == phrase.role]
    return _all_named("tones", [*shared, *names])


def overruled_note(decided: Word | Phrase | Branch) -> str:
    """Nothing unless the author overruled a rule."""
    notes = ", and ".join(map(_overruling, decided.overruled))
    return f"the author overruled {notes}" if notes else ""


def _overruling(overruled: Overruling) -> str:
    wanted = overruled.wanted
    if overruled.aspect == "accent":
        wanted = "no" if wanted == Accent.NONE else f"a {wanted}"
    would = _WOULD[overruled.aspect].format(wanted=wanted)
    return f"{overruled.rule or 'the rules'}, which would {would}"


def _likely(probability: float) -> str:
    """No model is certain, so none is rounded to 0% or 100%."""
    if 0.01 <= probability <= 0.99:
        return f"{probability:.0%} likely"
    return "over 99% likely" if probability > 0.5 else "under 1% likely"


def _all_named(kind: str, names: Iterable[str]) -> str:
    return "; ".join(_named(kind, name) for name in names)


def _named(kind: str, name: str) -> str:
    words = plain_words()[kind].get(name)
    return f"{words} ({name})" if words else f"by the rule {name}"
