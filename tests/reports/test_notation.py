import pytest

from calculators.engine import Quantity, Text, atan, cbrt, cos, deg, least, num, tan, units
from calculators.engine.numbers import show
from calculators.reports.formulas.breaking import break_equation, typeset_line
from calculators.reports.formulas.plain import plain_equation
from calculators.reports.formulas.stages import result_stage, sexagesimal, symbol_stage, working
from calculators.reports.html import symbol_html

x = Quantity("x", "x", Text("x"))
N = Quantity("N", "N_Σ", Text("N"))
beta = Quantity("beta", "β", Text("β"), units.DEG)
QUANTITIES = {quantity.key: quantity.info for quantity in (x, N, beta)}
VALUES = {"x": -0.5, "N": 1.368e8, "beta": 12.5}


def stages(formula, lang="ru"):
    result = show(formula.evaluate(VALUES))
    steps = working(formula.tree, VALUES, QUANTITIES, result, lang)
    return [symbol_stage("x", QUANTITIES, lang), *steps, result_stage(result, None, lang)]


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        (2 * x + 3, "x = 2·x + 3 = 2·(−0,5) + 3 = 2"),
        (3 - (x + 1), "x = 3 − (x + 1) = 3 − (−0,5 + 1) = 2,5"),
        (x**2, "x = x² = (−0,5)² = 0,25"),
        (17 * cos(beta) ** 3, "x = 17·cos³ β = 17·cos³ 12,5° = 15,82"),
        (tan(beta + deg(32.5)), "x = tg(β + 32,5°) = tg(12,5° + 32,5°) = 1"),
        (cbrt(num(1e7) / N), "x = ³√(10⁷/N_Σ) = ³√(10⁷/(1,368·10⁸)) = 0,4181"),
        (least(x, 1.5), "x = min(x; 1,5) = min(−0,5; 1,5) = −0,5"),
        (num(5), "x = 5"),
        (N, "x = N_Σ = 1,368·10⁸"),
        (num(1) / 4, "x = 1/4 = 0,25"),
    ],
)
def test_russian_notation(formula, printed):
    assert plain_equation(stages(formula)) == printed


def test_english_has_its_own_functions_and_a_decimal_point():
    assert plain_equation(stages(atan(x), "en")) == "x = arctan x = arctan(−0.5) = −26.57"


def test_minutes_and_seconds_carry():
    assert plain_equation(sexagesimal(show(12.8386, 6), units.DEG.label)) == " = 12°50′19″"
    assert plain_equation(sexagesimal(show(12.49999, 7), units.DEG.label)) == " = 12°30′00″"


@pytest.mark.parametrize(
    ("symbol", "markup"),
    [("K_{Hβ}", "<i>K</i><sub>Hβ</sub>"), ("[σ_H]_1", "[σ<sub>H</sub>]<sub>1</sub>"), ("HB_2", "HB<sub>2</sub>")],
)
def test_only_latin_variables_are_italic(symbol, markup):
    assert symbol_html(symbol, "ru") == markup


def test_a_long_equation_breaks_at_a_sign_and_repeats_it():
    product = beta * 1.25 * beta * 1.35 * beta * 1.45 * beta * 1.55 * beta
    lines = break_equation(stages(product + beta * 7 - x), 14)
    texts = [plain_equation(line).strip() for line in lines]
    assert all(typeset_line(line).width <= 14 * 1.06 for line in lines)
    assert [text[-1] for text in texts[:-1]] == [text[0] for text in texts[1:]]
    assert "×" in {text[0] for text in texts[1:]}


def test_a_relation_is_the_first_place_to_break_and_the_result_keeps_company():
    lines = [plain_equation(line).strip() for line in break_equation(stages(beta * 7 + beta * 3), 13.5)]
    assert lines == ["x = β·7 + β·3 =", "= 12,5°·7 + 12,5°·3 = 125"]
