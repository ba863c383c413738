import re

from django.utils.safestring import SafeString

from calculators.engine import Text
from calculators.paper.cover import MAX_LENGTH, Cover
from calculators.reports.export import render
from calculators.reports.html import line_anchor, line_html, sheet_html, value_html, words_html
from tests.methods.support import run_example
from tests.reports.support import MARKUP, conveyor, shaft


def numbers(html):
    return re.findall("<mn>([^<]+)</mn>", html)


def test_words_are_escaped_and_symbols_typeset():
    html = words_html(Text("$σ_H$ < {name}", {"name": "<b>"}), "en")
    assert isinstance(html, SafeString)
    assert html == "σ<sub>H</sub> &lt; &lt;b&gt;"


def test_a_value_comes_with_its_unit_or_its_label():
    sheet = shaft(steel="40Kh", d=32)
    assert [value_html(sheet, key, "ru") for key in ("d", "steel", "absent")] == ["32\u00a0мм", "40Х", "—"]


def test_a_line_can_show_other_numbers_or_none():
    sheet = shaft(d=32)
    line = sheet.value_lines()["wall"]
    assert numbers(line_html(sheet, line, "en")) == ["2", "32", "0", "2", "16"]
    assert numbers(line_html(sheet, line, "en", values={"d": 40}, result=21)) == ["2", "40", "0", "2", "21"]
    assert numbers(line_html(sheet, line, "en", symbolic=True)) == ["2"]


def test_the_symbolic_form_gives_no_answer_away():
    sheet = shaft(d=32)
    for key in ("tau", "K_size", "d"):
        html = line_html(sheet, sheet.value_lines()[key], "en", symbolic=True)
        assert not re.search(r"20\.59|10\.30|1\.11|32", html)
    assert "960" not in line_html(sheet, sheet.check_lines()[-1], "en", symbolic=True)


def test_every_line_of_a_drive_has_one_anchor_and_a_place_for_comments():
    seen = []
    html = sheet_html(conveyor(), "ru", lambda reference, line: seen.append(reference) or f"<q>{reference}</q>")
    ids = re.findall(r' id="([^"]+)"', html)
    assert len(ids) == len(set(ids))
    assert {"F", "2/a_w", "2/check:contact", "3/z1"} <= set(seen)
    assert all(line_anchor(reference) in ids and f"<q>{reference}</q>" in html for reference in seen)
    assert set(re.findall(r'href="#([^"]+)"', html)) <= set(ids)


def test_a_sheet_obeys_the_content_security_policy():
    assert not re.search(r"<style|<script| style=| on\w+=", sheet_html(run_example("worm-shifted"), "ru"))


def test_the_exported_page_stands_alone_and_keeps_typed_text_as_text():
    page = render(shaft(steel="<img src=x>"), "html", "ru", Cover(title=MARKUP, author=MARKUP)).decode()
    assert "<img" not in page
    assert page.count("</style>") == 1
    addresses = re.findall(r'url\("(.{5})', page)
    assert addresses == ["data:"] * 4


def test_a_cover_survives_json_and_ignores_junk():
    cover = Cover(author=" A\n\tB\x00", frame=False, title="x" * 1000)
    assert (cover.author, len(cover.title)) == ("A B", MAX_LENGTH)
    assert Cover.from_data(cover.to_data()) == cover
    assert Cover.from_data({"year": 2026, "frame": "no", "city": ["x"], "colour": "red"}) == Cover(year="2026")
