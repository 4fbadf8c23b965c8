"""Gives each token of a formula the words that a teacher would say for it."""

from __future__ import annotations

from functools import cache

from accentor.synth_frontend.resources import read_rows
from accentor.synth_frontend.text.kinds.fractions import fraction_words
from accentor.synth_frontend.text.kinds.reading import pattern
from accentor.synth_frontend.text.kinds.units import unit_name
from accentor.synth_frontend.text.pieces import Run, SayAs

_TOKEN = (
    r"(?s)\\(?:text\w*|mathrm|mbox|operatorname)\s*\{(?P<words>[^{}\\]*)\}"
    r"|\\(?:begin\{array\}|begin|end|label|tag|color|[hv]space)\{[^{}]*\}"
    r"|(?<=frac)\d|(?<=frac\d)\d"
    r"|\\[A-Za-z]+|\\.|(?P<number>\d{1,3}(?:(?:\{,\}|\\,|,\\!|,)\d{3})+(?!\d)(?:\.\d+)?|\d+(?:\.\d+)?)"
    r"|(?P<name>[a-z]{4,}|[A-Z](?:[a-z]{3,}|[aeiou][a-w])"
    r"|(?:sin|cos|tan|log|max|min|mod|and|for)(?![a-z]))"
    r"|[<>!]=|\.\.\.|\s+|."
)
_LETTER, _NUMBER = SayAs("characters"), SayAs("cardinal")
_PUNCTUATION = tuple(",;.:?()[]")
_AFTER_NUMBERS = ("}", "~", r"\,", r"\;", r"\ ", r"\:", r"\!")
_FRACTIONS = (r"\frac", r"\dfrac", r"\tfrac", r"\cfrac")
_RANGED = (r"\sum", r"\prod", r"\int", r"\oint", r"\bigcup", r"\bigcap")
_POWERS = {"2": "squared", "3": "cubed", r"\circ": "degrees", "T": "transpose", "*": "star"}
_POWERS |= {r"\top": "transpose", r"\prime": "prime", "+": "plus", "-": "minus"}
_ROOTS = {"3": "the cube root of", "4": "the fourth root of"}
_LONGEST_ARGUMENT = 400  # tokens


def read_formula(formula: str, offset: int) -> list[Run]:
    return _Formula(formula).runs(offset)


@cache
def _commands() -> dict[str, list[str]]:
    return {command: columns for command, *columns in read_rows(__file__, "commands.tsv")}


def _with_commas(number: str) -> str:
    return pattern(r"[^\d.]+").sub(",", number)


def _is_letter(token: str) -> bool:
    return len(token) == 1 and token.isascii() and token.isalpha()


class _Formula:
    def __init__(self, formula: str) -> None:
        self._found = [t for t in pattern(_TOKEN).finditer(formula) if not t[0].isspace()]
        self._tokens = [token[0] for token in self._found]
        self._said: dict[int, str] = {}  # in place of a token's own reading
        self._then: dict[int, str] = {}  # after it
        for place in range(len(self._tokens)):
            if place not in self._said:
                self._read_structure(place)

    def runs(self, offset: int) -> list[Run]:
        runs, done = [], self._found[0].start() if self._found else 0
        for place, token in enumerate(self._found):
            start, end = offset + token.start(), offset + token.end()
            if token.start() > done:
                runs.append(Run(" ", (offset + done, start)))
            runs.append(self._run(place, range(start, end + 1)))
            if place in self._then:
                runs.append(Run(" ", (end - 1, end), alias=self._then[place]))
            done = token.end()
        return runs

    def _run(self, place: int, offsets: range) -> Run:
        token, text = self._found[place], self._tokens[place]
        if place in self._said:
            return Run(text, offsets, alias=self._said[place])
        if token["number"]:
            if (plain := _with_commas(text)) != text:
                return Run(text, offsets, alias=plain)
            return Run(text, offsets, say_as=_NUMBER)
        if _is_letter(text):
            return Run(text, offsets, say_as=_LETTER)
        if text in _PUNCTUATION:
            return Run(text, offsets)
        if text == "\\\\":  # a new line of the formula
            return Run(";", (offsets[0], offsets[-1]))
        if token["words"] is not None:
            return Run(text, offsets, alias=self._unit(place) or token["words"].strip())
        if text in _commands():
            return Run(text, offsets, alias=_commands()[text][0].strip("-"))
        name = "" if text[0] == "\\" and not text[1:].isalpha() else text.lstrip("\\")
        return Run(text, offsets, alias=name)

    def _unit(self, place: int) -> str:
        """The name of a unit that is set as text after its number."""
        earlier = (each for each in reversed(self._tokens[:place]) if each not in _AFTER_NUMBERS)
        number = next(earlier, "")
        words = self._found[place]["words"].strip()
        if not number[:1].isdigit():
            return ""
        return unit_name(words, number) or words.replace("/", " per ")

    def _read_structure(self, place: int) -> None:
        token = self._tokens[place]
        if token in _FRACTIONS or token == r"\binom":
            self._fraction(place, "choose" if token == r"\binom" else "over")
        elif token in _RANGED or token == r"\lim":
            self._limits(place)
        elif token == "^":
            self._power(place)
        elif token == "_" and self._written(self._argument(place + 1)).isdigit():
            self._said[place] = "base" if self._at(place - 1) == r"\log" else ""
            if self._said[place] and self._at(self._argument(place + 1).stop) != "(":
                self._add(self._argument(place + 1), "of")
        elif token == "_" and self._written(star := self._argument(place + 1)) == "*":
            self._say(range(place, star.stop), "star")
        elif token == ":" and self._at(place - 1).isdigit() and self._at(place + 1).isdigit():
            self._said[place] = "to"
        elif token == "." and self._at(place + 1) in (r"\overline", r"\bar"):
            repeated = self._argument(place + 2)
            self._say(
                range(place, repeated.stop), f"point {' '.join(self._written(repeated))} repeating"
            )
        elif token == r"\sqrt" and self._at(place + 1) + self._at(place + 3) == "[]":
            index = self._at(place + 2)
            self._say(range(place, place + 4), _ROOTS.get(index, f"the {index}th root of"))
        elif token == r"\sqrt" and self._at(place - 1).isdigit() and self._at(place - 2) != "_":
            self._add(range(place - 1, place), "times")
        elif token == "(":
            self._bracket(place)
        elif token == r"\$" and self._at(place + 1)[:1].isdigit():
            self._say(range(place, place + 2), "$" + _with_commas(self._at(place + 1)))
        elif token == "|" and "|" in self._tokens[place + 1 :]:
            self._said[place] = "the absolute value of"
            self._said[self._tokens.index("|", place + 1)] = ""
        elif _commands().get(token, [])[1:] == ["after"]:
            self._said[place] = ""
            self._add(self._argument(place + 1), _commands()[token][0])

    def _fraction(self, place: int, link: str) -> None:
        above = self._argument(place + 1)
        below = self._argument(above.stop)
        numbers = [self._written(above), self._written(below)]
        if link == "over" and all(n.isdecimal() and n.isascii() and len(n) < 3 for n in numbers):
            top, bottom = map(int, numbers)
            if 0 < top < bottom:
                is_mixed = self._at(place - 1).isdigit()
                words = ["and"] * is_mixed + [word.text for word in fraction_words(top, bottom, "")]
                self._say(range(place, below.stop), " ".join(words))
                return
        self._said[place] = ""
        self._add(above, link)

    def _limits(self, place: int) -> None:
        is_limit, end = self._tokens[place] == r"\lim", place + 1
        end += self._at(end) == r"\limits"
        has_both = self._at(self._argument(end + 1).stop) == "^"
        while self._at(end) in ("_", "^"):
            lower = "as" if is_limit else "from" if has_both else "over"
            self._said[end] = lower if self._at(end) == "_" else "to"
            argument = self._argument(end + 1)
            self._said |= {n: "approaches" for n in argument if self._at(n) == r"\to"}
            end = argument.stop
        self._add(range(place, end), "of")

    def _power(self, place: int) -> None:
        exponent = self._argument(place + 1)
        if name := _POWERS.get(self._written(exponent)):
            self._say(range(place, exponent.stop), name)
        elif self._written(exponent) in (r"\text{th}", "th"):
            self._say(range(place, exponent.stop), "")
            self._said[place - 1] = self._at(place - 1) + "th"

    def _bracket(self, place: int) -> None:
        """A function's brackets are "of", and between two factors they are "times"."""
        last = place - 1 - (self._at(place - 1) == r"\left")
        if self._is_function(last, place) and (close := self._closing(place)):
            self._said[place], self._said[close] = "of", ""
        elif self._is_factor(last):
            self._add(range(last, last + 1), "times")

    def _is_function(self, name: int, bracket: int) -> bool:
        """Any letter is one before a single argument, "N(t)", but none is in a product, "mg(…)"."""
        token = self._at(name)
        if token == "'" or _commands().get(token, [])[1:] == ["of"]:
            return True
        earlier = self._at(name - 1)
        if not _is_letter(token) or earlier == "^" or (_is_letter(earlier) and earlier != "d"):
            return False
        return token in "fghFGPO" or self._at(bracket + 2) in (")", ",", "_")

    def _is_factor(self, place: int) -> bool:
        """No index or limit is, nor the end of an element's symbol: "Cu(OH)"."""
        token, earlier = self._at(place), self._at(place - 1)
        if _is_letter(token):
            return token.islower() and earlier not in ("_", "^") and not earlier.isupper()
        return token == ")" or (token.isdigit() and earlier != "_")

    def _closing(self, bracket: int) -> int:
        """Zero if it has no mate."""
        depth = 0
        for place, token in enumerate(self._tokens[bracket : bracket + _LONGEST_ARGUMENT], bracket):
            depth += (token == "(") - (token == ")")
            if not depth:
                return place
        return 0

    def _at(self, place: int) -> str:
        return self._tokens[place] if 0 <= place < len(self._tokens) else ""

    def _argument(self, start: int) -> range:
        """One token, or a group in braces."""
        depth, end = 0, min(start, len(self._tokens))
        for token in self._tokens[start : start + _LONGEST_ARGUMENT]:
            depth, end = depth + (token == "{") - (token == "}"), end + 1
            if depth <= 0:
                break
        return range(min(start, end), end)

    def _written(self, places: range) -> str:
        text = "".join(self._tokens[places.start : places.stop])
        return text[1:-1] if text.startswith("{") else text

    def _say(self, places: range, words: str) -> None:
        self._said |= dict.fromkeys(places, "") | {places.start: words}

    def _add(self, places: range, words: str) -> None:
        if places:
            self._then[places[-1]] = f"{words} {self._then.get(places[-1], '')}".strip()
