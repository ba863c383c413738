"""A project whose calculation includes others: their wizards and tools, and the overview of them all."""
