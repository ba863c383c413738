"""The styles of a DOCX report. Headings, captions and contents have Word's own names, so its tools know them."""

from calculators.paper.frame import INDENT, NOTE_SIZE, TABLE_SIZE, TEXT_SIZE, TEXT_WIDTH
from calculators.reports.columns import DENSE
from calculators.reports.word.xml import border, twips, type_size

_FONT = "Times New Roman"
_LOCALES = {"ru": "ru-RU", "uk": "uk-UA", "en": "en-GB"}
_KEEP = "<w:keepNext/><w:keepLines/>"
_AFTER_WHERE = 7
_BOLD = "<w:b/>"
_PAGE_NUMBER_TAB = f'<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{twips(TEXT_WIDTH)}"/></w:tabs>'
_OUR_OWN = (
    "Formula",
    "Remark",
    "Symbols",
    "SymbolsContinued",
    "TableText",
    "DenseTableText",
    "Figure",
    "TitleBlock",
    "UnnumberedHeading",
)


def styles(lang: str) -> str:
    font = f'<w:rFonts w:ascii="{_FONT}" w:hAnsi="{_FONT}" w:eastAsia="{_FONT}" w:cs="{_FONT}"/>'
    rules = "".join(border(side, 0.2) for side in ("top", "left", "bottom", "right", "insideH", "insideV"))
    return "".join(
        (
            f"<w:docDefaults><w:rPrDefault><w:rPr>{font}{type_size(TEXT_SIZE)}"
            f'<w:lang w:val="{_LOCALES[lang]}"/></w:rPr></w:rPrDefault><w:pPrDefault/></w:docDefaults>',
            '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/>'
            "<w:pPr><w:widowControl/></w:pPr></w:style>",
            _style("BodyText", "Body Text", _layout("both", INDENT, spacing=1.5)),
            _style("Title", "Title", _KEEP + _layout("center", after=2), _BOLD + type_size(16)),
            _style("Subtitle", "Subtitle", _layout("center"), type_size(11)),
            _style("Heading1", "heading 1", _heading("left", INDENT, 0), _BOLD + type_size(14)),
            _style("Heading2", "heading 2", _heading("left", INDENT, 1), _BOLD),
            _style("Heading3", "heading 3", _heading("left", INDENT, 2), _BOLD),
            _style("Symbols", "Symbols", _layout("both", spacing=1.15)),
            _style("SymbolsContinued", "Symbols Continued", _layout("both", _AFTER_WHERE, spacing=1.15)),
            _style("UnnumberedHeading", "Unnumbered Heading", _heading("center", 0, 0), base="Heading1"),
            _style("TOCHeading", "TOC Heading", _heading("center", 0, 9), base="Heading1"),
            _style("TOC1", "toc 1", _PAGE_NUMBER_TAB + _layout("left", before=1.5)),
            _style("TOC2", "toc 2", _PAGE_NUMBER_TAB + _layout("left", 5)),
            _style("Caption", "caption", _layout("left", before=2, after=1)),
            _style("Formula", "Formula", _layout("center", before=1, after=1.5)),
            _style("Remark", "Remark", _layout("both", INDENT, before=1, after=1), type_size(NOTE_SIZE)),
            _style("TableText", "Table Text", _layout("center"), type_size(TABLE_SIZE)),
            _style("DenseTableText", "Dense Table Text", "", type_size(DENSE.size), base="TableText"),
            _style("Figure", "Figure", _KEEP + _layout("center", before=3)),
            _style("TitleBlock", "Title Block", _layout("center"), "<w:i/>" + type_size(9)),
            _style("Header", "header", ""),
            _style("Footer", "footer", _layout("center")),
            '<w:style w:type="table" w:default="1" w:styleId="TableNormal"><w:name w:val="Normal Table"/></w:style>',
            '<w:style w:type="table" w:styleId="TableGrid"><w:name w:val="Table Grid"/>'
            f'<w:basedOn w:val="TableNormal"/><w:tblPr><w:tblBorders>{rules}</w:tblBorders></w:tblPr></w:style>',
        )
    )


def _style(key: str, name: str, layout: str, look: str = "", base: str = "Normal") -> str:
    custom = ' w:customStyle="1"' * (key in _OUR_OWN)
    following = '<w:next w:val="BodyText"/>' * ("Heading" in key or key == "Caption")
    return (
        f'<w:style w:type="paragraph"{custom} w:styleId="{key}"><w:name w:val="{name}"/><w:basedOn w:val="{base}"/>'
        f"{following}<w:qFormat/><w:pPr>{layout}</w:pPr><w:rPr>{look}</w:rPr></w:style>"
    )


def _heading(align: str, indent: float, level: int) -> str:
    return _KEEP + _layout(align, indent, before=5, after=2) + f'<w:outlineLvl w:val="{level}"/>'


def _layout(align: str, indent: float = 0, before: float = 0, after: float = 0, spacing: float = 1) -> str:
    return (
        f'<w:spacing w:before="{twips(before)}" w:after="{twips(after)}" w:line="{round(240 * spacing)}" '
        f'w:lineRule="auto"/><w:ind w:firstLine="{twips(indent)}"/><w:jc w:val="{align}"/>'
    )
