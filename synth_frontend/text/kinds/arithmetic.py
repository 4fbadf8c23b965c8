"""Signs that are operators only in a sum: the hyphen, the letter x, the slash and the "!"."""

from __future__ import annotations

from accentor.synth_frontend.text.kinds.number_words import integer
from accentor.synth_frontend.text.kinds.reading import (
    Part,
    Reading,
    behind,
    is_cue,
    is_cue_near,
    match,
    say,
    spell,
    whole,
    word_before,
)

_TERM = r"\(*-?(?:[$£€]?\d{1,18}(?:[.,]\d{1,9}){0,4}(?:%|[a-z]{0,2})|[a-z]x|[a-zA-Z])[²³]?\)*"
_STEP = r" ?[-–+*×x/÷^] ?"
_TERM_BEHIND = r"(?:\d[a-z%]{0,2}|(?<![\w'])(?:[a-z]x|[a-zA-Z])|\))[²³]? ?"
_TERMS = rf"{_TERM}(?:{_STEP}{_TERM}){{0,8}}"
_SUM_AHEAD = rf" ?{_TERMS}(?: ?[=≈]| [+*×÷] |\+\w| equals?\b| is -?\d+\b(?!%|[,.]\d| \w+s\b))"
_SUM_BEHIND = rf"(?<![\w']){_TERM}(?: ?[=^×÷] ?| [+*] |\+)-?{_TERMS} ?"
_QUESTION = (
    r"(?i:\b(?:what(?:'s| is)?|how much is|calculate|compute|solve|evaluate|simplify|work out"
    r"|subtract|find|(?:answer|result|value) (?:to|of))):? "
    rf"{_TERMS} ?"
)
_LAST_TERMS = (
    rf" ?{_TERMS}(?:[?.!,](?!\d)|$| (?:is|in (?:base|binary|hex|decimal)|equals?|using|please)\b)"
)
_WORD_EQUATION = r"[A-Za-z] = [A-Za-z]+(?: [A-Za-z]+)? "  # "profit = revenue - cost"
_WORD_LAST = r" [A-Za-z]+(?: [A-Za-z]+)?(?:[.,)]|$| [-+*/×] )"
_ONE_AS_A_VALUE = r"(?:\b(?:is|as|[Uu]se|by|equals)|=) 1 "  # "use 1 - cosine distance"
_BARE_NUMBER = r"(?<![^ (])(?!(?:1[5-9]|20)\d\d )([1-9]\d{1,8}) "
_NUMBER_ALONE = r" ([1-9]\d{0,8})(?:[.,?)](?!\d)|$| (?:leaves|gives|makes|is|to get)\b)"
_LARGEST_SCORE_OR_HOUR = 24
_VARIABLE_BEHIND = r"(?:\d[xyzn]|\d[ab](?= $)|(?<![\w'.-])(?:[b-z]|[xyz]\d))[²³]? ?|[²³] ?"


def is_in_sum(text: str, at: int) -> bool:
    """Whether the sign here stands between the terms of an equation, or of a question."""
    if not behind(_TERM_BEHIND, text, at) or not match(rf" ?{_TERM}(?![\w'])", text, at + 1):
        return False
    if match(_SUM_AHEAD, text, at + 1) or behind(_SUM_BEHIND, text, at):
        return True
    return bool(behind(_QUESTION, text, at) and match(_LAST_TERMS, text, at + 1))


def subtraction(text: str, at: int) -> Reading | None:
    """As in "7 - 2 = 5", "What is 100 - 37?", "2x - 1" and "n-1"."""
    if not match(r"(?<= ). [-\w($£€]|(?<! ).[\w($£€]", text, at):
        return None
    if text[at - 1] == " ":
        is_algebra = match(r" (?:\d{1,9}(?:\.\d+)?[yznb]?|[b-z]\d?)(?![\w'%])", text, at + 1)
    else:
        is_algebra = match(r"(?<=[ijnkx]-|[yz²³]-)\d{1,3}(?![\w%-])", text, at + 1)
    in_words = match(_WORD_LAST, text, at + 1) and behind(_WORD_EQUATION, text, at)
    if (is_algebra and behind(_VARIABLE_BEHIND, text, at)) or in_words or is_in_sum(text, at):
        return [Part(at, at + 1, say("minus"))]
    is_complement = match(r" [a-z]{3}", text, at + 1) and behind(_ONE_AS_A_VALUE, text, at)
    return [Part(at, at + 1, say("minus"))] if is_complement or _is_falling_pair(text, at) else None


def _is_falling_pair(text: str, at: int) -> bool:
    """A range rises, so "100 - 37" is none. Nor may it be a score, or short for "1990 - 1995"."""
    first, second = behind(_BARE_NUMBER, text, at), match(_NUMBER_ALONE, text, at + 1)
    if not first or not second or int(first[1]) <= max(int(second[1]), _LARGEST_SCORE_OR_HOUR):
        return False
    is_shortened = len(first[1]) > len(second[1]) and first[1][-len(second[1]) :] < second[1]
    if is_shortened and not first[1].endswith("00"):
        return False
    previous = word_before(text, first.start())
    may_be_sum = not previous[-1:].isalpha() or is_cue("before-sums", previous)
    return may_be_sum and not is_cue_near("games", text, at, at + 1)


def division(text: str, at: int) -> Reading | None:
    if match(r"(?<=\d! )/ ", text, at) or (match(r"(?<= )/ ", text, at) and is_in_sum(text, at)):
        return [Part(at, at + 1, say("divided by"))]
    if match(r"(?<=[xyn)])/\d{1,3}(?![\w/])", text, at) and behind(
        r"(?<![\w/])\d*[xyn]|\d\)", text, at
    ):
        return [Part(at, at + 1, say("over"))]
    return None


def bracketed_exponent(text: str, at: int) -> Reading | None:
    """The brackets of "2^(29)" hold no aside. After a longer exponent, a break shows its end."""
    if not match(r"(?<=[\w)])\^\(", text, at):
        return None
    opening = [Part(at, at + 1, say("to the power of")), Part(at + 1, at + 2, [])]
    found = match(r"([-−]?)([1-9]\d{0,3}|0|[A-Za-z])\)", text, at + 2)
    if not found:
        return opening
    term = integer(found[2]) if found[2].isdigit() else spell(found[2])
    exponent = Part(at + 2, found.end(2), (say("minus") if found[1] else []) + term)
    return [*opening, exponent, Part(found.end(2), found.end(), [])]


def factorial(text: str, at: int) -> Reading | None:
    """As in "5! = 120" and "n!"."""
    found = match(r"(\d{1,4}|(?<![\w'])[nk])!", text, at)
    if not found:
        return None
    goes_on = match(r" ?[=×*/+] ?[\w(]| (?:equals|is|means) |\)", text, found.end())
    is_asked = behind(
        r"(?i:what(?:'s| is)|calculate|compute|evaluate) |! ?[/*×+] ?\(?|\w = ", text, at
    )
    if not (goes_on or is_asked or found[1] == "n"):
        return None
    term = integer(found[1]) if found[1].isdigit() else spell(found[1])
    return [Part(*found.span(1), term), Part(found.end(1), found.end(), say("factorial"))]


def factorial_of_sum(text: str, at: int) -> Reading | None:
    """The sign in "(n-1)!"."""
    is_term = behind(r"\([a-z\d] ?[-+−] ?[a-z\d]\)", text, at)
    return [Part(at, at + 1, say("factorial"))] if is_term else None


def grade_sign(text: str, at: int) -> Reading | None:
    """The sign of a grade, a credit rating or a blood group: "A-", "BBB-", "O+"."""
    if not match(r"(?<=[A-FhO])[-–+](?![\w+-]| \d)", text, at):
        return None
    found = behind(r"(?<![\w-])(?:[A-FO]|AB|Rh|AAA?|BBB?|CCC?)", text, at)
    if not found or match(
        r"(?:,| and| or| to)(?: [A-Z]-,?)*(?: and| or)? [A-Z]-[a-z]", text, at + 1
    ):
        return None  # "A- and B-list"
    is_blood = found[0] in ("O", "AB", "Rh") or is_cue_near("blood", text, at, at + 1)
    names = ("negative", "positive") if is_blood else ("minus", "plus")
    return [Part(at, at + 1, say(names[text[at] == "+"]))]


def function_of(text: str, at: int) -> Reading | None:
    """As in "f(x)" and "O(n log n)"."""
    found = match(r"([fghOP])\((\d{1,3}|[A-Za-z]|(?:n )?log n|n\^2|n²)\)", text, at)
    if not found:
        return None
    terms = found[2].replace("^2", " squared").replace("²", " squared").split()
    words = [
        w for t in terms for w in (integer(t) if t.isdigit() else say(t) if t[1:] else spell(t))
    ]
    return whole(found, spell(found[1]) + say("of") + words)
