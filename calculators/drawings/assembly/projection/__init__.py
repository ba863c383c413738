"""Sections and views of the model's solids, in real millimetres. Nothing here knows what a reducer is."""
