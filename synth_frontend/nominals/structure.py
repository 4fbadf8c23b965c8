"""Brackets and stresses each nominal (Sproat and Liberman 1987)."""

from __future__ import annotations

from collections.abc import Sequence

from accentor.synth_frontend.context import Context
from accentor.synth_frontend.copying import replace
from accentor.synth_frontend.model import Branch, Nominal, Sentence, Side
from accentor.synth_frontend.nominals.bracketing import bracket, extents
from accentor.synth_frontend.nominals.extent import nominals_in
from accentor.synth_frontend.nominals.grid import grid_of
from accentor.synth_frontend.nominals.listed import users_entry
from accentor.synth_frontend.nominals.member import Member
from accentor.synth_frontend.nominals.strength import Decision, decide
from accentor.synth_frontend.nominals.votes import NUCLEAR_STRESS_RULE
from accentor.synth_frontend.words.lexicon import Bracketing


def build_nominals(sentence: Sentence, context: Context) -> Sentence:
    found = nominals_in(sentence, context)
    return replace(sentence, nominals=tuple(_nominal(members, context) for members in found))


def _nominal(members: Sequence[Member], context: Context) -> Nominal:
    settings = context.variant.nominals
    root = _stressed(bracket(members, settings, context.lexicon), members, context, None)
    assert isinstance(root, Branch)  # a nominal has two words or more
    return Nominal(members[0].places.start, root, tuple(grid_of(root, settings.rhythm_rule)))


def _stressed(
    tree: Bracketing, members: Sequence[Member], context: Context, accent: int | None
) -> Branch | int:
    """`accent` is the member on which the user's lexicon puts a larger constituent's stress."""
    if isinstance(tree, int):
        return _rising(members[tree].places)
    (first, _), (split, last) = extents(tree[0])[-1], extents(tree[1])[-1]
    if accent is None or not first <= accent <= last:
        entry = users_entry(members[first : last + 1], context.lexicon)
        accent = None if entry is None or entry.accent is None else first + entry.accent
    if accent is None:
        decision = decide(members[first:split], members[split : last + 1], context.variant.nominals)
    else:
        decision = Decision(Side.LEFT if accent < split else Side.RIGHT, "lexicon")
    left, right = (_stressed(child, members, context, accent) for child in tree)
    strong, rule, votes, margin = decision
    return Branch(left, right, strong, rule, votes, rule, margin)


def _rising(places: range) -> Branch | int:
    """A number or a run of letters is strongest at its end."""
    tree: Branch | int = places[0]
    for place in places[1:]:
        tree = Branch(tree, place, Side.RIGHT, NUCLEAR_STRESS_RULE, evidence=NUCLEAR_STRESS_RULE)
    return tree
