"""What a program may import, and that the import rules leave no package out."""

import pkgutil
import tomllib

import pytest

import calculators
from tests.sites import ROOT

DOCUMENTED_IN_1_0_1 = {
    "calculators": "__version__",
    "calculators.engine": "LARGER Check Method Page Quantity Solver _ calculate cbrt pi step translate units",
    "calculators.engine.design": "settle",
    "calculators.engine.search": "search",
    "calculators.engine.sources": "DOCUMENTS",
    "calculators.engine.storage": "sheet_from_data sheet_to_data",
    "calculators.engine.verify": "verify",
    "calculators.methods": "all_methods",
    "calculators.methods.common": "DRIVING_SHAFT P1 T1 n1 omega1",
    "calculators.projects.calculation_file": "read_calculation_path write_calculation",
    "calculators.reports.cover": "Cover",
    "calculators.reports.export": "render",
    "calculators.reports.html": "line_html sheet_html symbol_html value_html words_html",
    "calculators.reports.printer": "PdfUnavailable",
    "config.cli": "main",
    "standards.fixtures": "read_tables",
    "standards.snapshot": "current_tables held_snapshot",
}


@pytest.mark.parametrize(("module", "names"), DOCUMENTED_IN_1_0_1.items(), ids=DOCUMENTED_IN_1_0_1)
def test_what_a_release_documented_can_be_imported(module, names):
    assert set(names.split()) <= set(dir(pkgutil.resolve_name(module)))


def test_every_package_has_its_layer():
    rules = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["tool"]["importlinter"]
    packages = {module.name for module in pkgutil.iter_modules(calculators.__path__, "calculators.")}
    packages |= {path.parent.name for path in ROOT.glob("*/__init__.py")} - {"calculators", "tests"}
    assert packages == set(rules["contracts"][0]["layers"])
