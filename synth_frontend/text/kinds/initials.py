"""Letters that are said by name: initials, U.S.A., vitamin A."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.reading import (
    LETTER,
    Part,
    Reading,
    behind,
    is_cue,
    is_cue_near,
    match,
    say,
    spell,
    whole,
    word_after,
    word_before,
)

_DOTTED = r"[A-Za-z](?:\.[A-Za-z](?![^\W\d])){1,12}\.?(?<!\.\.)"
_COUNTED = (
    r"\b(?:(?i:straight|all|two|three|four|five|six|more|mostly|your|both)|[B-Z]s(?:,| and| or)) "
)
_LONE = rf".(?![{LETTER}]|'(?!s\b)[{LETTER}])"


def dotted_letters(text: str, at: int) -> Reading | None:
    found = match(_DOTTED, text, at)
    return whole(found, spell(found[0])) if found else None


def letter(text: str, at: int) -> Reading | None:
    if not match(_LONE, text, at) or not _is_letter(text, at):
        return None
    if not text[at].isascii() and not text.startswith(".", at + 1):
        return None  # a foreign word, as in "à la carte"
    is_drive = match(r"[C-H]: ", text, at) and is_cue_near("disks", text, at, at + 2)
    end = at + 1 + (_is_initial(text, at) or bool(is_drive and word_before(text, at)))
    return [Part(at, end, spell(text[at]))]


def _is_initial(text: str, at: int) -> bool:
    """Whether a dot follows that is the letter's own. In "vitamin C." it is not."""
    if not text[at].isupper() or not match(r"\.(?!\.)", text, at + 1):
        return False
    if behind(r"\b[A-Z],? (?:and|or|to) ", text, at):  # "A or B."
        return False
    previous = word_before(text, at)
    return not (is_cue("lettered", previous) or is_cue("labels", previous))


def _is_letter(text: str, at: int) -> bool:
    """Only "a" and "I", in either case, may be words."""
    if text[at] not in "aAIi" or match(r"&|/(?!an\b)", text, at + 1) or behind(r"\w&", text, at):
        return True
    if match(r"(?<=\b[A-Z] ). [A-Z]\b(?!')", text, at):  # a word spelled out: "S C I S"
        return True
    if match(r"""(?<=')a'(?!\w)|(?<=")a\"""", text, at):
        return True
    if match(r"(?<![\w-])(?:a[-–][b-z]|A[-–][B-Z])(?![a-z'])(?!-[a-z]{2})", text, at):  # "a-z"
        return True
    if text[at] == "I":
        previous = word_before(text, at)
        is_initial = text.startswith(".", at + 1) and (not previous or previous[0].isupper())
        return is_initial or bool(match(r"-\d", text, at + 1))
    if match(r"'s|[+=)|²³ⁿₖₙᵢ₀-₉]|_(?:\d|[a-z]\b)| [-+*/=<>] ", text, at + 1) or behind(
        r"\b\w/", text, at
    ):
        return True
    if text[at] == "A":
        return _is_letter_a(text, at)
    return text[at] == "a" and bool(match(r"[.,;:?!](?!\.)|$", text, at + 1))


def _is_letter_a(text: str, at: int) -> bool:
    """The article has a noun after it, and a capital only at a sentence's start or in a title."""
    previous, following = word_before(text, at), word_after(text, at + 1)
    if not following:
        return not match(r""" [\d$£€"'(]""", text, at + 1)
    if is_cue("lettered", previous) or is_cue("labels", previous):
        return True
    is_inside = previous.isalpha() and previous.islower() and following.islower()
    return is_inside or following in ("and", "or", "is", "to", "of", "in", "was", "has")


def letter_plural(text: str, at: int) -> Reading | None:
    """As in "Ps and Qs". "As", "Is" and "Us" need a word that counts them."""
    found = match(r"([A-Z]|p(?=s and qs)|(?<=ps and )q)s(?![\w'])(?!\.? ?\d)", text, at)
    if not found:
        return None
    is_counted = behind(_COUNTED, text, at) or match(r"(?:,| and| or) [B-HJ-Z]s\b", text, at + 2)
    is_counted = is_counted or match(
        r"(?<=[a-z] As)(?: (?:in|on|this|and)\b|[.,])|(?<=&As)", text, at + 2
    )
    if found[1] in "AIUM" and not is_counted:
        return None
    if found[0] == "Vs" and match(r"\.? [A-Z]", text, at + 2) and not is_counted:  # versus
        return None
    if found[1] == "M" and word_after(text, at + 2 + text.startswith(".", at + 2)).istitle():
        return None
    return whole(found, say(f"{found[1].upper()}'s"))


def joined_initials(text: str, at: int) -> Reading | None:
    """The letters before the sign in "AT&T" and "pg&e"."""
    found = match(r"[A-Z]{2,3}(?=&[A-Z])|[a-z]{2}(?=&[a-z]\b)", text, at)
    return whole(found, spell(found[0])) if found else None
