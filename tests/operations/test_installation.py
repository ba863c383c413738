"""A wheel and `pip install git+file://…` each give a whole site, far from the checkout."""

import io
import re
import subprocess
import sys
import venv

import pytest
from pypdf import PdfReader

from calculators import STATIC_DIR
from tests.sites import ROOT, Visitor

pytestmark = pytest.mark.install
QUIETLY = ("--quiet", "--disable-pip-version-check")


def wheel(folder):
    subprocess.run([sys.executable, "-m", "pip", "wheel", *QUIETLY, "--no-deps", "-w", folder, ROOT], check=True)
    return next(folder.glob("privod-*.whl"))


def repository(folder):
    return f"git+{ROOT.as_uri()}"


@pytest.mark.parametrize("source", [wheel, repository])
def test_an_installed_site_is_whole(source, tmp_path, new_site, start_project, tables):
    venv.create(tmp_path / "venv", with_pip=True)
    install = [tmp_path / "venv/bin/pip", "install", *QUIETLY, "--constraint", ROOT / "constraints.txt"]
    subprocess.run([*install, source(tmp_path)], check=True)
    site = new_site(command=[tmp_path / "venv/bin/privod"])
    visitor = Visitor(site.serve()).sign_up("student")

    for lang, word in {"ru": "Мои проекты", "uk": "Мої проєкти", "en": "My projects"}.items():
        assert word in visitor.get("/", headers={"Accept-Language": lang}).text
    assert len(re.findall("/standards/tables/", visitor.get("/standards/").text)) == len(tables)
    for file in filter(lambda path: path.is_file(), STATIC_DIR.rglob("*")):
        assert visitor.get(f"/static/{file.relative_to(STATIC_DIR)}").status_code == 200, file

    project = start_project(visitor)
    page = PdfReader(io.BytesIO(visitor.get(f"{project}sheet.pdf").content)).pages[0]
    assert "Исходные данные" in page.extract_text()
    assert all("Privod" in font.get_object()["/BaseFont"] for font in page["/Resources"]["/Font"].values())
    assert visitor.get(f"{project}sheet.docx").content.startswith(b"PK")

    example = ROOT / "tests/examples/worm-shifted.json"
    assert "Вихідні дані" in site.run("calculate", example, "--lang", "uk")
    site.run("draw", example, "--output", "drawings")
    assert {file.suffix for file in (site.folder / "drawings").iterdir()} == {".svg", ".pdf", ".dxf"}
