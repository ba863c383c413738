from functools import cache

from calculators.engine import calculate, translate
from calculators.methods import all_methods
from calculators.paper.cover import Cover
from calculators.reports.export import render
from calculators.reports.text import plain_lines
from calculators.reports.wording.report import report_blocks
from tests.engine.sample import SHAFT, TABLES
from tests.methods.support import EXAMPLES, run

KNOWN_EXAMPLES = [name for name, example in EXAMPLES.items() if example["method"] in all_methods()]

COVER = Cover(
    title="Редуктор червячный",
    designation="ДМ 12.05.00.000 ПЗ",
    author="Образцов Студент Примерович",
    group="М-31",
    checker="Учебная А. С.",
    organisation="Учебный университет",
    date="20.12.2026",
    revision_code="K7Q2",
    revision_url="https://privod.example/r/K7Q2",
    title_page=True,
)
MARKUP = '<b>&amp;"</style><img src="x">\x00\x0b'


def shaft(**changes):
    return calculate(SHAFT, {"P1": 10, "n1": 960} | changes, TABLES)


@cache
def conveyor():
    stages = [{"type": "coupling"}, {"type": "worm-shifted"}, {"type": "roller-chain"}]
    return run("drive", {"F": 4000, "v": 0.5, "D": 400, "stages": stages})


def text_of(sheet, lang="en", cover=None):
    """The plain text with its line breaks undone."""
    return " ".join(render(sheet, "text", lang, cover).decode().split())


def site_text(sheet, lang="en"):
    """The site's sheet, with the remarks by their lines, as plain text."""
    return " ".join(" ".join(plain_lines(report_blocks(sheet, lang))).split())


def said(words, lang):
    return " ".join(translate(words, lang).split())
