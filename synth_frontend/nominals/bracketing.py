"""Brackets a nominal (Sproat and Liberman 1987, section 5).

Each way of joining two neighbouring constituents is scored by the cues in `cues.py`, and a chart
finds the tree with the best total.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from accentor.synth_frontend.nominals.coordination import coordinated
from accentor.synth_frontend.nominals.cues import Join, cues_for
from accentor.synth_frontend.nominals.listed import users_entry
from accentor.synth_frontend.nominals.member import Member
from accentor.synth_frontend.nominals.settings import NominalSettings
from accentor.synth_frontend.words.lexicon import Bracketing, Lexicon

_CERTAIN = 1e5  # far above any sum of cues
_USERS_WORD = 1e7
_FIXED = ("lexicon", "coordination", "hyphen")
_TIE = 1e-6

Extent = tuple[int, int]  # a constituent's first and last members


class Parse(NamedTuple):
    """One bracketing of a stretch of members."""

    tree: Bracketing
    score: float = 0.0
    cues: tuple[tuple[str, float], ...] = ()  # the points that each cue gave its topmost join
    sisters: tuple[Parse, ...] = ()
    rival: Parse | None = None  # the next best, which parts the same members elsewhere

    def points(self) -> Iterator[tuple[str, float]]:
        """Those of every join in the tree."""
        yield from self.cues
        for sister in self.sisters:
            yield from sister.points()


def bracket(members: Sequence[Member], settings: NominalSettings, lexicon: Lexicon) -> Parse:
    count = len(members)
    if count < 3:
        return Parse((0, 1), sisters=(Parse(0), Parse(1))) if count == 2 else Parse(0)
    fixed = dict.fromkeys(_hyphenated(members), ("hyphen", _CERTAIN))
    fixed |= dict.fromkeys(coordinated(members), ("coordination", _CERTAIN))
    fixed |= dict.fromkeys(_users_constituents(members, lexicon), ("lexicon", _USERS_WORD))
    best = {(n, n): Parse(n) for n in range(count)}
    for width in range(1, count):
        for first in range(count - width):
            last, options = first + width, []
            bonus = [fixed[first, last]] if (first, last) in fixed else []
            for split in range(last, first, -1):  # so that a tie branches to the left
                join = Join(members[first:split], members[split : last + 1])
                cues = (*_weighed(join, settings), *bonus)
                options.append(_joined(best[first, split - 1], best[split, last], cues))
            top, *rest = sorted(options, key=lambda option: -option.score)
            best[first, last] = top._replace(rival=rest[0] if rest else None)
    return best[0, count - 1]


def _weighed(join: Join, settings: NominalSettings) -> list[tuple[str, float]]:
    return [(cue, settings.brackets[cue] * value) for cue, value in cues_for(join).items() if value]


def _joined(left: Parse, right: Parse, cues: tuple[tuple[str, float], ...]) -> Parse:
    score = left.score + right.score + sum(points for _, points in cues)
    return Parse((left.tree, right.tree), score, cues, (left, right))


def deciding_cue(parse: Parse) -> str:
    """The heaviest cue without which its rival would win, or "cues" if no single one decides."""
    if parse.rival is None:
        return ""
    leads = _leads(parse, parse.rival)
    margin = parse.score - parse.rival.score
    cue = max(leads, key=leads.__getitem__, default="")
    if margin < _TIE:
        return "left-branching"
    return cue if cue in _FIXED or leads[cue] > margin + _TIE else "cues"


def overrules_cues(parse: Parse) -> bool:
    """The rival would have won, but for the user's lexicon."""
    if parse.rival is None:
        return False
    return _leads(parse, parse.rival)["lexicon"] > parse.score - parse.rival.score + _TIE


def _leads(parse: Parse, rival: Parse) -> dict[str, float]:
    """How far each cue puts the one ahead of the other."""
    leads: dict[str, float] = defaultdict(float)
    for sign, each in (1, parse), (-1, rival):
        for cue, points in each.points():
            leads[cue] += sign * points
    return leads


def _hyphenated(members: Sequence[Member]) -> Iterator[Extent]:
    first = 0
    for place, member in enumerate(members):
        if not member.hyphenated:
            yield first, place
            first = place + 1


def _users_constituents(members: Sequence[Member], lexicon: Lexicon) -> Iterator[Extent]:
    for first in range(len(members) if lexicon.nominals else 0):
        for last in range(first + 1, len(members)):
            if entry := users_entry(members[first : last + 1], lexicon):
                yield first, last
                yield from ((first + a, first + b) for a, b in extents(entry.bracketing or 0))


def extents(tree: Bracketing) -> list[Extent]:
    """Those of all its constituents, the whole tree's last."""
    if isinstance(tree, int):
        return [(tree, tree)]
    left, right = extents(tree[0]), extents(tree[1])
    return [*left, *right, (left[-1][0], right[-1][1])]
