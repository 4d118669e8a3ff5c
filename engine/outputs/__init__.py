"""Writes results, so that a run that fails or is cancelled leaves the disk as it was."""
