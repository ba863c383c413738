"""A report as an A4 PDF."""

from html import escape

from calculators.engine.sheet import Sheet
from calculators.paper.cover import Cover
from calculators.paper.printer import render_pdf
from calculators.reports.pdf.body import PrintMarkup
from calculators.reports.pdf.pages import page_styles, title_page
from calculators.reports.title_page import has_title_page, header_markup, title_of
from calculators.reports.wording.report import report_blocks

STYLES = '@import "css/pdf.css";'


def sheet_pdf(sheet: Sheet, lang: str, cover: Cover) -> bytes:
    return render_pdf(printed_markup(sheet, lang, cover).decode(), STYLES)


def printed_markup(sheet: Sheet, lang: str, cover: Cover) -> bytes:
    title = title_of(sheet, lang, cover)
    titled = has_title_page(sheet, cover)
    html = (
        f'<html lang="{lang}"><head><title>{escape(title)}</title>'
        f'<meta name="author" content="{escape(cover.author)}"><meta name="generator" content="Privod">'
        f"<style>{page_styles(title, lang, cover, titled)}</style></head><body>"
        + (title_page(sheet, lang, cover) if titled else header_markup(sheet, lang, cover))
        + PrintMarkup(lang).blocks(report_blocks(sheet, lang, cover))
        + "</body></html>"
    )
    return html.encode()
