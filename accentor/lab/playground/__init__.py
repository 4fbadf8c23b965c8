"""The playground: one text under two variants, side by side in a browser."""

from accentor.lab.playground.routes import playground_app

__all__ = ["playground_app"]
