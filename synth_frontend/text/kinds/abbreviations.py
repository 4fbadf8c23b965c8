"""Abbreviations. `data/abbreviations.tsv` says where each may stand."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.reading import (
    Part,
    Reading,
    behind,
    followed_by,
    is_cue,
    match,
    say,
    table,
    word_after,
    word_before,
)
from accentor.synth_frontend.text.kinds.streets import ends_street_name, is_placed
from accentor.synth_frontend.words.vocabulary import lemma

_CANDIDATES = (
    r"[A-Za-z]{1,2}(?:\.[A-Za-z]{1,2}){1,2}\b"
    r"|(?<!-)[A-Za-z]/[A-Za-z]?(?![\w/])|w/out|N[°º]|[QYqy]-[Oo]-[QYqy]\b",
    r"[A-Za-z]{1,4}'[a-z]{1,2}\b|[XxBbTt]-[a-z]{3,6}\b|[a-z]{0,2}[248][a-z]{0,5}(?![\w'-]|\.\w)",
    r"[A-Za-z]{1,8}(?!\w|-[a-z]|'(?!s\b)\w)",
)
_NUMBER = r" ?[#(]?\d| [IVX]+\b(?<! I)| [ivx]{2,7}\b| [iI][-–][ivxIVX]| [A-Z]-?\d"
_YEAR = r" ?(?:c\. ?)?\d{3,4}\b(?! [a-z]+s\b)"
_BEFORE_CODE = r"[-./_:#\d]|\b(?i:to|on|at|row|cell|the|an?) "
_BEFORE_PERIOD = r"\b(?i:per|an?|each|every|next|last|this|half|one) "
_LEADING = ("title", "rank", "number", "dotted-number", "year", "dated", "before-of", "link")


def abbreviation(text: str, at: int) -> Reading | None:
    for candidate in _CANDIDATES:
        found = match(candidate, text, at)
        senses = table("abbreviations").get(found[0].lower()) if found else None
        if not found or not senses:
            continue
        end = found.end() + bool(match(r"\.(?!\.)", text, found.end()))
        if "." in found[0] and match(r"(?<=\.)'?s\b", text, end):  # "Ph.D.s"
            return [Part(at, text.index("s", end) + 1, say(senses[1].removesuffix("'s") + "'s"))]
        for use, spoken in zip(senses[::2], senses[1::2], strict=True):
            if _fits(use, found[0], text, at, end):
                words = say(found[0] if spoken == "=" else _cased(spoken.rstrip(","), found[0]))
                if spoken.endswith(",") and match(r" [^-–—,:;]", text, end):
                    words = followed_by(words, ",")  # or "that is" would join the clause
                return [Part(at, end, words, leads_on=use in _LEADING and _leads_on(text, at, end))]
    return None


def _fits(use: str, written: str, text: str, start: int, end: int) -> bool:
    has_dot = text[end - 1] == "."
    is_in_capitals = written.isupper() and len(written) > 1 and written.isalpha()
    if is_in_capitals and not _is_on_envelope(use, text, start, end):
        is_zone = behind(r"\d ?[AP]M ", text, start)
        if (
            is_zone
            or not has_dot
            or (use not in ("title", "link") and not _is_shouted(text, start))
        ):
            return written == "XMAS"  # others are more likely initials: "MS", "in CO."
        if use == "title" and not word_after(text, end).isupper():
            return False
    following = word_after(text, end)
    if is_cue("not-abbreviated", f"{written}_{following}"):
        return False
    leads_name = written[0].isupper() and following[:1].isupper()
    match use:
        case "title":
            if written in ("dr", "st", "mt", "prof"):
                return following[:1].isupper() and not _is_common_word(following)
            return (
                leads_name or (has_dot and written[0].isupper()) or written.lower() in ("mr", "mrs")
            )
        case "place":
            return leads_name and is_cue("forts", following)
        case "example":
            return written.islower() and bool(match(r"(?<=\()[a-z]+[:,.] ", text, start))
        case "chat":
            return written.islower() and not behind(_BEFORE_CODE, text, start)
        case "lower":
            is_in_code = behind("[-./_:]", text, start) or match(
                r"\w+(?:[-/_:(]|\.\w)", text, start
            )
            return not (written.isupper() or is_in_code)
        case "priced":
            return bool(behind(r"[$£€][\d.,]+ |\d[¢p] ", text, start))
        case "after-ordinal":
            return has_dot and bool(behind(r"\d(?:st|nd|rd|th)[ -]", text, start))
        case "period":
            return written.islower() and bool(behind(_BEFORE_PERIOD, text, start))
        case "rank":
            is_marked = has_dot or _is_surname_or_rank(following)
            return leads_name and is_marked and not _is_common_word(following)
        case "street":
            may_be_command = written.islower() and written not in ("st", "rd", "dr")  # "Run ln"
            return ends_street_name(text, start, end) and (
                not may_be_command or is_placed(text, start)
            )
        case "placed-street":
            return ends_street_name(text, start, end) and is_placed(text, start)
        case "state":
            return (
                has_dot
                and written[0].isupper()
                and bool(behind(r"[A-Z][A-Za-z]+(?:, | \()|[DRI]-", text, start))
            )
        case "number":
            return bool(match(_NUMBER, text, end) or match(r"(?<=\.) I\b", text, end))
        case "dotted-number":
            is_word = written in "PC" or behind(r"\b(?:said|says|say|or|is|was) ", text, start)
            return has_dot and bool(match(_NUMBER, text, end)) and not (is_word and written != "No")
        case "ranking":
            return written == "No" and not has_dot and _is_rank(text, start, end)
        case "year":
            return has_dot and written.islower() and bool(match(_YEAR, text, end))
        case "firm":
            ends_name = following.islower() or following == "Inc"
            return written.istitle() and ends_name and bool(behind(r"(?:[A-Z]\w+|&) ", text, start))
        case "dated":
            return has_dot and bool(match(_YEAR, text, end))
        case "before-of":
            return has_dot and following == "of"
        case "name":
            return has_dot and (written[0].isupper() or bool(behind("(?:and|&) ", text, start)))
        case "dotted":
            return has_dot and not match(r" [A-Z]|$", text, end)
        case "link":
            return len(written) > 1 or (has_dot and written.islower() and following[:1].isupper())
    return True


def _is_rank(text: str, start: int, end: int) -> bool:
    """As in "the No 1 seed", but not "No 2 people agree", nor "vote No 3 times"."""
    number = match(r" \d{1,4}(?:'?s)?\b(?![-/:%]|[.,]\d)", text, end)
    if not number:
        return False
    previous, following = word_before(text, start), word_after(text, number.end())
    if is_cue("before-ranks", previous) or is_cue("ranked", following):
        return True
    is_inside = previous.isalpha() and not is_cue("always-counted", following)
    return is_inside or (not previous and following in ("is", "was", "has", "said"))


def _is_on_envelope(use: str, text: str, start: int, end: int) -> bool:
    """On an envelope, all is in capitals: "123 MAIN ST APT 4B"."""
    is_addressed = behind(r"\b\d{1,5} (?:[A-Z\d]+\.?,? ){1,5}", text, start)
    return (
        use in ("street", "always", "number")
        and bool(is_addressed)
        and is_cue("postal", text[start:end].rstrip("."))
    )


def _is_surname_or_rank(word: str) -> bool:
    """As in "Lt Col Vann" and "Maj Gen Ray", but not "Gen Z" or "Rep Range"."""
    is_rank = "rank" in table("abbreviations").get(word.lower(), [])
    return word.istitle() and len(word) > 2 and (is_rank or not lemma(word.lower()))


def _is_common_word(word: str) -> bool:
    return is_cue("starters", word) and word.lower() not in table("abbreviations")


def _is_shouted(text: str, start: int) -> bool:
    return bool(behind(r"[A-Z]{2},? ", text, start))


def _leads_on(text: str, start: int, end: int) -> bool:
    """Not at the end of a quotation, nor as a noun: "I saw the Dr. She was kind."."""
    if _is_common_word(word_after(text, end)) and behind(r"\b(?:a|the|my|your) ", text, start):
        return False
    return bool(match(r""" ?[^ "')\]]| ["']""", text, end))


def _cased(spoken: str, written: str) -> str:
    return spoken[0].upper() + spoken[1:] if written[0].isupper() else spoken
