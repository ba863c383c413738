"""The search for a better design, from a project or a calculation file."""
