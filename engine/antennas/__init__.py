"""Antenna patterns, their files, and how they are mounted."""
