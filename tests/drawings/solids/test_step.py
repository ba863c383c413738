import json
import re
import subprocess
import sys
from itertools import combinations

import pytest

from calculators.drawings import solids
from calculators.engine.text import translate
from calculators.methods.reducer.model import bounds
from calculators.paper.cover import Cover
from calculators.projects.drawings.documents import Work, documents
from tests.methods.reducer.assignments import SCHEMES, model_for, sheet_for

LEAST_OVERLAP = 0.5  # mm³


def corners(shapes):
    boxes = [shape.bounding_box() for shape in shapes]
    return [min(tuple(box.min)[i] for box in boxes) for i in range(3)], [
        max(tuple(box.max)[i] for box in boxes) for i in range(3)
    ]


def overlaps(built):
    boxes = {id: corners(shapes) for id, shapes in built.items()}
    found = {}
    for one, other in combinations(built, 2):
        (low, high), (start, end) = boxes[one], boxes[other]
        if all(min(high[i], end[i]) - max(low[i], start[i]) > 0.01 for i in range(3)):
            common = (first.intersect(second) for first in built[one] for second in built[other])
            volume = sum(solid.volume for each in common if each for solid in each.solids())
            if volume > LEAST_OVERLAP:
                found[one, other] = round(volume, 1)
    return found


def test_without_the_extra_the_document_says_how_to_get_it(monkeypatch):
    monkeypatch.setattr(solids, "find_spec", lambda name: None)
    step = documents(Work(sheet_for("cylindrical", 4), {}, Cover(), "en"))["reducer"]
    assert all("privod[cad]" in translate(step.obstacle, lang) for lang in ("ru", "uk", "en"))


def test_listing_the_documents_loads_no_large_library():
    code = (
        "import json, sys, calculators.projects.drawings.documents;"
        "print(json.dumps([name for name in ('build123d', 'shapely', 'numpy', 'docx') if name in sys.modules]))"
    )
    assert json.loads(subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout) == []


@pytest.mark.sweep
@pytest.mark.parametrize("scheme", SCHEMES)
def test_no_two_parts_intersect(scheme):
    from calculators.drawings.solids.kernel import build

    built = build(model_for(scheme, 4))
    assert [id for id, shapes in built.items() if not shapes or not all(shape.is_valid for shape in shapes)] == []
    assert [len(built[id]) for id in ("base", "cover")] == [1, 1]
    assert overlaps(built) == {}


@pytest.mark.sweep
def test_a_part_out_of_its_place_is_found():
    from build123d import Pos

    from calculators.drawings.solids.kernel import build

    built = build(model_for("cylindrical", 4))
    moved = {"base": built["base"], "pin-1": [Pos(1, 0, 0) * shape for shape in built["pin-1"]]}
    assert list(overlaps(moved)) == [("base", "pin-1")]


@pytest.mark.sweep
def test_the_file_reads_back_with_every_part_named_and_in_its_place(tmp_path):
    from build123d import import_step

    model = model_for("bevel", 0)
    content = solids.step_file(model, "ru")
    assert content.startswith(b"ISO-10303-21;") and content.isascii()
    (tmp_path / "reducer.step").write_bytes(content)
    assembly = import_step(tmp_path / "reducer.step")
    assert all(solid.is_valid for solid in assembly.solids())
    assert len(assembly.children) == len(model.parts)
    for part, shape in zip(model.parts, assembly.children, strict=True):
        name = f"{translate(model.item(part.item).name, 'ru')} ({part.id})"
        assert re.findall(r"[^\W_]+", shape.label) == re.findall(r"[^\W_]+", name)
        if part.role in ("shaft", "bearing", "bolt"):
            for read, modelled in zip(corners([shape]), bounds(part.solids), strict=True):
                assert read == pytest.approx(modelled, abs=0.1)
