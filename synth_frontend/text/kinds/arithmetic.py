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
    table,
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
_SYMBOLIC = r".*(?:[\d_^²³₀-₉Α-ω]|\w\(|\w\.\w)|\(*[A-Za-z]\)*[.,]?$"
_OPERATOR = "[-–−+*×·/÷]"
_FACTOR = r"(?:[\d)²³₀-₉Α-ω]|(?<![A-Za-z])[A-Za-z])"
_QUOTIENTS = (  # what stands above and below a slash that is said "over"
    (r"(?<![\w/])\d*[xynπ]|[\d²³]\)|[-+*] ?[a-z]\)|[²³]", r"\d{1,3}(?![\w/])"),
    (r"(?<![\w/])\d*[xπ]|[\d²³]\)|[-+*] ?[a-z]\)|\b[a-z][²³]", r"[A-Za-z](?![\w/'])"),
    (r"\d|(?<![\w/])[a-zA-Z]|[\d²³]\)|\b[a-zA-Z]\)", r"[(√](?!\d{3}\) \d)|(?:ln|log|sqrt)\("),
    (r"(?<![\w/$£€.,])\d{1,2}", r"[xnNπ](?![\w/'])"),
    (r"\bd[a-zA-Z]", r"d[xtyz]\b"),
)
_ABOVE = r"(?<![\w/$£€.,])(?:[\d.]+|Δ?[A-Za-z]\d?)"  # in an equation, any number or variable is
_BELOW = r"(?:[\d.]+|[A-Za-z]\d?)(?![\w/])"
_ARGUMENT = r"[-−(]?(?:[\d.√Α-ω]|[A-Za-z](?![a-z])|log|sqrt|[mn]{2}\b|nlog)"
_INSIDE_BARS = r"-?\d*[a-z](?:[\d²³^]|[-+−]\w| [-+−] \w{1,2}){0,6}"
_LARGEST_SCORE_OR_HOUR = 24
_VARIABLE_BEHIND = r"(?:\d[xyzn]|\d[ab](?= $)|(?<![\w'.-])(?:[b-z]|[xyz]\d))[²³]? ?|[²³] ?"


def is_in_sum(text: str, at: int) -> bool:
    """Whether the sign here stands between the terms of an equation, or of a question."""
    if _is_in_equation(text, at) or (text[at] in "/*" and defines_quantity(text, at)):
        return True
    if not behind(_TERM_BEHIND, text, at) or not match(rf" ?{_TERM}(?![\w'])", text, at + 1):
        return False
    if match(_SUM_AHEAD, text, at + 1) or behind(_SUM_BEHIND, text, at):
        return True
    return bool(behind(_QUESTION, text, at) and match(_LAST_TERMS, text, at + 1))


def _is_in_equation(text: str, at: int) -> bool:
    """A spaced sign, from which only terms and other signs lead to an "=": "P = (B12 - B22)"."""
    left, right = behind(r"([^ ]+) ", text, at), match(r" ([^ ]+)", text, at + 1)
    if not left or not right or not all(match(_SYMBOLIC, each[1], 0) for each in (left, right)):
        return False
    return is_term_of_equation(text, left.start()) or is_term_of_equation(text, right.start(1))


def defines_quantity(text: str, at: int) -> bool:
    """Whether this is in an equation of words: "Speed = Distance / Time", not "mode = a / b"."""
    return bool(behind(r"\b[A-Z][A-Za-z]*(?: [a-z]+)?\)? = [^=:;,\"]+", text, at))


def is_term_of_equation(text: str, at: int) -> bool:
    """Whether only terms and signs lead from the token here to an "="."""
    return bool(
        behind(rf"[=≈≤≥] (?:[^ ]+ {_OPERATOR} ){{0,6}}[^ ]*", text, at)
        or match(rf"[^ ]{{0,40}}(?: {_OPERATOR} [^ ]{{1,40}}){{0,6}} [=≈≤≥] ", text, at)
    )


def subtraction(text: str, at: int) -> Reading | None:
    """As in "7 - 2 = 5", "What is 100 - 37?", "2x - 1" and "n-1"."""
    if not match(r"(?<= ). [-\w($£€]|(?<! ).[\w($£€]", text, at):
        return None
    if text[at - 1] == " ":
        is_algebra = match(r" (?:\d{1,9}(?:\.\d+)?[yznb]?|[b-z]\d?)(?![\w'%])", text, at + 1)
    else:
        is_algebra = match(
            r"(?<=[ijnkx]-|[yz²³]-)\d{1,3}(?![\w%-])|(?<=\([b-z]-)\d\)", text, at + 1
        )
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
    is_over = any(
        behind(top, text, at) and match(bottom, text, at + 1) for top, bottom in _QUOTIENTS
    )
    if not is_over and behind(_ABOVE, text, at) and match(_BELOW, text, at + 1):
        is_over = is_term_of_equation(text, at)
    return [Part(at, at + 1, say("over"))] if is_over else None


def product(text: str, at: int) -> Reading | None:
    """The dot of "8·3" and "a · b", and a star in an equation. Dots part a footer's links too."""
    if text[at] == "*":
        is_product = text.startswith(" * ", at - 1) and is_in_sum(text, at)
    elif match(r"(?<= ). ", text, at):
        is_product = is_in_sum(text, at)
    else:
        is_product = bool(behind(_FACTOR, text, at) and match(r"[\w(√]", text, at + 1))
    return [Part(at, at + 1, say("times"))] if is_product else None


def implied_product(text: str, at: int) -> Reading | None:
    """The bracket after a factor in an equation: "f = 5(2) + 3"."""
    is_product = behind(r"(?<![\w.])\d[\d.]*|[\w²³]\)", text, at) and match(r"\(-?\w", text, at)
    if not is_product or not is_term_of_equation(text, at):
        return None
    lone = match(r"\((\d{1,6})\)", text, at)
    if not lone:
        return [Part(at, at + 1, say("times"))]
    return whole(lone, say("times") + integer(lone[1]))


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
    """As in "f(x)", "O(V + E)", "log(n)" and "sin θ". A break shows where a long argument ends."""
    found = match(
        r"([A-Za-z]{1,6}|[ΘΩ])(?:\((?!e?s\))(?=[^ )])|(?= (?:[θαβφxy]\b|\d+°)))", text, at
    )
    name = table("functions").get(found[1]) if found else None
    if not found or not name:
        return None
    if not found[0].endswith("("):
        return whole(found, say(name[0])) if len(found[1]) > 1 else None
    opening = whole(found, say(f"{name[0]} of"))
    short = match(r"(\d{1,3}|[A-Za-z])\)", text, found.end())
    if not short:
        return opening if match(_ARGUMENT, text, found.end()) else None
    term = integer(short[1]) if short[1].isdigit() else spell(short[1])
    return [*opening, Part(*short.span(1), term), Part(short.end(1), short.end(), [])]


def bar(text: str, at: int) -> Reading | None:
    """The bars of "P(A|B)" and "|x - 1|"."""
    if behind(r"\bPr?\([^()|]{1,30}", text, at):
        return [Part(at, at + 1, say("given"))]
    if match(rf"(?<![\w|)])\|{_INSIDE_BARS}\|(?![\w|])", text, at):
        return [Part(at, at + 1, say("the absolute value of"))]
    return None
