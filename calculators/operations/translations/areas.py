"""Which catalogue a source file's strings go to."""

from fnmatch import fnmatchcase

FAMILIES = ("gears", "worms", "belts", "chains", "drive", "studies", "parts", "elements", "reducer")

PATTERNS: dict[str, tuple[str, ...]] = {
    **{family: (f"calculators/methods/{family}/*", f"standards/fixtures/{family}/*") for family in FAMILIES},
    "engine": ("calculators/engine/*", "calculators/methods/*"),
    "reports": (
        "calculators/reports/*",
        "calculators/paper/*",
        "templates/reports/*",
        "calculators/projects/calculation_file.py",
        "calculators/projects/management/commands/calculate.py",
    ),
    "drawings": ("calculators/drawings/*", "calculators/projects/drawings/*", "templates/drawings/*"),
    "plots": ("calculators/drawings/plots*",),
    "projects": ("calculators/projects/*", "templates/projects/*"),
    "search": (
        "calculators/engine/search*",
        "calculators/engine/verify*",
        "calculators/projects/search/*",
        "calculators/projects/verify/*",
        "templates/search/*",
        "templates/verify/*",
    ),
    "courses": ("calculators/courses/*", "templates/courses/*"),
    "standards": ("standards/*", "templates/standards/*"),
    "site": ("*", "calculators/accounts/*"),
}
PATTERNS["drive"] += ("calculators/projects/tree/*", "calculators/drawings/kinematics/*", "templates/projects/tree/*")
PATTERNS["studies"] += ("calculators/projects/studies/*", "templates/studies/*")


def area_of(path: str) -> str:
    """The area with the longest pattern that matches a path given from the top of the checkout."""
    matches = ((len(glob), area) for area, globs in PATTERNS.items() for glob in globs if fnmatchcase(path, glob))
    return max(matches)[1]
