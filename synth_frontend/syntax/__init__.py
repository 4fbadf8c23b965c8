"""Clause structure: a dependency parser, and questions to ask of its trees."""
