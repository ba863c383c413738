"""A report as an A4 PDF."""

from html import escape

from calculators.engine.sheet import Sheet
from calculators.paper.cover import Cover
from calculators.paper.inserts import Inserts
from calculators.paper.printer import render_pdf
from calculators.reports.pdf.body import PrintMarkup
from calculators.reports.pdf.pages import Grounds, title_page
from calculators.reports.title_page import has_title_page, header_markup, title_of
from calculators.reports.wording.report import report_blocks


def sheet_pdf(sheet: Sheet, lang: str, cover: Cover) -> bytes:
    title, titled, inserts = title_of(sheet, lang, cover), has_title_page(sheet, cover), Inserts()
    grounds = Grounds(title, lang, cover, titled, inserts.letters)
    inserts.ground = grounds.painted
    html = (
        f'<html lang="{lang}"><head><title>{escape(title)}</title>'
        f'<meta name="author" content="{escape(cover.author)}"><meta name="generator" content="Privod">'
        f"<style>{grounds.styles}</style></head><body>"
        + (title_page(sheet, lang, cover) if titled else header_markup(sheet, lang, cover))
        + PrintMarkup(lang, inserts).blocks(report_blocks(sheet, lang, cover))
        + "</body></html>"
    )
    return render_pdf(html, '@import "css/pdf.css";', inserts)
