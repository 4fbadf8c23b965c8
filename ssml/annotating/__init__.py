"""Inserts our marks into the author's own text or SSML, and changes nothing else."""
