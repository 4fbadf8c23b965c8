"""The one error that measuring expects."""


class Unavailable(Exception):
    """A corpus or a peer is not at hand. The message says how to get it."""
