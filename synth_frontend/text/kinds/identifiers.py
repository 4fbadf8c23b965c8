"""Digits that name a thing and count nothing: codes, orders, the ends of card numbers."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.number_words import digits
from accentor.synth_frontend.text.kinds.reading import (
    Part,
    Reading,
    behind,
    is_cue,
    is_cue_near,
    match,
    say,
    whole,
    word_after,
    word_before,
    words_before,
)
from accentor.synth_frontend.text.kinds.telephone import digit_groups, is_cued
from accentor.synth_frontend.text.kinds.units import unit_after

_DIGITS = r"\d{3,18}(?![\w%]|[-.,:/]\d)"
_GROUPS = r"(?:\d{2,9}(?:-\d{2,9}){1,4}|\d{3,4}(?: \d{3,4}){1,5})(?![\w%]|[-.,:/]\d)"
_LAST_DIGITS = (
    r"(?i:\b(?:digits|last (?:four|4))(?: of(?: \w+){1,4})?(?: is| are| were|:)? ?:? )"
    r"|(?:[*•·]{2}|\(\.\.\.|\(…|\b[xX]{2,16})[- ]?"
)
_ENDING = r"(?i:\bend(?:ing|s|ed)(?: in| with)?:? )"
_SECRET = r"(?i:code|pin|otp|passcode|password)"
_NAMED_BEFORE = rf"\b{_SECRET} (?:for|to|from|you)(?: [\w-]+){{1,6}}(?: is|:) "
_NAMED_AFTER = (
    r" is (?:(?:your|my)(?: [\w-]+){0,4} (?i:number|id)|"
    rf"(?:your|my|the)(?: [\w-]+){{0,4}} {_SECRET})\b"
)
_LINKS = frozenset({"", "is", "was", "number", "no", "num", "id", "code", "reads", "be", "will"})


def identifier(text: str, at: int) -> Reading | None:
    """As in "call 911", "your PIN is 4821", "ending in 3021" and "order 48213"."""
    if (found := match(_GROUPS, text, at)) and not counts_something(text, found.end()):
        is_round = found[0].endswith("00")
        is_docket = match(r"\d\d-\d{5,}|(?:(?<=No\. )|(?<=#))\d\d-\d{4}", text, at)
        is_named = is_docket or (_is_named(text, at) and len(found[0]) > 6)
        if not is_round and (is_named or is_cued(text, at)):
            return None if _is_year(found[0][:4]) else digit_groups(text, *found.span())
    found = match(_DIGITS, text, at)
    if not found or counts_something(text, found.end()):
        return None
    is_sure = is_cued(text, at) or match(_NAMED_AFTER, text, found.end())
    is_sure = is_sure or behind(_NAMED_BEFORE, text, at)
    if is_sure or _ends_longer_number(text, *found.span()) or _looks_like_one(text, *found.span()):
        return digit_groups(text, *found.span())
    return None


def counts_something(text: str, end: int) -> bool:
    following = word_after(text, end)
    is_plural = following.islower() and following.endswith("s")
    if is_plural and not is_cue("function-words", following):
        return not is_cue("after-identifiers", following)
    if is_cue("always-counted", following) or is_cue("after-differences", following):
        return True
    return bool(following and unit_after(text, end))


def _is_year(number: str) -> bool:
    return len(number) == 4 and "1900" <= number < "2100"


def _ends_longer_number(text: str, start: int, end: int) -> bool:
    if behind(_ENDING, text, start):
        is_doubtful = match(r"(?:1\d|20)\d\d|\d{3}\b", text, start)  # "the war ended in 1945"
        return not is_doubtful or is_cue_near("accounts", text, start, end)
    return end - start <= 4 and bool(behind(_LAST_DIGITS, text, start))


def _is_named(text: str, at: int) -> bool:
    """After a noun that has numbers for names, and perhaps "number is"."""
    before = [word.strip("().:#").lower() for word in words_before(text, at)[-5:]]
    while before and before[-1] in _LINKS:
        before.pop()
    return bool(before) and is_cue("identified", before[-1])


def _looks_like_one(text: str, start: int, end: int) -> bool:
    """A weaker cue is enough for digits that are neither a round number nor a year."""
    number = text[start:end]
    if behind(r"\b(?:number|ID)(?: is| was|:) ", text, start) and _is_named(text, start):
        return len(number) > 3
    if len(number) < 4 or _is_year(number) or number.endswith("000" if len(number) > 4 else "00"):
        return False
    if is_cue("accounts", word_before(text, start)):
        return True
    if _is_named(text, start):
        return not behind(r"\b(?:this|that|which|any) case,? ", text, start)
    if behind(
        r"(?i:\b(?:enter|type|use|input|reply|with|to|(?:key|type|punch|put) in)):? ", text, start
    ):
        is_typed = len(number) > 5 and not behind("(?:to|with) ", text, start)
        is_typed = is_typed or bool(behind(r"(?i:key|punch) in ", text, start))
        return is_typed or is_cue_near("signing-in", text, start, end)
    return len(number) > 4 and bool(behind(r"#|\b[A-Za-z]+-|\d-\d+-|[A-Z]-\d+-", text, start))


def masked_number(text: str, at: int) -> Reading | None:
    """The letters that hide most of a card's number: "XXXX-1234"."""
    found = match(r"(?:(?:[xX]{2,16}[- ]?){1,4}|x)(\d{3,4})\b", text, at)
    if not found or (found.start(1) == at + 1 and not is_cue_near("accounts", text, *found.span())):
        return None
    lead = [] if behind(_ENDING, text, at) else say("ending in")
    return [Part(at, found.start(1), lead), Part(*found.span(1), digits(found[1]))]


def star_code(text: str, at: int) -> Reading | None:
    """What is dialled: "*67", "*#06#"."""
    found = match(
        r"(?<![^ (\"])(?:\*[\d*#]{0,12}[\d#]|#\d{1,4}#|[*#](?![^ .,]))(?![\w*%])", text, at
    )
    if not found or not ((found[0].endswith("#") and len(found[0]) > 2) or _is_dialled(text, at)):
        return None
    names = {"*": say("star"), "#": say("pound")}
    return whole(found, [word for key in found[0] for word in names.get(key) or digits(key)])


def _is_dialled(text: str, at: int) -> bool:
    is_feature = match(r"\*(?:6[79]|7[0-3]|82|86|611|228)\b", text, at) and not behind(
        r"[\d)] ", text, at
    )
    return bool(is_feature) or any(is_cue("dialling", word) for word in words_before(text, at)[-2:])
