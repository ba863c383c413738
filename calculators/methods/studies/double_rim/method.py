"""The double-rim study as a method."""

from functools import partial

from calculators.engine import Method, Page, Sheet, _
from calculators.methods.common import n1
from calculators.methods.studies import quantities as shared
from calculators.methods.studies.charts import Export, Grid
from calculators.methods.studies.double_rim import quantities as own
from calculators.methods.studies.double_rim import steps
from calculators.methods.studies.errata import DOUBLE_RIM_ERRATA
from calculators.methods.studies.origins import limits_page
from calculators.methods.worms.quantities.mesh import da1, df1

_LIMITS = limits_page(
    _(
        "The paper gives equations only. The rims' outline, the recommended values, the statistics of $ε$ and the "
        "undercut test are Privod's assumptions."
    ),
    _(
        "This is the geometry of rigid, exact parts with axes at 90°, and of a wheel cut by a hob identical to the "
        "worm. No load, oil film or efficiency is calculated."
    ),
    _(
        "A large $ε$ favours an oil film, but does not prove that there is one. The paper's efficiency of "
        "68.2…74.6 % was measured on a prototype with an involute worm."
    ),
    _("Contact on the thread's edges is not counted, a longer hob cuts away more, and pointed teeth are not checked."),
    _("The least and the greatest values depend a little on the grid."),
)

DOUBLE_RIM_WORM = Method(
    key="double-rim-worm",
    title=_("Meshing of a double-rim worm drive"),
    summary=_("Contact lines, surface of action and undercut of an Archimedean worm between two rims."),
    family="worm",
    document="double-rim-paper",
    pages=(
        Page("data", _("Initial data"), [steps.initial_data]),
        Page("geometry", _("Worm and wheel"), [steps.geometry]),
        Page("meshing", _("Equations of meshing"), [steps.meshing, steps.direction]),
        Page("contact", _("Contact and undercut"), [steps.outline, steps.contact]),
        Page("plots", _("Plots of the study"), [steps.curves]),
        _LIMITS,
    ),
    vocabulary=(n1, da1, df1, shared, own),
    results=(
        own.u, own.a_w, shared.d1, shared.d2, shared.gamma, own.rim_offset,
        *(each for zones in (own.length, own.undercut, own.eps_mean, own.vs_mean) for each in zones.values()),
    ),
    example={"m": 1.5, "z1": 4, "z2": 80, "a_w": 59.5, "n1": 1400, "q": 16, "b1": 30},
    errata=DOUBLE_RIM_ERRATA,
)  # fmt: skip


def _grid(name: str, sheet: Sheet) -> Grid:
    from calculators.methods.studies.double_rim.grids import GRIDS
    from calculators.methods.studies.double_rim.zones import Drive

    return GRIDS[name](Drive.of(sheet.values))


_IN_THREE_FRAMES = _("Points along each line in the fixed frame, on the worm and on the wheel, with $ε$ and the speed.")

EXPORTS = {
    name: Export(title, summary, partial(_grid, name))
    for name, title, summary in (
        ("contact-lines", _("Contact lines"), _IN_THREE_FRAMES),
        ("transverse-sections", _("Transverse sections of the surface of action"), _IN_THREE_FRAMES),
        ("longitudinal-sections", _("Longitudinal sections of the surface of action"), _IN_THREE_FRAMES),
        (
            "flank-points",
            _("Points of the tooth's flank"),
            _("One for each cell of the grid. The coordinates $x_2$, $y_2$, $z_2$ give the flank for a CAD model."),
        ),
        ("angle-curves", _("Angle to the sliding velocity"), _("Its mean against the wrap angle, for each zone.")),
    )
}
