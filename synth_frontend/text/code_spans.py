"""What stands between code marks, where signs are part of a name and not punctuation."""

from __future__ import annotations

from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.text.kinds.reading import match, pattern, table
from accentor.synth_frontend.text.pieces import Run, SayAs

_VERBATIM = SayAs("verbatim")
_ONLY_SIGNS = r"(?:&&|[-.,;:!?/\\|~^*_#{}()\[\]]{1,4}|[\"']{1,3}|(?:<<|>>|[<>])=?|(?:\\\w){1,2})$"
_FUNCTION = r"[fghOP]\([^()]{1,10}\)$"  # "f of x"
_PROMPT = r"\$ (?=[a-z])"
_OPERATORS = {
    **{"|": "pipe", "||": "or", "-": "minus", "/": "divided by", "*": "times", "%": "mod"},
    **{"//": "floor divided by", "=>": "arrow", "^": "to the power of"},
    **{"<<": "shift left", ">>": "shift right"},
}
_OPERATOR = (
    r"\|(?=(?:e?grep|less|head|tail|sort|wc|xargs|awk|sed|tee|bash)\b)|(?<= )=>(?= )"
    r"|(?<=\))\^(?=\d\d|[4-9a-z(])|(?<=\w)\^(?=\()"
    r"|(?<= )\|\|?(?= )|(?<=[\w)\]] )(?:[/%](?= [\w(])|//(?= \d+\)?$)"
    r"|(?:\*|<<|>>)(?= \d+\b(?!\.[a-z])))"
    r"|(?:(?<=\w\w )|(?<=[\d)\]] ))-(?= [a-z\d(])"
)
_DOTS = (
    r"(?<=[A-Za-z\d)])\.(?=[A-Z])|(?<=[)>\]}])\.(?=[a-z])"
    r"|(?<![^ (\"'])\.(?=_|\.?/\*|\.?/?(?: |$))\.?/?"
    r"|(?<=[a-z])\.(?=[a-z]+\(|(?:on|is|to|then|from|each|any|some|has)\b)|(?<=^[a-z])\.(?=[a-z]{2})"
    r"|(?<=\d)\.\*|(?<=[a-z]{2})\.(?=\d$)"
)
_PATH_SIGNS = (
    r"(?<=[\w%])\\(?=\w)|(?<=[)}>%])/(?=[\w<{$])|(?<=\w)/(?=[{<$@])"
    r"|(?:\*+/)+\**\.?|(?:/\*+)+[/.]?|(?<=/)\*\.|(?<=\w[-_])\*\.?"
)
_OPTION_DASHES = (
    r"(?<![^ (\[\"'|=/])(?:-D(?=[A-Za-z][\w.-]{2,}=)|--?(?=[A-Za-z](?<!s)|s\w|(?<=--)(?: |$)))"
)
_PORT_COLON = r"(?<=[a-z]):(?=\d)|(?<=\d):(?=\d{4,5}\b)"
_SIGILS = r"\$(?=\d$|\d[ \"])|(?<![^ ])(?:#(?=[a-z])|[~^](?=\d))"
_NAMED = "|".join((_DOTS, _PATH_SIGNS, _OPTION_DASHES, _PORT_COLON, _SIGILS))
_PLACEHOLDER_BRACKETS = r"(?<![\w<])<(?=\w[\w -]*>)|(?<=\w)>(?==<)"
_SILENT = (
    r"(?<=[a-z])\([1-8]\)$|\$(?=\()|[][{}();]"  # the first is a section of the Unix manual
    r"|:+(?![/\\\d:])|(?<![\w.]):|[?!](?![\w=])|(?<!\w)!(?=\w)|\.{3,}|\.(?=['\"]$)"
    r"|\"|(?<!\w)'|'(?!\w)|(?<=\w)--(?=\w)"
)
_CALL = r"(?<=[a-z])\(\)(?![\w(])"  # left in, to show that a function is named
_CHOICE = r"(?<=[\w>])\|(?=[\w<])"  # "<yes|no>"
_SIGN = (
    f"(?P<operator>{_OPERATOR})|(?P<choice>{_CHOICE})|(?P<named>{_NAMED})|(?P<call>{_CALL})"
    f"|{_PLACEHOLDER_BRACKETS}|{_SILENT}"
)


def code_runs(run: Run) -> list[Run]:
    """Signs alone are what is talked about. No other ends a sentence or makes an aside."""
    if quoted := match(r"""(["'])([^\w\s"']{1,3})\1$""", run.text, 0):
        run = run.cut(*quoted.span(2))
    if match(_ONLY_SIGNS, run.text, 0):
        if "{" not in run.text and "}" not in run.text:
            return [replace(run, say_as=_VERBATIM)]
        # Cleaning would make them parentheses.
        return [replace(run, alias=" ".join(table("symbols")[sign][0] for sign in run.text))]
    if match(_FUNCTION, run.text, 0):
        return [run]
    prompt = match(_PROMPT, run.text, 0)
    runs, done = [], prompt.end() if prompt else 0
    for sign in pattern(_SIGN).finditer(run.text, done):
        runs += [run.cut(done, sign.start()), _sign_run(run.cut(*sign.span()), sign.lastgroup)]
        done = sign.end()
    spoken = [each for each in (*runs, run.cut(done, len(run.text))) if each.text]
    while spoken[1:] and spoken[-1].text == " ":  # so that a possessive can follow
        spoken.pop()
    return spoken


def _sign_run(sign: Run, kind: str | None) -> Run:
    if kind == "operator":
        return replace(sign, alias=_OPERATORS[sign.text])
    if kind == "choice":
        return replace(sign, alias="or")
    if kind == "named":
        return replace(sign, say_as=_VERBATIM)
    if kind == "call":
        return sign
    return replace(sign, text=" ", offsets=(sign.offsets[0], sign.offsets[-1]))
