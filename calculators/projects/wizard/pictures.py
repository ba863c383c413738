"""The pictures of a wizard's page, apart from those among its lines."""

from django.utils.safestring import SafeString

from calculators.drawings import figure_svg, sketch_svg
from calculators.engine import Page
from calculators.engine.sheet import Figure
from calculators.projects.wizard.drafts import Draft


def pinned_picture(draft: Draft, page: Page, lang: str) -> SafeString:
    """The page's own copy, if it has one. Empty while the calculation does not reach it."""
    sheet = draft.sheet
    steps = sorted(sheet.steps, key=lambda step: step.page != page.key)
    figures = (line for step in steps for line in step.lines if isinstance(line, Figure))
    figure = next((each for each in figures if each.name == page.picture), None)
    return SafeString(figure_svg(sheet, figure, lang) if figure else "")


def sketch(draft: Draft, page: Page, lang: str) -> SafeString:
    """The method's labelled sketch, or else the picture that an earlier page has pinned."""
    if page.picture:
        return SafeString()
    earlier = [each for each in draft.method.pages[: draft.method.pages.index(page)] if each.picture]
    return SafeString(
        sketch_svg(draft.method.key, lang) or (pinned_picture(draft, earlier[-1], lang) if earlier else "")
    )
