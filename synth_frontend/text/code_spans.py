"""What stands between code marks, where signs are part of a name and not punctuation."""

from __future__ import annotations

from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.text.kinds.reading import match, pattern, table
from accentor.synth_frontend.text.pieces import Run, SayAs

_VERBATIM = SayAs("verbatim")
_ONLY_SIGNS = r"(?:[-.,;:!?/\\|~^*_#{}()\[\]]{1,4}|(?:<<|>>|[<>])=?|(?:\\\w){1,2})$"
_FUNCTION = r"[fghOP]\([^()]{1,10}\)$"  # "f of x"
_PROMPT = r"\$ (?=[a-z])"
_SIGN = (
    r"(?P<named>(?<=[a-z\d)])\.(?=[A-Z])|(?<=[A-Z])\.(?=[A-Z][a-z])|(?<=[\w%])\\(?=\w)"
    r"|(?<=[)}])/(?=\w)|(?<=\w)/(?=\{))"
    r"|[{}]|(?<=[a-z]):(?=[a-z])|[\[\]]|\$(?=\()|[()]"
)


def code_runs(run: Run) -> list[Run]:
    """Signs alone are what is talked about. A dot ends no sentence, and brackets make no aside."""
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
        piece = run.cut(*sign.span())
        runs.append(run.cut(done, sign.start()))
        runs.append(replace(piece, say_as=_VERBATIM) if sign["named"] else replace(piece, text=" "))
        done = sign.end()
    return [each for each in (*runs, run.cut(done, len(run.text))) if each.text]
