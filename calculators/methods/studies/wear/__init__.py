"""Wear and life of a worm drive with an involute worm."""
