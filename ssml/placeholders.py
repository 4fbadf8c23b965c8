"""Finds a template's placeholders, which a program fills in after the SSML is written."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cache

from accentor.synth_frontend.context import Warn
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import Span
from accentor.synth_frontend.resources import read_word_lists
from accentor.synth_frontend.text.html_tags import read_html
from accentor.synth_frontend.text.incoming import Incoming
from accentor.synth_frontend.text.pieces import Lull, Piece, Run

_REACH = 300  # characters of one placeholder
_NO_BRACE = rf"[^{{}}]{{0,{_REACH}}}+"
_BRACES = rf"\{{{_NO_BRACE}(?:\{{{_NO_BRACE}(?:\{{{_NO_BRACE}\}}{_NO_BRACE})*+\}}{_NO_BRACE})*+\}}"
_LABEL = r"[^\W\d_] [\w'’./ -]{0,60}?"
_PRINTF = r"""(?: \(\w+\) | <\w+> | \d+\$ )? [-+#,']? \d* (?:\.\d+)? (?:ll?|[hz])?
    [sdfiuxXceg@] (?![A-Za-z]) (?! (?<=%\d[cdef]) \w )"""  # the last is not an address's %2f
_PLACEHOLDER = re.compile(
    rf"""(?x) {_BRACES}                                           # also {{{{a}}}}, and ICU's
    | <% [^<>]{{1,{_REACH}}} %> | \[% [^\[\]]{{1,{_REACH}}} %\]
    | < [A-Za-z]+ (?:_[A-Za-z\d]+)+ > | << {_LABEL} >>
    | (?<![\d%]) (?: %%? [A-Za-z_]\w+ %%? | % {_PRINTF} | (?<![\w/]) % L? [1-9] (?!\w) )
    | (?<![\w$]) \$ (?: \.? [A-Za-z_]\w* (?:[.-]\w+)* (?: \( [\w.:]+ \) )? | \( [\w.]+ \) )
    | \[\[ [\w. -]{{1,60}} \]\] | \*\| [\w:]{{1,60}} \|\* | @@ \w{{1,60}} @@
    | \[ (?: [A-Za-z]+ (?:_[A-Za-z\d]+)+ | (?: [A-Z][A-Za-z'’]++ [ /-]? ){{1,5}} ) \]
    # Prose has these marks too, so the label must name a gap.
    | \[ ({_LABEL}) \] | < ({_LABEL}) > | « ({_LABEL}) » | \(\( ({_LABEL}) \)\)
    | (?<![\w%]) % ({_LABEL}) (?<!\s) % | (?<!\w) __ ([A-Z_]{{2,60}}?) __"""
)
_LABEL_WORD = re.compile(r"[A-Z]+(?![a-z])|[A-Za-z][a-z]*")
_MOST_LABEL_WORDS = 5
_BLOCK_TAG = re.compile(  # of Jinja and Liquid, and of Mustache and Handlebars
    r"(?P<opens>\{%-? *(?:if|for|unless|case)\b|\{\{[#^]\w)|\{%-? *end(?:if|for|unless|case)|\{\{/"
)
_FIRST_CHARACTER = re.compile(r"[{<%$\[«]|\(\(")
_ANY_OPENING = re.compile(r"[{<%$\[«(*@_]")
_UNFINISHED = re.compile(
    r"(?<!\S)\S*?(?:\{|[<\[]%|\[\[|(?:[\[<«]|\(\(|(?<!\w)%)[\w'’./ -]{0,61}[>)]?\Z|\Z)"
)
_OPENING = "(\"'“‘"
_CLOSING = ".,;:!?…)\"'”’"
_DASHES = "—–"
_NUMERIC_FORMAT = re.compile(r"%(?:\(\w+\))?[\d.$+#,'-]*[lhz]*[dfiu]\b")
# By the first two characters, or the first: where a view that holds the whole placeholder can end.
_VIEW_ENDS = {
    "{": r"\}[^}]|\n",
    "[": r"\][^\]]|\n",
    "<%": r"%>|\n",
    "<": r">[^>]|\n",
    "*|": r"\|\*|\s",
    "__": r"[A-Z]__|[^A-Z_]",
}
_BEFORE_ATTRIBUTES = r"(?:[\])`]|(?m:^)#+ [^\n]*)\Z"  # pandoc's follow a span or a heading


def placeholder_at(source: Incoming, at: int) -> str:
    """The one that starts here, unless it is a link's text, or a mark of HTML or the like."""
    start = source.ahead(at, 2)
    if not (end := _VIEW_ENDS.get(start) or _VIEW_ENDS.get(start[0])):
        return ""
    text = source.ahead(at, _REACH, end)
    found = _PLACEHOLDER.match(text)
    if not (found and _names_gap(found)) or start in ("{\\", "{:"):
        return ""
    if start[0] == "<":
        return "" if read_html(source, at) else found[0]
    if start[0] == "[":
        return "" if text.startswith(("(", "["), found.end()) else found[0]
    may_be_attributes = re.match(r"\{(?:[#.=]|[\w-]+=)", text)
    is_attributes = may_be_attributes and re.search(_BEFORE_ATTRIBUTES, source.before(at, _REACH))
    return "" if is_attributes else found[0]


def placeholder_spans(text: str) -> list[Span]:
    """Each with what touches it, as in `{name}'s` or `${price}`, but not its punctuation."""
    spans: list[Span] = []
    for found in _placeholders(text):
        start, end = found.span()
        floor = spans[-1][1] if spans else 0
        while start > floor and _joins(text[start - 1]):
            start -= 1
        if spans and start <= floor and _joins(text[floor - 1]):
            start = spans.pop()[0]
        else:
            start = found.start() - len(text[start : found.start()].lstrip(_OPENING))
        end = max(end, floor)
        while end < len(text) and _joins(text[end]):
            end += 1
        spans.append((start, found.end() + len(text[found.end() : end].rstrip(_CLOSING))))
    return spans


def _placeholders(text: str) -> Iterator[re.Match[str]]:
    at = 0
    while found := _PLACEHOLDER.search(text, _first_opening(text, at)):
        at = found.start() + 1
        if _names_gap(found):
            at = found.end()
            yield found


def _names_gap(found: re.Match[str]) -> bool:
    if found.lastindex is None:
        return True
    label = found[found.lastindex]
    is_short = len(label.split()) <= _MOST_LABEL_WORDS
    return is_short and (_has_word("numbers", label) or _has_word("others", label))


def _has_word(kind: str, label: str) -> bool:
    return any(word.lower() in _label_words()[kind] for word in _LABEL_WORD.findall(label))


@cache
def _label_words() -> dict[str, frozenset[str]]:
    return read_word_lists(__file__, "placeholders.toml")


def warn_of_escapes(text: str, warn: Warn) -> None:
    """`text` is plain, and about to be written as XML."""
    if found := next((each for each in _placeholders(text) if re.search("[<>&]", each[0])), None):
        warn(f"a placeholder such as {found[0]:.40} has <, > or &, which SSML must escape")


def block_spans(text: str) -> Iterator[Span]:
    """What a template's outermost conditions and loops hold, with the tags that end them."""
    depth = start = 0
    for tag in _BLOCK_TAG.finditer(text):
        if tag["opens"]:
            start, depth = start if depth else tag.end(), depth + 1
        elif depth and not (depth := depth - 1):
            yield start, tag.end()


def _first_opening(text: str, start: int) -> int:
    """Before this place no placeholder starts. Most text has none, and this search is quick."""
    found = _ANY_OPENING.search(text, start)
    return found.start() if found else len(text)


def _joins(character: str) -> bool:
    return not character.isspace() and character not in _DASHES


def with_placeholders(pieces: Iterable[Piece], warn: Warn) -> Iterator[Piece]:
    """Makes each placeholder one word, which is planned as a name or a number would be."""
    held: Run | None = None  # the end of the text so far, where a placeholder may have begun
    for piece in pieces:
        if held and isinstance(piece, Lull) and _FIRST_CHARACTER.search(held.text):
            yield piece
            continue
        if held and isinstance(piece, Run) and _carries_on(held, piece):
            offsets = [*held.offsets[:-1], *piece.offsets]
            piece = replace(held, text=held.text + piece.text, offsets=offsets)
        elif held:
            yield from _divided(held, placeholder_spans(held.text), warn)
        held = None
        if not isinstance(piece, Run):
            yield piece
        elif piece.has_reading or piece.token:
            yield _authored(piece, warn)
        else:
            spans = placeholder_spans(piece.text)
            cut = _settled_end(piece.text, spans)
            yield from _divided(piece.cut(0, cut), [span for span in spans if span[1] <= cut], warn)
            held = piece.cut(cut, len(piece.text)) if cut < len(piece.text) else None
    if held:
        yield from _divided(held, placeholder_spans(held.text), warn)


def _carries_on(run: Run, following: Run) -> bool:
    is_alike = (run.pins, run.delivery) == (following.pins, following.delivery)
    return is_alike and not (following.token or following.has_reading)


def _settled_end(text: str, spans: list[Span]) -> int:
    """No later text can make a placeholder of what comes before this place."""
    masked, start = text, max(len(text) - _REACH, 0)
    for first, end in spans:
        masked = masked[:first] + "x" * (end - first) + masked[end:]
    last_space = masked.rfind(" ", start, _first_opening(masked, start))
    unfinished = _UNFINISHED.search(masked, max(start, last_space))
    return unfinished.start() if unfinished else len(text)


def _divided(run: Run, spans: Iterable[Span], warn: Warn) -> Iterator[Run]:
    done = 0
    for start, end in spans:
        if done < start:
            yield run.cut(done, start)
        if run.offsets[end] - run.offsets[start] == end - start:  # so its source had no escapes
            warn_of_escapes(run.text[start:end], warn)
        yield _standing_for(run.text[start:end], run.cut(start, done := end))
    if done < len(run.text):
        yield run.cut(done, len(run.text)) if done else run


def _authored(run: Run, warn: Warn) -> Run:
    text = run.alias or run.text
    if run.pins.exact or not any(_placeholders(text)):
        return run
    if run.say_as or run.pins.syllables:
        warn(f"the markup around the placeholder {text:.40} is lost: --annotate would keep it")
    return _standing_for(text, run)


def _standing_for(placeholder: str, run: Run) -> Run:
    pins = replace(run.pins, placeholder=placeholder, syllables=())
    is_number = _NUMERIC_FORMAT.search(placeholder) or _has_word("numbers", placeholder)
    return replace(run, pins=pins, alias="ten" if is_number else "Sam", say_as=None)
