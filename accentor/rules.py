"""What a researcher's own rules are written against. See `docs/own-rules.md`."""

from accentor.synth_frontend.accents.user_rules import AccentedWord
from accentor.synth_frontend.model import Word
from accentor.synth_frontend.nominals.user_rules import Noun
from accentor.synth_frontend.user_rules import accent_rule, break_rule, nominal_rule

__all__ = ["AccentedWord", "Noun", "Word", "accent_rule", "break_rule", "nominal_rule"]
