"""Setting an assignment and its variants through the pages."""

import math

import lxml.html
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from calculators.courses.models import Assignment, State, Work
from calculators.courses.refusal import Refusal
from calculators.courses.variants.brief import Brief
from calculators.courses.variants.generating import generate
from calculators.courses.variants.ranges import read_values
from calculators.methods import all_methods
from calculators.methods.common import P1, n1
from tests.courses.support import text, url
from tests.projects.tab import Tab

SETTINGS = {"title": "Gears", "due_at": "2030-05-01T23:59", "as_printed": "False"}
STAGES = ["v-belt", "helical", "coupling"]


def create(room, method="spur", stages=(), **fields):
    query = {"method": method, "stage": stages}
    return room.teacher.post(url("new_assignment", room.course), SETTINGS | fields, query_params=query)


def proposed(room, assignment):
    page = lxml.html.fromstring(room.teacher.get(url("add_variants", assignment)).text)
    return dict(page.xpath("//form[.//*[@value='ranges']]")[0].form_values()) | {"source": "ranges"}


def confirm(room, assignment, preview):
    assert "packed" in preview.context, text(preview)
    return room.teacher.post(url("save_variants", assignment), {"packed": preview.context["packed"]}, follow=True)


def upload(room, assignment, content):
    file = SimpleUploadedFile("variants.csv", content if isinstance(content, bytes) else content.encode())
    return room.teacher.post(url("add_variants", assignment), {"source": "file", "file": file})


@pytest.mark.parametrize("method", all_methods())
def test_every_method_goes_from_its_proposed_ranges_to_a_review(room, anna, method):
    create(room, method, STAGES)
    assignment = Assignment.objects.get(title="Gears")
    is_study = not any(row["type"] == method for row in assignment.brief().tables.table("stage-types").records)
    count = 1 if is_study and method != "drive" else 3
    confirm(
        room,
        assignment,
        room.teacher.post(url("add_variants", assignment), proposed(room, assignment) | {"count": count}),
    )
    assert len({str(variant.inputs) for variant in assignment.variants.all()}) == count
    design = assignment.brief().design(assignment.variants.first().inputs)
    work = room.submit(anna, assignment, **design.inputs)
    sheet = work.submissions.get().revision.sheet
    assert sheet.status == "pass"
    assert not [message for message in sheet.messages if "disagree" in message.text.id]
    assert "Checks that fail" not in text(room.teacher.get(url("work", work)), "findings")


def test_the_samples_of_all_methods_import_as_they_are(room):
    for method in all_methods():
        stages = {"stages": [{"type": kind} for kind in STAGES]} if method == "drive" else {}
        assignment = room.assign(method, variants=[], fixed=stages)
        sample = room.teacher.get(url("export_variants", assignment)).content
        confirm(room, assignment, upload(room, assignment, sample))
        expected = assignment.brief().example.inputs
        assert all(value == pytest.approx(expected[key]) for key, value in assignment.variants.get().inputs.items())


@pytest.mark.parametrize("method", ["spur", "open-bevel", "worm-shifted"])
def test_generated_torques_agree_with_the_power_and_the_ratio(tables, method):
    brief = Brief(all_methods()[method], {}, tables)
    values = {"P1": [2, 3], "n1": [720], "u": [10, 16, 25] if "worm" in method else [2, 3, 4]}
    drafts = generate(brief, values | {"L_h": [10_000], "reversing": [False]}, 5, seed=1)
    for draft in drafts:
        found = brief.sheet(draft.inputs).values
        assert round(found["T1"] * math.pi * 720 / 30_000, 1) in (2, 3)
        efficiency = found["T2"] / (found["T1"] * found["u"])
        assert efficiency == pytest.approx(found.get("eta", 0.95), abs=0.03)


def test_an_overheating_worm_counts_as_passing_only_if_the_student_may_cool_it(tables):
    values = {"P1": [3], "n1": [1440], "u": [20]}
    (draft,) = generate(Brief(all_methods()["globoid"], {}, tables), values, 1)
    assert draft.needs_cooling and "K_T" not in draft.inputs
    with pytest.raises(Refusal):
        generate(Brief(all_methods()["globoid"], {"K_T": 15}, tables), values, 1)


def test_generation_repeats_nothing_and_says_why_it_falls_short(tables):
    brief, values = Brief(all_methods()["spur"], {}, tables), {"P1": [2, 3], "n1": [720, 960], "u": [4]}
    first = generate(brief, values, 3, seed=1)
    (last,) = generate(brief, values, 1, [draft.inputs for draft in first], seed=1)
    assert last not in first
    with pytest.raises(Refusal, match=r"4 .* 5"):
        generate(brief, values, 5)
    with pytest.raises(Refusal) as refused:
        generate(Brief(brief.method, {"a_w": 63}, tables), values, 1)
    assert "Контактная выносливость" in refused.value.args[1]


@pytest.mark.parametrize(
    ("quantity", "typed", "values"),
    [
        (n1, "720; 960, 1 440", [720, 960, 1440]),
        (n1, "100-200", list(range(100, 201, 10))),
        (P1, "1,5…2,5", [tenths / 10 for tenths in range(15, 26)]),
        (P1, "1500 .. 2500 Вт", [tenths / 10 for tenths in range(15, 26)]),
        (P1, "3…3; 4", [3, 4]),
    ],
)
def test_ranges_as_people_type_them(quantity, typed, values):
    assert read_values(quantity, typed) == values


@pytest.mark.parametrize("typed", ["5…2", "abc", "2…", "0…5", "1…1e9", ";", "1…2…3", "nan"])
def test_a_bad_range_is_named_at_its_field(room, typed):
    response = room.teacher.post(
        url("add_variants", room.assignment), proposed(room, room.assignment) | {"range_P1": typed}
    )
    assert list(response.context["form"].errors) == ["range_P1"]


def test_a_preview_saves_nothing_and_a_double_click_adds_once(room):
    preview = upload(room, room.assignment, "T2;n1;u\n100;960;2\n100;960;2\n")
    assert "the same as variant 4" in text(preview)
    assert room.assignment.variants.count() == 3
    confirm(room, room.assignment, preview)
    assert "added already" in text(confirm(room, room.assignment, preview))
    assert [variant.number for variant in room.assignment.variants.all()] == [1, 2, 3, 4, 5]


def test_a_preview_holds_only_for_its_own_assignment_and_settings(room):
    preview, other = upload(room, room.assignment, "T2;n1;u\n100;960;2\n"), room.assign(variants=[])
    confirm(room, other, preview)
    room.teacher.post(url("edit_assignment", room.assignment), SETTINGS | {"fixed_a_w": "63"})
    confirm(room, room.assignment, preview)
    assert (other.variants.count(), room.assignment.variants.count()) == (0, 3)
    assert not room.assignment.variants.filter(passes=True).exists()


def test_one_bad_row_imports_nothing(room):
    response = upload(room, room.assignment, "T2;n1;u\n100;960;2\n100;fast;2\n")
    assert "Row 3, column B (n1): “fast” is not a number" in text(response)
    assert "packed" not in response.context


def test_a_file_hands_variants_to_the_students_that_it_names(room, anna):
    for login, name in (("petro", "Пётр Ильич"), ("pavlo", "Павел Львович")):
        room.enrol(login, last_name="Демин", first_name=name)
    table = "Вариант;ФИО;T2;n1;u\n7;ANNA;100;960;2\n9;{};110;960;2\n"
    assert "several students" in text(upload(room, room.assignment, table.format("Демин")))
    confirm(room, room.assignment, upload(room, room.assignment, table.format("Дёмин П.И.")))
    assert set(Work.objects.values_list("enrolment__student__username", "variant__number")) == {
        ("anna", 7),
        ("petro", 9),
    }


def test_each_student_gets_a_variant_of_their_own_while_they_last(room, anna, boris):
    others = [room.enrol(f"other{number}") for number in range(2)]
    room.teacher.post(url("hand_out", room.assignment), {"student": boris.enrolment.pk, "number": 1})
    for student in (anna, anna, boris, others[0]):
        student.post(url("begin", room.assignment))
    assert [work.variant.number for work in Work.objects.order_by("enrolment")] == [2, 1, 3]
    assert "no free variant" in text(others[1].post(url("begin", room.assignment), follow=True))


def test_only_a_variant_that_is_not_begun_can_be_taken_back_or_deleted(room, anna, boris):
    begun = room.begin(anna)
    room.teacher.post(url("hand_out", room.assignment))
    for work in list(Work.objects.all()):
        room.teacher.post(url("remove_variants", room.assignment), {"take_back": work.pk})
    room.teacher.post(url("remove_variants", room.assignment), {"delete": begun.variant_id})
    room.teacher.post(url("remove_variants", room.assignment), {"delete_free": ""})
    assert [(variant.number, variant.work.state) for variant in room.assignment.variants.all()] == [(1, State.DRAFT)]


def test_the_givens_the_fixed_choices_and_the_formulas_are_locked(room, anna):
    create(room, "worm-shifted", as_printed="True", fixed_casting="sand", fixed_K_prelim="1,3")
    assignment = Assignment.objects.get(title="Gears")
    givens = {"P1": 3, "T2": 400, "n1": 1440, "u": 25, "L_h": 10_000, "reversing": True}
    assignment.variants.create(number=1, inputs=givens, passes=True)
    tab = Tab(anna, anna.post(url("begin", assignment)).url)
    assert not tab.fields.keys() & {*givens, "T1", "n2", "omega1"}
    tab.press(T2="1", n2="5", as_printed="", casting="chill", K_prelim="1", d_shaft2="60")
    expected = givens | {"as_printed": True, "casting": "sand", "K_prelim": 1.3, "d_shaft2": 60}
    assert Work.objects.get().project.inputs == expected | {"practical": True}


def test_once_work_has_begun_only_the_title_the_date_and_the_instructions_change(room, anna):
    room.begin(anna)
    room.teacher.post(url("edit_assignment", room.assignment), SETTINGS | {"as_printed": "True", "fixed_a_w": "63"})
    changed = Assignment.objects.get()
    assert (changed.title, changed.due_at.year, changed.as_printed, changed.fixed) == ("Gears", 2030, False, {})


@pytest.mark.parametrize(
    ("field", "typed"),
    [("fixed_a_w", "5 kW"), ("due_at", "0001-01-01T00:00"), ("due_at", "9999-12-31T23:59"), ("title", "x" * 151)],
)
def test_a_bad_setting_is_named_at_its_field(room, field, typed):
    assert list(create(room, **{field: typed}).context["form"].errors) == [field]


def test_a_drive_with_a_worm_gets_variants_that_pass_once_it_is_cooled(room):
    stages = [{"type": kind} for kind in ("coupling", "worm", "roller-chain")]
    brief = room.assign("drive", variants=[], fixed={"stages": stages}).brief()
    (draft,) = generate(brief, {"F": [4000], "v": [1.0], "D": [300]}, 1)
    assert draft.needs_cooling and draft.inputs == {"F": 4000, "v": 1.0, "D": 300}
    assert (brief.sheet(draft.inputs).status, brief.design(draft.inputs).status) == ("fail", "pass")


def test_the_course_page_points_out_an_assignment_without_variants(room):
    assert "no variants yet" not in text(room.teacher.get(url("course", room.course)))
    room.assign(variants=[])
    assert "no variants yet" in text(room.teacher.get(url("course", room.course)))
