"""Signs and symbols, which are spoken only where they mean something."""

from __future__ import annotations

import unicodedata

from accentor.synth_frontend.text.kinds.arithmetic import defines_quantity
from accentor.synth_frontend.text.kinds.money import SIGNS
from accentor.synth_frontend.text.kinds.number_words import integer, ordinal
from accentor.synth_frontend.text.kinds.reading import (
    AUTHORED,
    Part,
    Reading,
    Said,
    behind,
    match,
    say,
    spell,
    table,
    whole,
    word_before,
)

_OPERAND = r"[\w)%°]"
_FOOTNOTES = (
    r"""(?<=[\w)%"][.,;:"])(?:\[(?:(?:note |nb )?\d{1,3}|[a-z])\]){1,9}"""
    r"|\[\^[\w-]{1,20}\]|\[(?:citation|clarification) needed\]"
)
# For each first character: a pattern and what is said for it. The first that matches is used.
_IN_CONTEXT: dict[str, tuple[tuple[str, str], ...]] = {
    "-": (
        (r"--?>", "to"),
        (r"(?<= )-(?== )", "minus"),
        (r"(?<![^ (])-D(?=[A-Za-z][\w.-]{2,60}=)", "dash D"),  # a compiler's definition
        (rf"(?<![\w%°.)\]'\"-])-(?=[{SIGNS}]?\.?\d)", "minus"),
        (r"(?<= ['\"])-(?=\d)", "minus"),
        (r"(?<=\b[a-z] )-(?= \w\b)|(?<=\d )-(?= [a-z]\b(?<!a)(?!['.]\w))", "minus"),
        (r"(?<== )-(?=[a-z]\b|[A-Z]{1,2}\b|[(Α-ω])", "minus"),
        (r"(?<![^ \[(/])--(?=[a-z][a-z-]{1,30}\b|(?<= --)[A-Z]{2,30}\b(?! [A-Z]))", "dash dash"),
        (
            r"(?<![^ \[(/])-(?=(?:[a-z][A-Z]|(?<=[a-z] -)[A-Z]{2,12}|[b-df-hj-np-tv-xz]{2,4})\b)",
            "dash",
        ),
        (r"(?<![^ \[(/])-(?=[a-zA-Z]\b(?<![aI])(?!'))", "dash"),
    ),
    "–": ((r"(?<![^ (])(?<!\d )–(?=\d)", "minus"),),
    "+": ((r"\+/?-(?!-)", "plus or minus"), (r"\+[-+=]{2,}", ""), (r"\+", "plus")),
    "=": (
        (r"(?<![^ (])==(?=[A-Za-z][^=]{1,100}\w==)|(?<=[a-z])==(?![^ .,;:?!)])", ""),
        (r"={4,}|(?<=[A-Z]{3})=(?= [a-z]{2}|[ .,)]*$)", ""),
        (r"=>", "to"),
        (r"=+", "equals"),
    ),
    "!": ((r"!==?", "is not equal to"), (r"(?<=\w)!(?=_)", "")),
    "<": (
        (r"(?<![^ ])(?<!\d )<3+(?![\w%]|[.,]\d| [a-z]+s\b)", "heart"),
        (r"<=", "less than or equal to"),
        (rf"(?<!<)<(?= [\w(-]| ?[{SIGNS}]?\.?\d)|(?<=\b\w)<(?=\w\b(?!>))", "less than"),
    ),
    ">": (
        (r">=", "greater than or equal to"),
        (
            rf"(?<={_OPERAND} )>(?= [\w(-]| [{SIGNS}.]\d)|(?<![^ (\d])>(?=[{SIGNS}]?\.?\d)"
            r"|(?<=\b\w)(?<![</]\w)>(?=\w\b)",
            "greater than",
        ),
    ),
    "*": (
        (r"(?<=/)\*+(?=[./ ]|$)|(?<![^ ])\*(?=\.[a-z])", "star"),
        (
            r"(?<=[\d)π])\*(?=[\d(π]|[a-z]\b)|(?<=\b[a-z])\*(?=[\d(]|[a-z]\b)"
            r"|(?<=[\w)] )\*(?= (?:[$£€]?\d|\(|[b-z]\b))",
            "times",
        ),
        (r"(?<=\d)\*\*(?=\d)", "to the power of"),
        (r"(?<=\b[1-5])\*(?= [a-z]{3})", "star"),
    ),
    "^": (
        (r"(?<=[\w)])\^2(?![\d.]\d|\d)", "squared"),
        (r"(?<=[A-Z)])\^T\b", "transpose"),
        (r"(?<=[\w)])\^3(?![\d.]\d|\d)", "cubed"),
        (r"(?<=[\w)])\^(?=[\w(-])", "to the power of"),
        (r"(?<![^ (])\^(?=[A-Z]\b)", "control"),
    ),
    "/": (
        (r"(?<=[\w*])/(?=\.\w|\*)|(?<=\d\.\d)/(?=\d)|(?<=\d)/(?=\d{1,3}\.\d)", "slash"),
        (r"(?<=°[CF])/(?=-?\d)", "or"),
        (rf"(?<=\w)/(?=[-{AUTHORED}]{{1,2}}[A-Za-z])", "or"),
        (r"(?<=\d)/(?=10{0,2},000\b)|(?<=[A-Za-z])/(?=100 ?(?:km|g|m[lL]|mi)\b|1\.73)", "per"),
    ),
    "%": ((r"(?<=[a-z)] )%(?= (?:\d|[a-z]\b))(?<![a-z]{2} %)", "mod"),),
    "°": ((r"°F\b", "degrees Fahrenheit"), (r"°C\b", "degrees Celsius")),
    "≈": ((r"(?<=[\w)%²³] )≈(?= )", "is approximately"),),
    "↑": ((r"↑(?= ?[$£€]?\d)", "up"),),
    "↓": ((r"↓(?= ?[$£€]?\d)", "down"),),
    "_": ((r"(?:(?<=[a-z,] )_{3,}(?!\w)|(?<!\w)_{3,}(?= [a-z]))", "blank"),),
    "¬": ((r"(?<!\w)¬(?=[\w(])", "not"),),  # after a letter it is a scanner's hyphen
    "§": ((r"§§", "sections"),),
    "~": (
        (r"(?<=\d)~(?=\d)", "to"),
        (rf"~(?= ?[{SIGNS}]?\d)", "about"),
    ),
    "#": (
        (r"(?<=\b[A-G])#", "sharp"),
        (r"#(?= ?\d{1,18}\b|[A-Z]{1,4}-?\d{3})|(?<=[A-Za-z]{2})#(?![\w#])", "number"),
        (r"#(?=include ?[<\"]|(?:define|ifn?def|undef|pragma) \w|endif\b)", "hash"),
        (r"(?<![\w#])#(?=\w)", "hashtag"),
        (r"(?<=\w )#(?!#)", "hash"),
    ),
    ".": (
        (r"(?<=/)\.(?=\w)|(?<=\*)\.(?=[a-z])|(?<=[)\]])\.(?=[a-z]\w*\()", "dot"),
        (r"(?<=[A-Z]{2})\.(?=\d)", "point"),  # "XBB.1"
        (r"(?<=\[\w\])\.(?=[a-z]{2})", "dot"),
        (r"(?:(?<=-alpha)|(?<=-beta)|(?<=-dev)|(?<=\brc))\.(?=\d)", "dot"),  # a pre-release
        (r"(?<![^ (*])\.(?=[a-z]{2}|NET\b)|(?<= )\.(?=[cho]\b)", "dot"),
    ),
    "&": ((r"&c\b\.?", "et cetera"), (r"&+", "and")),
    "[": ((r"\[\[", ""), (_FOOTNOTES, "")),
    "]": ((r"\]\]", ""),),
    "(": (
        (r"(?<=\w)\(\)", ""),
        (r"\((?:TM|cid:\d+)\)|(?<! )\(R\)|\(R\)(?= [A-Z])", ""),
        (r"\([cC]\)(?= \d{4})", "copyright"),
    ),
    ":": ((r"(?<=\w)::(?=\w)", ""),),
    ";": ((r"(?i:(?<=\btl);(?=dr\b))", ""),),
}
_SUPERSCRIPTS = r"(⁻?)([⁰¹²³⁴-⁹]{1,6})"


def symbol_in_context(text: str, at: int) -> Reading | None:
    for source, spoken in _IN_CONTEXT.get(text[at], ()):
        if found := match(source, text, at):
            return whole(found, _unless_just_said(spoken, text, at))
    return None


def _unless_just_said(spoken: str, text: str, at: int) -> list[Said]:
    """As in "number #5" and "Copyright ©"."""
    previous = word_before(text, at).lower().replace("no.", "number")
    return [] if spoken == previous and spoken in ("number", "copyright") else say(spoken)


def quoted_sign(text: str, at: int) -> Reading | None:
    """A sign alone between quotes is what is talked about: 'split on "/"'."""
    found = match(r"""(?<![^ (])(["'])([-/\\*_|~^#<>,;:.])\1(?![\w"'])""", text, at)
    return whole(found, say(table("symbols")[found[2]][0])) if found else None


def named_symbol(text: str, at: int) -> Reading | None:
    """A symbol with one meaning. A row of the same one is said once."""
    row = table("symbols").get(text[at])
    if not row or row[1] != "always":
        return None
    end = at + 1
    while text[end : end + 1] == text[at]:
        end += 1
    return [Part(at, end, _unless_just_said(row[0], text, at))]


def raised_or_lowered(text: str, at: int) -> Reading | None:
    """Powers, the counts in formulas, and circled numbers. After a word, a footnote's is silent."""
    if letters := match("ⁿ|[ₐₖₘₙₚₛₜₓᵢⱼᵣ]+", text, at):
        lead = say("to the" if letters[0] == "ⁿ" else "sub")
        return whole(letters, lead + spell(unicodedata.normalize("NFKC", letters[0])))
    found = match(_SUPERSCRIPTS, text, at)
    if not found:
        plain = unicodedata.normalize("NFKC", text[at]).strip("().")
        return [Part(at, at + 1, integer(plain))] if plain.isascii() and plain.isdigit() else None
    has_base = behind(r"\d|(?<![A-Za-z]{3})\)|\b[^\W\d]{1,2}", text, at)
    if not has_base and not defines_quantity(text, at):
        return whole(found, [])
    power = unicodedata.normalize("NFKC", found[2])
    if not found[1] and match(r"\+(?![\w(])|⁻(?![⁰¹²³⁴-⁹])", text, found.end()):  # an ion's charge
        sign = "plus" if text[found.end()] == "+" else "minus"
        return [Part(at, found.end() + 1, integer(power) + say(sign))]
    if not found[1] and power in ("2", "3"):
        return whole(found, say("squared" if power == "2" else "cubed"))
    return whole(found, say("to the minus" if found[1] else "to the") + ordinal(integer(power)))


def greek_letter(text: str, at: int) -> Reading | None:
    """One Greek letter is a symbol; more are Greek."""
    if not match(r"(?<![Ά-ώἀ-ῼ] )[Α-Ωα-ω](?! ?[Ά-ώἀ-ῼ])", text, at):
        return None
    name = unicodedata.name(text[at], "").rpartition(" ")[2].lower()
    return [Part(at, at + 1, say("lambda" if name == "lamda" else name))]
