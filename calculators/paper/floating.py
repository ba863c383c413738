"""Lets text fill the page that a floating figure does not fit, as a typesetter would."""

from typing import Any

KNOWN_RELEASE = "70"
"""This uses WeasyPrint's internals, so it is applied only to the release that it was written for."""


def let_text_pass_figures() -> None:
    """WeasyPrint carries such a figure to the next page, but keeps the rest of this one for it. Give that room back."""
    import weasyprint

    if weasyprint.__version__.partition(".")[0] != KNOWN_RELEASE:  # any other leaves the room blank
        return
    from weasyprint.layout import block

    lay_out = block.float_layout

    def float_layout(context: Any, *args: Any, **kwargs: Any) -> tuple[Any, Any]:
        box, carried_over = lay_out(context, *args, **kwargs)
        if carried_over:
            context.excluded_shapes.remove(box)
            box.height = 0
        return box, carried_over

    block.float_layout = float_layout
