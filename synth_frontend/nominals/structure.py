"""Brackets and stresses each nominal (Sproat and Liberman 1987)."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.decisions import Overruling
from accentor.synth_frontend.model import Branch, Nominal, Sentence, Side
from accentor.synth_frontend.nominals.bracketing import (
    Parse,
    bracket,
    deciding_cue,
    extents,
    overrules_cues,
)
from accentor.synth_frontend.nominals.extent import nominals_in
from accentor.synth_frontend.nominals.grid import grid_of
from accentor.synth_frontend.nominals.listed import users_entry
from accentor.synth_frontend.nominals.member import Member
from accentor.synth_frontend.nominals.strength import Decision, decide
from accentor.synth_frontend.nominals.user_rules import user_opinions
from accentor.synth_frontend.nominals.votes import NUCLEAR_STRESS_RULE


def build_nominals(sentence: Sentence, context: Context) -> Sentence:
    found, ends = nominals_in(sentence, context)
    nominals = tuple(_nominal(members, sentence.text, context) for members in found)
    by_place = {end.place: end for end in (*sentence.sequences, *ends)}  # the later has its way
    return replace(sentence, nominals=nominals, sequences=tuple(by_place.values()))


def _nominal(members: Sequence[Member], text: str, context: Context) -> Nominal:
    settings = context.variant.nominals
    root = _stressed(bracket(members, settings, context.lexicon), members, text, context, None)
    assert isinstance(root, Branch)  # a nominal has two words or more
    return Nominal(members[0].places.start, root, tuple(grid_of(root, settings.rhythm_rule)))


def _stressed(
    parse: Parse, members: Sequence[Member], text: str, context: Context, accent: int | None
) -> Branch | int:
    """`accent` is the member on which the user's lexicon puts a larger constituent's stress."""
    tree = parse.tree
    if isinstance(tree, int):
        return _rising(members[tree].places)
    (first, _), (split, last) = extents(tree[0])[-1], extents(tree[1])[-1]
    if accent is None or not first <= accent <= last:
        entry = users_entry(members[first : last + 1], context.lexicon)
        accent = None if entry is None or entry.accent is None else first + entry.accent
    pair = members[first:split], members[split : last + 1]
    decision = decide(*pair, context.variant.nominals, user_opinions(*pair, text, context))
    overruled = [Overruling("bracketing", "cues")] if overrules_cues(parse) else []
    if accent is not None:
        side = Side.LEFT if accent < split else Side.RIGHT
        if side is not decision.strong:
            overruled.append(Overruling("stress", decision.rule, decision.strong))
        decision = Decision(side, "lexicon")
    left, right = (_stressed(sister, members, text, context, accent) for sister in parse.sisters)
    return Branch(
        left,
        right,
        **decision._asdict(),
        bracketed_by=deciding_cue(parse),
        overruled=tuple(overruled),
    )


def _rising(places: range) -> Branch | int:
    """A number or a run of letters is strongest at its end."""
    tree: Branch | int = places[0]
    for place in places[1:]:
        tree = Branch(tree, place, Side.RIGHT, NUCLEAR_STRESS_RULE)
    return tree
