"""Thin adapters from other programs' protocols to the one streaming call in `service`."""
