"""The wear study as a method."""

from calculators.engine import Method, Page, Sheet, _
from calculators.methods.common import P1, T1, n1, n2, u
from calculators.methods.studies import quantities as shared
from calculators.methods.studies.charts import Export
from calculators.methods.studies.errata import WEAR_ERRATA
from calculators.methods.studies.origins import limits_page
from calculators.methods.studies.wear import quantities as own
from calculators.methods.studies.wear import steps, sweeps

_LIMITS = limits_page(
    _(
        "The result is an estimate for comparing designs, not a rating of the drive. The paper's plots are lost, "
        "so the numbers could not be checked against them."
    ),
    _(
        "The worm is involute. Only the wheel's mid-plane is modelled; the load is constant and shared evenly, and "
        "the pressures do not change as the teeth wear."
    ),
    _(
        "The friction path of one contact is taken as the width of the contact strip, so the sliding speed cancels "
        "out of the wear. The real path is about ten times longer."
    ),
    _("$C_2$ and $m_2$ hold only for the materials and the oil that they were measured with."),
    _("The oil film, heating, scuffing and pitting are not considered."),
    _(
        "The gain in life from a positive shift comes from taking the force at the working diameter instead of at "
        "the contact point, so it should not be relied on."
    ),
)

WORM_WEAR = Method(
    key="worm-wear",
    title=_("Wear and life of a worm drive"),
    summary=_("Pressure, wear and life along the tooth of an involute worm drive, and how the shift changes them."),
    family="worm",
    document="wear-paper",
    pages=(
        Page("data", _("Initial data"), [steps.initial_data]),
        Page("geometry", _("Geometry and shift"), [steps.geometry, steps.shift]),
        Page("materials", _("Materials and load"), [steps.materials, steps.load]),
        Page("contact", _("Contact at the points"), [steps.points, steps.curvature, steps.pressure]),
        Page("wear", _("Wear and life"), [steps.wear]),
        Page("plots", _("Plots of the study"), [sweeps.plots]),
        _LIMITS,
    ),
    vocabulary=(P1, T1, n1, n2, u, shared, own),
    results=(
        shared.m, shared.z1, own.z2, shared.q, own.x2, own.a_w, shared.d1, own.dw1, shared.d2, own.b2, shared.gamma,
        own.Ft1, own.p_max, own.h2_max, own.h2_allow, own.t_min, own.j_min,
    ),
    example={"P1": 3.5, "n1": 1410, "m": 6, "z1": 2, "u": 25.5, "q": 8, "x_j": [18, 20, 22, 24, 26]},
    errata=WEAR_ERRATA,
)  # fmt: skip


def study_of(sheet: Sheet) -> sweeps.Study:
    return sweeps.Study(WORM_WEAR, sheet.inputs, sheet.values)


EXPORTS = {
    "points": Export(
        _("Contact points of the study"),
        _("Curvature, speed, pressure, wear and life at each point."),
        lambda sheet: sweeps.points_grid(sheet, WORM_WEAR),
    ),
    "shift-curves": Export(
        _("Curves against the shift"),
        _("Pressure, curvature, wear and contact width at the first and the last point, and the life."),
        lambda sheet: study_of(sheet).over_shift().grid(),
    ),
    "height-curves": Export(
        _("Curves along the thread's height"),
        _("Sliding speed, and the contact width at three shifts."),
        lambda sheet: study_of(sheet).over_height().grid(),
    ),
}
