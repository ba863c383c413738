from calculators.reports.printer import render_pdf
from calculators.reports.standalone import sheet_page


def sheet_pdf(sheet, lang, cover):
    return render_pdf(sheet_page(sheet, lang, cover))
