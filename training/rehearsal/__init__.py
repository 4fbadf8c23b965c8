"""Runs the training scripts on a small sample, to show that they still work."""
