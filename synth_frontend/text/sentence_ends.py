"""Decides whether a dot, or other closing punctuation, ends its sentence."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.text.kinds.reading import (
    behind,
    is_calendar_word,
    is_cue,
    match,
    pattern,
    word_after,
    word_before,
)

_NEXT = (
    r"""(?P<closers>[)\]"']{0,4})(?P<space> ?)(?P<openers>[(\["'¿¡ ]{0,4})"""
    r"(?P<word>\w{1,40}|.?)(?P<dot>\.?)"
)
_REPORT = r"""["'] (?:[A-Z]\w{0,20}\.? ){1,3}(\w{1,12})\b(?!,? ["'])"""
_PICTURE = "[\\u2600-\\u2767\\U0001f300-\\U0001faff]"
_LONGEST_ABBREVIATION = 4  # letters, for one that no table lists
_LONGEST_SECTION = 12  # characters in "10.2.1"
_LONGEST_OPENING = 6  # words in "At 5:45 a.m."


def punctuation_ends_sentence(text: str, start: int, end: int, mark: str) -> bool:
    following = match(_NEXT, text, end)
    assert following
    word = following["word"]
    if not word:
        return True
    if word in ",;:" or (word in "—–" and following["closers"]):
        return False
    if mark == "…":
        return _ellipsis_ends_sentence(text[start:end], word)
    if following["closers"]:
        return not word[0].islower() and (mark == "." or not _reports_speech(text, end))
    if text[end].isdigit() and (mark == "." or text[start - 1] == " "):  # "2.0-beta.1", "?1"
        return False
    if mark == "." and (match(r"[a-z]{1,3}\b", text, end) or _is_section_number(text, start)):
        return text[end].islower() and is_cue("starters", word)
    previous = word_before(text, start)
    if mark == "!" and is_cue("exclaimed-names", previous) and previous[0].isupper():
        return _starts_sentence(word)
    if not word[0].islower() or mark != ".":
        return True
    return len(previous) > _LONGEST_ABBREVIATION or is_cue("starters", word)


def abbreviation_ends_sentence(text: str, end: int, opening: Sequence[str]) -> bool:
    """`opening` holds the first words of the sentence so far."""
    following = match(_NEXT, text, end)
    assert following
    word = following["word"]
    if not word:
        return True
    if not word[0].isupper() or (len(word) == 1 and following["dot"]):
        return False
    if following["closers"] or text.endswith("etc.", 0, end):
        return not following["closers"].startswith(")") or _starts_sentence(word)
    if len(opening) <= _LONGEST_OPENING and is_cue("prepositions", opening[0]):
        return False
    if _starts_sentence(word):
        return not (len(word) > 1 and word.isupper() and is_cue("prepositions", word))  # shouted
    return _closes_phrase(text, end, word) and not _is_only_a_name(opening)


def picture_ends_sentence(text: str, start: int, end: int) -> bool:
    """A silent emoji or emoticon stands for a full stop: *It is down 😢 Try again later*."""
    following = word_after(text, end)
    if not (following and match(f"[:;]|{_PICTURE}", text, start) and _starts_sentence(following)):
        return False
    return bool(behind(rf"\w(?: |{_PICTURE}){{0,12}}", text, start))


def _is_section_number(text: str, end: int) -> bool:
    return end < _LONGEST_SECTION and bool(pattern(r" ?\d+(?:\.\d+)+").fullmatch(text, 0, end))


def _closes_phrase(text: str, end: int, following: str) -> bool:
    """Nothing is named by "9 a.m. Tom" or "Inc. Sales", as it is by "U.S. Senate"."""
    written = behind(r"(?<![A-Za-z.])[A-Za-z.]+", text, end)
    return (
        bool(written and is_cue("closing-abbreviations", written[0]))
        and following.istitle()
        and not is_cue("after-closing-abbreviations", following)
        and not is_calendar_word(following)
    )


def _is_only_a_name(opening: Sequence[str]) -> bool:
    return all(is_cue("function-words", word) or not word[:1].islower() for word in opening)


def _starts_sentence(word: str) -> bool:
    """A capital on a word that is no name."""
    return word[0].isupper() and is_cue("starters", word)


def _ellipsis_ends_sentence(written: str, word: str) -> bool:
    if written.startswith("[") or not word[0].isupper():
        return False
    has_full_stop = written == ".." or written.count(".") + 3 * written.count("…") > 3
    return has_full_stop or (word != "I" and _starts_sentence(word))


def _reports_speech(text: str, end: int) -> bool:
    """As in: "Is it?" Tom asked."""
    report = match(_REPORT, text, end)
    if not report or not is_cue("speech-verbs", report[1]):
        return False
    subject = report[0].split()[1]
    return subject in ("I", "Mr.", "Mrs.", "Ms.", "Dr.") or not is_cue("starters", subject)
