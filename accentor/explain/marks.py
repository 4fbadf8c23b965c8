"""Why each mark was added to the SSML, in plain words."""

from __future__ import annotations

from accentor.explain.reasons import (
    accent_reason,
    branch_reason,
    break_reason,
    pronunciation_reason,
)
from accentor.ssml.added_marks import AddedMark
from accentor.ssml.prominence import Accenting, Cause
from accentor.ssml.pronunciations import has_shifted_stress
from accentor.synth_frontend.model import Phrase, Word

_CAUSES = {
    Cause.AUTHOR: "the author emphasized it",
    Cause.COMPOUND: "it has its compound's stress",
    Cause.CONTRAST: "it is in contrast",
    Cause.EARLY: "the main accent comes before the end of its phrase",
    Cause.FULL: "it has an accent",
}


def mark_line(mark: AddedMark) -> str:
    place = "" if mark.line is None else f"line {mark.line}: "
    relation = "after" if isinstance(mark.basis, Phrase) else "on"
    words = f' {relation} "{" ".join(mark.text.split())}"' if mark.text else ""
    return f"{place}{mark.tag}{words}: {_reason(mark.basis)}"


def _reason(basis: Accenting | Word | Phrase | None) -> str:
    if basis is None:
        return "your lexicon gives this alias"
    if isinstance(basis, Phrase):
        return break_reason(basis) or "the phrase ends"
    if isinstance(basis, Word):
        shift = "; the rhythm moves its stress earlier" if has_shifted_stress(basis) else ""
        return pronunciation_reason(basis) + shift
    if basis.cause is Cause.AUTHOR:
        return _CAUSES[basis.cause]
    detail = branch_reason(basis.branch) if basis.branch else accent_reason(basis.word)
    return f"{_CAUSES[basis.cause]}: {detail}"
