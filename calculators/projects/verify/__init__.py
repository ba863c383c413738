"""Checking a hand calculation against a project or a calculation file."""
