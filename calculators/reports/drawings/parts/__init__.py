"""Part drawings."""
