"""Kokoro, a neural voice that is handed the durations and the pitch of the plan."""
