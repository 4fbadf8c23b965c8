"""Carries each nominal's stress into accents."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.accents.cited_labels import stress_cited_labels
from accentor.synth_frontend.accents.drafts import Draft
from accentor.synth_frontend.accents.sentence_drafts import SentenceDraft
from accentor.synth_frontend.accents.turns import Basis
from accentor.synth_frontend.accents.word_classes import (
    WEAK_ENDINGS,
)
from accentor.synth_frontend.model import Accent, Branch, Side


def compound_stress(sentence: SentenceDraft) -> None:
    """A strong left member takes the last accent of its compound: *DOG catcher*.

    Sproat and Liberman (1987), section 3. A strong word's `why` names the rules that made it so.
    """
    drafts = sentence.drafts
    for nominal in sentence.sentence.nominals:
        for branch in nominal.root.branches():
            _accent_strongest(drafts[branch.strongest], branch)
            for place in weak_places(branch):
                drafts[place].is_weak_member |= drafts[place].remove()
    for phrase in sentence.phrases:
        stress_cited_labels(phrase)


def weak_places(branch: Branch) -> range:
    """Those of the words that follow a strong left member."""
    if branch.strong is not Side.LEFT:
        return range(0)
    return range(_first(branch.right), _last(branch.right) + 1)


def hyphenated_noun(phrase: Sequence[Draft]) -> None:
    """A hyphenated noun with a weak ending is stressed just before it: *SISter-in-law*."""
    start = 0
    for end, last in enumerate(phrase, 1):
        if last.word.after == "-":
            continue
        for split in range(start + 1, end):
            if "_".join(draft.key for draft in phrase[split:end]) in WEAK_ENDINGS:
                _weaken_ending(phrase[split - 1], phrase[split:end])
                break
        start = end


def _weaken_ending(stem: Draft, ending: Sequence[Draft]) -> None:
    is_noun = stem.is_content and stem.word.pos not in ("VBD", "VBN")  # not "fed-UP"
    if is_noun and not stem.is_weak_member:
        stem.settled = True
        for draft in ending:
            draft.is_weak_member |= draft.remove()


def _accent_strongest(draft: Draft, branch: Branch) -> None:
    if draft.basis is Basis.CONTENT_WORD:
        draft.why.clear()
    draft.give(Accent.MAJOR, name=branch.rule)


def _first(node: Branch | int) -> int:
    return node if isinstance(node, int) else _first(node.left)


def _last(node: Branch | int) -> int:
    return node if isinstance(node, int) else _last(node.right)
