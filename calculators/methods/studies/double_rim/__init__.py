"""Meshing of a double-rim worm drive with an Archimedean worm.

Only ``method``, ``steps``, ``equations`` and ``quantities`` load with the program. The rest need NumPy, and are
imported when a study is first calculated.
"""
