"""What stands between code marks, where signs are part of a name and not punctuation."""

from __future__ import annotations

from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.text.kinds.reading import match, pattern, table
from accentor.synth_frontend.text.pieces import Run, SayAs

_VERBATIM = SayAs("verbatim")
_ONLY_SIGNS = r"(?:[-.,;:!?/\\|~^*_#{}()\[\]]{1,4}|[\"']{1,3}|(?:<<|>>|[<>])=?|(?:\\\w){1,2})$"
_FUNCTION = r"[fghOP]\([^()]{1,10}\)$"  # "f of x"
_PROMPT = r"\$ (?=[a-z])"
_OPERATORS = {"|": "pipe", "||": "or"}
_NAMED = (
    r"(?<= )\|\|?(?= )|"
    r"(?<=[A-Za-z\d)])\.(?=[A-Z])|(?<=\))\.(?=[a-z])|(?<![^ (\"'])\.(?=_|\.?/\*|\.?/?(?: |$))\.?/?"
    r"|(?<=[a-z])\.(?=[a-z]+\(|(?:on|is|to|then|from|each|any|some|has)\b)|(?<=^[a-z])\.(?=[a-z]{2})"
    r"|(?<=[\w%])\\(?=\w)|(?<=[)}])/(?=\w)|(?<=\w)/(?=\{)|\$(?=\d$|\d[ \"])"
    r"|(?:\*+/)+\**\.?|(?:/\*+)+[/.]?|(?<=/)\*\."  # a pattern of paths
    r"|(?<=[a-z]):(?=\d)|(?<![^ ])#(?=[a-z])"
    r"|(?<![^ (\[\"'|=/])--?(?=[A-Za-z](?<!s)|s\w|(?<=--)(?: |$))"  # an option's dashes
)
_SILENT = (
    r"(?<=[a-z])\([1-8]\)$|\$(?=\()|[][{}();]"  # the first is a section of the Unix manual
    r"|:+(?![/\\\d:])|(?<![\w.]):|[?!](?![\w=])|(?<!\w)!(?=\w)|\.{3,}|\.(?=['\"]$)"
    r"|\"|(?<!\w)'|'(?!\w)|(?<=\w)--(?=\w)"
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
    for sign in pattern(f"(?P<named>{_NAMED})|{_SILENT}").finditer(run.text, done):
        piece = run.cut(*sign.span())
        runs.append(run.cut(done, sign.start()))
        if sign[0] in _OPERATORS:
            runs.append(replace(piece, alias=_OPERATORS[sign[0]]))
        elif sign["named"]:
            runs.append(replace(piece, say_as=_VERBATIM))
        else:
            runs.append(replace(piece, text=" ", offsets=(piece.offsets[0], piece.offsets[-1])))
        done = sign.end()
    spoken = [each for each in (*runs, run.cut(done, len(run.text))) if each.text]
    while spoken[1:] and spoken[-1].text == " ":  # so that a possessive can follow
        spoken.pop()
    return spoken
