"""What a stage may know beyond the sentence in hand."""

from __future__ import annotations

import warnings
from collections import deque
from collections.abc import Callable
from dataclasses import field

from accentor.synth_frontend.errors import AccentorWarning
from accentor.synth_frontend.model import PLAIN_DELIVERY, Ambiguity, Delivery, Sentence
from accentor.synth_frontend.records import record
from accentor.synth_frontend.user_rules import NO_RULES, UserRules
from accentor.synth_frontend.variants import Variant
from accentor.synth_frontend.words.lexicon import Lexicon

REMEMBERED_SENTENCES = 3
PUNCTUATION_LEVELS = ("none", "some", "most", "all")

Warn = Callable[[str], None]
Skip = Callable[[str, int, int], None]
"""Is told of what cannot be spoken: some text, and a start and an end in it."""
Choose = Callable[[Sentence, Ambiguity], int]
"""Asks the user which reading is meant, and returns its place among the readings."""


def issue_warning(message: str) -> None:
    warnings.warn(message, AccentorWarning, stacklevel=2)


def new_history() -> deque[Sentence]:
    """The last few sentences as one stage left them, bounded so that long text streams."""
    return deque(maxlen=REMEMBERED_SENTENCES)


@record
class Context:
    """One for each document. Each stage gets a copy with a history of its own."""

    variant: Variant
    lexicon: Lexicon = field(default_factory=Lexicon)
    delivery: Delivery = PLAIN_DELIVERY
    sink: Warn = issue_warning
    choose: Choose | None = None
    user_rules: UserRules = NO_RULES
    punctuation: str = "none"  # how much of it is named
    has_voice: Callable[[str], bool] = frozenset[str]().__contains__  # for `<voice>` to pick
    on_skip: Skip | None = None
    history: deque[Sentence] = field(default_factory=new_history)
    warned: set[str] = field(default_factory=set)

    def warn(self, message: str) -> None:
        """Passes each different message on once."""
        if message not in self.warned:
            self.warned.add(message)
            self.sink(message)


Stage = Callable[[Sentence, Context], Sentence]
