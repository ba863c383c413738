"""The steels of the two members, and the stresses that they allow."""

from collections.abc import Mapping
from functools import lru_cache
from math import prod
from typing import Any, NamedTuple

from calculators.engine import Designation, Option, Quantity, Solver, _, least, step
from calculators.engine.tables import Table
from calculators.methods.gears.quantities import (
    HB,
    HRC,
    K_FC,
    K_FL,
    K_HL,
    MEMBERS,
    S_F,
    S_H,
    HRC_core,
    K_FC_of,
    K_FL_of,
    K_HL_of,
    S_F_blank,
    S_F_mat,
    blank,
    reversing,
    sigma_F_allowed,
    sigma_Flim,
    sigma_H_allow,
    sigma_H_allow_calc,
    sigma_H_allow_max,
    sigma_H_allowed,
    sigma_Hlim,
    steel,
    treatment,
)
from calculators.methods.gears.steels import choose_steel, choose_treatment, require_hardness

SOFT = ("normalized", "improved")
# The pairs of the book's examples, in which the pinion is the harder so that the teeth run in.
USUAL_HARDNESS = {"45": {1: 230, 2: 200}, "40Kh": {1: 280, 2: 260}}
LIFE_IS_UNUSED = _(
    "This methodology has no formula for the life factors, so it uses neither the service life nor the load diagram. "
    "Unless they are set, the factors are 1, as for a long life under a constant load, which errs on the safe side."
)


class Catalogue(NamedTuple):
    options: tuple[Option, ...]
    grades: Mapping[str, tuple[str, ...]]
    """The steels that the book lists for each treatment."""
    hardness: Mapping[tuple[str, str], tuple[float, float, str]]
    """The range and its table, by treatment and steel; an empty steel stands for any other."""


@lru_cache(maxsize=8)
def _catalogue(soft: Table, hardened: Table, bending: Table) -> Catalogue:
    grades: dict[str, list[str]] = {}
    hardness: dict[tuple[str, str], tuple[float, float, str]] = {}
    for row in soft.records:
        key = row["treatment"], row["grade"]
        grades.setdefault(row["treatment"], []).append(row["grade"])
        low, high, _table = hardness.get(key, (row["HB_min"], row["HB_max"], ""))
        hardness[key] = min(low, row["HB_min"]), max(high, row["HB_max"]), f"table {soft.number}"
    for row in hardened.records:
        hardness[row["treatment"], ""] = row["HRC_min"], row["HRC_max"], f"table {hardened.number}"
    for row in bending.records:
        if row["treatment"] in SOFT:
            hardness[row["treatment"], ""] = row["hardness_min"], row["hardness_max"], f"table {bending.number}"
        elif row["treatment"] == "nitrided":
            hardness["nitrided", ""] = row["core_min"], row["core_max"], f"table {bending.number}"
    for row in hardened.records + bending.records:
        if row["grades"] not in bending.labels:
            grades.setdefault(row["treatment"], []).extend(str(row["grades"]).split("/"))
    every = sorted({grade for listed in grades.values() for grade in listed}, key=lambda name: (len(name) > 2, name))
    options = tuple(Option(grade, Designation(grade)) for grade in every)
    return Catalogue(options, {name: tuple(dict.fromkeys(listed)) for name, listed in grades.items()}, hardness)


@lru_cache(maxsize=32)
def by_treatment(table: Table) -> dict[str, Mapping[str, Any]]:
    return {row["treatment"]: row for row in table.records}


def _hardness(s: Solver, i: int) -> Quantity:
    treated = s[treatment[i]]
    return HB[i] if treated in SOFT else HRC_core[i] if treated == "nitrided" else HRC[i]


def hardness_column(s: Solver) -> str:
    """A pair with one soft member runs in, so the tables count it as soft."""
    return "soft" if s[treatment[1]] in SOFT or s[treatment[2]] in SOFT else "hard"


@step(_("Materials of the gears"), _("We choose the heat treatment, steel, hardness and blank of each member."))
def materials(s: Solver) -> None:
    table = s.tables.table
    catalogue = _catalogue(table("gear-steels"), table("gear-hardened-steels"), table("gear-bending-limits"))
    for i in MEMBERS:
        treated = choose_treatment(s, treatment, i)
        suitable = catalogue.grades[treated]
        default = s.traits.steel if s.traits.steel in suitable else suitable[0]
        grade = choose_steel(s, i, catalogue.options, default, "table 3.1" if treated in SOFT else "table 3.2")
        if grade not in suitable and any(option.code == grade for option in catalogue.options):
            unlisted = _(
                "The book does not list steel {steel} with this heat treatment; it lists {suitable}.",
                steel=steel[i],
                suitable=tuple(map(Designation, suitable)),
            )
            s.warn(unlisted, steel[i])
        low, high, source = catalogue.hardness.get((treated, grade)) or catalogue.hardness[treated, ""]
        usual = USUAL_HARDNESS.get(grade) if treated in SOFT else None
        hardness = _hardness(s, i)
        taken = s.choose(hardness, default=usual[i] if usual else (low + high) / 2, within=(low, high), ref=source)
        require_hardness(s, i, catalogue.options, hardness)
        if taken > high and not s.is_authored(hardness):
            too_hard = _(
                "{hardness} is usual for this steel when quenched and tempered. With the chosen heat treatment the "
                "book gives at most {high} HB: enter a lower hardness.",
                hardness=hardness,
                high=high,
            )
            s.warn(too_hard, hardness)
        s.choose(blank[i], default="forged")


def _endurance_limit(s: Solver, limit: Quantity, table: str, i: int) -> None:
    treated = s[treatment[i]]
    row = by_treatment(s.tables.table(table)).get(treated)
    if row is None or not row["factor"]:
        s.lookup(limit, s.read(table, treatment=treated, field="constant"))
        return
    formula = row["factor"] * _hardness(s, i)
    via = s.read(table, treatment=treated, field="factor")
    s.lookup(limit, formula + row["constant"] if row["constant"] else formula, via=via)


@step(_("Allowable contact stresses of the gears"))
def allowable_contact_stress(s: Solver) -> None:
    ref = s.traits.ref
    safety = by_treatment(s.tables.table("gear-contact-safety"))
    s.remark(LIFE_IS_UNUSED)
    s.choose(K_HL, default=1, ref=ref("§3.1"))
    for i in MEMBERS:
        _endurance_limit(s, sigma_Hlim[i], "gear-contact-limits", i)
        advised = safety[s[treatment[i]]]
        s.choose(S_H[i], default=advised["min"], within=(advised["min"], advised["max"]), ref=ref("§3.1"))
        s.choose(K_HL_of[i], default=K_HL if s.is_authored(K_HL) else s[K_HL], ref=ref("§3.1"))
        s.lookup(sigma_H_allowed[i], sigma_Hlim[i] * K_HL_of[i] / S_H[i], ref("3.1"))
    lesser = least(sigma_H_allowed[1], sigma_H_allowed[2])
    if not s.traits.beta:
        s.lookup(sigma_H_allow, lesser, text=_("Straight teeth are designed for the lesser of the two stresses"))
        return
    s.compute(sigma_H_allow_calc, 0.45 * (sigma_H_allowed[1] + sigma_H_allowed[2]), ref("3.2"))
    s.compute(sigma_H_allow_max, 1.23 * lesser, ref("3.3"))
    s.lookup(sigma_H_allow, least(sigma_H_allow_calc, sigma_H_allow_max))


def _choose_bending_factors(s: Solver) -> dict[int, list[Quantity]]:
    """Each member's factors of life and reversing. For enclosed gears the book's formula omits those that are 1."""
    is_open = not s.traits.enclosed
    if is_open:
        s.remark(LIFE_IS_UNUSED)
    if is_open or s.is_authored(K_FL):
        s.choose(K_FL, default=1, ref="§3.5")
    if is_open or s[reversing] or s.is_authored(K_FC):
        s.lookup(K_FC, s.read("gear-reversing-factor", rotation="reversing" if s[reversing] else "one-way"))
    factors = {}
    for i in MEMBERS:
        s.choose(K_FL_of[i], default=K_FL if K_FL in s else 1)
        if s.is_authored(K_FC_of[i]):
            s.choose(K_FC_of[i], default=K_FC if K_FC in s else 1)
        both = K_FL_of[i], K_FC_of[i] if K_FC_of[i] in s else K_FC
        factors[i] = [factor for factor in both if factor in s and (is_open or s[factor] != 1)]
    return factors


@step(_("Allowable bending stresses of the gears"))
def allowable_bending_stress(s: Solver) -> None:
    ref = s.traits.ref
    for i, factors in _choose_bending_factors(s).items():
        _endurance_limit(s, sigma_Flim[i], "gear-bending-limits", i)
        s.lookup(S_F_mat[i], s.read("gear-bending-limits", treatment=s[treatment[i]], field="S_F"))
        s.lookup(S_F_blank[i], s.read("gear-blank-factor", blank=s[blank[i]]))
        s.lookup(S_F[i], S_F_mat[i] * S_F_blank[i], ref("3.62"))
        s.lookup(sigma_F_allowed[i], prod(factors, start=sigma_Flim[i]) / S_F[i], ref("3.63" if factors else "3.61"))
