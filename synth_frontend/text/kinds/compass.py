"""Points of the compass, in addresses, routes, forecasts and the names of regions."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.codes import code_words
from accentor.synth_frontend.text.kinds.reading import (
    Part,
    Reading,
    behind,
    is_cue,
    match,
    say,
    word_after,
    word_before,
    words_before,
)
from accentor.synth_frontend.text.kinds.streets import street_at, street_ends_at

_NAMES = {"N": "north", "S": "south", "E": "east", "W": "west"}
_POINT = r"(?:NN[EW]|SS[EW]|E[NS]E|W[NS]W|[NS]\.?[EW]|[NSEW])(?![\w&'/+#]|-[a-z]|\.\w)"
_ROAD = r"\b(?:(?:I|US|SR|CR|[A-Z]{2})-|(?:US|SR|Route|Rte?\.?|Hwy\.?|Highway|Interstate|I) )"
_BEFORE_STREET = (
    r"\b(?:at|to) \d{2,5} |\b(?i:continue|stay|left|right|merge|exit|live[sd]?) (?:on|at) "
)
_DISTANCE = r"(?:\b(?:miles?|mi|km|kilomet(?:er|re)s?|met(?:er|re)s|blocks?|feet)|\dkm|\dmi)\.? "


def direction_name(letters: str) -> str:
    """*NW* is one word, and *NNW* two."""
    names = [_NAMES[letter] for letter in letters if letter != "."]
    return f"{' '.join(names[:-2])} {''.join(names[-2:])}".strip()


def compass_point(text: str, at: int) -> Reading | None:
    found = match(_POINT, text, at) if text[at] in _NAMES else None
    if not found:
        return None
    end, name = found.end(), direction_name(found[0])
    past_dot = end + text.startswith(".", end)
    if _leads_place(text, at, past_dot):
        return [Part(at, past_dot, say(name.title()), leads_on=True)]
    if _follows_street(text, at, end):
        return [Part(at, past_dot if "." in found[0] else end, say(name.title()))]
    return [Part(at, end, say(name))] if _is_bearing(text, at, end) else None


def _leads_place(text: str, start: int, end: int) -> bool:
    """As in "N Main St", "onto W Broadway" and "S. Korea", but not "Robert E. Lee Blvd"."""
    previous, following = word_before(text, start), word_after(text, end)
    if previous.isalpha() and previous.istitle() and not is_cue("starters", previous):
        return is_cue("headings", previous) and street_at(text, end)
    if behind(r"\b[A-Z]\. ", text, start):
        return False
    if street_at(text, end) or (following.istitle() and is_cue("regions", following)):
        return True
    leads_name = following.istitle() and not is_cue("starters", following)
    is_placed = previous in ("onto", "along") or behind(_BEFORE_STREET, text, start)
    is_region = end - start > 1 and text[end - 1] != "." and previous in ("in", "across", "over")
    return bool(leads_name and (is_placed or is_region))


def _follows_street(text: str, start: int, end: int) -> bool:
    """As in "K St. NW". A letter there may also start the next sentence, as an initial."""
    if end - start > 1:
        return street_ends_at(text, start - 1 - text.endswith(", ", 0, start))
    return street_ends_at(text, start - 1) and not match(r"\. [A-Z]", text, end)


def _is_bearing(text: str, start: int, end: int) -> bool:
    """As in "winds SW", "40 miles SE of Miami" and "head N"."""
    before = [word.strip(":,") for word in words_before(text, start)[-4:]]
    following, is_letter = word_after(text, end), end - start == 1
    if behind(r"\b[Tt]he [MA]\d{1,3} ", text, start) and not following.istitle():  # a British road
        return True
    if behind(_DISTANCE, text, start) or is_cue("winds", following):
        return not (before and before[-1][-1:].isdigit() and is_letter)
    if behind(r"\b[NSEW]{1,2}-", text, start) and not is_letter:  # "E-SE"
        return True
    if before and is_cue("headings", before[-1]):
        return not is_letter or not match(r"\.? [A-Z]| (?:[a-z]+s|times)\b(?<!towards)", text, end)
    if any(is_cue("winds", word) for word in before):
        return not (before[-1][-1:].isdigit() and is_letter)
    if is_letter:
        return following == "of" and bool(before) and is_cue("before-bearings", before[-1])
    is_placed = following == "of" or behind(r"\b(?:to|from|towards?) the ", text, start)
    is_in_forecast = end - start == 3 and match(r" (?:at )?\d", text, end)
    return bool(is_in_forecast or is_placed or is_cue("sides", following))


def road_and_direction(text: str, at: int) -> Reading | None:
    """The number and the direction of "I-95 N" and "US-101 SB"."""
    found = match(r"(\d{1,3}) ?([NSEW])(B?)(?![\w'])", text, at)
    if not found or not (behind(_ROAD, text, at) or behind(r"\b(?:onto|take|Take) ", text, at)):
        return None
    name = _NAMES[found[2]] + ("bound" if found[3] else "")
    return [
        Part(*found.span(1), code_words(found[1])),
        Part(found.start(2), found.end(), say(name)),
    ]
