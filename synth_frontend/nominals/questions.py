"""Ours: the noun sequence that is a question's subject must end before the verb."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.model import Word
from accentor.synth_frontend.tagging.tagger import TagBias, Tagger
from accentor.synth_frontend.tagging.tagset import NOUNS
from accentor.synth_frontend.tagging.vocabulary import Form, entry_of

_DO = frozenset({"do", "does", "did", "don't", "doesn't", "didn't"})
_MOST_TRIED = 4


def places_for_question_verb(words: Sequence[Word]) -> list[int]:
    """*Did the dog bark?* The words after a noun that might be the auxiliary's verb."""
    if not words or "?" not in words[-1].after:
        return []
    for place in reversed(range(len(words))):
        word = words[place]
        if word.pos == "MD" or word.text.lower().replace("’", "'") in _DO:
            return _bare_verbs(words, place) if _is_inverted(words, place) else []
        follows_noun = place > 0 and words[place - 1].pos in NOUNS
        if word.pos in ("VBZ", "VBD") or (word.pos in ("VB", "VBP") and not follows_noun):
            break
    return []


def _is_inverted(words: Sequence[Word], place: int) -> bool:
    """Not *Who did the paint job?*, nor *You did the paint job?*, nor *Did you do the laundry?*"""
    if place == 0 or words[place - 1].after or words[place - 1].pos == "CC":
        return True
    phrase = words[max(0, place - 3) : place]
    asks = any(word.pos.startswith("W") and word.text.lower() != "who" for word in phrase)
    return asks and words[place].pos != "VB" and phrase[-1].pos != "PRP"


def _bare_verbs(words: Sequence[Word], auxiliary: int) -> list[int]:
    return [
        place
        for place in range(auxiliary + 2, len(words))
        if words[place - 1].pos in NOUNS
        and not words[place - 1].possessive
        and entry_of(words[place].text.lower()).forms & Form.VERB
    ][:_MOST_TRIED]


def question_verb(tagger: Tagger, places: Sequence[int], points: float) -> TagBias:
    """Leans towards a verb at whichever place suits the tagger best."""
    options = [TagBias(place, ["VB"], points) for place in places]
    return max(options, key=lambda bias: tagger.tag([bias]).score)
