"""A report as one HTML file that needs nothing else."""

import re
from base64 import b64encode
from functools import cache
from html import escape

from calculators import STATIC_DIR
from calculators.engine.sheet import Sheet
from calculators.paper.cover import Cover
from calculators.paper.fonts import FAMILY, font_path
from calculators.reports.html import article
from calculators.reports.title_page import header_markup, title_of
from calculators.reports.wording.report import report_blocks


def sheet_page(sheet: Sheet, lang: str, cover: Cover) -> str:
    title = escape(title_of(sheet, lang, cover))
    body = article(report_blocks(sheet, lang, cover), lang)
    return (
        f'<!DOCTYPE html>\n<html lang="{lang}"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<title>{title}</title>\n<style>{_styles()}</style></head>\n<body><main class="sheet-page">'
        f"{header_markup(sheet, lang, cover)}\n{body}</main></body></html>\n"
    )


@cache
def _styles() -> str:
    folder = STATIC_DIR / "css"
    faces = "".join(
        f'@font-face {{ font-family: "{FAMILY}"; {style}; src: url("../fonts/{path.name}") }}\n'
        for style, path in (
            ("font-weight: 400", font_path()),
            ("font-style: italic", font_path(italic=True)),
            ("font-weight: 700", font_path(bold=True)),
        )
    )
    return re.sub(
        r'url\("([^"]+\.(\w+))"\)',
        lambda url: f'url("data:font/{url[2]};base64,{b64encode((folder / url[1]).read_bytes()).decode()}")',
        faces + (folder / "sheet.css").read_text(encoding="utf-8"),
    )
