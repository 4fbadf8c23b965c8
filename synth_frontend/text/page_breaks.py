"""Finds the page number and running head that copying leaves in the middle of a sentence."""

from __future__ import annotations

from accentor.synth_frontend.text.incoming import Incoming
from accentor.synth_frontend.text.kinds.reading import is_cue, match, pattern

_REACH = 200
_FULL_LINE = 30  # characters; wrapping so wide leaves no number alone on the next line
_NUMBER = r"(?:[Pp]age |PAGE |p\. ?|Pg )?\d{1,4}(?: ?(?:of|/) ?\d{1,4})?"
_FOLIO = rf"(?:{_NUMBER}|[-–—] ?{_NUMBER} ?[-–—]|\[{_NUMBER}\]|[ivx]{{2,6}})"
_TITLE = r"[A-Z][A-Z\d .,:'’&-]{3,60}"
_GAP = (
    rf"\s*(?:{_TITLE}[\r\n]\s*)?(?P<folio>{_FOLIO}|\d{{1,4}} +{_TITLE}|{_TITLE} \d{{1,4}})"
    rf"[ \t]*[\r\n\f]\s*(?:{_TITLE}[\r\n]\s*|(?<=\f)[A-Z][^\r\n.]{{3,50}}[\r\n]\s*(?=[a-z]))?"
    r"(?=(?P<next>[^\W\d_]+))"
)
_FORM_FEED = r"\s*\f\s*(?=[a-z])"
_WORDS_GO_ON = r"(?<![A-Za-z])(?![Pp]age |Pg |of ?\d|p\.|[ivx]+\s)[A-Z]?[a-z]+[^a-z].."


def page_break_end(source: Incoming, start: int, end: int, at: int) -> int:
    """Where the sentence of the line from `start` to `end` goes on: at `at`, if no page ends."""
    last = source.before(end, 1)
    if not (last.islower() or last in ",;—"):
        return at
    head = source.ahead(at, 2)
    if head.isalpha() and head[1:].islower() and not match("Pa|pa|Pg|[ivx]{2}", head, 0):
        return at
    text = source.ahead(at, _REACH, f"(?s){_WORDS_GO_ON}")
    if pattern(r"\f[A-Z]").search(text):  # a running head may come first
        text = source.ahead(at, _REACH)
    if gap := match(_FORM_FEED, source.before(at, 1) + text, 0):
        return at + gap.end() - 1
    gap = match(_GAP, text, 0)
    if not gap:
        return at
    word = source.before(end, 20).split()[-1]
    if not (gap["next"].islower() or word[-1] == "," or is_cue("function-words", word)):
        return at
    is_set_off = pattern(r"\f|\n\s*\n").search(source.before(at, 1) + gap[0])
    may_count = gap["next"].endswith("s") and not is_cue("function-words", gap["next"])
    is_wrapped = not is_set_off and end - start < _FULL_LINE and may_count
    is_meant = (is_cue("linking", word) and end - start < _FULL_LINE) or is_cue("labels", word)
    return at if gap["folio"].isdigit() and (is_wrapped or is_meant) else at + gap.end()
