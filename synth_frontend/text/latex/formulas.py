"""Gives each token of a formula the words that a teacher would say for it."""

from __future__ import annotations

from functools import cache

from accentor.synth_frontend.resources import read_rows
from accentor.synth_frontend.text.kinds.fractions import fraction_words
from accentor.synth_frontend.text.kinds.reading import pattern
from accentor.synth_frontend.text.pieces import Run, SayAs

_TOKEN = (
    r"(?s)\\(?:text\w*|mathrm|mbox|operatorname)\s*\{(?P<words>[^{}\\]*)\}"
    r"|\\(?:begin\{array\}|begin|end|label|tag|color|[hv]space)\{[^{}]*\}"
    r"|(?<=frac)\d|(?<=frac\d)\d"
    r"|\\[A-Za-z]+|\\.|(?P<number>\d{1,3}(?:(?:\{,\}|\\,|,\\!|,)\d{3})+(?!\d)(?:\.\d+)?|\d+(?:\.\d+)?)"
    r"|(?P<name>[a-z]{4,}|[A-Z][a-z]{3,}|(?:sin|cos|tan|log|max|min|mod|and|for)(?![a-z]))"
    r"|[<>!]=|\.\.\.|\s+|."
)
_LETTER, _NUMBER = SayAs("characters"), SayAs("cardinal")
_PUNCTUATION = tuple(",;.:?()[]")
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
        if text.isascii() and text.isalpha() and len(text) == 1:
            return Run(text, offsets, say_as=_LETTER)
        if text in _PUNCTUATION:
            return Run(text, offsets)
        if text == "\\\\":  # a new line of the formula
            return Run(";", (offsets[0], offsets[-1]))
        if token["words"] is not None:
            return Run(text, offsets, alias=token["words"].strip())
        if text in _commands():
            return Run(text, offsets, alias=_commands()[text][0].strip("-"))
        name = "" if text[0] == "\\" and not text[1:].isalpha() else text.lstrip("\\")
        return Run(text, offsets, alias=name)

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
        previous = self._at(place - 1)
        is_function = previous in tuple("fghFGPO'") or _commands().get(previous, [])[1:] == ["of"]
        if is_function and ")" in self._tokens[place:]:
            self._said[place], self._said[self._tokens.index(")", place)] = "of", ""
        elif previous == ")" or (previous.isdigit() and self._at(place - 2) != "_"):
            self._add(range(place - 1, place), "times")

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
