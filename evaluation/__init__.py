"""Measures the installed command from the outside. `docs/measurements.md` has the results."""
