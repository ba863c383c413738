from functools import cache

import pytest
from django.utils import translation

from calculators.courses.refusal import Refusal
from calculators.courses.variants.brief import USUAL_STAGES, Brief
from calculators.courses.variants.files import read_grids
from calculators.courses.variants.importing.answers import Answers
from calculators.courses.variants.importing.reading import read_variants
from calculators.methods import all_methods


@pytest.fixture(scope="session")
def reading_of(tables):
    @cache
    def brief(method):
        common = {"stages": [{"type": kind} for kind in USUAL_STAGES]} if method == "drive" else {}
        return Brief(all_methods()[method], common, tables)

    def reading_of(content, method="spur", answers=None, **course):
        with translation.override("en"):
            grids = read_grids(content.encode() if isinstance(content, str) else content)
            return read_variants(grids, [brief(method)], Answers(answers or {}), **course)

    return reading_of


@pytest.fixture(scope="session")
def read(reading_of):
    """The numbers and inputs of the variants. Questions are raised as a refusal."""

    def read(content, method="spur", answers=None):
        reading = reading_of(content, method, answers)
        read.remarks = reading.remarks
        if reading.questions:
            raise Refusal(*reading.questions)
        return [(draft.number, draft.inputs) for draft in reading.drafts]

    return read
