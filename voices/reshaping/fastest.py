"""`find_periods` and `psola` from the C kernel if it was built, or else in numpy."""

try:
    from accentor.voices.reshaping.compiled import find_periods, psola

    BACKEND = "the C kernel"
except ImportError:
    from accentor.voices.reshaping.periods import find_periods
    from accentor.voices.reshaping.psola import psola

    BACKEND = "numpy"

__all__ = ["BACKEND", "find_periods", "psola"]
