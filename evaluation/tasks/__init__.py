"""Each task compares a system's plans with the rows of one measuring set."""
