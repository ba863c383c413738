"""What must hold of any reducer, measured on its finished model by code that shares no formula with the layout.

Each rule takes a ``Specimen`` and yields a sentence for each fault.
"""
