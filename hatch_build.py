"""Build hook: puts the compiled translations, the templates and the static files into the wheel."""

import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class AssetsHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            return
        root = Path(self.root)
        runpy.run_path(str(root / "calculators/locale/__init__.py"))["compile_catalogues"]()
        build_data["artifacts"].append("*.mo")
        # Inside a package of ours, so that they cannot collide with another distribution's files.
        for folder in ("templates", "static"):
            build_data["force_include"][str(root / folder)] = f"calculators/assets/{folder}"
