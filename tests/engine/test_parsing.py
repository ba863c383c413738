import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calculators.engine import Quantity, _, count, flag, translate, units
from calculators.engine.designations import cyrillic, same_designation
from calculators.engine.numbers import format_number, show
from calculators.engine.parsing import InputError, parse_number, parse_value


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("1,5", None, 1.5),
        ("1.5", None, 1.5),
        (",5", None, 0.5),
        ("1 450,5", None, 1450.5),
        ("1\u202f450\xa0000", None, 1450000),
        ("1,450", None, 1.45),
        ("1,450.5", None, 1450.5),
        ("2,1e5", None, 210000),
        ("2,1·10^5", None, 210000),
        ("2,1×10⁻³", None, 0.0021),
        ("10^7", None, 1e7),
        ("10", None, 10),
        ("−0,5", None, -0.5),
        ("5753 Вт", units.KW, 5.753),
        ("5,5кВт", units.KW, 5.5),
        ("385750 Н·мм", units.NM, 385.75),
        ("385 750 Н*мм", units.NM, 385.75),
        ("385750 Нмм", units.NM, 385.75),
        ("385750 N mm", units.NM, 385.75),
        ("500 Н·м", units.NM, 500),
        ("6,8 кН", units.NEWTON, 6800),
        ("102 рад/с", units.RPM, 102 * 30 / math.pi),
        ("960 хв⁻¹", units.RPM, 960),
        ("960 об/мин", units.RPM, 960),
        ("960 об/хв", units.RAD_S, 32 * math.pi),
        ("14°32′", units.DEG, 14 + 32 / 60),
        ("14°32'30\"", units.DEG, 14 + 32.5 / 60),
        ("14,5°", units.DEG, 14.5),
    ],
)
def test_numbers_as_people_type_them(typed, unit, value):
    assert parse_number(typed, unit) == pytest.approx(value, rel=1e-11)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("nan", "not a number"),
        ("inf", "not a number"),
        (float("nan"), "finite"),
        ("1e999", "finite"),
        (10**400, "finite"),
        (True, "not a number"),
        ([1], "not a number"),
        ("1,2,3", "not a number"),
        ("12 34", "not a number"),
        ("5 kW", "does not fit"),
        ("1,450", "1450 or 1.450"),
    ],
)
def test_what_is_refused(typed, cause):
    with pytest.raises(InputError) as refusal:
        parse_number(typed, units.MM, "en")
    assert cause in translate(refusal.value.text, "en")


def test_counts_flags_and_lists():
    assert parse_value(count("z", "z", _("z")), "24,0") == 24
    with pytest.raises(InputError):
        parse_value(count("z", "z", _("z")), 24.5)
    assert [parse_value(flag("f", _("f")), typed) for typed in ("Да", "ні", True, 0)] == [True, False, True, False]
    assert parse_value(Quantity("x", "x", _("x"), many=True), "18; 20,5") == (18, 20.5)


@settings(derandomize=True, max_examples=1500, deadline=None)
@given(st.text("0123456789 ,.eе+-−^·*°′'⁻⁵()мкНm") | st.text(), st.sampled_from([None, units.DEG, units.NM]))
def test_any_text_is_a_finite_number_or_a_message(typed, unit):
    try:
        assert math.isfinite(parse_number(typed, unit))
    except InputError as refusal:
        assert translate(refusal.text, "en")


@settings(derandomize=True, max_examples=500, deadline=None)
@given(st.floats(1e-12, 1e12), st.sampled_from([1, -1]), st.sampled_from(["ru", "en"]))
def test_what_is_shown_reads_back_to_its_precision(size, sign, lang):
    shown = show(sign * size)
    assert parse_number(shown.text(lang), lang=lang) == shown.value
    assert abs(shown.value - sign * size) <= shown.tolerance * (1 + 1e-6)


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (164.87612, "164,9"),
        (3086.0, "3086"),
        (161.9761, "162,0"),
        (385.75, "385,75"),
        (0.1 + 0.2, "0,3"),
        (20562.4123, "20\xa0562"),
        (136800000, "1,368·10⁸"),
        (1e7, "10⁷"),
        (-0.75, "−0,75"),
        (0, "0"),
    ],
)
def test_significant_figures(value, text):
    assert format_number(value, "ru") == text


@pytest.mark.parametrize(
    ("code", "printed"),
    [("38Kh2Yu", "38Х2Ю"), ("BrA10Zh3Mts1.5", "БрА10Ж3Мц1,5"), ("SCh18", "СЧ18"), ("2PR-19.05-64", "2ПР-19,05-64")],
)
def test_designations(code, printed):
    assert cyrillic(code) == printed
    assert same_designation(printed.lower(), code)
    assert not same_designation(printed + "1", code)
