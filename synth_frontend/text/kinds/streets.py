"""Knows the name of a street by its last word."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.reading import behind, is_cue, match, word_after

_NAME = r"(?:[A-Z][A-Za-z']{0,20}\.?|\d{1,3}(?:st|nd|rd|th))"
_LAST_NAME = r"(?:\b([A-Z][A-Za-z']*)|\d(?:st|nd|rd|th)) "
_PLACED_NAME = (
    r"(?:\d|\b(?:on|onto|along|down|off|[NSEW]\.?)) (?:[A-Z][A-Za-z']* ){1,3}|\d[a-z]{2} "
)


def street_at(text: str, at: int) -> bool:
    """Whether a space and a street's name follow: " Main St", " 5th Avenue", " Broadway"."""
    found = match(rf"(?: {_NAME}){{1,5}}", text, at)
    if not found:
        return False
    first, *rest = (word.rstrip(".") for word in found[0].split())
    if is_cue("function-words", first) and len(first) > 1:
        return False
    return first == "Broadway" or any(is_cue("streets", word) for word in rest)


def street_ends_at(text: str, at: int) -> bool:
    found = behind(rf"{_NAME} ([A-Z][a-z]+)\.?", text, max(at, 0))
    return found is not None and is_cue("streets", found[1])


def ends_street_name(text: str, start: int, end: int) -> bool:
    """Whether the "St." or "Dr." here is "Street" or "Drive", and not "Saint" or "Doctor"."""
    name = behind(_LAST_NAME, text, start)
    if not name or is_cue("starters", name[1] or ""):
        return False
    following = word_after(text, end)
    if not following.istitle() or len(following) == 1 or is_cue("starters", following):
        return not (len(following) == 1 and following not in "NSEWIA" and following.isupper())
    if is_cue("after-streets", following) or is_cue("well-known-streets", name[1] or ""):
        return True
    if is_cue("saints", following) or is_cue("before-saints", name[1] or ""):
        return False
    return is_placed(text, start)


def is_placed(text: str, at: int) -> bool:
    """Whether the name that ends here follows a house number, or a word such as "onto"."""
    return bool(behind(_PLACED_NAME, text, at))
