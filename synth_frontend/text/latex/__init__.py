"""Reads the formulas that chatbots write in LaTeX."""
