"""Every number of a reducer's note follows from a formula, a table or a reason that the note gives."""

import re
from functools import cache

import pytest

from calculators.drawings.figures import figure_svg
from calculators.engine import translate
from calculators.engine.numbers import ROUGH, format_distance, format_number
from calculators.engine.sheet import Figure, TableLine
from calculators.engine.trees import evaluate
from calculators.methods.reducer.model import model_of
from calculators.paper.cover import Cover
from tests.methods.reducer.assignments import SCHEMES, design, sheet_for
from tests.reports.support import site_text, text_of
from tests.reports.test_substitution import assert_recomputes

CONVEYORS = {
    "bevel": ({"F": 7500, "v": 0.7, "D": 400}, ("coupling", "bevel-straight", "helical", "roller-chain")),
    "worm": ({"F": 4000, "v": 1, "D": 320, "reversing": True}, ("coupling", "worm-shifted", "coupling")),
    "dstu": ({"F": 4000, "v": 0.8, "D": 320}, ("v-belt", "worm-dstu", "coupling")),
    "coaxial": ({"F": 4000, "v": 1.2, "D": 320, "split": "coaxial"}, ("coupling", "helical", "spur", "coupling")),
}
FROM_THE_LAYOUT = ("length", "l_pinion", "bores_room", "dip_least", "l_deepest", "l_clear", "l_rim_2")


def designed(name, **choices):
    data, stages = CONVEYORS[name]
    return design({**data, "L_h": 20000, "stages": [{"type": kind} for kind in stages], "reducer": choices})


conveyor = cache(designed)


@cache
def note(name, lang="ru"):
    return text_of(conveyor(name), lang, Cover())


def table(sheet, caption):
    return next((line for line in sheet.lines() if isinstance(line, TableLine) and line.caption.id == caption), None)


def assert_traced(sheet):
    reducer = sheet.at("reducer")
    lines = reducer.value_lines()
    for key in filter(lines.__contains__, FROM_THE_LAYOUT):
        assert evaluate(lines[key].formula, reducer.values) == pytest.approx(lines[key].value), key
    distances = table(reducer, "Distances along the shafts")
    for column, shaft in enumerate(model_of(sheet).shafts, 1):
        walls, past, span, _meshes, *parts, overhang, _length = (row[column] for row in distances.rows)
        checked = reducer.at(shaft.name).values
        assert span.value == pytest.approx(checked["span"])
        assert not walls or walls.value + past[0].value + past[-1].value == pytest.approx(span.value)
        if overhang:
            assert sum(part.value for part in parts) == pytest.approx(overhang.value)
            outside = [max(checked["z_A"] - load["z"], load["z"] - checked["z_B"]) for load in checked["loads"]]
            assert pytest.approx(overhang.value) in outside
            assert parts[3].value >= 5


@pytest.mark.parametrize("name", CONVEYORS)
def test_the_sizes_of_the_layout_have_formulas_that_give_them(name):
    assert_traced(conveyor(name))
    assert assert_recomputes(conveyor(name), "ru") > 100


@pytest.mark.sweep
@pytest.mark.parametrize("scheme", SCHEMES)
def test_they_have_in_every_scheme(scheme):
    for seed in range(12):
        assert_traced(sheet_for(scheme, seed))


@pytest.mark.parametrize("name", CONVEYORS)
def test_the_seals_and_caps_of_the_model_are_chosen_in_the_note(name):
    seals = [part for part in model_of(conveyor(name)).parts if part.role == "seal"]
    sizes = re.findall(r"уплотнение конца вала — манжета 1-\d+×\d+ ГОСТ 8752-79 \[\d+\]", note(name))
    assert len(sizes) == len(seals) == 2
    assert "ГОСТ 8752-79. " in note(name).rpartition("Список использованных источников")[2]
    assert "Размеры крышек подшипников приведены" in note(name)


def test_the_coupling_s_force_is_worked_out_before_the_shaft_takes_it():
    text = note("bevel")
    assert text.index("см. раздел «Выбор муфты (поз. 1)»") < text.index("= 640,3 Н") < text.index("Нагрузки на вал")


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("bevel", "цилиндром с диаметрами её среднего сечения"),
        ("bevel", "Глубина погружения (на 5 мм больше наименьшей"),
        ("bevel", "поэтому берём роликовые конические подшипники"),
        ("bevel", "= 184,02 ≈ 185 мм"),
        ("bevel", "L0/h6"),
        ("dstu", "Быстроходный вал, опора B"),
        (
            "bevel",
            "достаточно a_w = 200 мм; ψ_ba = 0,4, но тогда в компоновке не хватает места между колесом ступени 2",
        ),
        ("worm", "= 312,05 мм"),
        ("worm", "округлённое до чётного числа: l_1 = 314 мм"),
        ("worm", "для спокойной нагрузки"),
        ("dstu", "Необходимый коэффициент теплоотдачи"),
        ("dstu", "Венец червячного колеса на центре"),
        ("coaxial", "a_w = 250 мм (по условиям компоновки привода)"),
    ],
)
def test_a_number_comes_with_its_reason(name, words):
    assert words in note(name).replace("₁", "_1")


@pytest.mark.parametrize("name", CONVEYORS)
def test_no_formula_has_rounding_brackets_or_repeats_its_result(name):
    assert not re.search(r"[⌈⌊]|\|−?[\d,]+\|", note(name))
    assert not re.search(r"= (\d[\d,]*) = \1 ", note(name))


def test_lives_are_not_given_to_the_hour():
    assert format_number(62541.3, "ru", decimals=ROUGH) == "62,54·10³"
    assert format_number(8571.34, "ru", decimals=ROUGH) == "8571"
    assert not re.search(r"10⁶ ?· ?\d[\d ]{4,},\d", note("bevel"))


def test_stages_keep_the_drive_s_numbers_and_parts_their_names():
    text = note("bevel")
    assert all(name in text for name in ("Шестерня ступени 2", "Колесо ступени 3", "Коническая шестерня", "Звёздочка"))
    assert not re.search("Шкив, звёздочка|второй ступен", text)
    assert "Детали открытых передач" not in note("coaxial")


@pytest.mark.parametrize("name", CONVEYORS)
def test_no_bearing_that_was_passed_over_is_called_suitable(name):
    for _path, part in conveyor(name).walk():
        tried = table(part, "Bearings for a journal of {d:value}")
        *rejected, taken = (translate(row[-1], "en") for row in tried.rows) if tried else ["taken"]
        assert taken.endswith("taken")
        assert all(outcome.startswith("fails") for outcome in rejected)


def test_distances_are_rounded_alike_in_tables_and_figures():
    assert [format_distance(size, "ru") for size in (100.55, 187.95, 91.975, 17.75)] == [
        "100,6",
        "188,0",
        "92,0",
        "17,75",
    ]
    assert conveyor("bevel").at("reducer/input").quantities["f_2"].digits == 4
    assert "91,975" not in note("bevel").partition("Эскизная компоновка")[2].partition("Реакции опор")[0]
    for _path, part in conveyor("bevel").walk():
        for figure in (line for line in part.lines() if isinstance(line, Figure) and line.name.endswith("-layout")):
            assert not re.search(r">\d+,\d{3}<", figure_svg(part, figure, "ru"))


def test_a_document_gives_only_the_loads_and_lives_of_the_reverse_rotation():
    reverse = note("worm").rpartition("Подшипники вала при обратном вращении")[2].partition("Шпонка на конце")[0]
    assert "Скорректированный расчётный ресурс" in reverse
    assert not re.search("Коэффициент вращения|Выбор подшипников|Требуемая динамическая", reverse)
    assert site_text(conveyor("worm"), "ru").count("Коэффициент вращения") == 4


def test_the_remedy_for_a_weak_shaft_names_what_can_be_changed_in_a_reducer():
    shaft = designed("coaxial", d_journal_output=65, d_seat_output=70, output={"s_allow": 20}).at("reducer/output")
    remedy = next(translate(line.remedy, "en") for line in shaft.check_lines() if line.key == "fatigue")
    assert remedy.startswith("In the first sizes of this shaft")
    assert "radius" not in remedy
