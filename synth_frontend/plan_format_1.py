"""Opens a plan of format 1, which kept its facts only as the names in `why`, `rule` and `source`.

This is the one place where an explanation is read.
"""

from __future__ import annotations

from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.facts import Aside, Boundary, Origin, Role
from accentor.synth_frontend.model import Accent, Branch, Phrase, Sentence, Side, Tone, Word

_ORIGINS = {
    "pinned": Origin.AUTHOR,
    "lexicon": Origin.LEXICON,
    "dictionary": Origin.DICTIONARY,
    "weak-form": Origin.DICTIONARY,
    "strong-form": Origin.DICTIONARY,
    "heteronym": Origin.HETERONYM,
    "letters": Origin.LETTERS,
}
_BOUNDARIES = frozenset(Boundary)
_ROLES = frozenset(Role)


def with_facts(sentence: Sentence) -> Sentence:
    nominals = tuple(replace(n, root=_branch(n.root)) for n in sentence.nominals)
    phrases = tuple(map(_phrase, (None, *sentence.phrases), sentence.phrases))
    return replace(sentence, phrases=phrases, nominals=nominals, has_confidences=False)


def _phrase(previous: Phrase | None, phrase: Phrase) -> Phrase:
    # The names are in order: what ended the phrase, and then what chose its tone.
    ended_by = phrase.why[:1] + tuple(n for n in phrase.why[1:] if n not in _ROLES)
    role = next((Role(name) for name in phrase.why if name in _ROLES), Role.STATEMENT)
    if role is Role.TAG_QUESTION and phrase.tone is Tone.FALL:
        role = Role.STATEMENT
    return replace(
        phrase,
        words=tuple(map(_word, phrase.words)),
        ended_by=tuple(Boundary(name) for name in ended_by if name in _BOUNDARIES),
        role=role,
        aside=_aside(previous.why if previous else ()) if "aside" in phrase.why else None,
    )


def _aside(why_before: tuple[str, ...]) -> Aside:
    if "vocative" in why_before:
        return Aside.VOCATIVE
    is_set_off = "bracket" in why_before or "dash" in why_before or not why_before
    return Aside.PARENTHESIS if is_set_off else Aside.SPEECH_TAG


def _word(word: Word) -> Word:
    """Its SSML marked the words of one contrast rule only, and that markup must not change."""
    return replace(
        word,
        contrastive="contrast" in word.why and word.accent is not Accent.NONE,
        given="given" in word.why,
        insisted="emphasis" in word.why or "of-rule" in word.why,
        fitted_accent=word.why == ("fitted-accent",),
        origin=_ORIGINS.get(word.source.partition(":")[0], Origin.DERIVED),
        guessed=word.source in ("morphology", "letter-to-sound", "unreadable"),
    )


def _branch(branch: Branch) -> Branch:
    left, right = (c if isinstance(c, int) else _branch(c) for c in (branch.left, branch.right))
    lead = sum(v.weight if v.side is Side.LEFT else -v.weight for v in branch.votes)
    was_voted = bool(branch.votes) and branch.rule != "listed-nominal"
    margin = round(abs(lead), 2) if was_voted else None
    return replace(branch, left=left, right=right, margin=margin)
