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

ASSEMBLY = "reducer"
_LABEL = re.compile(r"@([\w-]+)@")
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
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "reducer.step")
        try:
            child = subprocess.run(
                [sys.executable, "-P", "-m", f"{__name__}.kernel"],
                input=pickle.dumps((model, path)),
                capture_output=True,
                timeout=_LONGEST_RUN,
                env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"},
            )
        except subprocess.TimeoutExpired as error:
            raise KernelFailed(str(error)) from error
        if child.returncode:
            raise KernelFailed(child.stderr.decode(errors="replace")[-2000:])
        content = path.read_text("ascii")
    # The kernel garbles Cyrillic, so it is given the ids, and the names are put in here.
    names = {part.id: f"{translate(model.item(part.item).name, lang)} ({part.id})" for part in model.parts}
    names[ASSEMBLY] = translate(model.title, lang)
    return _LABEL.sub(lambda label: _literal(names[label[1]]), content).encode("ascii")


def label_of(id: str) -> str:
    return f"@{id}@"


def _literal(text: str) -> str:
    """As ISO 10303-21 writes a string."""
    plain = text.replace("\\", "\\\\").replace("'", "''")
    return _NOT_ASCII.sub(lambda letters: f"\\X2\\{letters[0].encode('utf-16-be').hex().upper()}\\X0\\", plain)
