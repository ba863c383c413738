import os
import subprocess
import sys

import pytest

from tests.sites import ROOT


@pytest.mark.skipif(sys.platform != "linux", reason="it relies on LD_LIBRARY_PATH")
def test_a_library_that_is_there_but_does_not_load_is_named_with_the_cause(tmp_path):
    (tmp_path / "libpango-1.0.so.0").write_text("not a library" * 20)
    code = "from calculators.paper.printer import render_pdf; render_pdf('')"
    environment = os.environ | {"LD_LIBRARY_PATH": str(tmp_path), "LC_ALL": "C.UTF-8"}
    run = subprocess.run([sys.executable, "-c", code], cwd=ROOT, env=environment, capture_output=True, text=True)
    error = run.stderr.splitlines()[-1]
    assert "could not be loaded" in error and error.endswith("libpango-1.0.so.0: invalid ELF header")
