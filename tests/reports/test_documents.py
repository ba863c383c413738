"""A document is the student's text: Privod's remarks are in its appendix, or nowhere."""

import re
from pathlib import Path

import pytest

import calculators
from calculators.engine import Text
from calculators.paper.cover import Cover
from tests.methods.support import design, run, run_example, stored_and_reopened
from tests.reports.support import KNOWN_EXAMPLES, shaft, site_text, text_of

BARE = Cover(remarks=False)
PROGRAM_WORDS = {
    "ru": r"не сверен|следует сверить|задано автором|по методике —|недоступн|по памяти|вторичным|окр\("
    r"|Проверяем условие|индекс звена|Внимание|В источнике|Первоначальный выбор|: принимаем"
    r"|\b(?:[Вв]ведите|[Вв]озьмите|[Зз]адайте|[Сс]равните)",
    "uk": r"не звірен|слід звірити|задано автором|за методикою —|недоступн|з пам’яті|вторинними|окр\(|Перевіряємо умову"
    r"|індекс ланки|Увага|У джерелі|: приймаємо|\b(?:[Вв]ведіть|[Вв]ізьміть|[Зз]адайте|[Пп]орівняйте)",
}
OTHER_TERMS = {
    "ru": r"\b(?:клино|плоско|зубчато)?ременн|поликлиноре",
    "uk": r"\bпривід\b|поліклинопас|\bшестерн[яію]\b|\bзуб(?:ів|и|а)?\b(?! передачі з)|передаточн",
}


def conveyor(*types, calculated=run, **more):
    stages = [{"type": kind, "inputs": {}} for kind in types]
    return calculated("drive", {"F": 4000, "v": 1.6, "D": 300, "stages": stages, **more})


def assert_is_a_students_text(sheet):
    for lang, words in PROGRAM_WORDS.items():
        assert not re.findall(f".{{0,60}}(?:{words}).{{0,30}}", text_of(sheet, lang, BARE))


@pytest.mark.parametrize("name", KNOWN_EXAMPLES)
def test_no_example_speaks_as_a_program(name):
    assert_is_a_students_text(run_example(name))


def test_nor_does_a_whole_design():
    assert_is_a_students_text(conveyor("v-belt", "helical", "coupling", calculated=design, reducer={}))


@pytest.mark.parametrize("lang", OTHER_TERMS)
def test_one_term_for_one_thing(lang):
    catalogues = (Path(calculators.__file__).parent / "locale" / lang).glob("*.po")
    words = " ".join(path.read_text(encoding="utf-8") for path in catalogues)
    assert not re.findall(f".{{0,30}}(?:{OTHER_TERMS[lang]})", words, re.IGNORECASE)


def test_departures_are_gathered_in_one_appendix():
    sheet = shaft(K=1.7)
    sheet.value_lines()["K_size"].unverified = True
    text, _heading, appendix = text_of(sheet).partition("Appendix A.")
    assert "Load factor K = 1.7 1.2" in appendix
    assert "Not verified against the source: size factor" in appendix
    assert "1.7 is outside the recommended range" in appendix
    assert not re.search("methodology|verified|recommended 1…1.5", text)
    assert "Appendix" not in text_of(sheet, cover=BARE)


def test_only_a_misprint_that_changes_a_number_is_mentioned():
    light, heavy = (run("v-belt", {"P1": 5, "n1": 960, "u": 2, "shifts": shifts}) for shifts in (1, 3))
    assert light.values["C_p"] == 1 < heavy.values["C_p"]
    assert "(7.29)" in site_text(light)
    assert "(7.29)" not in text_of(light)
    assert re.search(r"\(7\.12\)\] \(with a misprint corrected, see item A\.1\):.* A\.1 .*\(7\.29\)", text_of(heavy))
    assert "(7.12)] (with a misprint corrected):" in text_of(heavy, cover=BARE)


def test_the_student_edits_the_list_of_sources():
    cover = Cover.from_data({"sources": {"manual": "Моё издание {x}"}, "further_sources": ["Атлас", " ", 5]})
    assert Cover.from_data(cover.to_data()) == cover
    assert "1. Моё издание {x} 2. Атлас" in text_of(run_example("helical"), "ru", cover)


def test_a_note_is_written_from_its_own_drive():
    text = text_of(conveyor("v-belt", "helical", "coupling"), "ru")
    for words in (
        "барабан ленточного конвейера диаметром D = 300 мм",
        "передают клиноремённая передача, цилиндрическая косозубая передача и муфта.",
        "Число пар подшипников на валах 1, 2 и 3: k_1 = k_2 = k_3 = 1.",
        "Термообработка шестерни и колеса — улучшение;",
        "Делительный диаметр шестерни и колеса [2, формулы (3.17), (3.18)]: d_1 =",
        "где ε = 0,015 — относительное скольжение ремня",
        "Выбран электродвигатель АИР132M6 мощностью P_дв = 7,5 кВт",
    ):
        assert words in text
    assert re.search(
        r"σ_F = σ_F2 = [\d,]+ МПа ≤ \[σ_F\] = [\d,]+ МПа Выносливость зубьев при изгибе обеспечена\.", text
    )
    assert "Δσ_H =" in text
    assert "Δσ_F" not in text


def test_a_jump_to_the_end_of_a_series_is_explained():
    sheet = run("drive", {"P_out": 3, "n_out": 169, "n_sync": 1000, "stages": [{"type": "worm-shifted"}]})
    assert re.search(r"lies outside the series 8…\d+, so we take u_1 = 8", text_of(sheet))


def test_a_chain_that_was_never_proposed_is_not_rejected():
    sheet = run("roller-chain", {"P1": 7, "n1": 300, "u": 3})
    start = sheet.value_lines()["chain"].move.start
    assert start.code not in site_text(sheet)
    assert "The choice is governed by the requirements:" in text_of(sheet)


def test_a_sheet_of_release_1_0_loses_the_index_of_its_weaker_gear():
    sheet = stored_and_reopened(run_example("helical"))
    sheet.value_lines()["weaker"].text = Text(
        "The wheel is weaker; its index", phrases={"ru": "Колесо слабее; индекс звена"}
    )
    assert "Колесо слабее. " in text_of(sheet, "ru")
    assert_is_a_students_text(sheet)
