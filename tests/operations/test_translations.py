import gettext
import os

import polib
import pytest

from calculators.locale import catalogue, compile_catalogue
from calculators.operations.translations import catalogues
from calculators.operations.translations.areas import area_of
from calculators.operations.translations.extract import Message, scan


@pytest.fixture
def write(tmp_path):
    def write_file(name, text):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    (tmp_path / "ru").mkdir()
    return write_file


def entry(source, translation):
    return f'msgid "{source}"\nmsgstr "{translation}"\n\n'


def test_catalogues_translate_without_django():
    assert [catalogue(lang).gettext("Sign in") for lang in ("ru", "uk", "en")] == ["Войти", "Увійти", "Sign in"]


def test_areas_are_merged_and_recompiled_when_one_changes(write, tmp_path):
    def translate(source):
        with compile_catalogue(tmp_path / "ru").open("rb") as file:
            return gettext.GNUTranslations(file).gettext(source)

    write("ru/belts.po", entry("Belt", "Ремень"))
    gears = write("ru/gears.po", entry("Pinion", ""))
    assert (translate("Belt"), translate("Pinion")) == ("Ремень", "Pinion")
    write("ru/gears.po", entry("Pinion", "Шестерня"))
    os.utime(gears, (gears.stat().st_mtime + 1,) * 2)
    assert translate("Pinion") == "Шестерня"


@pytest.mark.parametrize(
    ("path", "area"),
    [
        ("calculators/methods/common.py", "engine"),
        ("calculators/methods/gears/spur.py", "gears"),
        ("calculators/engine/search.py", "search"),
        ("calculators/drawings/svg.py", "drawings"),
        ("calculators/accounts/forms.py", "site"),
        ("standards/fixtures/worms/pairs.toml", "worms"),
        ("standards/admin.py", "standards"),
        ("templates/base.html", "site"),
    ],
)
def test_the_most_specific_area_wins(path, area):
    assert area_of(path) == area


def test_strings_are_found_in_python_and_templates(write, tmp_path):
    write("config/a.py", '_("Too {name}", name=_("wide"))\npgettext_lazy("belt", "Section")\n_(variable)')
    write(
        "templates/a.html",
        """{% translate "It's 5 %" %} gettext("prose") {{ x|default:_("none") }}
        {% blocktranslate count n=n %}{{ n }} tooth{% plural %}{{ n }} teeth{% endblocktranslate %}""",
    )
    assert set(scan(tmp_path).files) == {
        Message("Too {name}"),
        Message("wide"),
        Message("Section", "belt"),
        Message("It's 5 %%"),
        Message("none"),
        Message("%(n)s tooth", plural="%(n)s teeth"),
    }


def test_update_adds_only_what_no_catalogue_has_and_drops_the_unused(write, tmp_path):
    write("config/a.py", '_("Kept"), _("Shared"), _("New")')
    write("standards/a.py", '_("Foreign")')
    write("ru/site.po", entry("Kept", "Оставлено") + entry("Unused", "Лишнее"))
    other = write("ru/gears.po", entry("Shared", "Общее"))
    assert catalogues.update(tmp_path / "ru", "site", scan(tmp_path)) == 1
    updated = {item.msgid: item.msgstr for item in polib.pofile(str(tmp_path / "ru/site.po"))}
    assert updated == {"Kept": "Оставлено", "New": ""}
    assert other.read_text(encoding="utf-8") == entry("Shared", "Общее")


def test_update_drops_nothing_while_a_source_is_unreadable(write, tmp_path):
    write("config/a.py", '_("Kept"')
    site = write("ru/site.po", entry("Kept", "Оставлено"))
    catalogues.update(tmp_path / "ru", "site", scan(tmp_path))
    assert "Оставлено" in site.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("site", "fault"),
    [
        (entry("{a} of $K_{in}$", "{a} из $K_{вх}$"), None),
        ("", "missing"),
        (entry("{a} of $K_{in}$", ""), "not translated"),
        ("#, " + "fuzzy\n" + entry("{a} of $K_{in}$", "{a}"), "fuzzy"),
        (entry("{a} of $K_{in}$", "{b}"), "placeholders differ"),
        (entry("{a} of $K_{in}$", "{a}") + entry("Shared", "Иное"), "translated differently"),
    ],
)
def test_check_names_the_fault(write, tmp_path, site, fault):
    write("config/a.py", '_("{a} of $K_{in}$")')
    write("ru/gears.po", entry("Shared", "Общее"))
    write("ru/site.po", site)
    problems = list(catalogues.problems(tmp_path / "ru", scan(tmp_path)))
    assert [fault in problem for problem in problems] == ([True] if fault else [])
