"""The quantities of a shaft: of the whole, of each load (``_j``) and of each section (``_i``), and its tables."""
