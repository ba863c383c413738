"""A reducer's assembly drawing, layout sketch and parts list, read from its model. See docs/assembly.md.

The modules are imported one by one, since those that draw load NumPy and Shapely.
"""
