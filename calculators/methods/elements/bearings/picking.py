"""Which bearing is taken, and the table of those that were tried."""

from collections.abc import Callable, Sequence
from functools import cache
from itertools import takewhile
from typing import NoReturn

from calculators.engine import Amount, Designation, Option, Quantity, Solver, Text, _
from calculators.engine.numbers import ROUGH
from calculators.engine.parsing import quoted
from calculators.engine.tables import at_or_above, at_or_below
from calculators.methods.elements.bearings import quantities as q
from calculators.methods.elements.bearings import rating
from calculators.methods.elements.bearings.stock import BALL, TABLES, USUAL_TYPES, Bearing, catalogue
from calculators.methods.elements.selection import first_sound, require_settled, tried, verdict

_FIGURES = (q.C, q.C0, q.e, q.Y, q.Y0)
_FLOATING_FIGURES = (q.C_floating, q.C0_floating)
_TYPE_NAMES = {option.code: option.label for option in q.bearing_type.options}
_REASONS = ((q.LIFE, _("life")), (q.LOAD, _("the greatest load")), (q.STATIC, _("the static load")))

Trial = Callable[[Bearing], Solver]


def is_handed(s: Solver, choice: Quantity) -> bool:
    """Whether the sheet is being written for a bearing that a reducer has chosen."""
    return bool(s.journal and choice.key in s.journal.handed)


def pick_bearing(s: Solver) -> None:
    _drop_overruled_suggestions(s)
    asked = s.inputs.get(q.bearing_type.key, s.suggested.get(q.bearing_type.key))
    named = _named(s, q.bearing)
    kinds = (asked,) if asked else (named.type,) if named and named.type not in USUAL_TYPES else USUAL_TYPES
    if not asked and named and named.type != BALL and s[q.mounting] == "back-to-back":
        kinds = (named.type,)  # Radial bearings are not mounted so, and are no alternative.
    served = [name for name in q.SUPPORTS if name != rating.floating_support(s)]

    def rate(trial: Solver) -> None:
        rating.take_bearing(trial)
        _rate(trial, served)

    @cache
    def trial_of(kind: str, designation: str) -> Solver:
        own = named is not None and (kind, designation) == (named.type, named.designation)
        return tried(s, rate, {q.bearing_type.key: kind, q.bearing.key: designation}, () if own else _FIGURES)

    def trial(bearing: Bearing) -> Solver:
        return trial_of(bearing.type, bearing.designation)

    if kinds == ("angular-12",) and len(served) == 1:
        s.choose(q.bearing_type, default=kinds[0])
        problem = _("bearings of 12° are not paired in a fixed support. Take those of 26°, or tapered ones")
        s.refuse(q.bearing_type, problem)
    candidates = catalogue(s.tables).candidates(kinds, s[q.d])
    best = named if named and not s.journal else _best(candidates, trial)
    s.choose(q.bearing_type, default=(named or best or Bearing("", kinds[0], {})).type)
    taken = _choose(s, q.bearing, (asked,) if asked else tuple(TABLES), kinds, named, best)
    if is_handed(s, q.bearing):
        if taken.type == "tapered-steep":
            candidates = catalogue(s.tables).candidates(("tapered", taken.type), s[q.d])
        candidates = _rejected(candidates, taken, trial)
    _list_candidates(s, _("Bearings for a journal of {d:value}", d=q.d), candidates, taken, trial, served)
    rating.take_bearing(s)
    require_settled(s, q.bearing, _FIGURES)


def pick_floating_bearing(s: Solver, name: str) -> None:
    named = _named(s, q.bearing_floating)

    def rate(trial: Solver) -> None:
        rating.take_floating_bearing(trial)
        _rate(trial, [name])

    def trial(bearing: Bearing) -> Solver:
        return tried(
            s, rate, {q.bearing_floating.key: bearing.designation}, () if bearing == named else _FLOATING_FIGURES
        )

    candidates = catalogue(s.tables).candidates((BALL,), s[q.d])
    taken = _choose(s, q.bearing_floating, (BALL,), (BALL,), named, _best(candidates, trial))
    if is_handed(s, q.bearing_floating):
        candidates = _rejected(candidates, taken, trial)
    _list_candidates(s, _("Bearings for the floating support"), candidates, taken, trial, [name])
    rating.take_floating_bearing(s)
    require_settled(s, q.bearing_floating, _FLOATING_FIGURES)


def _rate(s: Solver, served: Sequence[str]) -> None:
    rating.share_axial_force(s)
    for name in served:
        support = rating.support(s, name)
        rating.equivalent_load(s, support)
        rating.check_life(s, support)
        rating.check_greatest_loads(s, support)


def _best(candidates: Sequence[Bearing], trial: Trial) -> Bearing | None:
    return first_sound(candidates, lambda bearing: trial(bearing).failed) if candidates else None


def _rejected(candidates: Sequence[Bearing], taken: Bearing, trial: Trial) -> list[Bearing]:
    """The lighter ones that fail here. A reducer passes over others too: for their type, or for the other rotation."""
    lighter = list(takewhile(lambda bearing: bearing != taken, candidates))
    passing = {bearing.type for bearing in lighter if not trial(bearing).failed} - {taken.type}
    return [bearing for bearing in lighter if trial(bearing).failed and bearing.type not in passing]


def _drop_overruled_suggestions(s: Solver) -> None:
    """A designation settles the type, so the author's word on one of them outweighs a suggestion of the other."""
    suggested = _named(s, q.bearing)
    if s.is_authored(q.bearing):
        overruled = q.bearing_type
    elif suggested and s.inputs.get(q.bearing_type.key, suggested.type) != suggested.type:
        overruled = q.bearing
    else:
        return
    s.suggested = {key: value for key, value in s.suggested.items() if key != overruled.key}


def _typed(s: Solver, choice: Quantity) -> str | None:
    return s.inputs.get(choice.key, s.suggested.get(choice.key))


def _named(s: Solver, choice: Quantity) -> Bearing | None:
    typed = _typed(s, choice)
    return catalogue(s.tables).named(typed) if typed else None


def _choose(
    s: Solver,
    choice: Quantity,
    allowed: tuple[str, ...],
    kinds: tuple[str, ...],
    named: Bearing | None,
    best: Bearing | None,
) -> Bearing:
    """Offer every bearing of the bore and the ``allowed`` types. One that does not fit stays in its field."""
    typed, fitting = _typed(s, choice), catalogue(s.tables).of_bore(allowed, s[q.d])
    if typed is None and best is None:
        _refuse_bore(s, kinds)
    options = [bearing.option(typed) if typed and bearing == named else bearing.option() for bearing in fitting]
    if typed and named not in fitting:
        options.append(Option(typed, quoted(typed)))
    recommended = best or named
    taken = named if typed else best
    standard = f"{s.tables[TABLES[taken.type]].document}: " if taken else ""
    s.choose(choice, default=recommended.designation if recommended else typed, among=options, ref=standard)
    if taken is not None and taken in fitting:
        s.values[choice.key] = taken.designation
        return taken
    if not fitting:
        _refuse_bore(s, allowed)
    others = tuple(Designation(bearing.designation) for bearing in fitting)
    s.refuse(choice, _("{problem}. These fit: {others}", problem=_misfit(s, quoted(typed), named), others=others))


def _misfit(s: Solver, typed: str, named: Bearing | None) -> Text:
    if named is None:
        return _("the catalogues have no bearing “{typed}”", typed=typed)
    if named.row["d"] != s[q.d]:
        return _(
            "“{typed}” has a bore of {bore} mm, and the journal is {d:value}", typed=typed, bore=named.row["d"], d=q.d
        )
    return _("“{typed}” is of another type ({kind})", typed=typed, kind=_TYPE_NAMES[named.type])


def _refuse_bore(s: Solver, kinds: tuple[str, ...]) -> NoReturn:
    bores = catalogue(s.tables).bores(kinds)
    nearest = tuple(bore for bore in (at_or_below(bores, s[q.d]), at_or_above(bores, s[q.d])) if bore)
    text = _(
        "the catalogue has no bearing with a bore of {d:value} among these types: {kinds}. "
        "The nearest bores, mm: {nearest}",
        d=q.d,
        kinds=tuple(_TYPE_NAMES[kind] for kind in kinds),
        nearest=nearest,
    )
    s.refuse(q.d, text)


def _list_candidates(
    s: Solver, caption: Text, candidates: Sequence[Bearing], taken: Bearing, trial: Trial, served: Sequence[str]
) -> None:
    if not s.journal or (not candidates and is_handed(s, q.bearing)):
        return
    rows = []
    for bearing in (*candidates, *([] if taken in candidates else [taken])):
        result = trial(bearing)
        lives = [Amount(result[q.life[name]], decimals=ROUGH) if q.life[name] in result else "—" for name in served]
        listed_rating = result[q.C_floating if q.C_floating in result else q.C]
        outcome = verdict(word for checks, word in _REASONS if any(check in result.failed for check in checks.values()))
        outcome = _("{verdict}; taken", verdict=outcome) if bearing == taken else outcome
        rows.append(
            (Designation(bearing.designation), listed_rating, *(result[q.P[i]] for i in served), *lives, outcome)
        )
    head = (q.bearing.name, q.C, *(q.P[i] for i in served), *(q.life[i] for i in served), _("Outcome"))
    s.table(caption, head, rows)
