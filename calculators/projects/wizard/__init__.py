"""The wizard: one view and one form for every method, made from the lines of its sheet."""
