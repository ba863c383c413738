"""Every printed substitution, read back from the page, gives the printed result."""

import random
import re

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from calculators.engine import Text, units
from calculators.engine.numbers import show
from calculators.engine.quantities import QuantityInfo
from calculators.engine.substitution import shown_value, substitute
from calculators.engine.trees import UNDEFINED, evaluate, operands
from calculators.reports.blocks import Equation, leaves
from calculators.reports.export import render
from calculators.reports.formulas.mathml import mathml_equation
from calculators.reports.formulas.omml import omml_equation
from calculators.reports.formulas.plain import plain_equation
from calculators.reports.formulas.stages import formula_stage, working
from calculators.reports.wording.report import report_blocks
from calculators.reports.wording.values import rounded_key
from tests.methods.support import EXAMPLES, run, run_example
from tests.reports.reader import NUMBER, letters, linear_mathml, linear_omml, read, read_result
from tests.reports.support import KNOWN_EXAMPLES

RESULT = re.compile(rf"−?(?:{NUMBER}(?:·10[⁻⁰-⁹¹²³]+)?|10[⁻⁰-⁹¹²³]+)(?:°| [^\d+−].*)?")


def substitutions(sheet, lang):
    """Each (numbers, result) in the plain text: the member before a result, where a formula stands before that."""
    for line in render(sheet, "text", lang).decode().splitlines():
        if not line.startswith("    ") or " = " not in line:
            continue
        for side in re.split(" [<>≤≥≈] ", re.sub(r" {4}\([\d.]+\)$", "", line).strip()):
            members = [member for member in side.split(" = ") if not re.fullmatch(r"\d+°\d\d′\d\d″", member)]
            if len(members) > 2 and re.search(r"\d", members[-2]) and not re.search(r"_|\[", members[-2]):
                assert RESULT.fullmatch(members[-1]), line
                yield members[-2], members[-1]


def assert_recomputes(sheet, lang):
    found = list(substitutions(sheet, lang))
    for numbers, result in found:
        printed = read_result(result)
        assert abs(read(numbers) - printed.value) <= printed.half_unit * (1 + 1e-6), (numbers, result, sheet.inputs)
    return len(found)


@pytest.mark.parametrize("name", KNOWN_EXAMPLES)
def test_the_examples_recompute(name):
    sheet = run_example(name)
    lines = [line for line in sheet.value_lines().values() if line.kind == "formula" and not line.condensed]
    formulas = [line.formula for line in lines if line.formula and not rounded_key(line)]
    # The per cent by which a stress is below the allowable one may go unsaid.
    expected = sum(formula[0] != "key" and bool(operands(formula)) for formula in formulas) - (
        "delta_sigma_F" in sheet.values
    )
    for lang in ("ru", "en"):
        assert assert_recomputes(sheet, lang) >= expected > 0


@pytest.mark.parametrize("name", KNOWN_EXAMPLES)
def test_seeded_variations_recompute(name):
    chance, example = random.Random(name), run_example(name)
    givens = [key for key, line in example.value_lines().items() if line.kind == "given" and key in example.inputs]
    inputs = EXAMPLES[name]["inputs"]
    kept = {key: inputs[key] for key in (*givens, "as_printed", "stages") if key in inputs}
    numbers = [key for key in givens if example.quantities[key].type == "number" and not isinstance(kept[key], list)]
    checked = 0
    for _attempt in range(8):
        varied = {key: example.inputs[key] * chance.uniform(0.75, 1.3) for key in numbers if chance.random() < 0.6}
        checked += assert_recomputes(run(example.method, kept | varied), chance.choice(("ru", "uk", "en")))
    assert checked


@pytest.mark.parametrize("name", KNOWN_EXAMPLES)
def test_mathml_and_omml_say_what_the_text_says(name):
    equations = [block for block in leaves(report_blocks(run_example(name), "ru")) if isinstance(block, Equation)]
    for equation in equations:
        mathml = linear_mathml(mathml_equation(equation.stages))
        omml = linear_omml(omml_equation(equation.stages, 12))
        assert letters(mathml) == letters(omml)
        for stage in (stage._replace(relation="") for stage in equation.stages[:-1]):
            plain = plain_equation([stage]).replace("\u00a0", " ")
            if stage.numbers and not RESULT.fullmatch(plain) and "′" not in plain:
                assert read(linear_mathml(mathml_equation([stage]))) == pytest.approx(read(plain)), plain
                assert read(linear_omml(omml_equation([stage], 12))) == pytest.approx(read(plain)), plain
    assert equations


@pytest.mark.parametrize("name", ["helical", "worm-shifted", "bevel-spiral", "drive"])
def test_no_substituted_number_has_a_figure_to_spare(name):
    sheet, lengthened = run_example(name), 0
    for line in sheet.value_lines().values():
        if line.kind != "formula" or not line.formula or sheet.quantities[line.key].type != "number":
            continue
        result = shown_value(line.value, sheet.quantities[line.key])
        numbers = substitute(line.formula, sheet.values, sheet.quantities, result).numbers
        printed = {key: number.value for key, number in numbers.items()}
        usual = {key: shown_value(sheet.values[key], sheet.quantities[key]).value for key in numbers}
        for key in (key for key in numbers if printed[key] != usual[key]):
            lengthened += 1
            assert abs(evaluate(line.formula, printed | {key: usual[key]}) - result.value) > result.tolerance, line.key
    assert lengthened


def _branches(children):
    return st.one_of(
        st.tuples(st.sampled_from(["add", "sub", "mul", "div", "pow", "min", "max"]), children, children),
        st.tuples(st.sampled_from(["add", "sub", "mul", "div"]), children, children),
        st.tuples(st.sampled_from(["neg", "abs", "sin", "cos", "atan", "ln", "exp"]), children),
        st.tuples(st.just("root"), children, st.sampled_from([("num", 2), ("num", 3)])),
    )


LEAVES = [*(("key", key) for key in "abc"), *(("num", n) for n in (2, 3, -2, 0.5, 1e7, 2.1e-5)), ("deg", 20), ("pi",)]
QUANTITIES = {key: QuantityInfo(key, Text(key), units.DEG.label if key == "c" else None) for key in "abc"}
VALUES = st.fixed_dictionaries(dict.fromkeys("abc", st.sampled_from([1.5, -2.25, 7, 3.2e6, -4e-5, 1e6, 14.5])))


@settings(max_examples=250)
@given(st.recursive(st.sampled_from(LEAVES), _branches, max_leaves=7), VALUES, st.sampled_from(["ru", "en"]))
def test_any_formula_reads_back_in_every_medium(tree, values, lang):
    try:
        exact = evaluate(tree, values)
    except UNDEFINED:
        assume(False)
    assume(1e-9 < abs(exact) < 1e12)
    symbols = formula_stage(tree, QUANTITIES, lang)._replace(relation="")
    lines = [plain_equation([symbols]), linear_mathml(mathml_equation([symbols]))]
    for stage in working(tree, values, QUANTITIES, show(exact), lang)[1:]:
        numbers = [stage._replace(relation="")]
        lines += [plain_equation(numbers), linear_mathml(mathml_equation(numbers))]
        lines.append(linear_omml(omml_equation(numbers, 12)))
    for line in lines:
        assert read(line, **values) == pytest.approx(exact, rel=1e-4), line
