"""Fatigue and the peak load, section by section."""

from collections.abc import Iterable

from calculators.engine import Quantity, Solver, Text, _, pi, sqrt, step
from calculators.engine.rows import Row
from calculators.methods.elements.shaft import raisers
from calculators.methods.elements.shaft.beam import SAME_PLACE
from calculators.methods.elements.shaft.body import Body
from calculators.methods.elements.shaft.quantities import of_sections as q
from calculators.methods.elements.shaft.quantities import whole
from calculators.methods.elements.shaft.quantities.tables import sections
from calculators.methods.elements.shaft.sizing import is_laid_out
from calculators.methods.elements.shaft.steel import is_alloy
from calculators.methods.elements.shaft.summaries import Family, state, tabulate
from calculators.methods.elements.shaft.terms import settle

_LIMITS = {"sigma": (whole.sigma_minus1, whole.psi_sigma), "tau": (whole.tau_minus1, whole.psi_tau)}
_RECALLED = ("fillet", "groove", "teeth", "worm")
_WORKING: tuple[Family, ...] = (
    *(q.Mm, q.M, q.d, q.D, q.r, q.t, q.b, q.t1, q.W, q.Wk, q.tau, q.K_V, q.s, q.sigma_eq, q.s_T),
    *(
        family
        for pair in (q.bending, q.amplitude, q.mean, q.K, q.eps, q.K_fit, q.K_D, q.partial_safety)
        for family in pair.values()
    ),
)


@step(_("Fatigue strength"), _("The shaft turns, so its bending stress follows a symmetric cycle."))
def fatigue(s: Solver) -> None:
    s.choose(whole.tau_cycle, default="symmetric" if s[whole.reversing] else "pulsating")
    s.choose(whole.combine, default="product")
    s.choose(whole.s_allow, default=2.5, within=(1.5, 2.5))
    s.choose(whole.written, default="all" if s.is_authored(sections) else "main")
    s.condense(whole.combine, whole.written)
    body, alloy = Body(s.values["segments"]), is_alloy(s)
    for i, section in enumerate(s.values[sections.key], 1):
        raisers.sizes(s, body, i, section)
        _stresses(s, i)
        if s[q.M[i]] or s[q.T[i]]:
            raisers.reductions(s, i, section, alloy)
            _safety(s, i)
    if not _loaded(s):
        s.refuse(sections, _("none of these sections carries a moment or a torque"))
    if any(section["raiser"] in _RECALLED for section in s.values[sections.key]):
        s.note(_("The concentration factors of fillets, grooves, teeth and worms are typical values"), unverified=True)
    worst = _weakest(s, q.s)
    stresses = (q.amplitude["sigma"], q.mean["sigma"], q.amplitude["tau"], q.mean["tau"])
    tabulate(s, _("Stresses in the sections"), sections, (q.W, q.Wk, *stresses, *q.K_D.values(), q.s))
    state(s, whole.worst, worst)
    s.compute(whole.s_min, q.s[worst], text=_at(worst, whole.s_min))
    remedy = _(
        "In section {number} take a larger diameter or fillet radius, harden the surface, or take a stronger steel.",
        number=worst,
    )
    s.check(whole.FATIGUE, whole.s_min >= whole.s_allow, _in_a_reducer(s, worst, True) or remedy)


def _in_a_reducer(s: Solver, i: int, is_for_fatigue: bool) -> Text | None:
    """The remedy where fillets and surfaces follow from the layout, and only journals and fillets can be rolled."""
    if not is_laid_out(s):
        return None
    section = s.values[sections.key][i - 1]
    if section["raiser"] in ("teeth", "worm"):
        return _("Section {number} is at the teeth. Enlarge their stage, or take a stronger steel.", number=i)
    if is_for_fatigue and section["raiser"] in ("press-fit", "fillet") and "K_V" not in section:
        return _(
            "In the first sizes of this shaft, enlarge the step of section {number}, have the journals and fillets "
            "rolled, or take a stronger steel.",
            number=i,
        )
    return _(
        "In the first sizes of this shaft, enlarge the step of section {number}, or take a stronger steel.", number=i
    )


def _stresses(s: Solver, i: int) -> None:
    settle(s, q.amplitude["sigma"][i], 1000 * q.M[i] / q.W[i] if s[q.M[i]] else None)
    settle(s, q.mean["sigma"][i], 4 * q.N[i] / (pi * q.d[i] ** 2) if s[q.N[i]] else None)
    is_twisted, is_pulsating = s[q.T[i]], s[whole.tau_cycle] == "pulsating"
    settle(s, q.tau[i], 1000 * q.T[i] / q.Wk[i] if is_twisted else None)
    amplitude = q.amplitude["tau"][i]
    settle(s, amplitude, (q.tau[i] / 2 if is_pulsating else q.tau[i]) if is_twisted else None)
    settle(s, q.mean["tau"][i], amplitude if is_twisted and is_pulsating else None)


def _safety(s: Solver, i: int) -> None:
    found = []
    for stress, (limit, psi) in _LIMITS.items():
        amplitude, mean = q.amplitude[stress][i], q.mean[stress][i]
        if s[amplitude]:
            damaging = q.K_D[stress][i] * amplitude
            found.append(q.partial_safety[stress][i])
            s.compute(found[-1], limit / (damaging + psi * mean if s[mean] else damaging))
    first, last = found[0], found[-1]
    s.compute(q.s[i], first if first is last else first * last / sqrt(first**2 + last**2))


@step(_("Strength under the peak load"))
def peak_load(s: Solver) -> None:
    s.choose(whole.K_P, default=2)
    s.choose(whole.s_T_allow, default=1.5, within=(1.3, 2), unverified=True)
    for i in _loaded(s):
        amplitude, mean = q.amplitude["sigma"][i], q.mean["sigma"][i]
        s.compute(
            q.sigma_eq[i], whole.K_P * sqrt((amplitude + mean if s[mean] else amplitude) ** 2 + 3 * q.tau[i] ** 2)
        )
        s.compute(q.s_T[i], whole.sigma_T / q.sigma_eq[i])
    worst = _weakest(s, q.s_T)
    margins = (q.raiser, q.d, q.M, q.T, *q.partial_safety.values(), q.s, q.s_T)
    tabulate(s, _("Safety factors of the sections"), sections, margins, s[whole.worst])
    state(s, whole.worst_T, worst)
    s.compute(whole.s_T_min, q.s_T[worst], text=_("{name}, in section {number}", name=whole.s_T_min.name, number=worst))
    remedy = _("In section {number} take a larger diameter, or take a stronger steel.", number=worst)
    s.check(whole.STATIC, whole.s_T_min >= whole.s_T_allow, _in_a_reducer(s, worst, False) or remedy)
    if s.journal:
        for i, section in enumerate(s.values[sections.key], 1):
            if not _is_written_out(s, i, section):
                s.condense(*(family[i] for family in _WORKING))


def _loaded(s: Solver) -> list[int]:
    return [i for i in range(1, len(s.values[sections.key]) + 1) if q.s[i] in s]


def _weakest(s: Solver, safety: Family) -> int:
    return min(_loaded(s), key=lambda i: s[safety[i]])


def _at(i: int, least: Quantity) -> Text:
    return _("{name}, in section {number} ({raiser}, {z})", name=least.name, number=i, raiser=q.raiser[i], z=q.z[i])


def _is_written_out(s: Solver, i: int, section: Row) -> bool:
    if s[whole.written] == "all" or i in (s[whole.worst], s[whole.worst_T]):
        return True
    places: Iterable[float] = (s[whole.z_A], s[whole.z_B], *(load["z"] for load in s.values["loads"]))
    return s[whole.written] == "main" and any(abs(section["z"] - z) <= SAME_PLACE for z in places)
