"""A reducer's model as a STEP file. The solid kernel is an optional extra, and is only ever loaded in a child."""

import os
import pickle
import re
import subprocess
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path

from calculators.engine.text import Text, _, translate
from calculators.methods.reducer.model import Model

_LONGEST_RUN = 300  # seconds
_NOT_ASCII = re.compile(r"[^\x00-\x7f]+")


class KernelFailed(Exception):
    """The child ended without a file."""


def obstacle() -> Text | None:
    if find_spec("build123d"):
        return None
    return _(
        "STEP needs an optional extra of about 1 GB, which is not installed. To get it, run "
        "“pip install '.[cad]'” in Privod’s folder and environment (the package is privod[cad]), and restart Privod."
    )


def step_file(model: Model, lang: str) -> bytes:
    """An assembly in which each part bears its name from the parts list, and then its id."""
    names = {part.id: f"{translate(model.item(part.item).name, lang)} ({part.id})" for part in model.parts}
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "reducer.step")
        child = subprocess.run(
            [sys.executable, "-P", "-m", f"{__name__}.kernel"],
            input=pickle.dumps((model, translate(model.title, lang), names, path)),
            capture_output=True,
            timeout=_LONGEST_RUN,
            env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"},
        )
        if child.returncode:
            raise KernelFailed(child.stderr.decode(errors="replace")[-2000:])
        return _NOT_ASCII.sub(_escaped, path.read_text("utf-8")).encode("ascii")


def _escaped(letters: re.Match[str]) -> str:
    """The kernel writes UTF-8, which older CAD systems misread. All of them know this form of ISO 10303-21."""
    return f"\\X2\\{letters[0].encode('utf-16-be').hex().upper()}\\X0\\"
