"""Derives the training and measuring sets from public repositories."""
