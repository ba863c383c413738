"""The sections of a tree of calculations, and the addresses of its lines."""

import re
from dataclasses import replace

from calculators.engine.text import Text
from calculators.paper.cover import Cover
from calculators.reports.blocks import Heading, plain_prose
from calculators.reports.html import sheet_html
from calculators.reports.wording.report import report_blocks
from tests.reports.support import conveyor, shaft


def part(name, follows="", *parts):
    return replace(shaft(), name=name, heading=Text(name), follows=follows, parts=parts)


def outline(sheet):
    blocks = report_blocks(sheet, "en", Cover())
    return {block.number: plain_prose(block.title) for block in blocks if isinstance(block, Heading) and block.number}


def reducer():
    second = shaft().steps[1].key
    return part("reducer", "", part("input", second, part("bearings"), part("key")), part("output", second))


def test_parts_stand_where_they_follow_and_the_numbers_have_no_gaps():
    sections = outline(replace(conveyor(), parts=(*conveyor().parts, reducer())))
    numbers = [tuple(map(int, number.split("."))) for number in sections]
    assert numbers == sorted(numbers)
    assert all((*number[:-1], number[-1] - 1) in numbers for number in numbers if number[-1] > 1)
    place = {title: number for number, title in reversed(sections.items())}
    assert int(place["reducer"]) + 2 == int(place["input"]) + 1 == int(place["output"])
    assert place["bearings"].startswith(place["input"] + ".")
    assert sections[str(int(place["output"]) + 1)] == shaft().steps[2].page_title.id


def test_a_sheet_with_parts_need_not_be_a_drive():
    html = sheet_html(replace(shaft(), parts=(part("key"),)), "en")
    assert not re.search("of the drive|assignment|Introduction", html)
    assert 'id="line-key-d"' in html


def test_a_line_has_its_full_address_in_the_whole_and_in_a_part():
    sheet, seen = replace(shaft(), parts=(reducer(),)), []
    sheet_html(sheet, "en", lambda address, line: seen.append(address) or "")
    assert {"d", "reducer/d", "reducer/input/bearings/d"} <= set(seen)
    assert len(seen) == len(set(seen))
    assert 'id="line-reducer-input-key-d"' in sheet_html(sheet.at("reducer/input"), "en", path="reducer/input")
