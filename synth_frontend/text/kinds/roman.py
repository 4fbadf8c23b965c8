"""Roman numerals: ordinal after a monarch's name, and cardinal after words such as "Chapter"."""

from __future__ import annotations

import unicodedata

from accentor.synth_frontend.text.kinds.number_words import cardinal, in_pairs, ordinal
from accentor.synth_frontend.text.kinds.reading import (
    Part,
    Reading,
    Said,
    followed_by,
    is_cue,
    match,
    say,
    whole,
    word_after,
    words_before,
)
from accentor.synth_frontend.words.vocabulary import lemma

_VALID = r"(?=.)M{0,3}(?:C[MD]|D?C{0,3})(?:X[CL]|L?X{0,3})(?:I[XV]|V?I{0,3})$"
_NUMERAL = r"(?:[IVXL]{1,9}|[ivxl]{1,9})(?![\w'])"
_LINK = r"(?:[-–/]| [-–&] |,? (?:and|or|to|through) |, )"
_LINK_WORDS = {"-": "to", "–": "to", "&": "and", "/": ""}
_VALUES = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100, "D": 500, "M": 1000}
_OTHERWISE_USED = frozenset({"IV", "VI", "XI", "XX", "XXX"})
_SHORTEST_YEAR = 5  # letters: no word or usual acronym of this length is a valid numeral


def roman_value(numeral: str) -> int | None:
    numeral = unicodedata.normalize("NFKC", numeral).upper()
    if not match(_VALID, numeral, 0):
        return None
    values = [_VALUES[letter] for letter in numeral]
    return sum(-v if v < then else v for v, then in zip(values, [*values[1:], 0], strict=True))


def roman_numeral(text: str, at: int) -> Reading | None:
    found = match(
        r"(?:[IVXLCDM]{1,15}|[ivx]{1,7})(?!\w|'(?!s\b)\w|[&/]|(?<=\b.)\.[A-Za-z]|\.[A-Za-z]\w)",
        text,
        at,
    )
    if not found:
        return None
    before = [word.lstrip("([\"'") for word in ["", "", *words_before(text, at)][-2:]]
    if len(found[0]) == 1:
        words = _single_letter(text, at, before)
    else:
        words = _several_letters(text, at, found[0], before)
    return whole(found, words) if words else None


def numeral_series(text: str, at: int) -> Reading | None:
    """Rising numerals that share a label or a name: "Parts I and II", "pages xii-xiv"."""
    if not match(_NUMERAL + _LINK + _NUMERAL, text, at):
        return None
    before = [word.lstrip("([\"'") for word in ["", "", *words_before(text, at)][-2:]]
    label = before[-1].rstrip(".")
    is_labelled = _is_label(label)
    if not is_labelled and not _is_person(before):
        return None
    parts: Reading = []
    last = 0
    while found := match(f"({_LINK if parts else ''})({_NUMERAL})", text, at):
        value, link = roman_value(found[2]) or 0, found[1]
        if value <= last:
            break
        if "," in link:
            parts[-1] = parts[-1]._replace(words=followed_by(parts[-1].words, ","))
        if link:
            spoken = _LINK_WORDS.get(link.strip(), link.strip(", "))
            start, end = found.start(1) + (link[0] == " "), found.end(1) - (link[-1] == " ")
            parts.append(Part(start, end, say(spoken)))
        parts.append(Part(*found.span(2), cardinal(value) if is_labelled else _regnal(value)))
        last, at = value, found.end()
    return parts if len(parts) > 1 else None


def world_war(text: str, at: int) -> Reading | None:
    found = match(r"WW(II?|[12])\b", text, at)
    if not found:
        return None
    return whole(found, say("World War") + cardinal(roman_value(found[1]) or int(found[1])))


def unicode_numeral(text: str, at: int) -> Reading | None:
    found = match(r"[Ⅰ-ⅿ]{1,15}", text, at)
    if not found:
        return None
    value = roman_value(found[0])
    if not value:
        return [Part(at, at + 1, cardinal(roman_value(text[at]) or 0))]
    before = ["", "", *words_before(text, at)][-2:]
    return whole(found, _regnal(value) if _is_person(before) else cardinal(value))


def _several_letters(text: str, at: int, numeral: str, before: list[str]) -> list[Said]:
    value, previous = roman_value(numeral), before[-1]
    if not value:
        return []
    is_small = not numeral.upper().strip("IVX")
    label = previous.rstrip(".")
    is_chapter = (
        is_cue("divisions", label) and numeral[0] == "C" and numeral not in ("CD", "CM", "CC")
    )
    if _is_label(label) and (is_small or is_chapter or numeral[0] in "XL" or len(numeral) > 3):
        return cardinal(value) if numeral.isupper() or set(numeral) != {"x"} else []
    if not is_small:
        return (
            (in_pairs if value > 1000 else cardinal)(value)
            if len(numeral) >= _SHORTEST_YEAR
            else []
        )
    if numeral.isupper() and _is_person(before):
        return _regnal(value)
    is_listed = text.startswith((")", ". "), at + len(numeral)) and not previous.isalpha()
    follows_name = numeral.isupper() and previous.istitle() and not is_cue("starters", previous)
    is_plain = numeral.upper() not in _OTHERWISE_USED or text.strip(" -–—") == numeral != "XXX"
    return cardinal(value) if is_plain or is_listed or (follows_name and previous.isalpha()) else []


def _is_label(word: str) -> bool:
    """In the singular or the plural."""
    endings = (("s", ""), ("es", ""), ("ies", "y"), ("ices", "ix"))
    singulars = [word.removesuffix(end) + stem for end, stem in endings if word.endswith(end)]
    return any(is_cue("labels", each) for each in (word, *singulars))


def _single_letter(text: str, at: int, before: list[str]) -> list[Said]:
    """I, V or X, which are more often a pronoun or a letter."""
    (earlier, previous), following = before, word_after(text, at + 1)
    if text[at] not in "IVX":
        is_page = text[at] in "ivx" and previous.lower() in ("scene", "p.", "pp.")
        is_page = is_page or (text[at] == "v" and previous.lower() == "page")
        is_late = text[at] == "L" and previous in ("Chapter", "CHAPTER", "Bowl", "Psalm")
        return cardinal(_VALUES[text[at].upper()]) if is_page or is_late else []
    value = _VALUES[text[at]]
    if _is_labelled(value, previous, following) or _numbers_heading(text, at):
        return cardinal(value)
    if not (previous[:1].isupper() and is_cue("monarchs", previous)):
        return []
    if match(r"\. [A-Z]", text, at + 1) and not is_cue("starters", word_after(text, at + 2)):
        return []  # an initial: "Albert I. Jones"
    is_titled = is_cue("royal-titles", earlier) or earlier.lower() in ("of", "under", "by")
    is_subject = not earlier[-1:].isalpha() and not is_cue("after-pronoun", following)
    stands_alone = not following or is_cue("prepositions", following) or following == "and"
    return _regnal(value) if value > 1 or is_titled or is_subject or stands_alone else []


def _numbers_heading(text: str, at: int) -> bool:
    """As in "I. Introduction", where an initial would have a name after it."""
    title = match(r"\. ([A-Z][a-z]{5,}|The)\b", text, at + 1) if not text[:at].strip() else None
    stem = title[1].lower() if title else ""
    return stem == "the" or any(lemma(each) for each in (stem, stem.removesuffix("s")) if each)


def _is_labelled(value: int, previous: str, following: str) -> bool:
    """As in "Part I" and "Vol. V", but not "the part I like" or "Type X"."""
    label = previous.removesuffix(".") if is_cue("short-labels", previous) else previous
    if value > 1:
        return is_cue("divisions", label)
    if not is_cue("labels", label):
        return False
    if label[0].islower():
        return is_cue("after-numeral-one", following)
    return label == "War" or not is_cue("after-pronoun", following)


def _is_person(before: list[str]) -> bool:
    """A monarch, or a son with his father's name: "Henry Ford II"."""
    earlier, previous = before
    if not previous[:1].isupper() or not previous.isalpha():
        return False
    is_named = earlier[:1].isupper() and (
        is_cue("monarchs", earlier) or is_cue("royal-titles", earlier)
    )
    return is_cue("monarchs", previous) or is_named or bool(match(r"[A-Z]\.$", earlier, 0))


def _regnal(value: int) -> list[Said]:
    return say("the") + ordinal(cardinal(value))
