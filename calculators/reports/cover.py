"""The public import path of the cover; see docs/commands.md."""

from calculators.paper.cover import Cover

__all__ = ["Cover"]
