"""The radiopath program."""
