"""Audiobooks: chapters, tags, and speech that is kept so that a long job can resume."""
