"""A course from its creation to the exported gradebook, as an instructor and a student go through it."""

import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from django.contrib.auth.models import User
from openpyxl import load_workbook
from playwright.sync_api import expect

from calculators.courses import roster
from tests.browser.conftest import PHONE
from tests.browser.steps import downloaded, go_on, named, next_page, press, press_enter, wait_until_saved

PASSWORD = "a long enough phrase"
VARIANTS = "Варианты заданий\n\nВариант;Т2, Н·м;n1, об/мин;u\n7;500;191,1;4\n8;300;960;3,15\n"
PASTED = "Вариант\tСхема\tF, кН\tv, м/с\tD, мм\n1\t2\t3,2\t1,5\t400\n2\t1\t2,8\t1,4\t350\n"


def sign_in(page, login):
    page.fill("[name=username]", login)
    page.fill("[name=password]", PASSWORD)
    press_enter(page)


def assert_pleasant(page):
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    violations = Axe().run(page).response["violations"]
    serious = [
        (each["id"], each["nodes"][0]["html"]) for each in violations if each["impact"] in ("serious", "critical")
    ]
    assert not serious


@pytest.fixture
def teacher(page):
    user = User.objects.create_user("teacher", password=PASSWORD, last_name="Преподаватель")
    roster.appoint(user, user)
    page.goto("/courses/new/")
    sign_in(page, "teacher")
    page.get_by_label("Название курса").fill("Детали машин")
    page.get_by_label("Группы").fill("М-21, М-22")
    press(page, "Создать курс")
    return page


def enrol(teacher, student):
    User.objects.create_user("student", password=PASSWORD, last_name="Студентов")
    press(teacher, "М-21")
    student.goto(teacher.inner_text("#join-link"))
    sign_in(student, "student")
    press(student, "Записаться на курс")
    expect(student.get_by_text("Вы записаны на курс")).to_be_visible()
    press(teacher, "Задания и группы")
    press(teacher, "Новое задание")


def join(teacher, student):
    enrol(teacher, student)
    go_on(teacher, "[href='?method=spur']")
    teacher.get_by_label("Название задания").fill("Редуктор")


def import_variants(teacher):
    press(teacher, "Создать и перейти к вариантам")
    file = {"name": "варианты.csv", "mimeType": "text/csv", "buffer": VARIANTS.encode("cp1251")}
    teacher.get_by_label("Файл с вариантами").set_input_files(file)
    press(teacher, "Прочитать и просмотреть")
    expect(teacher.locator("#variants").get_by_role("cell", name="191,1")).to_be_visible()
    assert_pleasant(teacher)
    press(teacher, "Добавить эти варианты (2)")
    expect(teacher.get_by_text("Добавлено вариантов: 2")).to_be_visible()


def set_centre_distance(student, size):
    student.fill("#field-a_w", size)
    wait_until_saved(student)
    press(student, "Завершить по рекомендациям")


@pytest.mark.sweep
def test_from_a_new_course_to_the_gradebook(teacher, new_page):
    student = new_page(viewport=PHONE)
    join(teacher, student)
    assert_pleasant(teacher)
    import_variants(teacher)

    student.reload()
    assert_pleasant(student)
    press(student, "Открыть мой вариант")
    expect(student.locator("#field-T2")).to_be_disabled()
    expect(student.locator("#field-T2")).to_have_value("500")
    go_on(student, "[value='go:sizing']")
    set_centre_distance(student, "180")
    with next_page(student):
        student.get_by_role("button", name="Сдать на проверку").dblclick()
    expect(student.get_by_text("Сдана редакция")).to_have_count(1)

    press(teacher, "Очередь проверки")
    assert_pleasant(teacher)
    press(teacher, "Проверить следующую")
    expect(teacher.locator("#findings .finding-failed").first).to_contain_text("Контактная выносливость")
    teacher.click("#thread-sheet-a_w a")
    teacher.get_by_label("Текст замечания").fill("Увеличьте <b>a_w</b>")
    teacher.get_by_label("Сохранить как типовое").check()
    assert_pleasant(teacher)
    named(teacher, "Отправить").click()
    expect(teacher.locator("#line-a_w .comment")).to_contain_text("Увеличьте <b>a_w</b>")
    teacher.click("#thread-top-check-contact a")
    named(teacher, "Увеличьте <b>a_w</b>").click()
    expect(teacher.locator("#thread-sheet-check-contact .comment")).to_contain_text("Увеличьте")
    press(teacher, "Вернуть на доработку")
    expect(teacher.get_by_text("работа возвращена на доработку")).to_be_visible()

    student.goto("/courses/")
    expect(student.locator(".site-nav .badge")).to_contain_text("1")
    press(student, "Проверка и замечания")
    student.click("#thread-top-a_w a")
    student.get_by_label("Текст замечания").fill("Исправляю")
    named(student, "Отправить").click()
    expect(student.locator("#thread-top-a_w .comment")).to_have_count(2)
    assert_pleasant(student)
    go_on(student, "[name=line][value=a_w]")
    expect(student.locator("#notes-a_w")).to_contain_text("Увеличьте <b>a_w</b>")
    set_centre_distance(student, "250")
    press(student, "Сдать новую редакцию")
    expect(student.get_by_text("Редакция 2 сдана")).to_be_visible()

    teacher.goto("/courses/queue/next/")
    expect(teacher.locator("#changes")).to_contain_text("180 мм → 250 мм")
    expect(teacher.locator("#discussion")).to_contain_text("Исправляю")
    teacher.get_by_label("Оценка").fill("5")
    press_enter(teacher)
    expect(teacher.get_by_text("работа принята с оценкой 5")).to_be_visible()

    teacher.goto("/courses/")
    press(teacher, "Детали машин")
    press(teacher, "Журнал оценок")
    assert_pleasant(teacher)
    with downloaded(teacher, "Скачать XLSX").path().open("rb") as file:
        rows = list(load_workbook(file).active.values)
    assert rows[1:] == [("Студентов", "student", "М-21", 5, "Принято", 1, 1, 0, 5, 5, 7)]


def set_a_project(teacher):
    press(teacher, "Задать этот привод")
    expect(teacher.get_by_label("В проект входит конструирование редуктора")).to_be_checked()
    assert_pleasant(teacher)
    teacher.get_by_label("Название задания").fill("Курсовой проект")
    press_enter(teacher)
    press(teacher, "Сначала добавьте их")
    for stage, kind in zip(
        teacher.locator("[name=stage]").all(), ("coupling", "helical", "roller-chain"), strict=False
    ):
        stage.select_option(kind)
    press(teacher, "Добавить схему")
    assert_pleasant(teacher)
    press(teacher, "Добавить варианты")
    teacher.fill("#variants-pasted", PASTED)
    press(teacher, "Прочитать и просмотреть")
    press(teacher, "Добавить эти варианты (2)")
    press(teacher, "Сроки групп и продления")
    assert_pleasant(teacher)


def accept(teacher, milestone, mark):
    teacher.goto("/courses/queue/next/")
    expect(teacher.locator("#decision")).to_contain_text(milestone)
    findings = teacher.inner_text("#findings")
    teacher.get_by_label("Оценка").fill(mark)
    press_enter(teacher)
    return findings


def test_from_a_pasted_table_to_a_second_accepted_milestone(teacher, new_page):
    student = new_page(viewport=PHONE)
    enrol(teacher, student)
    set_a_project(teacher)

    student.reload()
    assert_pleasant(student)
    press(student, "Открыть мой вариант")
    expect(student.locator("#field-F")).to_have_value(re.compile(r"3\s?200"))
    press(student, "Завершить по рекомендациям")
    press(student, "Сдать этап «Кинематика»")
    assert "Ничто не требует внимания" in accept(teacher, "Кинематика", "5")

    press(student, "Открыть в мастере")
    student.goto(re.sub(r"(/projects/[^/]+/).*", r"\1wizard/motor/", student.url))
    student.fill("#field-eta_bearing", "0,995")
    expect(student.locator("#conflict")).to_contain_text("0,99 → 0,995")
    expect(student.locator("#field-eta_bearing")).to_have_value("0,995")
    press(student, "Внести правку")
    expect(student.locator("#field-eta_bearing")).to_have_value("0,995")
    expect(student.locator(".assignment-banner")).to_contain_text("Изменено после приёмки: Кинематика")
    press(student, "Завершить по рекомендациям")
    press(student, "Сдать этап «Передачи»")
    assert_pleasant(student)
    findings = accept(teacher, "Передачи", "4")
    assert "0,99 → 0,995" in findings and "роликовой цепью" in findings

    teacher.goto("/courses/")
    press(teacher, "Детали машин")
    press(teacher, "Журнал оценок")
    expect(teacher.locator(".mark-link")).to_have_text(["5", "4"])
    expect(teacher.locator(".gradebook tbody")).to_contain_text("2 / 4")


def test_a_practice_assignment_asks_before_it_shows(teacher, new_page):
    student = new_page(java_script_enabled=False)
    join(teacher, student)
    teacher.get_by_label("Тренировочное задание").check()
    for box in teacher.locator("[name=asked]").all():
        box.set_checked(box.input_value() == "a_w_calc")
    import_variants(teacher)

    student.reload()
    press(student, "Открыть мой вариант")
    press(student, "Завершить по рекомендациям")
    expect(student.locator("#field-a_w")).to_have_count(0)
    for typed, outcome in (("23", "#question"), ("230", "#notes-a_w_calc")):
        student.fill("#practice-answer", typed)
        press_enter(student)
        expect(student.locator(outcome)).to_contain_text(typed)
    expect(student.locator("#field-a_w")).to_be_visible()

    teacher.reload()
    press(teacher, "Студентов")
    expect(teacher.locator("#attempts .tag")).to_have_text([re.compile("23: неверно.*1000"), "230: верно"])
