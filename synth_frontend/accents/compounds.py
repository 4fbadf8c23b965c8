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
        words = drafts[nominal.start : nominal.places.stop]
        has_lone_adjective = len(words) == 2 and words[0].word.pos.startswith("JJ")
        for draft in words[1:] if has_lone_adjective else words:  # "a little GIRL" may do with one
            draft.settled = True
        for branch in nominal.root.branches():
            _accent_strongest(drafts[branch.strongest], branch)
            if branch.strong is Side.LEFT:
                for draft in drafts[_first(branch.right) : _last(branch.right) + 1]:
                    draft.is_weak_member |= draft.remove()
    for phrase in sentence.phrases:
        stress_cited_labels(phrase)


def hyphenated_noun(phrase: Sequence[Draft]) -> None:
    """A hyphenated noun with a weak ending is stressed on its first part: *SISter-in-law*."""
    start = 0
    for end, last in enumerate(phrase, 1):
        if last.word.after == "-":
            continue
        if end - start > 1:
            first, *rest = phrase[start:end]
            is_noun = first.is_content and first.word.pos not in ("VBD", "VBN")  # not "fed-UP"
            is_strong = not first.is_weak_member
            if is_noun and is_strong and "_".join(draft.key for draft in rest) in WEAK_ENDINGS:
                first.give(Accent.MAJOR)
                for draft in rest:
                    draft.is_weak_member |= draft.remove()
        start = end


def _accent_strongest(draft: Draft, branch: Branch) -> None:
    if draft.basis is Basis.CONTENT_WORD:
        draft.why.clear()
    draft.give(Accent.MAJOR, name=branch.rule)


def _first(node: Branch | int) -> int:
    return node if isinstance(node, int) else _first(node.left)


def _last(node: Branch | int) -> int:
    return node if isinstance(node, int) else _last(node.right)
