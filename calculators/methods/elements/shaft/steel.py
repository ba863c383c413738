"""The shaft's steel, its endurance limits and its surface."""

from calculators.engine import Designation, Option, Solver, _, step
from calculators.engine.designations import cyrillic, same_designation
from calculators.engine.parsing import quoted
from calculators.methods.elements.shaft.quantities import whole as q
from calculators.methods.elements.shaft.summaries import state


def is_alloy(s: Solver) -> bool:
    """The alloy steels of shafts all have chromium, in whichever alphabet the grade is typed."""
    return not {"Х", "X"}.isdisjoint(cyrillic(s[q.steel]).upper())


@step(_("Steel of the shaft"))
def material(s: Solver) -> None:
    treatments = {row["grade"]: row["treatment"] for row in s.tables.table("shaft-steels").records}
    options = [Option(grade, Designation(grade)) for grade in treatments]
    # Any other grade may be named, with its strengths.
    named = s.inputs.get(q.steel.key, s.suggested.get(q.steel.key))
    if named and not any(same_designation(named, grade) for grade in treatments):
        options.append(Option(quoted(named), Designation(quoted(named))))
    grade = s.choose(q.steel, default="45", among=options)
    s.choose(q.treatment, default=treatments.get(grade, "improved"))
    state(s, q.d_blank, max(segment["d"] for segment in s.values["segments"]))
    for strength in (q.sigma_B, q.sigma_T):
        found = s.read("shaft-steels", grade=q.steel, treatment=q.treatment, blank=q.d_blank, field=strength.key)
        s.lookup(strength, found)
    if s[q.sigma_T] > s[q.sigma_B]:
        blamed = q.sigma_T if s.is_authored(q.sigma_T) else q.sigma_B
        s.refuse(blamed, _("the yield strength cannot exceed the tensile strength"))
    alloy = is_alloy(s)
    s.lookup(q.sigma_minus1, 0.35 * q.sigma_B + 100 if alloy else 0.43 * q.sigma_B, unverified=alloy)
    s.lookup(q.tau_minus1, 0.58 * q.sigma_minus1)
    s.choose(q.psi_sigma, default=0.25 if alloy else 0.2, unverified=alloy)
    s.choose(q.psi_tau, default=0.1)
    s.choose(q.surface, default="turned")
    s.lookup(q.beta, s.read("shaft-surface-factor", surface=q.surface, sigma_B=q.sigma_B))
