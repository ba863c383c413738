"""The sections that are checked, and the moments and forces in each."""

from collections.abc import Sequence

from calculators.engine import Expr, Quantity, Solver, _, sqrt, step
from calculators.engine.rows import Row
from calculators.methods.elements.shaft.beam import SAME_PLACE, is_behind
from calculators.methods.elements.shaft.body import Body
from calculators.methods.elements.shaft.layout import off_the_shaft
from calculators.methods.elements.shaft.quantities import of_loads
from calculators.methods.elements.shaft.quantities import of_sections as section_q
from calculators.methods.elements.shaft.quantities import whole as q
from calculators.methods.elements.shaft.quantities.tables import sections
from calculators.methods.elements.shaft.statics import FORWARD, PLANES, REVERSE, Cut, Statics
from calculators.methods.elements.shaft.summaries import state, tabulate
from calculators.methods.elements.shaft.terms import Acting, Term, loads_in, reactions_in, settle, total


def usual_sections(body: Body, statics: Statics) -> list[Row]:
    """At the supports, the hubs and the steps, wherever the shaft is loaded."""
    found = [(z, "press-fit") for z in statics.supports]
    for load in statics.loads:
        if load["torque"] != "none":
            cut_on = "worm" if load["type"] == "worm" else "teeth"
            found.append((load["z"], cut_on if body.toothed_at(load["z"]) else "keyway"))
    found += [(z, "fillet") for z in body.steps() if not body.at(z)[0].df]
    found.sort(key=lambda section: section[0])
    return [{"z": z, "raiser": raiser} for z, raiser in found if statics.is_loaded(z)]


@step(
    _("Bending moments and torque"),
    _("A positive moment compresses the upper or the far side. Where a moment jumps, a section takes the worse side."),
)
def moments(s: Solver) -> None:
    body, statics = Body(s.values["segments"]), Statics(s.values)
    listed = s.rows(sections, usual_sections(body, statics))
    for i, section in enumerate(listed, 1):
        _require_possible(s, body, i, section)
    acting = {(way, plane): [*reactions_in(s, plane, way), *loads_in(s, plane, way)] for way, plane in statics.beams}
    for i, section in enumerate(listed, 1):
        z = section["z"]
        state(s, section_q.z[i], z)
        state(s, section_q.raiser[i], section["raiser"])
        cut = statics.worst_cut(z)
        for plane in PLANES:
            bends = statics.beams[cut.way, plane].moment(z, cut.right)
            settle(s, section_q.bending[plane][i], _bending(s, acting[cut.way, plane], i, cut) if bends else None)
        settle(s, section_q.Mm[i], total(_from_coupling(s, statics, j, i) for j in statics.couplings))
        settle(s, section_q.M[i], _resultant(s, i))
        state(s, section_q.T[i], max(statics.torque(z, False), statics.torque(z, True)))
        axial = (statics.axial_force(z, way, right) for way in statics.ways for right in (False, True))
        state(s, section_q.N[i], max(axial))
    s.condense(sections)
    found = (*section_q.bending.values(), section_q.Mm, section_q.M, section_q.T, section_q.N)
    tabulate(s, _("Moments and forces in the sections"), sections, (section_q.raiser, section_q.z, *found))
    if s[q.reversing]:
        s.figure("shaft-diagrams", _("Diagrams of the shaft in forward rotation"), way=FORWARD)
        s.figure("shaft-diagrams", _("Diagrams of the shaft in reverse"), way=REVERSE)
    else:
        s.figure("shaft-diagrams", _("Loading of the shaft and diagrams of the moments"), way=FORWARD)


def _require_possible(s: Solver, body: Body, i: int, section: Row) -> None:
    z, raiser = section["z"], section["raiser"]
    if not (here := body.at(z)):
        s.refuse_cell(sections, i, "z", off_the_shaft(body))
    for column, cell in section.items():
        if not sections.has_column(section, column) and (column, cell) != ("keys", 1):
            s.refuse_cell(sections, i, column, _("this stress raiser has no such value; leave the cell empty"))
    if raiser == "fillet" and here[0].core == here[-1].core:
        steps = tuple(body.steps())
        problem = _("a fillet must be at a step of the shaft: {steps} mm", steps=steps)
        s.refuse_cell(sections, i, "z", problem if steps else _("a fillet must be at a step, and the shaft has none"))
    if raiser in ("teeth", "worm", "thread") and not body.toothed_at(z):
        s.refuse_cell(sections, i, "z", _("the segment here must have a root diameter"))
    if raiser == "groove":
        for column in ("r", "t"):
            if column not in section:
                s.refuse_cell(sections, i, column, _("a value is required"))
        if 2 * section["t"] >= here[0].core:
            s.refuse_cell(sections, i, "t", _("a groove so deep would cut the shaft in two"))


def _bending(s: Solver, acting: Sequence[Acting], i: int, cut: Cut) -> Expr | None:
    """From whichever side of the section has fewer terms."""
    here = section_q.z[i]
    z = s[here]
    left: list[Term] = []
    right: list[Term] = []
    for each in acting:
        place = s[each.z]
        behind = is_behind(place, z, cut.right)
        side = left if behind else right
        if each.force and abs(place - z) > SAME_PLACE:
            side.append(Term(1, each.force * (here - each.z if behind else each.z - here) / 1000))
        if each.couple:
            side.append(Term(each.couple.sign if behind else -each.couple.sign, each.couple.size))
    return total(left if len(left) <= len(right) else right)


def _from_coupling(s: Solver, statics: Statics, j: int, i: int) -> Term:
    """Three forces make a triangle of moments, each of whose slopes is that of the outer force beside it."""
    here, Fm = section_q.z[i], of_loads.Fm[j]
    forces: list[tuple[Quantity, Expr]] = [(of_loads.z[j], Fm)]
    for at, other in zip(q.SUPPORTS, q.SUPPORTS[::-1], strict=True):
        reaction = q.R_coupling[at] if len(statics.couplings) == 1 else Fm * of_loads.arm[other][j] / q.span
        forces.append((q.z_support[at], reaction))
    (first, on_left), (middle, _peak), (last, on_right) = sorted(forces, key=lambda each: s[each[0]])
    moment = on_left * (here - first) if s[here] <= s[middle] else on_right * (last - here)
    return Term(abs(statics.couplings[j].moment(s[here])), moment / 1000)


def _resultant(s: Solver, i: int) -> Expr | None:
    Mh, Mv, Mm = section_q.bending["h"][i], section_q.bending["v"][i], section_q.Mm[i]
    in_planes = sqrt(Mh**2 + Mv**2) if s[Mh] and s[Mv] else abs(Mh if s[Mh] else Mv)
    return total([Term(s[in_planes], in_planes), Term(s[Mm], Mm)])
