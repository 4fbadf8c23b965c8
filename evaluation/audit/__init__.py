"""The reading audit: how many real sentences have a clear fault. See `docs/audit.md`."""
