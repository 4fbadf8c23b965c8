"""A speech tag, a comment or a vocative is a tail: it only finishes the tune before it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

from accentor.synth_frontend.accents.gaps import Gaps
from accentor.synth_frontend.accents.phrase_drafts import PhraseDraft, words_of
from accentor.synth_frontend.accents.reports import (
    QUOTES,
    is_bare_tag,
    is_inside_tag,
    is_quoted_sentence,
    is_unfinished,
    speech_verb,
)
from accentor.synth_frontend.accents.sentence_drafts import SentenceDraft
from accentor.synth_frontend.accents.unquoted_reports import introduces_speech, is_interrupted
from accentor.synth_frontend.accents.vocatives import (
    closes_remark,
    is_addressed,
    is_cry,
    parsed_as_vocative,
)
from accentor.synth_frontend.facts import Aside, Boundary, Role
from accentor.synth_frontend.model import Accent, Emphasis, Tone
from accentor.synth_frontend.relations import Relation
from accentor.synth_frontend.syntax.clauses import has_verb

_CLAUSES = (
    Relation.COMPLEMENT_CLAUSE,
    Relation.PARATAXIS,
    Relation.ADVERBIAL_CLAUSE,
    Relation.CONJUNCT,
    Relation.RELATIVE_CLAUSE,
)
_ACCENTING = (Emphasis.STRONG, Emphasis.MODERATE)


def after_speech_tag(gaps: Gaps) -> Iterator[int]:
    """A clause that follows a speech tag has a tune of its own: *she said / as she left*."""
    if not gaps.start:
        quotes = (gap for gap in gaps.open if gaps.words[gap - 1].after == '"')
        yield from (gap for gap in quotes if is_bare_tag(gaps.words[:gap], gaps.words[gap:]))
    verb = speech_verb(gaps.sentence[: gaps.start], gaps.words)
    for gap in gaps.free if verb is not None else ():
        joint = gaps.constituents.joint(gap)
        is_clause = not joint.leads and gaps.words[joint.top].relation in _CLAUSES
        is_clause &= not is_inside_tag(gaps.words, gap)
        if is_clause and gap > 1 and has_verb(gaps.words[:gap]) and has_verb(gaps.words[gap:]):
            yield gap
            return


def before_speech_tag(phrases: Sequence[PhraseDraft]) -> None:
    """What was said is complete in spite of its comma, unless it goes on after the tag."""
    for place, (host, tag) in enumerate(pairwise(phrases), 1):
        if ("," not in host.after and host.after != '"') or "?" in host.after:
            continue
        quoted, later = words_of(phrases[:place]), phrases[place + 1 :]
        if host.aside is Aside.SPEECH_TAG:
            continue
        if introduces_speech(quoted, tag.words, words_of(later[:1])):
            continue
        is_whole_tag = tag.after and speech_verb(quoted, tag.words) is not None
        if tag.aside is not Aside.SPEECH_TAG and not is_whole_tag:
            if is_quoted_sentence(quoted, tag.words):
                host.give(Tone.FALL, Role.STATEMENT)
            continue
        if QUOTES.isdisjoint(host.after):
            goes_on = bool(later) and is_interrupted(quoted, tag.words, later[0].words)
        else:
            resumed = next((p.words for p in later if not QUOTES.isdisjoint(p.words[0].before)), ())
            goes_on = bool(resumed) and ";" not in tag.after and is_unfinished(quoted, resumed)
        if not goes_on:
            host.give(Tone.FALL, Role.STATEMENT)


def low_tail(phrases: Sequence[PhraseDraft]) -> None:
    """A speech tag or a comment is a tail."""
    for phrase in phrases[1:]:
        if phrase.aside in (Aside.SPEECH_TAG, Aside.COMMENT):
            phrase.is_tail = not _is_emphasised(phrase)


def vocative_tail(phrases: Sequence[PhraseDraft]) -> None:
    """So is a vocative, where it is surely one."""
    for host, phrase in pairwise(phrases):
        if phrase.aside is Aside.VOCATIVE and not _is_emphasised(phrase):
            phrase.is_tail = _is_sure_vocative(host, phrase)


def hand_back_tone(phrases: Sequence[PhraseDraft]) -> None:
    """A tail hands the sentence's tone back to the phrase before it: *it is LATE, I think*."""
    for host, phrase in reversed(list(pairwise(phrases))):
        hands_back = phrase.aside is not Aside.SPEECH_TAG and phrase.tone is not Tone.CONTINUE
        if phrase.is_tail and hands_back and host.tone is Tone.CONTINUE:
            host.give(phrase.tone, phrase.role)


def _is_emphasised(phrase: PhraseDraft) -> bool:
    return any(w.pins.emphasis in _ACCENTING or w.accent is Accent.MAJOR for w in phrase.words)


def _is_sure_vocative(host: PhraseDraft, phrase: PhraseDraft) -> bool:
    is_parted = Boundary.AUTHOR_BREAK in host.phrase.ended_by and not phrase.words[0].pins.exact
    is_sure = parsed_as_vocative(phrase.words) or is_addressed(host.words, phrase.words)
    is_sure = is_sure or closes_remark(host.words, phrase.words)
    return is_sure and not is_parted and not is_cry(host.words, phrase.words)


def without_major_accent(sentence: SentenceDraft) -> None:
    """A tail has no major accent of its own, and a minor one only on a noun or an adverb."""
    spoken = (phrase for phrase in sentence.sentence.phrases if phrase.words)
    for phrase, drafts in zip(spoken, sentence.phrases, strict=True):
        for draft in drafts if phrase.is_tail else ():
            is_weighty = draft.is_content and not draft.word.pos.startswith("VB")
            if phrase.aside is not Aside.SPEECH_TAG or not is_weighty:
                draft.remove()
            elif draft.accent is Accent.MAJOR:
                draft.give(Accent.MINOR)
