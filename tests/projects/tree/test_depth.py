"""Calculations several levels down: a reducer, its shafts, and their bearings and keys."""

import io
import json

import pytest
from django.contrib.messages import get_messages
from django.core.management import call_command

from calculators.courses import changes
from calculators.courses.lines import places_by_address
from calculators.engine import calculate
from calculators.methods.reducer.model import model_of
from calculators.projects import sheets
from calculators.projects.models import Project
from calculators.projects.verify.views import FIELD
from tests.projects.tab import Tab
from tests.projects.tree.support import BELT_DRIVE

BEARINGS = "reducer/output/bearings"


@pytest.fixture
def desk(drive):
    return drive(*({"type": kind, "inputs": {}} for kind in BELT_DRIVE), v=1.2, practical=True, reducer={})


def page_with(desk, address):
    place = places_by_address(desk.sheet)[address]
    return desk.open(f"stages/{place.path}/{place.sheet.method}/wizard/{place.step.page}/")


def test_a_new_drive_has_a_reducer_that_can_be_switched_off(student):
    tab = Tab(student, "/new/drive/").press(F="4000", v="1.2", D="300").press("start:belt-helical")
    assert Project.objects.get().inputs["reducer"] == {}
    assert "reducer" not in tab.press("reset:reducer").fields["_base"]
    tab.press("include:reducer")
    assert Project.objects.get().inputs["reducer"] == {}


def test_the_overview_has_every_check_and_each_leads_to_its_line(desk):
    links = desk.open("stages/").page.xpath("//*[@class='margins']//a/@href")
    assert len(links) == sum(len(part.check_lines()) for _path, part in desk.sheet.walk())
    pages = {}
    for url, _hash, anchor in (link.partition("#") for link in links if "/input/" not in link):
        pages[url] = pages.get(url) or Tab(desk.client, url)
        assert pages[url].page.xpath(f"//*[@id='{anchor}']"), (url, anchor)


def test_next_walks_through_the_pages_that_this_reducer_has(desk):
    tab, visited = desk.open("stages/reducer/reducer/wizard/data/"), []
    while "/wizard/" in tab.url:
        visited.append(tab.url.split("/")[-2])
        tab.press()
    assert {"arrangement", "input", "output", "housing", "oil"} <= set(visited)
    assert "intermediate" not in visited
    assert desk.project.version == 1


def test_a_last_page_leads_on_to_the_next_calculation_through_the_whole_project(desk):
    tab, visited = desk.open("wizard/stages/"), []
    while "onward" in tab.press(tab.page.xpath("//*[@id='progress']//button/@value")[-1]).actions():
        visited.append(tab.press("onward").url.partition("/stages/")[2].rsplit("/", 4)[0])
    assert visited == [path for path, _sheet in desk.sheet.walk()][1:]
    assert visited[:5] == ["1", "2", "reducer", "reducer/input", "reducer/input/bearings"]
    assert desk.project.version == 1


def test_onward_saves_what_was_typed_and_stays_at_a_mistake(desk):
    tab = desk.open("stages/reducer/reducer/wizard/assembly/")
    assert "Next calculation: Input shaft" in tab.text
    assert tab.press("onward", fit_hub="?").url.endswith("/assembly/?check")
    assert "/reducer/input/shaft/" in tab.press("onward", fit_hub="H7/k6").url
    assert desk.project.inputs["reducer"] == {"fit_hub": "H7/k6"}


def test_a_choice_deep_down_is_stored_in_its_place_and_is_the_students_in_a_comparison(desk):
    before = desk.sheet
    tab = page_with(desk, f"{BEARINGS}/K_b").press("save", K_b="1.45", R_A="1")
    assert desk.project.inputs["reducer"] == {"output": {"bearings": {"K_b": 1.45}}}
    assert [change.place.address for change in changes.compare(before, desk.sheet).made] == [f"{BEARINGS}/K_b"]
    page_with(desk, "reducer/output/s_allow").press("save", s_allow="2")
    assert desk.project.inputs["reducer"] == {"output": {"bearings": {"K_b": 1.45}, "s_allow": 2}}
    assert FIELD in desk.open("stages/reducer/output/shaft/verify/").response.text
    tab.open(tab.url).press("reset:K_b")
    assert desk.sheet.at(BEARINGS).values["K_b"] == before.at(BEARINGS).values["K_b"]


def test_a_worker_that_has_not_seen_the_project_calculates_it_once_for_a_save(desk, monkeypatch):
    tab = page_with(desk, f"{BEARINGS}/K_b").press("save", live=True, K_b="1.45")
    sheets._calculated.cache_clear()
    calculated = []
    monkeypatch.setattr(sheets, "calculate", lambda *args: calculated.append(args[1]) or calculate(*args))
    tab.press("save", live=True, K_b="1.5", R_A="1")
    assert [inputs["reducer"] for inputs in calculated] == [{"output": {"bearings": {"K_b": 1.5}}}]
    assert calculated == [desk.project.inputs]


def test_what_a_save_remembered_of_a_part_does_not_outlive_the_part(desk):
    tab = page_with(desk, "2/a_w").press("save", live=True, a_w="200")
    desk.project.store(inputs=desk.project.inputs | {"stages": [desk.stages[0], {"type": "worm"}, desk.stages[2]]})
    assert "That stage has moved" in tab.press("save", a_w="250").text
    assert desk.stages[1] == {"type": "worm"}


def test_a_suggested_value_can_be_overridden(desk):
    assert desk.sheet.at("reducer/output").value_lines()["theta_allow"].handed
    tab = page_with(desk, "reducer/output/theta_allow").press("save", theta_allow="0.004")
    assert "Your own value" in tab.row("theta_allow")
    assert desk.sheet.at("reducer/output").values["theta_allow"] == 0.004


def test_answers_at_any_depth_go_through_a_file_to_the_command(desk, tmp_path):
    reaction = desk.sheet.at("reducer/output").values["R_A"]
    desk.post("stages/reducer/output/shaft/verify/", **{FIELD + "R_A": f"{reaction:.0f}"})
    desk.post("stages/2/helical/verify/", **{FIELD + "d1": "7"})
    file, out = tmp_path / "drive.json", io.StringIO()
    file.write_bytes(desk.client.get(f"/projects/{desk.project.pk}/calculation.json").content)
    call_command("verify", file, format="json", stdout=out)
    assert json.loads(out.getvalue()) == {"verdicts": {"reducer/output/R_A": "right", "2/d1": "wrong"}}
    desk.client.post("/projects/import/", {"file": io.BytesIO(file.read_bytes())})
    assert Project.objects.exclude(pk=desk.project.pk).get().answers == desk.project.answers


def test_the_command_searches_a_stage_by_its_path(tmp_path, db):
    file, out = tmp_path / "drive.json", io.StringIO()
    stages = [{"type": kind, "inputs": {}} for kind in BELT_DRIVE]
    file.write_text(json.dumps({"method": "drive", "inputs": {"F": 4000, "v": 1.2, "D": 300, "stages": stages}}))
    call_command("search", file, part="1", limit=1, format="json", stdout=out)
    assert "section" in json.loads(out.getvalue())["designs"][0]["inputs"]
    with pytest.raises(SystemExit):
        call_command("search", file, part="9", lang="en", stderr=out)
    assert "no part “9”" in out.getvalue()


@pytest.mark.sweep
@pytest.mark.parametrize(
    "address", ["2/a_w", "reducer/wall", "reducer/output/s_allow", f"{BEARINGS}/K_b", "reducer/output/key-wheel/l"]
)
@pytest.mark.parametrize("typed", ["?", "0.001", "90000"])
def test_no_value_in_a_part_is_a_dead_end(desk, address, typed):
    path, _slash, key = address.rpartition("/")
    tab = page_with(desk, address).press("save", **{key: typed})
    assert tab.fields[key] == typed if desk.sheet.at(path) else "Bring back the earlier values" in tab.text
    assert desk.open("stages/").response.status_code == 200


@pytest.mark.parametrize(
    ("address", "source"),
    [
        (f"{BEARINGS}/bearing_type", "bearing_output"),
        ("reducer/output/steel", "steel_output"),
        ("reducer/output/l_end", "l_end_output"),
        ("reducer/input/steel", "steel1"),
        ("reducer/input/b_1", "b"),
    ],
)
def test_what_the_layout_settles_is_locked_and_leads_to_where_it_is_set(desk, address, source):
    key, tab = address.rpartition("/")[2], page_with(desk, address)
    assert not tab.page.xpath(f"//*[@id='field-{key}'][not(@disabled)]")
    [link] = tab.page.xpath(f"//*[@id='row-{key}']//a[contains(@href, '#row-')]/@href")
    assert Tab(desk.client, link.partition("#")[0]).page.xpath(f"//*[@id='field-{source}'][not(@disabled)]")
    tab.press("save", **{key: "12"})
    assert desk.project.inputs["reducer"] == {}


def test_more_designs_are_tried_in_the_project_on_request(drive):
    tab = drive(*BELT_DRIVE).open("stages/2/helical/search/")
    [link] = tab.page.xpath("//a[contains(@href, 'more=')]/@href")
    tab.open(tab.url + link.partition("#")[0])
    assert len(tab.page.xpath("//*[@class='outcome'][span]")) > 6
    assert "Try more" not in tab.text and "reducer:" not in tab.text


def test_a_search_tells_what_each_design_would_do_to_the_whole_project(drive):
    stages = ({"type": kind, "inputs": {}} for kind in ("coupling", "helical", "spur", "coupling"))
    desk = drive(*stages, F=4200, v=0.9, D=320, practical=True, reducer={})
    rows = desk.open("stages/3/spur/search/").page.xpath("//table//tbody/tr[.//button]")
    told = {row.xpath(".//button/@value")[0]: row.xpath("string(*[@class='outcome'])") for row in rows}
    assert sum("kg" in said for said in told.values()) == 6
    for mark, status in (("Reducer: ", "fail"), ("Passes", "pass")):
        design, said = next(each for each in told.items() if mark in each[1])
        desk.post("stages/3/spur/search/", design=design, version=desk.project.version)
        assert desk.sheet.status == status
        assert f"reducer: {round(model_of(desk.sheet).mass)}\xa0kg" in said


@pytest.mark.parametrize(("a_w", "warns"), [(125, True), (250, False)])
def test_adopting_a_design_that_leaves_no_room_in_the_reducer_says_so(drive, a_w, warns):
    stages = ({"type": kind, "inputs": {}} for kind in ("coupling", "helical", "spur", "coupling"))
    desk = drive(*stages, F=4200, v=0.9, D=320, practical=True, reducer={})
    posted = {"design": json.dumps({"a_w": a_w}), "version": desk.project.version}
    response = desk.client.post(f"/projects/{desk.project.pk}/stages/3/spur/search/", posted)
    [said] = map(str, get_messages(response.wsgi_request))
    assert desk.stages[2]["inputs"]["a_w"] == a_w
    assert ("too little room between the wheel of stage 2 and the output shaft" in said) is warns
    assert ("the project now follows it" in said) is not warns
