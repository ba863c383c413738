"""The torque, and the first sizes that follow from it alone."""

from calculators.engine import Solver, _, cbrt, pi, step
from calculators.methods.elements.shaft.quantities import whole as q

BEARING_BORES = tuple(range(10, 505, 5))


def is_laid_out(s: Solver) -> bool:
    """Whether the sheet is being written for a shaft whose sizes come from a reducer."""
    return bool(s.journal and q.d_end.key in s.journal.handed)


@step(_("Initial data"))
def initial_data(s: Solver) -> None:
    s.givens(q.T, optional=(q.scheme, q.on_end) if s.is_authored(q.on_end) else (q.scheme,))
    s.choose(q.rotation, default="ccw")
    if s.choose(q.reversing, default=False) and is_laid_out(s):
        s.condense(q.reversing)
        s.note(_("The drive is reversible."))


@step(
    _("First sizes of the shaft"),
    _("The end is sized for torsion alone, with a low allowable stress that leaves room for bending."),
)
def first_sizes(s: Solver) -> None:
    s.choose(q.tau_allow, default=20, within=(15, 30))
    s.compute(q.d_calc, cbrt(16_000 * q.T / (pi * q.tau_allow)))
    s.choose(q.d_end, among="shaft-end-diameters", up=q.d_calc)
    s.choose(q.end, default="long")
    # These sizes are only a proposal, so an end beyond the standard must not stop the check of the real shaft.
    s.lookup(q.l_end, s.read("shaft-end-lengths", True, end=q.end, d=q.d_end))
    s.lookup(q.t_shoulder, s.read("shaft-shoulders", size="height", d=q.d_end))
    s.compute(q.d_bearing_calc, q.d_end + 2 * q.t_shoulder)
    s.choose(q.d_bearing, among=BEARING_BORES, up=q.d_bearing_calc)
    s.lookup(q.r_bearing, s.read("shaft-shoulders", size="corner", d=q.d_bearing))
    s.compute(q.d_collar_calc, q.d_bearing + 3 * q.r_bearing, unverified=True)
    if is_laid_out(s):  # The reducer has shown how it sized the shaft.
        s.condense(q.tau_allow, q.d_calc, q.d_end, q.end, q.l_end, q.t_shoulder)
        s.condense(q.d_bearing_calc, q.d_bearing, q.r_bearing, q.d_collar_calc)
